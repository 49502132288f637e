format: 1
question:
  ja: 自治体の支援との併用はどうなりますか
  en: How does it combine with local help?
say:
  ja: 自治体の支援を受けていることは、国の値引きの対象外の条件に挙げられていません。自治体側の併用の条件は、その自治体にご確認ください。
  en: Receiving local help is not among the exclusions from the national discount. Please ask the local government about its own terms.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
  - publisher: 沖縄県
    title: 電気料金支援の案内
    url: https://www.pref.okinawa.jp/shigoto/keizai/1009879/1010143/1010146.html
phrasings: |
  国と県 併用
  府と国の二重取り
  お住まいの自治体による独自支援との併用は可能ですか
  市のエネルギー価格高騰対策支援金と重複して受けられますか
  県の補助を受けると国の値引きは減額されますか
  国＋自治体でダブルでお得、ガス代支援
  県の支援金をもらったら国の割引が止まらないか心配
  客：市の助成と併給可か
  Can I combine city help with the national discount?
  Will a regional grant cancel the state discount?
  自治体の支援と併用できる？
  本事業と地方自治体の電気料金支援は重複して適用されますか
  町工場やってます。国のだけじゃ足りんので県の電気代の制度も使いたい
  とどうふけんのしえんもいっしょにうけられる？
  役場から電気代支援のお知らせが来たけど、両方もらって怒られない？
  Can we claim both the prefectural and national support?
  県の補助と国の補助は両方もらえる？
  市から事業者向けのエネルギー価格高騰対策の案内が届きました。国の値引きをすでに受けていますが、併用しても問題ないでしょうか。
  県の補助と国の補助 二重取り 可否
  市の電気代助成と国の値引きは両方受けられる？
  県の中小企業向けエネルギー高騰支援金 国と併用可否
  市の広報で電気代の助成を見たお客様。国の値引きと併用できる？
  町の助成を受けたら国の分と両方もらえるのかとお尋ねです
  年金暮らしで、回覧板に市の光熱費助成のことが載っていました。国の補助と両方受けても構わないのですか。
  クリーニング店です。配達のガソリンも痛いんですが、県が独自にやってる光熱費の支援は国の値引きと両方受けられますか
  県の広報に、エネルギー価格高騰の支援という記事が載っていました。うちは小さなクリーニング店です。国の値引きをもう受けていても、県のほうと両方受けられるのでしょうか。
  町の電気代支援と国の値引き、両方もらっていいの
  県の支援金の算定では国の値引き額を差し引く必要がありますか
  自治体補助 国 重複 可否
  市の助成をもらっても国の値引きは受けられますか
  県の支援金を申し込もうと思うんです。国のほうで引いてもらってると重なって駄目になりますか
  市のんと国のん両方いけるん
  区の補助との併用について聞かれています
  Q. 自治体の支援金と併用できますか
  町の補助を受けたら国の分は減りますか
  都の助成と国の支援を同時に使える？
  県のLPガス支援と国の電気の値引きは両方受けられますか
  しの ほじょと いっしょに つかえる？
  Can I take the city grant as well as this discount?
  Does local aid reduce the national subsidy?
  市から光熱費の助成を受けました。国の値引きも受けられますか。
  県と国の支援は併用できるかとのことです。
  町のんと国のん、両方もろてええの？
  自治体の補助を使うと国のは外れると聞きました。本当？
  店で県の支援金を申請中です。二重取りにならないか心配
  母が村の暖房費助成をもらっています。1月からの割引と重なっても平気？
  都の制度と国の制度、どちらかを選ぶんですか。子どもがいて両方欲しいです。
  先月区から5千円の電気代補助が出ました。その分国の値引きは減る？
  ニュースの国の支援を受けたら、市のほうは申し込めなくなりますか。
  自治体と国の併用
  県の補助と重複可？
  市の助成と両方受けられる？
  国と地方のダブル受給
  都の支援と一緒に使えるか
  町の制度との併給
  自治体分をもらうと国は対象外？
  Can I combine local and national aid?
  My city already helps with my bill. Do I lose the national one?
  都道府県の支援と併せて受けられますか。
  市の助成をもらったら国の分は減らされる？
  Can local and national energy support be combined?
  If I take the prefecture's help, do I lose the state discount?
  Am I allowed both the ward's utility grant and this subsidy?
  Does a municipal rebate cancel out the government one?
  We already get town support for our bills. Can we have this as well?
  Do the two stack, city scheme and national scheme?
  Can I get my city's aid on top of the national one?
  府の支援金と国の値引きは両方OK？
  市から物価高対策の商品券をもらったんですが、こういう自治体の支援とか給付金を受け取った世帯は、国の電気ガスの値引きのほうは受けられなくなるんでしょうか。
  社会福祉法人の事務長さんから。特養とデイサービスをやっていて、市から物価高騰の支援金ももらっているが、国のガス値引きと二重になっても問題ないかと
  本市でも重点支援地方交付金を使って独自に光熱費の助成を検討しております。市の助成を受けた世帯が国の値引きも重ねて受けることに支障はないでしょうか。
  大阪市がお米クーポンとか独自の支援をやっていますが、ああいう市の支援をもらっていると国の電気ガスのほうは受けられなくなりますか
