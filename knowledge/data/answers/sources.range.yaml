format: 1
question:
  ja: 金額に幅があるのはなぜですか
  en: Why is the amount given as a range?
say:
  ja: 請求額は1円未満を切り捨てるため、その月の料金単価が分からないと、値引き額を1円単位まで決められないからです。値引きを原料費調整に組み込む会社では、単価より少し多く引かれることもあります。
  en: Bills are cut to whole yen, so without the month's unit price the discount cannot be fixed to the yen. A supplier that builds it into its raw-material adjustment may also take off a little more than the rate.
forFuel:
  electricity:
    say:
      ja: 請求額は1円未満を切り捨てるため、その月の料金単価が分からないと、値引き額を1円単位まで決められないからです。
      en: Bills are cut to whole yen, so without the month's unit price the discount cannot be fixed to the yen.
more:
  ja: たとえば単価4円で35m³なら、単価×使用量は140円ですが、原料費調整に組み込む会社では140円か141円になります。実際の値引き額は、表示された幅の中に入ります。
  en: At 4 yen on 35 m³, for example, rate × usage is 140 yen, and a supplier that builds it into its adjustment takes off 140 or 141. The real discount lies within the range shown.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  なぜ幅がある
  140〜141円ってどういうこと
  金額が範囲で出る理由
  540〜543円のどっちが正しい
  Q. 値引き額が「〜」で表示されるのはなぜですか
  なんで一個の数字で出えへんの
  ぴったりの額が出ないのはどうして
  から、で答えが出たけど何で
  はばが あるのは なぜ
  下限と上限の意味
  値引き額を出したら二つの数字が出ました。お客様にどちらを言えばいいのか、なぜ決まらないのか知りたいです
  1円の幅は何の差？
  レンジ表示の見方
  計算結果が確定しない理由
  何円から何円という答えになるわけ
  単価×使用量なのに幅が出るのは変では
  範囲で案内したらなぜ曖昧なのかと聞かれた
  結果の波線は何
  月によって一つの額だったり幅だったりするのはなぜ
  ボットの答えに数円の開きがある
  最大と最小が出るのはどういう計算
  幅のある金額の説明のしかた
  電気は一つなのにガスだけ範囲で出る
  はっきり何円と言い切れないのはなんで
  この幅の中に必ず収まるの？
  概算になってる理由は
  答えが2通りあるように見える
  幅表示は誤差ですか
  420〜423円と出た。なぜ
  範囲じゃなく正確な値引き額が出ない原因
  金額に「〜」がつく条件
  Why does it show a range?
  What does 140 to 141 yen mean?
  Why can't you give one exact figure?
  the answer has two numbers, why
  Explain the lower and upper bound
  値引き額が何円から何円と出ました。お客様に一つで言いたいです。なぜ幅が？
  答えに1円の開きがあるのはどうして？電話中です。
  なんでぴったりの額で出えへんの。
  掛け算だけのはずなのに範囲で返るのが不思議
  先輩は端数のせいで幅が出ると言います。そうですか。
  1月分を計算したら金額が2つ並びました。理由は？
  新人です。結果の「〜」は何を意味しますか。
  母の分を試算したら上限と下限が出ました。確定しないわけは？
  見積書に書きたいのに、回答がレンジなのはなぜですか。
  金額に幅がある理由
  なぜ範囲で表示？
  値引き額が一つに決まらないのは
  試算が○〜○円になるわけ
  1円単位で出せないの？
  計算結果の幅の意味
  どうして概算なの
  Why is the amount a range?
  You gave me two figures. Why not one exact number?
  値引き額が「〜」で出るのはなぜ
  540円から543円と表示されたんですが、どうして一つに決まらないんでしょう
  Why do you give a range?
  回答の金額が何円から何円と幅になっているのはなぜ
  値引き額をひとつの数字で出せない理由は
  さっきの計算、二つ数字が出てるんですけどお客様にはなぜ差があると説明すれば
  約とか範囲とかでなく正確な値引き額が出ない理由
  1円単位で確定できないの？
  お客様に幅のある金額を伝えたら、どっちやねんと言われました
  値引き額が540〜543円と幅で出る理由
  値引き額の答えが何円から何円までとなってて、どちらを伝えればいいのか、なぜ幅が出るんですか
  ボットの結果に下限と上限があるのはどういう理屈でしょう
  同じ使用量なのに金額が二通り表示されるのは不具合ですか
  お客様にぴったりの額を言いたいのに、数円の開きで出てくるのはどうして
  試算が一つの数字にならない訳を教えてください
  140円か141円と出ました。なぜ決めきれないの
