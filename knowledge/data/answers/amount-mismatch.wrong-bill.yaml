format: 1
question:
  ja: 請求が間違っていると思うのですが
  en: I think my bill is wrong
say:
  ja: ご心配をおかけしております。計算を確かめますので、何月分かと、明細のご使用量、単価、ご請求額を教えてください。合わない場合は、担当に確認します。
  en: I am sorry for the worry. Please tell me the month, and the usage, prices and total on the bill, and I will check the sum. If it does not match, I will take it to our billing team.
traits: [quotes-usage]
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
  補助のぶんきっちり引いてくれてないように見えるのは気のせい？
  チラシに載ってた割引額と違う。引き忘れじゃないですか
  誤請求 申し出
  請求金額が間違っていると思います
  計算ミスしてるんちゃうか、調べ直して
  請求の誤りではないかとのこと
  何度見てもこの請求はおかしいんです。そちらで一度確かめてもらえませんか
  せいきゅうがまちがってる
  Q. 請求内容に誤りがあると思われる場合はどうすればよいですか
  多く取られていると思うので確認してほしい
  過大請求じゃないですか
  料金を再計算してください
  明細の合計が合っていないようです
  間違いを調べてもらうには何を伝えればいい
  請求書の金額に異議があります
  単価を間違えて請求されている気がする
  おかしかったら訂正してほしいので照合をお願いします
  I think you've billed me incorrectly
  please recheck my bill, there's an error
  I want to dispute this charge
  overbilled, who checks it?
  請求が間違っていると思う
  料金の計算ミスでは？
  過大請求されています
  請求額が正しいか調べて
  明細の合計が合いません
  誤請求じゃないですか
  ガス代の金額がおかしいので確認して
  多く取られている気がする
  今月の明細を上から足してみました。何度やっても請求額と800円違います。間違っていませんか。
  元経理なので数字には細かいんです。11月の電気料金、計算が誤っていると思います。
  請求に誤りがあるとのお申し出です。何を伺えばいいですか。
  この請求、間違うとるんちゃうか。見直してや。
  よその会社で請求ミスがあったとニュースで見ました。うちの9月分も違っている気がするので確かめてください。
  プランを変えたのに前の単価で請求されているようで、間違いではないかと。
  せいきゅう額まちがってます
  父の請求書を見た税理士の兄が、この金額は変だと言っています。再計算してください。
  I think my bill is wrong
  I went through every line last night. The total doesn't add up and I believe I've been overcharged.
  この請求、絶対計算ミスってるだろ
  値引きの適用漏れではないでしょうか
  補助の引き漏れがあったか調べてほしい
  うちだけ値引きが漏れているんじゃないですか
  ガス代の割引漏れが心配です
  支援の反映漏れがないか見てください
  ガスの補助が請求から漏れていませんか
  三十年払ってきて、こんな数字は初めてです。そちらの計算違いだと思うので、確かめてもらえませんか。
  どう考えても桁がひとつ多いで。よその家の請求がうちに来とるんちゃうか、いっぺん調べてえな。
  会計士の義兄に見せたら、これは合ってないと言われました。請求の金額、誤りじゃないでしょうか。
  このせいきゅうは、なにかのまちがいだとおもうんです。もういちどみてもらえますか。
  My partner and I both went over it and the total can't be right. I think you've overcharged us.
