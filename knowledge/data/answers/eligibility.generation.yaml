format: 1
fuel: gas
question:
  ja: 発電事業に使うガスも対象ですか
  en: Is gas for power generation covered?
say:
  ja: 電気を売るための発電など、発電事業に使うガスは値引きの対象外です。売らずにご自身で使う分は、対象となる見込みです。
  en: Gas used to generate electricity for sale is not covered. Gas for power that you use yourself should be.
more:
  ja: 例として東京ガスは、対象外となるのは売電する分と説明しています。
  en: Tokyo Gas, for example, words the exclusion as the share whose electricity is sold.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東京ガス
    title: 激変緩和対策事業の案内
    url: https://www.tokyo-gas.co.jp/news/notice/20221129-01.html
phrasings: |
  発電事業用のガスは支援の対象ですか
  売電用に使うガスが除かれるのは本当ですか
  Is gas used for power generation excluded?
  売電事業の発電所で燃やすガスは支援対象かと問い合わせが来ています
  発電事業者向けのガス 値引き除外で合ってる？
  Is gas burned in a commercial power plant left out of the subsidy?
  発電用ガス 対象？
  発電所の燃料のガスも値引きされますか
  ガス火力発電に使う分は支援されますか
  ガスエンジンで発電して電気を売っています。そのガスも対象ですか
  売電分のガス 補助
  発電事業者ですが都市ガスの支援は受けられますか
  IPP向けのガスは対象に入る？
  Q. 発電事業に使用するガスは対象ですか
  工場で発電した電気を外に売っとるんやけど、その燃料も引いてもらえるんか
  発電事業用途の扱いを確認したいとのこと
  ガスタービンで売電事業をしている会社から照会
  お知らせに発電事業用は除くとありますが、売電用の燃料は値引きされるのですか
  卸電力市場に売る電気をガスで作っています。補助はつきますか
  はつでんようの がすも たいしょう？
  電力会社に卸すための発電燃料は支援の範囲ですか
  発電事業の届出をしている事業所のガスは該当しますか
  うちは発電が本業でして、燃料の都市ガス代がばかにならんのです。国の支援は使えますか
  売るための発電に回したガスにも補助は出る？
  発電向け都市ガス 適用可否
  火力発電所も値引きしてもらってるんですか
  コージェネの電気を売電している分のガスは対象になりますか
  発電燃料としてのガス購入は補助対象でしょうか
  逆潮流で売っている分の燃料ガスも入りますか
  発電会社のガス代も国が見るの
  新しく売電事業を始めるので試算中です。燃料のガスに国の値引きを見込んでいいでしょうか
  発電専用のガス契約に値引きはある？
  Is gas for a power station covered?
  We generate electricity for sale. Is our fuel gas subsidised?
  gas for power generation business, eligible?
  Does an IPP get the gas discount?
  ガスエンジンで発電して売っています。燃料費が重いです。このガスは補助されますか。
  発電事業者のお客様から、燃料の都市ガスは値引きかとのことです。
  売電用のガスは除くと聞きました。本当ですか。
  うち電気こさえて売っとるんやけど、そのガス代は出るん？
  来年度に小型火力を始める計画です。燃料ガスに支援は見込めますか。
  工場のコージェネの電気を外販しています。売る分のガスが対象か気になる
  経理から確認されました。発電所で焚くガスは割引に入る？
  1月の予算を組んでいます。卸売り向け発電のガスも引いてよいですか。
  ニュースで企業も対象と見ました。発電ビジネスの燃料もですか。
  発電用ガスは？
  売電分のガスの扱い
  火力発電の燃料も対象？
  発電事業への適用
  電気を売るためのガスも安くなる？
  IPP向け都市ガスの補助
  発電会社が買うガスは値引きされるか
  Is gas for commercial power generation covered?
  We burn city gas and sell the power. Any discount on that fuel?
  売電用の発電所で燃やすガスの扱い
  ガス火力の発電事業者は補助を受けられる？
  発電用ガス 除外
  ガスで発電して電力会社に売る事業をしてますが、その燃料は対象ですか
  発電所向けに卸してるガスにも補助は出る？
  発電用のガスは？
  工場でコージェネを回していて、発電した電気の一部は外に売っているとのこと。そのガスは値引きの対象から外れると聞いたがどこまでが対象かと
