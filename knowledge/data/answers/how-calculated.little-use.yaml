format: 1
question:
  ja: 少ししか使わなくても値引きされますか
  en: Is there a discount if I use very little?
say:
  ja: はい。ご使用量が少なくても、対象の月は、お使いになった分に応じて値引きされます。
  en: Yes. However little you use, a covered month gets the discount on it.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  使用量少 値引き対象？
  ほとんど使っていなくても補助はありますか
  ちょっとしか使わへんけど引いてくれるん
  一人暮らしでガスはお湯を沸かすくらいです。それでも安くなりますか
  わずかな使用でも割引されるのかとのこと
  コンロしか使ってない家でも値引きはつく？
  寝に帰るだけの部屋で電気もほんの少しです。こんなうちでも補助してもらえるんでしょうか
  すこししかつかわなくてもねびきある？
  少量利用者も支援の対象ですか
  年寄り一人で、ガスなんて雀の涙ほどしか使わんのよ。そんなんでもええの
  あまり使わない月も引かれますか
  メーターがほんの少ししか回ってなくても値引きになる？
  Q. 使用量がごく少ない場合も値引きは適用されますか
  外食ばかりでガスをめったに使いません。対象になりますか
  倉庫の電灯だけで微々たる量ですが割引はありますか
  節約家で使用量が極端に少ない方。値引きは付くか
  A表の少ない使用量でも対象？
  低使用量でも支援は受けられますか
  ちびっとしか使っとらんでも安うなるかね
  シャワーだけの生活でも補助は入りますか
  母はほとんど電気を使わないんですが、それでも引いてもらえますか
  I hardly use any gas. Do I still get it?
  tiny usage, still discounted?
  We barely use electricity, does the relief apply anyway?
  Do light users get the discount too?
  月にほんの数回しかガスを使いませんが値引きされますか
  電気は照明だけの暮らしです。補助は付きますか
  少量でも引いてもらえるか確認したいそうです
  ごくわずかの使用でもちゃんと安くなる？
  週末しか使わない作業場でも、使った分は割引されますか
  ちょびっとの量でも国の分は入るんかな
  やかんを沸かす程度でも支援してもらえますか
  使用量が一桁の月でも値引きはありますか
  ミニマリストで電気をあまり使いません。それでも対象？
  I only use a little for cooking. Is that discounted?
  very low consumption, do I still benefit
  少ししか使わない家でも補助の対象になる？
  使う量が少なすぎると支援の対象にならない？
