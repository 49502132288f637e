format: 1
question:
  ja: 自治体にはどんな独自の支援がありますか
  en: What help do local governments give?
say:
  ja: 国の値引きとは別に、独自の支援を行う自治体もあります。内容や時期、申請の要否と方法は地域ごとに違い、こちらでは把握しておりませんので、都道府県か市区町村にご確認ください。
  en: Some local governments run their own help, apart from the national discount. What it is, when, and whether and how to apply vary by area and we do not hold them, so please ask your prefecture or municipality.
more:
  ja: 国の交付金を使った、LPガスや特別高圧の中小企業向けの支援が主な例です。
  en: The usual examples are help for LP gas users and smaller extra-high-voltage firms, from a national grant.
replaces:
  - local-schemes.apply
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  当社請求における県の上乗せ値引きの取り扱いについて
  電源立地地域の住民に対する町の電気料金割引
  市長が選挙で光熱費を下げるって言ってたやつ、国の値引きに足されるの？
  自治体の補助
  県独自の支援ある？
  市の上乗せ
  都の光熱費助成
  市町村の電気代支援
  地域限定の補助
  区でもやってる？
  地方創生臨時交付金 電気代
  道の支援策
  町の光熱費補助
  ご当地の上乗せ制度
  じちたいのほじょもある？
  けんのうわのせ
  都道府県が実施する電気料金支援について教えてください
  重点支援地方交付金を活用した光熱費対策とは
  中小企業向けに市が行う電気・ガス代助成の有無
  福祉施設を対象とした県の光熱費高騰支援
  地方公共団体の支援制度を探す方法
  県、電気代を独自に上乗せ補助へ
  住む街で差がつく光熱費サポート
  市が商店の電気代を一部助成　補正予算案
  都道府県別・エネルギー代助成まとめ
  村が全世帯の電気料金を独自に軽減
  隣の市には電気代の助成があるのにうちの市にはなさそう
  地元で光熱費を助けてくれる制度を探しています
  離島なので役場の電気代支援がないか気になっています
  東京都が別に電気代を補助するらしいですね
  市役所でもガス代の助成をしてるって本当？
  知事が電気代の追加支援を表明したそうですが
  大阪府は何か足してくれへんの
  県からも電気代ば出してくれると？
  道でも電気代の補助やってるんだべか
  県単独事業 電気代 有無 照会
  自治体上乗せ分 案内要否
  横浜市に独自の光熱費支援はありますか
  愛知県の事業者向け電気代補助
  激変緩和とは別枠の地方の制度
  雪国の自治体の冬の電気代助成
  農家向けに県が出す電気料金の補填
  政令市で都市ガス代を独自に下げてる所は？
  local government energy aid
  Does my prefecture add anything?
  municipal utility bill support
  Does Tokyo have its own power bill scheme?
  Any ward-level assistance for gas bills?
  Heard my town subsidises electricity separately
  Prefectures roll out their own energy relief
  city hall help with electricity costs for shops
  Is there extra support where I live in Hokkaido?
  cust asks about prefectural add-on
  council-run energy schemes
  県の補助はある？
  市からも出る？
  東京都の電気代補助
  区の光熱費助成
  地元の補助金 電気代
  県の支援 いくら
  都の支援はいつまで
  埼玉県 ガス代 補助
  札幌市は独自にある？
  自治体ごとに違う？
  町独自の支援
  令和8年度 市内事業者向けエネルギー価格高騰対策補助金の募集
  県、高圧契約の中小に最大50万円　国の支援に上積み
  市、全世帯の電気・ガス代を3,000円独自支援
  2026年 自治体の光熱費補助一覧　お住まいの地域は
  医療機関・保育所への電気代支援、府が独自に延長
  町内会の防犯灯電気料に対する市の補助について
  商工会を通じた町の電力・ガス高騰対策助成
  国の補助の空白期間を県費で穴埋め
  公衆浴場のガス代、都が独自助成
  土地改良区の揚水ポンプ電気料を県が支援
  福岡に住んでるんですけど、県とか市で光熱費の足しになるものってないですか
  姉の住んでる区は夏の電気代を出してくれたらしくて、うちの区にもないのかなと
  しやくしょのでんきだいのほじょってあるの
  自冶体の電気代補助ってありますか
  京都市はなんぞ上乗せしてくれはらへんの
  村でも電気代いくらか見でけるって話、ほんとだが
  名古屋市は自前でガス代の補助やっとるかね
  財政に余裕のある市だと国の分にプラスがあるって聞いてうらやましい
  兵庫で店をしています。地域の支援でガス代に使えるものを教えてほしい
  高齢の親の住む町に、冷房の電気代を助成する仕組みがあるか調べたいんです
  local subsidies?
  prefecture energy grant
  Does Osaka city offer its own help with bills?
  Kanagawa adds energy cost support for small firms in 2026
  Which municipalities top up the government discount?
  I live in rural Nagano, does the village chip in for electricity?
  Regional programmes on top of the central one
  Is the metropolitan government doing anything about utility costs?
  うちの県でも何かやってる？
  市でも補助してくれないの
  区の支援はありますか
  都独自の電気代補助は
  横浜市に光熱費の助成はある？
  町で独自の支援をする予定は
  自治体の支援はいつから
  市から上乗せはないのか
  雪国向けの上乗せはありますか
  市役所で電気代の助成を受けられますか
  住んでいる市の支援を知りたい
  大阪府民が使える光熱費の補助って、国以外にもあります？
  隣の町は電気代の助成があるらしいのに、うちの町は何もないんかな
  自治体独自の光熱費支援はありますか。
  都道府県別　電気代・ガス代の助成制度まとめ【2026年版】
  東京都は国のとは別に電気代の上乗せ補助やってないの？
  Does my city or prefecture offer its own help with energy bills on top of this?
  東京都が独自にやっている光熱費の支援はありますか
  自治体の上乗せ補助、住む場所でこんなに違う
  Does my ward or prefecture offer extra help with energy bills?
  うちの町でもなんかガス代の手助けしよらんとかね
  自治体独自の光熱費支援 ある？
  県の上乗せ補助 有無
  「市のほうでも別にまけてくれるんとちゃうの」
  「大阪府は府でなんかやってくれてへんのかいな」
  東京都だけの電気ガス補助はありますか
  「よその町は光熱費の助成があるのに、うちの町はないんか」とご不満
  区役所でも電気代の支援をしているのかと聞かれました
  国とは別に県からも補助が出るのかとのこと
  住んでいる市にガス代の補助制度があるか知りたいそうです
  村独自の暖房費支援について教えてと言われました
  Does the city offer its own energy help on top of the national one?
  any prefecture-level top-up for power bills
  姉の住む町では、町が電気代を上乗せで助成しているそうです。父の法事で会ったときに聞きました。うちの市にもあるかどうやって調べればいいですか？
  定年を機に東京から長野へ移住しました。国の値引きとは別に、県や市が独自にやっている電気代の支援もあるのでしょうか。
  We moved from Osaka to a small town in Tottori after my father-in-law died. Do towns or prefectures offer their own help with power bills on top of the national one?
  EVで道の駅めぐりしよったら、隣の県は県が電気代ば補助しよるて聞いたとよ。住んどる自治体で違うと？
  クリーニング店で、乾燥機を入れ替えたばかりで資金繰りが厳しいです。都道府県が中小事業者向けに出している電気ガス代の支援ってありますか。
  もしもし、隣町の妹がね、エアコンの助成とは別に、町から電気代の支援があったって言うの。そういうのは自治体ごとに違うんですか
  おこめ券配ってる市もあるじゃないですか。あんな感じで市が自前でガス代を補助してるとこもあるんですか
  うちの市は水道の基本料金を免除してくれてるんですが、電気代やガス代にも、国のとは別に市や県の上乗せってあるんでしょうか
  移住して開栓したばっかりだども、この村でも国のほかに電気代の助けっこやってるべか
  給付金の手続きで区役所行ったら、区独自の電気ガス代支援のポスターがあった気がして。ああいう地域のやつはどう探せばいい？
  Uターンで青森の町に戻りました。冬の光熱費が想像以上で、国の分だけでは焼け石に水です。役場とか県とかで、電気やガスの代金を別に助けてくれる制度はねえもんだべか。
  隣の市に住む妹が、国のとは別に市からも光熱費の助けがあったと自慢してきました。川を一本挟んだだけなのに不公平です。自治体が独自にやっている電気ガスの支援ってあるものなんですか。どう探せばいいですか。
  家を買うのに隣り合う二つの市で迷っています。子育て支援は比べたのですが、妻が光熱費を独自に助けてくれる市もあるらしいと言い出しました。国の値引き以外に、市や県がやっているものもあるんですか。
  東京都は電気代に上乗せで何かやってるってほんと？区でもいいけど
  自治体独自のガス代補助ってどこで調べられる
  東京都だけ光熱費の上乗せがあるって妹が言うんですけど、うちの県はないんでしょうか
  国のとは別に市でも電気代の補助やってたりする？
  自治体 独自支援 有無
  住んでいる市にも電気代の補助はありますか
  国の分だけでは足りなくて。県や町のほうで何か助けてくれるものはないんでしょうか
  市からはなんも出えへんの
  地元の光熱費支援を知りたいとのこと
  Q. 都道府県や市区町村による支援はありますか
  神戸市は光熱費の助成をしていますか
  福祉灯油みたいに電気やガスを助けてくれる町の制度は
  千葉県の独自の電気代支援
  しの ほじょは ありますか
  What energy help does my city offer?
  Any local schemes in Saitama?
  自治体独自の光熱費支援には申請が必要ですか
  市の電気代補助 申請
  How do I apply for my town's power bill aid?
  県の支援は申請が必要ですか
  市の独自の補助に申請はいるの
  府の支援金は手続きがいりますか
  自治体支援 申請方法
  県の電気代補助はどこで申し込みますか
  市の光熱費助成の手続きを教えてください
  町から電気代の支援の案内が来たんですが、あれは自分で申し込まないといけないんでしょうか
  市のやつはどこに出したらええん
  県の支援金の申請先を知りたいとのこと
  Q. 自治体の支援を受けるための手続きは
  区の助成の締め切りはいつですか
  市の補助の申請に必要な書類は
  しの ほじょの もうしこみ
  都の光熱費支援は自動ですか、申請ですか
  県の高騰対策支援金はオンラインで申請できますか
  国のは手続き不要と聞きましたが、市のほうも何もしなくていいの
  役場の電気代助成の申請書はどこでもらえる
  自治体の補助はそちらで代わりに申請してくれますか
  府の事業者向け支援 申込み 窓口
  市の助成の受付期間を過ぎたかもしれません。まだ申請できますか
  村の暖房費補助はどうやってもらうの
  県の補助金の申請のやり方が分からなくて困っています
  市役所の何課で光熱費の助成を申し込めますか
  地元の支援金は申し込み制？
  商工会で県の電気代補助を勧められました。どう手続きすれば
  自治体独自の分は届け出が要りますか
  区の電気代支援 応募方法
  町の助成は郵送でも申請できる？
  県のは申請せなもらわれへんのか
  How do I apply for the prefecture's energy grant?
  Does the city's aid need an application?
  Where do I send the form for my ward's utility allowance?
  deadline for the local subsidy application
