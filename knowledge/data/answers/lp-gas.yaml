format: 1
question:
  ja: プロパンガスも対象ですか
  en: Is propane (LP gas) covered?
say:
  ja: プロパンガスは、国の値引きの対象外です。対象は電気と都市ガスです。プロパンには自治体が独自に支援している場合がありますので、時期や金額、お手続きは自治体か販売店にご確認ください。
  en: Propane is not covered by the national discount, which is for electricity and city gas. Some local governments help with propane, so ask yours or your dealer about dates, amounts and how to get it.
replaces:
  - lp-gas.local-help
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
  - publisher: teigakukyufu.com
    title: 電気・ガス料金支援の解説
    url: https://teigakukyufu.com/article/denki-gas.html
phrasings: |
  実家の電気は安くなってたけど、ボンベのほうの伝票はそのまんまでした。あっちはもともと対象じゃない？
  プロパンは？
  LPガス 対象
  LPG 補助
  ボンベのガスも？
  集中プロパン
  LPは対象外？
  バルク貯槽のガスは
  ぷろぱんもやすくなる？
  えるぴーがすのほじょ
  プロバンガス 補助金
  LPガスは本事業の値引き対象に含まれますか
  質量販売のプロパンも補助されるのでしょうか
  LPガス販売店を通じた値引きの有無
  アパートがプロパンで何の恩恵もなく悲しいです
  家の裏にガスのタンクがあるタイプは対象なのか分からない
  ただでさえ高いLPなのに補助なしはつらい
  ガス屋さんが容器を交換に来る家ですが値引きはありますか
  LPも今回から入るらしいって本当？
  激変緩和はプロパンには効かないんだってね
  プロパンはあかんの？
  うちLPやけん補助なかと？
  プロパンだば何も出ねのが
  LP 冬の支援も除外のまま？
  酷暑乗り切りでLPガスは値引きされた？
  プロパン代も国が見てくれるの
  Is propane covered?
  LPG subsidy
  bottled gas
  No toshi gas here, just a tank outside
  プロパンガスは対象ですか
  LPも安くなる？
  ガスボンベの家は？
  うちプロパンなんだけど
  都市ガス以外のガスは
  エルピーガス 値引き
  本事業は都市ガスのみが対象で、LPガスは含まれないのですか
  当社のプロパンガスをご利用のお客さまへの国の値引きについて
  2026年冬の支援、LPガス2,200万世帯はまた対象外
  工業用プロパン・ブタンの購入費は補助されますか
  新築の建売を買ったらプロパンだったんだけど、ガスの補助は関係ない話？
  外に灰色のボンベが2本立ってるうちは、ニュースの値引きと無縁ですか
  農協からプロパン入れてもらってるんですが国の支援は来ますかね
  プロパンガズも補助の対照ですか
  島はどこもプロパンさー、補助はないの？
  ラーメン屋やってて火力はプロパン頼みなんやけど、支援あらへんの
  キッチンカーで使うLPボンベ代も補助してもらえたりしますか
  電気のほうは引かれてたけどプロパンの伝票には何もないね、そういうもの？
  propane?
  LP gas discount
  A truck swaps our gas bottles every month, do we qualify?
  Rural homes on cylinder gas miss out again in 2026
  puropan gas eligible?
  プロパンの単価はいくら引かれる
  LPガスの支援単価
  プロパンはいくら安くなる
  ガスボンベの家は安くならないの？
  業者さんが定期的にボンベを替えに来るガスです。対象？
  JAのガスを使っていますが値引きは
  プロパンの家は申請すれば安くなりますか
  うちプロパンやけん関係なかとよね
  プロパンも今回から入るようになったと近所で聞きました。本当？
  ぷろぱんがす ほじょ
  田舎なので都市ガスが来ておらず、家の裏にボンベが2本立っています。ニュースでやっているガス代の補助は、うちのようなガスにも出るのでしょうか？
  LPガスは値引きの対象になりますか。
  請求書に「LPG」とあるのですが、この種類のガスだと政府の値引きはないのでしょうか
  ラーメン屋で業務用の液化石油ガスを使っています。補助は受けられますか
  LP客 国の値引きなしで案内OK？
  My apartment uses propane, not toshi gas. Am I out of luck?
  My apartment runs on propane. Am I out of luck?
  プロパンの家は値引きないんですか
  プロバンガスも補助でますか
  アパートの裏に灰色の大きいボンベが並んでいて、月に一回くらい業者さんが交換に来ます。ガス代が安くなるとニュースで見て楽しみにしていたのですが、このタイプのガスも安くなるのでしょうか。
  うちプロパンやけど関係ある？
  LPガスをご利用のお客さまは国の支援の対象になりますか
  LP客 値引き有無
  Hang on, she lives out in the country and it's bottled gas, not mains
  Oh wait, he's on propane cylinders, not piped gas
  息子が就職して社宅に入りました。洗濯機は私が買ってやりました。ガスがプロバンらしいのですが、都市ガスと同じように安くなるんでしょうか。
  祖父が亡くなって田舎の家を相続しました。裏に灰色のボンベが2本立っています。こういうガスも値引きされるのでしょうか。
  We moved to an old farmhouse in Nagano and heat it mostly with kerosene. The stove and bath run on propane cylinders. Does the gas subsidy cover those?
  ガス屋さんがやっとカード払いに対応してくれました。それはいいのですが、友達の言う国の値引きがうちにはないみたいです。プロパンだからですか？
  コンロを新しくしたとき、業者さんに「お宅はLP用ね」と言われました。今まで種類を気にしたこともなかったです。LPでも政府の補助って効きますよね？
  島に嫁いで10年、ガスはトラックで配達してもらってるさー。テレビでやってるガス代の補助、ボンベの家にはないわけ？
  家賃の安さにつられて郊外のアパートに引っ越しました。住んでから気づいたんですがプロパンでした。国のガス補助はプロパンにもありますか？
  灯油も持ってきてくれる近所の燃料屋さんがガスの容器も交換してくれています。あのガスは政府の支援に入っていますか
  アパートの駐車場の隅に大きい銀色のタンクがあって、そこから各部屋に来てるらしいです。国の補助つきますか
  ラーメン屋です。火力が欲しくて50キロのを4本並べて使ってますが、うちのガスは支援してもらえないんですかね
  コンロを買う時に「お宅は13Aじゃないほう」と言われました。そっちのガスだと国の割引はないんでしょうか
  島暮らしで、ガスは船で運ばれてくる筒のやつです。本土の人みたいに補助は受けられんとですか
  町に住む妹はガス代が引かれたと喜んでいたのに、管が来てない山のほうのうちは何もなしですか
  物件情報に「ガス：個別PG」とありました。この種類でも例の負担軽減は効きますか
  息子の下宿、家賃が安いと思ったら外にガスの筒が鎖でつないであるタイプでした。あれは国の値引きの外なんですよね？
  民宿をやっていて、バルク貯槽にローリーで入れてもらっています。こういう供給にも値引きはあるのでしょうか
  bought a stove and the shop said I need the LPG model, not 13A. so is my gas part of the government thing or not
  検針票に液化石油ガスと書いてあります。補助の話のガスとは別物なのでしょうか。共働きで風呂の追いだきが多くて困ってます
  うちは家の裏に灰色のボンベが2本立ってて、月に一回トラックで替えに来ます。こういうガスも安くなるんですか
  No gas mains in our village, it all comes on a truck. Are we just left out?
  地震に強いからと工務店に勧められて、道路の管につながず容器を置く方式にしました。そのせいで補助から外れるんでしょうか
  ぷろぱんなんですけど、ただでさえ高いのに仲間はずれって本当？
  My friend in Nagoya got money off her gas but the agent says my flat is on the bottled kind. Anything for us?
  農協さんからガスを入れてもろうとるんじゃが、ニュースの値引きはうちにも関係あるんかのう
  うちのガスは残りが減ると業者さんが勝手に重たいのを担いで取り替えてくれるんだけど、これって国が言ってるガスに入るんだべか
  We've got two tall grey cylinders chained behind the house and a man swaps them every month. Does our gas get the discount?
  キッチンカーで8キロの容器を充填してもらって使ってます。ガス代の支援ってこれにも出ます？
  給湯器が壊れて交換してもらったとき、おたくはプロパンだから国の補助はないよと言われました。本当にないんですか
  キッチンカーで創業の助成を受けて営業してます。使ってるプロパンにもガス代の値引きは出ますか
  もしもし、うちは裏にボンベが2本立っとって、毎月集金に来てもらいよるんですが、ガスの値引きいうのはうちにもあるんですかいの
  The guy who came to fix our stove said we're on propane, not toshi gas. Does that mean no subsidy for us?
  転勤で名古屋から三重の郡部に越してきました。前の家ではガスの明細に政府の値引きのことが書いてあったのに、今の○○燃料店の伝票には何もありません。家の裏に灰色の筒が2本立っています。このタイプは補助がないんでしょうか。
  部屋探し中で、都市ガスの6万2千円の物件とLPガスの5万7千円の物件で迷っています。不動産屋さんは「今はガスも国の補助がありますから変わりませんよ」と言うのですが、LPにも同じ補助があるんですか？
  祖母の家は台所と風呂がLPガスで、配達のお兄さんとは20年来の付き合いです。お兄さんに補助のことを聞いたら「うちは国のとは違うんで」と濁されたそうです。LPだと何が違うのでしょうか。
  山あいの集落に住んでいて、ガスは月に一度、農協の人がボンベを替えに来てくれます。テレビで言っているガス代の値引きは、うちのようなボンベの家にもあるのでしょうか。
  ラーメン屋を始めて3年目です。火力が欲しくてプロパンにしたんですが、スープを一日炊くのでガス代がえぐいです。国のガス支援、プロパンの店は入ってますか。
  I teach in rural Shimane and my apartment has two big gas cylinders chained up outside. My friends in Osaka keep talking about their gas being subsidised. Does that include my kind of gas?
  うちの島はみんなプロパンさー。内地の娘がガス安くなるってよーって電話してきたけど、こっちも安くなるわけ？
  ぷろぱんも安くなる？
  義実家に同居することになりました。ガスがＬＰなのですが、義父が「ガスはガスだろう、国のが引かれてるはずだ」と譲りません。どっちが正しいですか。
  家賃の安さにつられて入ったアパートがプロパンでした。冬のガス代が1万5千円を超えて泣いています。国がガス代を補助すると聞いて喜んでいたのですが、友人に「それ都市ガスだけだよ」と言われました。本当ですか？
  ＬＰでも補助でるって友達が言ってた ほんと？
  LPガスの明細に国の値引きがないんだけど対象外なの
  引っ越したアパートがプロパンで倍くらいするんです。ニュースの補助ってこっちには来ないんでしょうか
  食堂やっとりまして、ガスは50キロの容器で配達してもろてます。国のガス代支援に入りますやろか
  うち、裏にボンベが二本立ってるやつなんですけどね、あれも安くなるんですか
  おらほは農協さんがトラックでガス持ってきてけるんだけど、それも引いでもらえんの
  My apartment has those grey gas tanks outside. Does the discount cover that?
  LP 国の値引き 可否
  うちはプロパンガスですが安くなりますか
  勝手口の横にボンベが置いてある家なんです。テレビのガスの値引きはうちもですか
  プロパンもまけてくれるん
  LPガスのお客様から対象かとのこと
  Q. LPガスは支援の対象ですか
  今回の冬の支援にプロパンは入っていますか
  燃料店から配達のガスにも国の補助はつく？
  引っ越し先がＬＰガスと書いてありました。値引きされますか
  えるぴーも たいしょう？
  Does LP gas get the government discount?
  We cook on cylinder gas, are we included?
  液化石油ガスへの支援
  プロパン 救済策
  LPガス利用世帯向けの負担軽減策はありますか
  業務用LPガスを使う飲食店への支援について
  LPガス支援は交付金頼み
  プロパン住まいが使える補助まとめ
  プロパンは県から補助が出るって聞いたけど
  プロパン客への案内 代替支援の有無
  LPガス協会がやってる値引き事業って？
  ＬＰガス料金高騰対策はある？
  My flat uses gas cylinders, any help for me?
  Heard prefectures help LP gas users instead
  liquefied petroleum gas aid
  cust on LP, anything available?
  LPガスの補助金は？
  プロパン 補助 いくら
  LPガス 支援 いつまで
  LPガス補助 申請
  LPガス料金、1契約あたり1,500円を値引き　県が販売店に補助
  令和7年度LPガス料金負担軽減事業のご案内
  重点支援地方交付金によるLPガス使用者への支援状況
  オール電化でも都市ガスでもない、プロパン家庭の支援は
  lpがすのひとはなにかもらえますか
  山ん中でガス管なんか通っとらんけえ、ボンベにも何か出してくれんかのう
  大家さんの都合でLPしか選べないのに助けがないのはきついっす
  実家がLPで、県の値引きが入るとか入らないとか母が言ってて
  Is there any subsidy for propane users?
  How much do LP households get?
  Do I apply somewhere for help with my propane bill?
  My restaurant cooks on LPG, is any support on offer?
  プロパンの補助はいつまで
  都市ガスが通っていない地域は何もなし？
  LPガスの補助金はいくら
  プロパンの補助はいつから
  ｌｐガスにも何か救済はないのでしょうか
  ＬＰＧには別枠の救済があると聞いたんですが
  EVと太陽光は入れたんですが、料理は火がいいのでプロパンだけ残しました。プロパン利用者向けの支援は別枠であると聞きましたが本当ですか。
  キッチンカーをやっていて、先月は発電機の修理で赤字でした。LPGも値上がりしてきついです。LPGには何も補助出ないんですか？
  ＬＰの家は国じゃなくて県のほうから出るって美容院で聞いたけど、そうなの？
  ニュースでは毎回「電気と都市ガス」としか言いません。配達してもらうガスの家には何かないんですか
  Our farm co-op refills a tank in the yard for cooking and hot water. I heard the prefecture helps with that rather than Tokyo, true?
  来週開栓に立ち会う新居がLPガスでした。都市ガスの時は引かれてた支援、プロパンだと県のほうでやってると聞きましたがどうなんでしょう
  県のLPガス支援について
  LP 自治体支援 有無
  プロパンの人が使える補助はほかにありますか
  国のは対象外なのは分かりました。じゃあプロパンの家には代わりに何があるんですか
  プロパンには県からなんか出るんか
  LPガスの県の支援はどこに聞けばいいかとのこと
  Q. LPガス利用者向けの支援制度を教えてください
  プロパンの伝票に県の値引きとありました。これは何ですか
  市町村のプロパン助成を探しています
  都道府県のLPガス値引きはいつ、いくらですか
  ぷろぱんの けんの ほじょ
  Does my prefecture help with propane bills?
  Where can LP gas users get support instead?
