format: 1
questions: |
  申請いる？
  手続き方法
  申込み期限
  自動ですか
  何もしなくていいの
  どうやってもらうの
  現金で届く？
  振込はいつ
  必要書類
  辞退したい
  登録しないとダメ？
  受け取り方
  しんせいほうほう
  てつづき ひつよう？
  エントリー制ですか
  申込フォームどこ
  還付されるの？
  マイナンバーカードは要る？
  締切過ぎたかも
  ほっといたらええの？
  代理で申請できますか
  用紙はどこでもらえる
  毎回届け出が必要？
  キャッシュバック形式？
  クーポンが配られるの
  市役所に行く必要ある？
  オンライン申請のやり方
  受取口座の指定
  値引きを受けるためにお申し込みは必要ですか
  お客さまご自身でのお手続きの要否について
  支援金はどのような方法で支給されますか
  補助相当額を口座へ振り込んでもらうことは可能ですか
  法人の場合、交付申請書の提出は求められますか
  本事業による割引を希望しない場合の届出
  電力会社へ事前に連絡しなければなりませんか
  電気とガスで別々に申し込むのでしょうか
  負担軽減支援事業の申請受付はいつまでですか
  前回に続いて再度の登録は要りますか
  本人確認書類や印鑑を用意すべきですか
  激変緩和措置の適用に同意書は要りますか
  申請不要！電気代補助の受け取り方
  もらい忘れ注意？光熱費支援の手続きガイド
  ガス補助は「待つだけ」でいいのか
  現金給付ではありません 料金支援の届き方
  政府の値引き、家庭の届け出は不要
  知らないと損？補助金の申し込み手順
  申請した覚えがないので損してないか不安です
  スマホが使えない祖母でも手続きできるか心配
  補助金が通帳に入金されるのをずっと待ってます
  申込書が郵送されてくると思っていたのに来ません
  国のお世話になりたくないので値引きを断りたいです
  仕事が忙しくて支援の申請に行く暇がない
  申し込みを忘れたら後からさかのぼって請求できるのかな
  勝手に引いてくれるって聞いたけど本当？
  先着順だから早く申し込めと友人に言われた
  いったん全額払って後で返金されるらしいね
  アプリで参加ボタンを押さないと割引されないって？
  電気の補助は商品券でくれるんだって？
  ガスの補助てなんか出さなあかんの
  役場さ行って書類書がねばなんねのが
  支援金はどげんしたらもらえると
  なんもせんでも安うなるんじゃろ？
  補助のお金は手渡しでくれるんけ
  申し込まんといかんがや？
  客 申請要否の問合せ
  手続不要の案内でOK？
  補助 受給方法 現金or値引
  辞退希望の客 対応
  酷暑乗り切り 申込 要不要
  ガス支援 振込先登録 要る？
  ほじょきんのもうしこみかた
  じどうでねびきされますか
  でんきのしえんきん ふりこまれるの
  電気代補助の新生は必要？
  値引きじゃなくて現金で受け取れませんか
  ポイントで還元される形なの？
  都市ガスの割引を受けるのにこちらでやることは
  手続きは契約者がするのかガス会社がやってくれるのか
  公金受取口座に入るんですか
  光熱費補助の申請書の書き方
  支援を受けるのに検針票を提出するんですか
  オプトアウトはできる？
  お金が戻ってくるってことですか
  うちの会社側で何かアクションは必要？
  補助を受け取らないという選択肢はあるの
  応募しないと割引にならないんでしょうか
  do I need to apply
  how to claim
  automatic?
  application deadline
  is it paid in cash
  can I opt out
  Where do I sign up for the energy subsidy?
  Will the relief be wired to my bank account?
  What paperwork is required for the gas discount?
  never filled in any form, afraid I missed out
  Is it a refund or just taken off the bill?
  Must I register again for each round?
  heard you don't have to do anything, right?
  No forms needed: how the power aid reaches you
  do I have to go to city hall
  cust wishes to decline the support
  Will I be sent a cheque or a voucher?
  Do I need My Number to receive it?
  can I enrol on behalf of my mother
  Should I call my utility to activate the discount?
  how do I actually receive the money
  Does a company have to file a request?
  ハガキを返送しないともらえない？
  窓口に出向かなくても済みますか
  補助金の申請方法は？
  申し込みは必要ですか
  手続きは？
  どこで申請するの
  補助はどうすれば受けられる
  値引きは自動？
  申請しなくていい？
  何をすればいいですか
  補助金は振り込まれる？
  現金でもらえるの
  支援の申込先
  申請はいつまで
  補助金を申請したい
  書類は要りますか
  返金ですか値引きですか
  補助金のもらい方
  登録は不要？
  ネットで申し込める？
  申請し忘れた
  支援を断れる？
  補助の入金日は
  口座を教える必要ある？
  申請書ください
  準備するものは
  電話で申し込むの？
  まだ申請間に合う？
  待ってるだけでOK？
  再申請いりますか
  手続きなしで安くなる？
  補助金の請求のしかた
  本事業の適用にあたり、当社へのお申し出は必要でしょうか
  支援金が国からお客さまへ直接支払われることはありますか
  高圧契約のお客さまにおける利用申請の要否
  jGrantsやGビズIDによる電子申請は必要ですか
  所得証明書や住民票の写しの添付は求められますか
  値引き相当額を現金書留や小切手で受領できますか
  本支援の受給を辞退する際の所定の様式はありますか
  値引きの適用後に実績報告書を提出する義務はありますか
  ご家族による代理手続きに委任状は必要ですか
  申請から支給までの所要日数を教えてください
  会員サイト上での事前エントリーは必須でしょうか
  申請期限を経過した場合の救済措置について
  複数の契約がある場合、契約ごとに届出を行うのですか
  支援の開始に伴い、契約書の再締結や承諾の手続きは生じますか
  お支払い済みの料金から後日払い戻される方式ですか
  支給決定通知書や受給券は送付されますか
  令和8年度分の申請受付窓口と提出方法
  お客さまによるお手続きは一切不要という理解でよろしいですか
  【2026年最新】電気・ガス補助金の申請方法と必要なもの
  7,000円はどこで受け取る？光熱費支援に申し込みは要るのか
  給付金と違って書類ゼロ 電気代補助は自動適用
  マイナポータルでの登録は必要？国の値引きの受け方
  12月までにやることは？冬の料金支援の事前準備
  「振り込まれない」と戸惑う声 補助は請求から差し引く方式
  総務担当者向け 法人の電気代補助に申請業務はあるか
  節電ポイントのような参加登録は今回も要る？
  3ステップで完了？ガス代補助の申込の流れ
  手間いらずの家計支援 届け出なしで受けられる理由
  締め切り迫る？電気ガス支援金の応募期日
  高齢の親に代わって光熱費補助を申し込むには
  前の給付金は確認書を返送したけど、今回の電気のもそういうのある？
  節電ポイントは登録し損ねたので、今度の補助こそちゃんと申し込みたい
  支払いは口座振替なんですが、補助金もその口座に戻ってくるんですか
  生活保護なんですが、値引きを受けるのにケースワーカー経由で申請するんでしょうか
  ガソリンの補助みたいに、こっちは何もせず安くなるタイプ？
  入院中で外に出られないのですが、手続きしないと権利が消えますか
  パソコンもプリンターもないので紙で申し込めると助かります
  役所に行ったら、うちでは申請を受け付けてないと言われたんだけど
  ATMで記帳しても支援金らしい入金が見当たらないのよ
  隣の奥さんはもう申し込んだって言うから焦ってます
  夏に一度適用されたら、冬は更新しなくても引き継がれる？
  面倒な書き物があるなら正直やりたくないんですが
  PayPayとか電子マネーで受け取れたらうれしいんだけど
  七千円ってどこに取りに行けばもらえるんですか
  税金で安くしてもらうのは主義に反するので、うちは外してください
  黙ってても引かれるものなの、それとも言った人だけ？
  社長に補助金を取ってこいと言われたけど、何から手をつければ
  行政書士に頼まないと申請できないような難しいものですか
  はんこを押して出すものは何かありましたかね
  マイページを探しても補助の申込ボタンが見つからない
  日本語の書類を書くのが苦手で、申請できるか不安です
  お客様が申込用紙を送ってほしいとおっしゃっています
  抽選に応募して当たった人がもらう形式じゃないよね
  割引コードみたいなのを入力する必要はある？
  検針の人に一声かけておいたほうがいいのかしら
  領収書を取っておいて後で精算してもらうんだと思ってた
  お金が配られるわけじゃなくて請求が減るだけってこと？
  今日はじめて知ったんですが、今から申し込んでも手遅れですか
  自治体から案内の封筒が届くまで待っていればいいのでしょうか
  補助を受けたいです。最初の一歩を教えて
  離れて住む父の分、私が何かしてあげることはありますか
  申請主義の国だし、どうせ自分から動かないともらえないんでしょ
  これ、こっちから言わんでも勝手にやってくれはるん？
  補助の銭はいつ振り込んでくれるんや
  申し込みばせんといかんとですか
  なんも出さねくても引いでもらえるんだが？
  手続きせにゃあいけんのんかね
  うちゃ要らんき、断るにはどうしたらえいが
  はんこ持って役場行かんなんがけ
  補助金の申し込み方おしえてくだしあ
  手続気は必用ですか
  しんせいしょは どこにだす？
  げんきんで もらえますか
  申請て居るの？
  もうしこみの しめきり いつ
  how do I apply for the subsidy
  is registration required
  what do I need to do
  application form?
  how is it paid out
  Is there an online portal for claiming the relief?
  Am I too late to put in a request?
  Do they need my bank details before I can get it?
  The cash benefit needed a form, does this one?
  Can I take it as points or e-money instead?
  I don't want government help, how do I turn it down?
  Do I pay in full first and get reimbursed?
  Which documents should I prepare?
  Is it opt-in?
  When will the deposit hit my account?
  My Japanese is poor, is there an English application?
  how to aply for electric discount
  Step by step: getting your 2026 bill support
  Does it kick in by itself or must I ask?
  Do we have to renew anything for winter?
  where do I collect my 7,000 yen
  Is it first come, first served?
  Nothing has come in the post. Should I expect something to sign?
  What is the procedure for business customers to receive it?
  so I just sit back and wait?
  do we have to sign up
  need to sign up?
  is sign-up needed
  must the customer sign up
  should I sign up for it
  do they need to register
  申請はどこからするの
  申請はどこでできる
  手続きは不要でよいか
  手続き不要？
  申込はどこから
