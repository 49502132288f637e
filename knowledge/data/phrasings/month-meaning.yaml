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
  使用分って何？
  検針分とは何ですか
  1月分はいつの請求？
  補助は使用月？請求月？
  何月の請求に反映される？
  7月使用分はいつ払う？
  値引きは検針月で見るの？
  請求月と使用月の違いは
  今月の請求はいつの分？
  補助金の「1月分」の意味
  検針日が月の途中だと？
  使用期間の区切りは？
  翌月請求ってこと？
  月をまたぐとどうなる
  支援の月は何基準？
  12月使用分＝1月検針分？
  利用月とは
  補助が1か月遅れるのはなぜ
  何日から何日が2月分？
  検針日で損得ある？
  支払月で数えるの？
  3月請求分は何月使用？
  使った月と違う
  1日から月末まで？
  検針月ってなに
  月の表記がずれてる
  今日使った分は何月分？
  本事業における「使用分」と「検針分」の対応関係を教えてください
  当社の「2月分料金」は国のいう何月使用分にあたりますか
  【2026年最新】補助金の「12月使用分」が届くのは何月の請求書？
  2026年7月使用分（8月検針分）という表記の読み方
  検針日が毎月1日のお客さまにおける対象月の取り扱い
  令和9年1月検針分に含まれるご使用期間はいつからいつまでですか
  値引きの反映が使用月の翌々月請求となるのはなぜですか
  図でわかる 使った月・測った月・払う月
  「1月から値引き」なのに1月の請求書は対象外？月ずれのしくみ
  料金算定期間が暦月と一致しない理由
  検針日程別 「8月使用分」に該当する日付の一覧
  クレジットカードの利用明細の月とご使用月の関係について
  電力会社ごとに「○月分」の呼び方が違うので要注意
  前回検針日から今回検針日の前日までを何月分と呼びますか
  繰上検針の需要家における使用月と請求月の読み替え方
  休日により検針日が前後した場合、月分の区分は変わりますか
  補助金の対象月は「検針」で決まる 勘違いしやすいポイント
  月末締めの法人契約では9月使用分は何月請求となりますか
  政府発表の「1～3月」と当社案内の「2～4月」は同一の期間ですか
  検針期間の途中で月が替わる場合、値引きは暦日で分けられますか
  ご請求年月とご使用年月の表記に関するご説明
  元日に使った電気は「12月分」？検針サイクルの不思議
  「料金確定月」は使用月と請求月のどちらを指しますか
  ガスは検針日の翌日から、電気は検針日から 期間の数え方の違い
  2027年2月使用分には3月上旬の使用も含まれますか
  4月の引き落としは何月の電気代？請求の時差を解説
  定例検針日を基準とする月分の定め方
  うちは25日ごろ検針に来るんですが、1月の頭に使った分は何月分になるの
  3月に引き落とされたのって、いつ使った電気のお金なんでしたっけ
  12月に暖房をつけ始めたぶんは、どの月の請求に回るんでしょう
  今月がんばって節約した分が数字に出るのは来月の請求？再来月？
  ニュースの「1月から」は、1月に届く請求書のことじゃないんですか
  紙には2月分ってあるのに日付は1月10日から2月8日。どっちの月なのよ
  検針分て言われてもピンとこんわ、要はいつ使たやつなん
  8月に使うたとは、何月の請求に来ると？
  2月分っつうのは2月に使った分でねえのが
  使用分じゃ請求分じゃ言われても、ようわからんのよ
  なんがつぶんのせいきゅうになるの
  検診日が10日だと何月使用分になりますか
  仕様分と請求分のちがいおしえて
  お客様が使用月と請求月を混同されています。わかりやすい言い方ないですか
  月が替わった瞬間から値引きの月になるのか、検針の日からなのか知りたい
  家計簿は使った月でつけたいのに、請求の月とどう対応するのかわからない
  電気は2月分、ガスは3月分って書いてあるけど、同じ時期に使ったものですよね
  半分は7月で半分は8月なんだけど、こういうのはどっち扱い？
  実家は5日検針でうちは28日検針。同じ「9月分」でも中身が違うってこと？
  支払いが4月でも、使ったのが3月なら3月分と考えていいんですよね
  なんで使った月の名前をそのまま請求書に付けてくれないの
  カード経由だとさらにひと月遅れるから、もう何月分だか迷子です
  スマートメーターで誰も検針に来ないけど、月の切れ目はどこになるんだろ
  クリスマスのころのガス代って、年明けの請求に入るんかな
  補助のお知らせにカッコ書きで別の月が書いてあるのはどういう意味ですか
  月末ぎりぎりに使った分は次の月に繰り越されるの？
  「ご利用分」と「ご請求分」、ずっと同じものだと思ってました
  アプリのグラフの月と請求の月が一個ずれてるの、そういうもの？
  検針が遅い地域は、値引きが乗る請求も後ろにずれ込むんですか
  7月分が対象って、7月1日に使った電気も入るのかな。検針は18日です
  会社は翌月と言うし役所は当月と言うし、結局おんなじ話なの？
  いま届いたこの請求、国の言い方だと何月使用になるんでしょうか
  夏休みに孫が来て使ったぶんは、9月分いうのに入っとるんかね
  使ってから請求が来るまで、どれくらい間があくものなんですか
  検針の当日に使った分って前の月？次の月？
  ひと月ずれて載るだけで、回数は同じってことでいいのかな
  What is a meter-reading month?
  Which month's bill covers December?
  does "February bill" mean February use?
  billing period vs calendar dates
  The government says January but my supplier says February, same thing?
  My statement runs from 12 July to 11 August, what month is that?
  When will the power I use today be invoiced?
  Definition of "usage month" under the programme
  Does the discount month start on the 1st or on my reading date?
  The April direct debit is for which month's gas?
  why r bills a month behind
  Are utilities here labelled by when they're read or when they're used?
  My reading is late in the month, does that shift which days count?
  How consumption months map to invoice months
  what does gatsu-bun refer to
  I ran the heater over New Year, which statement will that be on?
  Gas and electricity show different months for the same weeks
  Is reading day itself in the old cycle or the new one?
  "for March" as in used in March or charged in March?
  Is the lag between use and billing one month or two?
