format: 1
title: { ja: 燃料費調整・原料費調整, en: The fuel and raw-material adjustments }
answer:
  ja: |
    {adjustment}
    燃料や原料の輸入価格に合わせて、単価を毎月上げ下げする仕組みです。
    電気では燃料費調整、ガスでは原料費調整と呼びます。ガスは5〜3か月前の平均価格で決まり、基準より安ければマイナスになります。
    支援とは別の仕組みですが、多くの事業者はこの単価から支援分を引いて請求します。上限の有無は事業者とプランによるため、ご契約先にご確認ください。
  en: |
    {adjustment}
    It moves the unit price up or down each month with the import price of fuel.
    For gas it follows the average price of five to three months earlier, and is negative when that is below the base price.
    It is separate from the subsidy, but most retailers take the subsidy off it. Any cap depends on the supplier and plan, so ask the supplier.
customer:
  ja: 燃料の輸入価格に合わせて、毎月の単価を調整する仕組みでございます。国の値引きも、多くの場合この単価に含めて反映されます。
  en: It adjusts your unit price each month to follow the cost of imported fuel. The government's discount is usually included in it.
cases:
  rose:
    words: [上がっ, 上がる, 高く, went up, gone up, higher]
    customer:
      ja: |
        燃料費や原料費の調整は、燃料の輸入価格に合わせて毎月変わり、国の値引きも多くの場合ここに含まれます。
        {cause}
      en: |
        The adjustment follows the cost of imported fuel each month, and usually includes the government's discount.
        {cause}
  subsidy:
    words: ["{subsidy}", 含まれ]
    customer:
      ja: 燃料費や原料費の調整は、燃料の輸入価格に合わせて単価を毎月上げ下げするもので、国の値引きとは別のしくみです。ただ、値引きのある月は、多くの場合この調整の単価に含めて差し引かれます。
      en: The adjustment follows the cost of imported fuel, and is separate from the discount. But in a covered month, the discount is usually included in it.
related: [how-calculated, bill-still-high, renewable-levy]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - { publisher: 大阪ガス, title: 2025年9月ガス料金の原料費調整について, date: 2025-07-30 }
