format: 1
question:
  ja: 消費税は値引きの前と後のどちらにかかりますか
  en: Is tax charged before or after the discount?
say:
  ja: 消費税は、値引きしたあとの料金をもとに計算されます。値引きの単価も税込みですので、値引きされた分に消費税はかかりません。
  en: Consumption tax is worked out on the charge after the discount. The rate includes tax, so you pay none on the part taken off.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  消費税は値引きの前後どちらの金額にかかりますか
  before or after VAT?
  しょうひぜいはねびきのまえにかかるの
  消費税は値引き前と値引き後、どっちの金額にかかるんやろ
  Head office in Sydney wants to know whether the relief comes off before or after the 10% gets added.
  国が持ってくれる分って、10％を乗せる前に引くんですか、乗せた後ですか。レシートみたいに考えてたら分からなくなりました
  消費税は引く前と引いた後どっちにかかるの
