format: 1
questions: |
  太陽光 補助金
  蓄電池の助成
  エコキュート補助
  内窓リフォーム 補助
  EV補助金
  売電単価
  卒FIT
  V2H 助成金
  エネファーム 価格
  ZEH支援
  給湯器の補助金はいつまで？
  窓リノベの受付はいつからですか
  固定価格での買取はいつまで続く
  エアコン買い替えの補助はいくら？
  電気自動車を買うと国からいくら出る
  家庭用蓄電池は1kWhあたりいくら助成される？
  太陽光パネルの設置費用はいくら
  余った電気は1kWhいくらで売れますか
  エコキュート補助金の申請方法
  断熱改修の助成は誰が申請するの
  ソーラー設置の補助申請に必要な書類
  CEV補助金の申請期限
  エコジョーズは補助の対象ですか
  補助対象になるエアコンの型番
  中古のEVも補助金の対象？
  賃貸オーナーも給湯器交換の支援対象ですか
  玄関ドアの交換は助成対象になる？
  売電収入の確認方法
  窓の補助金の審査状況を確認したい
  給湯省エネ事業の問い合わせ先
  蓄電池の助成金はどこに相談すればいい
  先進的窓リノベ事業とは
  FIT制度とは
  子育てグリーン住宅支援事業とは何ですか
  PPAモデルとは
  引っ越したら太陽光の補助金は返還？
  転居を機に冷蔵庫を買うと補助は出ますか
  余剰電力の買取をお申し込みいただくには
  買取期間満了後のお手続きについて
  購入電力料金の振込日を教えてください
  ガス機器のリースは取り扱っていますか
  ビルトインコンロの購入を検討しています
  ハイブリッド給湯機の導入支援について
  電気温水器の撤去に加算はありますか
  充電設備の設置に使える補助制度
  工場の高効率空調への更新補助金
  省エネ家電購入キャンペーンの還元額
  住宅省エネキャンペーンの登録事業者ですか
  太陽光発電は何年で元が取れる？
  蓄電池メーカー比較と選び方
  東京都の太陽光助成をわかりやすく解説
  二重サッシで使える補助金まとめ
  国と市の蓄電池補助は併用できる？
  初期費用0円ソーラーの落とし穴
  ガス衣類乾燥機の本体価格と設置費
  給湯器を交換した後で補助金を知りました
  リフォームの補助金がまだ振り込まれない
  予算上限でEV補助に間に合わないかも
  屋根にパネルを載せるか迷っています
  売電の入金が去年より減ってしまった
  高齢の親にエアコンを買いたいが助成はないものか
  エコキュートに替えると10万円もらえるって本当？
  LED照明への交換に補助が出ると聞いた
  軽EVは補助金で50万安くなるらしい
  新築は太陽光が義務になるってほんと？
  給湯器買い替えたらなんぼか出るん？
  ソーラーつけたら補助金もらえると？
  窓ば二重にしたら助成あるんだべか
  蓄電池って買うたほうがええんかのう
  エネファーム補助 残予算確認
  客 IH購入希望 見積依頼
  太陽光 交付決定前の着工 可否
  給湯器補助 工事前写真 要否
  床暖房を後付けする費用
  プラグインハイブリッド車の購入支援
  ペレットストーブの導入に補助はある？
  ポータブル電源を買うと助成されますか
  HEMS機器の補助額
  業務用冷凍庫の入れ替えに使える支援
  出力制御で売電できない分は補償される？
  太陽熱温水器に補助金は出ますか
  外壁や天井の断熱材に補助はつく？
  solar panel grants
  Is there a subsidy for home batteries?
  How much is the EV purchase incentive?
  How do I apply for the heat pump rebate?
  deadline for the window insulation grant
  Which air conditioners qualify for a rebate?
  What is the feed-in tariff this year?
  selling surplus solar power to the grid
  Can I buy a gas stove from you?
  help with the cost of a new water heater
  Who do I ask about EV charger grants?
  I heard Tokyo pays for rooftop solar
  Is a Tesla eligible for the subsidy?
  my FIT term ends soon, who will buy my power
  double glazing support for landlords
  price of an Ene-Farm fuel cell
  Any government money for replacing an old fridge?
  Should I lease or buy solar panels?
  断熱ドア 助成
  電動バイク 補助
  ソーラーカーポート
  遮熱塗装 補助金
  FIP 移行
  パワコン 買替費用
  高断熱浴槽 補助額
  燃料電池車 購入支援
  東京ゼロエミポイント
  おひさまエコキュート 値段
  補助金の交付後に設備を処分する場合の財産処分承認について
  給湯機をリースで導入した場合も補助対象となりますか
  施主支給の機器は交付申請できますか
  設置工事の完了実績報告書はいつまでに提出しますか
  マンション管理組合による充電器設置の助成申請
  蓄熱暖房機の撤去費用への加算措置
  発電設備の事業計画認定の名義変更について
  ガス展でのファンヒーター特別価格のご案内
  温水式床暖房の新設は省エネリフォーム補助の対象ですか
  ガスヒートポンプ空調の導入に使える国の補助
  災害用LPガスバルクと非常用発電機の導入補助金
  中小企業の省エネ設備投資補助金の公募期間
  発電側課金は住宅の売電にもかかりますか
  浴室暖房乾燥機の取り付け費込みの販売価格
  窓の補助金、予算消化率9割に　年内にも受付終了
  給湯器が来春値上がり　買い替えは補助のあるうちに
  ペロブスカイト太陽電池に導入支援、経産省方針
  EV補助金の車種別一覧、輸入車は減額
  GX志向型住宅で160万円、対象となる性能は
  太陽光パネルの廃棄費用、積み立て義務化へ
  ベランダ発電キットを買って1年使ってみた
  蓄電池の訪問販売、相場より高い見積もりに注意
  売電収入が20万円を超えたら確定申告は必要か
  営農型ソーラーの支援金と農地転用
  太陽光パネルの共同購入、県が参加者を募集
  寒冷地エアコンへの買い替えに市が助成
  築30年で窓の結露がひどく、ペアガラスに替える費用を助けてもらえないか調べています
  工務店が補助金の申請を代行すると言うのですが、手数料5万円は高いですか
  15年使った冷蔵庫を省エネ型にしたら、レシートで市から還付があると聞きました
  去年エコキュートで補助を受けたけど、今年は内窓でもう一度使えるのかな
  中古で買った家にパネルが載っていて、売電の権利を引き継ぎたい
  補助金をもらって買ったリーフを3年で手放すと返納になりますか
  プロパン用の給湯器を高効率タイプに買い替えたら助成はいくら
  ネット通販で買ったエアコンは買い替え助成の対象外と言われた
  電気料金が高いので蓄電池を買いたいが、本体はいくらするの
  町内会の防犯灯をLEDに替える工事に補助を使いたい
  店の厨房のフライヤーを新しくするのに使える設備補助を探してます
  屋根貸しで太陽光を無料設置という話に乗っていいものか
  断熱リフォーム減税の証明書は施工業者が出してくれる？
  乾太くんを付けたいのですが購入キャンペーンは終了しましたか
  薪ストーブの煙突工事も補助の対象経費に入る？
  全館空調と熱交換換気の設置助成
  ハイブリッド給湯器とエコジョーズ、補助を引いた購入額で比べたい
  内窓つけたいねんけど、工事代なんぼ戻ってくんの
  屋根のパネルで作った電気、今なんぼで買うてくれるんじゃ
  電気自動車ば買うたら補助はどんくらい出るとね
  ボイラー新しぐすっと町がら助成出るんだが？
  クーラー買い替えたら補助あるって聞いたさー
  蓄電池の見積もり、でら高いんだけど補助きくの？
  給湯器補助 共同事業実施規約 署名漏れ
  客 コンロ買替 下取り有無
  系統連系 申請 売電開始日の照会
  窓リノベ 性能証明書 再発行
  たいようこうをやねにつけたい
  えこきゅーとのかいかえほじょ
  電動アシスト自転車の購入補助はまだある？
  induction hob purchase rebate
  V2H installation cost
  Does the renovation grant cover underfloor heating?
  Our installer says the battery grant budget has run out
  Japan trims EV incentives for imported models
  Can a condo association get funding for rooftop panels?
  We bought a draughty old farmhouse and want help paying for insulation
  Do I file a tax return on my solar export income?
  Must I repay the grant if I sell my electric car early?
  Is a leased EcoCute eligible?
  LED retrofit funding for small factories
  What photos go with the inner-window grant application?
  How big is the subsidy for building a net-zero house?
  Quote for a new tankless heater seems high, any trade-in offer?
