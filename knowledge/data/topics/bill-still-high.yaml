format: 1
title: { ja: 請求額が高い理由, en: Why a bill is still high }
answer:
  ja: |
    値引きがあっても、ほかの要因が上回れば請求額は上がります。
    主な要因は、使用量と検針日数の増加、燃料費（原料費）調整や再エネ賦課金の上昇、支援単価の縮小や支援のない月です。
    金額が普通かどうかは、請求額や世帯人数だけでは判断できません。まず使用量を前月や前年と比べてください。
    2つの月と使用量を入力すると、差額を要因別に分けます。
  en: |
    A bill can rise despite the discount, when other things outweigh it.
    The usual causes are more usage or more days, a higher fuel adjustment or levy, and a smaller rate or a month with no subsidy.
    The total and the household's size alone cannot show whether a bill is normal. Compare the usage with last month's or last year's first.
    Give me two months with their usage, and I will split the change by cause.
customer:
  ja: 値引きがある月でも、ご使用量や燃料の価格によって、ご請求額が上がることがございます。比べたい2か月分のご使用量をお知らせいただければ、理由をお調べいたします。
  en: Even with the discount, a bill can go up with your usage or the price of fuel. If you give me the usage for the two months, I can look into why.
related: [fuel-adjustment, how-to-check, support-period]
sources:
  - { publisher: 大阪ガス, title: 2026年4月ガス料金の原料費調整について, date: 2026-02-26 }
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
