format: 1
question:
  ja: 値引きに使用量の下限はありますか
  en: Is there a minimum usage for the discount?
say:
  ja: いいえ。ご使用量の下限は、条件には挙げられていません。対象の月は、少しのご使用でもその分が値引きされます。
  en: No. The conditions list no minimum usage. In a covered month, even a little is discounted.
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
