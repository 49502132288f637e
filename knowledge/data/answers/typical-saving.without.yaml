format: 1
question:
  ja: 値引きがなければいくらでしたか
  en: What would my bill be without the discount?
say:
  ja: 値引きがなかった場合の料金は、ご請求額に値引き額を足した金額です。その月のご使用量を教えていただければ計算します。
  en: Without the discount, it would be your bill plus the amount taken off. Tell me that month's usage and I will work it out.
more:
  ja: "{saving}"
  en: "{saving}"
traits:
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  cost without the subsidy
  補助なしだとどのくらいになるの
