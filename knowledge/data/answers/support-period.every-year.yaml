format: 1
question:
  ja: 値引きは毎年必ずありますか
  en: Is there a discount every year?
say:
  ja: いいえ。毎年と決まった制度ではなく、国がその都度、実施するかどうかと期間を決めています。
  en: No. It is not a standing yearly scheme. The government decides each time whether to run it, and for how long.
more:
  ja: "{history}"
  en: "{history}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  恒久化される？
  ずっと続くんですか
  恒久化される予定はないんですか
  「あれは毎年やってくれるもんなん？」
  毎年決まった時期にあるものなのかとのお問い合わせ
  この先ずっと続く制度なのかとおっしゃってます
  冬になったら必ずあると思っていいのかと言われました
  Does this happen every winter or is it a one-off?
  毎年あるんですか
  毎年やってるの？
  補助は毎年恒例ですか
  冬は毎年値引きがあると考えていい？
  毎年冬になると出るものですか
  夏は必ず補助が出るんですよね
  これからも毎年続きますか
  毎年 実施 決まり？
  恒例の制度なのかとのお尋ね
  年中行事みたいなもんですか
  毎冬あるものとして予算に入れていいでしょうか
  去年もおととしもあったから、もう毎年もらえるもんやと思てるんやけど
  まいとしあるの
  この値引きは恒久的な制度ですか
  永久に続くの？
  一生やってくれるんですか
  常設の制度になったんでしょうか
  法律で毎年やると決まっているんですか
  暑くなったら自動的に補助が出る仕組みですか
  寒くなれば毎回やってくれるのよね
  毎年同じ月にやるんですか
  毎年12月からと覚えておけばいい？
  毎年7月から9月は値引きと決まってる？
  定期的に実施される支援ですか
  家計簿に毎年の分として書いておきたいんです。夏と冬には決まってあるんですよね
  母が、これは年金みたいにずっともらえるものだと言うんですが
  毎シーズンあるもんなんかいな
  例年どおりの決まった割引ですか
  電気代の補助金は毎年もらえるものなのでしょうか。詳しい方教えてください
  毎年度予算がつく事業ですか
  定番化したの？
  この先も年2回ずつ必ずある？
  毎年あてにしてええんかと聞かれてます
  ずーっとやってくれる制度だべか
  レギュラーの制度ですか
  ガスの補助って毎年のことでしたっけ
  Is it an annual thing?
  Can I count on it every winter?
  is this a permanent scheme
  Do they do this each summer automatically?
  Is the discount guaranteed every year?
  will it go on forever
  My landlord says it happens every year like clockwork. True?
  毎年やってる制度ですか
  冬になれば必ず補助が出るの？
  夏冬の恒例になったんですか
  恒久的な制度なのでしょうか
  毎冬あると考えていい？
  年に2回と決まっているの
  例年どおり自動的に実施されるもの？
  これって定例の支援ですか
  住宅ローンを組むので家計の計画を作っています。電気代の補助は毎年あるものとして見込んでいいですか。
  去年も一昨年も冬は安くなってましたよね。もう毎年決まってやるものなんですか。
  毎年もらえるものと思っていてよいかとのご質問です。どう返せば？
  これ毎年あるもんなん？おかんが毎年やて言い張るねん。
  法律で毎年やることになったと同僚が言っていました。本当でしょうか。
  店の年間予算を立てています。仕入れも上がって厳しいのですが、毎年夏と冬は必ず値引きがある前提でいいのでしょうか。
  まいとし補助金でるんですか
  毎年あるものと当てにしてしまっているけど、それでいいのか不安。
  Is this an annual thing?
  I'm new to Japan and planning my budget. Can I count on this discount every winter?
  本支援は毎年実施されるものですか。
  冬の補助は恒例の制度なのか
  もう毎年恒例ってことでいいのかな、冬の補助
  去年も今年もあったから、もう冬の恒例だと思ってるんです。これからも毎年来るものと考えていい？
  お中元とお歳暮みたいなもんやろ。夏と冬には必ずまけてくれるて決まっとるんやんな？
  五年先までの資金計画を作ってます。国のあれは、毎冬お決まりであるものとして入れていいですか。
  さむくなったら、まいとしかならず、やすくしてもらえるきまりなのですか。
  I've had it both winters since I arrived. Is it a guaranteed yearly thing like the cherry blossoms?
