format: 1
title: { ja: 対象の事業者・新電力, en: Which suppliers take part }
answer:
  ja: |
    新電力を含め、制度に参加している事業者との契約なら値引きされます。
    支援単価はどの事業者でも同じです。国に申請して採択されていない事業者では、値引きはありません。
    個々の事業者の参加状況は、その事業者か、特設サイトの一覧（https://denkigas-gekihenkanwa.go.jp/adopt 、第三者の情報による）でご確認ください。
  en: |
    Any retailer that takes part gives it, new entrants included.
    The rate is the same everywhere. A retailer that did not apply and get accepted gives no discount.
    To check a retailer, ask them or see the official list, reported to be at https://denkigas-gekihenkanwa.go.jp/adopt
customer:
  ja: 制度に参加している会社であれば、どちらとのご契約でも値引きされます。参加しているかどうかは、ご契約の会社か国の特設サイトでご確認いただけます。
  en: You get the discount from any company that takes part. Your supplier or the government's website can tell you whether it does.
related: [moving-or-switching, eligibility, contact]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
  - { publisher: debit-insider.com, title: 参加事業者についての解説, url: https://debit-insider.com/archives/35328 }
