format: 1
question:
  ja: 終わるとは聞いていませんでした
  en: Nobody told me that it was ending
say:
  ja: ご案内が行き届かず、申し訳ありません。この値引きは国が期間を決めて行うもので、その期間が過ぎると終了します。
  en: I am sorry that the news did not reach you. The government runs the discount for a set period, and it stops when that period is over.
more:
  ja: "{period}"
  en: "{period}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  「断りもなしに値引き止めるてどういうことや」
  知らないうちに値引きが打ち切られていたと苦情を言われました
