format: 1
question:
  ja: 使用分と検針分はどう違いますか
  en: How do usage and reading months differ?
say:
  ja: 使用分はお使いになった月、検針分はメーターを確認した月のことです。ある月の使用分は、通常その翌月の検針分としてご請求します。
  en: The usage month is when you used it, and the reading month is when the meter was read. One month's usage is normally read and billed in the next.
more:
  ja: 国は対象の月を使用分で案内しています。請求分は多くの場合、検針分と同じ月ですが、遅れて請求する事業者もあります。
  en: The government names the months of use. A bill usually carries the month of its reading, though some suppliers bill later.
replaces:
  - month-meaning.meaning
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  使用分と検針分の違い
  請求分とは
  何月分って何基準？
  1か月ずれる？
  利用分＝請求分？
  確定分の意味
  使用月 請求月 対応
  検針ベース？
  月ずれ
  「月分」の数え方
  検診分ってどういう意味
  しようぶんとけんしんぶん
  ご使用期間と請求月の関係について
  「2月検針分」の定義を教えてください
  ややこしい「使用分」「請求分」を整理
  早見表：使用月・検針月・支払月
  使用分の翌月が検針分って聞いたけど合ってる？
  3月検針は2月使用のことだと言われました
  使用分と請求分て何がちゃうん
  検針分ちゃ何のことね
  客：使用分/検針分の違い 説明希望
  N月使用＝N+1月検針で可？
  激変緩和の「10月分」は使用月か検針月か
  補助の表にある月は使った月？払う月？
  酷暑支援の8月使用分は9月検針のこと？
  usage month vs billing month
  kenshin-bun meaning
  Is the February reading for January consumption?
  one-month lag
  Shiyobun and seikyubun, what's the difference?
  Reading month, usage month, payment month explained
  Do the subsidy months refer to when I use it or when I pay?
  使用分って何？
  検針分とは何ですか
  補助は使用月？請求月？
  値引きは検針月で見るの？
  請求月と使用月の違いは
  補助金の「1月分」の意味
  支援の月は何基準？
  12月使用分＝1月検針分？
  利用月とは
  使った月と違う
  検針月ってなに
  本事業における「使用分」と「検針分」の対応関係を教えてください
  2026年7月使用分（8月検針分）という表記の読み方
  図でわかる 使った月・測った月・払う月
  「1月から値引き」なのに1月の請求書は対象外？月ずれのしくみ
  補助金の対象月は「検針」で決まる 勘違いしやすいポイント
  ご請求年月とご使用年月の表記に関するご説明
  「料金確定月」は使用月と請求月のどちらを指しますか
  ニュースの「1月から」は、1月に届く請求書のことじゃないんですか
  検針分て言われてもピンとこんわ、要はいつ使たやつなん
  使用分じゃ請求分じゃ言われても、ようわからんのよ
  仕様分と請求分のちがいおしえて
  お客様が使用月と請求月を混同されています。わかりやすい言い方ないですか
  家計簿は使った月でつけたいのに、請求の月とどう対応するのかわからない
  補助のお知らせにカッコ書きで別の月が書いてあるのはどういう意味ですか
  「ご利用分」と「ご請求分」、ずっと同じものだと思ってました
  アプリのグラフの月と請求の月が一個ずれてるの、そういうもの？
  What is a meter-reading month?
  Definition of "usage month" under the programme
  Are utilities here labelled by when they're read or when they're used?
  How consumption months map to invoice months
  what does gatsu-bun refer to
  "for March" as in used in March or charged in March?
  使用分と請求分はどう違う
  検針分ってどういう意味
  2月検針分＝1月使用分の理解でOK？
  ややこしい「◯月分」の読み方　補助が請求に反映されるタイミング
  使用分と検針分と請求分、何が違うの
  9月使用分＝10月請求分の認識で可？
  使用分と検針分ってどう違うん
  「1月分」は1月に使った分のこと？
  補助の月は使った月と払う月のどっち
  補助の案内にある使用分と検針分は何が違うのかとのこと
  請求分という言い方は検針分と同じ意味かと確認されました
  使用分 検針分 違いを一言で
  請求月と使用月の対応 補助の案内用
  二月使用分＝三月検針分で合ってる？
  国のサイトは使用月、検針票は検針月の表記。どう読み替えて説明すればいい？
  しようぶんと けんしんぶんって どうちがうの
  家計簿の一月と補助の一月分が合わない。何月分の定義を教えて
  7月の頭にエアコンを新調しました。7月から補助と聞いていたのに、7月に届いた請求は対象じゃないそうです。使用分と請求分って何が違うんですか
  灯油は入れたその月に払うから分かりやすいんだけどねえ。ガスの検診分だの使用分だの確定分だの、どれがいつのことなんだべ。
  「1月使用（2月検針）」というカッコ書きの意味がわかりません。二か月あるということですか
  マイページに確定分って出てるんですが、これニュースで言う利用分とおんなじ意味？
  夫は払った月のことだと言い、私はお風呂を沸かした月のことだと思っています。お知らせの「2月」はどっちの意味ですか
  The news said January but the paper that came in January had nothing off. Do they mean when I burned the gas or when I get charged?
  1月から安くなると聞いて、1月に届いた紙を楽しみに開けたら元のままでした。1月というのは使った月のことで、届くのは次なんですか
  もしもし、水道は2ヶ月ごとだから分かるんだけど、ガスの8月使用分と9月検診分って同じものなの？値引きのお知らせに両方書いてあって
  1月から安くなると聞いていたので、1月に届いた請求をわくわくして開けたら何も変わっていませんでした。夫は「1月使用分ってのは来月のやつだろ」と言います。使用分と請求分って違うんですか？
  カード払いにしているので、使った月、検針の月、カードの締め、口座から落ちる月が全部バラバラです。補助でいう「9月分」はこの中のどれのことですか？家計簿のどの月に書けばいいのか分かりません。
  検診分と使用分てなにがちがうの
  検診分と使用分の違いがわからん
  12月使用分と12月検針分は別ものですか
  「1月検針分」って何のことですか
  使用分 検針分 請求分 用語の意味
  12月使用分と12月分は違うの？
  使用月ってどういう意味ですか
  お知らせに使用分とか検針分とか書いてあるんやけど、年寄りにはさっぱりでね。かみくだいて教えて
  検針分という言葉の意味を聞かれています
  2月使用分と2月請求分の違いは
  ご利用分とご請求分はどうちがうのでしょうか
  けんしんぶんってなに
  What does reading month mean?
  difference between December usage and the December reading
  explain usage month in plain words
