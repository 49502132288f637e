format: 1
questions: |
  使用分と検針分の違い
  請求分とは
  何月分って何基準？
  検針日 関係ある？
  1か月ずれる？
  月またぎの扱い
  1日検針の場合
  利用分＝請求分？
  確定分の意味
  暦月ですか
  使用月 請求月 対応
  検針ベース？
  締め日との関係
  月ずれ
  2月分っていつ使った分？
  8月使用分はどの請求？
  繰上検針だと何月分
  月末検針はどっちの月
  「月分」の数え方
  検診分ってどういう意味
  しようぶんとけんしんぶん
  せいきゅうぶんっていつつかったぶん
  けんしんびでずれるの
  「1月使用分」とは具体的に何日から何日までですか
  検針日によって値引きの対象となる日は異なりますか
  ご使用期間と請求月の関係について
  12月に使用した電気は何月の請求書に載りますか
  国の案内と貴社の案内で月の表記が1か月違うのはなぜですか
  検針期間が二つの月にまたがる場合、何月使用分になりますか
  「2月検針分」の定義を教えてください
  高圧契約における使用月の考え方
  電気とガスで同じ使用分の請求月が異なる理由
  分散検針のお客さまの月分の読み替え
  口座振替の月と使用月はどう対応しますか
  算定期間に検針日当日は含まれますか
  月の初日から末日までの使用が対象という意味でしょうか
  ややこしい「使用分」「請求分」を整理
  1月に使って2月に払う　補助のタイムラグ解説
  検針日で変わる、あなたの「7月分」
  カレンダーどおりではない？支援の月の区切り
  早見表：使用月・検針月・支払月
  ガス代の「今月分」は実は先月の使用
  うちは毎月15日検針なのでどこからが1月分か分かりません
  9月分と書いてあるのに期間がほぼ8月で混乱しています
  ニュースは7月から、会社は8月分からと書いていて同じ意味なのか不明
  年末年始に使ったガスが何月分になるのか気になる
  カード払いで請求が遅いのでどの月の使用か分からなくなった
  検針が月初だと対象の日がずれて損な気がします
  お盆に使った電気がどの回の請求に入るのか知りたい
  検針票の月と請求書の月が違っていて頭が追いつかない
  使用分の翌月が検針分って聞いたけど合ってる？
  請求は2か月遅れになる所もあるらしいですね
  値引きは日付で区切らず検針単位だそうですが本当？
  3月検針は2月使用のことだと言われました
  使用分と請求分て何がちゃうん
  1月分いうたらいつ使うた分なん
  検針分ちゃ何のことね
  今月の請求は先月使った分だべか
  メーター見に来る日で何月分か変わるんけ
  客：使用分/検針分の違い 説明希望
  20日検針 8月使用分の範囲
  N月使用＝N+1月検針で可？
  R8.2検針は何月使用扱い
  請求月表記と国表記のズレ 案内方法
  検針日前後の使用 どちらの月に帰属
  激変緩和の「10月分」は使用月か検針月か
  補助の表にある月は使った月？払う月？
  酷暑支援の8月使用分は9月検針のこと？
  先月使ったぶんの値引きはどの請求に乗る？
  隣と検針日が違うと同じ1月分でも期間が違う？
  スマートメーターの計量日と月分の関係
  usage month vs billing month
  What does "January usage" mean?
  Which bill does August use land on?
  Does my meter reading day matter?
  calendar month or billing cycle?
  kenshin-bun meaning
  Why is the bill labelled one month later?
  My period straddles two months, which one counts?
  Meter is read on the 1st, which month is that?
  Is the February reading for January consumption?
  one-month lag
  Shiyobun and seikyubun, what's the difference?
  I can't tell whether "September" means used or invoiced
  Heard gas is billed two months after use, right?
  Reading month, usage month, payment month explained
  cust read on 20th, which dates are "July use"?
  Do the subsidy months refer to when I use it or when I pay?
  Where is the cut-off between one month's use and the next?
  「当月分」の起点と終点はいつ
