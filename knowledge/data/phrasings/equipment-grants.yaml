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
