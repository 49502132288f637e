format: 1
question:
  ja: なぜ現金給付や減税ではないのですか
  en: Why a discount and not cash or a tax cut?
say:
  ja: 給付や減税ではなく値引きとした理由について、国の説明は確認できておりません。国の窓口、0120-013-305 にお問い合わせください。
  en: We have no official explanation of why a discount was chosen over cash or a tax cut. Please ask the government's help line on 0120-013-305.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  給付金を配らずにわざわざ料金を下げる政策にしたのはなんで
  Why subsidise bills rather than hand out cash benefits?
  なんで給付金じゃなくて値引きにしたの
  現金給付にしなかったのはなぜ
  なぜ給付じゃなく値引き？
  減税にしない理由
  現金で配らないのはどうして
  Q. 直接給付ではなく料金の値引きという方式をとるのはなぜですか
  なんで金で配らへんねん、ややこしい
  消費税を下げたほうが早いのになぜかとのこと
  会社を通すなんて回りくどいですよね。どうして国民に直接渡すやり方にしなかったんでしょう
  再エネ賦課金をなくさずに補助にしたのはなんで
  なんで げんきんじゃ ないの
  値引き方式が選ばれたわけ
  一律給付にしなかった事情を知りたい
  税金取って配るくらいなら最初から減税すればいいのに、なぜ
  クーポンでなく値引きにした理由は
  どうして電力会社経由なんですか
  電気代の消費税をゼロにしないのはなぜ
  各家庭に振り込む形にしないのは何か理由があるの
  お金でもらったほうが実感あるのに、なんでこの形
  所得税の減税ではだめだったんですか
  国が給付金方式を避けた理由
  なして現金でけねのや
  現金のほうが好きに使えるのにどうして値引きなのかとお尋ねです
  直接支給にしない根拠は説明されていますか
  わざわざ請求から引く形にした意図
  補助金より減税が筋だと思うが、なぜそうしない
  手当として配らず料金を下げるのはどういう考え？
  なぜ定額で配らないんでしょう
  商品券や現金にしなかった訳を教えて
  Why not just give people cash?
  Why a subsidy rather than cutting the tax on power?
  What's the reason for routing it through utilities?
  why not a direct payment
  Wouldn't a tax cut be simpler? Why this way?
  値引きじゃなくて現金でくれよ💴
  補助するくらいなら最初から税金取るな
  なんで減税じゃなくて補助金なんだろうね、いつも
  電気代の消費税ゼロにすれば済む話では
  取って配るの無駄すぎ。減税一択
  直接国民に振り込めばいいのに何で会社経由
  意地でも減税しない政府、また補助金
  給付金のほうがよっぽどありがたみあるのに
  回りくどい値引きより一律で配ったほうが早いって
  どうして現金にしなかったのか理解に苦しむ
  減税したら死ぬ病気なのかな、補助ばっかり😩
  Just cut the tax instead of this roundabout discount
  Why did they go for a discount and not cash handouts
  値引きだと実感がありません。どうして現金を配らないんですか。
  なぜ減税でなく補助なのかとのことです。
  こんな回りくどいことせんと、なんで金配らんの？
  消費税を下げるほうが早いと夫が言います。なぜこの方式？
  節約する家ほど損です。一律給付にしない理由がわからない
  コロナの時は10万円でした。今回は割引の形にしたわけは？
  ニュースを見て疑問です。会社を通さず直接渡せばいいのでは？
  食費にも使えるお金がよかったです。なぜ料金から引くやり方に？
  電気の税金をなくせば済む話ですよね。そうしないのはどうして。
  なぜ現金給付じゃない？
  値引き方式を選んだわけ
  直接支給しないのはなぜ
  給付金のほうがいいのでは
  どうして割引という形なの
  税を下げずに補助する理由
  Why not just give cash?
  A tax cut seems simpler. Why did they choose a bill discount?
  ちまちま引くより一万円ポンと配ってくれ
  補助金より減税。何回言わせるの
  所得税下げたほうが公平なのになぜ値引き方式
  現金なら好きに使えるのに、わざわざ光熱費限定にする理由
  集めて配って手間かけて、減税じゃだめな訳は
  なんで給付にしなかったんだろ、そのほうがプロパンの人も助かるのに
  値引きは実感ないのよ。現ナマがいい💰
  減税だけは絶対やらないマン、今回も補助で逃げる
  消費税を下げれば一発なのに遠回りするねえ
  Cash in hand would've been simpler, why the bill credit
  商品券でも現金でもなく値引き、なぜそこに落ち着いた
  手取り増やしてくれればいいのに何で補助って形なの
  給付はバラマキで値引きはOKな理屈がわからん。現金でよくない？
  社会保険料と税を下げるほうが先でしょ、なぜ補助金
  Why not just send everyone a cheque
  正直、お札でもらったほうがありがたみがあるんですよ。どうして国は、配らずに請求から引く形にしたの？
  こんな回りくどいことせんと消費税下げたらええやんか。なんでわざわざ電気代でやるんや。
  ゼミで給付と比べる発表をします。直接お金を渡すやり方を国が選ばなかった理由は何ですか。
  おかねをくばるほうがかんたんなのに、どうしてそうしなかったのでしょうか。
  In my country they just mailed everyone a cheque. Why did Japan choose to do it through bills instead?
  Wouldn't a tax cut be simpler? Why do it this way?
  明細見ても分からんような引き方するくらいなら現金で配ったほうがありがたみあるのに、なんでなん
  電気代の消費税をゼロにするほうが簡単なのになぜ
  なぜ直接配らないのか
  こんなまどろっこしいことせんと消費税下げたらええのに、なんでせえへんの
  Why a discount rather than a cheque?
  一律十万円のほうが早いのになんで値引きなん
  減税でよくない？
  賦課金をなくせば済むのに、なぜ補助金という形にするの
