format: 1
question:
  ja: 終わるとは聞いていませんでした
  en: Nobody told me that it was ending
say:
  ja: ご案内が行き届かず、申し訳ありません。この値引きは国が期間を決めて行うもので、その期間が過ぎると終了します。
  en: I am sorry that the news did not reach you. The government runs the discount for a set period, and it stops when that period is over.
more:
  ja: "{period}"
  en: "{period}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  「断りもなしに値引き止めるてどういうことや」
  知らないうちに値引きが打ち切られていたと苦情を言われました
  終わるなんて聞いてない
  値引き終了の連絡がなかった
  なんで終わるって知らせてくれなかったの
  黙って補助をやめたんですか
  終了 事前通知なし 苦情
  お知らせもなく値引きが消えた
  勝手に終わっててびっくりした。案内くらいしてよ
  10月で終わるなら先に言ってほしかった
  終了の案内は出しましたか
  補助が切れるときは通知するべきでしょう
  何の説明もなく元の値段に戻すのはおかしい
  いつの間にか終わってるやん、一言あってもええやろ
  ハガキ一枚よこさずに打ち切りですか
  終わると知っていたら節約したのに
  メールも来ずに値引きがなくなってた
  予告なしで終了するんですか
  告知が不十分だ、終了のこと
  夏の補助が終わったの誰も教えてくれなかった
  11月からなくなるなんて知らされてません
  こっそり終わらせたでしょ
  終了を知らされていないとお怒りです
  案内なく値引きが止まったとの苦情
  なぜ事前に終了の連絡をしないのかとのこと
  おわるって きいてないよ
  ずっと引かれてるものと思ってエアコンを使ってたんです。終わったなら終わったと言ってくれないと困ります
  始まるときは大きく宣伝して、やめるときは知らんぷりですか
  年寄りはホームページなんか見ません。終わるなら紙で知らせてくれないと
  支援終了について事前の周知がなかったのはなぜですか
  値引きが終わったことを請求書で初めて知りました
  終了のお知らせ、うちには届いてませんけど
  知らん間に切れとったがな
  なんも言わねで終わらせたのか
  無断で割引を外された
  説明なしに補助がなくなって不信感があります
  前もって教えてくれてもよかったのに、終わること
  寝耳に水です、補助が終わってたなんて
  通知なしで打ち切るのは不親切
  終わる前に電話の一本もないの
  期限があるなんて説明されてない
  値引き終了を隠してたんですか
  やめる時くらい知らせなさいよ
  Nobody told me it was ending
  why wasn't I notified that the discount stopped
  You ended it without any warning
  I got no letter about the subsidy finishing
  it just vanished with no notice
  Caller is angry she wasn't informed of the end
  You should have said it would stop in October
