format: 1
topic: support-period
question:
  ja: いま使っている分は対象ですか
  en: Is what I am using now covered?
say:
  ja: |
    {reading-date}
    お使いの分は次の検針でご請求しますので、その検針が対象の月であれば値引きされます。
    {period}
  en: |
    {reading-date}
    What you use is billed at your next reading, so it is discounted if that reading falls in a covered month.
    {period}
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
phrasings: |
  年末年始は期間中？
  お正月に孫が泊まりに来るんだけど、そのときは支援の最中かしら
  do we get it over Christmas and New Year
  今使っている電気は安くなる？
  今日の分から対象ですか
  いま使ってるガスは補助の期間に入ってる？
  今週使った分は値引きされますか
  お正月に使う分は対象？
  Is what I use today covered?
  今使っている暖房の分はもう対象に入ってる？
  いま使ってる分はもう補助に入ってるんですか
  年末年始に使う分は期間に入っているかと聞かれました
  いま使っているガスはもう支援期間の分かと聞いておられます
  いま使ってる電気はもう値引きの対象？
  今日つけてる暖房は補助に入りますか
  今夜のお風呂は安くなる分ですか
  現在使用中の分 対象か
  今使っているガスは値引きされる？
  もう暖房つけても補助の対象になる？
  今から使う分は安くなりますか
  これから使う電気は対象ですか
  明日使う分は値引きされる？
  今週の使用は支援に入ってる？
  年末に使うガスは安くなりますか
  大晦日の電気は値引き対象？
  お正月三が日の分は補助されますか
  冬休みに使う分は対象になる？
  クリスマスの分はもう対象ですか
  今つこてる分はもうまけてもらえるん
  いまたいてるストーブの分は安ぐなるんだべか
  今の使用分は対象かとのお尋ね
  今日からエアコンを使っても値引きされるかと聞かれました
  いまつかってるぶんは たいしょう？
  12月の検針は済みました。今使っている分からは安くなるんですよね
  まだ今月の検針が来てないんですが、いま使ってる分は対象ですか
  寒くてたまらないんだけど、もう我慢しないでつけていいのかしら。今の分は国が見てくれるの？
  孫が今日から泊まりに来てましてね。この数日の分は値引きに入るんでしょうか
  請求はまだ先でも、今使ってる分にはもう補助がかかってる？
  本日時点の使用分は支援の対象に含まれますか
  きのう今日の分は対象？
  年越しで使う分は補助つき？
  ただいま使用している電気は割引対象でしょうか
  今この瞬間の電気は安いの
  来週使う分は値引きに入る？
  Is the heating I'm running now discounted?
  does tonight's bath count for the subsidy
  Will what I use over New Year be covered?
  is the power I'm using right now included
  If I turn the heater on today, is that subsidised?
  My December reading is done. Is my use from here on covered?
  今使ってる分は対象？
  今日の電気は値引きされますか
  現在使用中のガスに補助はつく？
  今夜の暖房はもう安いの
  今週使う分は割引になりますか
  いまエアコンつけたら補助の範囲？
  たった今の使用は支援期間内ですか
  検針後の今の分は対象でしょうか
  今日はすごく冷えますね。子どもが熱を出して暖房をつけっぱなしなんですが、今使っている分は安くなりますか。
  先週検針が終わったところです。おせちの煮物でガスを使いますが、今の分はもう値引きに入ってますか。
  いま現在使っている分が対象かとのことです。どう答えればいい？
  いま焚いとる風呂のぶんは安うなるんか？
  もう補助は効いてるから暖房つけなよと息子に言われました。今日使う分は本当に対象ですか。
  冬休みで家族全員が家にいます。こうして今使っている電気が対象外だったらと思うと。
  いまつかってる分わ補助ありますか
  在宅勤務で朝からヒーターを入れています。この瞬間の分にも値引きはかかるんですか。
  Is what I'm using right now discounted?
  It's Christmas and the oven has been on all day. Does today's usage count for the subsidy?
  いま窓の外は吹雪で、エアコンをつけようか迷ってます。今夜使う分は、もう国がまけてくれる分ですか。
  ちょうどクリスマスのチキンをオーブンで焼いてるところなんです。この電気って、あれの内に入ってます？
  今まさにこたつに入って電話しとるんやけど、この今使とる分は安うなるほうの分なんか？
  いま、おふろをわかしています。このがすは、くにがたすけてくれるぶんになりますか。
  子どもが熱を出して加湿器も暖房も全開です。こうして今使ってる電気は、あとで引いてもらえるんでしょうか。
  請求はまだ先なのは分かってるんです。現に今日使ってるぶんが国のやつに乗るのかだけ知りたくて。
  おせちの仕込みで朝からコンロがふさがってます。ただいま燃やしてるガスは、もう安いほうですか。
  I'm sitting next to the heater as I type this. Is what I'm burning right now already covered?
