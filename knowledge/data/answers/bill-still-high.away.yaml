format: 1
question:
  ja: 留守が多かったのになぜ高いのですか
  en: Why is it high when I was hardly home?
say:
  ja: お留守の間も基本料金はかかり、冷蔵庫などは電気を使い続けます。お留守の時期が検針の期間とずれていることもありますので、検針票のご使用期間とご使用量をお確かめください。
  en: The basic charge is due while you are away, and a fridge and the like keep running. Your time away may also fall in another billing period, so please check the dates and usage on the slip.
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
