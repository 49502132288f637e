format: 1
question:
  ja: 会社によって値引きの額は違いますか
  en: Is the discount bigger with some suppliers?
say:
  ja: いいえ。値引きの単価は国が決めていて、参加している会社ならどこでも同じです。会社を替えても、国の値引きの単価は増えません。
  en: No. The government sets the rate, and it is the same at every supplier that takes part. Switching does not raise it.
more:
  ja: 料金への組み込み方や端数の処理で、数円の差が出ることはあります。
  en: How a supplier builds it in and rounds it can make a few yen of difference.
replaces: [moving-or-switching.switch]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: joseikin-now.jp
    title: 小売事業者の申請についての解説
    url: https://joseikin-now.jp/?p=75778
phrasings: |
  会社によって違う？
  小売事業者によって支援の単価に違いはありますか
  東京電力と関西電力で国の補助額に差はあるのか
  会社によって引いてくれる額がいくらか違ったりするもん？
  Are some suppliers more generous with the subsidy than others?
  東京ガスと大阪ガスで補助の中身に差はあるの？
  東京ガスと大阪ガスで国の値引きに違いはありますか
  新電力だと損をする？補助の件で
