format: 1
question:
  ja: 値引きは一律の定額ですか
  en: Is the discount a flat sum?
say:
  ja: いいえ。値引きは、一世帯いくらという定額ではありません。国が決めた単価に、その月のご使用量を掛けた金額です。
  en: No. The discount is not a fixed sum for each home. It is the government's rate times the month's usage.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  補助は固定額ですか
  誰でも同じ額が引かれるの？
