format: 1
questions: |
  概要
  制度の趣旨
  正式名称は？
  財源どこ
  予算規模
  所管省庁
  なんのためにやってるの
  そもそもこれ何
  ざっくり教えて
  導入の経緯
  ねらいは
  実施主体は誰
  根拠となる経済対策
  どういうせいどですか
  がいよう おしえて
  名前が何回も変わってない？
  原資は税金ですか
  誰が言い出したん
  国費の累計
  背景を知りたい
  新人向けに一言で説明すると
  全体像がつかめない
  予備費から出てるの？
  経産省の事業？
  政策の意義
  呼び方がばらばらで混乱する
  きっかけは何だったの
  三行でまとめて
  補正予算の計上額
  事務局の運営はどこが受託？
  電気・ガス料金支援とは
  「電気・ガス価格激変緩和対策事業」とはどのような事業ですか
  本事業の目的を教えてください
  負担軽減支援事業の内容について
  酷暑乗り切り緊急支援って何のこと
  国が料金の値引きを行うのはなぜですか
  値引きの費用は誰が負担していますか
  本措置が創設された理由をお聞かせください
  政府による特別措置のあらまし
  総合経済対策における本支援の位置づけ
  資源エネルギー庁はどんな役割を担っていますか
  激変緩和と負担軽減支援は同じものですか
  事業名が変更されたのはどうしてですか
  都市ガス料金の国の支援策について説明してください
  エネルギー価格高騰対策の基本的な考え方
  いまさら聞けない電気代補助のキホン
  5分でわかる光熱費支援
  【解説】政府はなぜガス代を肩代わりするのか
  電気・ガス補助に予備費5135億円
  膨らむ光熱費補助、国の支出は兆円単位
  バラマキか生活防衛か 料金支援の是非
  ウクライナ侵攻から生まれた補助制度
  物価高対策の柱、その中身とは
  図解 国の値引き事業まるわかり
  脱炭素に逆行？補助政策の功罪
  ニュースで激変緩和と聞いたけど何のことかさっぱりです
  結局自分たちの税金で払ってるだけな気がします
  親に補助金のことを聞かれたのに説明できず困っています
  国の支援というものを今日初めて知りました
  ガス会社が自腹で安くしてくれてるのかと思ってた
  選挙対策で始めたって本当ですか
  赤字国債でまかなってるらしいね
  中東情勢を受けた対策だと聞きましたが
  酷暑なんとかって激変緩和の別名なんだって？
  岸田政権が作った制度だそうですね
  電気の補助てなんやねん
  この支援金いうんは誰が金出しとるん
  げきへんかんわって何だべ
  ガスの補助っちゃどげな制度ね
  なして国がこんなことやってるんだべさ
  負担軽減策ってなんなんじゃろ
  客より制度概要の問合せ
  事業趣旨 説明トークほしい
  正式事業名 確認
  財源質問あり 回答例
  激変緩和 意味
  電気ガス補助 目的 背景
  エネ庁 支援事業 予算総額
  こくしょのりきりとは
  でんきだいほじょってなに
  ふたんけいげんしえんのもくてき
  激変緩和の読み方と由来
  げき変かん和そちとは
  お年寄りにもわかる言葉で制度を紹介したい
  光熱費の補助はどこの役所がやってるの
  国は総額で何兆円つぎ込んだの
  これは電力会社のキャンペーンなのか国の政策なのか
  どの閣議決定に基づく施策ですか
  消費者物価を抑えるのが狙いなんですか
  熱中症対策が目的の支援なの？
  政府のガス代値引きってどんな話？
  電気代支援の基礎知識
  今の呼び名を教えて
  緊急的激変緩和措置というのは何を指しますか
  補助のお金の出どころが気になる
  何でこんな制度が必要になったんでしょう
  overview please
  what's this all about
  official name?
  who funds it
  purpose of the scheme
  total budget
  Explain Japan's utility relief programme
  Which ministry runs the energy subsidy?
  What does gekihen kanwa mean?
  Why did the government bring in bill support?
  is taxpayer money behind this
  Explainer: Tokyo's power and gas aid in a nutshell
  I keep hearing about some subsidy and have no idea what it is
  background and history
  Why does it keep getting renamed?
  What is the extreme heat emergency support?
  tl;dr of the gas discount policy
  heard it was a response to the Ukraine war, true?
  Cabinet taps reserve funds for energy relief
  Is this a METI initiative?
  cust wants a plain summary of the programme
  what is it meant to achieve
  How much has the state spent on it overall?
  electricity subsidy basics for a newcomer
