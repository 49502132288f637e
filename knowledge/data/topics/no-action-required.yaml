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
related: [how-to-check, support-period, scam]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
