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
