format: 1
question:
  ja: 新電力やほかの会社の値引きはどうなりますか
  en: What about newer retailers and other suppliers?
say:
  ja: |
    {taking-part}
    国の制度に参加している会社なら、新電力や小さな会社でも同じ単価で値引きされ、不参加の会社では受けられないとされています。参加の有無は、その会社か国の特設サイトで確認できます。
  en: |
    {taking-part}
    Any supplier that takes part, new or small, gives the same rate; one that does not is reported to give none. The supplier or the government's site can tell you whether it takes part.
replaces:
  - participating-suppliers.not-taking-part
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: debit-insider.com
    title: 参加事業者についての解説
    url: https://debit-insider.com/archives/35328
phrasings: |
  前回参加した会社は今回も採択されていますか
  大手10社、そろって政府支援に参加
  静岡ガス、政府の負担軽減支援への参加を発表
  沖縄電力も国の支援を適用　特例認可を申請
  新電力も対象？
  どの会社でも？
  東電はやってる？
  大阪ガスも値引きある？
  大手だけ？
  ほくでん 補助 実施
  楽天でんきは？
  Looopでんき 激変緩和
  地方のガス会社でも？
  生協の電気は
  auでんき 国の支援
  市営ガスも参加？
  PPSでも適用？
  しんでんりょくでもだいじょうぶ？
  とうきょうがすもたいしょう？
  すべての都市ガス事業者が値引きを行うのですか
  取次店を通じた契約でも支援を受けられますか
  自由化後に参入したガス小売も補助の対象事業者ですか
  地域新電力における実施状況について
  聞いたことのない小さな電力会社なので補助があるか不安
  携帯会社の電気を使っていて対象なのか分かりません
  ケーブルテレビ系の電気だと外れるんじゃないかと心配
  新電力だともらえないって聞いたんですが
  オクトパスエナジーも値引きしてるって本当？
  関電もやってはるん？
  九電でも引いてくれると？
  東北電力でもやってるべか
  東邦ガスも補助やっとるの？
  ちっこい会社でも値引きしてくれるんかいな
  客：他社も同様に実施かとの質問
  ENEOSでんき 参加有無 確認
  西部ガス 支援 対象事業者か
  中部電力ミライズは補助に対応してますか
  ソフトバンクでんきやドコモでんきも入ってる？
  ニチガスの都市ガスは参加事業者？
  CDエナジーで酷暑支援はあった？
  京葉ガスは政府の割引をしていますか
  四国電力と中国電力、両方とも実施？
  北陸電力の客も国の補助を受けられる？
  外資系の電力小売も制度に加わってる？
  ガス会社から買ってる電気でも支援は出るの
  Does TEPCO give it?
  new power companies too?
  Do all providers offer the discount?
  Is Tokyo Gas in the scheme?
  Octopus Energy subsidy
  Only the big utilities?
  I use a tiny regional provider and fear it isn't enrolled
  Kansai Electric on board?
  cust asks if Rakuten Denki is registered for the aid
  東京電力は対象？
  東京ガスも補助ある？
  新電力でももらえる？
  関西電力 補助金
  九州電力もやってる？
  中電は対象ですか
  北ガスは？
  ハルエネ 値引き 対象
  J:COM電力も？
  他社でもやってる？
  旧一般電気事業者以外と契約している場合も値引きされますか
  公営ガス事業者も本事業の実施主体に含まれますか
  ガソリンスタンドで勧められた電気にしてるんだけど、あそこも国の値引きやってるのかな
  太陽光の業者がやってる電力会社なんですが、支援の参加企業に入ってますか
  ハウスメーカー系の電気を新築のときから使ってて、その会社が対応してるのか謎
  しん電力はたいしょうがいなんですか
  おおさかがすはやってますか
  新電カでも補助金でますか
  広ガスも値引きしよるんかいね
  四電さんも国のやつ、しよるん？
  町のちっちぇえガス会社でも国の割引やってらんだが
  ミツウロコでんきって補助金ちゃんと申請してくれてる会社？
  シン・エナジー使ってる者ですが、ここは支援ありの会社ですよね
  コープでんきとかパルシステムでんきも仲間に入っとる？
  idemitsuでんきかコスモでんき、どっちも国の補助に対応済み？
  レモンガスの都市ガスにしてるけど、あそこは採択されてんの
  仙台市ガス局みたいな役所のガスも実施事業者なんですかね
  Osaka Gas too?
  Is Looop included?
  Does Kyushu Electric apply the discount?
  I buy power from my mobile carrier, are they on the list?
  Do discount power startups get the government money as well?
  Would Chubu Electric and Toho Gas both give it?
  Are municipal gas bureaus in on it?
  東北電力でも安くなる？
  九電もやってますか
  ドコモでんきは対象？
  携帯とセットの電気でも国の補助はありますか
  ソフトバンクのおうちでんきでも値引きされる？
  小さなガス会社でも実施していますか
  大手以外だと補助がないって本当？
  生協の電気も対象ですか
  聞いたことのない小さな電力会社と契約しています。大手じゃないと国の補助は出ないと同僚に言われたのですが、本当でしょうか。
  楽天でんきも値引きやってますか
  ほくでんもやってるんだべか
  Is Octopus Energy one of the participating retailers?
  新電力でも同じように値引きしてもらえますか
  Is Octopus Energy taking part in the scheme?
  大手じゃないと補助がつかないって聞いて焦ってます
  楽天でんきは補助やってる？
  新電力 補助 出る？
  「大手やないとまけてくれへんの？」
  「うちは携帯会社の電気やけど、そこでも安なる？」
  地方の小さな都市ガス会社も制度に入っていますか
  東邦ガスは支援の採択事業者？
  生協の電気を契約中の方。そこも国の値引きを扱ってる？
  楽天でんき 国の支援 参加してる？
  市営のガス局でも実施してる？
  どこの電力会社でも補助は受けられるのかと聞かれました
  格安の電気会社でも国の値引きがあるのかとのこと
  関西電力でも同じ支援をやっているのかとお尋ねです
  自由化で参入したガス会社は対象事業者なのかとのご質問
  息子さん宅は東京ガスだが、そちらも値引きをしているかとのことです
  聞いたことのない会社の電気でもまけてもらえるんかと聞かれています
  Do the smaller new power retailers give the subsidy too?
  Caller asks whether Osaka Gas is signed up to the scheme
  新電力に変えたんですが対象ですか
  新電力にしたばかりですが値引きの対象でしょうか
  スマホとカードをまとめた流れで楽天でんきを使っています。国の補助は大手だけと聞いたのですが、新電力でもやっていますか？
  テレビの調子見に来たケーブル屋さんに勧められて、ずっとJ:COMの電気なんやけど。あそこもちゃんと国の割引やってる会社なん？
  灯油を頼んでいるスタンドの付き合いで、電気もENEOSにしています。ここは補助の対象事業者に入ってますか？
  3年前に越してきた町は、ガスが市営です。民間でないガス局も値引きをやっているのでしょうか。
  年金の受け取りも買い物も近所で済ませていて、電気は生協さんです。生協の電気でも国の値引きは扱っているのかしら。
  I picked Octopus Energy years ago because they accepted my foreign card. Are they one of the companies taking part in the subsidy?
  My provider is a small one I picked because it takes foreign cards. Are all retailers in the subsidy scheme or just the big ones?
  携帯とまとめて払えるからってauでんきにしたんですけど、そういう会社でも国の値引きはやってるんですか
  うちの町は水道もガスも市営なんですわ。公営のガスでも政府の支援の事業者に入っとるんかね
  ガソリンスタンドで勧められた電気に入ってます。東電じゃないと補助金出ないよって義母が言うんですけど、新電力はだめなの？
  I picked Octopus Energy when I arrived because they had English support. A guy at work says only the big regional utilities are in the government scheme. Are the newer retailers taking part too?
  地元を応援したくて、町が出資している地域の電力会社と契約しています。社員が数人しかいないようなところです。こういう会社も国の支援の対象事業者に入っていますか。
  携帯ショップで機種変したときに、言われるまま電気も携帯会社のものにしました。補助って東電とか関電みたいな大手だけだと職場で聞いて後悔しています。新電力でもやってますか？
  生協のでんきでも国のやつやっとる？
  うちは市がやっとるガスなんだけど、大手さんじゃなくても値引きはあるだかね
  東電じゃなくて、なんか聞いたことない小さい会社に変えちゃったんですけど、そこでも引いてもらえるんですかね
  ほくでん以外だと安くならないって職場で言われたんだけど
  新電力でもやってる？
  楽天でんきって補助対象の会社ですか
  Is Octopus Energy part of the scheme or only the big utilities?
  新電力 値引き 有無
  よその電力会社でも国の補助はありますか
  娘のところは名前も知らない会社の電気なんです。そういうところでも引かれるものですか
  新電力でもまけてくれるん
  他社契約のご家族も値引きされるかとのこと
  Q. 新電力と契約していても支援を受けられますか
  東急でんきも対象の会社ですか
  eo電気は国の値引きをやってる？
  北陸ガスでも補助はありますか
  ネットで申し込んだ格安のガス会社でも支援はつく？
  Does a small retailer give the discount too?
  Is Hokkaido Gas doing it?
  不参加の会社
  本事業に参画していない事業者の利用者はどうなりますか
  新電力の一部は申請せず　契約者に値引きなし
  契約している会社が一覧に載っていなくて焦っています
  うちのガス会社だけ支援をやっていない気がする
  小売が国に申請し忘れていたらと思うと不安です
  未採択小売の客 値引き不可でOK？
  What if my retailer didn't sign up?
  Heard some shin-denryoku don't pass it on
  参加してない会社は？
  本事業への参加申請を行っていない小売事業者はありますか
  My provider isn't named on the METI list, does that mean no discount?
  値引きをやっていない会社もあるんですか
  補助のない電力会社があるって聞いた
  会社によっては引いてくれないの？
  どこの会社でもやってるわけじゃないの
  制度に不参加の小売会社ってあるの？
  お怒りです。「会社によって補助があったりなかったりするんか」
  契約先が申請していない事業者だと値引きはなし？
  EVを買ったときディーラー系の電気にしました。会社によっては補助に手を挙げてないところもあるって本当ですか？
  訪問営業で契約した、正直名前も聞いたことがなかった小さい電力会社を使っています。補助は会社が国に手を挙げないと出ないと読みました。やってない会社もあるんでしょうか。
  不参加事業者 契約者 扱い
  契約先が制度に入っていなかったらどうなりますか
  うちの電力会社に聞いたら、参加していませんと言われたんです。もう値引きは受けられないんでしょうか
  やってへん会社やったらどないなるん
  未参加の会社の客は国から直接もらえるのかとのこと
  Q. 契約中の事業者が参加していない場合はどうなりますか
  一覧に名前がない会社だと補助はゼロ？
  会社が申請しなかったら利用者は泣き寝入りですか
  さんかしてない かいしゃだと どうなる
  採択されていない小売の客への救済はありますか
  値引きをしない会社と契約している場合は
  不参加の新電力でも何とか補助を受ける方法は
  What happens if my supplier isn't in the scheme?
  My retailer opted out. Can I still get it?
  non-participating provider, no discount?
  楽天でんきを使っています。大手じゃなくても補助されますか。
  新電力と契約中の方から、値引きはあるかとのことです。
  うち地元のちっさいガス会社やけど、安なるん？
  東電や関電だけと聞きました。auでんきはだめですか。
  携帯ショップで勧められて電気を替えました。そういう会社だと付かないのではと不安
  実家は生協の電気です。1月から母の所も下がりますか。
  ENEOSでんきで先月1万4千円でした。国の支援は入る？
  ニュースは大手10社の話ばかり。ほかの小売はどうなるの。
  娘はケーブルテレビの電気を契約しています。割引の対象でしょうか。
  他社でも値引きされる？
  東京ガスは補助やってる？
  小さい電力会社でも適用？
  ドコモでんきの場合
  九電も割引ありますか
  大手以外の扱い
  Do smaller retailers give it too?
  I'm with Octopus Energy. Will I get the government discount?
  契約先が国の一覧にありませんでした。補助は受けられないのでしょうか。
  不参加の会社だとどうなるかとのことです。
  うちの会社がやってへんかったら、どないなるん？
  電力会社に当社は参加しませんと言われました。国から直接もらえますか。
  未参加の会社の客は値引きなしと聞きました。本当？
  格安の新電力です。もし申請していなかったら損するのが心配
  母のガス会社は制度に入っていないようです。1月の割引はゼロ？
  寒くて請求が2万円です。契約先が採択されていない場合の救済は？
  ニュースで参加事業者のみと。そうでない所と契約していたら？
  不参加の会社の場合
  未採択の事業者だと割引なし？
  契約先が制度に入っていない
  リストにない会社の客は
  参加してない新電力だとどうなる
  非参加でも補助を受けられる？
  会社が申請しなかったら
  What if my supplier isn't taking part?
  My retailer isn't on the list. Am I out of luck?
