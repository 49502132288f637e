format: 1
question:
  ja: 電気料金はどう計算しますか
  en: How is an electricity bill worked out?
say:
  ja: 電気料金は、基本料金または最低料金に、電力量料金、燃料費調整額、再エネ賦課金を足した金額です。国の値引きがある月は、通常、燃料費調整額から差し引かれます。
  en: An electricity bill is the basic or minimum charge, plus the energy charge, the fuel adjustment and the renewable levy. Any government discount usually comes off the fuel adjustment.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  電気料金 算出ロジック
  でんきだいのけいさんしき
  電気料金はどのような項目で構成されていますか
  図解・電気代は何と何の足し算か
  電気料金の中身を分解してみた
  自分で電気代を計算したいのに式が分かりません
  電気代の式、教えてくれへん？
  What makes up a Japanese electricity bill?
  Anatomy of a power bill
  電気代の計算のしかた
  電気代の内訳を教えて
  電気代は何でできてる？
  【2026年最新】電気代の計算方法と補助金の差し引き方
  請求金額の構成（基本料金・電力量料金・各種調整額）について
  従量電灯Bの料金計算をステップごとに解説
  初心者向け 電気料金を構成する4つの要素
  Excelで作る電気代計算シート 補助金の入れ方
  【保存版】補助金込みの電気代を自力で試算する公式
  そもそも電気代って、何をどう足したらあの数字になるんですか
  電気代っつうのは、なじょに勘定すんだ？
  子どもの自由研究で電気料金の決まり方を調べています
  項目が多すぎて、電気代の成り立ちがいまだに飲み込めない
  What inputs go into an electricity charge?
  電気代の決まり方
  電気料金の仕組みを知りたい
  電気代の計算方法をわかりやすく
  1kWhの電気代はどう計算する
  How is my electricity bill calculated?
  電気料金の計算方法をおさらい！基本料金・従量料金の仕組み
  電気代の内訳、項目が多すぎて何と何を足したらこの金額になるのか謎
  自分で計算できる！補助金込みの電気料金の出し方
  電気代って何と何を足してあの金額になってるん
  家計簿アプリとカードの連携が切れたので、エクセルで自作することにしました。補助込みの電気料金の計算式を教えてください。
  孫の自由研究でね、電気代の出し方を調べてるんですけど、何と何を足して、国の分をどう引くんですかね
  電気代 計算式
  電気の請求額は何を足し合わせたものですか
  電気料金の出し方を聞かれています
  キロワットから電気代にするにはどうするん
  電気の紙にいろいろ数字が並んでるでしょ。あれをどう足したら一番下の金額になるのかしら
  電灯料金の算定の流れ
  でんきりょうきんのしくみ
  電力の請求ってどんな部品でできてるの
  一人暮らしを始めるので電気代の計算の仕方を覚えたいです
  How is the power charge put together?
  what adds up to my electric bill total
  電気の料金内訳を順に説明したい
