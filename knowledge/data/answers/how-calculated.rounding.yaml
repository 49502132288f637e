format: 1
question:
  ja: 1円未満の端数はどうなりますか
  en: What happens to fractions of a yen?
say:
  ja: 一般に、値引き後の単価で料金を計算し、最後に1円未満を切り捨てます。そのため、値引き額が掛け算の結果と1円ほど違うことがあります。
  en: Usually the bill is worked out at the discounted price, and fractions of a yen are dropped at the end. So the discount can be a yen away from rate times usage.
more:
  ja: 電気の再エネ賦課金は、それだけで1円未満を切り捨ててから足します。税抜きで計算し、最後に消費税を足す会社もあります。
  en: The renewable levy is cut to whole yen by itself before it is added. Some suppliers price before tax and add the tax last.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  端数処理
  切り捨て？四捨五入？
  小数点以下の扱い
  1円未満はどうなる
  丸めのタイミング
  銭の単位は切り上げですか
  はすうはどうするの
  支援額に円未満の端数が生じた場合の取り扱い
  小数が出たときどこで丸めるのか迷っています
  端数は切り捨てらしいけど本当ですか
  半端の銭っこは切り捨てだべか
  端数 切捨or切上 確認
  rounding rule
  Are fractions of a yen dropped?
  Someone said they round down, is that so?
  端数は切り上げ？
  小数は捨てる？
  値引き額に1円未満が生じた際の端数処理の規定
  約款に定める料金の算定および端数の切り捨てについて
  端数しょりはどうなてますか
  0.5円みたいな半端が出たら、おまけしてくれるの？
  円で切るのは項目ごと？それとも最後にまとめて？
  Do you round each item or only at the end?
  How are decimals handled?
  1円未満の処理は
  小数点以下は切り捨て？
  1円未満が出た場合の処理について確認したいです
  端数は切り捨て？
  1円未満の端数は切り捨てですか
  小数点以下は切り捨てで計算するの？
  ルームシェアで3人で割り勘しており、精算係の私がアプリを自作しています。補助を反映するとき、1円未満の端数は切り捨てですか？どの段階で丸めるのか、料金の出し方を知りたいです。
  1円未満の端数って切り捨てですか、値引きの
  端数 扱い
  何十銭の半端はどうなるんですか
  値引きに小数が出たら切り上げてくれるの
  円より下はどう処理するのかとのこと
  掛けたら何円何十銭になったんやけど、この銭はどないすんの
  四捨五入ですか
  細かい話で恐縮ですが、1円に満たない分はどちらに丸めますか
  請求額の丸め方
  銭単位の金額はどうやって払うの
  はんぱなきんがくはきりすて？
  Do you round up or down?
  what happens to the sen
  端数はどう処理しますか
  1円未満は切り捨て？
  値引きの小数点以下は
  銭の単位はどうなるの
  四捨五入ですか切り上げですか
  補助額の丸め方
  50銭の端数の扱い
  端数処理はどの段階で行う？
  値引きを計算したら小数が出ました。家計簿は円単位なんですが、端数はどうなりますか。
  テナントへの請求システムを直しています。国の支援の1円未満はどう丸めればいいですか。
  端数の扱いを聞かれています。どう答えれば？
  一円より細かいのはどないするん？
  半端は会社に有利に切り上げると聞きました。実際はどうですか。
  単価に銭がついているので、最後の細かい額がどこへ行くのか気になって。
  はすうきりすて？
  子どもに、0.5円はどうやって払うのと聞かれました。補助の半端はどう処理されますか。
  How are fractions of a yen handled?
  My calculation gave a number ending in .5. Do you round the discount up or down?
  値引き額の端数処理について
  円未満はどう丸める
  値引きの1円未満はもらえないの
  小数点以下は切り捨てですか
  計算すると何円何十銭と半端が出ますよね、あの銭の部分はどっちの得になるように処理してるんですか
  銭単位の扱い
  ガスの値引きは端数を切り上げてくれますか
  値引き額に1円未満の端数が生じた場合、どのように処理されますか。
  端数 切り捨て？
