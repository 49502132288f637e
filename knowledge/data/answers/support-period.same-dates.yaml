format: 1
question:
  ja: 電気とガスで期間はどう違いますか
  en: How do the dates differ for gas and electricity?
say:
  ja: 国が決めた対象の月は、電気も都市ガスも、ご家庭も法人も同じです。ただし、検針日や請求の時期によって、値引きが載る請求の月がずれることはあります。
  en: The months covered are the same for electricity and city gas, and for homes and businesses. Reading days and billing times can still put it on different bills.
more:
  ja: "{period}"
  en: "{period}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東急パワーサプライ
    title: 激変緩和対策事業の案内
    url: https://www.tokyu-ps.co.jp/home/denkigas/information/2023/09151400/
phrasings: |
  電気と都市ガスで実施期間は同じですか
  法人契約と家庭用契約で終了の時期は異なりますか
  電気は続くけどガスだけ先に終了、なんてことある？
