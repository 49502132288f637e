format: 1
question:
  ja: 激変緩和や酷暑乗り切りとは何ですか
  en: What are gekihen kanwa and the other names?
say:
  ja: 激変緩和対策、酷暑乗り切り緊急支援、負担軽減支援は、電気と都市ガスの料金を国が値引きする支援の、各回の呼び名です。期間と単価は違いますが、しくみは同じです。
  en: Gekihen kanwa, the extreme-heat emergency support and futan keigen are names of rounds of the same government discount on electricity and city gas. Their dates and rates differ, but they work the same way.
more:
  ja: 激変緩和は「げきへんかんわ」と読み、料金の急な変化を和らげるという意味です。2023年1月使用分からの回の事業名に使われました。酷暑乗り切り緊急支援は、2024年8月から10月使用分の回の呼び名です。
  en: Gekihen kanwa means easing a sudden change, and named the rounds from January 2023 usage. The extreme-heat emergency support was the round for August to October 2024 usage.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/business
  - publisher: ohen-denki.com
    title: 酷暑乗り切り緊急支援の案内
    url: https://ohen-denki.com/2024/07
phrasings: |
  名前が何回も変わってない？
  呼び方がばらばらで混乱する
  「電気・ガス価格激変緩和対策事業」とはどのような事業ですか
  酷暑乗り切り緊急支援って何のこと
  激変緩和と負担軽減支援は同じものですか
  ニュースで激変緩和と聞いたけど何のことかさっぱりです
  酷暑なんとかって激変緩和の別名なんだって？
  げきへんかんわって何だべ
  激変緩和 意味
  こくしょのりきりとは
  激変緩和の読み方と由来
  げき変かん和そちとは
  What does gekihen kanwa mean?
  What is the extreme heat emergency support?
  激変緩和措置って？
  「電気・ガス料金支援」と「負担軽減支援事業」の名称の関係
  ニュースのことば「激変緩和対策」
  用語集：電気・ガス料金負担軽減支援事業
  去年と名称が違うけど中身は一緒の制度と思っていい？
  激変って、何が激しく変わったからそう呼ぶの
  激変感和ってどうゆう制度
  Is futan keigen shien the same scheme under a new name?
  激変緩和措置とは何ですか
  検針票に激変緩和とありますが、どういう意味ですか
  前の激変緩和と今の支援は同じもの？
  My Japanese is poor and my bill mentions 激変緩和. What kind of scheme is that?
  酷暑乗り切り緊急支援と負担軽減支援事業は別物？名前が変わっただけ？
  激変緩和措置って何
  げきへんかんわ とは
  名前がころころ変わってますが、負担軽減支援事業と激変緩和は同じものですか？
  酷暑乗り切りなんちゃらって何やったっけ
  激変緩和措置を小学生にも分かるように説明してほしい
  激変緩和と今の支援 同じもの？
  「なんとか緩和いうやつと一緒のもんか？」
  酷暑乗り切り緊急支援というのは、この補助の別名？
  呼び名がいくつもあるけど全部同じ制度？
  前にあった激変緩和措置とは別物なのかと聞かれました
  名称が前と変わったのは中身も違うからかとのご質問
  Is this the same thing as gekihen kanwa?
  EVの試乗に行ったら営業さんが「酷暑乗り切り緊急支援みたいなのもありますし」と話していました。車とは関係なさそうですが、どんな内容の支援ですか。
  初めてクレジットカードを作って、光熱費も自分で払うようになりました。激変緩和措置という言葉を見たのですが、何のためのどんな政策なんでしょうか。
  激変緩和とか酷暑なんとかとか負担軽減とか、名前がいろいろ出てきますが全部同じものですか。そもそも何をするものなの
  激変緩和とか酷暑乗り切りとか負担軽減とか、名前がいろいろ出てきて混乱しています。祖母に聞かれても答えられませんでした。これって全部同じものですか？要するに何なんですか？
  酷暑乗り切りなんとかって今やってるのと同じもの？
  激変緩和ってなんすか
  激変緩和 今もある制度と同じ？
  酷暑乗り切りとは
  Q. 激変緩和対策事業と現在の料金支援の違いは何ですか
  ゲキヘン何たらいうのと今のんは別もんか
  負担軽減支援事業と電気・ガス料金支援は別々に受けられるのかとのこと
  昔の明細には激変緩和、去年のには負担軽減と書いてあります。三つも四つも制度があるんですか
  げきへんかんわって どういういみ
  呼び名が違うだけで中身は一緒？
  猛暑の緊急支援というのもこの値引きの仲間ですか
  価格激変緩和対策って昔の名前？
  Is kokusho norikiri a different programme?
  All these names, are they one and the same subsidy?
  古い明細に激変緩和とありました。大掃除で出てきて。これは何ですか。
  酷暑乗り切り緊急支援とは何かとのことです。
  げきへんかんわ、て何のこっちゃ。
  負担軽減支援と激変緩和は別物と聞きました。本当？
  似た名前が多くて、酷暑なんとかと今の補助が同じかわからない
  前任の資料に価格激変緩和対策事業とあります。今の支援との関係は？
  母が酷暑乗り切りのことを聞いてきました。どういう制度でしたか。
  ブログで激変緩和措置が復活と。言葉の意味を教えて。
  去年の冬は負担軽減支援事業でした。名前が違うと中身も違う？
  激変緩和とは
  酷暑乗り切りって何
  負担軽減支援事業の意味
  激変緩和と今の支援は同じ？
  昔の名称との違い
  激変緩和措置ってなに
  名前がいくつもあるのは別制度？
  What is gekihen kanwa?
  An old bill mentions extreme-heat emergency support. Is that the same scheme?
  酷暑乗り切りってネーミング何だったんだw
  激変緩和とかいう厳つい名前、意味わからん
  古い明細を整理してたら、激変なんとかって物々しい字が出てきたんです。これは何のことだったの？
  酷暑をどうたら乗り切るいうのが前にあったやろ。あれと今の国のやつは、別もんなんか？
  前任者の資料に、げきへんかんわとか負担軽減とか色々な名前があって。全部同じものを指してますか。
  げきへんなんとか、ということばをききました。こわいなまえですが、なんのことですか。
  An old letter in my drawer mentions gekihen something. Is that the same thing as the current one?
