format: 1
questions: |
  自治体の補助
  県独自の支援ある？
  市の上乗せ
  都の光熱費助成
  国と県 併用
  沖縄 独自 値引き
  市町村の電気代支援
  地域限定の補助
  区でもやってる？
  地方創生臨時交付金 電気代
  道の支援策
  町の光熱費補助
  ご当地の上乗せ制度
  府と国の二重取り
  じちたいのほじょもある？
  けんのうわのせ
  お住まいの自治体による独自支援との併用は可能ですか
  都道府県が実施する電気料金支援について教えてください
  沖縄県の追加値引きは現在も行われていますか
  市のエネルギー価格高騰対策支援金と重複して受けられますか
  重点支援地方交付金を活用した光熱費対策とは
  県の補助を受けると国の値引きは減額されますか
  中小企業向けに市が行う電気・ガス代助成の有無
  自治体独自の光熱費支援には申請が必要ですか
  福祉施設を対象とした県の光熱費高騰支援
  地方公共団体の支援制度を探す方法
  国の支援と市区町村の制度の違い
  県、電気代を独自に上乗せ補助へ
  住む街で差がつく光熱費サポート
  市が商店の電気代を一部助成　補正予算案
  国＋自治体でダブルでお得、ガス代支援
  都道府県別・エネルギー代助成まとめ
  村が全世帯の電気料金を独自に軽減
  隣の市には電気代の助成があるのにうちの市にはなさそう
  県の支援金をもらったら国の割引が止まらないか心配
  広報に載っていた町の電気代補助が国のと別なのか分からない
  地元で光熱費を助けてくれる制度を探しています
  離島なので役場の電気代支援がないか気になっています
  沖縄は県の分も引かれるって聞いたけど
  東京都が別に電気代を補助するらしいですね
  市役所でもガス代の助成をしてるって本当？
  知事が電気代の追加支援を表明したそうですが
  大阪府は何か足してくれへんの
  県からも電気代ば出してくれると？
  道でも電気代の補助やってるんだべか
  うちなーは県の値引きもあるわけ？
  客：市の助成と併給可か
  県単独事業 電気代 有無 照会
  沖縄 国＋県 合算単価
  自治体上乗せ分 案内要否
  横浜市に独自の光熱費支援はありますか
  愛知県の事業者向け電気代補助
  激変緩和とは別枠の地方の制度
  雪国の自治体の冬の電気代助成
  農家向けに県が出す電気料金の補填
  政令市で都市ガス代を独自に下げてる所は？
  local government energy aid
  Does my prefecture add anything?
  Okinawa top-up
  Can I combine city help with the national discount?
  municipal utility bill support
  Does Tokyo have its own power bill scheme?
  Any ward-level assistance for gas bills?
  Heard my town subsidises electricity separately
  Prefectures roll out their own energy relief
  Will a regional grant cancel the state discount?
  city hall help with electricity costs for shops
  Is there extra support where I live in Hokkaido?
  cust asks about prefectural add-on
  council-run energy schemes
  県の補助はある？
  市からも出る？
  東京都の電気代補助
  自治体の支援と併用できる？
  区の光熱費助成
  地元の補助金 電気代
  県の支援 いくら
  市の電気代補助 申請
  都の支援はいつまで
  埼玉県 ガス代 補助
  札幌市は独自にある？
  自治体ごとに違う？
  町独自の支援
  沖縄県の上乗せ
  本事業と地方自治体の電気料金支援は重複して適用されますか
  当社請求における県の上乗せ値引きの取り扱いについて
  令和8年度 市内事業者向けエネルギー価格高騰対策補助金の募集
  県、高圧契約の中小に最大50万円　国の支援に上積み
  市、全世帯の電気・ガス代を3,000円独自支援
  2026年 自治体の光熱費補助一覧　お住まいの地域は
  医療機関・保育所への電気代支援、府が独自に延長
  町内会の防犯灯電気料に対する市の補助について
  県の支援金の算定では国の値引き額を差し引く必要がありますか
  商工会を通じた町の電力・ガス高騰対策助成
  国の補助の空白期間を県費で穴埋め
  電源立地地域の住民に対する町の電気料金割引
  公衆浴場のガス代、都が独自助成
  土地改良区の揚水ポンプ電気料を県が支援
  回覧板に市が電気代を助けるって書いてあったんだけど、国のとは別口？
  福岡に住んでるんですけど、県とか市で光熱費の足しになるものってないですか
  姉の住んでる区は夏の電気代を出してくれたらしくて、うちの区にもないのかなと
  町工場やってます。国のだけじゃ足りんので県の電気代の制度も使いたい
  しやくしょのでんきだいのほじょってあるの
  とどうふけんのしえんもいっしょにうけられる？
  自冶体の電気代補助ってありますか
  京都市はなんぞ上乗せしてくれはらへんの
  村でも電気代いくらか見でけるって話、ほんとだが
  名古屋市は自前でガス代の補助やっとるかね
  市長が選挙で光熱費を下げるって言ってたやつ、国の値引きに足されるの？
  役場から電気代支援のお知らせが来たけど、両方もらって怒られない？
  財政に余裕のある市だと国の分にプラスがあるって聞いてうらやましい
  兵庫で店をしています。地域の支援でガス代に使えるものを教えてほしい
  高齢の親の住む町に、冷房の電気代を助成する仕組みがあるか調べたいんです
  local subsidies?
  prefecture energy grant
  Does Osaka city offer its own help with bills?
  Can we claim both the prefectural and national support?
  My ward newsletter mentions an electricity allowance, is that separate?
  How do I apply for my town's power bill aid?
  How much extra does Okinawa take off?
  Kanagawa adds energy cost support for small firms in 2026
  Which municipalities top up the government discount?
  I live in rural Nagano, does the village chip in for electricity?
  Regional programmes on top of the central one
  Is the metropolitan government doing anything about utility costs?
  うちの県でも何かやってる？
  市でも補助してくれないの
  区の支援はありますか
  都独自の電気代補助は
  県の補助と国の補助は両方もらえる？
  横浜市に光熱費の助成はある？
  町で独自の支援をする予定は
  自治体の支援はいつから
  市から上乗せはないのか
  雪国向けの上乗せはありますか
  沖縄だけ多いって本当？
  県のLPガス支援について
  市役所で電気代の助成を受けられますか
  住んでいる市の支援を知りたい
  大阪府民が使える光熱費の補助って、国以外にもあります？
  隣の町は電気代の助成があるらしいのに、うちの町は何もないんかな
  自治体独自の光熱費支援はありますか。
  都道府県別　電気代・ガス代の助成制度まとめ【2026年版】
  市から事業者向けのエネルギー価格高騰対策の案内が届きました。国の値引きをすでに受けていますが、併用しても問題ないでしょうか。
  東京都は国のとは別に電気代の上乗せ補助やってないの？
  県の補助と国の補助 二重取り 可否
  Does my city or prefecture offer its own help with energy bills on top of this?
  市の電気代助成と国の値引きは両方受けられる？
  東京都が独自にやっている光熱費の支援はありますか
  自治体の上乗せ補助、住む場所でこんなに違う
  Does my ward or prefecture offer extra help with energy bills?
  県の中小企業向けエネルギー高騰支援金 国と併用可否
  うちの町でもなんかガス代の手助けしよらんとかね
  自治体独自の光熱費支援 ある？
  県の上乗せ補助 有無
  「市のほうでも別にまけてくれるんとちゃうの」
  「大阪府は府でなんかやってくれてへんのかいな」
  市の広報で電気代の助成を見たお客様。国の値引きと併用できる？
  東京都だけの電気ガス補助はありますか
  沖縄県が独自に足していた値引きについて
  「よその町は光熱費の助成があるのに、うちの町はないんか」とご不満
  区役所でも電気代の支援をしているのかと聞かれました
  国とは別に県からも補助が出るのかとのこと
  町の助成を受けたら国の分と両方もらえるのかとお尋ねです
  住んでいる市にガス代の補助制度があるか知りたいそうです
  村独自の暖房費支援について教えてと言われました
  Does the city offer its own energy help on top of the national one?
  any prefecture-level top-up for power bills
  県の支援は申請が必要ですか
  市の独自の補助に申請はいるの
  府の支援金は手続きがいりますか
