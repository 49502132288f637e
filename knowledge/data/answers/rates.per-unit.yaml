format: 1
question:
  ja: 値引きは月にその数円だけですか
  en: Is that few yen all I get in a month?
say:
  ja: いいえ。その金額は、電気なら1キロワット時、ガスなら1立方メートルあたりの単価です。ひと月のご使用量を掛けた額が値引きになります。
  en: No. That figure is a rate for each kilowatt-hour of electricity or cubic metre of gas. It is multiplied by your month's usage.
more:
  ja: |
    {rates}
    {saving}
  en: |
    {rates}
    {saving}
traits:
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  値引きってたった4.5円だけ？
  1円しか安くならないの？
  ガスは月に18円引きってこと？
  4円引きって、請求から4円だけですか
  18円 月額？
  4.5円というのは1か月の値引き額ですか
  ひと月で1円の補助なんですか
  請求書から18円引かれるだけ？
  3.5円安くなるだけなの
  たったの14円？それで全部？
  一軒につき4円ですか
  月4円50銭ぽっちかいな
  18円て、飴玉ひとつ分やないか。それだけ？
  補助が1円って冗談でしょ、合計1円？
  2.3円が会社全体の値引き額ですか
  3か月で40円にしかならないの？
  値引き額は18円で合ってますか、ひと月の
  検針票に▲18円とあるけど引かれたのは18円だけ？
  明細の「4.5円値引き」は総額ですか
  円/kWhと書いてあるのは、その金額だけ引くという意味？
  18円/m3って18円引きということ？
  1円引きのために国が動いてるの？月1円？
  数円しか引かれないんですか
  10円かそこらの値引きなの？
  月に4円だけかとお怒りです
  18円しか安くならないのかと聞かれました
  4.5円が合計だと思っておられます
  たった1えんだけ？
  ニュースで電気は4.5円の補助と言ってたんですが、何千円も払ってるのに4円ちょっとしか引かれないんですか
  お知らせに18円値引きとあって、目を疑いました。一か月でそれだけなんでしょうか
  主人が、1円まけてもらってどうするんだと笑うんです。ほんとに1円だけなの？
  記載の4円は1契約あたりの値引き額でしょうか
  電気代の補助が4.5円って、毎月4.5円安くなるだけですか？少なすぎませんか
  その何円というのが請求から引かれる全額？
  単価の金額がそのまま値引き額になるの
  18円は一回の請求につき？
  ガス4円、電気1円で合わせて5円引き？
  一世帯18円なんだべか
  0.5円引きって1円にもならないの？
  引かれるのは1回の支払いで4円50銭だけですか
  8円の補助って月8円のこと？
  2円40銭だけ安くなったってことですか
  Is it really only 4.5 yen off my bill?
  just 18 yen a month?
  So I save one yen in total?
  is that 4 yen per bill
  The notice says 18 yen. Is that the whole discount?
  Caller thinks the 4.5 yen is all she gets
  only a few yen off the entire month?
  does 14 yen mean 14 yen off the total
