format: 1
question:
  ja: 値引きを表示する義務はありますか
  en: Must suppliers disclose the discount?
say:
  ja: はい。事業者は、請求書、検針票、ウェブのいずれかで値引きを示すこととされています。金額ではなく、単価だけをお知らせする会社もあります。
  en: Yes. Suppliers are said to be required to disclose it on the bill, the meter slip or the web. Some give only the rate, and not your own amount.
memo:
  ja: 解説サイトの記載によります。詳しい要件は国の窓口へ。
  en: From an explainer site. The government's help line has the exact requirement.
sources:
  - publisher: joseikin-now.jp
    title: 電気・ガス料金支援の解説
    url: https://joseikin-now.jp/?p=75778
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  値引きを表示する義務はありますか
  Must suppliers disclose the discount?
