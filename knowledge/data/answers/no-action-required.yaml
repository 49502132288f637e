format: 1
question:
  ja: 値引きを受けるのに申請は必要ですか
  en: Do I need to apply for the discount?
say:
  ja: お申し込みや書類のご提出は、ご家庭も法人も必要ありません。何もしなくても、対象の月の料金から自動で値引きされます。
  en: Neither homes nor businesses need to apply or send anything. The discount comes off the covered months' bills automatically.
traits:
  - promises-discount
replaces:
  - no-action-required.automatic
  - no-action-required.business
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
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
  automatic?
  自動ですか
  何もしなくていいの
  ほっといたらええの？
  申請不要！電気代補助の受け取り方
  ガス補助は「待つだけ」でいいのか
  政府の値引き、家庭の届け出は不要
  勝手に引いてくれるって聞いたけど本当？
  なんもせんでも安うなるんじゃろ？
  手続不要の案内でOK？
  じどうでねびきされますか
  手続きは契約者がするのかガス会社がやってくれるのか
  heard you don't have to do anything, right?
  No forms needed: how the power aid reaches you
  窓口に出向かなくても済みますか
  値引きは自動？
  申請しなくていい？
  登録は不要？
  待ってるだけでOK？
  手続きなしで安くなる？
  お客さまによるお手続きは一切不要という理解でよろしいですか
  手間いらずの家計支援 届け出なしで受けられる理由
  ガソリンの補助みたいに、こっちは何もせず安くなるタイプ？
  黙ってても引かれるものなの、それとも言った人だけ？
  これ、こっちから言わんでも勝手にやってくれはるん？
  なんも出さねくても引いでもらえるんだが？
  Does it kick in by itself or must I ask?
  so I just sit back and wait?
  手続きは不要でよいか
  手続き不要？
  黙っていても引かれる？
  ほっといていいんですよね
  パソコンがなくても受けられますか
  ほっといても勝手に引いてくれるん？
  なんもせんでええの
  何もしてないけど勝手に引かれるってことでOK？
  足が悪くて役場まで行けないが値引きは受けられるかとのご相談です
  何もしないで本当に安くなるのかと念を押されました
  値引き 自動適用で合ってる？
  「なんもせんでも勝手に引いてくれるん？」
  「私は待っているだけでいいんですね、国の割引は」
  Is the government discount opt-in or automatic?
  年金の請求のときは書類が多くて苦労しました。スマホも持っておりません。今度の値引きは、黙っていても勝手にやってくれるのですか。
  なんもせんでええの？ほんまに？
  双子が生まれたばかりで、役所の書類だけで毎日パンクしています。これ以上何か書くのは無理です。光熱費のは放っておいても勝手に安くなると思っていいですか。
  なんもしてないけど勝手に引かれるってことでおけ？
  自動適用？
  放っておけば安くなるんですよね
  Q. 値引きは自動的に反映されますか
  ニュースで手続き不要って言ってたんですけど、そのまま普通に払ってたら勝手に安くなるって理解で合ってます？
  うちは何もせんと待っとったらええんやね
  そのままで適用されるのかと確認のお電話です
  娘に聞いたら、お母さんは何もしなくて大丈夫って言うんですけどね。本当にそれでいいのかしら
  じどうてきに ひかれる？
  会社側で勝手に処理してくれるやつですよね
  普段どおり過ごしていれば引いてもらえますか
  Does it just get applied on its own?
  A friend said it simply happens with no effort from me. Is that right?
  法人の場合、交付申請書の提出は求められますか
  うちの会社側で何かアクションは必要？
  Does a company have to file a request?
  高圧契約のお客さまにおける利用申請の要否
  jGrantsやGビズIDによる電子申請は必要ですか
  値引きの適用後に実績報告書を提出する義務はありますか
  総務担当者向け 法人の電気代補助に申請業務はあるか
  社長に補助金を取ってこいと言われたけど、何から手をつければ
  What is the procedure for business customers to receive it?
  法人は支援の交付申請書を出すのかと総務の方からお尋ねです
  経理担当の方。補助を受けたあと国へ実績報告を出す必要は？
  高圧のお客さま。家庭と違って支援は事前登録制？
  会社で店舗12か所ぶんの支払いを担当しています。個人は自動と聞きましたが、法人は契約ごとに申請書を出すものだと上司が言い張ります。こちらから何か提出するものはありますか。
  法人 申請 要否
  事業者も手続き不要ですか
  飲食店ですが申し込みは要りますか
  Q. 法人契約の場合、別途お手続きは必要ですか
  工場の電気、高圧なんですが届け出は必要？
  家は自動やて聞いたけど、店のほうは何か出さなあかんのやろ
  個人事業主は申請がいるのかとのこと
  会社の総務です。補助金というからには交付申請があると思うのですが、弊社で準備する書類はありますか
  うちは小さな美容室で、商工会からは何も案内がありませんでした。お店の分は自分で申請しないといけないんでしょうか
  クリニックの電気代、支援を受けるのに登録が要るか
  事務所の分は申込制？
  企業向けの申請様式はどこにありますか
  決算書や登記簿の提出は求められますか
  ほうじんは しんせい いる？
  支店が多いのですが拠点ごとに申し込むのですか
  農業法人です。手続きしないと値引きされませんか
  上司から申請漏れがないか確認しろと言われました。会社として何かすることありますか
  業務用のガスは別に申し込みが必要なんでしょうか
  テナントで店をやってます。事業用だと手続きが要ると聞いて心配で
  社会福祉法人の施設ですが、申請書は必要かとのお尋ね
  Do companies need to apply?
  I run a cafe. Is there a business application for the discount?
  Our finance team asks what the firm has to submit
