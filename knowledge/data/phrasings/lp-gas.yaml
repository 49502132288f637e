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
