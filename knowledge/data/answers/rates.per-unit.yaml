format: 1
question:
  ja: 値引きは月にその数円だけですか
  en: Is that few yen all I get in a month?
say:
  ja: いいえ。その金額は、電気なら1キロワット時、ガスなら1立方メートルあたりの単価です。ひと月のご使用量を掛けた額が値引きになります。
  en: No. That figure is a rate for each kilowatt-hour of electricity or cubic metre of gas. It is multiplied by your month's usage.
more:
  ja: |
    {rates}
    {saving}
  en: |
    {rates}
    {saving}
traits:
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  値引きは月にその数円だけですか
