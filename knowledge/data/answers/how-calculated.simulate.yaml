format: 1
question:
  ja: うちの値引き額を計算してもらえますか
  en: Can you work out my discount?
say:
  ja: はい。何月分かと、検針票のご使用量を教えていただければ、この場で値引き額を計算します。
  en: Yes. Tell me the month and the usage on your meter slip, and I will work out the discount now.
traits:
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  うちの値引き額を計算してもらえますか
  Can you work out my discount?
