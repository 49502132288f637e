format: 1
question:
  ja: 新しい契約の最初の請求も対象ですか
  en: Is a new contract's first bill discounted?
say:
  ja: |
    ご契約の時期や長さは、条件に挙げられていません。期間の途中からのご契約でも、最初のご請求から、検針が対象の月にあたれば値引きされる見込みです。
    {changeover}
  en: |
    When a contract starts and how long it runs are not among the conditions. A new one should be discounted from its first bill, if the reading falls in a covered month.
    {changeover}
memo:
  ja: 開始した月の扱いに、全国共通の規定は見つかっていません。
  en: No general rule was found for a contract's first month.
traits:
  - promises-discount
replaces:
  - eligibility.new-contract
sources:
  - publisher: 秦野ガス
    title: 激変緩和対策事業の案内
    url: https://hadano-gas.co.jp/info/20221215-01.html
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  月途中の入居は
  期間中に新規契約したら
  開栓した月から対象？
  使用開始直後の初回料金も値引きされますか
  新生活スタート、入居初月のガス補助は
  新築の引き渡しが2月で途中からでも支援があるのか知りたい
  契約して1か月たたないと支援が付かないそうですね
  再点 初月 補助適用？
  転入客 同月開始・同月検針 値引きは
  酷暑支援の最中に越してきた人の扱い
  単身赴任先で今から契約しても値引きに間に合う？
  上京して初めて契約、支援の途中からでも入れる？
  moved in mid-month, still get it?
  New contract started partway through the round
  Just signed up for gas, is the first bill subsidised?
  途中から契約でも対象？
  入居したばかりでも？
  契約初月の支援
  需給開始日が支援期間の最終月に当たる場合も対象となりますか
  閉栓後に同一住所で再開栓した場合の値引きの適用
  工場の新設に伴い期中に受電を開始した場合の負担軽減
  新築が完成して今月から電気を通したばかり。途中参加でも引いてもらえるの
  息子が進学で一人暮らしを始めるんですが、契約したその月から値引きは付きますか
  帰国して1月末に契約したんですが、出遅れたぶん補助は損してますか
  I only arrived in Japan this month and just opened an account, am I too late for the aid?
  Our new house gets connected in January, is it discounted from day one?
  期間の途中から契約しても対象？
  補助が始まったあとに新築に入居したから、うちは乗り遅れたのかも
  月の途中から契約しても引いてもらえる？
  来週から新居でガスを使い始めます。途中からの契約でも初回から割引されますか
  支援期間の途中で開栓しても値引きは付くのかとのお尋ねです
  入居して最初の請求から支援が効くのかと聞かれています
  今から新規で契約しても冬の支援に間に合うかと聞かれました
  新築の引き渡しが二月で、そこからでも国の支援は受けられるかとのこと
  引っ越してきたばかりで、初月は国の割引なしなのかとおっしゃっています
  休止していたガスを一月に再開するが再開月から支援が付くかとのこと
  期間中の開栓 補助はいつの請求から乗る？
  新規契約の初回請求 補助あり？
  今日申し込みの新規客 今回の支援に乗れる？
  支援が始まる前から契約してないとダメ？途中入居の場合
  「越してきて一発目の請求から安なるん？国のあれで」
  「今から契約しても補助はもう遅いんか？」
  「春から一人暮らしを始めます。使い始めた月から補助はありますか」
  一月下旬に入居予定のお客さま。冬の支援は残りの期間だけ受けられる？
  二月に新店オープン。電気の使用開始がその月でも支援は付く？
  先週開栓したばかりの方。途中参加でも支援してもらえる？
  gas opened mid-round, discount from the first bill?
  Is it too late for the winter support if she starts a new contract today?
  "I only just moved in, so do I miss out on the government discount?"
  来週から契約する人はもう間に合わない？
  灯油の要らない暖かいところに住みたくて、2月に札幌から福岡へ移ります。支援の途中から契約した家でも、残りの期間は安くなりますか？
  家がやっと建って、2月の半ばに鍵をもらいます。支援が始まった後から住み始めた家でも引いてもらえますか
  Getting my own flat after a year in a share house, lights go on halfway through the scheme. Too late to benefit?
  娘が大学の近くに部屋を借りて、来週から電気とガスを開けます。途中参加でも国の割引に間に合う？
  離婚して今月から別の部屋借りて自分名義で契約したんですが、期間の途中からでも引いてもらえます？
  初回請求 補助 付く？
  1月10日に入居します。最初のガス代から値引きされますか
  Q. 支援期間中に使用を開始した場合、初回の料金は対象ですか
  越してきたばっかりやけど一回目から引いてくれるん
  12月20日開栓の方、最初の請求は対象かとのこと
  来週アパートの鍵をもらって電気を使い始めます。最初は半月分くらいだと思うんですが、それにも補助はありますか
  さいしょの せいきゅうも たいしょう？
  2月から新規契約、初月の支援は
  使い始めの月は対象外ですか
  契約して最初の検針から国の割引が入る？
  I move in on January 8. Is my first bill discounted?
  Brand new account, does the opening bill get it?
  来月お店を開業します。ガス代の補助は使えますか
  新規契約 対象？
  今から契約しても値引きされますか
  先週契約したばかりでも対象ですか
  支援が始まったあとに申し込んだ人も受けられますか
  初めて一人暮らしをするので電気を新しく申し込みます。途中からでも補助はつきますか
  契約したてでも安うなるん
  新規開栓のお客様も対象かとのこと
  Q. 支援期間中に新たに契約した場合も対象になりますか
  契約して何か月以上という条件はありますか
  新築で今度ガスを引きます。値引きの対象になりますか
  新規オープンの店でも最初から引かれる？
  前から使っている人じゃなくても対象ですか
  あたらしく けいやくしても ねびきある？
  基準日に契約がなくても受けられますか
  海外から帰国してこれから電気を契約します。もう締め切られていないか心配で
  新設の契約 補助 適用
  1か月だけの短期契約でも値引きされますか
  期間の途中で加入しても大丈夫？
  今日申し込んだら国の支援は受けられますか
  使い始めたばかりの契約でも支援はつく？
  契約期間が短くても対象になりますか
  離れに新しくメーターをつけるんじゃが、新しい契約も引いてもらえるんかのう
  新規のお客さまにも国の値引きはあると案内していい？
  これから開通する電気も補助されますか
  事務所を新しく借りて契約したところです。対象に入りますか
  発表のあとに結んだ契約でも値引きされる？
  入ったばかりの新規客でも同じように引かれますか
  新規申込 国の支援 間に合う？
  結婚して新居で初めて自分の契約をします。新しい契約でも対象でしょうか
  ガスを再開栓して契約し直したら対象になりますか
  I just signed up. Do new customers get it?
  Is a contract started mid-programme covered?
  Can I still get it if I open an account now?
  brand new connection eligible?
  We only began our contract last week, do we qualify?
  今月契約したばかりです。新参でも補助は受けられますか。
  半年以上使っていないとだめと聞きました。本当ですか。
  新規のお客様から、今からの契約でも対象かとのことです。
  こないだガス開けたばっかりやけど、値引きあるん？
  1月に新築が完成して電気を引きます。発表後の契約でも大丈夫？
  初めて自分で電気を契約します。実績がないので外れそうで不安
  2月に店を開けます。期間の途中で契約しても支援に入れますか。
  結婚して新しく契約しました。いつまでに契約した人という基準日はある？
  ニュースを見てから申し込んだ電気契約です。遅かったでしょうか。
  新規契約も対象？
  契約年数の条件
  加入したてでも割引される？
  途中からの契約者は
  契約時期は関係ある？
  既存客だけですか
  短期の契約でも補助ある？
  Do new customers qualify?
  I only opened my account last week. Is there a minimum time?
