format: 1
question:
  ja: 引っ越し先でも値引きは続きますか
  en: Does the discount go on after I move?
say:
  ja: |
    お引っ越しや会社の切り替えのあとも、制度に参加している会社の電気や都市ガスなら、対象の月は同じ単価で値引きされます。値引きのお手続きは要りません。
    {taking-part}
  en: |
    After a move or a switch, electricity and city gas from a supplier that takes part are still discounted at the same rate in the covered months. There is nothing to apply for.
    {taking-part}
memo:
  ja: 切り替わる月の扱いに、全国共通の規定は見つかっていません。
  en: No general rule was found for the month of the change.
traits:
  - promises-discount
replaces:
  - moving-or-switching.supplier
  - moving-or-switching.lose
  - moving-or-switching.reapply
  - moving-or-switching.to-us
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  引っ越したらどうなる
  転居 値引き 継続
  新居でも引かれる？
  引き継ぎされる？
  ひっこしてもねびきある？
  支援期間中に転居した場合も値引きは受けられますか
  供給エリア外へ転出する場合の負担軽減の継続
  事業所の移転時における激変緩和の適用
  宿替えしても値引き続くん？
  引っ越すばってん割引はどげんなると
  住み替えで住所が変わっても政府支援はそのまま？
  建て替えで仮住まいに移る間の支援
  県外へ移住しても国の割引は持ち越せる？
  What happens to it if I move?
  Does the discount carry over to my new address?
  Relocating during the subsidy period: what to know
  引っ越しても対象？
  引越し先でも補助ある？
  同一管内での住所変更時に支援は自動で引き継がれますか
  引越ししたら補助金わどうなりますか
  大阪から東京へ越すんやけど、値引きも付いてくるん？
  家移りすっとやけど、補助は向こうでも効くとね
  一年で二回も引っ越してるけど、そのたびに補助はちゃんと付いてくるもん？
  moving house, still eligible?
  We move from Nagoya to Fukuoka next week, does the support follow us?
  引っ越しても補助は続く？
  引っ越し先でも値引きされますか
  来月転勤なのですが値引きはどうなりますか
  途中で引っ越した場合
  支援期間中に引っ越しをした場合、値引きは継続されますか。
  支援期間の途中で引っ越したら値引きはどうなりますか
  来月隣の市へ越すが国の値引きは新居でも続くのかとのこと
  転勤で九州へ行く、補助は向こうでも受けられるかと聞かれました
  同じマンション内で部屋を移るが値引きは引き継がれるかと聞かれました
  店舗を移転するが移転先でも国の値引きは継続かとのこと
  「宿替えしたら補助はどないなるんや」と言うてはります
  短期間に二回転居する予定で、そのたびに補助はどうなるのかと聞かれました
  転居 国の値引き 継続する？
  県外へ引越 値引き引き継ぎ
  ひっこしても ほじょは つづきますか
  「来月引っ越すねんけど、国の値引きもついてくるん？」
  「立ち退きで仕方なく移るんだ。値引きはちゃんと続くんだろうな」
  「結婚して新居に移るんですが、支援はそのままですか」
  転出と転入の間がひと月空く。補助は新しい家で再開される？
  Moving house in January. Does the subsidy follow her?
  Shop is relocating across town, what happens to the support?
  父が亡くなり、来月母を連れて県外へ引っ越します。荷造りはだいたい済みました。今受けている値引きは新しい家でも続きますか？
  単身赴任終わって大阪帰るねん。家電は全部売ったわ。東電から関電に変わっても、あの値引きは引き継がれるん？
  My company is sending me from Osaka to Sendai in February. Does the discount follow me to the new place?
  来月、夫の転勤で名古屋から福岡へ行きます。今引いてもらっている国の分は向こうの家でも続きますか
  実家をたたんで息子夫婦の近くの借家へ行くことになりました。向こうは中部電力です。こちらで受けていた割引はどうなりますかのう
  離婚して子どもと市内の別のアパートに出ます。今まで受けていた支援は新しい住所に引き継がれますか
  水害で仮住まいに3か月入って、また元の家に戻ります。行ったり来たりしても光熱費の支援はついてきますか
  転職で札幌さ行くんだけど、こっちで引かれてた補助、ほくでんになっても切れ目なくもらえるんだべか
  店を駅の反対側へ移転します。新しい店舗で契約し直しても国の支援はそのまま受けられますか
  We're moving to Osaka and I've already booked the gas to be opened. Will the subsidy follow us to the new supplier?
  閉栓と開栓の予約はもう済ませました。聞きたいのは、引っ越し先でも国の値引きがそのまま続くのかってことです
  ひっこしたら補助どうなる
  We're moving from Yokohama to Fukuoka in the middle of February with a toddler and two cats, so I'm trying to get ahead of things. Does the government discount follow us to the new place and the new supplier?
  急な辞令で来月、大阪から仙台へ引っ越すことになりました。電気もガスも会社が変わります。今受けている国の値引きは新居でも続きますか？途中で住所が変わると打ち切りになるのではと心配です。
  引っ越しても値引き続く？
  あ、来月ですね、転勤で名古屋から仙台に移るんですけど、国の割引は向こうでもそのまま受けられるんでしょうか
  離婚で家を出て自分で契約し直すことになって、支援が続くのかだけ知りたい
  転居先 補助 継続？
  引っ越してからも安くなりますか
  Q. 転居後の住所でも支援を受けられますか
  来月家変わるんやけど、あっちでも引いてくれるんやね
  市外へ転出するが新居でも対象かとのこと
  娘の家の近くに越すことにしました。荷物の整理で頭がいっぱいですが、国の値引きは次の家でもありますよね
  ひっこしさきでも ねびき ある？
  社宅に移っても支援は続きますか
  住所が変わっても引き続き対象？
  マイホームに住み替えたあとも補助はつきますか
  Will I still get it at my new flat?
  We're relocating to Kobe. Same discount there?
  転勤で消える？
  補助期間中の乗り換えは損？
  電力会社を替えても国の値引きは途切れない？
  来月引っ越すので補助が途切れないか心配です
  乗り換えると補助がリセットされるって聞いた
  会社変えたら補助のうなるんか
  新電力から大手に戻すと値引きに空白ができる？
  Will I lose the relief by changing providers?
  Heard that switching resets the support
  cust transferring to another retailer, any gap in discount?
  転出したら終わり？
  電力の切り替え、補助終了まで待つべき？
  もっと安い会社に移ろうか迷ってるけど、国の割引が切れるなら嫌だなあ
  内地さ引っ越すんだけど国の割引なくなるんだべか
  先月ガスをよそに替えたんじゃが、補助は前のとこで打ち切りかのう
  同じマンションの別の階に移るだけでも補助は一回途切れる？
  前の家で値引きしてもらったから、新しい家ではもう使えないとかある？
  Should I hold off changing retailers until the subsidy is over?
  Changed gas company last month, does the discount start over?
  電力会社を乗り換えたら補助はなくなりますか
  ガス会社変えたら値引き消えるんちゃうかと思て踏み切れへん
  If I switch providers in February, do I lose the discount?
  電力会社を乗り換えると補助が途切れたりしない？
  会社変えたら補助もパーになるんちゃうん
  他社へ乗り換えると値引きが途切れるのではと心配されています
  引っ越しで残りの月の値引きが消えてしまうのかとのご質問です
  ガスだけ他社に替える予定で、補助に空白ができないか確認したいそうです
  前の家で値引きを受けていたら転居先ではもう受けられないのかとのことです
  補助が終わるまで乗り換えを待ったほうがいいのかと相談されました
  「よそのガス屋に替えたら補助なくなるんちゃうの」
  「会社の都合で転勤なのに、補助まで打ち切られるんですか！」
  「乗り換えた途端に国の値引きが切れるなんて話、あるわけないよな？」
  「東京から大阪へ移って会社も変わります。国の割引は途切れませんか」
  ガス会社を変更するタイミングで国の値引きがリセットされたりする？
  住み替えを予定中。支援の期間内に動くと不利になる？
  If he switches retailer now, is there a gap in the discount?
  Angry caller thinks leaving us for a rival will cost him the subsidy. Will it?
  カードのポイント目当てで電力会社を乗り換えようと思っています。補助の期間中に替えると、値引きが途切れたりしませんか。
  新電力から大手に戻すつもりです。子どもの入学準備でお金がかかるので損はしたくありません。補助が終わるまで待ってから替えたほうが得ですか？
  My card expires next month, and I'm also moving from Kyoto to Yokohama. Will I lose the subsidy when I close one account and open another?
  訪問の人に言われるままガスをよそに替えてしもたんやけど、国の値引きは前のとこに置いてきたことになるん？
  A guy at the mall talked me into getting my power from my phone carrier. Will I lose the government money in the changeover?
  携帯ショップで勧められて電気をそっちにまとめることにしました。途中で会社が変わると補助は途切れますか
  比較サイトで安いところを見つけたけど、今乗りかえたら補助の残りを捨てることになる気がして踏み切れません
  団地の建て替えで隣の棟へ移ります。同じガス会社のままですが、お客さま番号が変わると値引きはリセットですか
  もしもし、違約金なしって言うから来月よその電気に替えるんですけど、途中で替えたら補助が途切れたりしません？
  家電量販店で勧められて電力会社を乗り換えようか迷っています。ただ母が「補助の最中に変えたら権利がなくなるよ」と言うんです。期間の途中で切り替えると損しますか。
  ガスを電気とまとめませんかって勧められとるんやけど、今変えたら国のやつもらい損ねへん？
  Switching providers next month, do I lose the subsidy?
  途中で電力会社乗り換えたら補助消えますか
  乗換で補助消える？
  引っ越すと打ち切りですか
  Q. 契約先の変更により支援が受けられなくなることはありますか
  よそ行ったら値引きパーになるんか
  転居で権利を失うのではとのこと
  せっかく補助が始まるのに、ちょうどその時期に転勤なんです。動いたら対象から外されてしまいますか
  ひっこしたら なくなる？
  会社を替えると国の割引は止まりますか
  今切り替えたら支援の分を損する？
  住所変更で補助が無効になりませんか
  Does moving house cancel my subsidy?
  Would changing supplier disqualify me?
  契約先の変更に伴い支援の再手続きは必要ですか
  Do I have to re-register for it after moving house?
  転居後 補助 再申請
  ひっこしさきでまたほじょのてつづきいるの
  転居したら補助の申請をし直すの？
  転勤先のガス会社で改めて値引きの申し込みが必要ですか
  他社から戻したんですが値引きの手続きは改めて必要ですか
  年金だけでは家賃がきついので市営住宅へ移ることになりました。転居したら国の支援はまた一から手続きし直しですか。
  前の会社が電気の商売をやめるというので東電に戻ることになりました。戻った先で補助を受け直すことになるんでしょうか
  水回りのリフォームで2ヶ月だけ仮住まいに移り、また元の家に戻ります。止めたり開けたりを繰り返すことになりますが、そのたびに支援の引き継ぎのようなものがあるのでしょうか。
  転居後 再申請 要否
  引っ越したら補助の住所変更がいる？
  乗り換え後に申し込み直すの
  Q. 転居先で支援の手続きを改めて行う必要はありますか
  越した先でまた値引き頼まなあかんの
  切り替え先に補助の届けを出すのかとのこと
  引っ越しの手続きリストを作っています。転出届や郵便のほかに、国の電気の補助も何か届けが要りますか
  ひっこしたら また しんせい？
  新しい会社に補助を受けていたと伝える必要ある？
  開栓のときに値引きも申し込むんですか
  支援の引き継ぎ手続きはありますか
  前の会社から補助の証明をもらって次に出すの？
  転入先の市役所で補助の登録をしますか
  新居の契約で国の割引にチェックを入れる必要は
  スイッチング時 補助の再登録
  電力会社を替えたばかりですが、値引きの書類を出し忘れていないか心配
  県をまたぐ引っ越しだと申請し直しですか
  家移りしたら届けばせんといかんと？
  事務所移転に伴う支援の変更届は必要か
  ガス会社を変更しました。国への連絡は要りますか
  新規契約と一緒に補助の申込も必要かと聞かれました
  引越しのたびに手続きするんでしょうか
  Must I apply again at my new address?
  Any subsidy paperwork when I change supplier?
  Do I need to tell the government I've moved?
  re-register after switching?
  乗り換えても続く？
  スイッチング時の扱い
  のりかえたらほじょはどうなるの
  小売事業者を変更した際の支援の取り扱いについて
  ガス会社を切り替えたばかりで値引きが続くのか不安
  契約先が撤退して別会社に移されたが補助はどうなるのか
  他社へSW予定 支援継続可否
  電力会社を変えたら？
  乗り換え 補助金 どうなる
  ガス会社変更 補助
  最終保障供給へ移行した場合も支援は継続しますか
  2026年冬、乗り換えても7,300円の支援は受け取れるか
  契約先の倒産で他社へ移行　国の値引きの行方
  でんきのかいしゃかえてもわりびきつづく？
  if I switch, do I keep it?
  My supplier went bust and I was transferred, what about the relief?
  別の会社に変えると支援は引き継がれますか
  関電から他社に変える予定です。支援に影響は？
  期間中に切り替えたら
  電力会社を乗り換えたら補助金はどうなる？切り替え時の注意点
  新電力から元の電力会社に戻すと支援はどうなるのかとのお問い合わせ
  契約先が撤退して別会社へ移ることになった、値引きは続くのかとのこと
  他社へ離脱する客 値引きはどうなる
  他社で切替手続き中の方。完了までの間と完了後、値引きはそれぞれどうなる？
  高圧の法人、一月から小売先を変更。補助は新しい会社で継続？
  切替をキャンセルして元の会社に戻った場合、支援は切れ目なく続く？
  switching supplier mid-subsidy
  他社切替後 補助 継続？
  新電力に替えても値引きされますか
  Q. 電力会社を変更した後も支援は受けられますか
  ガス屋替えても同じように引いてくれるんやろ
  乗り換え先でも続くかとのこと
  ポイントがつくというので携帯会社の電気にしようかと思っています。国の値引きはそちらでも続きますよね
  かいしゃを かえても つづく？
  契約先を変更しても引き続き対象ですか
  楽天でんきに乗り換えても補助は受けられる？
  大手に戻っても支援はそのまま？
  Do I keep the discount with a new retailer?
  Thinking of changing gas company. Will it carry on?
  本事業の期間中に当社へお切り替えいただいた場合の値引き開始時期
  「おたくに乗り換えたら、支援は続けてもらえますのん」
  電気もガスもまとめて当社へ切替希望。切り替えで国の値引きを損することはない？
  他社から移ってきたお客様の補助の起算日
  当社へ切替 補助は
  おたくに替えても国の値引きある？
  御社に乗り換えた場合も支援は受けられますか
  Q. 他社から当社へ切り替えた場合も値引きの対象ですか
  あんたとこに移ったら補助どうなるん
  他社から弊社に変更予定の方、支援は続くかとのこと
  今はよその電気なんですが、ガスと一緒にそちらにまとめようかと思って。国の割引はそちらでも同じようにつきますか
  そちらに かえても ねびき ある？
  うちに乗り換える客 値引き継続の案内
  そちらと契約したら補助はなくなりませんか
  新電力からおたくに戻したいけど支援は大丈夫？
  当社の電気に切り替え検討中のお客様、国の補助を気にされています
  御社へ変更しても単価は同じですか
  そちらのガスにしたら国の値引きは引き継がれる？
  獲得の電話で補助が切れないか聞かれた。うちに替えた場合
  おたくに申し込んだら今の補助は続くのかしら
  弊社への切替で支援が不利になることは
  貴社に契約を移した後の政府支援の扱い
  そっちさ替えでも補助つくのが
  他社利用中の方から、当社にしても値引きされるかと
  セット割でそちらに移る予定です。国の分も引かれますよね
  うちへスイッチした後も補助対象？
  今の会社をやめて御社にしたいが、補助の点で問題ないか
  おたくの営業さんに勧められて替えるんだけど、国のやつはそのまま？
  当社に戻ってくるお客さまの値引き
  こちらの会社に乗り換えたら支援はどうなりますか
  自社への切替客に補助をどう説明する
  If I switch to you, do I still get the subsidy?
  Customer is moving over to us. Discount continues?
  I'm with another retailer now. Would your company give me the same support?
  joining you from a rival, keep the government discount?
  Will changing to your gas affect my subsidy?
