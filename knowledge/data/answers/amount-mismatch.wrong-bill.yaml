format: 1
question:
  ja: 請求が間違っていると思うのですが
  en: I think my bill is wrong
say:
  ja: ご心配をおかけしております。計算を確かめますので、何月分かと、明細のご使用量、単価、ご請求額を教えてください。合わない場合は、担当に確認します。
  en: I am sorry for the worry. Please tell me the month, and the usage, prices and total on the bill, and I will check the sum. If it does not match, I will take it to our billing team.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  値引き額 間違ってない？
  I think I was short-changed on the subsidy
  wrong amount taken off
  cust disputes size of the credit
  支援額がおかしい
  割引額ミスってない？
  明細の補助額が変
  補助額 誤り
  値引き額に不足があると思われますが、算定誤りではありませんか
  Web明細と紙の請求書とで値引き額の数字が食い違っています
  拍子抜けするほど値引きが小さくて、計算ミスを疑っている
  支払いのときに見たら割引が予定より少なかった。ごまかされてない？
  subsidy amout seems incorrect
  値引き額が間違っていませんか
  「補助の額、勘定まちごうてへんか」
  お怒りです。「値引きをごまかしてるやろ、数字が足らん」
  customer thinks we short-changed him on the subsidy
