format: 1
question:
  ja: 少ししか使わなくても値引きされますか
  en: Is there a discount if I use very little?
say:
  ja: はい。ご使用量が少なくても、対象の月は、お使いになった分に応じて値引きされます。
  en: Yes. However little you use, a covered month gets the discount on it.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  少ししか使わなくても値引きされますか
  Is there a discount if I use very little?
