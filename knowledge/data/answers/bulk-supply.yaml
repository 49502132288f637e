format: 1
question:
  ja: 建物でまとめて契約しているとどうなりますか
  en: What if the whole building is on one contract?
say:
  ja: 値引きは、建物の契約者である大家さまや管理会社、施設などへの請求に入ります。各お部屋への還元の決まりは確認できておりませんので、料金のお支払い先にご確認ください。
  en: The discount goes on the bill of whoever holds the building's contract, such as the landlord, manager or facility. We have found no rule on passing it on, so please ask whoever you pay.
memo:
  ja: 特別高圧の建物とプロパンには、国の値引き自体がありません。
  en: A building on extra-high voltage, or propane, gets no national discount at all.
traits: [promises-discount]
replaces:
  - bulk-supply.paid-to-landlord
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
  大家に払ってる場合
  子メーター 値引き
  オーナーから請求される電気代
  おおやさんにでんきだいをはらってる
  管理費と併せて電気料金を支払っている場合の取り扱い
  大家止まりの電気代補助　入居者に還元されず
  不動産屋から電気代を請求されていて補助が回ってきません
  大家さんが値引き分を懐に入れている気がします
  シェアハウスで運営会社に電気代を渡しているので心配
  オーナーが子メーターを読んで請求してくるが割引がない
  ガス代を家主がまとめて契約しているアパートです
  管理会社が値引きを返してくれるらしいが本当？
  大家はんに電気代払うてるんやけど安なる？
  管理人さ電気代払ってるんだけど補助あるべか
  I pay electricity to my landlord, do I get it?
  sub-metered unit
  The management company bills us for power
  I suspect my landlord is pocketing the relief
  Share house operator holds the contract, any discount for us?
  電気代は大家払い
  大家が値引きしてくれない
  管理会社から請求の場合
  賃貸人が電気料金を立て替えて賃借人に請求している場合の値引き
  毎月大家さんから手書きの紙で電気代を言われるんですが、国の分は引いてもらえるものなの
  家賃と一緒に電気代も引き落とされてるから、値引きがどこへ行ったのやら
  かんりがいしゃにはらってるでんきだいもやすくなる？
  下宿のおばちゃんに電気代ば渡しよるけど、補助の分は返してもらえると？
  landlord pays the power
  Our building manager reads a submeter and invoices us at the old price
  ガス代は大家さんに払っています。値引きされますか
  ガス料金を家賃と一緒に管理会社へ払っている
  大家からガス代を請求されるけど補助が引かれていない
  アパートのガスが大家名義の契約です
  ガス会社と直接契約していなくて、不動産屋に払ってます
  大家さんが値引き分を返してくれない
  My landlord bills me for gas, do I get the discount?
  The building manager collects our utility money
  My building manager bills us for electricity. Should the discount be passed on to me?
  管理会社が補助金分をふところに入れてるんじゃないかと疑ってる
  電気代は毎月大家さんに家賃と一緒に払っています。電力会社とは直接契約していないのですが、補助の分は私に還元されるのでしょうか？
  管理会社から子メーターで請求されてて、補助分をピンハネされてる気がする
  My share house operator bills us for power. Should they be passing the discount on?
  電気代は大家さんに家賃と一緒に払ってるんですが、補助の分は私に回ってくるの？
  大家さんが電気代を下げてくれなかった。差額を請求できますか
  My landlord charges me for the power. Should the discount have reached me?
  The owner bills us for gas. Were we supposed to get the subsidy?
  I moved into a share house last month and the fridge is tiny, but otherwise it's fine. We pay utilities to the landlord, not to the power company. Is he supposed to pass the subsidy on to us?
  家電付きのアパートに住んでいて、電気代は毎月大家さんに手渡しです。国の値引き分って大家さんのものになっちゃうんですか？
  I live in a share house and pay the landlord for power, water and wifi in one transfer. Should he be passing the subsidy on to us?
  うちのアパート、電気代も水道代も大家さんに家賃と一緒に手渡しなんです。この場合、国の値引きは私に回ってくるんでしょうか
  古いアパートで、毎月大家さんが廊下の子メーターを見て、手書きの紙で家賃と一緒に電気代を集めに来ます。単価は何年も同じです。補助の分は大家さんの懐に入っているのでは…。私には還元されないんですか？
  I rent a room in a building where the management company pays the power and then bills each of us with the rent. I've never had a contract with a utility myself. Should the subsidy be getting passed on to me?
  I pay utilities to my landlord, not the power company. Does the discount reach me?
  電気代は大家さんに払ってるんですけど、その場合どうなるの
  大家払い 入居者 値引き
  電気代を家主さんに渡している場合はどうなりますか
  毎月大家さんがメモで金額を教えてくれて、それを払ってるんです。国の値引きは私には来ないんでしょうか
  家主にガス代払てるんやけど補助はどこ行くん
  管理会社に光熱費を払っている入居者から還元はあるかとのこと
  Q. 電気料金を大家に支払っている場合は値引きされますか
  アパートの管理会社からの電気代の請求が下がりません
  不動産会社に実費を振り込んでいます。支援は反映される？
  おおやさんに はらってると どうなる
  大家さんに値引き分を返してと言えますか
  I pay my gas to the landlord each month. What about the discount?
  My letting agent bills me for usage. Do I get the subsidy?
  寮に住んでいて電気は建物全体で一契約です。補助はどうなりますか。
  母が老人ホームにいます。光熱費は施設がまとめて契約しています。値引きは届く？
  建物一括の契約だと各部屋はどうなるかとのことです。
  うちの建物、ガスはまとめて契約しとるらしいわ。割引はどこ行くん？
  個別契約でないと恩恵がないと聞きました。一棟契約の場合どうなりますか。
  先月シェアハウスに入りました。契約は家で一本なので補助の行方が気になる
  息子の学生会館は親メーターだけです。1月からの支援は誰に付く？
  サ高住で電力会社と直接の契約がありません。寒いので安くなってほしいのですが。
  ニュースを見ました。社員寮のように全館まとめての場合は？
  一棟まとめて契約の場合
  建物単位の契約と補助
  寮の電気の値引きは
  施設の一括契約の扱い
  各戸契約でない建物は
  親メーター方式だとどうなる
  全館で一契約のガス
  What if the whole building has one contract?
  I live in a dorm with a shared account. Where does the discount go?
  電気代は毎月大家さんに手渡しです。補助は私にも回ってきますか。
  管理会社から使った分の請求が来ます。値引きが見当たらず気になる
  光熱費を家主に払っている方から、どうなるかとのことです。
  ガス代は大家に払ろてんねん。安うしてもらえるん？
  先月入った部屋は不動産屋が子メーターを見て請求します。割引は？
  大家経由だと補助は大家のものと聞きました。本当ですか。
  家賃とは別に電気代8千円を管理人に払いました。国の分を引いてと言える？
  息子のアパートは電力会社でなくオーナーに支払います。1月の支援は？
  ニュースで安くなると見たのに、大家さんの請求単価は同じです。返してもらえる？
  大家に払う電気代の補助
  管理会社請求の場合
  家主経由の支払いでも割引？
  大家さんが値引きしてくれない
  アパートの子メーター精算は
  不動産会社に光熱費を払っているとき
  おおやさん払いでも安くなる？
  I pay my landlord for power. Do I get it?
  The management company bills me for gas. Who receives the discount?
  建物単位で契約している集合住宅の取扱い
  管理会社経由で料金を支払っている場合の値引き
  うちのアパートは大家さんがまとめて払って、あとで各部屋に集金に来るんです。国のあれはどうなるの？
  母が入ってる施設から電気代を請求されてます。建物ごとの契約らしいですが、まけてもらった分は届く？
  会社の寮で、電気は寮全体で一本の契約やねん。こういう場合、国のやつは誰のとこに入るんや。
  でんきだいは、かんりにんさんにはらっています。くにのぶんは、どうなるのでしょう。
  I pay the building manager for power, not a utility. What happens to the government help in that case?
  寮の電気代はどうなる
  ガス代は毎月大家さんがメーター見て手書きで請求してくるんですけど、国の分は引いてくれてるんやろか
  父が老人ホームで光熱費を施設に払ってます。安くなりますか
  借家でガス代は大家さんに渡してるんやけど安くなるんかな
  契約は家主で、私は毎月家主から請求されます。値引きは？
  ケアハウスに払う電気代にも国の値引きは反映される？
  グループホームの入居者の光熱費は下がりますか
  高齢者住宅で施設から部屋の電気代を請求されています。補助は？
  学生寮で寮にガス代を納めてるけど安くなるのかな
  有料ホームの個室ぶんの電気は誰が値引きを受けるの
  会社の寮で光熱費が給料から天引きなんですが支援は届きますか
  My care home bills me for power. Does the discount reach me?
  ワンルームで電気代は管理会社がメーター読んで家賃と一緒に落とすんですが、単価がずっと同じで国の分が入ってる気がしません
  親メーターで建物ごと契約してる場合
  ガスは建物一括で、部屋ごとに按分されてます。補助は誰に
  電気代は管理会社に払っています
  サ高住の居室の電気代は安くなる？
  I pay my landlord for electricity by sub-meter
  下宿の電気代は大家さんが子メーターを見て毎月手書きで請求してきます。補助が出てる月も単価がずっと同じなんですが、これって大家さんがピンハネしてることになりませんか？
  Does a tenant get the discount if the landlord pays the utility bill?
  わたしは かいしゃの りょうに すんでいます。でんきと ガスの おかねは まいつき きゅうりょうから 8000えん ひかれます。これも やすく なりますか。
  施設に入っている祖母の利用料に光熱費という項目があって毎月同じ額です。老人ホームのような所は補助の対象になっていないのでしょうか
