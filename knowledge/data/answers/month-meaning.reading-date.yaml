format: 1
question:
  ja: この日の検針分は値引きされますか
  en: Is the reading on that date discounted?
say:
  ja: |
    {whether}
    値引きの有無は、検針日が何月かで決まります。
  en: |
    {whether}
    What counts is the month in which the meter is read.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  「うち検針二十八日やねんけど、補助は何月分の扱いになるん」
  12月28日の検針は値引きされますか
  検針日が12月26日です。補助は入る？
  1月5日検針の分は対象ですか
  12月25日検針 値引き 有無
  1月6日に検針されたら安くなる？
  12月20日に検針があったけど、これは12月使用分で対象ですよね
  3月30日の検針分も値引きある？
  3月2日検針は対象？
  4月2日の検針には補助つきますか
  2月15日の検針分は引かれる？
  11月27日検針の分は対象でしたか
  10月29日に検針した分は補助あり？
  次回検針日が1月8日と書いてあります。その回は値引きされますか
  検針票に12月18日とあります。この分は安くなってる？
  年末の29日にメーター見に来るらしいんやけど、その分はまけてもらえるんか
  12月の末の検針なら、ほとんど12月に使った分だから値引きされるでしょ
  検針が12月27日で、11月28日からの分です。補助の対象になりますか
  12/24検針 対象？
  1/7検針 補助あるか
  2027年1月12日検針分は支援の対象でしょうか
  令和8年12月22日の検針は値引き対象か
  2026年8月3日検針は補助がありましたか
  7月31日の検針だと夏の補助は入ってない？
  今日検針に来ましたが、この分は値引きされますか
  明日が検針日です。補助は入りますか
  昨日の検針の分は対象？
  年内最後の検針は値引きになる？
  年明け4日の検針は安くなりますか
  今月28日の検針分は補助つき？
  来月5日の検針は対象になる？
  12月26日検針のお客様、今回値引きはあるかとのこと
  1月20日の検針で引かれるかと聞かれました
  検診日12月21日 ねびきある？
  さっきポストに検針票が入ってて、日付が12月23日なんです。12月から補助って聞いたから、これ安くなってるんですよね
  うちは毎月27日が検針でね、12月27日のはもう12月に使ったぶんばっかりだから対象だと思うんだけど
  正月休みで検針が1月9日になるそうです。それは値引きされる回ですか
  3月の検針が25日なんですが、そこまで値引きしてもらえますか
  計量日が12月15日の場合は対象ですか
  2月3日にメーターを読んだ分は補助の対象？
  12月30日締めの分は安くなるんだべか
  1月31日検針の電気代に支援は入る
  9月10日の検針分は値引きされてましたか
  Is my 28 December reading discounted?
  meter read on January 5, does that one get the subsidy
  My reading is on Dec 26, that's December usage so it's covered, right?
  will the March 29 reading still have the discount
  They read the meter today. Is that bill subsidised?
  reading date 4 April, covered?
  Next reading is 14 January. Discount on that one?
