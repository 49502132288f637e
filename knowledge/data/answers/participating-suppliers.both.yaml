format: 1
question:
  ja: 電気とガスが別の会社でも両方対象ですか
  en: Are both covered if I use two different suppliers?
say:
  ja: はい。それぞれの会社が制度に参加していれば、電気もガスも、各社の請求から値引きされる見込みです。1社にまとめる必要はありません。
  en: Yes. If each supplier takes part, each should discount its own bill. You need not have both with one company.
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  電気とガスで契約先が異なる場合、双方が参加している必要がありますか
  電気は他社、ガスは当社のお客様。どちらの会社でも値引きされる？
