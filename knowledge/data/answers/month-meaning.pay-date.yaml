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
  1月に払えば値引きされますか
  12月分を1月に払ったら安くなる？
  支払いを遅らせたら補助の対象になる？
  支払日は値引きに関係ありますか
  払うのが4月になっても値引きは有効？
  3月分を4月に払うと補助は消える？
  支払日 値引き 関係
  早く払うと補助がつかないの？
  引き落としが期間の後でも値引きされる？
  期間中に払った分が対象なんですか
  11月分を今払えば割引になりますか
  値引きは払った月で決まるの？
  振替日が期間外だと対象外？
  カードの決済が5月でも大丈夫ですか
  支払期限が1月なら対象になる？
  年明けまで払うの待ったら安なるんか
  2月に払った分は全部値引き対象ですか
  入金日基準ですか
  支払う時期で値引き額は変わるかとのこと
  払うのを来月にすれば補助がつくかと聞かれました
  はらうひで ねびきかわる？
  12月の払込票がまだ手元にあるんです。補助が始まってからコンビニに持っていけば安くなりますかね
  うちはカードで落ちるのが遅いから、終わった後の支払いになって損するんじゃないかと心配で
  お支払日が支援期間を過ぎた場合も値引きは適用されますか
  期間内に支払いを済ませないといけない？
  前払いしたら補助はどうなる
  引き落とし日を変えたら得しますか
  まとめて1月に払えば全部引いてもらえる？
  支払いのタイミングは関係ない？
  12月に払ったから12月分の補助がつくはずでは
  払う日をずらす意味ある？
  いつ払っても値引きは同じですか
  Does it matter when I pay?
  if I pay December's bill in January do I get the discount
  Will I lose it if the debit falls after the period?
  is it based on payment date
  Should I hold off paying until the subsidy starts?
  my card is charged in May, still discounted?
