format: 1
fuel: gas
question:
  ja: エネファームで使うガスも対象ですか
  en: Is gas for an Ene-Farm fuel cell covered?
say:
  ja: はい。エネファームなどで、ご自身で使う電気やお湯をつくるガスは、対象となる見込みです。対象外は、売電など発電事業に使う分です。
  en: Yes. Gas that makes power and hot water for your own use should be covered. What is left out is gas for generating electricity to sell.
memo:
  ja: 除外の条件からの推定です。売電がある場合は、契約内容を確認してください。
  en: Inferred from the listed exclusions. If power is sold, check the contract.
traits: [promises-discount]
sources:
  - publisher: 東京ガス
    title: 激変緩和対策事業の案内
    url: https://www.tokyo-gas.co.jp/news/notice/20221129-01.html
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  コージェネレーションで自家消費するガスは対象に該当しますか
  家庭用燃料電池向けガス料金の取り扱い（政府支援）
  エネファーム料金でも国の割引は付く？
  エネファームで発電しとる家のガスプランは外されるんと違う？
  Is the Ene-Farm fuel cell gas rate covered?
  エネファームを使っていても値引きされますか
  コージェネのお客さまは対象になりますか
  Does it apply with an Ene-Farm?
  エネファームで発電に回るガスも値引きされるのか知りたいそうです
  エネファーム専用料金 補助の対象メニュー？
  「エネファーム付けてるさかい、発電用や言うて補助外されるんちゃう？」
  エコウィルのコージェネ料金、値引きは一般料金と同様に付く？
  Ene-Farm tariff, subsidised or not?
  エネファームの助成をもらって、ガスは発電用の特別な料金になっとるんです。この料金メニューにも政府の支援は乗るんかね
  エネファーム ガス 値引き 可否
  家庭用燃料電池で使うガスも引かれますか
  庭にガスで発電する機械があるんです。発電用は対象外と聞いたけど、うちの分は大丈夫ですよね
  エネファームでも安うなるん
  マイホーム発電のお客様から対象かとのこと
  Q. エネファームを設置していても対象ですか
  エコウィルで使う都市ガスにも補助はつく？
  家で使う電気をガスで作っています。そのガスは支援されますか
  自家消費のコージェネのガスも対象？
  えねふぁーむも たいしょう？
  マイホーム発電料金にも国の値引きは入りますか
  燃料電池のある家のガス代も補助されますか
  ダブル発電の家ですがガスの値引きはありますか
  新築でエネファームを勧められて付けました。ガスをたくさん使うんですが全部値引きの対象ですか
  エネファームの発電分のガス 扱い
  お湯と電気を一緒につくる給湯器のガスも対象ですか
  コレモを使っていても支援は受けられますか
  店で自家用のガスコージェネを回しています。値引きされますか
  エネファームtype S 補助 対象
  Is gas for my home fuel cell discounted?
  We have an Ene-Farm. Is its gas covered?
  home cogeneration gas eligible?
  エネファームを付けています。発電用のガスは対象外と読んで不安です。
  家庭用燃料電池のお客様から、ガスは値引きかとのことです。
  新築にエネファームが付いていました。冬はよく動きます。補助されますか。
  うちガスで電気こさえて家で使てるけど、安なるん？
  エネファームの家は外れると聞きました。本当ですか。
  停電対策で燃料電池を入れました。そのガス代にも支援はある？
  父の家はエコウィルです。自宅で使う発電のガスは入りますか。
  自家消費のコージェネがあります。売電はしていません。1月の割引は？
  ガス代が先月1万5千円でした。エネファームが使った分も引かれる？
  エネファームも対象？
  燃料電池のガスの扱い
  自家用発電のガスは
  えねふぁーむでも割引ある？
  家庭用コージェネへの適用
  マイホーム発電のガス代
  エネファームは発電事業扱い？
  Is Ene-Farm gas covered?
  We have a home fuel cell. Does its gas get the discount?
