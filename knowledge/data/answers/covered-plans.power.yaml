format: 1
question:
  ja: 動力の契約も対象ですか
  en: Is a three-phase power contract covered?
say:
  ja: はい。動力のご契約も対象です。低圧であれば、ご家庭の電気と同じ単価で値引きされます。
  en: Yes. A power contract is covered. At low voltage it gets the same rate as a home.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 関西電力
    title: 激変緩和対策事業の案内
    url: https://biz.kepco.jp/elec/seido/gekihenkanwa/
phrasings: |
  低圧動力も範囲内？
  動力プランも引かれる？
  低圧電力メニューは
  動力の契約にも補助は付きますか
  納屋の動力の契約、あれも値引きのプランに入っとるんかね
