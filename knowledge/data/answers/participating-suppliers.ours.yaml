format: 1
question:
  ja: そちらの会社の参加状況を教えてください
  en: Does your company take part?
say:
  ja: |
    {we-take-part}
    各社の参加状況は、国の特設サイトでもご確認いただけます。
  en: |
    {we-take-part}
    You can check any supplier's status on the government's website.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  当社は本事業の採択事業者として値引きを実施いたします
  貴社は国の負担軽減支援事業に参加していますか
  当社 採択済？
  おたくも参加してる？
  Is your company part of the programme?
  「おたくの会社もこの補助やってはるの」
  当社 参加有無
  御社は国の値引きをやっていますか
  そちらの会社も補助の対象ですか
  テレビで安くなるって言ってたけど、おたくでもやってくれるのよね
  あんたとこもやってるんか
  うちの会社は参加しているかとお客様から
  Q. 貴社は電気・ガス料金支援の採択事業者ですか
  弊社は支援事業に参加していますか
  おたくは国に申請してくれてるの
  そちらでも ねびき やってますか
  自社 採択 確認
  今電話しているこの会社は値引きの対象事業者ですか
  お宅と契約していれば国の支援は受けられますか
  長いことおたくのガスを使ってますけど、おたくは今回の制度に入ってるんですか
  うちって今回も参加してましたっけ
  当社でも値引きを実施すると案内していい？
  御社が一覧に載っているか教えてください
  そちらさんは補助に対応してはりますか
  あなたの会社は政府の支援に参加していますか
  おたくの電気も国の値引きの対象会社？
  参加してない会社もあると聞いて心配で。そちらは大丈夫ですよね
  我が社は対象事業者か
  貴社での実施の有無を確認したい
  ここの会社は補助やってる？
  そっちは国の割引しとるんかね
  弊社の参加状況
  御社でも激変緩和の値引きはありますか
  Do you take part in the subsidy?
  Are we a participating supplier?
  Does your company give the government discount?
  Are you guys signed up for it?
