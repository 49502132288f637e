format: 1
question:
  ja: どの月の値引きが大きいですか
  en: Which month has the larger discount?
say:
  ja: "{compared}"
  en: "{compared}"
traits: [promises-discount]
phrasings: |
  縮小されたら何円増える
  支援縮小時 増額幅 確認
  値引き幅が小さくなる月は負担がどれだけ重くなる
  If the discount shrinks next month, how much more do I owe?
  3月に補助が縮小されたら、支払いは前の月よりどれくらい増えるんでしょうか
  補助が半分になる月は、家計にどのくらい響きますか
  補助が縮小される月は、支払いがいくら増えますか
  一番手厚い月のレート
  半減はいつから
  支援単価が切り替わるのは何月ですか
  来月の値引き単価は据え置き？
  12月から2月まで単価は一定ですか
  電気代補助は毎月同じ単価なの
  When does the rate step down?
  Is the per-unit amount the same all three months?
  which month has the biggest rate
  単価は変わる？
  単価はいつ変わるの
  先月と今月で国の値引きのレートって同じでしたっけ
  三か月ともフラットなのか、だんだん減るのか、単価の動きが知りたい
  単価が満額なのは何月と何月？
  In which month did the rate drop by half?
  月によって単価が違うの？
  9月から補助が半分になるの？
  値引き幅は縮小される？
  補助が半額になるのは何月分からですか
  値引き単価 最大の月
  「いっちゃん安うしてくれるんは何月や」
  「三か月ともおんなじ単価でっか」
  真冬がいちばん補助が厚いと聞いた。単価が高いのはどの月？
  最後の月は単価が下がる設定ですか
  12月と1月で値引き単価に差はある？
  単価が途中で半分になる月ってありましたっけ
  値引きがいちばん大きくなる月を教えてほしいとのことです
  期間中は毎月同じ単価なのかと聞かれています
  2月は1月より補助が薄くなるのかと気にされています
  どの月がようけまけてもらえるんかと聞かれてます
  Which of the three months has the deepest discount?
  Does the per-unit amount taper off in the final month?
  最後の月だけ引く幅が小さくなるって聞いたんですが、何円から何円になるんですか
  1月と2月ではどっちの値引きが大きい？
  12月使用分と1月使用分の単価を比べて
  この冬いちばん安くなるのは何月
  2月検針と3月検針は同じ単価ですか
  8月と9月どちらが補助が多かった
  来月は今月より値引きが増える？
  2026年2月と2027年2月 単価 比較
  1月検針より2月検針のほうがようけ引かれるん？
  値引きが一番小さいのはどの月ですか
  3月は2月より減るのかとのこと
  大物の洗濯をまとめてやろうと思って。三か月のうち、どの月が一番お得ですか
  Which is bigger, January's discount or February's?
  is March's rate the same as February's
  best month of this winter for the subsidy
  この冬で一番値引きが大きい月は？
  1月と2月どちらの単価が高い
  補助が最も厚いのは何月
  3か月のうち少ない月はどれ
  12月と1月で割引は違いますか
  夏は8月が一番多かったの？
  最後の月は単価が下がる？
  支援のピークは何月使用分
  たまった毛布を乾燥機にかけたいんです。どうせなら値引きの大きい月にしたいのですが、何月ですか。
  孫が1月か2月に泊まりに来ます。補助が多いのはどっちの月でしょう。
  どの月の値引きが一番大きいかとのことです。どう案内すれば？
  いっちゃん安なるんは何月なん？
  真ん中の月だけ補助が多いと聞きました。ほかの月と比べてそうなんですか。
  冬の3回とも同じ割引だと思っていました。月で大小があるなら、どれが大きいのか。
  なん月がいちばん割引おおきい
  工場の試運転の時期を選べます。12月使用分と2月使用分では、どちらの支援単価が上ですか。
  Which month has the biggest discount?
  I can choose when to work from home. Is the January rate better than February's?
