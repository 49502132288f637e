format: 1
question:
  ja: 金額に幅があるのはなぜですか
  en: Why is the amount given as a range?
say:
  ja: 請求額は1円未満を切り捨てるため、その月の料金単価が分からないと、値引き額を1円単位まで決められないからです。値引きを原料費調整に組み込む会社では、単価より少し多く引かれることもあります。
  en: Bills are cut to whole yen, so without the month's unit price the discount cannot be fixed to the yen. A supplier that builds it into its raw-material adjustment may also take off a little more than the rate.
more:
  ja: たとえば単価4円で35m³なら、単価×使用量は140円ですが、原料費調整に組み込む会社では140円か141円になります。実際の値引き額は、表示された幅の中に入ります。
  en: At 4 yen on 35 m³, for example, rate × usage is 140 yen, and a supplier that builds it into its adjustment takes off 140 or 141. The real discount lies within the range shown.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  金額に幅があるのはなぜですか
  Why is the amount given as a range?
