format: 1
fuel: electricity
question:
  ja: 再エネ賦課金が上がったのはなぜですか
  en: Why has the renewable levy gone up?
say:
  ja: |
    再エネ賦課金は、国が毎年度単価を見直すほか、ご使用量が増えても高くなります。国の値引きとは別のものです。
    {levy}
  en: |
    The government resets its rate every year, and it also rises with your usage. It is separate from the discount.
    {levy}
traits: [quotes-usage]
sources:
  - publisher: w-den.jp
    title: 再エネ賦課金単価のお知らせ
    url: https://w-den.jp/information/2022/04/22/1776/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  再エネ賦課金、過去最高を更新
  再エネ発電賦課金という項目が年々増えてて怖い
  Japan's clean energy levy hits a record
  再エネ賦課金 高い
  再エネ賦課金 値上げ
  オール電化で使う量が多いから賦課金だけでばかにならんのよ
  賦課金が高すぎる
  賦課金はなぜ上がった
  父の遺した請求書を見たら、10年前は再生可能エネルギー発電促進賦課金がずっと少額でした。なぜこんなに上がったのでしょう。いつまで取られますか。
  5月から再エネのやつ上がって補助が帳消しってほんと？
  賦課金 上昇 理由
  再エネ賦課金が高くなったのはなぜですか
  ふかきん、また上がっとるやないか
  賦課金が増えた理由を知りたいとのこと
  去年の明細と比べたら再エネのところが増えてるんです。どうして上がったの
  さいえねがあがった
  Q. 再エネ賦課金が値上がりしたのはなぜですか
  5月から賦課金が高いんですけど
  先月より再エネの金額が多いのはなんで
  補助の財源のために賦課金を上げたんですか
  再エネ負担が年々重くなるわけ
  賦課金だけで2千円近くになった。なぜこんなに増えたの
  再エネ賦課金って値上げされました？
  冬になって賦課金が増えたのはどうして
  賦課金の単価が前と違って高い
  再エネのお金が倍以上になってるとお怒りです
  なして賦課金ばっかり上がるんだ
  今年度 賦課金 増額 説明
  再生可能エネルギーの上乗せが増えた原因
  値引きと引き換えに再エネが上がったのでは
  賦課金が急に跳ね上がった
  再エネ付加金が高騰している理由
  Why did the renewable levy increase?
  green surcharge is higher than last year
  the levy on my bill went up, how come
  has the renewable surcharge been raised
  再エネ賦課金が上がったのはなぜ
  賦課金が先月より高い理由
  5月から再エネ分が増えたのは
  なんで賦課金は毎年値上がりするの
  再エネの欄が急に増えた
  去年より賦課金が高いのはどうして
  補助のせいで賦課金が上がった？
  冬に再エネ賦課金が増えるわけ
  12月の明細で再エネ賦課金が2千円近くになっていました。秋は千円ちょっとでした。なぜ増えたんですか。
  3年前の明細が出てきて比べたら、賦課金がずいぶん高くなっています。どうしてでしょう。
  賦課金が上がった理由をお尋ねです。どう説明すれば？
  再エネのぶん、なんでこない上がっとるん？
  補助の穴埋めで賦課金を上げたと聞きました。値上がりの理由はそれですか。
  節約しているのに再エネの項目ばかり膨らんで納得いきません。
  ふかきん高くなったなんで
  店の経費を見ていたら春から賦課金の単価が上がっていました。何があったんですか。
  Why did the renewable levy go up?
  We haven't changed plans or moved. How come the renewables line is bigger than last year?
  再エネ賦課金また上がってるじゃん、なんでよ
  気づけば賦課金がどんどん太っていく🐷
  昔の明細が出てきて比べたら、再エネなんとかの欄がずいぶん育ってるんです。なんで増えたんですか。
  春ごろから、あの太陽光の負担金みたいなんが高なっとる気がするんや。どういうわけや。
  経費の点検で、賦課なんとかだけ前年より目立って多いと指摘されました。上がった理由は何でしょう。
  さいえねのところのきんがくが、まえよりおおきくなっています。どうしてですか。
  My husband circled the green levy in red pen because it keeps growing. Why has that line gone up?
