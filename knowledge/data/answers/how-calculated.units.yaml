format: 1
question:
  ja: m³やkWhとは何ですか
  en: What are m³ and kWh?
say:
  ja: どちらもご使用量の単位です。ガスは立方メートルで、リューベイとも読みます。電気はキロワットアワーで、1000ワットの機器を1時間使った量が1です。
  en: "Both are units of usage. Gas is measured in cubic metres. Electricity is measured in kilowatt-hours: one is what a 1,000-watt appliance uses in an hour."
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  m³やkWhとは何ですか
  What are m³ and kWh?
