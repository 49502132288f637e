format: 1
question:
  ja: 検針のあとに使った分はどうなりますか
  en: What about what I use after the reading?
say:
  ja: |
    検針のあとにお使いの分は、その次の検針分に入ります。
    {month}
    {period}
  en: |
    What you use after a reading goes on the next one.
    {month}
    {period}
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  三月三十一日が検針の予定で、年度の最後の日なんです。この日の分にもあの手助けは付きますか。
  今月の検針を境に、それ以降の使用が割引になるの
  どの検針のあとに使ったものから引かれますか
  12月の検針が済んだら、そこから先が対象ですか
  12月の検針終わったけど、ここから先は割引？
  さっきから同じ話の繰り返しなんですけど、要は12月26日に検針があって、そのあと年末年始に使うガスは値引きの対象に入るのかどうか、そこだけ知りたいみたいです
  検針後の今の分は対象でしょうか
  先週検針が終わったところです。おせちの煮物でガスを使いますが、今の分はもう値引きに入ってますか。
  検針は先週終わりました。ということは、おせちの煮炊きで今使ってるガスは安くなるほうに入るんですね
  検針が終わってから使ったぶんは対象になる？
  今月の検針のあとの使用分は値引きされますか
  検針済み 以降の使用 対象か
  メーター見に来たあとに使うガスはもう安いん？
  検針日の翌日から使う分は補助がつきますか
  12月の検針以降に使った分は値引き対象ですか
  3月の検針のあとに使う分にも値引きはありますか
  20日に検針が来ました。そのあと使っている電気は対象ですか
  最後の対象の検針より後に使った分はどうなるの
  検針のあと正月に使う分は引かれるのかとのこと
  先週検針が済んだので、ここから使うぶんは安くなるんですよね
  1月の検針が終わったあとの分は何月分になりますか
  けんしんの あとに つかった ぶんは やすく なりますか
  12/15検針 その後の使用分 値引き有無
  検針後の使用は次の請求？補助は？
  Is the gas I use after this month's reading discounted?
  The meter was read on the 10th. Does what I use after that count?
  What happens to usage after the March reading?
