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
  まとめ記事ばかりで不安です。自分で確かめたいので国のページを教えて。
  公式ホームページのアドレスをお尋ねです。
  国のホームページてどこにあるん？孫に見てもらうわ。
  社内報に補助の案内を載せます。リンク先はどこがいいですか。
  特設サイトがあるとニュースで聞きました。何で検索すれば？
  検索しても広告ばかりで本物の政府サイトが見つからない
  離れて住む母に送りたいです。支援の公式URLをください。
  1月からの内容をネットで読みたいです。エネ庁のどのページ？
  電話する時間がありません。国の説明が載っているウェブはありますか。
  政府のHPはどこ
  補助金の公式リンク
  資源エネルギー庁のサイト
  国の案内ページを見たい
  制度のホームページおしえて
  Where is the official website?
  I'd rather read it myself. Link to the government page?
  公式特設サイトのご案内
  制度の詳細はどのウェブサイトに掲載されていますか。
  政府公式ページのURL
  Official website
  資源エネルギー庁の特設ページはどこにありますか。
  一次情報を確認できる公式サイト
  最新の公式情報を掲載しているホームページ
  検索すると広告やまとめばかり出てきて困ってます。国がやってる本物のページはどれなんですか。
  息子に見てもらうので住所を控えたいの。あの安くなるやつの、お役所のホームページはどこ？
  紙やなくてスマホで自分で読みたいから、国が出してるページの名前だけ教えて
  エネ庁のサイト
  特設サイトのURL
  息子に見てもらうので国のホームページの場所を教えて
  Link to the official page?
  ネットで何て検索したら国の説明のページが出てきますか
  自分で読んで確かめたいので政府のサイトのアドレスをください
  パソコンで見られる国の案内はどこにあるの
  娘に送ってあげたいから、支援の公式ホームページを教えて
  お客様にお伝えする特設サイトの名称は
  電話よりウェブで見たいんやけど、お役所のページある？
  ネットで調べたら似たようなサイトばっかりで、どれが国の本物なんですか
