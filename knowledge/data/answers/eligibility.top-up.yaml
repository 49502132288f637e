format: 1
question:
  ja: 高齢者や子育て世帯への上乗せはありますか
  en: Is there a top-up for older people or families?
say:
  ja: いいえ。年齢や所得、ご家族の人数による上乗せは、示されていません。どのご家庭も同じ単価で、ご使用量に応じた値引きです。
  en: No. No top-up for age, income or family size has been announced. Every home gets the same rate on what it uses.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  母子家庭は優先されますか
