format: 1
title: { ja: 請求額が高い・安い理由, en: Why a bill is high or low }
answer:
  ja: |
    {month}
    {cause}
    {rate-changes}
    請求額は、値引きの有無と単価のほか、使用量、検針の日数、燃料費（原料費）調整、再エネ賦課金で上がりも下がりもします。
    高いか安いかは、金額や世帯人数だけでは判断できません。まず使用量を前月や前年と比べてください。
    2つの月と使用量を入力すると、差額を要因別に分けます。
  en: |
    {month}
    {cause}
    {rate-changes}
    Besides the subsidy and its rate, a bill rises and falls with usage, the days in the period, the fuel adjustment and the renewable levy.
    The total and the household's size alone cannot show whether a bill is normal. Compare the usage with last month's or last year's first.
    Give me two months with their usage, and I will split the change by cause.
customer:
  ja: |
    {cause}
    ご請求額はご使用量や燃料の価格でも変わりますので、比べたい2か月分のご使用量を伺えれば、理由をお調べいたします。
  en: |
    {cause}
    Usage and fuel prices change the bill too, so if you tell me your usage for two months, I can look into why.
related: [fuel-adjustment, how-to-check, support-period]
sources:
  - { publisher: 大阪ガス, title: 2026年4月ガス料金の原料費調整について, date: 2026-02-26 }
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
