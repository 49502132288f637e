format: 1
question:
  ja: 留守が多かったのになぜ高いのですか
  en: Why is it high when I was hardly home?
say:
  ja: お留守の間も基本料金はかかり、冷蔵庫などは電気を使い続けます。お留守の時期が検針の期間とずれていることもありますので、検針票のご使用期間とご使用量をお確かめください。
  en: The basic charge is due while you are away, and a fridge and the like keep running. Your time away may also fall in another billing period, so please check the dates and usage on the slip.
forFuel:
  gas:
    say:
      ja: お留守の間も基本料金はかかります。お留守の時期が検針の期間とずれていることもありますので、検針票のご使用期間とご使用量をお確かめください。
      en: The basic charge is due while you are away. Your time away may also fall in another billing period, so please check the dates and usage on the slip.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  留守がちなのに高額
  ほとんど家にいないのに8,000円も請求されて納得できない
  barely home and the bill is huge
  使ってないのに高い
  不在期間があったのに料金が減っていないのはなぜでしょうか
  旅行で半月空けてたのにいつもと変わらない額で首をかしげてます
  We were abroad for three weeks yet it hardly dropped
  月の半分は出張でいないのに請求が減りません
  正月は帰省して10日も留守だったのに、電気代が先月と変わらず9千円台なのが腑に落ちない
  留守がちだったのに料金が上がっている。何が考えられる？
  ほとんど家にいないのに電気代が高いとおっしゃっています
  He says he was barely home but the bill is huge
  祖父の法事で一週間家を空けました。その分安くなると思ってたのに、ほぼ同じ金額。補助もあるのに全然安くなった実感がないんですけどどうして？
  出張続きで月の半分はホテルでした。なのにガス代がほとんど減ってません。補助金も入ってるって話なのにおかしくないですか？誰かに使われてるとかじゃないですよね
  年末年始は10日間も夫の実家に帰っていて、家は空っぽでした。国の支援も入っているはずです。それなのにガス代が前の月より上がっていて、帰省疲れが倍になりました。こんなことってあります？
  半月帰省してたのに請求ほぼ変わらん、補助金もあるのになんで
  不在 なのに高額
  ずっと留守だったのに料金が高いのはなぜ
  家おらんかったのに、なんでこんな取られんの
  入院していたのに請求が減っていないとのこと
  2週間も旅行に行ってたんですよ。誰もいない家でどうしてこの金額になるんですか
  るすだったのにたかい
  Q. 不在にしていたのに料金が発生するのはなぜですか
  誰も住んでいないのに電気代がかかっています
  帰省してた月なのに普段と同じ請求
  出張でほぼ家にいなかったのにガス代が高い
  空き家なのに毎月請求が来る理由
  寝に帰るだけなのに光熱費が高いのはなんで
  海外にいた間の電気代が思ったより高い
  家を空けていた分が安くなっていません
  日中は誰もいないのに料金が下がらない訳
  留守中に料金がかかるのはおかしいと言われました
  母は施設にいて家は無人なのに、この請求はなぜ
  I was away all month, why is there still a big bill?
  nobody was home but the charge is the same
  why do I pay so much for an empty flat
  留守だったのに高いのはなぜ
  ほとんど家にいないのに請求が多い
  旅行中の月も電気代が下がらない
  入院していたのにガス代がかかってる
  不在がちなのにこの金額？
  帰省で空けてたのに料金が変わらない
  空き家なのに電気代が高い
  出張ばかりの月に請求が来る理由
  11月は3週間も娘の家に手伝いに行っていました。なのに電気代がいつもと大差ありません。なぜですか。
  仕事で寝に帰るだけの生活です。それで8千円もするのはどうしてでしょう。
  ひと月入院していたのに高いとのことです。どう説明すれば？
  ずっと家おらんかったのに、なんでこんな取られるん？
  母は秋から施設に入っています。誰もいない家の請求が数千円あるのはなぜですか。
  ハワイに半月行っていたから安いと思っていたのに、全然で。
  るすにしてたのに高い
  夏休みは実家に帰ってアパートは無人でした。8月の料金が安くないのは変じゃないですか。
  I was away, so why is the bill high?
  We spent most of last month in Canada with family. How can the empty flat cost this much?
  半月帰省してたのにこの電気代は納得いかん
  ほぼ家にいないのに請求高いの、誰か住んでる？👻
  出張でほぼ留守だったのに普段と変わらん請求、なぜ✈️
  入院してて家空けてたのにガス代取られてる
  ひと月近く娘のところへ手伝いに行ってたんです。誰もいなかったのに、なんでこんなに取られるの？
  骨折で三週間入院してました。家は空っぽだったはずなのに、請求がいつもと大差ないのはなぜですか。
  長距離の運転手でほとんど家におらんのや。寝にも帰っとらんのに、この金額はどういうこっちゃ。
  ずっとりょこうでるすにしていたのに、でんきだいがたかいです。どうしてですか。
  実習で地方に泊まり込みだった学生です。部屋を使ってない月なのに安くなってないのが不思議で。
  船さ乗ってで先月はほぼ家空げでらったんだ。それでもこったに掛がるのは、なしてだ？
  I spent most of last month back home in Brazil. Why is the bill so high when the flat was empty?
  里帰り出産で二か月も家を空けてたんです。それなのに請求がしっかり来てるのは、どうしてですか。
  お遍路でひと月歩いとって家は閉めきりやったんよ。なんで電気代がこないにかかっとるん。
  彼氏の家にほぼ住んでて自分の部屋は使ってないのに、そこそこ高いんです。いないのになぜ？
  正月に家を空けたのに高い
  出張続きで家には寝に帰るのが月に五日ほどなのに、毎日いたころと大差ない額なのが解せません
  誰もいない期間の請求が高い
  I was travelling most of the month, so why is the bill about the same?
  Nobody was home and we still got charged a lot
  The flat was empty over the holidays but the bill didn't drop
  Why do I owe this much when I was abroad?
  We were on vacation for weeks and it made no difference to the charge
  I hardly stayed at my place last month, yet it costs as much as usual
  旅行で半月いなかったのに安くない
  不在でも料金がかかるのはなぜ
  母は先月ほとんどショートステイに行っていて家は空っぽだったのに、いつもとあまり変わらない額が来てます
  I was back home for three weeks with the apartment locked up and the bill barely moved, how is that possible
  帰省していた月なのに電気代が減らない
  入院中の家に請求が来るのはどうして
