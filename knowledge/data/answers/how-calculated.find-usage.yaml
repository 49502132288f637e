format: 1
question:
  ja: 使用量はどこを見れば分かりますか
  en: Where do I find my usage?
say:
  ja: 検針票やウェブ明細の、ご使用量という欄に載っています。ガスは立方メートル、電気はキロワットアワーの数字で、メーターの今回と前回の指示数の差です。
  en: Look for ご使用量 on your meter slip or online statement. It is in cubic metres for gas and kilowatt-hours for electricity, and is this meter reading less the last one.
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  使用量はどこを見れば分かりますか
  Where do I find my usage?
