format: 1
fuel: gas
question:
  ja: ガスの料金表AやBとは何ですか
  en: What are gas price tables A and B?
say:
  ja: ひと月のご使用量に応じて自動的に決まる、料金の区分です。選ばれた表の基本料金と単位料金で、その月の全量を計算します。国の値引きの単価は、どの表でも同じです。
  en: They are price bands, chosen automatically by the month's usage. The chosen table's basic charge and unit price apply to all of that usage. The discount rate is the same in every table.
more:
  ja: 大阪ガスなどの一般料金では、20m³までがA表で、それを超えるとB表以降になります。
  en: On the general tariff of Osaka Gas, for example, table A runs to 20 m³ and table B starts above it.
sources:
  - publisher: 大阪ガス
    title: ガス料金表の案内
    url: https://wwwe5.osakagas.co.jp/custserv/ryokinhyo1001.html?VIEW=P
  - publisher: 東京ガス
    title: ガス料金の計算方法の案内
    url: https://home.tokyo-gas.co.jp/gas/ryokin/keisan.html
phrasings: |
  料金表A B Cの使い分け
  ガスの料金表はどの区分で計算されるのですか
  How do gas tariff tables A and B determine the charge?
  月間使用量に応じて適用される料金表が変わる仕組み
  ガスはたくさん使うと表が変わるって聞いたけど、どういう計算なの
  料金表AとBの違いは
  ガス料金表のA・B・Cという区分と単位料金から、請求額を出す手順がわかりません
  ガス衣類乾燥機を買いました。とても快適です。ガス代はA表とかB表とかあるようですが、料金ってどうやって出してるんですか？
  ガスの料金表にAとかBとかあるがや。あれと国の値引きと、どう組み合わさって最後の金額になるのか、やり方だけ教えてちょう。
  料金表 A B 違い
  検針票のB表って何ですか
  先月はAだったのに今月はBになっています
  適用料金表とはどういう意味
  料金表は自分で選べるんですか
  A表やらB表やら、あれは何が違うんや
  料金表の区分が変わった理由を聞かれました
  ガスの紙にCって書いてあるんです。成績みたいで気になって。何の記号ですか
  りょうきんひょうBとは
  基本料金が月によって違うのは表が変わるから？
  Q. 適用される料金表はどのように決まりますか
  B表になると超えた分だけ単価が変わるの、全部なの
  表がAからBに上がると損ですか
  料金表によって補助の単価は違いますか
  ガス 区分 A〜F 決まり方
  何立米からB表になりますか
  冬になると料金表のアルファベットが変わるのはなぜ
  勝手にB料金にされてるんやけど、契約変えた覚えないで
  ガスも電気みたいな段階制ですか、表で決まるんですか
  料金区分Aの意味を知りたいとのこと
  使用量で単位料金のランクが変わる仕組み
  A料金とB料金どっちが適用されるの
  ガス料金表の見方
  What does table B mean on my gas bill?
  why did I move from rate table A to B
  gas price bands explained
  Can I choose which tariff table applies?
  料金表AとBの違い
  ガスのB表とは何ですか
  適用料金表はどう決まる
  料金表Cに変わったのはなぜ
  A表とB表で補助は違う？
  ガスの料金区分について
  料金表は自分で選べるの
  検針票の「料金表B」の意味
  夏はAだったのに今月はBと書いてあります。プランを変えた覚えはありません。これは何ですか。
  ガス会社のサイトにAからFまで表がありました。うちはどれで計算されるんでしょう。
  料金表のAやBとは何かとお尋ねです。どう説明すれば？
  ガスのAとかBとか、あれ何なん？
  B表になると全部の量がその単価になると聞きました。そういう仕組みですか。
  毎月ガスの基本料金とアルファベットが変わるので、何の区分なのかと。
  りょうきんひょうABてなに
  床暖房を使い始めたら表がCになりました。この区分の意味と、値引きへの影響を教えてください。
  What are gas rate tables A and B?
  My slip said Table A in summer and now says B. I never changed plans, so what is that?
  うちはどの料金表が適用されるの
  ガスは区切りを超えたぶんだけ単価が変わるのですか、全量ですか
  ガス料金も電気みたいな段階制？それとも表がひとつ選ばれるの
  境目をちょっと超えるとガスの基本料金まで変わるのはなぜ
  使った量でガスの単価と基本料金の組が切り替わる仕組みを教えて
  ガスの区分をまたいだら、全部が新しい区分の値段になる？
  AからBに上がると最初の部分もBの単価ですか
  ガスの料金表は何種類あってどう選ばれる
  適用料金表がBからCに変わっているのはなぜ
  検針票のアルファベットが月によって違います
  夏はAで冬はBと印字されるのは何の記号ですか
  申し込んでいないのにB料金になっていました
  ガスの紙にあるAとかCとかのランクは何で決まるの
  料金区分が勝手に切り替わったのはどういうこと
  What do Table A and Table B mean?
  A表とB表の違い
  料金表の区分は誰がどう決めるの
  先月はAと書いてあったところが今月はBになってるんですが、頼んでもないのに何か変えられたんですか
  料金表が変わると補助単価も変わる？
  二十を超えたところだけ値段が変わるのか、ガスは全部まとめて別の表の値段になるのか、どっちなんですか
