format: 1
question:
  ja: そちらの会社の参加状況を教えてください
  en: Does your company take part?
say:
  ja: |
    {taking-part}
    各社の参加状況は、国の特設サイトでもご確認いただけます。
  en: |
    {taking-part}
    You can check any supplier's status on the government's website.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  貴社は国の負担軽減支援事業に参加していますか
  当社 採択済？
  おたくも参加してる？
  Is your company part of the programme?
  「おたくの会社もこの補助やってはるの」
