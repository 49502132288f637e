format: 1
title: { ja: 引っ越し・契約の切り替え, en: Moving or switching supplier }
answer:
  ja: |
    引っ越しや切り替えのあとも、新しい契約先が制度に参加していれば、申請なしで値引きされます。
    {month}
    途中で開始・解約した月の扱いについて、全国共通の規定は確認できていません。前後それぞれの事業者にご確認ください。
    使用期間が短い月や長い月は、基本料金が日割りになることがあります。
    {over}
  en: |
    After a move or a switch the discount goes on, with no application, if the new supplier takes part.
    {month}
    No general rule was found for the month in which a contract starts or ends. Ask the old and the new supplier.
    A short or long billing period may also prorate the basic charge.
    {over}
customer:
  ja: |
    {over}
    お引っ越し先でも、都市ガスや電気は、制度に参加している会社とのご契約であれば、対象の月はお手続きなしで値引きされます。
    {changeover}
  en: |
    {over}
    At your new address, a covered month is discounted automatically with any supplier that takes part.
    {changeover}
cases:
  backdate:
    words: [さかのぼ, 遡, もらい忘, もらい損, もらいそ, 今から申請, 今からでも, backdate*, missed]
    customer:
      ja: |
        値引きは、対象の月にご契約のあったお住まいの料金から、お申し込みなしで差し引かれるしくみですので、あとからさかのぼってお受け取りいただくことはございません。
        {over}
      en: |
        The discount comes off the bills of the home you had in the covered months, with no application, so nothing can be claimed afterwards.
        {over}
  overlap:
    words: [重なる, 重なり, 重複, 旧居と新居, overlap*]
    answer:
      ja: 値引きは契約ごとで、2つの契約が重なる場合の制限は確認できていません。
      en: The discount goes by contract. No limit on two at once was found.
    customer:
      ja: 値引きはご契約ごとですので、対象の月の検針分であれば、どちらのお住まいも、ご使用量に応じて値引きされる見込みでございます。
      en: The discount goes by contract, so both homes should get it on any reading in a covered month.
  refund:
    words: [返金, 返して, 返さ, 戻って, refund*, repay*]
    answer:
      ja: 値引きは毎月の請求から引かれており、あとからの返金や返還はありません。
      en: The discount comes off each bill, so nothing is refunded or repaid later.
    customer:
      ja: 値引きは対象の月のご請求から差し引くしくみですので、ご契約が変わっても、あとからのご返金や、お返しいただくものはございません。
      en: The discount comes off each covered bill, so after a move or a switch there is nothing to refund or to repay.
  last-bill:
    words: [最後の, 最終, 精算, 閉栓, 解約, final bill, moving out, 退去, my last bill, her last bill, his last bill]
    answer:
      ja: 解約した月の値引きは、その請求が何月分として扱われるかによります。
      en: Whether a final bill has the discount depends on the month that it counts as.
    customer:
      ja: |
        最後のご請求も、対象の期間内であれば、ご使用量に応じて値引きされます。
        {changeover}
      en: |
        A final bill gets the discount too, in a month that is covered.
        {changeover}
  midway:
    words: [途中, 半ば, 二重, mid*, partway, halfway]
    answer:
      ja: 月の途中で契約が変わっても、値引きの手続きはありません。
      en: A change in mid-month needs no application.
    customer:
      ja: 新しいご契約でも、制度に参加している会社なら、お手続きなしで値引きされます。月の途中で変わる場合のその月の扱いは、確認のうえ改めてご案内いたします。
      en: Your new contract gets the discount automatically if the supplier takes part. We will check how the month of the change is treated, and get back to you.
  to-us:
    words:
      [
        他社から,
        当社に,
        弊社に,
        うちに切,
        うちに乗,
        うちへ,
        switch to us,
        switching to us,
        switched to us,
        うちの電気に,
        うちのガスに,
        当社の電気に,
        当社のガスに,
        当社へ,
        弊社へ,
        to your company,
        switched to you,
        switching to you,
        to you,
      ]
    customer:
      ja: |
        {over}
        当社へお切り替えのあとも、国の値引きは同じ単価で受けられ、値引きのためのお手続きは必要ございません。
        {summary}
      en: |
        {over}
        After a switch to us you get the same rate, with no need to apply for it.
        {summary}
  switch:
    words: [切り替, 切替, 乗り換, 乗換, に替え, へ替え, を替え, 変えた, 変える, 戻し, switch*, chang*]
    claims:
      - words: 切り替えた, 乗り換えた, 切替済
        with: 手続きいり, 手続きはいり, 手続きいる, 手続き必要, 手続きは必要
        unless: 解約, 前の会社
        anywhere: true
    answer:
      ja: 支援単価は、どの事業者でも同じです。
      en: The rate is the same at every retailer.
    customer:
      ja: |
        {over}
        切り替えても、国の値引きの単価は同じで、値引きのためのお手続きは必要ございません。
        {taking-part}
        {summary}
      en: |
        {over}
        A switch does not change the rate, and you do not need to apply.
        {taking-part}
        {summary}
  first-bill:
    words:
      [
        開栓,
        初回,
        最初の請求,
        供給開始,
        使用開始,
        今から契約,
        今申し込,
        新規,
        何日までに契約,
        first bill,
        first gas bill,
        new customer,
      ]
    claims:
      - words: 初回検針, 初回の検針, 供給開始, 何日までに契約
        with: 対象, 値引, 補助
        anywhere: true
    answer:
      ja: 使用開始後の検針が対象の月にあたれば、申請なしで値引きされます。
      en: A new contract gets the discount on any reading in a covered month, with no application.
    customer:
      ja: |
        {over}
        新しいご契約も、対象の期間内であれば、お手続きなしで、ご使用量に応じて値引きされます。
        {changeover}
      en: |
        {over}
        A new contract gets the discount automatically, on any reading in a covered month.
        {changeover}
related: [proration, participating-suppliers, month-meaning]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
