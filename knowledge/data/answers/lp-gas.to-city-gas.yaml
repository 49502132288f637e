format: 1
question:
  ja: プロパンから都市ガスに替えたら対象ですか
  en: Am I covered if I change from propane to city gas?
say:
  ja: はい。都市ガスに替えたあと、支援の期間内にお使いの分は対象です。プロパンガスだった間の分は対象外です。
  en: Yes. City gas that you use after the change is covered while the support runs. The propane before it is not.
more:
  ja: "{period}"
  en: "{period}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  LPから都市ガス 切替 対象？
  プロパンから都市ガスに替えたら値引きされますか
  都市ガスに切り替えれば補助を受けられますか
  前の道にやっとガス管が来たんです。ボンベをやめて都市ガスにしたら国の値引きもつきますか
  都市ガスに替えたら安うしてもらえるん
  LPから転換予定のお客様、転換後は対象かとのこと
  Q. LPガスから都市ガスへ変更した場合は対象になりますか
  先月プロパンをやめて都市ガスにしました。対象ですよね
  都市ガス化の工事が終わったら支援は受けられる？
  としがすに かえたら ねびきある？
  プロパンのアパートから都市ガスのマンションに移ったら補助はつきますか
  燃料転換で都市ガスにした店も値引きされますか
  今はLPですが都市ガスを引けば対象になる？
  大家さんが建物を都市ガスに変えるそうです。そうなれば安くなるんでしょうか
  ボンベから導管のガスに変更 支援
  期間の途中でプロパンから都市ガスになっても対象ですか
  リフォームを機にLPから都市ガスへ変えます。国の補助は効きますか
  都市ガスへ転換後の値引き
  プロパンが対象外なら都市ガスにしようかと思うんだけど、替えたら引いてもらえるの
  簡易ガスから都市ガスに切り替わった団地は対象になりますか
  元プロパンの家でも都市ガスにすれば支援されますか
  LP→都市ガス 補助つく？
  都市ガスに変えた日から値引きの対象ですか
  プロパン高いから都市ガスに乗り換える。国の割引も受けられる？
  都市ガスの引き込み工事をしたら、その後のガス代は補助されますか
  ずっとボンベじゃったが今度都市ガスになるんよ。値引きに入るかのう
  ＬＰガスを解約して都市ガスを契約した場合の適用
  都市ガスへの切り替えを勧めるとき、値引き対象になると言っていい？
  プロパンをやめれば対象になるんですか
  建て替えでプロパンから都市ガスになります。支援はありますか
  都市ガスにしたらプロパンのときと違って補助が出る？
  If I switch from propane to city gas, do I get it?
  We're converting from LPG to mains gas. Covered afterwards?
  Will I qualify once city gas is connected?
  changed from bottled to piped gas, eligible now?
  Moving off LP to toshi gas, does the discount start?
