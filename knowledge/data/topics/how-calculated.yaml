format: 1
title: { ja: 料金と値引きの計算方法, en: How it is worked out }
answer:
  ja: |
    値引き額は、基本的に「支援単価 × その月の使用量」です。
    {month}
    ガス料金は「基本料金 ＋ 単位料金 × 使用量」で、単位料金に含まれる原料費調整から支援分が引かれます。
    電気料金は「基本（最低）料金 ＋ 電力量料金 ＋ 燃料費調整額 ＋ 再エネ賦課金」で、燃料費調整額から支援分が引かれます。
    大阪ガスの場合、請求額の1円未満は切り捨てです。
  en: |
    The discount is, in essence, the rate × the month's usage.
    {month}
    A gas bill is the basic charge + unit price × usage. The subsidy lowers the raw-material adjustment inside the unit price.
    An electricity bill is the basic or minimum charge + energy charge + fuel adjustment + renewable levy. The subsidy lowers the fuel adjustment.
    Osaka Gas drops fractions of a yen from the bill.
customer:
  ja: 国が決めた1立方メートル、または1キロワット時あたりの金額に、その月のご使用量を掛けた分が、料金から差し引かれます。
  en: The government sets an amount for each cubic metre or kilowatt-hour. That amount times your usage comes off your bill.
related: [rates, fuel-adjustment, amount-mismatch]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
