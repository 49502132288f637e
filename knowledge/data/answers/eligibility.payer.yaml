format: 1
question:
  ja: 名義や支払う人が本人でないとどうなりますか
  en: What if someone else holds the contract or pays?
say:
  ja: どなたの名義か、どなたがお支払いかは、条件に挙げられていません。値引きは、そのご契約の料金から差し引かれます。
  en: Whose name it is in, and who pays, are not among the conditions. The discount comes off that contract's bill.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  契約名義人と実際の居住者が異なる場合も適用されますか
  世帯主じゃなくて妻の名義なんですけど問題ないですか
  the contract is in my employer's name, still eligible?
  契約者が夫の名義でも受けられますか
  息子さんのカードで払っている契約でも国の割引は付くのかと聞かれました
  契約者が世帯主でなくても補助の対象になるのかとのこと
  「親が代わりに払ってくれてるんですけど、値引きの対象のままですか」
  会社名義で契約している役員の自宅。支援は受けられる？
  名義が死んだじいさんのまんまなんじゃが、それでも引いてもらえるんかのう
  名義人と支払者が別 値引き
  契約は父の名義で私が払っています。値引きはどうなりますか
  口座の名義が契約者と違っても大丈夫ですか
  娘の下宿の電気代をこちらで払ってるんです。その場合でも引かれるんでしょうか
  嫁はんの名前で契約しとるけどいけるん
  ご家族が代わりに支払っている契約も対象かとのこと
  Q. 契約者と支払者が異なる場合も値引きされますか
  旧姓のままの契約でも対象？
  夫のカードで払っていますが補助は受けられますか
  実家の母のガス代を私の口座から落としています。安くなるのは誰の分ですか
  会社が払ってくれている自宅の電気も値引きされる？
  成年後見人が支払っている場合は
  めいぎが ちがっても ねびきされる？
  離婚した元夫の名義のままなんですけど、値引きはつきますか
  仕送り代わりに親が光熱費を払ってます。対象ですか
  契約者本人が払わないと補助は出ないの
  請求書の送り先が息子宅でも支援はありますか
  使用者と契約者が違う 補助
  同居人の名義の契約で私が負担しています。引かれますか
  第三者払い 対象可否
  支払人を妻に変えたら値引きに影響しますか
  名義は祖母、住んでいるのは孫です。値引きされますか
  誰が払っていても値引きは同じ？
  My son pays my bill. Do I still get the discount?
  The contract is in my wife's name, does that matter?
  Someone else pays for her gas, is it still subsidised?
  account holder and payer are different people
  契約は夫の名前で、払っているのは私です。値引きは受けられますか。
  息子の下宿の電気代を親の口座から落としています。補助はどちらに付くの？
  名義人と使用者が違うが対象かとのことです。
  名義がじいちゃんのまんまやけど、安うなるん？
  結婚したのに旧姓の契約のままです。割引されないかもと不安
  世帯主の名義でないとだめと聞きました。うちは妻名義です。
  施設に入った母の名義の家に住んでいます。1月からの支援は付きますか。
  ルームメイトの契約を私のカードで払っています。問題ありますか。
  単身赴任先のガス代は会社が払っています。それでも引かれるんでしょうか。
  本人名義でなくても対象？
  契約者と支払者が別の場合
  親が払っていても割引される？
  家族名義の契約は
  名義は関係ある？
  別の人の口座から払ってても平気？
  第三者払いの扱い
  The account is in my wife's name. Does that matter?
  My parents pay my bill. Who gets the discount?
  契約名義人と支払者が異なる場合の値引き
  電気の名前は別れた夫のままで、払ってるのは私なんです。これでも国のあれは引いてもらえますか。
  息子の下宿の分をわしの口座から落としとるんや。住んどる者と払う者が違うても、まけてくれるんか。
  祖母の名義の家に孫の私が住んでます。契約してる本人じゃないと、安くならないんでしょうか。
  おかねはむすめがはらってくれています。わたしがはらっていなくても、やすくなりますか。
  The account is in my girlfriend's name but it comes off my card. Does that mess up the government cut?
  契約者は夫で支払いは私のカードですが大丈夫？
  娘の下宿代のガスをこっちの口座から落としてるんです、そういうのは誰の分が安くなるの
  My parents pay the bill for my flat. Is it still discounted?
  The contract is in my roommate's name. Does that matter for the subsidy?
  Our company settles the utilities for my apartment, do we lose the discount?
  Does the account holder have to be the one paying?
  Someone else pays on my behalf. Still eligible?
  勤め先が光熱費を払ってくれてる場合も値引きは入る？
  My employer pays my gas bill. Does the discount still apply?
  名義が十年前に別れた元夫のままなんですけど値引きは入るんでしょうか
  生活費は全部長男が出してくれてて引き落としも長男の口座なんです、私の家でも引かれます？
  会社名義の契約を自分で払ってる場合
  世帯主じゃない人の名義でもいい？
  ガス代は嫁いだ娘が払ってくれてるんです、本人が払てなくても安くなるんやろか
  住んでるのは私で、お金を出してるのは別居の夫なんですけど値引きは付きますか
  実家の光熱費を仕送り代わりに僕のカードで払ってます。こういう形でも対象？
  契約の名前はおじいさん、口座はわたし、ばらばらやけど構いませんか
  弟の口座から落ちるようにしてあるんですが、補助は弟の家のほうに行ってしまうの
  払う人と使う人が違う家は引かれへんて聞いたもんで
  下宿してる娘さんのワンルームで、契約は娘さん名義、引き落としはお父さんの口座、住民票は実家のままだそうです。こんなんでも値引きされますかと
  社宅 会社名義 値引き
