format: 1
question:
  ja: 少ししか使わなくても値引きされますか
  en: Is there a discount if I use very little?
say:
  ja: ご使用量の下限は、条件に挙げられていません。少しのご使用でも、対象の月はお使いになった分に応じて値引きされます。
  en: No minimum usage is among the conditions. However little you use in a covered month, that amount is discounted.
traits:
  - promises-discount
replaces:
  - how-calculated.lower-limit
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
  使用量が少ないと対象外になりますか
  値引きを受けるのに最低使用量はありますか
  使用量の下限はある？
  一定以上使わないと補助がもらえないと聞きました
  どのくらい以上使えば値引きされるの
  使う量が少なすぎて補助から外れないか心配
  少ししか使わない人には関係ない制度ですか
  最低これだけ使わないとダメという条件は
  is there a minimum usage to qualify
  使用量 下限 条件
  月に何立米以上という決まりはありますか
  なんぼか以上使わなあかんいう線引きがあるん
  最低ラインがあるのかとのこと
  うちはほんまに使わんのです。少なすぎたら打ち切りになるんでしょうか
  しようりょうのかげん
  Q. 値引きの適用に必要な最低使用量はありますか
  使用量の足切りはある？
  少量だと補助の対象から外されますか
  基準の量に届かないと割引なしですか
  ノルマみたいな使用量があるんですか
  ある程度使う家だけが対象なの
  何キロワット以上から補助が出るの
  少ないと値引きは切り捨てられてゼロですか
  友達が、使う量が少ない家は除外やと言うんです。ほんまですか
  最低限の使用量の要件を確認したい
  小口の客は対象外ですか
  量が足りないと支援を受け損ねますか
  下限値の設定有無 照会
  ミニマムの使用量は決まってる？
  一定量未満は補助の対象外かと聞かれました
  値引きが始まる使用量の基準はありますか
  使う量にハードルはあるのかね
  Do I have to use a certain amount to get it?
  any lower limit on usage
  Am I excluded if I use too little?
  is there a usage threshold for the subsidy
