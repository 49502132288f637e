format: 1
question:
  ja: 値引きの件で電話や訪問はありますか
  en: Would you or the government call me about it?
say:
  ja: この値引きは手続きが要らないため、国や当社が、電話や訪問で手数料や個人情報を求めることはありません。求められたら詐欺のおそれがありますので、応じないでください。
  en: The discount needs no application, so neither the government nor we would phone or visit to ask for a fee or personal details. Anyone who does may be a fraud, so please do not respond.
traits: [warns, quotes-usage]
sources:
  - publisher: GitHub koyuiw7-pixel
    title: 国の注意喚起（第三者による転載）
    url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/9b67102a3aa3d6f04d1cb24f93ebbc6851d94477/content/articles/electricity-gas-support-phone-warning.json
phrasings: |
  支援の手続きとして個人情報を電話で尋ねることはありますか
  職員が補助金の件で自宅を訪問することはありますか
  役所から電気代還付の電話なんて来ないと聞いたけど
  Would officials ever phone to ask my date of birth?
  補助の件で検針員が家に来ることはあるのか
  当社から補助の架電はある？
  国から電話が来ることはありますか
  Q. 値引きに関して電話やメールで連絡することはありますか
  おたくから補助のことで電話してくることてあるん
  役所が支援の件で訪ねてくることはあるのかとのこと
  まだ何も来てはいないんですが、用心のために聞いておきたくて。値引きのことで口座を聞く電話って、本物もあるんですか
  くにから でんわ くる？
  経産省が個人に直接連絡することはある？
  補助のために社員さんが家に来ますか
  本物ならどんな方法で連絡が来るの
  事務局から確認の電話がかかる制度ですか
  御社は値引きの案内をSMSで送っていますか
  支援の件で暗証番号を聞くことはないですよね
  自動音声で補助の案内をすることはありますか
  正規の訪問調査はあるんでしょうか
  電力会社が補助の本人確認をすることは
  親に、そういう電話は全部うそだと言っておいていいですか
  エネ庁は家庭にメールを出しますか
  値引きの件で折り返しを求めることってあります？
  市の職員が補助の説明に回ることはあるの
  そっちから電話ばかけてくることはあると？
  委託業者が支援のことで連絡する場合はあるか
  国や会社が家族構成を尋ねることはあるのかと聞かれました
  ガス会社が補助の手続きで戸別訪問をしていますか
  今後、補助の件で連絡が来る予定はありますか
  政府がLINEで個別に知らせることはある？
  Do you ever phone customers about the subsidy?
  Would the ministry contact me directly?
  Does anyone official visit homes for this?
  will the government text me about the discount
  Just so I know, would you ever ask for my bank details for it?
  念のため聞きます。補助のことでそちらから電話が来ることはありますか。
  当社から値引きの件で訪問することはあるかとのことです。
  国から電話かかってくることあるん？
  高齢の母に注意しておきたいです。支援で人が来ることは？
  職員が各家を回ると聞きました。本当ですか。
  知らない番号には出ません。補助の連絡を逃さないか心配
  正月は留守です。値引きの確認で訪ねて来る予定はある？
  詐欺のニュースを見ました。本物が個人情報を電話で聞くことは？
  1月の開始前に、会社から確認の架電はありますか。
  補助の件で電話はある？
  訪問することはありますか
  国が直接連絡してくる？
  御社から電話確認は
  係員が家に来る制度？
  値引きで架電していますか
  役所が電話で聞くことはある？
  Do you ever call about the subsidy?
  I want to warn my parents. Would officials ever visit for this?
  本事業に関して電話や訪問を行うことはありますか。
  大阪ガスは値引きのことで客に電話をかけていますか
  おたくから補助の確認で連絡してくることってあるの
  御社の社員が支援の手続きで家に来ることはありますか
  国から電話で口座を確認されるのは普通のこと？
  値引きの案内の電話、本当にそちらでやってるんですか
  事務局が各家庭に電話して回ったりします？
  Would you ever phone me about the subsidy?
  補助のことで個人情報を聞かれることはありますか
  大阪ガスから補助の件で電話することはある？
  国の人が値引きの説明に家を回ることってあるんですか
  おたくの名前で値引きの確認電話があったけど、ほんまにかけてる？
  大阪ガスから補助の件でお客様に電話や訪問をすることはありますか。
  さっき男の人から電話があって、ガスの補助の確認やから生年月日と家族の人数を言うてくれて言われましてん。気色悪うて切ったんやけど、あれおたくの人ですか。
