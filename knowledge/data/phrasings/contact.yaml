format: 1
questions: |
  問い合わせ先
  電話番号は？
  コールセンター
  窓口どこ
  受付時間
  公式サイト
  土日もつながる？
  フリーダイヤルある？
  誰に聞けばいい
  事務局 連絡先
  特設ページのURL
  何時まで電話できる
  担当者と話したい
  メールで質問できる？
  ヘルプデスク
  といあわせさき
  でんわばんごうおしえて
  どこにきけばいいの
  本事業に関するお問い合わせ窓口を教えてください
  制度についての質問は国と小売のどちらにすべきですか
  相談ダイヤルの開設時間と休業日について
  年末年始も事務局は電話を受け付けていますか
  資源エネルギー庁の案内ページはどこにありますか
  支援に関する意見や要望の送付先
  問い合わせフォームは用意されていますか
  外国語で相談できる窓口はありますか
  通話料は無料ですか
  電気・ガス補助の疑問はここへ　相談先一覧
  政府、料金支援の専用ダイヤルを開設
  困ったときの公式ホームページと連絡先
  値引きのことを聞きたいのにかける先が分かりません
  国の窓口に何度かけても話し中で困っています
  平日は仕事なので夜に相談できる所を知りたい
  耳が不自由なので電話以外の連絡手段がほしい
  0120-013-305が窓口で合ってますか
  補助専用の電話があるって聞いたんですが
  事務局は平日の17時までらしいけど本当？
  どこに電話したらええの
  誰に尋ねたらよかと？
  どごさ聞けばいいんだべ
  激変緩和 事務局TEL
  客へ案内する国のコールセンター番号
  制度の苦情 エスカレ先
  公式HP リンクください
  ガス補助の照会先 営業時間
  経産省の担当部署に直接連絡したい
  一次情報が載ってる政府のサイトは
  オペレーターにつないで
  負担軽減支援のサポートセンターは祝日も開いてる？
  補助について対面で相談できる場所
  大阪ガスの支援関係の問合せダイヤル
  朝は何時から受け付けてますか
  Who do I contact?
  helpline number
  official website
  call centre hours
  Is the hotline open on weekends?
  Can I talk to someone in English about the subsidy?
  Should I ask the government or my supplier?
  toll-free line for the energy relief
  Is there an email address for enquiries?
  link to the ministry's page
  I need a human to speak to
  Where do I send feedback on the programme?
  secretariat phone pls
  問い合わせはどこ？
  連絡先を教えて
  相談窓口
  何番にかければいい
  ホームページある？
  電話したい
  国の窓口は？
  営業時間は
  問合せ 電話
  公式ページどこ
  詳しくはどこで聞ける
  チャット窓口ある？
  日曜もやってる窓口
  電話受付はいつまで
  本事業に関するお問い合わせは下記事務局までお願いいたします
  当社お客さまセンターと国の相談窓口のどちらに連絡すればよいですか
  2026年度 電気・ガス料金支援 お問い合わせ窓口の開設について
  需要家向けと事業者向けで照会先は異なりますか
  携帯電話やIP電話、海外からも窓口に接続できますか
  事務局の所在地および郵送先、FAX番号
  報道関係者からの取材の受付窓口
  お盆・大型連休中のコールセンター休止のお知らせ
  補助の問い合わせ殺到、つながりやすい時間帯は
  政府の特設サイトが公開　よくある質問も掲載
  手話通訳や文字による相談に対応していますか
  本事業の窓口の電話番号に変更はありますか
  ボットじゃらちが明かないので、詳しい人に直接聞ける番号ください
  母はネットが使えないので、電話で補助の説明をしてくれる所を教えてあげたい
  お客様が国に直接言いたいとおっしゃってるんですが、どちらをご案内すれば
  昼休みにしかかけられないんだけど、12時台も誰か出てくれます？
  まどぐちはなんじまでですか
  こうしきのほーむぺーじがみたい
  問い合せ先の電話番後を知りたい
  文句のひとつも言いたいんやけど、どこが受けてくれるん
  こん補助のことはどこさん電話すりゃよかと
  わからんことがあったら誰に聞きゃあええんかのう
  あの相談ダイヤルって、かけたら電話代いくらかかるの
  まとめサイトじゃなくてお役所の正式なページで読みたいんだけど場所がわからん
  前に控えた事務局の番号をなくしちゃって、もう一回お願い
  市役所に聞いたらうちの管轄じゃないと言われました。じゃあどこへ？
  今から電話してもまだ間に合う？窓口閉まってるかな
  phone number?
  contact details
  where to ask
  What time does the help desk close?
  Is there a government page with the official FAQ?
  The line is always busy, is there another way to reach them?
  Enquiries about this programme: office and opening hours
  Can I ring the support line from abroad?
  Is the enquiry desk shut over New Year?
  Customer wants to complain to the ministry, which number do I give?
  Any live chat or web form?
  Does the hotline have interpreters for Chinese or Vietnamese?
  Put me through to an operator please
  URL for the METI subsidy site
  この事業の質問はどこへ問い合わせるのか
  who can I call about it
  who do I phone about this
  どこに問い合わせればいい？
  補助について文句を言いたい。どこへ？
  電話で聞きたいんだけど番号は
  人間と話したい
  国のコールセンターは何時まで
  詳しいことはどこに聞けば分かりますか
  意見を伝える先を教えて
  国のコールセンターは土日もつながりますか
  窓口は何時までやっとるん
  公式サイトのURLどこ
  補助のことで人と直接話して聞きたいのですが、電力会社と役所のどちらに電話すればよいのでしょう。
  事務局 電話番号
  本事業に関するお問い合わせ先を教えてください。
  Is there a helpline I can call about the subsidy?
  ネットは苦手やけん、補助のこと電話で人に聞きたか
  公式サイトのURLある？
  エネ庁 窓口 TEL 受付時間
  この制度についての問い合わせ先を教えてください
  Is there a helpline I can ring about the programme?
  国の問い合わせ窓口 電話番号
  支援事業の事務局 受付時間
  「役所に直接言うたるから番号教えて」
  「国のほうへは、どこにかけたらよろしいの」
  制度の公式サイトのURLは？
  政府のコールセンターは土日もつながる？
  こちらでは答えきれない制度の質問。どの窓口を案内すればいい？
  補助の相談ダイヤルはフリーダイヤル？
  「あんたでは話にならん、国の担当の連絡先を出せ」
  エネ庁の窓口 何時まで
  特設ページのアドレスを口頭で伝えたい
  国に直接問い合わせたいので連絡先を知りたいとのこと
  制度への意見はどこに伝えればよいかと聞かれました
  事務局の電話は何時から開いているかとお尋ねです
  支援について詳しく聞ける公的な窓口はあるかとのご質問
  政府の案内ホームページを教えてほしいそうです
  国の窓口の番号をもう一度言ってと頼まれました
  government helpline number for the subsidy?
  Caller wants to ring the ministry himself. Number and hours?
  link to the official programme website
