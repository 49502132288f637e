format: 1
question:
  ja: 何日に使った分から値引きされますか
  en: From which day is my usage discounted?
say:
  ja: |
    {start}
    月の1日からではなく、最初の対象の検針の、ひとつ前の検針のあとにお使いの分からです。
  en: |
    {start}
    It counts from the reading before the first discounted one, rather than from the 1st of the month.
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
phrasings: |
  検針日は20日ですが、いつから値引きになりますか
  月が替わった瞬間から値引きの月になるのか、検針の日からなのか知りたい
  7月分が対象って、7月1日に使った電気も入るのかな。検針は18日です
  Does the discount month start on the 1st or on my reading date?
  1日の朝から安くなると思って、たまった洗濯の乾燥を月が変わるまで我慢してました。カレンダーの1日で切り替わるんじゃないんですか
  あのう、うちは毎月15日ごろにメーター見に来るんですけど、7月からっていうのは、どの回の分からになるんですか
