format: 1
title: { ja: 対象の事業者・新電力, en: Which suppliers take part }
answer:
  ja: |
    新電力を含め、制度に参加している事業者との契約なら値引きされます。
    {taking-part}
    支援単価はどの事業者でも同じです。国に申請して採択されていない事業者では、値引きはありません。
    個々の事業者の参加状況は、その事業者か、特設サイトの一覧（https://denkigas-gekihenkanwa.go.jp/adopt 、第三者の情報による）でご確認ください。
    {over}
  en: |
    Any retailer that takes part gives it, new entrants included.
    {taking-part}
    The rate is the same everywhere. A retailer that did not apply and get accepted gives no discount.
    To check a retailer, ask them or see the official list, reported to be at https://denkigas-gekihenkanwa.go.jp/adopt
    {over}
customer:
  ja: |
    {taking-part}
    値引きの単価はどの会社でも同じで、お手続きも必要ございません。
  en: |
    {taking-part}
    The rate is the same everywhere, and you do not need to apply.
cases:
  both:
    words: [両方, どちらも, どっちも, 片方, 別々, both]
    answer:
      ja: 都市ガスと電気は、契約先が別でも両方とも対象です。
      en: City gas and electricity both qualify, from one supplier or two.
    customer:
      ja: 都市ガスと電気は、両方とも値引きの対象でございます。対象の月は、お手続きなしで、それぞれの料金から差し引かれるしくみです。
      en: Both city gas and electricity are covered. In the months that have it, each bill gets its own discount automatically.
  which:
    words: [調べ, 一覧, どこで, 参加して, 確認, check, list, take part, taking part]
    customer:
      ja: |
        {taking-part}
        参加している会社は、国の特設サイトでご確認いただけます。
      en: |
        {taking-part}
        The government's website lists the suppliers that take part.
related: [moving-or-switching, eligibility, contact]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
  - { publisher: debit-insider.com, title: 参加事業者についての解説, url: https://debit-insider.com/archives/35328 }
