format: 1
question:
  ja: 何日に使った分から値引きされますか
  en: From which day is my usage discounted?
say:
  ja: |
    {reading-date}
    {start}
    月の1日からではなく、最初の対象の検針の、ひとつ前の検針のあとにお使いの分からです。
  en: |
    {reading-date}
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
  何日に使った分から安くなりますか
  12月1日から値引きですか
  12月の何日から対象？
  値引きの起算日は
  何日以降の使用が対象ですか
  検針が15日だと何日の分から値引き？
  うちは毎月5日検針ですが、何日から対象になりますか
  25日検針 値引き 何日から
  検針日が28日の場合、何日の使用から安くなる
  10日検針だと12月1日から9日の分は入らないの？
  12月1日に使った分から引かれるんですよね
  1日からじゃなくて検針日からなの？
  月初から対象ですか、検針の後からですか
  補助は12月の検針の翌日から？
  具体的に何月何日の使用から
  何日からつこた分が安なるん
  対象になる最初の日はいつ
  使用開始日ベースでいつから対象
  何日の使用分から対象かとのお尋ね
  12月頭から安いと思っていたが違うのかとのこと
  なんにちから たいしょう
  乾燥機を使うのを待ってるんです。うちの場合、何日から使えば値引きに入りますか
  メーターを見に来るのがだいたい18日なんやけど、安なるんは何日の分からやろ
  12月使用分からというのは、12月1日の0時からという意味でしょうか
  値引きの適用が始まる日付を教えてください
  夏のときは7月1日の使用から対象でしたか
  検針が月末だと12月はほとんど対象にならない？何日から？
  検針日3日 対象 開始日
  22日が検針です。いつ使った分から補助されますか
  何日を境に安くなるの
  値引きに切り替わるのは何日
  どの日から使った電気が割引になる
  ガスは何日の使用から引かれますか
  12月の検針より前に使った分は対象外？
  ついたちから安ぐなるんでねえのか
  暖房は何日からつければ得ですか
  12月に入ったらすぐ対象になるの？
  From what day is my usage discounted?
  does it count from December 1st
  I'm read on the 12th, so from which date am I covered?
  what exact date does covered usage begin
  Is it from the 1st or from my meter reading?
  which day's use is the first to be subsidised
  My reading is on the 27th. From when is my gas cheaper?
  何日の使用から安くなる？
  適用開始日は何日
  補助は具体的に何日から使った分？
  値引きの起算日を教えて
  月初からですか、検針日からですか
  何日以降に使えば対象になる
  開始の日付は12月1日で合ってる？
  床暖房を入れるのを補助が始まるまで待っています。何日に使う分から安くなるんですか。
  検針は毎月15日ごろです。子どもが寒がるので知りたいんですが、12月の何日からが値引きですか。
  12月1日の使用から対象かと聞かれました。日付はどう案内すれば？
  何日から使うたぶんが安うなるんかいのう。
  12月になった日から安いと聞いて、1日からこたつを出しました。1日からで合ってますよね。
  熱帯魚のヒーターを増やす予定です。値引きが効き始める日にちを正確に知りたいです。
  なんにちから使った分が割引
  月が変わればすぐ対象だと思っていたけど、何日からなのか自信がなくなってきました。
  From what exact day is my usage discounted?
  I held off on the heater all November. Does the discount start with what I use on December 1?
  値引きは何日の使用分から適用されますか。
  12月1日の使用から対象になるのか
