format: 1
question:
  ja: 電気やガスはなぜ値上がりしているのですか
  en: Why have energy prices gone up?
say:
  ja: 電気やガスの単価は輸入する燃料の価格に連動するため、国際価格の上昇や円安があると、数か月遅れて上がります。電気では、再エネ賦課金の改定も影響します。
  en: Prices follow the cost of imported fuel, so higher world prices or a weaker yen raise them a few months later. For electricity, changes to the renewable levy count too.
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
  - publisher: 四国電力
    title: 再エネ賦課金の案内
    url: https://www.yonden.co.jp/business/price/renewable.html
phrasings: |
  値上がりの原因
  高騰の理由
  なんでねあがりしてるの
  高止まりはなぜ
  支払いが年々重くなる
  電気料金の上昇が続いている背景について
  都市ガスの価格が高騰している理由
  なぜ日本の電気はこんなに高いのか
  戦争のせいでガス代が上がってるんですか
  電気代 高騰 原因 2026
  エネルギー価格が上がり続けるのは何が原因
  What is driving energy prices up in Japan?
  is the weak yen why electricity is so dear
  prices keep creeping up every month
  値上げの理由を教えて
  なぜ毎年上がるの
  中東情勢の緊迫で光熱費上昇、政府補助を上回る
  電気料金はこの10年でなぜ上がったのか
  物価高に追い打ち ガス代はなぜ上がり続ける
  電気代高騰はなぜ起きる？原因をわかりやすく解説
  給料は上がらないのに電気とガスばっかり上がるのはなんで
  昔は1万円いかなかったのに、いつの間にこんな値段になったの
  Why Japanese power prices remain elevated in 2026
  why is gas so expencive now
  causes of rising electricity rates
  ガス料金が値上がりしているのは円安や戦争のせいなんですか？
  【2025年最新】電気料金の高騰が止まらない理由
  政府の値引きを帳消しにするほど料金が上がっている背景を知りたい
  なんでこんなに電気代上がってるの
  そもそもここ数年、電気もガスもどうしてこんなに値上がりしてるんですか
  電気代の高騰はやっぱり円安のせい？
  なんで電気代って上がってるの
  ガス代はなぜ値上がりしているのですか
  毎月じわじわ請求が増えている理由
  毎月じわじわ上がっていて請求書を開くのが怖い
  高くなる一方
  国の補助を差し引いても電気代は2021年比で3割高
  だんだん光熱費が増えてきた。原因として何がありますか
  エネルギー高騰 背景
  世の中の電気代が上がっているのはなぜですか
  なんで電気もガスもこない高い時代になったん
  値上がりが続く理由を知りたいとのこと
  昔はこんなにしなかったでしょう。ここ何年かでどうしてこう上がったのかしらね
  こうねつひがあがってるりゆう
  Q. 近年の料金上昇の要因は何ですか
  中東のことでガスが高くなっているんですか
  日本全体で光熱費が高い原因
  物価高で電気まで上がるのはどういうわけ
  Why is energy so expensive in Japan these days?
  what's behind the rise in utility prices
  電気代が高騰している理由
  なぜガスは値上がり続きなの
  エネルギー価格上昇の背景
  円安と電気料金は関係ある？
  世の中の光熱費が上がっているのはなぜ
  中東情勢でガスが高くなるわけ
  日本の電気はどうして高くなった
  ここ数年の値上がりの原因
  ニュースで毎月のように電気ガスの値上がりと言っています。そもそもどうして上がっているんですか。
  昔はこんなに高くなかったですよね。米もそうですが、電気やガスが高くなった原因は何ですか。
  なぜ全国的に料金が上がっているのかとのご質問です。どう説明すれば？
  なんでこのごろ電気もガスも高なっとるん？
  戦争のせいで電気代が上がっていると聞きました。それが理由なんですか。
  授業で生徒に聞かれました。エネルギーの値段が上がっている理由を簡単に教えてください。
  でんきガスこうとうの理由
  どこの会社も軒並み高くなっていて、世の中どうなっているのかと。
  Why are energy prices rising in Japan?
  Everyone at work is complaining about utilities. What's driving prices up across the board?
  電気もガスもなんでここまで高くなっちゃったの
  数年前はこんな値段じゃなかったのに、世の中どうした
  円安のせいか戦争のせいか、光熱費上がりっぱなし📈
  エネルギー価格の高騰、元凶は何なんだ
  Why has energy got so expensive these past few years ugh
  どうして光熱費は上がる一方なの
  電気料金高騰の原因は何
  ガスの値段が世界的に高い理由
  燃料高はなぜ電気代に響く
  エネルギーが高いのは円安のせい？
  各社が値上がりしているのはどうして
  昔より電気が高くなった背景
  電気ガスの価格上昇の要因を簡単に
  卵も米も電気もガスも上がっています。食べ物はわかるんですが、電気やガスが高くなるのはなぜですか。
  海外の紛争のニュースを見るたび夫がまた上がるぞと言います。どうしてそれで日本の料金が上がるんですか。
  補助を出さないといけないほど高くなったのは、そもそも何が原因なんでしょう。
  世間で値上がりが続く理由を聞かれました。短く説明するには？
  なして電気もガスもこんげ高うなったんだ。
  原発が止まっているから高いと近所の人が言います。値上がりの本当の理由は何ですか。
  光熱費が年々あがってるのなんで
  Why has energy become so expensive?
  When I came to Japan in 2019 utilities were cheap. What has pushed prices up since?
