format: 1
questions: |
  一括受電は？
  高圧一括受電 対象
  共用部の電気
  大家に払ってる場合
  管理会社経由
  子メーター 値引き
  管理組合の契約
  家賃に電気代込み
  共益費に反映される？
  マンション一括契約
  オーナーから請求される電気代
  専有部と共用部で違う？
  いっかつじゅでんのまんしょん
  おおやさんにでんきだいをはらってる
  高圧一括受電マンションの居住者も値引きを受けられますか
  一括受電の住戸には低圧と高圧どちらの単価が適用されますか
  管理費と併せて電気料金を支払っている場合の取り扱い
  エレベーターや廊下照明の電気も支援の対象ですか
  貸主には入居者へ値引き分を還元する義務がありますか
  ビル所有者がテナントに再請求する際の補助の扱い
  一括受電事業者を通じた支援の流れについて
  建物全体で電力を契約している集合住宅への適用
  共用部の値引き分は区分所有者にどう配分しますか
  一括受電マンション、補助は住民に届くのか
  大家止まりの電気代補助　入居者に還元されず
  理事会が知っておきたい共用電気の国の支援
  タワマンのまとめ買い電力と政府の値引き
  ビルの又売り電気、店子への還元は
  不動産屋から電気代を請求されていて補助が回ってきません
  大家さんが値引き分を懐に入れている気がします
  寮の光熱費を会社がまとめて払っていて恩恵があるのか不明
  シェアハウスで運営会社に電気代を渡しているので心配
  電力会社と直接契約できないマンションで対象か不安です
  オーナーが子メーターを読んで請求してくるが割引がない
  ガス代を家主がまとめて契約しているアパートです
  一括受電だと補助が半分になるって聞いたけど
  管理会社が値引きを返してくれるらしいが本当？
  棟ごと高圧で受けてる物件は対象外だそうですね
  大家はんに電気代払うてるんやけど安なる？
  マンションでまとめて受電しとるけど引かれると？
  管理人さ電気代払ってるんだけど補助あるべか
  一括受電物件 入居者より適用有無の照会
  管理組合 共用動力 激変緩和 単価区分
  ビル管より テナントへの値引き按分方法
  家主一括払い 転嫁ルール有無
  サ高住で施設に電気代を払う入居者の補助は
  一括受電サービスの請求でも酷暑支援は付いた？
  キュービクルのあるマンションの各戸はどうなる
  賃貸オーナーですが補助分を住人に返すべき？
  駐車場や集会室など共用設備の分も安くなる？
  親メーターで一本契約の建物の負担軽減
  借り上げ社宅で管理会社から電気代の精算が来ます
  bulk-supplied apartment
  I pay electricity to my landlord, do I get it?
  common areas covered?
  Must the building owner pass the discount on?
  Our condo buys high-voltage power in bulk
  sub-metered unit
  Utilities are included in my rent, what about the subsidy?
  The management company bills us for power
  Which rate do residents get under ikkatsu juden?
  I suspect my landlord is pocketing the relief
  Share house operator holds the contract, any discount for us?
  Does the aid cover lobby and elevator electricity?
  Master-metered buildings and the government support
  一括受電でも対象？
  一括受電マンション 補助
  共用部も安くなる？
  電気代は大家払い
  管理費込みの場合は
  光熱費込みの賃貸は？
  一括受電 いくら引かれる
  大家が値引きしてくれない
  マンションの共用電灯
  テナントへの還元
  一括受電 申請は誰が
  管理会社から請求の場合
  当社の高圧一括受電サービスをご利用の皆さまへの値引きについて
  本事業の値引きは管理組合を通じて各住戸に反映されますか
  2026年2月分 一括受電物件における政府支援の適用のお知らせ
  給水ポンプ・機械式駐車場など共用動力に対する支援の取り扱い
  賃貸人が電気料金を立て替えて賃借人に請求している場合の値引き
  受変電設備を備えた分譲マンションの専有部は対象となりますか
  私設メーターで按分している入居テナントへの値引きの反映方法
  共用部の電気代が年12万円減　補助分は管理費会計へ
  「うちには補助が来ない」一括受電の住民に戸惑い
  光熱費定額のマンスリーマンション、支援は誰のものに
  学生寮・社員寮で施設が一括契約している場合の入居者の扱い
  一括受電の運営会社が本事業に参加していない場合、居住者はどうなりますか
  新築マンション買ったら電気は建物ごとの契約で選べなかったんだけど、補助はちゃんと降りてくる？
  毎月大家さんから手書きの紙で電気代を言われるんですが、国の分は引いてもらえるものなの
  今年理事長になりまして、廊下や外灯の電気にも補助が入るのか総会で聞かれそうで
  家賃と一緒に電気代も引き落とされてるから、値引きがどこへ行ったのやら
  いっかつじゅでんだとねびきはだれがうけとるの
  一括充電のマンションでも補助ありますか
  かんりがいしゃにはらってるでんきだいもやすくなる？
  雑居ビルで店やっとるんやけど、家主が前と同じ単価で請求してきよる
  下宿のおばちゃんに電気代ば渡しよるけど、補助の分は返してもらえると？
  アパート一棟持ってて電気は私がまとめて払ってます。住人の請求も下げないとまずい？
  一括受電を解約しないと国の値引きは受けられないんでしょうか
  団地の自治会で階段の電気代を集めてるんだけど、そこにも支援は効くのかね
  うちのマンション、電力会社じゃなくて受電サービスの会社から明細が来るタイプなんです
  レンタルオフィスの運営元に電気代を実費精算してるけど補助分は戻る？
  ビルごとまとめて買ってる電気だと、部屋の人は高圧の安いほうの値引きになっちゃう？
  landlord pays the power
  bulk electricity contract building
  Does the hallway lighting get the discount?
  My dorm charges me for electricity, should the relief be passed on?
  The whole block is on one contract and we can't pick a supplier, are we covered?
  As a landlord, do I have to credit tenants with the subsidy?
  Our building manager reads a submeter and invoices us at the old price
  How should a condo association share out the discount?
  Power is part of my maintenance fee, so who gets the aid?
  Residents of bulk-purchase condominiums wait for relief to trickle down
  We rent an office floor and the owner rebills electricity
  ガス代は大家さんに払っています。値引きされますか
  ガス料金を家賃と一緒に管理会社へ払っている
  大家からガス代を請求されるけど補助が引かれていない
  アパートのガスが大家名義の契約です
  ガス代込みの家賃の場合は
  オーナーがまとめてガスを契約しているビルの店です
  寮費にガス代が入っている場合の支援
  家主にガス代を定額で払っていると補助はどうなる
  ガス会社と直接契約していなくて、不動産屋に払ってます
  水道光熱費込みの物件は得しないの？
  マンションの電気は管理組合経由で請求されます
  建物全体で一つの契約になっていて、各部屋に割り振られます
  高圧一括受電のマンションに住んでいますが対象ですか
  老人ホームで光熱費を施設に払っていますが安くなる？
  社宅で電気代が給料から天引きされています。値引きは？
  ショッピングモールのテナントにも支援は回ってきますか
  大家さんが値引き分を返してくれない
  My landlord bills me for gas, do I get the discount?
  Gas is included in the rent
  The building manager collects our utility money
  管理組合がまとめて電気を買うてるマンションなんやけど、各戸にも回ってくるん？
  一括受電 入居者 低圧単価か高圧単価か
  My building manager bills us for electricity. Should the discount be passed on to me?
  マンション共用部の電気も安くなる？
  管理会社が補助金分をふところに入れてるんじゃないかと疑ってる
  高圧一括受電のマンションに住んでいる場合、値引きはどうなりますか。
  電気代は毎月大家さんに家賃と一緒に払っています。電力会社とは直接契約していないのですが、補助の分は私に還元されるのでしょうか？
  ビルのオーナーです。子メーターで各テナントに電気代を請求していますが、国の値引き分は差し引いて請求しなければいけませんか。
  管理会社から子メーターで請求されてて、補助分をピンハネされてる気がする
  高圧一括受電のマンションに住んでいる場合はどうなりますか
  My share house operator bills us for power. Should they be passing the discount on?
  管理組合の理事です。廊下やエレベーターなど共用部の電気にも値引きは入りますか
  電気代は大家さんに家賃と一緒に払ってるんですが、補助の分は私に回ってくるの？
  一括受電物件 入居者への還元方法
  大家さんが電気代を下げてくれなかった。差額を請求できますか
  My landlord charges me for the power. Should the discount have reached me?
  The owner bills us for gas. Were we supposed to get the subsidy?
