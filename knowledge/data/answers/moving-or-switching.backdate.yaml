format: 1
question:
  ja: 契約前の分もさかのぼって値引きされますか
  en: Can months before my contract be backdated?
say:
  ja: いいえ。値引きは、対象の月に実際にご契約のあった会社の料金から差し引くものです。ご契約前や解約後の分を、あとから受け取るしくみはありません。
  en: No. The discount comes off the bills of the contract that you had in each covered month. Nothing can be claimed for the time before it began or after it ended.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  期間の途中で契約した場合、それ以前の分も遡れますか
  引っ越し前の分は？
  契約終了後に未適用の値引き分を受け取ることはできますか
  Can I get the earlier months backdated after joining you?
