format: 1
question:
  ja: 電気・ガス料金支援とは何ですか
  en: What is the electricity and gas subsidy?
say:
  ja: |
    物価高による負担を軽くするため、国の負担で電気と都市ガスの料金を値引きする制度です。対象の月のご使用量に応じて、毎月の料金から自動で差し引かれます。
    {period}
  en: |
    To ease the burden of high prices, the government pays for a discount on electricity and city gas. It comes off the covered months' bills automatically, according to usage.
    {period}
easy: |
  国が お金を 出して、電気と 都市ガスの 料金を 安く します。申し込みは いりません。使った 量で、割引が 決まります。
  {period}
more:
  ja: |
    {period}
    {rates}
  en: |
    {period}
    {rates}
traits: [sum-answers-it, tells-the-round]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  概要
  そもそもこれ何
  ざっくり教えて
  どういうせいどですか
  がいよう おしえて
  新人向けに一言で説明すると
  全体像がつかめない
  三行でまとめて
  電気・ガス料金支援とは
  負担軽減支援事業の内容について
  政府による特別措置のあらまし
  都市ガス料金の国の支援策について説明してください
  いまさら聞けない電気代補助のキホン
  5分でわかる光熱費支援
  物価高対策の柱、その中身とは
  図解 国の値引き事業まるわかり
  親に補助金のことを聞かれたのに説明できず困っています
  国の支援というものを今日初めて知りました
  電気の補助てなんやねん
  ガスの補助っちゃどげな制度ね
  負担軽減策ってなんなんじゃろ
  客より制度概要の問合せ
  でんきだいほじょってなに
  お年寄りにもわかる言葉で制度を紹介したい
  政府のガス代値引きってどんな話？
  電気代支援の基礎知識
  overview please
  what's this all about
  Explain Japan's utility relief programme
  Explainer: Tokyo's power and gas aid in a nutshell
  I keep hearing about some subsidy and have no idea what it is
  tl;dr of the gas discount policy
  cust wants a plain summary of the programme
  electricity subsidy basics for a newcomer
  補助金って何？
  この補助について教えて
  どんな支援ですか
  何の値引きなの
  電気代の補助金とは
  ガス代補助ってどういうもの
  制度の内容
  どういう制度？
  簡単に説明して
  政府の支援って何ですか
  国の負担軽減策とは
  光熱費補助のことを知りたい
  支援金とは何ですか
  要点だけお願い
  国の補助の説明
  電気ガス補助金について
  本事業の概要および実施の背景をご教示ください
  当社が実施している「政府の支援による値引き」とは何ですか
  経済産業省による料金支援スキームの全容
  はじめてのお客さまへ 国の電気・ガス支援のご紹介
  【2026年最新】電気・ガス補助金とは？制度をやさしく解説
  こどもニュース 国が電気代を手伝うってどういうこと
  今週から窓口に配属されたので、この補助のイロハから教えてもらえますか
  ポストに国の支援がどうこうってチラシが入ってたけど、あれ何の話
  海外から帰ってきたばかりで、電気の補助というもの自体を知らないんです
  みんなが補助金補助金って言ってるやつ、要するに何なの
  お客さんに「何の割引？」と聞かれたらどう言えばいいかな
  こないだ総理が会見でしゃべってた光熱費のやつって何
  小学生の息子にも通じるくらい噛み砕いてほしい
  難しいことは抜きで、どんな取り組みなのかだけ聞かせて
  ガソリンのほうは知ってるけど、電気とガスの補助は初耳なので一から頼む
  町内会の回覧に載せる短い紹介文がほしいんだけど
  お知らせを読んでもお役所言葉で何の制度か頭に入らない
  電気の支援て、どったらもんだが教えでけろ
  国の値引きって何なんだら、よう知らんもんで
  補助金ってぬーやが、初めて聞いたさー
  ほじょきんって そもそもなんですか
  制度の該要をおしえてくだいさ
  補助のこと全然わかってないので基本から
  what is the subsidy
  tell me about this programme
  Give me the big picture on the electricity and gas support
  Just arrived in Japan, what's this energy aid everyone mentions?
  ELI5 the bill relief thing
  A beginner's guide to Japan's 2026 utility support
  wat is goverment subsidy about
  I need two sentences describing the initiative for our newsletter
  quick intro please, I know nothing about it
  補助金について
  補助について教えて
  what is it
  補助金って？
  ガスの支援って？
  電気代の補助とは
  これは何の制度？
  どういう仕組みの支援ですか
  支援の内容を教えて
  電気・ガス料金支援について知りたい
  電気代の補助金について
  国の補助のことを教えて
  政府の支援って何
  負担軽減策ってどんなもの？
  ニュースでやってた電気代のやつって何？
  総理が言ってた光熱費の話
  テレビで見たんだけど、電気代が安くなるってどういうこと？
  電気代が安くなるって聞いたけど何の話？
  明細に政府支援と書いてあるのは何ですか
  請求書の「国の値引き」って何のこと
  母に説明したいので要点を教えてください
  お客さまに一言で説明するなら
  補助金の仕組みを知りたい
  物価高対策の電気ガス支援とは
  そもそもどんな話なのかよく分かっていません
  電気・ガス代の補助金制度をわかりやすく解説
  光熱費の支援、ひと通り教えて
  なんか補助あるらしいけど何それ
  What's this government energy thing?
  What is the subsidy?
  Tell me about the energy relief
  My bill mentions government support, what is that?
  What exactly is this government energy subsidy?
  物価高対策の一環と聞きましたが、どんな内容の支援なのでしょう
  新人向けに制度のあらまし3行で
  検針票に「政府の支援により値引きしています」と書いてありました。これはどういう制度ですか？
  ガスの補助金ってなんなん
  最近ニュースで電気代の補助がどうこうとよく聞くのですが、恥ずかしながら何のことかさっぱりです。中学生でもわかるように教えていただけないでしょうか。
  国が電気代を下げてくれるとかいうアレ、要するにどういう話？
  いまさら聞けない「光熱費の負担軽減策」の基本
  電気・ガス料金支援とは？制度の概要をわかりやすく解説
  補助金について教えて
  制度概要 新人向けに三行で
  What exactly is this energy relief thing everyone's talking about?
  Just arrived in Japan. Can someone explain the utility subsidy in plain English?
  電気ガス補助金てなんですあ
  最近よく聞く光熱費の補助って何のこと？
  検針票に政府の支援がどうのこうのと書いた紙が挟まっていました。普段ニュースをあまり見ないもので何の話かさっぱり分からず、息子に聞いても知らないと言われました。これはいったいどういうものなのでしょうか。
  電気・ガス料金支援とはどのような制度ですか
  いまさら聞けない「電気・ガス代補助」のキホン
  最近よく聞く電気代の補助ってなに
  国の値引きとやらの説明をお願いします
  なんか安くなるらしいね、何の話？
  補助金
  電気代の補助
  ガス代の値引き
  政府の支援
  電気・ガス料金支援
  国の補助金制度
  光熱費 補助
  電気 補助金
  the subsidy
  energy relief
  電気ガス支援 どんな制度 ひとことで
  「国が電気代を安うするて、あれ何の話？」
  「光熱費が安なるて回覧で見たけど、どういうこっちゃ」
  「総理が会見で言うてたガスのあれ、何ですの」
  ラジオで聞いただけで中身は知らないお客様。制度を一から説明したい
  今日から配属です。電気・ガス料金支援ってそもそも何ですか
  チラシに負担軽減支援事業とある。これは何の事業？
  耳の遠いお客様。国の補助とは何かをやさしい言葉で
  物価高対策の電気ガスのやつ、概要ちょうだい
  支援の全体像を知りたい
  「新聞に載っとった料金支援て、なんぞいな」
  エネルギー補助金って要するにどういうもの
  国の支援とはどういうものか説明してほしいそうです
  息子さんに補助があると言われたが何のことかわからないとのこと
  お知らせが入っていたが、何の制度なのかとのお問い合わせ
  ニュースの電気ガス支援について、あらましを聞きたいそうです
  政府の料金支援という言葉の意味がわからないと言われています
  Explain the subsidy in plain words for someone new to Japan
  補助のことで電話があった。まず何を案内すればいい
  Give me a short explanation of the subsidy to read to a customer
  家族に話したいので値引きの仕組みを手短に
  家のことは全部亡くなった妻に任せきりでした。最近テレビで光熱費の支援とやらをよく聞きます。何のことか一から教えていただけませんか。
  引越しのバイト先で補助の話題になってついていけませんでした。電気ガスのやつって結局なに？ざっくりでお願いします
  半年ほど入院していて先週退院しました。たまった郵便の中に政府の支援がどうこうというガス屋さんのチラシがありました。要するに何をしてくれるんですか。
  灯油の配達のあんちゃんが、電気とガスは国で面倒見でくれるんだって言ってらった。それ、どったら制度だの？
  洗濯機の修理に来た人が「今は国の負担軽減策があるからね」と言ってました。知ったかぶりして頷いたんですが、あれ何ですか笑
  海外赴任から5年ぶりに帰国し、引っ越しの片付けがやっと済みました。みんなが言っている電気ガスの補助って、そもそもどういうものですか？
  年金暮らしの祖母に説明を頼まれました。私も実家暮らしで払ったことがなくさっぱりです。電気代の補助金の中身を簡単にまとめてもらえますか。
  I finally got a Japanese credit card and started paying my own utilities. People at work keep mentioning some government energy support. Can someone explain what it actually is?
  おばあちゃんに「あのガスが安うなるやつは何ね」と聞かれて答えられませんでした。年寄りにも分かるように言うと？
  A flyer with a light bulb and a flame on it came through the door and I can't read it. Neighbour said "government help". Can you fill me in?
  頼んでもいないのに「国の支援により値引きしています」と書いてありました。ありがたいけど、これは一体なんですか
  3年ぶりに海外赴任から戻りました。政府が電気代の一部を持つようになったそうですが、一から教えてもらえますか
  実家を出て初めて自分で払ってます。親に「今は国のやつがあるからいいね」と言われたけど、国のやつとは
  Just got to Japan and people at work keep mentioning some government thing with utilities. What's it all about?
  4月から受付のパートに入りました。お客さんに国のあれって何と聞かれた時のために、ざっくり全体を知っておきたいです
  朝の番組で総理が電気とガスがどうのと言ってたのを、弁当作りながらで聞き逃しました。何が始まるの
  主人が亡くなって初めて自分で光熱費を見るようになりました。国が助けてくれる仕組みがあるそうですが、どんなものですか
  My dad saw something on NHK about the state chipping in for power and gas and wants me to explain. I have no clue, give me the basics
  I'm writing a welcome note for our exchange students. How would you describe this energy relief in plain words?
  自治会の回覧板に光熱費の支援のことを短く載せたいのですが、どんな取り組みだと紹介すればいいでしょう
  been off grid on a fishing boat for months, came back and apparently Tokyo pays part of everyone's bills now?? whats the story
  ポストに電気とガスの支援とかいうチラシが入ってたけど、字が小さくて読む気せん。要するに何なん
  みんなXで電気代の補助がーって騒いでるけど何のことかさっぱり。三行でたのむ
  しばらく入院していて世間のことに疎いのですが、同室の人が国が光熱費をどうとか話していました。どういう話なんでしょうか
  ガス会社さんのキャンペーンだと思ってたら、同僚に政府の政策だよと笑われました。どんな政策なんですか
  朝礼で時事ネタを話す番です。電気ガスの例の対策、ねらいと中身をかいつまんで知りたい
  育児でニュースを全然追えてません。光熱費がなんか助かるらしい、というところで止まってます。続きをお願いします
  床屋で、電気とガスに国が金を入れてるって話になったが、誰もちゃんと説明できなかった。どういうもんなんだい
  ほじょきんのこと なにもしりません。にほんに きたばかりです。かんたんに おしえてください
  支払い方法を変えようと思ってサイトを開いたら、電気・ガス料金支援って大きく出てたんですけど、これは何ですか
  給湯器の点検に来た兄ちゃんが、いま国がガス代持ってくれてるんすよ言うてたけど、なんのこっちゃ。ざっくり説明して
  もしもし、ガソリンの補助は知っとるんですが、電気やらガスにも国が何かしよるそうですね。どういう話か一から教えてもらえますか
  I only rang to set up my direct debit, but the recording mentioned some government energy relief. What's that all about?
  給付金だのポイントだの色々あって頭がごちゃごちゃです。光熱費の負担軽減策ってつまりどういう制度なの
  政府が電気ガス支援を閣議決定、というネット記事の見出しだけ見ました。続きが有料で読めなかったんですが、どういう内容ですか？
  I've been here three months and can't read much Japanese yet. A leaflet came with my gas slip and my translation app says something about "national burden reduction". What is this programme, in plain English?
  光熱費のあれって結局なんなん
  今年社会人になって初めて自分名義で契約しました。親に電話したら「今は国のやつがあるからいいわね」と言われたんですが、国のやつとは…？聞き返したら自分で調べなさいと切られました。
  ケアマネをしています。訪問先で利用者さんから、電気が安くなるって何のこと、とよく聞かれるようになりました。専門外で困っています。制度のあらましを短くまとめていただけると助かります。
  3年の海外駐在を終えて先月帰国しました。浦島太郎状態なのですが、いない間に国が光熱費を一部持つようになったそうですね。どんなものか、ざっくり教えてください。
  恥ずかしながらテレビも新聞も見ない生活をしています。昨日パート先で皆さんが電気とガスの補助の話で盛り上がっていて、知ったかぶりで相づちを打ってしまいました。そもそもどういう制度なのか、一から教えてもらえませんか。
  my japanese teacher mentioned some energy relief thing in class and everyone nodded except me. whats it all about?
  夫が亡くなり、これまで任せきりだった家の支払いを私が見ることになりました。ガスの紙に、国の支援により値引きしています、と書いてあります。これはどういったものなのでしょうか。何も分からず申し訳ありません。
  電気代の補助金ってなに
  親に聞かれたけど自分もよく知らん。電気ガスの支援って要するに何
  すんません、ニュース途中から見たもんで、光熱費を国がなんかしてくれるいう話、あれどういうもんですか
  がすだいのほじょ について
  Hello, um, I got a leaflet, it's all in Japanese, something about the government and gas and electricity. What is it?
  負担軽減策とかいうの、小学生でもわかるように教えて
  海外赴任から三年ぶりに戻ってきまして、なんか政府の支援が入ってるらしいですね。全然わかってないので一から聞いていいですか
  what's this energy relief thing everyone's talking about
  あのね、検針の紙と一緒にチラシが入ってたんだけど、字が小さくて読めないの。国がどうとかって、これ何のお話？
  制度 ひとこと説明
  電気ガスの補助ってどんなん
  Q. 国による電気・都市ガス料金の支援について教えてください
  スーパーで奥さん方が電気代がどうのって話してたんですけど、私だけ分からなくて。あれって何なんですか
  光熱費の支援とは何か知りたいとのこと
  でんきとがすの しえんって なに
  冬の支援ってどういう内容ですか
  カテ違いならすみません。最近よく見る電気代補助とはどんな制度なのでしょうか
  国の値引き、かんたんに言うと
  孫が何やら国がガス代を見てくれる言うとったが、どういうことかいの
  In one sentence, what is the bill support?
  I keep seeing this energy discount mentioned. What is that?
  最近テレビで電気ガスの支援とよく聞きます。仕事が忙しくてニュースを追えていません。どういうものか教えてください。
  母から電話で「補助って何」と聞かれました。私もよく知らなくて。かんたんに説明してもらえますか。
  制度の概要を知りたいとのことです。ひとことでどう案内すれば？
  なんや国が電気代どうこう言うてるやつ、あれ何なん？
  検針票に政府の支援のお知らせが挟まっていました。字が小さくて読めません。何の話ですか。
  海外赴任から先月戻りました。光熱費の補助というのが何なのか全然わからない
  みんなが補助補助と言っています。今さら聞けないのですが、どんな内容なんでしょう。
  今日から窓口に入った新人です。お客様に聞かれる前に、この支援のあらましを知りたいです。
  寒くなってきましたね。ところで電気代の支援ってどういう制度ですか。
  制度の概要
  電気ガス補助ってなに
  国の値引きをざっくり説明して
  光熱費支援の中身は
  小学生にもわかるように制度を教えて
  ガス代の補助とは
  What is this subsidy?
  I just moved to Japan and keep hearing about utility relief. Can you explain the basics?
  電気・ガス料金支援の概要
  そもそも電気代・ガス代の補助金とは
  本事業はどのような制度ですか。
  基礎からわかる光熱費補助の仕組み
  国による料金値引き制度について
  About the electricity and gas bill subsidy
  電気・ガス料金支援とはどのような取り組みですか。
  いまさら聞けない電気代補助の基本
  朝の番組で光熱費がどうとか言ってたんですが、途中から見たもので。あれって要するに何なんですか。
  病院の待合室でみんなその話をしてるのに、私だけ分からないの。国の電気のあれって、どういうもの？
  孫がばあちゃんも安なるでって言うんやけど、何のことやらさっぱりや。一から教えてくれるか。
  くにがでんきやがすのことで、なにかしてくれるそうですね。それはどんなものですか。
  社会人一年目で、世の中のしくみに疎くて恥ずかしいんですが、例の光熱費の国のやつって何ですか。
  ポストに支援なんとかって紙が入ってたんですが、読む気力がなくて。かみくだくとどういう話ですか。
  夫が会社で聞いてきたものの説明が下手で。国が電気代を助けるっていうのは、どんな制度なんでしょう。
  山仕事ばっかりでテレビも見ねもんでな。みんなが言ってる国のあれっつうのは、何のこどだ？
  Everyone in my office was chatting about some government energy thing and I just nodded. What is it?
  義理の父から、あれは使ってるかと聞かれて笑ってごまかしました。光熱費の国のあれって何のことです？
  回覧板に電気とガスの何とか支援て載っとったけど、これはつまり何をしてくれるもんなんや。
  この仕事に就いて三日目です。お客様がよく言う国のやつというのが何なのか、基本から教えてください。
  子どものお迎えで一緒になるママが話してたんですけど、電気代を国が助けるってどういうやつですか。
  ラジオ体操の仲間がありがたいありがたいと言うんだが、その電気の話というのは、どんなものかね。
