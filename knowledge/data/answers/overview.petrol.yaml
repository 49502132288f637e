format: 1
question:
  ja: ガソリンの補助とはどう違いますか
  en: How does it differ from the petrol subsidy?
say:
  ja: ガソリンや灯油の補助とは別の制度です。こちらは、電気と都市ガスの料金を、ご使用量に応じて値引きするものです。
  en: It is separate from the help with petrol and kerosene. This one lowers electricity and city-gas bills according to usage.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  ガソリン補助とは何が違う？電気・ガス支援の成り立ち
  Is this a separate policy from the petrol one?
