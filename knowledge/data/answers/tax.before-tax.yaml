format: 1
question:
  ja: 税抜きの単価はどうなりますか
  en: What is the rate before tax?
say:
  ja: 公表の単価は税込みで、税抜きでは、おおよそ1.1で割った額です。税抜きのご契約では税抜きの単価を引きますが、端数の扱いはご契約によります。
  en: The published rate includes tax, so before tax it is roughly that divided by 1.1. A contract priced before tax uses a before-tax rate, rounded by its own terms.
more:
  ja: 関西電力の例では、単価が30円のとき、税抜きの大口ガス契約から27.28円を引きました。
  en: For example, Kansai Electric took 27.28 yen off large gas contracts priced before tax when the rate was 30.
traits: [quotes-usage]
sources:
  - publisher: 関西電力
    title: 激変緩和対策事業の案内
    url: https://biz.kepco.jp/elec/seido/gekihenkanwa/
phrasings: |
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
