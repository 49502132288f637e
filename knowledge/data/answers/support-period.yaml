format: 1
question:
  ja: 値引きはいつからいつまでですか
  en: When does the discount run?
say:
  ja: "{period}"
  en: "{period}"
traits: [common, on-home, promises-discount]
phrasings: |
  実施期間
  何か月間ですか
  スケジュール
  令和8年度の日程
  値引きの適用期間を教えてください
  激変緩和措置はいつからいつまで実施されましたか
  酷暑乗り切り緊急支援の対象期間について
  冬の料金支援、3か月限定で復活
  2026年の光熱費補助カレンダー
  R8冬 支援 期間
  激変緩和 始期 終期
  ガス補助 2025 何月〜何月
  電気代補助の機関はいつまで
  今シーズンの補助は何月が対象
  how long does it last
  Which months does the current round cover?
  When was the 2024 heat relief in effect?
  Duration of the city gas support measure
  支援の期間は
  何月から何月まで
  補助金の対象月
  ガス補助の期間
  電気代支援の時期
  冬の補助はいつ
  本事業の実施期間をご教示ください
  2026年度に支援が実施される月をすべて教えてください
  【2026年最新】電気・ガス補助金はいつからいつまで？
  速報 電気ガス支援、7〜9月に実施で最終調整
  三か月ぽっきりで終わりなんですか
  しえんきかん おしえて
  subsidy dates
  What period does the winter support run for?
  From which month to which month was the first round?
  開始日と終了日
  期間は？
  何か月続くの
  対象期間は
  値引きがあるのは何月と何月？
  政府、電気・ガス補助を7〜9月に再開へ
  酷暑乗り切り緊急支援は何月から何月までだったでしょうか
  何ヶ月間やるの
  電気代の補助金はいつからいつまで？2026年の実施スケジュール
  値引きの実施期間を教えてください。
  R7夏 対象月 確認
  支援の実施期間を教えてください。
  3か月だけなんですか
  たった3か月で終わり？
  今回の実施期間、使用月ベースで
  研修明けで自信なし。今の回の始まりと終わりを確認したい
  電気の支援は何か月間？
  支援のスケジュールをざっと
  ほじょ いつからいつまで
  今回は何か月続くのかとお聞きです
  start and end dates for the current round please
  支援の対象期間を知りたい
  年金は偶数月なので、2ヶ月ごとに予算を組んでいます。補助のある月に印をつけておきたいです。何月から何月までか教えてください。
  Our old heater died and we ordered a new one, which arrives in December. Which months does the utility subsidy run this winter?
  銭湯をやっとります。資金繰りの表を作るので、ガスの支援の最初の月と最後の月を知りたい
  じいちゃんがカレンダーに丸つけとくって言ってるんだけど、電気が安くなるの何月から何月？
  ニュースで3か月間と言っていたのは聞こえたんですが、どの3か月かを聞き逃しました
  マンションの掲示板に貼る案内を作っています。今回の負担軽減の日程のところだけ空欄なので埋めたいです
  支援金のきかんを教えて下さい　息子にきいても忙しいといって返事がきません
  My parents are coming to stay with us for a couple of months and they feel the cold terribly, so the heating will be on all day. Which months does the government discount run for?
  うちは父が在宅介護で、夏も冬も空調を止められません。去年は補助があったりなかったりで、いつの間にか終わっていて慌てました。今回のは何月から何月までなのか、カレンダーに書いておきたいので教えてください。
  Which months does it run this winter?
  R7の実施期間おしえてください
  何ヶ月間やるんでしたっけ
  2026年夏の支援は何月から何月までだった？
  令和8年の冬の回、対象の検針月を全部
  この冬の値引きは何月検針から何月検針までですか
  2025年冬の補助の期間
  去年の夏の補助っていつからいつまででしたっけ
  今回の支援は3か月間ですか。どの3か月？
  酷暑乗り切りのときの実施期間が知りたいとのこと
  値引きの対象になる請求は全部で何回ありますか
  回覧板に載せるんで、今度の国の値引きの始めと終わりを教えてもらえますやろか
  令和9年の補助は何月分が対象になりますか
  冬の割引の時期を頭からお尻まで言うてくれる？メモするさかい
  Which readings does the winter 2026-27 round cover?
  dates of the summer 2025 subsidy
  From when to when is the discount this time?
  2024年夏 支援 何月〜何月
  補助の実施期間を教えて
  この冬の支援は何月から何月まで？
  対象月はどれですか
  割引は何か月間ありますか
  2026年度冬の値引き期間
  光熱費が安くなる時期っていつ
  今回の負担軽減策の開始と終了を知りたい
  適用スケジュールは？
  母の介護で実家と行き来しています。あちらはプロパンですが自宅は都市ガスです。自宅の補助は何月から何月まででしょうか。
  テレビで電気代の支援をやると言ってたけど、孫が騒いで聞き逃しました。期間はいつからいつまでですか。
  家計簿に印をつけたいので対象になる月を全部知りたいとのことです。どう案内すれば？
  今度の補助て、いつからいつまでやっとるん？灯油も高いし、かなわんわ。
  12月から2月の3か月間だと職場で聞きました。その期間で合ってますか。
  ほじょきんの期間てなん月からなん月ですか
  来年は子どもの受験で出費が続きます。安くなる期間がわからず予定が立てられなくて。
  町内会の回覧に載せようと思っています。給付金の話とは別に、電気とガスの値引きの実施時期を教えてください。
  Which months does this winter's subsidy cover?
  We just moved to Nagoya and the flat is freezing. From when to when does the bill relief run?
