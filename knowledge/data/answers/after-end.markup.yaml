format: 1
question:
  ja: 値引きの分、先に値上げしていませんか
  en: Were prices raised to offset the discount?
say:
  ja: 国の値引きは、国の負担で単価から差し引くもので、その分を値上げするしくみではありません。なお、単価は燃料の価格に合わせて毎月上下します。
  en: The government pays for the discount, and it does not work by raising prices first. Unit prices do move each month with the cost of fuel.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  値引きの分、先に値上げしていませんか
