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
