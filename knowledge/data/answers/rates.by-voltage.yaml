format: 1
question:
  ja: なぜ高圧は低圧より単価が低いのですか
  en: Why is the high-voltage rate lower?
say:
  ja: |
    国は、高圧の単価を低圧のおよそ半分に定めています。その理由の公式な説明は、確認できておりません。
    {rates}
  en: |
    The government sets the high-voltage rate at about half the low-voltage one. I have no official explanation on record.
    {rates}
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  低圧と高圧で何円違う？
  高圧の補助単価が低圧より低く設定されている理由
  高圧はだいたい半分の単価と聞きました
  Low vs high voltage discount rates
  Why do firms on high voltage get fewer yen per unit?
  企業向け高圧は2.3円 家庭の約半分にとどまる
  会社の電気は家より単価の引きが少ないって不公平じゃない？
  低圧と高圧で単価はどう違いますか
  工場の経理の方から。高圧は低圧と補助単価が違う？
  低圧と高圧で値引き単価ちがう？
