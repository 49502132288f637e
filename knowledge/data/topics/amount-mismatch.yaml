format: 1
title: { ja: 値引き額が計算と合わない, en: Why the discount differs from rate × usage }
answer:
  ja: |
    {month}
    {rate-changes}
    {if-discounted}
    「支援単価 × 使用量」と少し違っても、誤りとは限りません。
    大阪ガスは原料価格を引き下げて反映するため、1m³あたり最大0.09円ほど多く引かれます。請求額の端数処理でも1円動きます。
    割引率のあるプランでは、支援分にも割引率がかかり、その分少なくなります。
    単価は月ごとに違うので、使用分と検針分の取り違えもご確認ください。報道の金額は、数か月分を合わせた平均です。
    {today}
  en: |
    {month}
    {rate-changes}
    {if-discounted}
    A small gap from rate × usage is not necessarily a mistake.
    Osaka Gas lowers its raw-material price instead of subtracting, which takes up to about 0.09 yen more off each m³. Rounding the bill can move it by a yen.
    A plan's percentage discount applies to the subsidy too, and shrinks it by that share.
    Rates change by month, so check for a mix-up of usage and reading month. Sums in the news are averages over several months.
    {today}
customer:
  ja: 値引き額は、端数処理やプランの割引で、単価とご使用量を掛けた額と少し異なることがございます。ご使用量を伺えれば、お調べいたします。
  en: Rounding and your plan's own discount can make it differ a little from the rate times your usage. If you tell me your usage, I can check it.
related: [how-calculated, month-meaning, covered-plans]
sources:
  - { publisher: 大阪ガス, title: 2025年9月ガス料金の原料費調整について, date: 2025-07-30 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
