format: 1
question:
  ja: 使った分は何月の請求に載りますか
  en: Which bill is a month's usage on?
say:
  ja: |
    {reading-date}
    ある月の使用分は、通常その翌月の検針分のご請求に載ります。ご請求や引き落としが遅い会社では値引きもその分あとに載り、値引きの月数は減りません。
    {month}
  en: |
    {reading-date}
    What you use in a month is normally on the next reading. Where a supplier bills or debits later, the discount comes that much later too, and no month is lost.
    {month}
more:
  ja: たとえば東急パワーサプライは、2023年1月使用分を、電気は3月、ガスは4月に請求しました。
  en: Tokyu Power Supply, for example, billed January 2023 usage in March for electricity and in April for gas.
traits: [promises-discount]
replaces:
  - month-meaning.billing-month
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東急パワーサプライ
    title: 激変緩和対策事業の案内
    url: https://www.tokyu-ps.co.jp/home/denkigas/information/2023/09151400/
phrasings: |
  8月使用分はどの請求？
  12月に使用した電気は何月の請求書に載りますか
  1月に使って2月に払う　補助のタイムラグ解説
  先月使ったぶんの値引きはどの請求に乗る？
  Which bill does August use land on?
  1月分はいつの請求？
  何月の請求に反映される？
  7月使用分はいつ払う？
  翌月請求ってこと？
  補助が1か月遅れるのはなぜ
  【2026年最新】補助金の「12月使用分」が届くのは何月の請求書？
  12月に暖房をつけ始めたぶんは、どの月の請求に回るんでしょう
  今月がんばって節約した分が数字に出るのは来月の請求？再来月？
  8月に使うたとは、何月の請求に来ると？
  なんがつぶんのせいきゅうになるの
  Which month's bill covers December?
  1月に使った分はいつの請求になる？
  12月使用分を払うのはいつ？
  which bill is December usage on
  Does "January usage" mean the bill I get in January or in February?
  7月に使った分の値引きは何月の請求に載りますか
  「1月使用分」とは何月の請求のことですか
  Which bill does the February usage discount actually land on?
  一月使用分というのは一月に届く請求のことかと聞かれました
  Does "January usage" mean the January bill or the February one?
  My card statement, my bill and the government site all name different months. I only noticed while pricing a new fridge. Does "January usage" mean the bill I get in January or February?
  1月使用分って1月の請求のこと？2月？
  9月使用分までってことは10月に届くやつも入ってるんよな？
  12月使用分はいつの請求ですか
  12月に使ったガスは何月分の請求？
  1月使用分 請求月
  2月使用分は何月検針になりますか
  11月に使った電気の請求はいつ来る
  2027年2月使用分が載るのは何月の明細
  9月使用分はどの検針票を見ればいい
  令和8年8月使用分は何月分の料金ですか
  今月使った分は何月の請求になるの
  1月に使うた分は何月の紙に出るん
  12月使用分の値引きはどの請求で引かれますか
  10月使用分は何月請求かとのこと
  7月の使用は何月検針にあたる？
  12月はこたつもストーブもつけっぱなしでした。この分の請求は何月に来るんでしょう
  国の言う2月使用分を確かめたいんですが、何月の請求書を出してくればいいですか
  来月使う分はいつの請求
  3月使用分→何月検針
  しようぶん12がつは なんがつのせいきゅう
  去年の1月使用分は何月の請求だった
  Which bill will January usage be on?
  December usage shows up on which statement
  what reading month is February 2027 usage
  When am I billed for what I use in November?
  電気とガスで同じ使用分の請求月が異なる理由
  口座振替の月と使用月はどう対応しますか
  カード払いで請求が遅いのでどの月の使用か分からなくなった
  請求は2か月遅れになる所もあるらしいですね
  Heard gas is billed two months after use, right?
  値引きの反映が使用月の翌々月請求となるのはなぜですか
  クレジットカードの利用明細の月とご使用月の関係について
  電力会社ごとに「○月分」の呼び方が違うので要注意
  4月の引き落としは何月の電気代？請求の時差を解説
  3月に引き落とされたのって、いつ使った電気のお金なんでしたっけ
  電気は2月分、ガスは3月分って書いてあるけど、同じ時期に使ったものですよね
  カード経由だとさらにひと月遅れるから、もう何月分だか迷子です
  使ってから請求が来るまで、どれくらい間があくものなんですか
  The April direct debit is for which month's gas?
  Gas and electricity show different months for the same weeks
  Is the lag between use and billing one month or two?
  8月使用分は何月に引き落とされますか
  カードの引き落としが3月のやつは、いつ使うた分になるん
  口座から落ちる月と値引きの対象月 ずれる理由
  カードの引き落としが2ヶ月遅れなので、いつの分を払っているのか混乱しています。補助の「1月使用分」というのは何月の請求のことですか？
  i pay by card so everything lands weeks late. when they say "August", is that the one labelled August in the app or the one after
  電気のアプリは「8月」、ガスの紙は「9月」なのに、日付を見たらだいたい同じ期間でした。呼び方が会社で違うだけですか
  カード払いなので落ちるのが2か月後です。国の言う「9月の分」は、カードの明細だと何月に出てくるやつですか
  カードの引き落としが2ヶ月遅れなんで混乱してます。補助の1月使用分っていうのは、何月の請求のことですか
  請求は使ってから何か月後に来ますか
  請求が2か月遅れの会社だと値引きも遅れる？
  請求月 ずれ 会社による？
  新電力は請求が遅いけど補助はいつ載る
  検針から請求までどのくらい
  検針月と請求月が違う会社もあるの？
  翌々月請求の場合の値引きは
  友達はもう値引きされたのにうちの会社は請求が遅い
  電気とガスで請求の来る月がずれるのはなぜ
  会社によって値引きの載る請求月が違う？
  請求のタイムラグはどれくらい
  なんで請求来るんこんな遅いん
  請求が遅れて来る事業者の扱いを聞かれています
  せいきゅうは なんかげつおくれ
  うちの電力会社、検針のあと請求が確定するまでひと月以上かかるんです。値引きもそのぶん後ろにずれるんでしょうか
  前の会社は翌月請求だったのに今のところは再来月です。そういうものですか
  請求時期は事業者により異なりますか
  1月検針分が3月に請求されることもある？
  検針してから引き落としまで何か月
  他社は2月請求からと言っているが請求月は各社ばらばら？
  ガスの請求だけ電気より遅いんですが
  How long after the reading am I billed?
  my supplier bills two months late, does the discount lag too
  Do billing months differ between companies?
  why does my gas bill come later than my power bill
  time lag from use to invoice
  使ってから請求まで何か月かかる？
  請求は翌月ですか翌々月ですか
  使用と請求のタイムラグは
  料金は何か月遅れで来るの
  電気代は後払いでどれくらいずれる
  検針から請求までの間隔
  ガス代の請求が2か月遅れなのは普通？
  請求が使用月より遅いのはなぜ
  新電力に替えたら請求がずいぶん遅く来ます。使ってから請求まで、普通はどのくらい空くものですか。
  転職で給料が一か月空きます。光熱費って使ってどれくらい後に請求されるんでしたっけ。
  使用から請求までのずれを知りたいそうです。どう言えばいいですか。
  使うてから請求くるまで、どんくらいかかるん？
  電気代はふた月遅れで来ると先輩が言ってました。そんなにずれるんですか。
  家計簿アプリをつけ始めました。使った時期と請求の時期が何か月ずれるのかつかめません。
  せいきゅうは何ヶ月おくれですか
  秋の分が今ごろカードに載っていて、こんなに遅れるものなのかと。
  How long is the lag between use and billing?
  I'm leaving Japan next year and need to keep my account open. How many months behind do bills usually run?
  12月使用分は何月の請求？
  1月に使った電気はいつの明細に載る
  2月使用分の検針は何月
  8月に使った分はどの請求書ですか
  今月使った分は何月分として請求される
  12月利用分＝1月請求でいい？
  9月使用分が載る検針票は
  11月のガスは何月請求になりますか
  12月は受験生が夜中まで暖房を使っています。覚悟しておきたいんですが、この分は何月の請求に来ますか。
  7月に親戚が長く泊まっていて、その分を精算したいんです。7月使用分は何月の請求書を見ればいいですか。
  2月に使った分がどの請求に載るのかとのお尋ねです。どう案内すれば？
  1月に使うたぶんは何月の請求に来るん？
  12月に使った分は2月の請求だと友人が言います。1月ではないんですか。
  1月はずっと在宅の予定です。その分が何月の請求で来るのか、ボーナスを残すか迷っていて。
  12月しよう分わ何月のせいきゅう
  会社に在宅手当を申請します。10月使用分の明細を出せと言われましたが、何月検針のものですか。
  Which bill has my December usage?
  My parents are visiting for all of February. On what month's bill will that usage appear?
  12月使用分は何月の請求に反映されますか。
  使用月と請求に載る月のタイムラグ
  十二月は来客続きでずいぶん使いました。この月に使ったものは、何月に届く請求に出てくるんですか。
  覚悟しときたいねん。正月にようけ使う分は、いつの請求になって返ってくるんや？
  受験の追い込みで二月は電気を使いそうです。そのぶんのお勘定が回ってくるのは何月になりますか。
  こんげつつかったぶんは、いつのせいきゅうしょにのるのですか。らいげつですか。
  部署の経費を月ごとに見てるんですが、一月に使った電気は何月の請求書を見れば載ってますか。
  一人暮らしを始めたのにまだ何も届かなくて。今月の分って、何月の紙で請求されるものなんでしょう。
  My sister stayed all of December and wants to chip in. Which bill will that month's use show up on?
  大掃除でお湯をじゃんじゃん使いました。この年末のぶんが請求に顔を出すのは、何月なんでしょう。
  二月に泊まりに来る友達から電気代をもらう約束です。その月に使った分は、何月の明細を見ればいい？
  冬休みに使ったぶんはどの月の請求書に入りますか
  お正月の電気代が請求されるのは何月
  年の瀬の使用分は何月請求？
  夏休み中の使用は何月の請求に出ましたか
  寒波の週のガス代が載るのはいつの請求
  1月使用分の請求月を教えて
  12月使用分の値引きが見られるのはどの請求書
  Which bill will show what I use in January?
  1月に使ったぶんのお金を払うのは何月？
  今月使ったガスの代金は何月の請求になりますか
  12月の暖房代が請求されるのはいつ
  使ってから請求まで何か月あきますか
  2月の電気は何月分として来るの
  年末に使ったぶんが回ってくるのは何月の請求書？
  年末年始に使った分の請求月
  請求が2か月遅れの会社だと1月使用分はいつ載る
  12月使用分は何月請求ですか
  1月に使ったガスの請求はいつ来ますか
  1月は受験生がいて夜通し暖房すると思うんですが、それが請求に出てくるのは何月になりますか
  2月に使ったら何月に払うことになる
  うちの電力会社は請求が遅くて、使った2か月あとに引き落とされます。補助は1月請求分からと聞きましたが、請求が遅い会社だと1か月分もらえなくなったりしないですか？
  さっきの説明がよく分からなかったんですが、結局、使用分と検針分と請求分って何がどう違うんですか。同じ1月でも意味が違うと言われて混乱しています
