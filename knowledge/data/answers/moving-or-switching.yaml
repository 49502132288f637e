format: 1
question:
  ja: 引っ越し先でも値引きは続きますか
  en: Does the discount go on after I move?
say:
  ja: はい。お引っ越し先でも、制度に参加している会社の電気や都市ガスであれば、対象の月はお手続きなしで値引きされます。
  en: Yes. At your new address, electricity and city gas from a supplier that takes part are discounted automatically in the months covered.
traits:
  - promises-discount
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
