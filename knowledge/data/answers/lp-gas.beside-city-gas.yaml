format: 1
question:
  ja: 都市ガスとプロパンの両方があるとどうなりますか
  en: What if I have both city gas and propane?
say:
  ja: 都市ガスのご契約だけが値引きの対象で、プロパンガスのご契約は対象外です。プロパンのほうは、その地域の自治体の支援がある場合があります。
  en: Only the city-gas contract is covered, and the propane one is not. The local government there may have its own help for propane.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  都市ガスとプロパンの両方があるとどうなりますか
  What if I have both city gas and propane?
