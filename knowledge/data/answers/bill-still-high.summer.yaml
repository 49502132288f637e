format: 1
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
