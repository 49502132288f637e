format: 1
question:
  ja: 支払う日は値引きにどう関係しますか
  en: How does the day I pay affect the discount?
say:
  ja: 値引きの有無は、お支払いの日ではなく、何月の検針分かで決まります。お支払いが早くても遅くても、値引き額は変わりません。
  en: The month of the meter reading decides the discount, rather than the day you pay. Paying earlier or later does not change it.
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
phrasings: |
  支払月で数えるの？
  支払いが4月でも、使ったのが3月なら3月分と考えていいんですよね
  9月分というのは9月に支払う分ですか
  値引きの月は検針した日で決まるのか支払った日で決まるのかとのお尋ねです
  カードの引き落としが翌々月になるが補助は何月分で見るのかとのこと
  値引きの基準日 検針日か支払日か
  「一月分て、一月に使た分なん？一月に払う分なん？」
  払込票で翌月に払う方。値引きの月は払った月でカウントする？
  is the subsidy month set by the reading date or the payment date
  うちの会社は締めてから請求が来るまでがやたら遅いです。10月に来た請求の期間が8月なんですが、支援ではどっちの月で見ますか
  今の新電力は請求が遅くて、使ってから2か月後くらいに確定します。友達はもう安くなったと言ってるのに私はまだです。対象の月というのは請求が来た月で見るのか、使った期間で見るのか、どっちですか。
  カード払いで落ちるのが二ヶ月遅れなんですよ。8月分が対象っていうのは、使った月のことですか払う月のことですか
