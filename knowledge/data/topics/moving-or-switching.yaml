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
  ja: お引っ越しや切り替えのあとも、ご契約先が制度に参加していれば、お手続きなしで値引きされます。会社が変わる場合は、その月の扱いを新しいご契約先にもご確認ください。
  en: After a move or a switch you get the discount without applying, if your supplier takes part. If you change company, please ask the new one about that month too.
related: [proration, participating-suppliers, month-meaning]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
