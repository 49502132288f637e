format: 1
questions: |
  燃料費調整額とは
  原料費調整って何
  燃調
  燃調費 マイナス なぜ
  調整単価の上限
  燃料調整費 毎月変わる
  平均燃料価格の意味
  基準原料価格とは
  原調 仕組み
  調整額がプラスになった
  スライド制度って？
  燃料費等調整 推移
  貿易統計は何か月遅れで調整に反映？
  調整額って補助金のこと？
  ねんりょうひちょうせいってなに
  げんりょうひちょうせいがく
  ねんちょうがマイナスなんやけど何で
  原料費調整制度について教えてください
  燃料費調整単価はどのように決まりますか
  国の支援と燃料費調整の関係について
  公表されている調整単価は値引き反映後のものですか
  規制料金の燃料費調整に上限があるのはなぜですか
  LNG価格の変動は原料費調整にどう反映されますか
  離島ユニバーサルサービス調整は燃調の一部ですか
  燃調上限の撤廃相次ぐ　その意味は
  為替と原油で動く「燃料費調整」を読み解く
  マイナス調整のからくり
  ガスの単位料金が月ごとに見直される理由
  燃料調整額が急に大きなマイナスになっていて気味が悪い
  原料費調整とかいう項目が何の費用なのか分かりません
  燃料調整費が会社ごとにばらばらで混乱しています
  燃調と激変緩和の区別がつかない
  燃料費調整は青天井って聞いたけど本当？
  石炭が安くなると調整額も下がるらしいね
  補助が止まっても燃調は残るんですよね？
  燃料調整費て何のお金なん
  原料費の調整ちゅうのは何ね
  調整額がころころ変わるのはなしてだ
  客：燃調の符号が負の理由 説明希望
  原調単価 前月比変動の要因 照会
  燃調 上限超過分は誰の負担か
  来月の燃料費調整単価はいつ発表？
  燃料費調整の3か月平均ってどの期間
  ガスの原料調整費にも上限ある？
  市場価格調整項と燃調の違い
  燃料費調整の基準単価とは何か
  酷暑支援と燃料調整額は別物？
  調整額の＋と▲はどういう意味
  What is the fuel cost adjustment?
  raw material cost adjustment
  Why is the adjustment negative?
  Is there a ceiling on the fuel adjustment?
  nenryohi chosei meaning
  Is the fuel adjustment the same thing as the subsidy?
  Why does the adjustment unit price move every month?
  How LNG import prices feed the gas adjustment
  fuel surcharge lag
  I don't understand this fuel adjustment fee at all
  Heard the cap on fuel cost pass-through was scrapped
  Does the exchange rate drive the monthly adjustment?
  燃料費調整って？
  燃料調整額 いくら
  原料費調整額の意味
  燃調とはなんですか
  調整費って何の料金
  燃料費調整 上限なし
  今月の燃調単価
  燃料調整費はいつまで取られる
  原料費調整 上がった理由
  調整額 なんで引かれてる
  燃調と補助の違い
  2026年12月検針分の原料費調整に関するお知らせ
  当社の燃料費調整における算定期間と適用月の対応
  本事業の実施中も燃料費調整制度は通常どおり適用されますか
  平均原料価格が基準を下回った場合、単位料金はどう調整されますか
  基準燃料価格の見直しに伴う燃料費等調整の変更について
  電源調達調整費は燃料費調整額と同じものですか
  燃料費調整額がマイナス9円台に　補助を除いた実力値は
  原油・LNG・石炭のCIF価格と換算係数
  調整バンドの上限に到達、超えた分は事業者が負担
  原料費調整の算式にLPG価格が入っているのはなぜですか
  燃料費調整制度はいつ、何のために導入されたのですか
  明細を眺めてたら燃料費なんとか額ってのがあって、これ何者ですか
  円安になると数か月あとで調整のとこに響くってこと？
  母に燃調って何と聞かれたけど私もうまく説明できなくて
  飛行機の燃油サーチャージみたいなのが電気にもあるんですか
  ねんりょうちょうせいひ、たしたりひいたりされるのなんで
  燃料長生費ってなんのことですか
  原料費調整いうんは誰が決めよるん
  燃調ってガス屋が好きにいじれるもんなんけ
  調整額のマイナスって、あとでまとめて取り返されたりしない？
  太陽光の電気を売りにしてる会社なのに燃料費調整がかかるのは変じゃない？
  原発が動いてる地域は燃調が低めって話、どういう理屈だら
  先月までマイナスだった燃調がプラスにひっくり返ったのはどうして
  fuel adjustment?
  What does genryohi chosei mean?
  How is the fuel cost adjustment rate set?
  There's a minus sign next to "fuel adj.", what is that charge?
  average fuel price vs base fuel price
  When is next month's adjustment rate published?
  Is the quoted fuel adjustment before or after the government relief?
  Will the fuel cost adjustment still exist once the aid stops?
  Explainer: how crude and coal prices pass through to the adjustment charge
  procurement adjustment fee, what is it
  My adjustment flipped from a credit to a charge, how come?
  燃料費調整額って何
  燃料調整費が毎月違うのはなぜ
  明細でプラスの月とマイナスの月がある項目は何
  原油が上がると料金にはいつ反映される？
  円安はガス料金にどう反映されますか
  LNGの値段と単価の関係
  燃料費調整額が高いのはなぜ
  今月の燃調はいくら
  原料費調整制度の仕組み
  燃料費調整額と補助金は別もの？
  ガスの単価が毎月変わるのはどうして
  燃料費調整と国の補助金は別のものなんでしょうか。関係がいまいち飲み込めません。
  What is the fuel cost adjustment and why is it negative?
  燃料費調整額とは何ですか。
  LNGの輸入価格が下がったら、調整額には何か月遅れで効いてくるの？
  燃料調整額とかいう謎の項目、毎月コロコロ変わりよって何なんあれ
  原料費調整額がプラスに転じた理由を教えてください
  Is there a ceiling on the fuel adjustment charge?
  燃調 上限 あり/なし の違い
  ねんりょうちょうせいひって誰が決めてるの
  原料費調整制度の仕組み　ガスの単位料金が毎月変わるのはなぜ
  明細の燃料調整費がマイナスになっているんですが、これは何かの間違いですか？
  燃料調整費と国の補助って別物なんですか？
  ねんりょうちょうせいひ、ってのがようわからん
  燃料費調整額とは何ですか
  燃調 上限あり・なしの違い
  原料費調整が毎月上がったり下がったりするのはなぜ
  LNGの輸入価格は何か月遅れでガスの調整単価に響くんでしょう
  燃調がマイナスになってるけど、これ間違いじゃないよね
  What does the "fuel cost adjustment" line mean?
  毎月金額が変わる調整なんとかって何ですか
  請求にマイナスで載っている調整の項目は何
  月ごとに足されたり引かれたりしているのは何のお金？
  天然ガスの値段が上がると単位料金も上がるの？
  LNG価格はどうやってガス料金に反映されますか
  輸入価格で単価が動く仕組みを教えて
  為替で電気の単価が変わるのはなぜ
  原油安なのに料金にすぐ反映されないのはどうして
  燃調とは かんたんに
  原料費調整 決まり方
  「この燃料費調整額いうのは何のお金や」
  「原料費なんたらが毎月ころころ変わるんはなんでなん」
  調整額がマイナス表示のお客様。燃料費調整がマイナスになるのはどんなとき？
  燃料費調整に上限はありますか
  LNGの輸入価格は何か月遅れで原料費調整に効く？
  燃調と国の補助は別の仕組み？
  原料費調整制度の意味を教えてほしいとのこと
  円安だと燃料費調整は上がるのかと聞かれました
  燃料費調整単価は誰がどう決めているのかとお尋ねです
  頼んでもいない燃料調整費をなぜ取られるのかとお怒りです
  電気の燃料費調整とガスの原料費調整は同じものかとのご質問
  What exactly is the fuel cost adjustment?
  customer asks why the raw-material adjustment moves every month
