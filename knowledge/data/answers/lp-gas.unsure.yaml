format: 1
question:
  ja: 都市ガスかプロパンか、どう見分けますか
  en: How do I tell city gas from propane?
say:
  ja: 検針票に13Aなどとあれば都市ガス、屋外にボンベがあればプロパンが目安です。確かなことは、ご契約のガス会社でわかります。国の値引きの対象は都市ガスです。
  en: As a guide, 13A on your slip means city gas, and cylinders outside mean propane. Your gas company can tell you for sure. Only city gas gets the national discount.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  都市ガス プロパン 見分け方
  うちのガスが都市ガスかプロパンか分かりません
  ガスの種類はどこを見れば分かりますか
  主人が全部やってたもので、うちが何ガスなのか知らないんです。対象かどうか調べようがなくて
  うちのん都市ガスなんかプロパンなんかどっちやろ
  ガス種が不明とのこと、確認方法は
  Q. 都市ガスかLPガスかを確認する方法を教えてください
  13Aと書いてあれば都市ガスですか
  検針票でガスの種類は分かりますか
  ボンベが見当たらなければ都市ガス？
  としがすか ぷろぱんか わからない
  越してきたばかりでLPか都市ガスか聞いていません。補助があるほうでしょうか
  アパートのガスがどっちなのか調べたい
  都市ガスとプロパンって何で区別するの
  コンロのシールでガス種は分かる？
  ガス種 判別
  自分の家が都市ガスかどうか確かめるには
  対象は都市ガスって言われても、うちがそれなのかが分からないのよ
  メーターを見たらプロパンかどうか分かりますか
  実家のガスがLPなのか都市ガスなのか母も知らないそうです
  うちは何ガスですか
  12Aって都市ガスのこと？
  会社名だけではプロパンか都市ガスか判断できません
  お客様がどちらのガスか分からない場合の聞き方
  配管で来ていれば都市ガスと思っていいですか
  プロパンかもしれないし都市ガスかもしれない。どう確認すれば
  LPと都市ガスの見分けがつかない
  賃貸の契約書のどこにガスの種類が書いてある？
  都市ガスだと思うんですけど自信がなくて
  ガスに種類があるなんて初めて聞いた。うちはどっち
  都市ガスというのはどういうガスのことですか
  How do I know if I have city gas or propane?
  Not sure which kind of gas my flat uses
  Does 13A mean city gas?
  Is mine toshi gas or LP?
  how to check my gas type
