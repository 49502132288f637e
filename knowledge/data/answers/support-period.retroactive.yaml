format: 1
question:
  ja: 値引きのなかった月の分も戻りますか
  en: Are months with no discount made up later?
say:
  ja: いいえ。値引きされるのは、国が決めた対象期間にお使いの分だけです。期間外の月の分を、さかのぼって差し引くという発表はありません。
  en: No. Only what you use in the set period is discounted. Nothing has been announced that makes up for the months outside it.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  さかのぼって値引きされますか
  11月分も後から引いてもらえる？
  補助がなかった月の分は戻ってくるの
  遡及適用はありますか
  10月と11月の分はあとで補填される？
  空白期間の分 遡及 有無
  始まる前の分も対象になりますか
  過去の分もまとめて引かれるの？
  12月の請求の分も1月にまとめて値引きされる？
  なかった月の埋め合わせはあるの
  休止中の分は後でもらえますか
  秋の分もさかのぼってくれるんやろか
  前の月にさかのぼって適用されますか
  開始前に払った分は返ってきますか
  4月から6月の分は後日精算されますか
  対象外だった月の分を請求できますか
  今月引かれなかった分は来月に上乗せして引いてくれるの
  遡って補助してもらえるのかとのこと
  支援のなかった期間の穴埋めはあるかと聞かれました
  さかのぼってもらえるの
  11月はほんとに寒くてガスをたくさん使ったんです。値引きが始まったら、あの分も面倒みてもらえるんでしょうか
  補助が止まってた間に高い料金を払ったんやから、その分あとで返してくれるんやろな
  再開したら、お休みしてた二か月分も一緒に引かれると近所で聞きました
  支援開始前の使用分への遡及措置はございますか
  年内の請求分もあとから安くなる？
  6月分の値引きを後付けしてもらえますか
  抜けてた月の分は取り戻せる？
  補助の無い月の分は繰り延べされてるだけ？
  遡及 できる？
  期間前の分も割り引いてほしい
  決定した10月までさかのぼって適用？
  発表された日の分から遡って対象になりますか
  去年の秋の分を今から補助してもらえませんか
  途切れた期間分の補償はありますか
  前の請求にも後から適用される？
  対象月より前の電気代もあとで割引になるのでしょうか
  値引きなしだった月はそのまま？あとで調整される？
  すでに払った11月分から差額は出ますか
  12月検針分もさかのぼりで対象になりませんか
  なかった間のぶんも、まとめてまけてくれるんか
  中断中の分を追加で値引きする予定は
  先月のぶんも遡ってくれるんだべか
  Is it retroactive?
  Will November be discounted after the fact?
  do they make up for the months with no subsidy
  Can it be backdated to October?
  will I get anything back for the gap months
  Does it apply to bills from before it started?
  We paid full price all autumn. Will that be credited later?
  any catch-up for the paused period
