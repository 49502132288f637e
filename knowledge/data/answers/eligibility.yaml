format: 1
question:
  ja: 値引きの対象は誰ですか
  en: Who qualifies for the discount?
say:
  ja: 都市ガスか、低圧・高圧の電気をご契約のご家庭と企業が対象です。プロパンと簡易ガス、特別高圧の電気、発電事業用や年間契約量1,000万立方メートル以上のガスは対象外です。
  en: Homes and businesses on city gas or low- or high-voltage electricity are covered. Propane, community gas and extra-high voltage are not, nor is gas for power generation or on contracts of 10 million cubic metres a year or more.
easy: |
  都市ガスか 電気を 契約して いる 家と 会社が、安く なります。プロパンガス（LPガス）は、安く なりません。とても 大きい 工場などの 電気や ガスも、安く なりません。
forFuel:
  gas:
    say:
      ja: 都市ガスをご契約のご家庭と企業が対象です。プロパンと簡易ガス、発電事業用や年間契約量1,000万立方メートル以上のガスは対象外です。
      en: Homes and businesses on city gas are covered. Propane and community gas are not, nor is gas for commercial generating plants or on contracts of 10 million cubic metres a year or more.
    easy: |
      都市ガスを 契約して いる 家と 会社が、安く なります。プロパンガス（LPガス）は、安く なりません。とても 大きい 工場などの ガスも、安く なりません。
  electricity:
    say:
      ja: 低圧・高圧の電気をご契約のご家庭と企業が対象です。特別高圧の電気は対象外です。
      en: Homes and businesses on low- or high-voltage electricity are covered. Extra-high voltage is not.
    easy: |
      電気を 契約して いる 家と 会社が、安く なります。とても 大きい 工場などの 電気は、安く なりません。
more:
  ja: ご契約先の会社が国の制度に参加していることが前提です。
  en: The customer's supplier must be taking part in the programme.
traits: [common]
replaces:
  - eligibility.excluded
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
  - publisher: 仙台市ガス局
    title: 激変緩和対策事業の案内
    url: https://www.gas.city.sendai.jp/top/info/2023/12/007297.php
