format: 1
question:
  ja: 参加している会社はどこで調べられますか
  en: Where can I see which suppliers take part?
say:
  ja: 参加している会社の一覧は、国の電気・ガス料金支援の特設サイトに載っているとされています。ご契約の会社に直接お尋ねいただくこともできます。
  en: The list is reported to be on the government's website for the programme. You can also ask your own supplier.
memo:
  ja: 一覧は https://denkigas-gekihenkanwa.go.jp/adopt （第三者の情報による）。
  en: The list is reported to be at https://denkigas-gekihenkanwa.go.jp/adopt
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  電力・ガス900社超が値引きに参加　経産省が名簿公開
  Hundreds of retailers sign up for 2026 bill relief
  参加事業者一覧
  採択事業者 リスト
  対象の小売 検索
  うちの契約先は参加してる？
  実施企業 名簿
  どこのかいしゃがやってるの
  値引きを実施する小売電気事業者を教えてください
  契約中の事業者が採択されているか調べる方法はありますか
  交付決定を受けた小売の公表先
  補助が受けられない電力会社がある？見分け方
  【最新】電気・ガス補助の対応会社まとめ
  都市ガス各社の支援参加状況
  list of participating retailers
  Is my supplier taking part?
  approved vendors
  Which energy firms joined the relief programme
  Where can I search the accepted suppliers?
  対象の電力会社は？
  対象のガス会社
  どこの会社が対象
  事業者一覧はどこ
  令和7年度 採択された小売電気事業者・ガス小売事業者の公表
  補助金の対象になる新電力、ならない新電力
  小売事業者の登録番号から参加の有無を確認できますか
  比較サイトで見つけた無名のとこと契約中。補助に乗っかってる会社か知りたい
  which companies?
  participating gas suppliers
  How can I tell whether a retailer was approved?
  契約している会社が参加しているか知りたい
  うちのガス会社は国に申請しているのかな
  値引きを実施する小売事業者はどこで調べられますか。
  採択事業者リスト
  新電力でも補助金は受けられる？対応している会社一覧
  参加している小売事業者の一覧が見たい
  うちの契約している会社は国の事業に参加していますか
  対象の会社かどうか調べるには
  参加事業者の一覧 どこで見る
  契約している会社が参加しているか調べたいそうです
  補助を扱っている会社名を教えてと言われました
  where's the list of suppliers taking part
  亡くなった父が契約していたのが、聞いたこともない小さな電力会社でした。支援に参加している会社の一覧はどこかで見られますか。
  解約金を払ってまで生協の電気に替えたんだけど、値引きをやってない会社もあるって聞いて。どこの会社が対象なんですか
  もしもし、太陽光をつけた時に業者さんの系列の小さい電力会社にしたんです。そこが補助に参加してるか調べる一覧ってあります？
  うちのガスは市営です。民間の会社じゃないので国の値引きには参加していないんじゃないかと夫が言います。参加している事業者かどうか、一覧のようなもので調べられますか。
  参加してない会社もあるってマジ？一覧どこ
  参加事業者 確認方法
  値引きをやっている会社の一覧はどこにありますか
  自分の契約先が入ってるか自分で確かめたいんです。どこを見たら載ってますか
  どこ見たら参加してる会社わかるん
  採択事業者の調べ方を知りたいとのこと
  Q. 対象となる小売事業者はどこで確認できますか
  参加企業リストのURL
  国のサイトで会社名を検索できますか
  さんかしている かいしゃの いちらん
  対象の電力会社の名簿を見たい
  Where is the list of approved retailers?
  How do I look up whether a company takes part?
  契約先が参加しているか自分で調べたいです。一覧はどこにありますか。
  対象の会社のリストをお探しです。どこを案内すれば？
  どの会社がやっとるか、どこ見たらわかるん？
  国が事業者の名簿を出していると聞きました。どこで見られる？
  実家の電力会社が聞いたことのない名前です。参加の確かめ方がわからない
  来月引っ越すので、補助のある会社から選びたいです。検索できますか。
  支店ごとに契約先が違います。採択の有無をまとめて確認する方法は？
  ニュースで何百社も参加と。社名はどこに載っていますか。
  乗り換え前に念のため調べたいです。値引き実施会社の探し方を教えて。
  採択された会社のリスト
  対象の電力会社の調べ方
  補助をやっている会社はどこで確認？
  登録小売の検索
  参加ガス会社の名簿
  実施企業はどこに載ってる
  Where's the list of participating suppliers?
  I want to check my retailer. Where can I look it up?
  参加事業者の一覧
  採択された小売事業者はどこで確認できますか。
  補助対象の電力会社の調べ方
  契約先が参加しているかを検索するには
  値引きを実施するガス会社のリスト
  登録事業者の公表先について
  List of participating suppliers
  対象事業者はどこに掲載されていますか。
  自分の電力会社が採択済みか確認する方法
  支援に参加する電気・ガス会社を探す
  How to find out whether your supplier takes part
  採択事業者名簿の閲覧方法
  自分の電力会社が参加しているか調べたい
  Where's the list of participating retailers?
  採択事業者 一覧
  娘が契約してる電気の会社が国のに入ってるかどうか、名簿みたいなんどこかで見れます？
  対象の会社を検索できるページは
  参加してない電力会社を知りたい
  契約している小売事業者が本事業に参加しているかは、どこで確認できますか。
  参加事業者 一覧 URL
  電気は聞いたことないような小さい新電力に乗り換えて、ガスだけ大阪ガスに残してます。その新電力が国の事業に参加してるかどうかって、どこかで調べられるんですか。
