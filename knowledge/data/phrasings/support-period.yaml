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
  補助金はいつまでですか
  値引きはいつから？
  支援の期間は
  今も補助ある？
  いつ終わるの
  いつ始まりますか
  何月から何月まで
  今年もありますか
  補助は終了した？
  次の補助金は
  また始まる？
  延長しますか
  来月も値引きある？
  今年の夏は補助ある？
  2月まで？
  4月以降はどうなる予定？
  補助金の対象月
  ガス補助の期間
  電気代支援の時期
  いつやってた？
  去年もあった？
  2027年もある？
  11月は値引きなし？
  冬の補助はいつ
  もう始まってる？
  支援は継続中ですか
  前回はいつ
  値引きは何日まで
  補助金復活？
  7月は支援あり？
  本事業の実施期間をご教示ください
  当社における政府支援の値引きはいつをもって終了しますか
  令和9年3月以降も本措置は継続される見込みですか
  2026年度に支援が実施される月をすべて教えてください
  支援の開始時期が前倒しされることはありますか
  期間の延長が決定した場合、いつ頃公表されますか
  本事業は時限的な措置でしょうか
  2025年4月から6月にかけて値引きは実施されていましたか
  燃料価格が下落した場合、期間が短縮されることはありますか
  法人契約と家庭用契約で終了の時期は異なりますか
  激変緩和対策事業の当初の期限と延長の履歴
  国の支援による値引き終了時期のご案内
  電気・ガス料金支援の再開日について（2026年12月）
  夏季の支援と冬季の支援の間に中断はありますか
  2023年1月以降、通算で何か月実施されましたか
  来年度の事業継続について政府の方針は示されていますか
  【2026年最新】電気・ガス補助金はいつからいつまで？
  速報 電気ガス支援、7〜9月に実施で最終調整
  光熱費補助きょうから再開 来年2月まで
  電気代の補助、9月末でいったん幕
  経産相「延長は状況見て判断」 春以降は白紙
  ガソリン補助は継続、では電気・ガスの支援はいつまで
  2027年夏も値引きはある？今後のシナリオを予想
  7,000円支援はいつスタート 冬の実施日程
  野党、料金補助の通年化を要求
  猛暑予報で浮上する補助の再々開論
  半年ぶりに帰ってくる電気代値引き 開始はいつ
  出口見えぬ光熱費支援 4年目に突入
  令和6年から令和8年まで 補助があった月・なかった月
  残り1か月 ガス料金支援の期限迫る
  エアコンをつけっぱなしにする季節までに補助は戻ってきますかね
  店の資金繰り表を作ってるんだけど、値引きは何月まで見込んでいい？
  給付金は一回きりだったけど、電気の補助はしばらく続くんですよね
  節電ポイントは終わったみたいだけど、国の値引きのほうはまだ生きてる？
  ガソリンの補助が終わるとき電気とガスのも一緒に終わっちゃうの
  毎月の支払いがきついので、次の支援が来る時期だけでも知りたい
  春に出産予定なんですが、その頃もまだやってるでしょうか
  しばらくニュース見てなかったけど、あの補助って今どうなってる？まだあるの
  雪国は4月も寒いのに2月で切り上げるんですか
  お正月に孫が泊まりに来るんだけど、そのときは支援の最中かしら
  選挙が終わったらしれっとやめるんじゃないの
  残暑が厳しいし10月まで延ばしてくれないかなあ
  補助のあるうちに暖房を使いたいので期限を教えて
  たしか昨年は年が明けてからだったよね、今回は早まるの？
  いったい何年続けるつもりなんだろう
  お客様に「次もあるの」と聞かれたら未定と答えていいですか
  昔の家計簿を見返してるんですが、令和5年の秋は補助の期間でしたっけ
  もうすぐ終わるって母が騒いでるんですけど本当ですか
  そろそろ始まる頃だと思うんだけど、まだ？
  三か月ぽっきりで終わりなんですか
  続報を見かけないけど延長の話は流れたの？
  お盆の時期って値引きの期間にかかってましたか
  半年後も残ってる制度なのかどうか
  寒くなってきたし、ぼちぼち国の支援の出番では
  暑い時と寒い時しかやらないんですか、春と秋はお休み？
  いつの間にか始まってたらしいけど何月からだったの
  一度なくなったのにまたやるって、今度はいつの話
  補正予算が通ったら期間も延びるんでしょうか
  電気は続くけどガスだけ先に終了、なんてことある？
  きょう現在、値引き期間の中なのか外なのかはっきりさせたい
  冬が明けたあとの予定って何か出てます？
  この値引き、いつごろまで当てにしてええんやろ
  補助はもうしまいなん？
  いづまで安ぐしてけるんだべ
  来年もあるっちゃろか、電気の支援
  ガスの補助はいつからやるだね
  夏の値引きはもう済んだがかえ
  まだやっとるんけ、あの補助
  内地は冬も補助あるって聞いたけど何月からね
  補助金いつまでだっけｗ
  値引きの再会はいつごろ
  支援の園長は決まりましたか
  ほじょは なんがつまでですか
  しえんきかん おしえて
  補助金の修了日っていつでしか
  when does the subsidy start
  until when?
  is it over
  subsidy dates
  will it be extended past February
  Is the discount available this month?
  What period does the winter support run for?
  Are there plans to bring it back?
  Was anything in place in November 2025?
  When is the last day of the relief?
  I'm away until April, will it have finished by then?
  Power and gas aid set to expire as ministers stay silent on renewal
  2026 schedule: every month with a bill discount
  Does it run all year or only in peak seasons?
  The petrol subsidy got extended, did the electricity one too?
  how many times has it been renewed
  wen does the suport stop
  Has the government confirmed another phase?
  How long was the gap between summer and winter?
  Could they pull the plug early?
  do we get it over Christmas and New Year
  Since what year has this been going?
  are they still doing the gas thing
  When can we expect news on fiscal 2027?
  From which month to which month was the first round?
  終了日は
  終了時期はいつ
  終了予定はいつですか
  いつ終了になりますか
  導入されたのはいつ
  開始日と終了日
  いつまで続くのか
  いつまで？
  いつから？
  期間は？
  will there be a discount in May
  5月も値引きはありますか
  6月以降は？
