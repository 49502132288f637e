format: 1
questions: |
  プロパンは？
  LPガス 対象
  LPG 補助
  簡易ガスはどうなる
  ボンベのガスも？
  なぜ都市ガスだけ
  コミュニティーガス 値引き
  集中プロパン
  液化石油ガスへの支援
  LPは対象外？
  プロパン 救済策
  バルク貯槽のガスは
  ぷろぱんもやすくなる？
  えるぴーがすのほじょ
  プロバンガス 補助金
  LPガスは本事業の値引き対象に含まれますか
  プロパンガスが支援の対象外とされている理由
  旧簡易ガス事業の団地は割引を受けられますか
  LPガス利用世帯向けの負担軽減策はありますか
  業務用LPガスを使う飲食店への支援について
  質量販売のプロパンも補助されるのでしょうか
  LPガス販売店を通じた値引きの有無
  プロパン世帯は蚊帳の外　地方から不満
  LPガスが国の補助から漏れたワケ
  都市ガスは値引き、LPは？支援の格差
  LPガス支援は交付金頼み
  プロパン住まいが使える補助まとめ
  アパートがプロパンで何の恩恵もなく悲しいです
  田舎で都市ガスが来ておらずボンベなので不公平に感じます
  家の裏にガスのタンクがあるタイプは対象なのか分からない
  ただでさえ高いLPなのに補助なしはつらい
  ガス屋さんが容器を交換に来る家ですが値引きはありますか
  プロパンは県から補助が出るって聞いたけど
  LPも今回から入るらしいって本当？
  団地の集中供給LPは都市ガス扱いだと聞きました
  激変緩和はプロパンには効かないんだってね
  プロパンはあかんの？
  うちLPやけん補助なかと？
  プロパンだば何も出ねのが
  なんでボンベの家はほったらかしなんじゃ
  客：LP利用 対象外の理由説明希望
  プロパン客への案内 代替支援の有無
  簡ガス 国支援 適用可否
  LP 冬の支援も除外のまま？
  酷暑乗り切りでLPガスは値引きされた？
  LPガス協会がやってる値引き事業って？
  ＬＰガス料金高騰対策はある？
  プロパン代も国が見てくれるの
  Is propane covered?
  LPG subsidy
  Why only city gas and not LP?
  bottled gas
  My flat uses gas cylinders, any help for me?
  Does community gas (kan-i gas) count?
  Propane households left out of relief
  Heard prefectures help LP gas users instead
  No toshi gas here, just a tank outside
  liquefied petroleum gas aid
  cust on LP, anything available?
  It feels unfair that propane gets nothing
  プロパンガスは対象ですか
  LPガスの補助金は？
  プロパン 補助 いくら
  LPガス 支援 いつまで
  LPも安くなる？
  プロパンはなぜ対象外
  LPガス補助 申請
  ガスボンベの家は？
  うちプロパンなんだけど
  都市ガス以外のガスは
  エルピーガス 値引き
  団地ガスは対象？
  本事業は都市ガスのみが対象で、LPガスは含まれないのですか
  当社のプロパンガスをご利用のお客さまへの国の値引きについて
  2026年冬の支援、LPガス2,200万世帯はまた対象外
  LPガス料金、1契約あたり1,500円を値引き　県が販売店に補助
  令和7年度LPガス料金負担軽減事業のご案内
  特定ガス発生設備から導管で供給される住宅は対象となりますか
  販売事業者が多く一律支援は困難　LPガス除外の事情
  LPガスの配送合理化補助は消費者の料金に還元されますか
  重点支援地方交付金によるLPガス使用者への支援状況
  工業用プロパン・ブタンの購入費は補助されますか
  オール電化でも都市ガスでもない、プロパン家庭の支援は
  同一の会社から供給を受けるLPガスに値引きがないのはなぜですか
  新築の建売を買ったらプロパンだったんだけど、ガスの補助は関係ない話？
  外に灰色のボンベが2本立ってるうちは、ニュースの値引きと無縁ですか
  都市ガスの友達は安くなったのにLPのうちは何もなし、同じ税金払ってるのに
  農協からプロパン入れてもらってるんですが国の支援は来ますかね
  ぷろぱんがすはなんでだめなの
  プロパンガズも補助の対照ですか
  lpがすのひとはなにかもらえますか
  島はどこもプロパンさー、補助はないの？
  山ん中でガス管なんか通っとらんけえ、ボンベにも何か出してくれんかのう
  大家さんの都合でLPしか選べないのに助けがないのはきついっす
  メーターはあるけど敷地の隅のボンベ庫から来てるガスらしい。これは引かれる？
  ラーメン屋やってて火力はプロパン頼みなんやけど、支援あらへんの
  実家がLPで、県の値引きが入るとか入らないとか母が言ってて
  キッチンカーで使うLPボンベ代も補助してもらえたりしますか
  電気のほうは引かれてたけどプロパンの伝票には何もないね、そういうもの？
  propane?
  LP gas discount
  Is there any subsidy for propane users?
  Why was LPG left out of the programme?
  A truck swaps our gas bottles every month, do we qualify?
  How much do LP households get?
  Our estate has piped propane from a shared tank, is that city gas for the relief?
  Rural homes on cylinder gas miss out again in 2026
  Do I apply somewhere for help with my propane bill?
  puropan gas eligible?
  My restaurant cooks on LPG, is any support on offer?
  プロパンの単価はいくら引かれる
  LPガスの支援単価
  プロパンはいくら安くなる
  プロパンの補助はいつまで
