format: 1
question:
  ja: そちらに切り替えても値引きされますか
  en: Will I get the discount if I switch to you?
say:
  ja: |
    国の値引きは、制度に参加している会社ならどこでも同じ単価で、切り替えの際のお申し込みも要りません。
    {taking-part}
  en: |
    The government's rate is the same at every supplier that takes part, and a switch needs no application for it.
    {taking-part}
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  本事業の期間中に当社へお切り替えいただいた場合の値引き開始時期
  「おたくに乗り換えたら、支援は続けてもらえますのん」
  電気もガスもまとめて当社へ切替希望。切り替えで国の値引きを損することはない？
  他社から移ってきたお客様の補助の起算日
