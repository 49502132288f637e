format: 1
questions: |
  新電力も対象？
  参加事業者一覧
  採択事業者 リスト
  どの会社でも？
  東電はやってる？
  大阪ガスも値引きある？
  不参加の会社
  大手だけ？
  会社によって違う？
  対象の小売 検索
  ほくでん 補助 実施
  楽天でんきは？
  Looopでんき 激変緩和
  うちの契約先は参加してる？
  登録業者は何社
  地方のガス会社でも？
  生協の電気は
  auでんき 国の支援
  市営ガスも参加？
  実施企業 名簿
  PPSでも適用？
  しんでんりょくでもだいじょうぶ？
  どこのかいしゃがやってるの
  とうきょうがすもたいしょう？
  値引きを実施する小売電気事業者を教えてください
  契約中の事業者が採択されているか調べる方法はありますか
  本事業に参画していない事業者の利用者はどうなりますか
  小売事業者によって支援の単価に違いはありますか
  すべての都市ガス事業者が値引きを行うのですか
  貴社は国の負担軽減支援事業に参加していますか
  取次店を通じた契約でも支援を受けられますか
  自由化後に参入したガス小売も補助の対象事業者ですか
  事業者の参加は義務ですか、任意ですか
  交付決定を受けた小売の公表先
  地域新電力における実施状況について
  前回参加した会社は今回も採択されていますか
  補助が受けられない電力会社がある？見分け方
  大手10社、そろって政府支援に参加
  新電力の一部は申請せず　契約者に値引きなし
  【最新】電気・ガス補助の対応会社まとめ
  格安電力でも国の割引は同じなのか
  都市ガス各社の支援参加状況
  聞いたことのない小さな電力会社なので補助があるか不安
  契約している会社が一覧に載っていなくて焦っています
  携帯会社の電気を使っていて対象なのか分かりません
  うちのガス会社だけ支援をやっていない気がする
  ケーブルテレビ系の電気だと外れるんじゃないかと心配
  小売が国に申請し忘れていたらと思うと不安です
  新電力だともらえないって聞いたんですが
  オクトパスエナジーも値引きしてるって本当？
  手を挙げた会社しか割引しないらしいね
  どこと契約してても同じだけ引かれるそうですが
  関電もやってはるん？
  九電でも引いてくれると？
  東北電力でもやってるべか
  東邦ガスも補助やっとるの？
  ちっこい会社でも値引きしてくれるんかいな
  客：他社も同様に実施かとの質問
  当社 採択済？
  ENEOSでんき 参加有無 確認
  未採択小売の客 値引き不可でOK？
  西部ガス 支援 対象事業者か
  中部電力ミライズは補助に対応してますか
  ソフトバンクでんきやドコモでんきも入ってる？
  ニチガスの都市ガスは参加事業者？
  CDエナジーで酷暑支援はあった？
  京葉ガスは政府の割引をしていますか
  四国電力と中国電力、両方とも実施？
  北陸電力の客も国の補助を受けられる？
  外資系の電力小売も制度に加わってる？
  途中で事業から抜けた会社はある？
  ガス会社から買ってる電気でも支援は出るの
  Does TEPCO give it?
  list of participating retailers
  Is my supplier taking part?
  new power companies too?
  Do all providers offer the discount?
  Is Tokyo Gas in the scheme?
  Octopus Energy subsidy
  What if my retailer didn't sign up?
  Is it the same with every company?
  Only the big utilities?
  approved vendors
  Heard some shin-denryoku don't pass it on
  I use a tiny regional provider and fear it isn't enrolled
  Which energy firms joined the relief programme
  Kansai Electric on board?
  Are utilities obliged to participate?
  cust asks if Rakuten Denki is registered for the aid
  Where can I search the accepted suppliers?
  東京電力は対象？
  東京ガスも補助ある？
  新電力でももらえる？
  対象の電力会社は？
  対象のガス会社
  どこの会社が対象
  関西電力 補助金
  九州電力もやってる？
  中電は対象ですか
  参加してない会社は？
  北ガスは？
  ハルエネ 値引き 対象
  J:COM電力も？
  他社でもやってる？
  おたくも参加してる？
  事業者一覧はどこ
  当社は本事業の採択事業者として値引きを実施いたします
  令和7年度 採択された小売電気事業者・ガス小売事業者の公表
  本事業への参加申請を行っていない小売事業者はありますか
  2026年夏の支援に参加する事業者は何社ですか
  旧一般電気事業者以外と契約している場合も値引きされますか
  公営ガス事業者も本事業の実施主体に含まれますか
  媒介・代理業者経由の契約では、どの社名で一覧を検索すればよいですか
  電力・ガス900社超が値引きに参加　経産省が名簿公開
  補助金の対象になる新電力、ならない新電力
  静岡ガス、政府の負担軽減支援への参加を発表
  沖縄電力も国の支援を適用　特例認可を申請
  小売事業者の登録番号から参加の有無を確認できますか
  採択を取り消された事業者の需要家への値引きについて
  東京電力と関西電力で国の補助額に差はあるのか
  電気とガスで契約先が異なる場合、双方が参加している必要がありますか
  ガソリンスタンドで勧められた電気にしてるんだけど、あそこも国の値引きやってるのかな
  比較サイトで見つけた無名のとこと契約中。補助に乗っかってる会社か知りたい
  太陽光の業者がやってる電力会社なんですが、支援の参加企業に入ってますか
  ハウスメーカー系の電気を新築のときから使ってて、その会社が対応してるのか謎
  友達の会社は値引きしてるらしいけど、やるやらないって会社の自由なの？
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
  大手じゃないと損するよって父が言うんだけど、補助に関してはどこも一緒でしょ
  リストに親会社の名前しかないんだけど、うちの契約先も含まれるってこと？
  会社によって引いてくれる額がいくらか違ったりするもん？
  レモンガスの都市ガスにしてるけど、あそこは採択されてんの
  仙台市ガス局みたいな役所のガスも実施事業者なんですかね
  which companies?
  Osaka Gas too?
  Is Looop included?
  participating gas suppliers
  Does Kyushu Electric apply the discount?
  Is your company part of the programme?
  I buy power from my mobile carrier, are they on the list?
  How can I tell whether a retailer was approved?
  Do discount power startups get the government money as well?
  Hundreds of retailers sign up for 2026 bill relief
  My provider isn't named on the METI list, does that mean no discount?
  Would Chubu Electric and Toho Gas both give it?
  Are some suppliers more generous with the subsidy than others?
  Are municipal gas bureaus in on it?
