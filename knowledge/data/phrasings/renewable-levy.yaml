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
  賦課金って何？
  再エネ賦課金 いつまで
  再エネ賦課金 高い
  賦課金 なぜ払う
  再エネ料金とは
  賦課金は補助の対象？
  再エネ賦課金 値上げ
  2025年度の賦課金は3.98円　標準家庭の年間負担額
  本事業による値引きは再生可能エネルギー発電促進賦課金にも及びますか
  当社が徴収した賦課金の納付先について
  再エネ特措法に基づく賦課金減免の申請期限
  国民負担3兆円、膨らむ再エネ買取費用
  賦課金単価の適用期間は何月分から何月分までですか
  太陽光発電促進付加金と再エネ賦課金の違い
  回避可能費用が下がると賦課金が上がる仕組み
  屋根に太陽光つけて自家消費したら、その分の賦課金はかからないよね
  よその家の売電代をうちが払ってるって、あの再エネの欄のこと？
  補助を出すくらいなら賦課金を止めたほうが早くないですか
  再エネ不課金て毎月とられてるけどなんなん
  さいせいかのうえねるぎーのおかね、ことしはいくら
  漢字だらけの再生可能なんとか促進ってやつ、断れんのかね
  メガソーラーのための上乗せ金、来年も上がるんかのう
  オール電化で使う量が多いから賦課金だけでばかにならんのよ
  what's the FIT charge
  renewable surcharge rate 2026
  Will the green levy ever be abolished?
  Where does the renewable energy promotion money go?
  I've got rooftop solar, am I still charged the levy?
  Is the surcharge for renewables waived while the relief runs?
  Do all retailers charge the same renewable levy?
