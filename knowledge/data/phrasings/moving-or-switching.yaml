format: 1
questions: |
  引っ越したらどうなる
  転居 値引き 継続
  乗り換えても続く？
  途中解約の場合
  月途中の入居は
  切替月の補助
  新居でも引かれる？
  退去月の割引
  引き継ぎされる？
  スイッチング時の扱い
  期間中に新規契約したら
  最終請求にも付く？
  開栓した月から対象？
  転勤で消える？
  ひっこしてもねびきある？
  のりかえたらほじょはどうなるの
  かいやくしたつきのわりびき
  支援期間中に転居した場合も値引きは受けられますか
  小売事業者を変更した際の支援の取り扱いについて
  検針日前に契約を廃止した場合、補助は適用されますか
  使用開始直後の初回料金も値引きされますか
  切替前後のどちらの会社から値引きされるのでしょうか
  旧居と新居の契約が重なる期間は両方とも対象ですか
  供給エリア外へ転出する場合の負担軽減の継続
  契約先の変更に伴い支援の再手続きは必要ですか
  事業所の移転時における激変緩和の適用
  閉栓時の精算料金に支援は反映されますか
  期間の途中で契約した場合、それ以前の分も遡れますか
  春の引っ越し、電気代補助を取りこぼさないには
  補助期間中の乗り換えは損？
  電力会社を替えても国の値引きは途切れない？
  新生活スタート、入居初月のガス補助は
  解約のタイミングで変わる支援の受け取り
  来月引っ越すので補助が途切れないか心配です
  ガス会社を切り替えたばかりで値引きが続くのか不安
  月の半ばで部屋を引き払うと割引がなくなりそうで気がかり
  新築の引き渡しが2月で途中からでも支援があるのか知りたい
  海外赴任で解約するけど最後の分の補助が気になります
  契約先が撤退して別会社に移されたが補助はどうなるのか
  実家に戻るので電気を止めます。残りの値引きは消えますか
  乗り換えると補助がリセットされるって聞いた
  引越した月は値引きなしって本当？
  切り替え月は二重に割引されるらしいけど
  契約して1か月たたないと支援が付かないそうですね
  宿替えしても値引き続くん？
  会社変えたら補助のうなるんか
  引っ越すばってん割引はどげんなると
  途中でやめだら補助どうなるんだべ
  客：1/20転出 最終分の値引き有無
  他社へSW予定 支援継続可否
  再点 初月 補助適用？
  廃止精算 激変緩和 対象か
  転入客 同月開始・同月検針 値引きは
  住み替えで住所が変わっても政府支援はそのまま？
  酷暑支援の最中に越してきた人の扱い
  数日だけ契約してすぐ解約しても補助は出る？
  新電力から大手に戻すと値引きに空白ができる？
  建て替えで仮住まいに移る間の支援
  店を月半ばで閉めて契約終了、補助はその日まで？
  県外へ移住しても国の割引は持ち越せる？
  単身赴任先で今から契約しても値引きに間に合う？
  他社から移ってきたお客様の補助の起算日
  上京して初めて契約、支援の途中からでも入れる？
  What happens to it if I move?
  switching supplier mid-subsidy
  Does the discount carry over to my new address?
  Is my final bill discounted when I cancel?
  moved in mid-month, still get it?
  Will I lose the relief by changing providers?
  Old or new company, who gives the discount?
  Leaving Japan in February, does my last bill get the aid?
  New contract started partway through the round
  Heard that switching resets the support
  Relocating during the subsidy period: what to know
  cust transferring to another retailer, any gap in discount?
  Two contracts overlap while I move, are both discounted?
  Do I have to re-register for it after moving house?
  Just signed up for gas, is the first bill subsidised?
  引っ越しても対象？
  引越し先でも補助ある？
  解約したら補助は？
  電力会社を変えたら？
  乗り換え 補助金 どうなる
  途中から契約でも対象？
  引っ越し月の値引き
  ガス会社変更 補助
  転出したら終わり？
  入居したばかりでも？
  退去 補助 いつまで
  切り替え中の値引き
  転居後 補助 再申請
  解約月はいくら引かれる
  契約初月の支援
  引っ越し前の分は？
  本事業の期間中に当社へお切り替えいただいた場合の値引き開始時期
  当社との契約を2026年2月中に解約された場合の支援の適用
  お引越しに伴い使用期間が1か月に満たない場合の値引きについて
  需給開始日が支援期間の最終月に当たる場合も対象となりますか
  転居の前後で小売事業者が異なる場合、値引きは通算されますか
  供給者変更日をまたぐ使用分に対する本事業の取り扱い
  契約終了後に未適用の値引き分を受け取ることはできますか
  最終保障供給へ移行した場合も支援は継続しますか
  3月の転勤族は要注意　退去日と電気・ガス補助の関係
  2026年冬、乗り換えても7,300円の支援は受け取れるか
  電力の切り替え、補助終了まで待つべき？
  閉栓後に同一住所で再開栓した場合の値引きの適用
  工場の新設に伴い期中に受電を開始した場合の負担軽減
  契約先の倒産で他社へ移行　国の値引きの行方
  同一管内での住所変更時に支援は自動で引き継がれますか
  結婚して来週から彼の家に住むんだけど、今の部屋の最後の請求にも補助のる？
  新築が完成して今月から電気を通したばかり。途中参加でも引いてもらえるの
  息子が進学で一人暮らしを始めるんですが、契約したその月から値引きは付きますか
  もっと安い会社に移ろうか迷ってるけど、国の割引が切れるなら嫌だなあ
  解約の電話しちゃったあとで補助のこと思い出した、最後の月はパー？
  ひっこしさきでまたほじょのてつづきいるの
  でんきのかいしゃかえてもわりびきつづく？
  引越ししたら補助金わどうなりますか
  乗り変えた月の値引きはどっちの会社がするの
  大阪から東京へ越すんやけど、値引きも付いてくるん？
  家移りすっとやけど、補助は向こうでも効くとね
  内地さ引っ越すんだけど国の割引なくなるんだべか
  先月ガスをよそに替えたんじゃが、補助は前のとこで打ち切りかのう
  親が施設に入るので実家の契約を月の途中で切ります。そこまでの分は支援ありますよね
  同じマンションの別の階に移るだけでも補助は一回途切れる？
  前の家で値引きしてもらったから、新しい家ではもう使えないとかある？
  荷物の運び出しで一週間だけ二軒とも電気つけとくけど、どっちも引かれるかな
  帰国して1月末に契約したんですが、出遅れたぶん補助は損してますか
  離婚で家を出て自分で契約し直すことになって、支援が続くのかだけ知りたい
  一年で二回も引っ越してるけど、そのたびに補助はちゃんと付いてくるもん？
  moving house, still eligible?
  if I switch, do I keep it?
  cancel mid-month discount
  We move from Nagoya to Fukuoka next week, does the support follow us?
  I only arrived in Japan this month and just opened an account, am I too late for the aid?
  Should I hold off changing retailers until the subsidy is over?
  Treatment of the discount when a contract terminates before the reading day
  My supplier went bust and I was transferred, what about the relief?
  Our new house gets connected in January, is it discounted from day one?
  Lease ends on the 10th, are those last ten days subsidised?
  Can I get the earlier months backdated after joining you?
  Changed gas company last month, does the discount start over?
  Short stay: two-month contract during the relief period
  Spring movers: how not to miss the energy discount
  引っ越しても補助は続く？
  引っ越し先でも値引きされますか
  転居したら補助の申請をし直すの？
  2月に解約したら最後の分も値引きされる？
  電力会社を乗り換えたら補助はなくなりますか
  期間の途中から契約しても対象？
  別の会社に変えると支援は引き継がれますか
  来月転勤なのですが値引きはどうなりますか
  関電から他社に変える予定です。支援に影響は？
  途中で引っ越した場合
  期間中に切り替えたら
  転勤で2月20日に今の部屋を退去します。最後の半端な日数の分にも国の補助はつくのでしょうか？
  支援期間中に引っ越しをした場合、値引きは継続されますか。
  電力会社を乗り換えたら補助金はどうなる？切り替え時の注意点
  旧居と新居で契約が10日ほど重なるのですが、補助は両方に入りますか
  ガス会社変えたら値引き消えるんちゃうかと思て踏み切れへん
  If I switch providers in February, do I lose the discount?
  補助が始まったあとに新築に入居したから、うちは乗り遅れたのかも
  月の途中から契約しても引いてもらえる？
  月中解約 最終請求 支援適用されるか
  電力会社を乗り換えると補助が途切れたりしない？
  来週から新居でガスを使い始めます。途中からの契約でも初回から割引されますか
  支援期間の途中で引っ越したら値引きはどうなりますか
  転勤で福岡から仙台へ移ることになり、2週間ほど旧居と新居の契約が重なります。この間の国の支援は両方につくのか、片方だけなのか気になっています。
  月半ば解約 最終請求にも値引き入るか
  会社変えたら補助もパーになるんちゃうん
  If I change providers mid-month, do I lose the discount?
  転勤先のガス会社で改めて値引きの申し込みが必要ですか
  他社から戻したんですが値引きの手続きは改めて必要ですか
