format: 1
question:
  ja: 値引きを受けるのに申請は必要ですか
  en: Do I need to apply for the discount?
say:
  ja: いいえ。お申し込みや書類のご提出は必要ありません。対象の月の料金から、自動で値引きされます。
  en: No. There is nothing to apply for and no paperwork. It comes off the bill automatically in the months covered.
traits: [promises-discount, common, quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  生活保護なんですが、値引きを受けるのにケースワーカー経由で申請するんでしょうか
  申請いる？
  必要書類
  登録しないとダメ？
  てつづき ひつよう？
  エントリー制ですか
  市役所に行く必要ある？
  値引きを受けるためにお申し込みは必要ですか
  お客さまご自身でのお手続きの要否について
  電力会社へ事前に連絡しなければなりませんか
  電気とガスで別々に申し込むのでしょうか
  本人確認書類や印鑑を用意すべきですか
  激変緩和措置の適用に同意書は要りますか
  先着順だから早く申し込めと友人に言われた
  アプリで参加ボタンを押さないと割引されないって？
  ガスの補助てなんか出さなあかんの
  役場さ行って書類書がねばなんねのが
  申し込まんといかんがや？
  客 申請要否の問合せ
  酷暑乗り切り 申込 要不要
  電気代補助の新生は必要？
  都市ガスの割引を受けるのにこちらでやることは
  支援を受けるのに検針票を提出するんですか
  応募しないと割引にならないんでしょうか
  do I need to apply
  What paperwork is required for the gas discount?
  do I have to go to city hall
  Should I call my utility to activate the discount?
  申し込みは必要ですか
  手続きは？
  書類は要りますか
  準備するものは
  本事業の適用にあたり、当社へのお申し出は必要でしょうか
  所得証明書や住民票の写しの添付は求められますか
  会員サイト上での事前エントリーは必須でしょうか
  複数の契約がある場合、契約ごとに届出を行うのですか
  支援の開始に伴い、契約書の再締結や承諾の手続きは生じますか
  12月までにやることは？冬の料金支援の事前準備
  はんこを押して出すものは何かありましたかね
  割引コードみたいなのを入力する必要はある？
  検針の人に一声かけておいたほうがいいのかしら
  申請主義の国だし、どうせ自分から動かないともらえないんでしょ
  申し込みばせんといかんとですか
  手続きせにゃあいけんのんかね
  はんこ持って役場行かんなんがけ
  手続気は必用ですか
  申請て居るの？
  is registration required
  what do I need to do
  Which documents should I prepare?
  Is it opt-in?
  do we have to sign up
  need to sign up?
  is sign-up needed
  must the customer sign up
  should I sign up for it
  do they need to register
  こちらで何かする必要は？
  何かしないといけないの
  自分から言わないと値引きされない？
  電力会社に連絡したほうがいい？
  役所に行く必要はありますか
  区役所で手続きするの？
  印鑑や身分証はいる？
  ネットで登録しないとだめ？
  電気代補助金は申請が必要？
  Do I have to do anything?
  値引きを受けるために手続きは必要ですか。
  Do I have to sign up for anything to get it?
  客側 申込要否
  役場さ行がねばなんねのが
  値引きを受けるために手続きは必要ですか
  Is there a form I need to fill in to get it?
  手続きしないともらい損ねますか
  ガス会社に頼まないと引いてくれないの？
  東電に連絡しないと適用されませんか
  こちらから電話しなくても安くなる？
  市役所の窓口で申請するんですか
  役場に書類を出さないといけない？
  会員サイトでエントリーしないとだめ？
  Do I need to go to the ward office?
  Do I have to ask my gas company for it?
  何か用意しておくものはありますか
  通帳や身分証のコピーは必要？
  近所の人がもう出したと言っていたけど、何か提出するの？
  友達は申し込んだと言うのですが、私は何もしていません
  出し忘れた書類があるのではと心配です
  国の値引きを受けるのに何か書いて出すものはあるかとのこと
  電気とガスで別々に補助を申し込むのかとのこと
  お隣は値引きの手続きをしたと言っている、うちもすべきかとのこと
  値引きの申請に印鑑証明や住民票を用意するのかと聞かれています
  補助 申込 要否
  国の値引き 客側の作業ある？
  補助 必要書類 何を案内すれば
  区役所での届出 電気ガス支援に必要？
  値引き希望の連絡をもらわないと適用されない？
  値引きを受けるのにマイページ登録は必須？
  補助に同意書やサインはいる？
  支援を受けるのにキャンペーンコードの入力いる？
  ほじょの もうしこみは いりますか
  「補助もらうのに役所行かなあかんの？」
  「値引きをお願いしますって一言いっておけばいいのかしら」
  Does the caller have to fill in anything to get the subsidy?
  what ID is needed to register for the bill support
  Will someone come to her home to set up the discount?
  父が亡くなって、役所の手続きだけでもうへとへとです。電気代の補助も何か書類を出さないともらえないのでしょうか。
  灯油の助成んときは役場さ行ってハンコついたんだ。電気のほうも、どっかさ届け出ねばなんねのが？
  エアコンを買ったとき、市の助成は領収書を送る必要がありました。国の電気ガスのやつも同じように自分で請求するんですか。
  My wife used to handle all the paperwork, but she's away caring for her father. I can barely read Japanese. Is there a form I need to fill in to get the discount?
  わしゃ毎月コンビニで払うとるんじゃが、口座振替でない者は役場に届けを出さんと引いてもらえんのかのう
  窓の補助金で書類に懲りました。光熱費の支援もまたマイナンバーとか口座とか登録させられるんですか
  My husband normally handles all the Japanese paperwork but he's abroad until spring. I'm worried we'll miss out on the energy subsidy. Is there a form I have to take to the ward office?
  コンビニで払込票で払ってます。レジで補助金使いますって言うとか、クーポン見せるとか必要ですか？今まで何も言わずに払っちゃってました
  市役所行かなあかんの？ハンコとかいる？
  あの、私スマホとか全然できないんですけど、何か申し込まないと安くならないんでしょうか
  電気とガス別の会社だけど、それぞれ補助の手続きしなきゃダメ？
  Do I have to go to the ward office to claim it? I work weekdays so that's kind of hard.
  隣の奥さんはもう申し込んだって言うから焦ってます
  行政書士に頼まないと申請できないような難しいものですか
  抽選に応募して当たった人がもらう形式じゃないよね
  Is it first come, first served?
  補助は早い者勝ちで予約が要るのかとのこと
  I had to fill in three forms for the child benefit. Do I need to apply for this power bill discount as well, or does it just happen?
  引っ越しの段ボールがまだ山積みで、郵便物もどこかに紛れました。もし補助の申請書が来てたらと焦ってます。そもそも申請っているんですか？
  入院中で手続きに行けないのですが
  入院中で外に出られないのですが、手続きしないと権利が消えますか
  日本語の書類を書くのが苦手で、申請できるか不安です
  面倒な書き物があるなら正直やりたくないんですが
  仕事が忙しくて支援の申請に行く暇がない
  「年寄りに面倒な手続きをさせる気か、値引きくらい黙ってやれ」
  「補助をいただくには領収書をどこかへ送るんですか」
  レシートや領収書は取っておくべき？
  検針票を取っておいて後で補助と引き換えるのかと聞かれました
  "Do I go to the ward office to claim the energy discount?"
  こちらから届けを出す必要あり？
  Q. 値引きの適用に際し、事前のお申し出は要りますか
  補助って申請制ですか
  知恵袋で申請が要るって書いてる人と要らないって人がいて混乱してます。結局申し込まないとダメなんですか
  年寄り二人やさかい難しいことはかなわんのやけど、何ぞ書いて出すもんあります？
  電話で一言頼まないと対象にならないのかとのこと
  同僚が「あれ手続きしないと損だよ」と言うんです。私は何も聞いていなくて。手続きって要ります？
  もうしこみ ひつようですか
  身分証とか用意せんといけんの
  冬の支援、事前登録の要否だけ確認したいです
  Is any application needed on my side?
  My landlord says I must register somewhere for the winter discount. Do I?
