format: 1
question:
  ja: 検針日の違いは値引きにどう影響しますか
  en: How does my reading day affect the discount?
say:
  ja: |
    {reading-date}
    検針日が違うと対象になる日付は前後しますが、値引きされる検針の回数と単価は同じです。早く始まる方は早く終わり、遅く始まる方は遅くまで続きます。
    {period}
  en: |
    {reading-date}
    Your reading day shifts the dates covered, but the number of discounted bills and the rates are the same. Whoever starts later also finishes later.
    {period}
more:
  ja: 検針日が毎月1日の場合は、対象の月が1か月ずれる事業者があります。
  en: For a meter read on the 1st, some suppliers count the months one apart.
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
  - publisher: tokorozawa-mirai.co.jp
    title: 支援単価の案内
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  検針日 関係ある？
  けんしんびでずれるの
  検針日によって値引きの対象となる日は異なりますか
  検針が月初だと対象の日がずれて損な気がします
  メーター見に来る日で何月分か変わるんけ
  隣と検針日が違うと同じ1月分でも期間が違う？
  Does my meter reading day matter?
  検針日で損得ある？
  実家は5日検針でうちは28日検針。同じ「9月分」でも中身が違うってこと？
  検針が遅い地域は、値引きが乗る請求も後ろにずれ込むんですか
  My reading is late in the month, does that shift which days count?
  検診日が月初の人と月末の人で、対象になる日がずれて損しません？
  検診日が月初の人と月末の人で、値引きの入るタイミングがずれるって本当？
  検針が月末近くの家は何月分として補助されるのか知りたいそうです
  検針日が月の頭だと値引きで損をするのではと心配されています
  お隣と検針日が違うと支援される日にちも違うのかとおっしゃっています
  検針日が遅い地区 支援の何月分に当たる？
  「検針早い家と遅い家で、支援の区切りちゃうんか」
  「検針日はそっちが勝手に決めたんでしょ。それで補助の日にちが変わるの？」
  Her reading day is very late in the month and she asks how the support months line up
  お隣は今回の紙から安くなったのに、うちは次かららしい。見に来る日が数日違うだけで何月扱いかが変わるんですか
  検診が月初めの2日なんですけど、月末の家と比べて、同じ「8月」でも中身がほぼ一か月違いますよね。どう考えればいいの
  検針日が遅いと損ですか
  月末検針と月初検針でどっちが得
  検針日で値引きの回数は変わる？
  検針日 不公平では
  うちは28日検針で、5日の家より始まるのが遅いのはずるい
  検針が早い家は早く終わるの？
  25日検針だと値引きされる期間が短くなりますか
  検針日が違っても3回分もらえますか
  3日検針と27日検針で差はありますか
  検針日によって損する人がいるんじゃないの
  地区で検針日がちゃうのに、みな同じだけ引いてもらえるんか
  検針日で有利不利があるかとのお尋ね
  けんしんびで そんする？
  向かいの家は月の頭に検針で、もう対象だと言うんです。うちは月末だから三週間も損してるってことですよね
  実家と検針の日が半月ずれてます。補助の受けられる量に違いは出ますか
  検針日程の違いによる不利益はありませんか
  20日検針の人は得なの？
  検針が遅い分、終わりも遅くなりますか
  検針日がいつでも単価は同じ？
  検針のタイミングで補助に差がつく？
  メーター見に来る日で得したり損したりするんだべか
  検針日が月の後半だと1回少なくなる？
  検針日の当たり外れってある？
  Do I lose out if my meter is read late in the month?
  is it unfair that reading days differ
  Does everyone get three discounted bills whatever their reading day?
  read on the 3rd vs the 28th, who's better off
  My neighbour's reading is earlier. Does she get more?
  検針日が遅いと損しますか
  検針日の違いで不公平にならない？
  月初と月末の検針で補助に差は出る？
  検針日によって値引きの回数は変わるの
  検針が早い家は得ですか
  地区ごとの検針日のずれの影響
  検針日を変えたら有利になる？
  5日検針と25日検針で期間はどう違う
  妹の家は検針が3日で、うちは27日です。同じ市内なのに、うちは始まりが遅くて損じゃないですか。
  検針が月の終わりなので、12月はほとんど対象になりません。そのぶん後ろが長くなるんでしょうか。
  検針日が人によって違うのは不公平だとのお申し出です。どう説明すれば？
  うち検針遅いねんけど、よそより損せえへん？
  検針日が早い人は4回引かれると聞きました。日にちで回数が違うんですか。
  引っ越して検針が上旬から下旬になりました。補助を受けられる長さに響かないか心配です。
  検診日がちがうと損得ありますか
  店は10日、自宅は22日に検針です。値引きの受け方に違いは出ますか。
  My friend's reading is on the 4th and mine is the 26th. Does she get more discounted months?
  検針日によって支援に有利・不利は生じますか。
  向かいの家は月初め、うちは月末にメーターを見に来るんです。来る日が遅いと、国のあれで損しませんか。
  妹んとこはもう安い分に入ったらしいのに、うちはまだや。見に来る日が違うだけで不公平ちゃうん？
  社宅の棟ごとに測る日がばらばらなんです。日が早い棟と遅い棟で、助けてもらえる回数は変わりますか。
  めーたーをみにくるひが、いえによってちがいますよね。それで、とくやそんはありますか。
  同僚に、検針が早い地区のほうが得だよと言われて悔しくて。日にちの違いで有利不利が出るんですか。
  My friend's meter is read on the 5th and mine on the 26th. Does one of us end up worse off?
  うちの地区は見に来るのがいつも月末で、始まるのが人より遅いんです。そのぶん回数が減りませんか。
  実家は三日、うちは二十三日がメーターの日やねん。この二十日の差で、どっちかが得するんか？
