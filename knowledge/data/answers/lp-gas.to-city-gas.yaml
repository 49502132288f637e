format: 1
question:
  ja: プロパンから都市ガスに替えたら対象ですか
  en: Am I covered if I change from propane to city gas?
say:
  ja: はい。都市ガスに替えたあと、支援の期間内にお使いの分は対象です。プロパンガスだった間の分は対象外です。
  en: Yes. City gas that you use after the change is covered while the support runs. The propane before it is not.
more:
  ja: "{period}"
  en: "{period}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  プロパンから都市ガスに替えたら対象ですか
  Am I covered if I change from propane to city gas?
