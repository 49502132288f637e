format: 1
question:
  ja: この日の検針分は値引きされますか
  en: Is the reading on that date discounted?
say:
  ja: |
    {whether}
    値引きの有無は、検針日が何月かで決まります。
  en: |
    {whether}
    What counts is the month in which the meter is read.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  「うち検針二十八日やねんけど、補助は何月分の扱いになるん」
