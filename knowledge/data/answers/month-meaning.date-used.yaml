format: 1
question:
  ja: その日に使った分は何月分になりますか
  en: Which month does a given day's use count in?
say:
  ja: その日のあと、最初に来る検針の分に入ります。その月の検針より前なら前の月の使用分、検針より後ならその月の使用分です。
  en: It goes on the first reading after that day. Before that month's reading it counts as the previous month's usage, and after it as that month's.
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
phrasings: |
  年末年始に使ったガスが何月分になるのか気になる
  お盆に使った電気がどの回の請求に入るのか知りたい
  検針日前後の使用 どちらの月に帰属
  今日使った分は何月分？
  元日に使った電気は「12月分」？検針サイクルの不思議
  うちは25日ごろ検針に来るんですが、1月の頭に使った分は何月分になるの
  クリスマスのころのガス代って、年明けの請求に入るんかな
  月末ぎりぎりに使った分は次の月に繰り越されるの？
  夏休みに孫が来て使ったぶんは、9月分いうのに入っとるんかね
  When will the power I use today be invoiced?
  I ran the heater over New Year, which statement will that be on?
  うちは毎月15日が検針日です。1月1日から14日までに使った電気は、何月分として扱われるのでしょうか？
  「大晦日に使ったガスは、何月使用分に入るんですか」
  「二月の末に使った電気は、三月に検針されても二月使用分ですか」
  検針日の翌日に使った分は、支援ではどちらの月に入る？
  EVの充電を月末にまとめてやる癖があります。検針日は毎月8日です。9月30日に使った電気は何月分として扱われますか？
  お盆に孫が来てエアコンつけっぱなしでした。あの時の電気は何月と書かれた紙に載ってくるんでしょう
  年末に帰省してきた息子らが使ったガス、12月28日から正月3日までのは、何月ぶんに入るんかね
  正月に息子一家が帰ってきて、元日から五日まで風呂も暖房もよう使いました。検針は毎月十日です。この五日間は、支援でいうところの何月分に入るんでしょうかのう。
