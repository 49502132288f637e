format: 1
questions: |
  いつまで？
  いつから
  実施期間
  まだやってる？
  もう終わった？
  延長ある？
  再開の予定
  次はいつ
  今月はある？
  この冬もやるの
  来年も続く？
  終了時期
  開始日を教えて
  何か月間ですか
  いつまでつづくの
  えんちょうされますか
  夏はあったっけ
  3月も入ってる？
  スケジュール
  過去の実施時期一覧
  今は休止中？
  復活するの
  春以降の見通し
  打ち切りは決定？
  年末年始は期間中？
  去年の秋はやってた？
  第何弾まであるの
  空白の月はどこ
  通年じゃないの
  恒久化される？
  最終月は
  先月は実施してましたか
  令和8年度の日程
  あと何ヶ月残ってる
  初回は何年だった
  継続 未定？
  12月は対象月？
  梅雨どきもやってるの
  ずっと続くんですか
  今期のスタート
  値引きの適用期間を教えてください
  電気・ガス料金支援はいつ開始されますか
  本事業の終了予定はいつですか
  支援期間が延長される可能性はありますか
  激変緩和措置はいつからいつまで実施されましたか
  酷暑乗り切り緊急支援の対象期間について
  2027年4月以降の支援の実施予定
  現在、国による料金の値引きは行われていますか
  令和7年夏季の負担軽減支援は何月まででしたか
  電気と都市ガスで実施期間は同じですか
  支援が行われなかった期間はありますか
  次回の実施はいつごろ発表されますか
  冬季の特別措置の期間に関するお知らせ
  予算がなくなり次第、早期に終了しますか
  これまでに何回延長されましたか
  高圧向けの支援はいつまで続きますか
  2024年6月は補助の実施期間内でしたか
  電気・ガス補助、12月から再開へ
  政府、光熱費支援の延長を検討
  ガス代補助は2月まで 継続は不透明
  【最新】電気代の補助金はいつまで続く
  冬の料金支援、3か月限定で復活
  やめられない補助金 終了時期また先送り
  年表で振り返る値引きの開始と中断
  首相、夏の電気代支援の再実施を表明
  与党内に補助継続論
  2026年の光熱費補助カレンダー
  暖房を使う時期まで支援が続いてくれるか心配です
  始まったり止まったりで今あるのかわかりません
  来年の夏も補助がないと困ります
  気づかないうちに値引き期間が終わっていたのでしょうか
  受験が終わる3月まではやっていてほしい
  ガスの支援が始まるのを待っているのですが
  年金生活なので次の補助がいつなのか気がかりです
  また補助金が出るって聞いたんだけど
  電気の値引きは9月でおしまいって本当？
  年明けから再開するらしいですね
  テレビで延長が決まったと言ってました
  今回が最後の支援だという噂
  10月と11月は補助なしだったそうですね
  毎年夏と冬だけやるって合ってる？
  ガスの割引はとっくに廃止されたと言われました
  補助金いつまでやってくれるん
  今年の冬も電気の補助あるんだべか
  ガスの値引きはいつから始まると？
  支援はもう終わってしもうたんかのう
  またやってくれへんのかな
  しばれる時期まで補助続くんかい
  来月もやっとるがけ
  客 終了時期の問合せ
  補助 再開時期 確認
  R8冬 支援 期間
  延長有無 最新情報
  激変緩和 始期 終期
  1月 値引き 有無
  次回ラウンド 未発表？
  ガス補助 2025 何月〜何月
  ほじょきんはいつから
  がすのしえん まだある？
  でんきだいのねびき らいねんもある？
  さいかいはいつですか
  電気代補助の機関はいつまで
  今日の時点で支援は有効ですか
  8月って補助あったよね
  ゴールデンウィークの頃は値引きやってる？
  一番最初に補助が始まったのは何年何月
  前回のガス代支援はいつ終わったの
  今シーズンの補助は何月が対象
  負担軽減策は年度末まで持ちますか
  追加の電気代支援は予定されていますか
  中断していたのはいつからいつまで
  2023年は一年中補助があったの？
  秋に値引きが実施されたことはある？
  割引が切れるのは何月
  光熱費の補助は期間限定ですか
  再延長の見込みはどうでしょう
  国の支援は来月もありますか
  都市ガスの補助がなくなるのっていつ
  おととしの冬にも支援ってありましたか
  政権が変わっても補助は続くのかな
  when does it end
  start date?
  is it still on
  any extension
  next round?
  how long does it last
  running this winter?
  Is there a gas subsidy in March?
  When did the electricity relief first begin?
  Will the support come back next summer?
  Which months does the current round cover?
  Was there a discount last October?
  Japan to resume utility aid in December
  Government weighs prolonging energy subsidies
  heard it has been scrapped already
  not sure if the bill support is active right now
  timeline of past rounds
  Is the programme permanent or temporary?
  cust asks expiry date of power subsidy
  Which months had no support?
  anything announced for spring 2027
  Is May included in the subsidy period?
  When was the 2024 heat relief in effect?
  has it restarted yet
  hoping the discount lasts through the cold months
  how many months are left
  Is it paused at the moment?
  Duration of the city gas support measure
  did they do it last year too
  what's the final month
