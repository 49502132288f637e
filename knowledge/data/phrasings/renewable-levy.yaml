format: 1
questions: |
  再エネ賦課金とは
  賦課金 いくら
  再エネ 単価 今年度
  賦課金も安くなる？
  再エネ負担金って何
  FIT賦課金
  促進賦課金 推移
  賦課金の減免制度
  再エネ付加金
  賦課金はいつ改定？
  さいえねふかきん
  ふかきんってなんですか
  再生可能エネルギー発電促進賦課金について教えてください
  国の値引きにより賦課金の額は変わりますか
  賦課金単価は誰がどのように決定していますか
  再エネ賦課金は全国一律ですか
  低圧と高圧で賦課金の単価は異なりますか
  電力多消費事業者の賦課金軽減認定について
  令和8年度の再エネ賦課金単価
  都市ガスにも再エネ賦課金はかかりますか
  再エネ賦課金、過去最高を更新
  集めた賦課金はどこへ行く？使い道を解説
  5月検針から新単価　再エネ上乗せ分
  賦課金廃止論が再燃、いつまで続くのか
  パネルもないのに再エネのお金を取られるのが納得いかない
  賦課金を払わずに済む方法がないものかと思っています
  再エネ発電賦課金という項目が年々増えてて怖い
  補助の期間中なのに賦課金の行はそのままです
  支援の間は再エネ賦課金が免除って本当？
  賦課金は税金みたいなものだと聞いたんですが
  2023年度だけ賦課金が下がったらしいけど何で
  再エネなんちゃら金て何やねん
  賦課金ちゃ、みんな払わんといかんと？
  再エネの賦課金ってなんぼだべ
  客：再エネ賦課金の根拠 説明求む
  再エネ賦課 新旧単価 切替月
  激変緩和で賦課金に影響有無
  固定価格買取の費用を利用者が負担する仕組みって？
  再エネ賦課金の計算のしかた
  電力会社を変えれば賦課金は減るの
  renewable energy levy
  What is the renewables surcharge for?
  How much is the levy this fiscal year?
  Does the subsidy reduce the green surcharge?
  saiene fukakin
  Can I opt out of the renewable charge?
  Why do I pay a feed-in tariff surcharge?
  When is the levy revised?
  Japan's clean energy levy hits a record
  levy exemption for heavy industrial users
