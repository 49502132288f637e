format: 1
question:
  ja: これだけの値引きでは足りません
  en: This discount is far too little
say:
  ja: ご期待に沿えず、申し訳ありません。値引きの単価は国が決めております。制度へのご意見は、平日9時から17時に、国の窓口 0120-013-305 へお寄せください。
  en: I am sorry that it is not more. The government sets the rate. You can give your views on 0120-013-305, weekdays 9 to 5.
traits: [quotes-usage]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  値引きしょぼ
  「こんなん雀の涙やんか、もうちょっと引いてえな」
  「子どもの駄賃にもならん値引きやな」
  こんな少額の値引きでは何の足しにもならないとお怒りです
  実際に引かれた補助がしょぼすぎると不満をおっしゃってます
  Caller says the discount she got is insultingly small
  値引き少額 苦情
  こんな額じゃ焼け石に水です
  もっと補助を増やしてください
  数百円ぽっちで何が支援や
  これでは生活の助けにならないとのご意見
  物は何でも上がってるのに、引いてくれるのはこれだけ。馬鹿にしてるのかと言いたいわ
  ぜんぜんたりない
  値引き額を上げてほしい
  缶ジュース代にしかならん
  ケチくさい補助ですね
  この程度の割引でありがたがれと言われても
  もうちょっと奮発してくれへんか
  支援が少なすぎて話にならないとお怒りです
  値上がり分に全然追いつかない。もっと引くべきだ
  せめて倍にしてもらわないと困ります
  雀の涙ほどの値引きで腹が立つ
  年金暮らしにはこれっぽっちじゃ足りんのです
  やらないよりマシな程度の額ですよね、少なすぎる
  増額の要望を受けています
  おたくの判断でもっと値引きできないの
  しょぼすぎて笑った
  子どものお小遣い以下の支援で情けない
  この金額でどうやって冬を越せというの、補助が足りない
  単価が低すぎると不満をおっしゃっています
  なめとんのか、こんなはした金
  割引が微々たるもので納得いきません
  This discount is a joke, it's nowhere near enough
  can't you take more off
  A few hundred yen doesn't help anyone
  caller complains the subsidy is peanuts
  こんな値引きじゃ足りない
  焼け石に水です
  もっと補助を増やして
  少なすぎて意味がない
  雀の涙ですね
  支援額を倍にしてほしい
  数百円で何になるの
  しょぼすぎる割引
  食品も家賃も上がっているんですよ。月に千円ぽっち引かれても全然足りません。
  こっちは暖房だけで月3万円です。この程度の補助で支援した気にならないでほしい。
  この金額では不十分だとお怒りです。どう対応すれば？
  こんなんじゃ足しにもならんわ。もっと引いてや。
  税金はあれだけ取っておいて、戻すのはこれだけですか。ばかにしています。
  ありがたいとは思うけど、子ども4人の家には正直まったく追いつきません。
  ぜんぜんたりないもっとふやして
  店の光熱費は倍になったのに、この値引きでは話になりません。増額を求めます。
  This discount is nowhere near enough
  Groceries are up, rent is up. A few hundred yen off is an insult.
