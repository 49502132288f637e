format: 1
question:
  ja: 料金が高くて払えません
  en: I cannot afford my bill
say:
  ja: お困りのところ、ご連絡ありがとうございます。お支払いについては、担当の窓口でご相談を承ります。お住まいの自治体に、独自の支援がある場合もあります。
  en: I am sorry to hear that. Our payments desk can talk it through with you. Your local government may also have help of its own.
memo:
  ja: お支払いの相談窓口へおつなぎください。猶予や分割は約束しないでください。
  en: Put the caller through to the payments desk. Do not promise more time or instalments.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  値引きされてもこの金額では生活が苦しいです
  「こんな高いの、よう払わんわ」
  涙声のお客様。今月の電気代が高くて生活できない、なぜこの額に
  料金が高くて今月は払えそうにないとのことです
  Customer says the bill is so high she can't afford it
