format: 1
question:
  ja: 値引きのなかった月の分も戻りますか
  en: Are months with no discount made up later?
say:
  ja: 値引きされるのは、国が決めた対象期間に、そのご契約でお使いの分だけです。期間外の月や、ご契約前、解約後の分を、さかのぼって受け取るしくみはありません。
  en: Only what you use under the contract in the government's covered period is discounted. Nothing is backdated for other months, or for the time before a contract began or after it ended.
replaces:
  - moving-or-switching.backdate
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
  期間の途中で契約した場合、それ以前の分も遡れますか
  引っ越し前の分は？
  契約終了後に未適用の値引き分を受け取ることはできますか
  Can I get the earlier months backdated after joining you?
  契約前の分 遡及
  入居前の月の補助ももらえる？
  Q. 期間の途中で契約した場合、開始前の月の値引きをまとめて受けられますか
  二月から住むんやけど、一月の分もさかのぼって引いてえな
  前の会社で引かれなかった分を当社で引けるかとのこと
  先月まで海外にいて契約がありませんでした。みんなが受けた最初の月の分、あとから足してもらえませんか
  けいやくまえの ぶんも もらえる？
  途中加入でも三か月分まるごと受け取れますか
  実家にいた間の分を新居の請求から引いてほしい
  解約後の残り期間の補助を受け取りたい
  旧居で受けそこねた値引きを新居で精算できる？
  切り替え前の使用分も御社でさかのぼって値引きしますか
  契約していなかった月の支援は請求できますか
  引き渡しが遅れて逃した月の補助を取り戻したい
  新規契約時に過去分の支援は上乗せされる？
  寮にいて契約がなかった夏の分を今もらえますか
  遡及適用 新規客 可否
  乗り換える前の月までさかのぼれますか
  空白の一か月分の値引きを後からつけて
  開栓前の期間の補助は繰り上げてもらえるの
  越してくる前のぶんも引いでけねが
  支援の開始日にさかのぼって契約したことにできませんか
  前の家の分の補助を今の会社に請求できる？
  出遅れた分を最初の請求でまとめて引いてくれますか
  退去したあとの月の分は現金で精算されますか
  入居が遅かった人への埋め合わせはあるのかと聞かれました
  以前の契約先の期間の分もこちらでもらえるのかとのお尋ね
  I joined in February. Can I get January's discount too?
  Can you backdate it to before I moved in?
  Will my new supplier make up the months before I switched?
  claim the subsidy for when I had no contract
  I leave early, can I collect the remaining months?
  10月と11月の分も後から補助されますか
  さかのぼって適用される？
  空白期間の分は戻ってくるの
  対象外の月も遡及しますか
  秋の分の穴埋めはありますか
  補助のなかった春の分は返金される？
  開始前に使った分も後で引いてくれる？
  11月使用分をまとめて値引きしてもらえますか
  11月から急に冷えて暖房をかなり使いました。補助は12月からだそうですが、その前の分も後で戻りませんか。
  10月に発表されたんですよね。なら発表した月までさかのぼって安くなるんでしょうか。
  支援がなかった2か月分も返してほしいとのことです。どう案内すれば？
  補助なかった月のぶん、あとで返してくれへんの？
  休止中の分は1月にまとめて引かれると知人に聞きました。本当ですか。
  6月は母の在宅介護でエアコンを使い通しでした。期間外だったあの月も遡って対象になりませんか。
  さかのぼて秋の分も安くなりますか
  補助の切れ目の月だけ損したままなのがどうも。あとから埋め合わせがあればいいのですが。
  Will it be backdated to October?
  November was cold and we paid full price. Do we get anything back for the gap months?
