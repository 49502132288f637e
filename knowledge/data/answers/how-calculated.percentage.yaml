format: 1
question:
  ja: 値引きは請求額に対する割合ですか
  en: Is the discount a percentage of the bill?
say:
  ja: いいえ。値引きは、ご請求額の何パーセントという決め方ではありません。国が決めた単価に、ご使用量を掛けた金額です。
  en: No. The discount is not a percentage of the bill. It is the government's rate times your usage.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  請求額の何パーセント引きという方式だと聞きましたが
  Is it a percentage of the total?
  補助金は割合で決まるの？
  何割引きとかじゃないんだ？じゃあどう出すの
  何パーセント引きですか
  請求額の何割が引かれるの
  請求額の何パーセント引き、みたいな計算ですか？
  子どもの自由研究で家の光熱費を調べています。冷蔵庫の消費電力までは測れました。値引きは請求の何％という割合で計算するんでしょうか？
  あの、分割の相談の前に知っときたいんですけど、国の値引きって請求の何パーセントとかなんですか、どういう計算？
  何％オフとかそういう感じ？
