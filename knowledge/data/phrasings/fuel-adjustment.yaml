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
