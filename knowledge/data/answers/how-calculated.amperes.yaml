format: 1
question:
  ja: 契約アンペアで値引き額は変わりますか
  en: Does my contract amperage change the discount?
say:
  ja: いいえ。契約アンペアは値引き額に関係しません。値引き額は、国が決めた単価とご使用量で決まります。
  en: No. Contract amperage plays no part. The discount depends on the government's rate and your usage.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  契約アンペアは値引きの計算に影響しますか
  契約アンペアで値引き額は変わりますか
  契約アンペアの大きさは値引きの計算に関係ある？
