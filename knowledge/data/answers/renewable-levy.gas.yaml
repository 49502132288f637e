format: 1
question:
  ja: ガスにも再エネ賦課金はかかりますか
  en: Is the renewable levy charged on gas?
say:
  ja: いいえ。再エネ賦課金がかかるのは電気だけで、ガス料金にはかかりません。
  en: No. The levy is charged on electricity only, and not on gas.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  都市ガスにも再エネ賦課金はかかりますか
