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
  今回と前回の違いは
  夏の支援と何が変わった？
  去年の冬と比べて今年の冬はどう違う
  前回比 単価 期間
  今度の補助は夏より多いの少ないの
  2025年の冬と今回を比べて
  前回からの変更点を教えてください
  昨冬より期間は早まった？単価は？
  今年の冬は去年よりしょぼい？
  前のと同じ内容ですか
  夏んときと比べてどないやの
  2026年夏と2026年冬の支援の違い
  今回は前より手厚くなりましたか
  前回と変わったところはあるかとのこと
  酷暑乗り切りのときと今回ではどう違う
  まえと なにがちがう
  去年の冬はけっこう引いてもらえた覚えがあるんですが、今年も同じくらいと思っていいですか
  夏に案内した内容から変わった点だけ押さえたい
  今回の支援は前回より縮小されたのでしょうか
  令和7年度の冬と令和8年度の冬の比較
  前の回より増えた？
  1年前の支援との差は
  How does this round differ from the last?
  is this winter's subsidy better than last winter's
  what changed since the summer round
  Compare this round with winter 2025
  same as last time?