phrasings: |
  対象者
  誰が受けられるの
  適用要件
  たいしょうはだれ
  受ける資格
  値引きの対象となるお客さまの範囲を教えてください
  あなたは該当する？電気代補助の条件チェック
  光熱費支援、受けられる人・受けられない人
  酷暑乗り切り 対象世帯
  補助金の対照になる人
  光熱費の支援は全員が対象ですか
  who qualifies
  Who is in and who is out of Japan's bill aid
  is every household entitled
  補助金の対象は？
  誰でももらえる？
  支援の条件は
  全世帯ですか
  どんな家庭が該当
  対象になる契約
  本事業の支援対象者の定義をお示しください
  【2026年最新】電気・ガス補助金の対象者は？もらえる条件を総点検
  令和8年度 電気・ガス料金支援の対象世帯・対象事業者
  なんか条件を満たさないと安くしてもらえないんでしょ
  補助金の大正者はだれですか
  だれが ねびき してもらえますか
  who gets the subsidy
  any conditions?
  2026 energy relief: find out whether your household qualifies
  誰がもらえるの
  対象者は
  誰でも安くなるの
  全員が対象ですか
  どんな家庭が対象？
  条件はありますか
  対象となる家庭や企業は
  どのような人が値引きの対象になりますか。
  支援の対象となるのはどのようなお客さまですか
  支援の対象者、ざっくり誰？
  支援対象 範囲
  値引き 対象要件 教えて
  どういう契約なら国の値引きがつくんですか
  テレビで電気代が安くなるって言うてたけど、あれは結局どんな人が当てはまるん
  町内会で説明を頼まれたんです。誰が対象なのか簡単に教えてもらえますか
  Q. 支援の対象となる方を教えてください
  対象になるための条件を知りたいとのこと
  補助って何を満たしてたら受けられるんでしたっけ
  ニュースを途中から見たもんで、誰向けの話なのかが分からなくて
  ねびきの たいしょうは どんなひと
  What do you need in order to qualify?
  Who is the bill relief meant for?
  恩恵を受けるのはどの層ですか
  対象外になるのはどんな人
  対象外はある？
  補助金をもらえない人は
  本支援から除外される需要家の一覧
  who is excluded
  対象外になるのはどんな場合
  もらえない人もいるの？
  補助を受けられないのはどういう人か教えてほしいそうです
  国の値引き 除外条件を一覧で
  「ほな支援もらわれへんのは誰やねん」
  Which customers are shut out of the support scheme?
  対象外 一覧
  除外される契約 どれ
  値引きがつかないのはどんな契約ですか
  支援から外れるケースを教えてください
  逆に、引いてもらえない人ってどういう人なんですか
  全員じゃないって聞いたんですよ。どういうところが外されるの
  あかんのはどんな家なん
  適用除外の条件を知りたいとのこと
  Q. 値引きの対象とならない場合はありますか
  補助が出ないパターン 全部
  対象にならない電気やガスの種類は
  職場で、もらえる人ともらえない人がいるって話になって。もらえないのは誰なんでしょう
  たいしょうがいは だれ
  対象外の条件って何がありましたっけ
  例外になる契約を挙げてください
  国の支援が及ばないのはどの契約
  値引きなしになるお客様の条件
  漏れる人がいるらしいけど、どんな人が漏れるの
  除外要件を確認させてください
  対照外になるのはどういうとき
  案内の前に、対象外のものだけ押さえておきたい
  What are the exclusions?
  Which contracts don't get it?
  Who misses out on the discount?
  List the cases that aren't eligible
  何が対象から除かれていますか
  ほとんどの人が安くなると聞きました。逆に安くならないのはどんな場合ですか。
  検針票に一部対象外ありと書いてあります。何が外れるんでしょう。
  除外される契約を全部知りたいとのことです。
  あかんのはどういう契約なん？親戚に教えたろ思て。
  拠点が多い会社の総務です。値引きされない契約の種類を洗い出したいです。
  1月から始まりますね。例外があるなら先に知っておきたい
  新人研修の資料を作っています。適用されないケースを挙げてください。
  ニュースで一部を除きと言っていました。その一部って何ですか。
  もらえない人もいると母が言います。どういう人のことでしょう。
  対象外の一覧
  除外条件は
  補助が出ない契約
  値引きの例外
  受けられないのは誰
  適用外になるものを教えて
  支援から漏れるケース
  What is excluded?
  I heard not everyone gets it. Which contracts are left out?
  ニュースで電気とガスの支援をやると言っていました。途中から見たのでよくわかりません。どういう人が受けられるんですか。
  町内会で説明することになりました。お年寄りが多いので簡単に言いたいです。対象になるのは誰でしょう。
  支援を受けられる条件を知りたいとのことです。どう案内すれば？
  あれは誰が安うなるん？みんななんか？
  全員もらえるという人と一部だけという人がいて、職場で揉めました。実際の範囲を教えてください。
  1月から始まるそうですね。寒いのでありがたいです。資格のようなものはありますか。
  値引きがあるのはわかったけど、誰向けなのかがいまいち見えない
  学校の課題で物価対策を調べています。この補助がカバーする相手を教えてください。
  母にも妹にも教えてあげたいんです。どんな契約の人なら当てはまりますか。
  適用条件は？
  誰でも受けられる？
  支援の対象範囲
  受給資格を教えて
  どんな人が割引されるの
  補助の要件は何ですか
  Who qualifies?
  I'm writing a newsletter for residents. Who exactly is this support for?
  対象
  対象を教えて
  支援の対象となる方
  電気・ガス料金支援の対象者について
  値引きの対象範囲を教えてください。
  補助金の対象者は？条件をわかりやすく解説
  本事業の適用要件
  どのような契約が支援の対象となりますか。
  対象となる需要家の範囲
  補助を受けられる人・受けられない人
  支援対象外となるケース
  Q. 誰が値引きを受けられるのですか。
  電気代・ガス代補助の受給条件とは
  対象となるお客さま
  【対象者】冬の光熱費支援は誰のための制度か、条件を整理
  適用対象および適用除外について
  値引きが適用されない契約はありますか。
  まず確認したい補助の対象条件
  1. 支援対象
  特別措置の対象となるご契約
  Who is eligible for the subsidy?
  Eligibility and exclusions
  支援を受けられるのはどのような方ですか。
  補助対象チェックリスト
  対象者と対象外を一覧で整理
  制度の適用を受けるための条件はありますか。
  値引き対象となる契約種別
  誰がもらえる？電気・ガス補助の資格
  支援の対象範囲に関するご質問
  本措置の対象とならないお客さま
  Who can receive the support?
  支援の恩恵を受けられる世帯・事業者
  対象判定のポイント
  適用の可否はどのような基準で決まりますか。
  自治会の掲示板に書くので正確に知りたいんです。国がまけてくれるのは、どういう人たちなんですか。
  もらえる人ともらえん人がおるて散髪屋で聞いたんや。あれは誰が入って、誰が外れるんや？
  ケアマネをしていて色んなお宅を回ります。あの助けてくれるやつの、当てはまる範囲を教えてください。
  くにがやすくしてくれるのは、どんなひとですか。なにか、じょうけんがあるのでしょうか。
  大学のレポートで線引きを調べてます。光熱費の国のあれから漏れるのは、どんな契約の人ですか。
  親戚が集まると必ずこの話になりそうで。あれを受けられる条件をひととおり聞いておきたいです。
  I volunteer at a community centre and people keep asking. Who gets this help and who is left out?
  親戚のうち誰に教えてあげればいいか分からなくて。国のあれが当てはまるのは、どういう人たち？
  もらえんのはどんなとこなんや。あとでがっかりせんように、入る入らんの線を先に聞かせてくれ。
  新人向けの早見表を作ってます。あのまけてくれるやつを受けられる契約と、だめな契約を教えて。
  支援対象者の要件
  どういう契約だと補助から外れますか
  Who is left out of the energy relief?
  お客様に対象外のケースをひと通り説明したいので挙げてもらえますか
  Eligibility requirements for the subsidy
  What are the conditions for getting the discount?
  Who is covered and who isn't?
  Qualifying customers
  Which contracts are excluded?
  補助 対象者
  だれがもらえるん
  家庭と企業のどこまでが範囲なのか、除外も含めて知りたいです
  対象外になる人
  誰でも？
  条件を教えて
  Eligibility criteria
  都市ガスの値引き、対象になる人・ならない人は？
  値引きの対象にならないのはどういうお客様ですか。
  ホテルの設備担当です。受電は2万2千ボルトで契約電力は2,400キロワット、厨房とボイラーは都市ガスです。電気は無理と聞きましたが、ガスのほうだけでも支援は受けられますか。
