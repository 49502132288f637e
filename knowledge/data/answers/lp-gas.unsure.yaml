format: 1
question:
  ja: 都市ガスかプロパンか、どう見分けますか
  en: How do I tell city gas from propane?
say:
  ja: 検針票に13Aなどとあれば都市ガス、屋外にボンベがあればプロパンが目安です。確かなことは、ご契約のガス会社でわかります。国の値引きの対象は都市ガスです。
  en: As a guide, 13A on your slip means city gas, and cylinders outside mean propane. Your gas company can tell you for sure. Only city gas gets the national discount.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  都市ガスかプロパンか、どう見分けますか
  How do I tell city gas from propane?
