format: 1
question:
  ja: 案内によって月が違うのはなぜですか
  en: Why do notices give different months?
say:
  ja: |
    使った月で書く案内と、検針の月で書く案内があるためです。1か月ずれて見えますが、同じ期間を指しています。
    {period}
  en: |
    Some notices give the months of use and others the months of the readings. They look a month apart but mean the same period.
    {period}
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  国の案内と貴社の案内で月の表記が1か月違うのはなぜですか
  ニュースは7月から、会社は8月分からと書いていて同じ意味なのか不明
  請求月表記と国表記のズレ 案内方法
  月の表記がずれてる
  政府発表の「1～3月」と当社案内の「2～4月」は同一の期間ですか
  会社は翌月と言うし役所は当月と言うし、結局おんなじ話なの？
  ひと月ずれて載るだけで、回数は同じってことでいいのかな
  The government says January but my supplier says February, same thing?
  国とガス会社で書いてある月が違うのはなぜ
  案内によって月が1つずれているのはどうして
  ニュースは1月からなのにお知らせは2月からになってる
  7月〜9月と8月〜10月、どっちが正しいの
  why do the government and my supplier give different months
  国は1〜3月と言い、ガス会社は2〜4月と書いている。どっちが正しいんだ
  国は7月からと言い、ガス会社のお知らせは8月分からとなっています。どっちが正しいの？
  テレビは十二月から、当社のお知らせは一月検針分からで、どちらが正しいのかとのこと
  "The news says December but your notice says January reading. Which is it?"
  引っ越してから電気とガスが別の会社です。片方は2月検針分から、もう片方は1月使用分から値引きと書いてあります。これは同じ意味ですか？
  Your leaflet says February to April and the ministry says January to March. Are those the same three bills?
  テレビは7月からと言い、おたくのチラシは8月からと書いてある。同じ話なのに何でひと月ずれとるん
  口座から落ちるんが3月で、紙には2月分て書いてあって、国は1月分や言うし。値引きの話、どれがどれなんかさっぱりや
  電気の会社のお知らせには2月分からと書いてあり、ガスの会社のには1月使用分からと書いてあり、国のページはまた別の言い方です。同じ制度のはずなのに、どうして月がずれているんですか。頭がこんがらがってきました。
  国は1月からって言ってて、おたくの案内は2月分からってなってるんですが、ひと月損してません？
  ニュースは12月からなのに検針票は1月からとある
  12月〜2月と1月〜3月、どちらが正しいですか
  国は2月まで、おたくは3月までと言ってるけど
  テレビと案内で月が違う
  12月から？1月から？どっちがほんと
  新聞 12月 チラシ 1月 食い違い
  サイトによって対象月が1か月違うのはなぜ
  電気の会社は12月から、ガスの会社は1月からと言う
  政府の発表と御社のお知らせで期間がずれています
  1か月遅く始めてごまかしてるんじゃないの
  総理は12月から言うてたのに、なんであんたとこは1月からやねん
  さっきの担当者は1月からと言い、ネットには12月からとあります
  案内の月が国と違うとのご指摘
  報道と当社HPで終了月が違うと言われました
  てれびと おしらせで つきがちがう
  娘は12月からだと言うし、届いたハガキには1月検針分からと書いてあるし、どっちを信じたらいいの
  市の広報には2月までとあったのに、検針票の裏には3月分までとあります。どちらかが間違いでは
  7〜9月と8〜10月、二通りの書き方があるのはどうして
  1月開始と書いてあるのは誤植ですか。国は12月です
  表記が2種類あるのはなぜ
  ひと月ずれた案内が二つあるけど同じもの？
  国のサイトと期間が合わない理由をご説明ください
  ラジオでは2月で終わり言うとったが、紙には3月とある
  The government says December but you say January
  why does one notice say Dec-Feb and another Jan-Mar
  TV and my supplier disagree on the months
  Two leaflets give different end months. Which is right?
  国は12月から、会社は1月からと言うのはなぜ
  案内ごとに対象月が違う
  ニュースと検針票で月がずれてる
  12〜2月と1〜3月どっちが正しい？
  チラシとサイトで期間が食い違っています
  新聞と御社のお知らせで1か月違う理由
  終わりが2月説と3月説があるのは
  夏の補助が7月からとも8月からとも書いてある
  テレビでは12月からと言っていたのに、おたくのハガキには1月からとあります。1か月ごまかしてませんか。
  電気の会社は2月まで、ガスの会社は3月までと書いています。夫と言い合いになりました。どちらが本当ですか。
  報道と当社の案内で月が違うとのご指摘です。どう説明すれば？
  テレビとチラシで言うてる月がちゃうやん。どっちやねん。
  娘は12月からと言い、集金の人は1月からと言いました。誰を信じればいいんでしょう。
  調べれば調べるほどサイトによって月がばらばらで、混乱しています。
  ニュースとお知らせで月がちがうのわなぜ
  社内向けの資料を作っています。エネ庁と電力会社で期間の表記がひと月ずれるのは誤植ですか。
  Why do sources give different months?
  The English news said December to February but my supplier's email says January to March. Which is right?
