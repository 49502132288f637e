format: 1
title: { ja: 引っ越し・契約の切り替え, en: Moving or switching supplier }
answer:
  ja: |
    引っ越しや切り替えのあとも、新しい契約先が制度に参加していれば、申請なしで値引きされます。
    {month}
    途中で開始・解約した月の扱いについて、全国共通の規定は確認できていません。前後それぞれの事業者にご確認ください。
    使用期間が短い月や長い月は、基本料金が日割りになることがあります。
  en: |
    After a move or a switch the discount goes on, with no application, if the new supplier takes part.
    {month}
    No general rule was found for the month in which a contract starts or ends. Ask the old and the new supplier.
    A short or long billing period may also prorate the basic charge.
customer:
  ja: |
    お引っ越し先でも、ご契約先が制度に参加していれば、対象の月は自動的に値引きされます。値引きのためのお手続きは必要ございません。
    {month}
  en: |
    At your new address, the discount is automatic in the months that are covered, if your supplier takes part. You do not need to apply for it.
    {month}
cases:
  last-bill:
    words: [最後の, 最終, 精算, 閉栓, 解約, final bill, last bill, moving out]
    answer:
      ja: 解約した月の値引きは、その請求が何月分として扱われるかによります。
      en: Whether a final bill has the discount depends on the month that it counts as.
    customer:
      ja: |
        {month}
        最後のご請求も、対象の月の分にあたれば値引きされる見込みです。何月分の扱いになるかは、確認のうえ改めてご案内いたします。
      en: |
        {month}
        A final bill should get the discount if it counts as a covered month. We will check which month it counts as and get back to you.
  midway:
    words: [途中, 半ば, 二重, mid*, partway, halfway]
    answer:
      ja: 月の途中で契約が変わっても、値引きの手続きはありません。
      en: A change in mid-month needs no application.
    customer:
      ja: 新しいご契約でも、制度に参加している会社なら、お手続きなしで値引きされます。月の途中で変わる場合のその月の扱いは、確認のうえ改めてご案内いたします。
      en: Your new contract gets the discount automatically if the supplier takes part. We will check how the month of the change is treated, and get back to you.
  switch:
    words: [切り替, 切替, 乗り換, 乗換, 替え, 変えた, 変える, switch*, chang*]
    answer:
      ja: 支援単価は、どの事業者でも同じです。
      en: The rate is the same at every retailer.
    customer:
      ja: |
        切り替えたあとも、制度に参加している会社であれば同じ単価で値引きされ、値引きのお手続きは必要ございません。
        {taking-part}
      en: |
        After a switch you get the same rate from any supplier that takes part, with no need to apply.
        {taking-part}
related: [proration, participating-suppliers, month-meaning]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
