format: 1
question:
  ja: 期間が短い月の基本料金はどうなりますか
  en: What happens to the basic charge in a short period?
say:
  ja: 国の値引きは日割りせず、日割りになるのは基本料金です。ガスは一般に、24日以下か36日以上の月と、開始や解約で29日以下の月に、30日を基準に日割りします。電気は会社ごとに異なります。
  en: The basic charge may be prorated, and the discount is not. For gas it generally is, over 30 days, when a period is 24 days or fewer (29 for a first or last bill), or 36 or more. Electricity varies by supplier.
forFuel:
  gas:
    say:
      ja: 国の値引きは日割りせず、日割りになるのは基本料金です。ガスは一般に、24日以下か36日以上の月と、開始や解約で29日以下の月に、30日を基準に日割りします。
      en: The basic charge may be prorated, and the discount is not. For gas it generally is, over 30 days, when a period is 24 days or fewer (29 for a first or last bill), or 36 or more.
  electricity:
    say:
      ja: 国の値引きは日割りせず、日割りになるのは基本料金です。日割りのしかたは、会社ごとに異なります。
      en: The basic charge may be prorated, and the discount is not. How it is prorated varies by supplier.
more:
  ja: 日割りの月の料金表は、使用量を30日分に換算して選びます。国の値引きは日割りになりません。
  en: The price table is then chosen by the usage scaled to 30 days. The government's discount is not prorated.
replaces:
  - proration.long-period
sources:
  - publisher: 東京ガス
    title: ガス料金の計算方法の案内
    url: https://home.tokyo-gas.co.jp/gas/ryokin/keisan.html
  - publisher: 大阪ガス
    title: ガス料金表の案内
    url: https://wwwe5.osakagas.co.jp/custserv/ryokinhyo1001.html?VIEW=P
  - publisher: 伊万里ガス
    title: ガス料金の案内
    url: http://imarigas.co.jp/charge.html
