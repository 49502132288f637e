format: 1
question:
  ja: 去年より高いのはなぜですか
  en: Why is it higher than last year?
say:
  ja: |
    ご使用量のほか、燃料の価格や国の値引きが年によって変わるためです。
    {month}
    {today}
    昨年と今年のご使用量を教えていただければ、比べてご案内します。
  en: |
    Besides usage, fuel prices and the government discount differ from year to year.
    {month}
    {today}
    Give me both usages and I can compare them.
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  去年より高いんだけど
  前年同月より料金が上がっているのはどうしてですか
  割引は載ってるのに合計は去年より高い
  前年比アップ クレーム対応
  higher than last year
  補助込みでも去年超え
  当社の電気料金が前年より高くなっている主な要因
  ちゃんと値引きは入ってるんです。それでも総額が去年より4千円多いんですよ
  ラーメン屋ですがガス代が去年の1.5倍、何が起きてるんでしょう
  補助はどうなってるの、去年より高いと怒っておられます
  高額クレーム　支援中なのに前年同月より高いとご立腹
  Why is my power bill higher than last winter even with the government discount?
  補助が入ってるはずなのに去年より高いのはなんで
  前年同月より高額 説明のしかた
  値引きがあっても去年より高いのは納得できないそうです
  Why would her electricity cost more than last winter?
  父が亡くなって一人減ったのに、電気代が去年より4千円も高いです。補助も入っているはずですよね。なぜ下がらないのでしょうか。
  補助金もらってエコキュートに替えて、国の値引きも入ってるはずなのに、去年の冬より請求が高いんです。どうしてですか
  Our shop's energy costs are up 40 percent, what's behind it?
  前年同月比 増 理由
  去年の今ごろより高いのはなぜ
  去年の冬はこんなせえへんかったで
  昨年より料金が上がっているとのこと
  家計簿を見返したら、一年前の同じ月より3千円も多いんです。何が違うんでしょう
  きょねんよりたかい
  Q. 前年と比べて請求額が高いのはなぜですか
  昨年の12月と比べてガス代が増えています
  一年前はもっと安かったのに
  今年のほうが電気代がかかっている理由
  前の冬より請求が大きいのはどうして
  検針票の前年同月の金額より上がってる
  おととしや去年と比べて今年は高い
  昨年対比で光熱費が増えた要因を知りたい
  Why am I paying more than this time last year?
  bill is up on a year ago
  this December costs more than last December
  去年より高いのはなぜ
  前年同月より請求が増えた
  昨年の12月と比べて上がってる
  去年の冬はもっと安かった
  一年前よりガス代が高い理由
  前年比で電気代がアップしたわけ
  今年の夏が昨夏より高かったのは
  おととしより料金が多いのはどうして
  家計簿を10年つけています。今年の11月は去年の11月より2千円高いです。家族も同じなのになぜですか。
  息子が独立して人数は減りました。それなのに去年の同じ時期より請求が多いのはどうしてでしょう。
  昨年同月より高いとのお問い合わせです。どう案内すれば？
  去年の今ごろより高いんやけど、なんでや。
  今年は去年より高いとみんな言っています。うちもそうでした。理由は何ですか。
  去年は1万円で収まっていた月が、今年は1万2千円で。
  決算で光熱費が前期の同じ月を上回りました。営業時間は同じです。何が違うのでしょうか。
  Why is it higher than last year?
  Same flat, same two people. This December costs more than last December did.
  去年の12月より三千円も高いんだが😨
  家計簿見返したら前年より光熱費がっつり増えてた
  一年前の明細と並べてため息。高くなったなあ
  昨年より電気代が増えたわけ
  去年の1月はこんなに高くなかった
  前の冬と比べてガス代が上がってる
  検針票の前年同月より高いのはなぜ
  今年の8月が去年の8月を超えた理由
  明細に去年の金額も載っていますよね。今年のほうが1500円高いんです。子どもの人数も同じなのになぜ。
  断熱の窓に替えたのに、去年の12月より請求が多いです。どうしてでしょう。
  去年より高いと主人が譲らないんです。調べたら本当でした。何が変わったんですか。
  前年の同じ月と比べて高い理由を知りたいそうです。どう説明すれば？
  去年よりだいぶ高いっちゃけど、なんでかいな。
  暖冬と言われているのに昨年を上回る請求で、首をかしげています。
  去年のおなじ月よりたかいのわなぜ
  実家のプロパンは去年並みだそうです。うちは昨年より高くなりました。理由はありますか。
  Why am I paying more than a year ago?
  I keep all my receipts in a folder. This November beat last November by 2,000 yen, why?
  前年同月比で光熱費二割増。笑えない
  去年の冬はここまでじゃなかったぞ
  Way pricier than last December, ugh
