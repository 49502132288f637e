format: 1
question:
  ja: これまでの値引きは累計でいくらですか
  en: How much has it added up to so far?
say:
  ja: これまでの累計は、値引きのあった各月の単価に、その月のご使用量を掛けて足した額です。月ごとのご使用量を教えていただければ計算します。
  en: The total is each discounted month's rate times that month's usage, added up. Tell me your usage month by month and I will work it out.
more:
  ja: "{history}"
  en: "{history}"
traits:
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  激変緩和措置で一家庭あたり累計いくら軽減されましたか
  3年間の支援で一家庭が得した金額は
  2023年から今までの分を全部足すと、平均的な家はどれだけ助けてもらった計算になるんでしょう
  今までの値引きは合計いくら
  累計でいくら安くなった？
  2023年からの総額は
  これまでの補助 累計
  通算でどれだけ得しましたか
  全部の回を足すといくらになる
  始まってから今日までの値引き合計
  うちは今まででいくら引いてもらったの
  過去の支援を合わせた金額を知りたい
  4年間でトータルいくら
  これまで全部でなんぼまけてもろたんやろ
  制度開始以来の一世帯あたり累計額
  過去分の値引きを合計したい
  累計の出し方を教えて
  今年1年で合計いくら引かれた？
  2025年の値引きの年間合計
  去年と今年を合わせていくら得した
  ここ数年の補助を全部足すと
  激変緩和から通算した軽減額
  これまでに受けた支援の総額は
  累計額を知りたいとのお尋ね
  今までの合計を出してほしいそうです
  いままでの ごうけい いくら
  何年も引いてもらってるけど、ちりも積もればで、全部合わせたらけっこうな額になるんでしょうか
  家計簿のまとめをしていて、最初の補助から今までにいくら助かったのか出したいんです
  支援開始から現在までの値引き累計額をご教示ください
  夏も冬も全部ひっくるめて今までいくら
  歴代の補助の合計は一家庭でどのくらい
  過去3年分の値引き総額
  積算するといくらになりますか、これまでの分
  ガスだけで累計いくら引かれた
  電気の補助は通算何円
  今までの恩恵を金額にすると
  2023年から2026年までの合計
  これまでで10万円くらいは得してる？
  今まで全部でなんぼになったべ
  補助金でこれまでに総額いくら安くなったのでしょうか
  のべ何円の値引きを受けたか
  過去の全期間の合計が知りたい
  令和5年からの累積の軽減額
  How much have I saved in total since 2023?
  cumulative discount so far
  What do all the rounds add up to?
  total subsidy per household to date
  How much has come off my bills over the years?
  lifetime saving from the scheme
  sum of every discount I've had
  今までの値引きの累計は？
  2023年から合計いくら安くなった
  うちが受けた補助の総額
  これまで全部でいくら引かれたの
  制度開始からの我が家の軽減合計
  今年一年の割引を足すといくら
  過去分トータルの支援額を知りたい
  この家に住んで5年になります。補助は何度もありましたが、全部合わせてうちはいくら助かったんでしょう。
  年末なので家計の総まとめ中です。これまでの国の値引きは累計で何円になりますか。
  ご自宅の値引きの累計額を知りたいとのことです。どう案内すれば？
  うち、今まで全部でなんぼまけてもろたん？
  最初から足すと数万円になると聞きました。わが家の通算もそのくらいですか。
  ありがたみがないと夫が言うので、積もり積もっていくらになったか見せたくて。
  るいけいでいくら安くなった
  店を開いた2023年から今日までで、引いてもらった合計を把握したいです。
  How much have I saved in total so far?
  I've lived here since the scheme began. What do all my discounts add up to?
  年末なので色々振り返ってるんです。始まってから今日まで、うちは全部でいくらまけてもらったんでしょう。
  息子が国は何もしてくれんと言うので言い返したくて。わが家がこれまで助けてもらった合計は何円かね。
  ちりも積もればて言うやろ。何年もやっとるあれ、うちの分を全部足したらなんぼになっとるん？
  結婚して四年、家計簿の総まとめを作ってます。国のやつで浮いたお金って、通算でどれくらいですか。
  いままでなんかいもやすくしてもらいました。うちのぶんをぜんぶあわせると、いくらですか。
  I'm leaving Japan after four years and feeling nostalgic. How much has it saved me altogether?
  家を売るので十年分の書類を整理中です。うちが国にまけてもらったのは、今までの合計でいくら？
  夫の退職祝いに家計の年表を作ってるの。わが家があれで助かった額を全部足すとどうなるかしら。
  わが家がこれまでに受けた補助の総額は
  うちの契約の値引きを初回から合計すると？
  自分が今までに得したぶんの総計を知りたい
  制度が始まってから私は全部でいくら引かれた
  一家庭あたりの累計の値引きはどれくらい
  過去の回を全部足したうちの割引額
  How much have I saved across all the rounds?
  What do all the discounts add up to so far?
  Can you give me the cumulative amount since the scheme began?
  Over the past four years, how much has been taken off in total?
  I'd like the grand total of subsidy I've received
  What's the running total of my savings from this program?
  今まで全部でいくら引いてもらった？
  What's my total benefit since 2023?
  開始以来の値引きの総計、うちの分
  制度開始からの累計値引き額
  2023年から通算でいくら得したことになる？
  何回もやってもらってますけど、最初から全部足したらうちはどのくらい助けてもらったんでしょうね
  4年間の合計でうちは何円助かった
  これまでの補助を全部合わせると一般家庭でいくらぐらいになりますか。
