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
