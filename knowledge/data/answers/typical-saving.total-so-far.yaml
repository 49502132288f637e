format: 1
question:
  ja: これまでの値引きは累計でいくらですか
  en: How much has it added up to so far?
say:
  ja: これまでの累計は、値引きのあった各月の単価に、その月のご使用量を掛けて足した額です。月ごとのご使用量を教えていただければ計算します。
  en: The total is each discounted month's rate times that month's usage, added up. Tell me your usage month by month and I will work it out.
more:
  ja: "{history}"
  en: "{history}"
traits:
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  激変緩和措置で一家庭あたり累計いくら軽減されましたか
  3年間の支援で一家庭が得した金額は
  2023年から今までの分を全部足すと、平均的な家はどれだけ助けてもらった計算になるんでしょう
