format: 1
question:
  ja: 請求が安くなったのはなぜですか
  en: Why has my bill gone down?
say:
  ja: |
    {month}
    {today}
    ご請求額は、国の値引きのほか、ご使用量や検針の日数、燃料の価格でも下がります。2か月分のご使用量を教えていただければ、お調べします。
  en: |
    {month}
    {today}
    Besides the government's discount, lower usage, fewer days or cheaper fuel can bring a bill down. Tell me your usage for both months, and I will look into it.
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  今月の電気代が妙に安いのはなぜ
  ガス代が急に下がったんだけど理由は？
  請求がいつもより少ないけど間違いじゃない？
  先月より3千円も安かったのはどうして
  安すぎて逆に不安です
  同じように使ったのに料金が減っているのはなぜですか
  電気代が去年より下がった理由
  なんで今月こんなに安いん
  請求額が半分になっていて驚きました。何があった？
  ガス代が安くなっているのはどうしてでしょうか
  Why did my bill go down?
  My gas bill is much lower than usual, is something wrong?
  bill fell by half this month, why
  支払いを口座振替に変えた月から、なぜかガス代が妙に安いです。お風呂は毎日沸かしてます。間違いで後から請求されないか不安なのですが、安くなる理由ってありますか。
  先月停電が半日あったくらいで暮らしは同じなのに、今月の電気代が妙に安いんです。あとで請求されないか心配。何で下がったんでしょう
  逆の質問ですみません。いつも1万円ちょっと引き落とされるのに、今月は7千円台でした。生活は何も変えていません。検針ミスであとからまとめて請求されたら困るのですが、急に安くなる理由ってありますか？
  今月やけに安いんですけど、何かの間違いじゃないですよね？あとで請求されても困るので
  請求減 理由
  今月はなぜこんなに安いんですか
  えらい安いけど、なんかあったん
  料金が下がった理由を知りたいとのこと
  いつもより引き落としが少なくて、うれしいけど気味が悪いのよ。どうしてかしら
  やすくなったのはなぜ
  Q. 請求額が前月より下がったのはなぜですか
  ガス代が2千円も減っていました
  電気代が急に軽くなったわけは
  安くなったのは補助のおかげですか
  思ったより請求が少ないのですが合ってますか
  去年よりだいぶ安いのはどうして
  使い方は同じなのに支払いが減った
  1月の請求が安かった理由
  桁が違うくらい安いんですけど大丈夫？
  値下げしたんですか、今月安いです
  Why is this bill cheaper than usual?
  my charge dropped, what changed
  surprisingly low bill this month
