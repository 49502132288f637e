format: 1
question:
  ja: 建物でまとめて契約しているとどうなりますか
  en: What if the whole building is on one contract?
say:
  ja: 値引きは、建物の契約をしている管理会社や施設などへの請求に入ります。各お部屋への反映のされ方は、料金のお支払い先にご確認ください。
  en: The discount goes on the bill of whoever holds the building's contract. Please ask whoever you pay how it reaches each unit.
memo:
  ja: 特別高圧の建物とプロパンには、国の値引き自体がありません。
  en: A building on extra-high voltage, or propane, gets no national discount at all.
sources:
  - publisher: offi-cos.co.jp
    title: ビルの電気契約の解説
    url: https://offi-cos.co.jp/column/p1811538
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  管理会社経由
  管理組合の契約
  マンション一括契約
  建物全体で電力を契約している集合住宅への適用
  寮の光熱費を会社がまとめて払っていて恩恵があるのか不明
  電力会社と直接契約できないマンションで対象か不安です
  サ高住で施設に電気代を払う入居者の補助は
  親メーターで一本契約の建物の負担軽減
  Master-metered buildings and the government support
  本事業の値引きは管理組合を通じて各住戸に反映されますか
  学生寮・社員寮で施設が一括契約している場合の入居者の扱い
  The whole block is on one contract and we can't pick a supplier, are we covered?
  マンションの電気は管理組合経由で請求されます
  建物全体で一つの契約になっていて、各部屋に割り振られます
  老人ホームで光熱費を施設に払っていますが安くなる？
  社宅で電気代が給料から天引きされています。値引きは？
  年金で入れるサ高住に母が入居しました。光熱費は施設が子メーターを見て請求してきます。補助の分は引いてもらえるものですか。
  転職して会社の寮に引っ越しました。電気もガスも会社がまとめて契約してて給料天引きです。補助の恩恵って自分には回ってこないんですかね
  母が入っている高齢者住宅は、建物全体で電気を買っていて、エアコン修理代などと一緒に施設から請求が来ます。政府の値引き分は入居者に還元されるものですか
  社員寮で光熱費は給料天引きです。給付金は個人でもらえましたが、電気の支援は会社がまとめて契約してると会社のものになるんですか
  会社の寮で電気代は給料天引きなんすけど、契約してんのは会社っす。これ俺らにも補助のぶん来るんすかね
  社員寮で電気代が給料天引き。恩恵ある？
  借り上げ社宅で管理会社から電気代の精算が来ます
  My dorm charges me for electricity, should the relief be passed on?
  建物一括契約 値引き 行き先
  寮でまとめて契約している場合はどうなりますか
  うちの建物は部屋ごとの契約じゃなくて全体でひとつらしいんです。国の値引きは誰のところに行くんでしょう
  建物まるごとの契約やとどうなるん
  個別契約のない集合住宅の扱いを知りたいとのこと
  Q. 建物で一括して契約している場合の値引きについて
  グループホームで施設が契約している電気の補助は
  親メーターしかない建物の値引きは誰が受けるの
  セントラル給湯でガスは建物全体の契約です。支援はどうなる
  社宅全体を会社が契約しています。住んでいる側への反映は
  The building has a single master contract. Who gets the discount?
  Our dormitory is on one meter, how does it work?
