format: 1
title: { ja: 申請・手続き, en: Whether to apply }
answer:
  ja: |
    申請は不要です。手続きなしで、対象の月の料金から自動で値引きされます。
    現金の給付や振り込みはありません。手続きや手数料を求める連絡には応じないでください。
    {month}
    {summary}
  en: |
    Nobody needs to apply. It comes off the bill automatically in the months that it covers.
    No cash is paid out. Do not answer anyone who asks for a sign-up or a fee.
    {month}
    {summary}
customer:
  ja: お手続きは必要ございません。対象の月は、値引き後の金額で自動的にご請求いたします。
  en: You do not need to apply. In the months that are covered, your bill already has the discount taken off.
cases:
  refund:
    words: [返金, さかのぼ, 遡, 払い戻, refund*, backdate*]
    answer:
      ja: 対象の月の請求は、値引き後の金額です。月・使用量・請求額を入力すると、引かれているか照合します。
      en: A covered month is billed with the discount already off. Give me the month, usage and amount, and I will check.
    customer:
      ja: 対象の月は、値引き後の金額でご請求するしくみでございます。ご使用量とご請求額を伺えれば、確認いたします。
      en: A covered month is billed with the discount already off. If you tell me your usage and the amount, I will check it.
  cash:
    words: [現金, 給付, 振り込, 振込, 還付, cash]
    answer:
      ja: 現金ではなく、対象の月の請求額からの値引きです。
      en: It comes off the bill, and is not paid in cash.
    customer:
      ja: 現金でのお受け取りやお振り込みはございません。対象の月のご請求から自動で値引きされます。お手続きは必要ございません。
      en: It is not paid in cash. It comes off your bill by itself in the months that are covered.
related: [how-to-check, support-period, scam]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
