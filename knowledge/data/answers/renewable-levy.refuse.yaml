format: 1
fuel: electricity
question:
  ja: 再エネ賦課金は必ず払うものですか
  en: Must I pay the renewable levy?
say:
  ja: 再エネ賦課金は国の制度で、電気を買うすべての方に、ご使用量に応じてお支払いいただきます。外すことはできず、電力会社を変えても、太陽光発電があっても同じ単価です。
  en: The levy is a national scheme, paid by everyone who buys electricity according to use. It cannot be removed, and the rate is the same with another supplier or with solar panels.
traits: [quotes-usage]
replaces:
  - renewable-levy.opt-out
sources:
  - publisher: 四国電力
    title: 再エネ賦課金の案内
    url: https://www.yonden.co.jp/business/price/renewable.html
  - publisher: w-den.jp
    title: 再エネ賦課金単価のお知らせ
    url: https://w-den.jp/information/2022/04/22/1776/
phrasings: |
  賦課金ちゃ、みんな払わんといかんと？
  I've got rooftop solar, am I still charged the levy?
  再エネ賦課金は払わないといけないの
  太陽光をやっていない家も賦課金を払うの？
  引っ越した家には太陽光パネルなんて載っていません。それでも再エネ賦課金は払わないといけないんですか？
  We replaced our fridge, and I went through the bill to see the effect. What's this renewable energy surcharge, and does everybody have to pay it?
  While the government is helping with bills, do we still get charged the green energy add-on?
  去年パネルを付けて自分で発電する側になったのに、夜に買った電気には普及のための負担金がまだ付いてます。うちも払うものなんですか
  国が電気代まけてくれとる間も、風車やらソーラーやらの分は今まで通り払わなあかんの？
  Ran my bill through a translation app and one line came out as "regeneration promotion imposition money". Never signed up for it. Must I pay?
  節電を頑張っている主婦です。支援の期間中は再エネの負担金が免除になるとSNSで見たのですが、明細にはまだあります。払わなきゃだめ？
  We put panels on the house last year, so why are we still chipping in for the feed-in scheme on the power we buy?
  賦課金 支払義務
  再エネ賦課金は絶対に払わないといけませんか
  これ、払わなあかんもんなん
  賦課金は強制なのかとのこと
  同意した覚えはないんですけど、再エネのお金って全員が払う決まりなんですか
  ふかきんははらわないとだめ？
  Q. 再エネ賦課金の支払いは義務ですか
  賃貸でも賦課金を負担するの
  年金暮らしでも再エネ賦課金はかかりますか
  太陽光を付けた家も賦課金を払う必要がある？
  新電力でも賦課金は取られますか
  法人も再エネ賦課金を払うんですか
  賦課金は必須ですか
  再エネに反対でも払わされるの
  誰でも払うものなのか聞かれました
  うちはパネルと無関係やのに払う義務あるんか
  再エネ負担金は全世帯にかかるんですか
  賦課金は任意じゃなくて義務？
  どうしても納めないといけないお金ですか、再エネの
  Do I have to pay the renewable levy?
  is the green surcharge compulsory
  Does everyone get charged the levy?
  must renters pay the renewable surcharge
  再エネ賦課金は避けられないものですか、みんな払ってる？
  学生でも再エネ賦課金は払うんですか
  賦課金を払わずに済む方法がないものかと思っています
  電力会社を変えれば賦課金は減るの
  Can I opt out of the renewable charge?
  漢字だらけの再生可能なんとか促進ってやつ、断れんのかね
  賦課金を払いたくない
  再エネ賦課金を断ることはできますか
  Can I opt out of the renewable levy?
  カードの年会費とか無駄な固定費を削ってます。再エネなんとか金ってやつ、拒否したり安くしたりできませんか
  山を削ってメガソーラー作るのに反対なので、その分の負担だけ払わないということはできますか
  ふかきん 払わない方法ある？
  補助金を配るより再エネ賦課金をなくせばいいのに。あれ払わないわけにはいかないの？
  さいえね発電そくしん何とかいうの、読み方もわからんのじゃが、年寄りの家でも払わんといけんのかね。外してもらうことはできんのか。
  賦課金 拒否 可否
  再エネ賦課金を外してください
  ふかきんだけ抜いて請求してくれへん
  賦課金を解約したいとのこと
  頼んでもないので、再エネの項目は来月からやめてもらえますか
  ふかきんをはずしたい
  Q. 再エネ賦課金の支払いを拒否できますか
  賦課金のかからないプランはありますか
  再エネ分だけ差し引いて払ってもいい？
  賦課金を取らない電力会社に変えられる？
  再エネ負担を辞退する手続きはありますか
  賦課金を止める方法を教えて
  再エネのオプションを解除したい
  賦課金をゼロにできますか
  申し出れば再エネ賦課金を外せるとSNSで見ました
  再エネの金は払いとうない、断れるか
  賦課金なしの契約に変更できるか聞かれました
  再エネ賦課金 回避 方法
  あの上乗せ、うちは要らないので取り消して
  賦課金を請求から削除してもらえますか
  再エネの制度から抜けられますか
  賦課金の支払いをやめたい
  Can you remove the renewable levy from my bill?
  how do I cancel the green surcharge
  Is there a plan without the levy?
  I want to refuse the renewable charge
  再エネ賦課金を外してほしい
  賦課金を解約できますか
  再エネ分なしのプランはある？
  賦課金のない電力会社は
  再エネ賦課金を止める方法
  賦課金を減らすにはどうすれば
  乗り換えたら再エネ分はなくなる？
  請求から賦課金を抜いて
  固定費を削っていて、携帯のオプションは全部外しました。再エネ賦課金も外せますか。
  山を削るメガソーラーには反対です。来月から賦課金を請求から除いてください。
  賦課金を外してくれとのご要望です。どう案内すれば？
  再エネのやつ、いらんから取ってくれへん？
  電話一本で再エネ賦課金を解除できると動画で見ました。お願いできますか。
  申し込んだ覚えがないので、賦課金というのをやめたいのですが。
  ふかきんはずしたい
  新電力の勧誘が来ました。会社を替えれば賦課金から逃れられるんでしょうか。
  I'm trimming every extra from my bills. Please take the green surcharge off my account.
  再エネ賦課金は払わないとだめ？
  賦課金の支払いは義務ですか
  太陽光がない家も払うの
  再エネ分は強制ですか
  賦課金は全員負担？
  パネルを載せていても賦課金は必要？
  なぜ私が再エネ賦課金を払うの
  賦課金は任意ではないの
  うちは賃貸でソーラーなんて付けられません。それでも再エネ賦課金は払わなきゃいけないんですか。
  屋根で発電して売っている側です。そういう家も賦課金を払う決まりですか。
  賦課金は必ず払うものなのかとのことです。どう答えれば？
  再エネて、絶対払わなあかんもんなん？
  賦課金には支払い義務がないとSNSで見ました。本当は払うものですよね。
  年金暮らしで再エネとは縁がないのに、私まで負担するものなのかと。
  ふかきんはぜったい払うの
  同意書を書いた記憶はありません。電気を使う以上、賦課金は必須ということですか。
  Is the renewable levy mandatory?
  I rent and have no solar panels. Do I still have to pay that surcharge?
  再エネ賦課金払いたくないでござる
  頼んでもない賦課金を強制徴収されるの納得いかん💢
  賦課金だけ支払い拒否できたらいいのに
  太陽光つけてないのに賦課金払わされるの理不尽。外してくれ
  うちは屋根に何も載せてないし、賛成した覚えもありません。再エネなんとかだけ払わないってできます？
  山削ってパネル並べるんは好かんのや。あの上乗せの金、会社を替えたら逃げられるんか？
  節約系の動画で、電話一本であの賦課なんとかを外せると言ってました。外してもらえますか。
  さいえねのおかねは、どうしてもはらわないといけないのですか。やめたいです。
  I never signed up to fund anyone's solar panels. Is there any way to stop paying that green charge?
  太陽光なんか頼んだ覚えないのに、なんでうちが払わなあかんの、外して
  賦課金のかからない電力会社はある？
  パネル載せてる家も賦課金を取られるの
  賦課金を払わずに済む裏ワザはある？
  再エネの負担が重いのでうちだけ止めてほしい
  再エネ賦課金を回避するにはどの会社にすれば
  賦課金に同意した覚えはないから拒否します
  あの再エネのやつ、どないかして抜けられへんの
  家庭が賦課金から逃げる手はないんですか
  オール電化で賦課金がきつい。逃れる方法は
  賦課金 拒否
  うちは自分で発電して貢献してるのに、なんで人の分まで払わされるの、免除にならんの
  再エネ分だけ払わなかったらどうなる
  賦課金は強制？
  補助金より再エネ賦課金なくしてくれ頼む
