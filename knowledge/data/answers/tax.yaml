format: 1
question:
  ja: 値引きの単価は税込みですか、税抜きですか
  en: Are the rates before or after tax?
say:
  ja: 公表されている値引きの単価は、消費税込みです。税抜きでは、おおよそ1.1で割った額で、端数の扱いはご契約によります。
  en: The published rates include consumption tax. Before tax they are roughly that divided by 1.1, with rounding that depends on the contract.
more:
  ja: 関西電力の例では、単価が30円のとき、税抜きの大口ガス契約から27.28円を引きました。
  en: For example, Kansai Electric took 27.28 yen off large gas contracts priced before tax when the rate was 30.
traits: [quotes-usage]
replaces:
  - tax.before-tax
  - tax.included
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: 関西電力
    title: 激変緩和対策事業の案内
    url: https://biz.kepco.jp/elec/seido/gekihenkanwa/
phrasings: |
  税込？税抜？
  消費税の扱い
  内税か外税か
  ぜいこみですか
  公表されている値引き単価は消費税を含みますか
  消費税込みの値段だべか
  Is the rate tax-inclusive?
  consumption tax
  消費税込み？
  本事業の値引き単価4.5円は消費税等相当額を含む金額ですか
  tax included?
  Does the 18 yen figure include the 10% sales tax?
  値引きは税込？税抜？
  消費税はどうなりますか
  値引き単価は税込みですか、税抜きですか。
  Is the discount figure inclusive of consumption tax?
  値引き単価は税込みですか、税抜きですか
  社用のEVの減価償却で税理士さんと話していて、ふと疑問に思いました。電気の補助単価というのは税込みなんですか税抜きなんですか。
  お知らせに載ってる1キロワットあたりの値引きって内税？外税？見積もりの表に入れるのにどっちか知りたい
  国が発表している値引きの単価は税込ですか税抜ですか。消費税は引く前の金額にかかっているのでは、と税金にうるさい叔父に聞かれて答えられませんでした。
  値引き単価って税込？税抜？
  単価 税込か
  18円は税込？
  値引き額に消費税は入っていますか
  Q. 支援単価は税込み表示ですか
  その値引きいうんは税込みの話か
  案内された金額は税込みかとのこと
  チラシに一立方あたり何円引きと書いてあるんですけど、あれは消費税も入れた数字なんでしょうか
  ぜいこみ ぜいぬき どっち
  国の発表の数字は内税ですか
  補助の単価に10％は含まれてる？
  この計算結果は税込みの額ですか
  値引きの単価、税別表示じゃないよね
  電気もガスも税込単価でしょうか
  Are those rates inclusive of tax?
  Is the per-kWh discount quoted with tax or without?
  税抜単価に直すと
  税抜契約の場合の支援単価の取り扱い
  30円は税込で税別だと27円ちょっとらしいですね
  支援単価 税別表記 要確認
  pre-tax unit rate for corporate contracts
  税別だといくら
  うちの見積は全部外税なので、補助の単価も1.1で割っていいのかな
  税抜単価
  税別の値引き単価は
  外税契約 補助 単価
  Q. 料金が税抜きで定められている契約では、いくら値引きされますか
  税抜きにしたらなんぼになるんや、その単価
  本体価格ベースの単価を知りたいとのこと
  うちの大口契約は単価が全部税別なんです。国の発表の数字をそのまま引くと合わないのですが、どう直せばいいですか
  ぜいぬきの たんか
  消費税を除いた支援単価
  1.1で割れば税抜になりますか
  高圧の請求書は税抜表示ですが値引きも税抜で引かれる？
  27.28円という単価は何ですか
  税抜換算の端数はどう処理する
  予算を税抜で組むので補助も税抜にしたい
  発表より単価が小さいのは税別だから？
  税抜きベースでの換算方法
  外税の場合の補助単価の出し方
  ネットの単価で教えて、消費税抜きの
  税抜の料金表に当てはめる値引き額
  業務用で税別請求のときの扱い
  税を抜いた数字が必要だと経理に言われました
  税込単価から本体分を出す式
  税抜経理なので単価を税抜で把握したい
  税別契約のお客様に案内する単価
  消費税分を外すと何円何銭
  What's the rate excluding tax?
  Our contract is priced ex-tax. What comes off?
  How do I convert the discount to a net-of-tax figure?
  tax-exclusive unit discount
  経理で試算しています。発表の単価は消費税込みですか。
  値引き単価は税込みかとのことです。
  その何円引きいうんは税込みなん？
  ニュースの単価は税別と聞きました。本当ですか。
  家計簿をつけていて、補助の額に税が入っているか気になる
  1月の予算を作ります。支援単価は内税、外税どちら？
  夫が割引に1.1を掛けろと言います。もう税は含まれてる？
  店の仕入れは税抜きで見ています。国の公表額はどっちの表示？
  母に額を教えたいです。消費税を含んだ数字でしょうか。
  税込み？税抜き？
  単価は内税ですか
  補助額に消費税は含む？
  公表単価の税区分
  値引きは税別？
  ぜいこみの金額ですか
  支援単価は総額表示？
  Does the rate include tax?
  I'm doing our budget. Is the published figure before or after tax?
  うちの契約は税抜き表示です。値引き単価は税抜きだといくら？
  税別の単価を知りたいとのことです。
  税抜きに直したらなんぼになるん？
  1.1で割ればいいと聞きました。合ってますか。
  請求書の割引単価が半端です。税抜き換算なのか気になる
  1月の予算を本体価格で組みます。支援単価の直し方は？
  工場のガスは外税の契約です。補助はどの額で引かれる？
  上司に消費税を除いた値引き単価を出せと言われました。
  税別に直すと小数が続きます。端数はどうしますか。
  税抜き単価
  税抜換算の方法
  本体価格ベースの補助額
  外税契約の値引き単価
  消費税を抜いた支援額
  税抜きの計算式
  What's the rate before tax?
  Our contract is priced ex-tax. How do I convert the discount?
  値引き単価における消費税の取扱い
  公表単価は税込表示ですか。
  値引き分にかかる消費税はどういう扱いですか
  経理の者ですが、支援額は消費税込みでしょうか
  補助の消費税の扱いを教えてください
  レジの値札でも税の前か後かでよくだまされるんです。国が言ってるあの何円ってのは、税が入った数字？
  見積書に書かなあかんのやけど、まけてくれる一単位の額は、消費税込みなんか抜きなんか。
  うちの会社は税抜きで管理してまして。発表されてる国のあれの額は、そのまま使っていい内税の数字ですか。
  Shop prices here always trip me up. Is the per-unit figure they announced with or without sales tax?
  国が言うてる値引きの数字には消費税が入ってるんですか、別ですか
  Are the published rates tax-inclusive?
  税別の契約だと値引き単価はどうなる
  見積もりを税別で作ってるんですが、国の言ってる値引きの額をそのまま引いたらおかしくなりますか、税が入ってる？
  税抜きだといくらの値引き
  補助単価 税抜
  単価は税込表示？
  税抜の値引き単価はいくらになりますか
