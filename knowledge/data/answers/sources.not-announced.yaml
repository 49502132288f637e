format: 1
question:
  ja: 「未発表」と「0円」はどう違いますか
  en: How does "not announced" differ from 0 yen?
say:
  ja: 未発表は、その月に支援があるかどうかの国の発表を、まだ確認できていないという意味です。0円は、支援がないと分かっている月です。未発表の月を、値引きなしとは案内しないでください。
  en: Not announced means that no government announcement for that month is on record yet. 0 yen means that the month is known to have no subsidy. Do not tell a caller that an unannounced month has none.
more:
  ja: "{later}"
  en: "{later}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/business
phrasings: |
  「未発表」と「0円」はどう違いますか
  How does "not announced" differ from 0 yen?
