format: 1
question:
  ja: 地域によって単価は違いますか
  en: Does the rate differ by region?
say:
  ja: いいえ。国の値引きの単価は全国一律で、寒い地域や離島などへの割り増しもありません。
  en: No. The government's rate is the same nationwide, with no extra for cold regions or remote islands.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  寒冷地に対する支援単価の加算はありますか
  九州と関東で補助の単価が違うなんてことはある？
  単価 地域差あり？
  「北海道みたいな寒いとこは単価高いん？」
  転勤の多い方。関西と九州で値引き単価は変わりますか
  都会と田舎で補助の単価に違いある？
  住んでいる県によって単価が違うのかと聞かれました
  雪国は単価を割り増ししてもらえるのかとのお問い合わせ
  関東と関西で補助の単価に差をつけているのかとご不満です
  "Do colder regions get more per unit?"