phrasings: |
  日割りになりますか
  基本料金は日割り計算されますか
  日割計算の方法を教えてください
  月の途中で入居したときの基本料金
  月の途中で解約したら1か月分取られる？
  退去する月の料金は日割りですか
  5日しか住んでいないのに基本料金を満額払うの？
  使用日数が少ない月の計算
  検針期間が短いときの料金はどうなりますか
  使用期間が24日以下だとどうなる
  何日以下なら日割りになるの
  ひわりってされるの
  開栓した月の基本料金はまるまるかかりますか
  閉栓月の基本料金の扱い
  最初の請求が2週間分だけなんですが基本料金は半分？
  最後の請求は日数で按分されますか
  日割りの月は料金表も変わるの？
  日割りの式
  検針日が変わって日数が20日になりました。基本料金は？
  3日だけ使った場合の料金
  半月で引っ越したら基本料金はどうなる
  月初に退去しても1か月分の基本料金がかかるんでしょうか
  月末に入居すると基本料金は損ですか
  請求書に日割と書いてあるのは何
  基本料金がいつもより安くて、日数が18日になってる
  使用開始日から最初の検針日までの料金
  料金の日割計算はどのような場合に行われますか
  1か月に満たない期間の電気料金
  途中から使い始めた月の最低料金
  契約初月の基本料金は日数分だけ？
  一週間だけ開栓したら基本料金はいくら
  客 入居月 基本料金 日割 確認
  10日分しか使ってへんのに基本料金ひと月分なん？
  短期間の利用でも基本料金は同じですか
  途中解約 日割り ガス
  電気の基本料金も日割りできる？
  prorated on move-out?
  Is the basic charge prorated?
  I only lived there for 9 days, do I pay the full basic charge?
  How is a partial month billed?
  My first bill covers just two weeks. Is the fixed fee halved?
  pro-rated final bill
  Do you charge by the day when I move in mid-month?
  shorter billing period than usual, what happens to the base charge
  1週間分だけの請求はどう計算されますか
  3日分の料金の計算方法
  入居して8日で検針が来たけど、どういう計算？
  期間が半端な月の計算のしかた
  母が施設に入ったので、前回の検針から8日目で止めました。8日ぶんでも一か月と同じ取られ方をするのか知りたいです
  リフォームで途中の半月ガスを閉めてもらってました。使えた日数だけで計算してもらえるのでしょうか
  少ししか使ってないのに料金表がAじゃなくBになってました。日数が短いと1か月に換算して決めると聞いたんですが本当ですか
  We only had the gas on at the cabin for two weeks. Is a part month worked out differently from a full one
  何日以下だと「ひと月」として扱われなくなるんですか。うちの今回のは24日間で、姉のとこは26日間でした
  山の別荘を12日間だけ開栓して使いました。ひと月に満たない場合の計算のしかたを教えてください
  今回の紙、期間が19日しかないんです。いつもは30日くらいなのに。こういう時も基本料金は丸々ひと月分ですか
  寮の管理をしています。部屋ごとに利用日数が14日、20日、36日とばらばらで、ひと月ちょうどでない部屋の料金の考え方が分かりません
  my standing charge is a weird fraction this time with "17日" next to it, has it been scaled by days?
  店を開けたのが締め日の3日前で、最初の伝票が3日分。こんなんでも一ヶ月扱いなん？
  日割計算って書いてあるの初めて見ました。子どもが生まれてバタバタで何も確認してないんですが、普段の月と何が違うの
  基本料金がいつもと違う半端な数字で、横に「22日」と書いてあります。これは日にちで割ってあるということ？
  年金の手続きで帰国して、3週間だけ部屋を借りました。請求書に「日割」とあります。何日以下だと日割りになって、支援分はどうなるのか知りたいです。
  This bill only covers 11 days. Do I still pay the whole monthly base fee, and does the relief get cut down to match?
  夏祭りの準備小屋で10日だけ電気を契約します。こんな短期だと月額の部分と値引きは日数に応じて減るんですかね
  My first bill only covers eleven days because I got the keys late in the cycle, and the basic charge is a strange number. Do they pro-rate everything for a short period, subsidy included?
  基本料金 日割り 条件
  半月だけの利用なら基本料金も半分ですか
  1週間で出ていくのに基本料まるまる取るんか
  入居月の基本料金の計算を知りたいとのこと
  月末に越してきて数日で検針が来たんです。この回の基本料金はどうなるんでしょう
  きほんりょうきんのひわり
  Q. 使用開始月や解約月の基本料金はどう計算されますか
  20日間だけの請求の固定費
  短い期間の基本料の出し方
  退去する月の月額料金は日数分ですか
  How is the fixed fee charged for a partial month?
  moving out after ten days, what about the standing charge
  検針の間が40日あいた月の基本料金
  ご使用期間が36日以上の場合
  今回だけ検針の期間が長いけど料金の計算は変わる？
  基本料金が普段より多いのは日数が38日だから？
  検針が遅れて期間が延びたら高い料金表になりませんか
  日数が多い月は基本料金も増える？
  billing period was 38 days, is it calculated differently
  カードの請求額を見て明細を開いたら、検針日の変更で今回は38日分になっていました。期間が長い月は、はみ出た日数にも補助がつきますか。
  大雪で灯油の配達も検針も遅れました。そのせいで今月は長く、来月は短くなるそうです。こういうときは日割計算になるんでしょうか。
  お正月をはさんでメーターを見に来るのが遅れたらしく、37日分になってました。長い月は料金の出し方が変わるの？
  大雪で係の人が来られんかったけぇ、今回は40日ぶんまとめてじゃと。日にちが多いぶんはどう勘定するん
  The meter guy came late so the period is 38 days instead of 30. How do you handle an extra long one?
  連休の関係で今回は35日間、次は25日間になるらしい。日数がでこぼこでも調整とかは入らないんでしょうか
  もしもし、メーターが故障で交換になって検針がずれて、今回38日分なんです。期間が長いときの補助はどう扱われます？
  検針日が変更になるというお知らせが来て、今回だけ38日分の請求になりました。いつもより長い期間のときは、料金と補助はどういう扱いになるのでしょうか。30日分で頭打ちですか。
  あの、今回は検針の日がずれて38日分になってるんですけど、こういう長い月は国の分はどういう扱いになるんですか
  検針期間 長い 計算
  今回は37日分ですが料金はどうなりますか
  ひと月より長いぶん、基本料も余計に取られるんか
  使用期間が長い月の扱いを知りたいとのこと
  お正月で検針が遅れたみたいで、いつもより一週間も長いんです。計算は変わるんですか
  きかんがながいつきのりょうきん
  Q. 検針期間が36日以上になった場合の料金について
  40日分の請求の基本料金
  検針が延びた月は損しませんか
  そちらの都合で検針が遅れたのに基本料金が増えるの
  日数が30日を超えた分の扱い
  最初の請求が45日分になっています。どう計算しますか
  期間が延びた回の値引きと基本料金
  5週間以上あいた検針の料金計算
  長期間の請求は日割りで割増になりますか
  何日以上だと長い月として日割りになるの
  検針日が後ろにずれて日数が多い請求
  My bill covers 40 days, how is that charged?
  longer than usual billing period, does the basic charge go up
  what happens when the meter is read late
  基本料金は日割りになりますか
  入居した月の基本料金は満額？
  解約月の基本料の計算
  何日以下だと基本料金が日割り？
  20日間の請求の基本料金は
  月途中の開栓でも基本料は1か月分ですか
  基本料金の日割計算の式
  短い期間の固定料金はどうなる
  12月20日に越してきて、すぐ検針がありました。数日しか住んでないのに基本料金は丸ごとかかりますか。
  1月5日に退去します。敷金も戻るかわからないので、せめて基本料金は日割りになってほしいのですが。
  使用が15日間のお客様から基本料金の扱いを聞かれました。どう案内すれば？
  三日しか使てへんのに基本料金まるまる取るん？
  24日以下なら基本料が安くなると聞きました。そういう決まりですか。
  今回の明細は基本料金が半端な額でした。期間が22日と短かったせいでしょうか。
  きほん料金の日わりおしえて
  父が施設に入るので月の半ばでガスを止めます。最後の月の基本料はどう計算されますか。
  Is the basic charge prorated for a short month?
  I'm moving out ten days after the reading. Do I pay the full standing charge?
  検針期間が長い月の料金は？
  36日分の請求はどう計算する
  日数が多いと基本料金は増えますか
  検針が遅れて40日分になった場合
  期間が延びた月の補助はどうなる
  35日を超えたら日割りですか
  年末年始で検針間隔が長いときの扱い
  1か月より長い請求の計算方法
  大雪で検針の方が来られず、いつもより一週間遅れました。期間が長くなった分、料金はどうなりますか。
  入居して最初の請求が38日分でした。引っ越しで物入りなんですが、基本料金も多く取られるんですか。
  使用日数が37日になっているが計算はどうなるのかとのことです。説明の仕方は？
  今回えらい日数長いけど、料金どないなるん？
  期間が長いと補助は30日分までしか出ないと聞きました。長い月はどうなるんですか。
  正月休みをはさんで検針が延びるそうです。長い期間の請求がどう計算されるのか不安です。
  きかんが長い月の基本料金わ
  検針日の変更のお知らせが来ました。次回だけ42日分になるそうですが、料金の扱いを教えてください。
  How is an extra-long billing period charged?
  Our reading was delayed over the holidays and covers 39 days. What happens to the basic charge?
  日数が長い月は基本料金も日割りで増えるの
  月の途中で解約したときの基本料金は
  月半ばの開栓で基本料金はいくらになる
  退去した月の基本料金は日割りですか
  半月だけ使ったら基本料金も半分になる？
  短い月は基本料金も安くなる？
  Is the basic charge reduced for a partial month?
  検針の間隔が今回だけ妙に長くて38日もあるんですが、基本料金もそのぶん多く取られるんですか
  基本料金の日割り計算の条件
  今回は二十日ぶんしかないのに、毎月の固定のお金はまるまる一か月ぶん取られるんですか
  日割りになるのは何日以下の月ですか
  使用日数が36日だと基本料金は増えますか
  開栓した月の基本料金は満額？
