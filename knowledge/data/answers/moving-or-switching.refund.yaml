format: 1
question:
  ja: 解約したら値引き分を返すのですか
  en: Must I pay the discount back if I cancel?
say:
  ja: いいえ。解約やお引っ越しの際に、それまでの値引き分をお返しいただくしくみはありません。値引きは、毎月のご請求ごとに完結しています。
  en: No. The programme has no step for paying the discount back when you cancel or move. Each month's discount is settled on that month's bill.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  解約したら今までの補助を返さないといけないのかとおっしゃっています
  途中解約 補助の返還ある？
  「やめるとき、引いてもろた補助返せ言わへんやろね」
  Caller asks if cancelling means paying the subsidy back
  単身赴任が終わって社宅を出ます。支援の途中で解約したら、それまで安くなった分を精算されるんでしょうか
