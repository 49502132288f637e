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
