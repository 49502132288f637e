format: 1
question:
  ja: いま使っている分は対象ですか
  en: Is what I am using now covered?
say:
  ja: |
    お使いの分は次の検針でご請求しますので、その検針が対象の月であれば値引きされます。
    {period}
  en: |
    What you use is billed at your next reading, so it is discounted if that reading falls in a covered month.
    {period}
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
phrasings: |
  年末年始は期間中？
  お正月に孫が泊まりに来るんだけど、そのときは支援の最中かしら
  do we get it over Christmas and New Year
  今使っている電気は安くなる？
  今日の分から対象ですか
  いま使ってるガスは補助の期間に入ってる？
  今週使った分は値引きされますか
  お正月に使う分は対象？
  Is what I use today covered?
  今使っている暖房の分はもう対象に入ってる？
  いま使ってる分はもう補助に入ってるんですか
  年末年始に使う分は期間に入っているかと聞かれました
  いま使っているガスはもう支援期間の分かと聞いておられます
