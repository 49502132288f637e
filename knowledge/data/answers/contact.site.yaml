format: 1
question:
  ja: 国の公式サイトはどこですか
  en: Where is the official website?
say:
  ja: 資源エネルギー庁の「電気・ガス料金支援」の特設サイトです。アドレスは https://denkigas-gekihenkanwa.go.jp/ です。
  en: It is the Agency for Natural Resources and Energy's site for the programme, at https://denkigas-gekihenkanwa.go.jp/
traits: [quotes-usage]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  公式サイト
  特設ページのURL
  資源エネルギー庁の案内ページはどこにありますか
  困ったときの公式ホームページと連絡先
  公式HP リンクください
  一次情報が載ってる政府のサイトは
  official website
  link to the ministry's page
  ホームページある？
  公式ページどこ
  政府の特設サイトが公開　よくある質問も掲載
  こうしきのほーむぺーじがみたい
  まとめサイトじゃなくてお役所の正式なページで読みたいんだけど場所がわからん
  Is there a government page with the official FAQ?
  URL for the METI subsidy site
  公式サイトのURLどこ
  公式サイトのURLある？
  制度の公式サイトのURLは？
  特設ページのアドレスを口頭で伝えたい
  政府の案内ホームページを教えてほしいそうです
  link to the official programme website
  ネットの記事は書いてあることがばらばらで信用できません。国の正式な案内はどこのページを見ればいいですか
  特設サイト URL
  国のホームページどこ
  Q. 制度の詳細を掲載している公式ウェブサイトはありますか
  ネットで見るんやったら何て調べたらええの
  公式のページを自分で読みたいとのこと
  息子に調べてもらいますので、国がやっているサイトの名前を教えてください
  こうしき さいと
  エネ庁の支援ページのアドレス
  政府のよくある質問はどのサイト
  本物の公式サイトのドメインは
  社内に共有する国の案内ページ
  制度のウェブページを案内したい
  Where's the government's web page for the subsidy?
  official site address please
