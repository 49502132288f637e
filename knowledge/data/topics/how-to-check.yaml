format: 1
title: { ja: 値引きの確認方法, en: Finding it on the bill }
answer:
  ja: |
    「値引き」の行がなくても、多くの場合は単価に含める形で引かれています。
    ガスは単位料金（原料費調整）、電気は燃料費調整単価を見ます。別の行に載せる事業者もあります。
    {slip}
    月・使用量・請求額を入力すると、請求額を照合します。
  en: |
    Even with no line for it, the discount is usually there, inside a unit price.
    Look at the unit price for gas and the fuel adjustment for electricity. Some retailers show it on a separate line.
    {slip}
    Give me the month, the usage and the billed amount, and I will check the bill.
customer:
  ja: 値引きは単価に含めて計算されるため、明細に別の行が出ないことがございます。検針票の月とご使用量をお知らせいただければ、値引き額をお調べいたします。
  en: The discount is built into the unit price, so it may have no line of its own. If you tell me the month and your usage, I can look up the amount.
related: [how-calculated, amount-mismatch, month-meaning]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
