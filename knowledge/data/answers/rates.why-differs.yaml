format: 1
question:
  ja: なぜ月によって単価が違うのですか
  en: Why does the rate differ by month?
say:
  ja: |
    単価は国が月ごとに決めており、最近は冷暖房を多く使う月に重点が置かれています。個々の金額の根拠は、確認できておりません。
    {rates}
  en: |
    The government sets each month's rate, lately favouring the months of most heating and cooling. I have no record of the reason for each figure.
    {rates}
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
phrasings: |
  なんで半額になったの
  月ごとに額が違う理由
  最終月だけ低いのはなぜ
  8月だけ上乗せされるわけ
  月によって値引き単価が異なるのはなぜですか
  激変緩和措置の単価が縮小された理由は何ですか
  補助単価、厳寒期に重点配分
  7円から3.5円へ 値引き幅半減のわけ
  3月だけ補助の単価が小さいのが納得いかない
  なして月で値引きの単価ちがうんだべ
  客 単価半減の理由 質問
  段階的に単価を下げるのはどうして
  夏と冬で支援の単価に差があるのは？
  why was it halved
  Why does the relief rate vary from month to month?
  単価が下がったのはなぜ
  なぜ3月は半分？
  支援の最終月に単価を引き下げる趣旨は何ですか
  1月の単価が他の月より高く設定されているのはなぜですか
  都市ガス補助、30円から15円に縮小した背景
  10円、8円、18円 ガス支援単価が毎回違う事情
  まだ寒いのに最後の月だけ単価を削るのはなんでなの
  真ん中の月だけ高いのには何かわけがあるんですか
  急に半分の単価にされたのはどういう事情だったんだろ
  なんで終わりの月だけ単価ケチるねん
  単価が月でちゃうのはなんでじゃろ
  Why is the final month's rate smaller?
  Why does August get a top-up per unit?
  最初の月だけ値引きが小さいのはなぜ
  どうして12月は1円しかないの
  2月の値引きが大きいのはなんで
  3月の補助が少ないのはなぜですか
  月ごとの補助の額が違う理由
  今月の値引きが先月より小さいのはなぜ
  why is the January discount so small
  最初は7円引きやったのに、なんで途中で半分にされたん？
  なんで3月だけ値引き幅が小さいの
  8月だけ単価が高いのはどうしてですか
  3月になると値引き単価が下がるのには理由があるんですか
  なぜ1月だけ値引きが少ないの
  3月だけ補助が少ないのはどうして
  最初の月だけ値引きが小さい理由は
  どうして月によって値引きが違うの
  10月の補助が少ないのはなんで
  4月検針だけ値引きが減ったのはなぜ
  1月の補助だけ安いのはなぜですか
  なんで2月から値引きが増えるの
  月ごとに支援額が違う理由を教えて
  8月の値引きが9月より少ないのはなぜ
  最後の月だけ補助が少ないのはなぜ
  why is the subsidy lower in March than in February
  なんで1月検針は4円だけなの
  12月使用分の単価が低い理由
  ガスが4円から18円に増えるのはなぜ
  電気がたった1円なのはどうしてですか
  2026年4月検針で6円に下がったのはなぜ
  最初の月だけこんなに少ないんは何でや
  12月だって寒いのに、どうして1月や2月より単価が小さいんでしょう
  月で単価に差をつける理由を聞かれています
  9月検針だけ単価が高かったわけは
  たんかが つきでちがうのは なぜ
  Why is December usage only 1 yen per unit?
  why does the rate jump in February
  What's the reason the first month is so low?
  なぜ月ごとに単価が違うの
  最後の月だけ減る理由は
  1月が高いのはどうして
  毎月同じ値引きにしないわけ
  単価の金額の根拠は？
  8月だけ補助が多かったのはなぜ
  割引単価が途中で変わるのはなんで
  月別に差をつける意図
  うちのあたりは2月が一番寒いんです。なのにどうして月によって補助の単価を変えるんですか。
  家計簿をつけていて気づきました。同じ夏なのに7月と8月で値引き単価が違うのはなぜ？
  単価が月で異なる理由を聞かれています。どう説明すれば？
  なんで月によって引く値段がちゃうん？
  予算が足りないから最後は減らすと聞きました。月で単価が違うのはそういう理由ですか。
  ずっと同じにしてくれれば計算も楽なのに、月ごとに変える意味がわかりません。
  なんで月でたんかかわるの
  テナントに説明しないといけません。3か月で支援単価が上下するのはどんな考え方ですか。
  Why does the rate change month to month?
  It's just as cold in February where I live. Why isn't the discount rate the same all three months?
  月ごとに補助の単価変えるのややこしすぎ😵
  なんで真ん中の月だけ手厚いの
  ずっと同じ単価にすればいいのに、なぜいじる
  値引き単価がころころ変わるの誰得
  最後の月だけ単価下げるのせこくない？理由は何
  補助の単価、サイコロで決めてるのかな🎲
  1月だけ多めにした根拠が知りたいわ
  同じ冬なのに月で補助額に差をつける意味
  8月だけ単価高かったの何でだったんだろ
  三か月一律じゃダメだったんですかね
  階段みたいな単価設定、考えた人の意図が読めん
  12月も寒いのに単価を低くしたのはなぜなのか
  Why did they make the rate different every month, so confusing
  One month it's high, next it's low. What's the logic 🤔
