format: 1
question:
  ja: 補助金について不審な連絡がありました
  en: I had a suspicious call about the subsidy
say:
  ja: 詐欺のおそれがありますので、応じないでください。この値引きに、手続きや手数料、口座番号などの個人情報は一切必要ありません。
  en: It may be a scam, so please do not respond. This discount never needs an application, a fee, or your bank or personal details.
more:
  ja: 値引きを口実に、手数料や生年月日、住所、家族構成を尋ねる電話について、国が注意を呼びかけています。相談先は国の窓口 0120-013-305、平日9時から17時です。
  en: The government warns of calls that cite the discount and ask for a fee, a birth date, an address or household details. Its help line is 0120-013-305, weekdays 9 to 5.
traits: [warns, quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  詐欺？
  不審な電話
  なりすまし
  口座番号を聞かれた
  自動音声の還付案内
  暗証番号 教えてと
  さぎですか
  あやしいでんわがきた
  値引きを口実とした不審な連絡にご注意ください
  電気代補助に便乗、特殊詐欺相次ぐ
  経産省かたる電話で高齢者が被害
  ガス補助をエサにした悪質商法の手口
  祖母が電気代の払い戻しの電話を信じてしまって心配
  激変緩和の名前を使った詐欺が流行ってるって本当？
  けったいな電話かかってきてんけど、補助金がどうとか
  これ騙されとるんじゃなかろうか
  客：当社名乗る不審TEL 補助の件
  非通知で値引きの案内、マイナンバーを聞かれた
  海外の番号から電気の補助で1を押せと流れた
  キャッシュカードを預かると言う自称支援窓口
  酷暑支援の未受領分があるというハガキ、架空？
  Is this a scam?
  suspicious robocall
  Fraudsters exploit power bill aid
  cust got dodgy call citing govt support
  Heard con artists are posing as the subsidy office
  これって詐欺ですか
  補助金の電話 本物？
  だまされたかも
  還付金があると電話
  詐欺の手口は？
  個人情報を聞かれた
  「電気代7,000円を還付」80代女性が98万円だまし取られる
  国民生活センター、補助金を口実にした電話勧誘に注意呼びかけ
  支援を名目にお客さま番号や供給地点特定番号を聞き出す行為
  さっき片言の人から電話で、電気の補助が未申請だから銀行名を言えって
  ほじょきんがもらえるからカードをだせといわれた
  補助金サギっぽい電話がありました
  役所のもんや言うて通帳の写真送れて来たんやけど、ほんまかいな
  ばあちゃんとこに電気代の戻るけん番号教えてて電話のあったげな
  申請はいつまでですと急かす留守電が入ってて、折り返していいものか
  補助のアンケートですって、貯金がいくらあるかまで聞かれたのが引っかかる
  scam call
  Recorded voice said press 1 to claim my electricity refund
  電気料金の見直しと言って電話がかかってきて、お客様番号を聞かれた
  国の制度で分電盤を無料点検すると電話があった
  電気代のアンケートという自動音声の電話は何？
  変な電話があったんやけど
  自動音声で「補助金の対象です、1を押してください」て掛かってきたんやけど怪しない？
  経産省を名乗る人から電話で、値引きのために口座番号を教えてと言われた
  客より 自動音声で補助の案内→1を押せとの着信ありと 本物か
  父が亡くなったばかりの実家に「電気代の補助金が未受領です」と電話があり、母が口座番号を聞かれました。これは本物でしょうか。
  実家の母に、資源エネルギー庁を名乗る自動音声で、節電ポイントと電気代支援金の受け取りは1を押せと電話があったそうです。詐欺でしょうか
  自動音声の電話で「政府の電気料金支援の対象です、1を押してください」て流れてきてん。押したら兄ちゃんが出てきて口座と生年月日聞かれたんやけど、これ怪しいやつ？
  資源エネルギー庁を名乗る自動音声で1を押せって。なにこれ
  不審電話 補助金 本物？
  国を名乗る電話で家族の人数を聞かれた
  Q. 支援事務局を名乗る電話がありましたが、信用してよいですか
  さっき知らん番号から、補助の確認やから生年月日言えてかかってきてん
  役所の人から値引きの件で電話があり不安とのこと
  夕方に若い男の人から電話で、国の電気の支援が受けられるから口座を教えてと。感じはよかったんですけど、どうなんでしょう
  あやしい でんわ ほじょきん
  録音の声で支援の対象ですと言われた。切ってよかった？
  補助の審査に年収を教えろという電話
  050の番号から光熱費支援の案内、うそくさい
  Someone rang about the subsidy and wanted my address. Genuine?
  I had an odd call saying I qualify for energy support
  さっき補助金の件だと電話があり、口座番号を聞かれました。本物ですか。
  経産省を名乗る不審な電話があったとのことです。
  なんや電気の補助や言うて変な電話かかってきたで。
  母の所に支援の確認だと家族構成を聞く電話が。詐欺でしょうか。
  自動音声で電気代の支援は1を押せと流れて気味が悪い
  夕飯時に値引きの登録に生年月日が要ると言われました。答えていい？
  留守電に補助金の件で折り返せと入っていました。かけるべき？
  先月越したばかりなのに支援事務局から電話が。怪しいですよね。
  ガス代の補助で暗証番号を書いて返せという手紙が来ました。
  補助金の怪しい電話
  これって詐欺？
  値引きの件で個人情報を聞かれた
  エネ庁を名乗る連絡があった
  不審な着信、支援の件で
  補助をかたる詐欺ですか
  電話で口座を教えろと言われた
  I got a suspicious call about the subsidy.
  Someone rang asking for my bank details for the relief. Is it legit?
  補助が切れるので手続きするようにという葉書が届いた
  支援の期限が近いから連絡しろというハガキが来ました
  値引きを続けるには手続きが要るという手紙が来たんですが
  補助が終了するので至急手続きをと書いた封書が届いた
