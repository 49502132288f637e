format: 1
question:
  ja: 自治体の支援はどう申請しますか
  en: How do I apply for local help?
say:
  ja: 自治体の支援は、申請が要るかどうかも方法も、制度ごとに違います。実施している都道府県か市区町村にご確認ください。
  en: Whether and how to apply differs from one local scheme to another. Please ask the prefecture or city that runs it.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  自治体独自の光熱費支援には申請が必要ですか
  市の電気代補助 申請
  How do I apply for my town's power bill aid?
  県の支援は申請が必要ですか
  市の独自の補助に申請はいるの
  府の支援金は手続きがいりますか
