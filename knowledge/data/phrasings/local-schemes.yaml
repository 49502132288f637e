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
