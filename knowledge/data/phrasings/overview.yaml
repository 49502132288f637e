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
  補助金って何？
  この補助について教えて
  どんな支援ですか
  何の値引きなの
  電気代の補助金とは
  ガス代補助ってどういうもの
  制度の内容
  補助金の目的は
  なぜ補助するの
  国がやってるの？
  誰が払ってるの
  支援の名前は
  補助金の財源は？
  予算はいくら
  どういう制度？
  簡単に説明して
  政府の支援って何ですか
  国の負担軽減策とは
  激変緩和措置って？
  何という事業ですか
  補助が始まった理由
  担当の省はどこ
  光熱費補助のことを知りたい
  値引きは国の制度？
  支援金とは何ですか
  要点だけお願い
  略称ある？
  法的根拠は
  国の補助の説明
  電気ガス補助金について
  本事業の概要および実施の背景をご教示ください
  当社が実施している「政府の支援による値引き」とは何ですか
  本支援は国の施策ですか、それとも当社独自のサービスですか
  値引きの原資は国から小売事業者へ交付されるのですか
  令和7年度補正予算における本事業の事業費について
  「電気・ガス料金支援」と「負担軽減支援事業」の名称の関係
  本事業が目指す政策効果は何ですか
  事業の執行団体および運営体制を教えてください
  「強い経済」を実現する総合経済対策と本事業の関わり
  電気事業法に基づく特別措置認可とはどのようなものですか
  国が家庭や企業の光熱費を支える必要性についての見解
  本制度は物価高騰対応の給付金とは別の事業ですか
  経済産業省による料金支援スキームの全容
  本事業の英語での正式な表記はありますか
  はじめてのお客さまへ 国の電気・ガス支援のご紹介
  【2026年最新】電気・ガス補助金とは？制度をやさしく解説
  政府、予備費2881億円の支出を閣議決定 光熱費対策に充当
  累計4兆円超 電気ガス補助が財政に残すツケ
  社説：料金補助頼みの物価対策を問い直す
  ガソリン補助とは何が違う？電気・ガス支援の成り立ち
  ニュースのことば「激変緩和対策」
  会計検査院、電気・ガス補助の事務委託費を指摘
  米関税への緊急対応パッケージに光熱費支援が入った事情
  2022年10月の経済対策で誕生 値引き制度の原点をたどる
  専門家に聞く 電気代補助のメリットと問題点
  こどもニュース 国が電気代を手伝うってどういうこと
  円安とLNG高騰が生んだ家計支援策の正体
  高市内閣が光熱費補助に込めた狙い
  用語集：電気・ガス料金負担軽減支援事業
  欧州の価格抑制策と比べた日本の料金支援の特徴
  今週から窓口に配属されたので、この補助のイロハから教えてもらえますか
  ポストに国の支援がどうこうってチラシが入ってたけど、あれ何の話
  海外から帰ってきたばかりで、電気の補助というもの自体を知らないんです
  みんなが補助金補助金って言ってるやつ、要するに何なの
  安くなるのはありがたいけど、そのお金はどこから湧いてくるんだろう
  どうせ将来の増税で回収されるんでしょ、この値引きの財源
  給付金を配らずにわざわざ料金を下げる政策にしたのはなんで
  節電ポイントとは別物の制度なんですよね？
  電力会社を儲けさせるための政策なんじゃないのと疑っています
  節電しろと言いながら電気代を補助する意図がわからん
  大学のレポートで扱うので制度ができたいきさつをまとめたい
  お客さんに「何の割引？」と聞かれたらどう言えばいいかな
  あの漢字だらけの長い名前、フルで何て言うんでしたっけ
  こないだ総理が会見でしゃべってた光熱費のやつって何
  小学生の息子にも通じるくらい噛み砕いてほしい
  難しいことは抜きで、どんな取り組みなのかだけ聞かせて
  国と県と電力会社、主催してるのはどれなんですか
  そもそも政府が民間の料金に口を出すのはどういう理屈？
  ガソリンのほうは知ってるけど、電気とガスの補助は初耳なので一から頼む
  これだけの規模だと国の持ち出しは相当でしょうね
  町内会の回覧に載せる短い紹介文がほしいんだけど
  去年と名称が違うけど中身は一緒の制度と思っていい？
  激変って、何が激しく変わったからそう呼ぶの
  誰の発案でこういう支援をやることになったんだっけ
  インフレ対策の一環という理解で合ってますか
  正直この補助をやる意味がピンとこない
  お知らせを読んでもお役所言葉で何の制度か頭に入らない
  国会で揉めてた光熱費の予算って何千億の話だったの
  ほんでこの値引きはどこの誰がやってはるん
  なんでまた国がガス代の面倒みてくれるんや
  この補助っちゅうのは何のためにあるがですか
  電気の支援て、どったらもんだが教えでけろ
  国の値引きって何なんだら、よう知らんもんで
  こん制度はだいが考えたとね
  補助金ってぬーやが、初めて聞いたさー
  電気ガス補助の載源ってどこ
  激変感和ってどうゆう制度
  ほじょきんって そもそもなんですか
  しえんの せいしきめいしょう
  制度の該要をおしえてくだいさ
  補助のこと全然わかってないので基本から
  ガス屋さんの好意じゃなくて国策なんだね？
  朝礼で話すネタに、この支援の成り立ちをかいつまんで
  物価高で苦しい家計を助けるのが趣旨ってことでいいのかな
  値引きした分は国があとで事業者に穴埋めしてるわけ？
  what is the subsidy
  tell me about this programme
  what's it called in Japanese
  why does this exist
  who is in charge of the scheme
  Give me the big picture on the electricity and gas support
  Where does the money for the discount come from?
  Is it a government policy or my utility's own promotion?
  Just arrived in Japan, what's this energy aid everyone mentions?
  How many trillion yen has the Treasury set aside?
  What problem was the measure designed to solve?
  ELI5 the bill relief thing
  Is futan keigen shien the same scheme under a new name?
  Which economic package introduced it?
  A beginner's guide to Japan's 2026 utility support
  Analysis: the fiscal cost of shielding homes from energy prices
  What role does the Agency for Natural Resources and Energy play?
  Why subsidise bills rather than hand out cash benefits?
  wat is goverment subsidy about
  I need two sentences describing the initiative for our newsletter
  Whose idea was this?
  Is it financed by borrowing or by a supplementary budget?
  rationale behind the price mitigation measures
  Is this a separate policy from the petrol one?
  quick intro please, I know nothing about it
  補助金について
  補助について教えて
  この値引きは会社独自のものですか
  what is it
