format: 1
fuel: electricity
question:
  ja: 夏に電気代が高くなるのはなぜですか
  en: Why is electricity dearer in summer?
say:
  ja: 夏は冷房で電気のご使用量が増えやすいためです。増えた分の料金が値引きを上回ると、値引きのある月でもご請求額は上がります。
  en: Air conditioning tends to raise usage in summer. When the extra costs more than the discount, the bill rises even in a covered month.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  夏季の電気料金が想定より高額となる原因
  酷暑乗り切りの最中なのに電気代が過去一高かった
  猛暑で8月の電気代が急増 補助があっても前年超え
  Record heat wipes out government energy aid
  夏の支援中も電気代が高かったのはどうしてかとのこと
  夏 電気代 高い 理由
  暑くなると電気代が上がるのはどうして
  夏場はなんでこんなに電気食うんや
  毎年夏に請求が増えるのはなぜかとのこと
  熱中症が怖くて冷房をつけてたんですけど、8月の請求がすごくて。やっぱりそのせいですか
  なつにでんきだいがたかい
  Q. 夏季に電気料金が高くなる理由を教えてください
  クーラーの時期は補助があっても高いのはなんで
  猛暑の月の請求が跳ねた原因
  9月の請求が一年で一番高いのはなぜ
  お盆のころの電気代が高かったのはどうしてですか
  冷房でそんなに料金が変わるもの？
  夏休みで子どもが家にいたら電気代が上がりました。なぜここまで
  真夏の光熱費がかさむわけ
  7月から急に電気が高くなるのは暑さのせい？
  夏の電気料金 増加要因
  梅雨明けから請求が増えたとお尋ねです
  去る夏は暑かったけど、それで電気代があんなになるの
  夏だけ電気の請求が大きいのが不思議
  エアコン冷房の季節に高くなる理由を説明したい
  暑い時期はなして電気代が上がると
  ガスは夏に安いのに電気は夏に高いのはなぜ
  熱帯夜で一晩中エアコンをかけた月が高額でした。原因はそれ？
  除湿と冷房を使う季節の料金が高い理由
  夏になるたび電気代に驚きます。どうしてでしょう
  酷暑で請求が増えるのはどういう理屈
  残暑の月まで電気代が高いのはなんでなん
  Why is my power bill so high in summer?
  August electricity was huge, is it the aircon
  hot weather and higher bills, why
  what makes summer electricity expensive
  夏の電気代が高いのはなぜ
  8月に請求が増える理由
  冷房でそんなに上がるの
  猛暑の月は補助があっても高い？
  夏場だけ電気料金が跳ねる
  エアコンの季節に高くなるわけ
  7月から9月が高額なのはどうして
  夏休みの電気代が毎年すごい
  犬がいるので夏はエアコンを切れません。8月は2万円を超えました。夏はどうしてこんなに高くなるんですか。
  年末に一年分を見返したら、夏だけ山になっていました。なぜでしょう。
  夏に電気代が上がる理由をお尋ねです。どう説明すれば？
  夏はなんであがん電気代の高かと？
  夏は単価が高くなると友人が言います。夏の請求が多いのはなぜですか。
  熱中症が怖くて母に冷房を使わせたら、夏の請求が大変なことに。
  なつのでんき代たかいなぜ
  ガスは夏に安くなるのに、電気は逆に上がります。暑い時期に増える原因を教えてください。
  Why is electricity so expensive in summer?
  My first Tokyo August was brutal and so was the bill. Why does it jump in the hot months?
  夏の電気代もエアコンで地獄だったなあ🥵
  8月の請求は毎年なんであんなに跳ねるのか
  年末に一年分を並べてみたら八月だけ山になってました。暑い時期って、なんであんなに電気代が上がるの？
  子どもらが夏休みで家におったころの請求、えげつなかってん。夏場に高なるんはどういうわけや。
  北海道から名古屋に来て驚いたんですが、お盆のころの電気が春の倍でした。夏はなぜ高くつくんですか。
  あついころのでんきだいが、まいとしたかいんです。なつはどうしてあがるのでしょうか。
  来年の夏に備えて母に説明しておきたいんです。猛暑の月に請求がふくらむのは、やはり冷房のせい？
  I was going through this year's papers with my husband. Why was the power so pricey in the hot months?
  年末に家計簿を読み返して、七月八月の電気に改めて驚いてます。夏はなぜあんなに上がるの？
  My bill peaks every July and August, why?
  Is the air conditioner the reason my September bill is huge?
  What makes power costs jump in the hot months?
  The heatwave month cost a fortune even with the subsidy
  How come summer electricity bills are the worst?
  クーラーの季節は補助があっても高いのはなぜ
  7月と8月の電気代が高いのはどうして
  毎年お盆前後に電気の請求がふくらむ理由
  9月に来る請求が一年で一番高いのはなぜ
  梅雨明けから電気代が急に上がるわけは
  暑い3か月だけ電気料金がかさむのは何のせい
  残暑のころまで電気代が高いままなのはなぜですか
  夏休みに電気代が増える原因
  Why does my power bill soar in August?
  8月の電気代が高かったのは冷房のせい？
  猛暑の時期に請求が増えるわけ
  お盆のころの電気代だけ毎年ぽんと跳ねるんですけど、あれは何がそんなに食ってるんでしょう
  7月から9月は電気代がかさむのはなぜ
