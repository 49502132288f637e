format: 1
question:
  ja: オール電化も対象ですか
  en: Are all-electric homes covered?
say:
  ja: はい。オール電化のお宅も、通常の電気の単価で値引きされる見込みです。ガスの分の値引きや上乗せはありません。
  en: Yes. An all-electric home should get the ordinary electricity rate. There is nothing extra in place of gas.
memo:
  ja: 公式の記載は確認できておらず、制度のしくみからの推定です。
  en: No official wording was found; this is inferred from how the programme works.
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  オール電化も対象？
  おーるでんかでもねびきされる？
  オール電化世帯は補助の対象？プラン別に解説
  オール電化だとガスの分の補助はないって本当？
  オール電化でも引いてくれるん？
  客：電化上手 補助適用可否
  スマートライフプラン 対象か確認
  はぴeタイム 激変緩和 適用有無
  Are all-electric homes covered?
  オール電化は？
  オール電化 補助金 もらえる
  2025年夏の支援、オール電化向けメニューも一律対象
  新築でオール電化にしたんですけど、こういうプランにも国の値引きって乗りますか
  IHと電気温水器だけの家です。専用の料金コースでも支援は同じように効きますか
  オール電荷の家でも補助でますか
  all-electric plan ok?
  Our new-build has no gas and an off-peak tariff, do we qualify on that tariff?
  オール電化でも対象ですか
  IHとエコキュートでガスなしの家は対象？
  オール電化だとガスの分はもらえない？
  オール電化向けのプランも値引きの対象ですか。
  オール電化向けのメニューでも値引きされますか
  オール電化の料金メニューは国の支援の対象かと聞かれています
  電化住宅向けプラン 値引き対象？
  「うちオール電化やねんけど、支援あるんかいな」
  おーるでんかのぷらんでも ほじょ ある？
  Is an all-electric night-rate plan covered by the subsidy?
  灯油ボイラーをやめてオール電化にリフォームしました。オール電化向けの料金プランは補助がつかないと聞いたのですが本当ですか。
  オール電化の夜安いプランでも引かれる？
  オール電化住宅 補助 有無
  全部電気の家でも値引きされますか
  台所も風呂も電気でガスは一切ないんです。こういう家も対象になるんでしょうか
  オール電化やけど安うなるん
  オール電化のお客様から支援はあるかとのこと
  Q. オール電化住宅も対象ですか
  オール電化の家は国の補助でどういう扱いになりますか
  電化住宅にも国の支援は入る？
  オール電化のマンションを買いました。電気代が怖いんですが補助はつきますよね
  おーるでんか たいしょう？
  Our house is all electric. Do we get it?
  Does the subsidy cover all-electric households?
  オール電化で先月3万円でした。冬が怖いです。うちも補助されますか。
  ガスがない分、電化住宅は電気を多めに引いてもらえると聞きました。本当？
  オール電化のお客様から、対象かとのことです。
  うち全部電気やねん。ガスの分は損するんか？
  秋に新築してIHとエコキュートにしました。値引きは付きますか。
  電化住宅は元から安いので外されそうで心配
  実家が火を使わないよう全部電気にしました。1月からの支援はどうなる？
  ニュースで電気とガスで7千円と。オール電化だとガス分の上乗せはありますか。
  蓄熱暖房の電化マンションです。雪国なので助けてほしい。該当しますか。
  電化住宅の扱い
  おーる電化でも安くなる？
  電化上手でも割引ある？
  オール電化への加算
  IHとエコキュートの家は
  全電化の場合の補助
  Our house is all-electric. Do we get anything in place of the gas part?
  オール電化住宅への適用について
  オール電化のご家庭も補助を受けられますか。
  ガスを使わない電化住宅に上乗せはあるか
  オール電化勢、ガスの補助ないぶん損してる気がする
  家を建てたときにガスは引かず、お湯も料理も全部電気にしたんです。こういう家も国はまけてくれますか。
  うちは火を使わん家やねん。ガスの分が無いかわりに、電気を多めに引いてくれたりするんか？
  母が火事を怖がるのでIHとエコキュートに替えました。そうなると、あの手助けはどうなるんでしょう。
  うちは、なにもかもでんきです。がすがないいえでも、やすくしてもらえますか。
  Our new house has no gas at all, everything plugs in. Does that government thing work for us?
