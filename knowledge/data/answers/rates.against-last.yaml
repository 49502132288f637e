format: 1
question:
  ja: 今回は前回とどう違いますか
  en: How does this round differ from the last?
say:
  ja: "{against-last}"
  en: "{against-last}"
phrasings: |
  去年の夏と比べて単価は？
  ガス支援の単価を過去の回と比較
  今回はキロワットあたりの支援が増えたんだって？
  令和5年度と令和7年度の支援単価の新旧対照
  冬の補助、単価を前年から積み増しへ
  今度の補助は前より単価がいいって本当？
  Is the per-unit support higher than last winter's?
  前回より単価は増えた？減った？
  電気は4.5円、ガスは18円　今冬の補助単価は夏から倍増？
  去年の冬より割引の幅は大きい？
  夏と冬 支援単価 比較
  「今度のは夏のときより手厚いんか」
  「去年の冬より単価しぶなったんちゃう？」
  前回から単価は引き上げられた？
  一年前の同じ月と支援単価を比べたい
  「前のときと同じだけの単価でやってくれるのよね？」
  今回は前回より単価が上がるのか下がるのかとのご質問
  去年の冬の単価と並べて聞きたいそうです
  this round's rates vs last summer's
  カードの還元率には詳しいんですが電気は素人です。今回の値引き単価って、去年の夏と比べて上がったんですか下がったんですか
  前回より単価しょぼくなってない？
  今回と前回で家庭のお得額はどっちが大きい
  Is this winter's package worth more to families than the last?
