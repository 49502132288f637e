format: 1
question:
  ja: プロパンの家でも電気は対象ですか
  en: Is my electricity covered if my gas is propane?
say:
  ja: はい。プロパンガスのお宅でも、電気は値引きの対象です。対象外となるのは、プロパンガスの料金だけです。
  en: Yes. Your electricity is covered even if your gas is propane. Only the propane bill is left out.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  うちのアパートはプロパンですが電気だけ対象？
