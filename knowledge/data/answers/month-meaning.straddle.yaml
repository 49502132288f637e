format: 1
question:
  ja: 月をまたぐ期間はどう扱われますか
  en: How is a period across two months treated?
say:
  ja: |
    日割りで分けることはせず、検針から検針までをまとめて、終わりの検針の月の分として扱います。国の案内では、その前の月の使用分にあたります。
    {month}
  en: |
    It is not split by days. The whole period goes with the reading that ends it, which the government calls the previous month's usage.
    {month}
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  月またぎの扱い
  検針期間が二つの月にまたがる場合、何月使用分になりますか
  値引きは日付で区切らず検針単位だそうですが本当？
  My period straddles two months, which one counts?
  検針日が月の途中だと？
  月をまたぐとどうなる
  検針期間の途中で月が替わる場合、値引きは暦日で分けられますか
  半分は7月で半分は8月なんだけど、こういうのはどっち扱い？
  My statement runs from 12 July to 11 August, what month is that?
  月の途中が検針日だと何月分になりますか
  うちは毎月18日が検針日ですが、月をまたぐ分はどちらの月の扱いになりますか
  検針期間が二つの月にまたがる場合どちらの月の値引きになるのかとのご質問です
  月をまたぐ検針期間、補助は暦で分けずに丸ごと片方の月？
  Billing period straddles two months, so which month does the subsidy treat it as?
  年末に祖母が亡くなり、正月明けまで親戚が泊まっていました。12月20日から1月19日までの分は、補助でいう12月使用分と1月使用分のどちらですか。
  My statement runs from July 18 to August 17. Which month does the government count that as?
  うちは毎月12日にメーターを見に来ます。7月12日から8月11日までのは、7月のぶんと8月のぶんのどっちに数えるの
  My roommate reckons a bill that straddles two months gets split at midnight on the 1st. Or does it all belong to one month?
  月をまたいでる伝票は、31日までと1日からで分けて値引きを変えるんですか。それとも一枚まるごと同じ月あつかい？
  The announcement says "January usage" but my slip is labelled February and covers Jan 9 to Feb 7. My flatmate and I have been arguing about this all evening. Which month does that count as?
  It says "January usage" but my bill runs Jan 12 to Feb 10. Which month is that?
  月またいでる期間はどっちの月扱いになるの
  11月20日から12月19日の分は日割りで値引きされる？
  12月にかかっている日数分だけ引かれますか
  開始日をまたぐ請求はどうなる
  2月15日から3月14日の期間は3月の分も値引き？
  期間またぎ 按分 有無
  終了をまたいだ検針期間は途中までしか引かれない？
  12月10日〜1月9日は単価が二つに分かれますか
  単価の違う月をまたぐときはどっちの単価
  年をまたぐ検針期間の扱いは
  半分が11月で半分が12月なら値引きも半分？
  ふた月にかかる分は分けて計算するの
  11月末から12月末までの請求は12月の日数ぶん安なるんちゃうの
  月またぎは日数で分けるのかとのこと
  つきをまたぐと どうなるの
  使用期間が11月26日から12月24日なんです。ほとんど12月なんだから、その日数ぶんは引いてくれてもいいでしょう
  最後の請求は3月に食い込みますよね。3月に入ってからの日は値引きから外されるんですか
  支援開始日を含む算定期間は按分されますか
  1月と2月にまたがる分はどちらの月として扱う
  対象月と対象外の月が混ざった請求は
  9月20日から10月19日は丸ごと対象？
  検針期間の一部だけ支援期間の場合
  またがった分は多いほうの月になる？
  期間の途中で補助が終わったらその請求は
  My period is 20 Nov to 19 Dec. Is it split by days?
  bill spans the start of the subsidy, do I get part
  Which rate applies when a period crosses two months?
  does the last bill get cut off at the end of February
  half in December and half in January, how is it handled
  月をまたぐ請求はどっちの月？
  11月20日から12月19日の分はどう扱う
  年またぎの期間の単価は
  2か月にまたがると単価は分かれますか
  12/15〜1/14は何月分扱いですか
  使用期間が対象月と対象外の月にかかる場合
  2月中旬から3月中旬の分は半分だけ対象？
  期間の途中で月が変わるとどうなる
  明細の期間が11月18日から12月17日です。12月に入ってから寒くてたくさん使いました。12月の部分だけ値引きされますか。
  うちはいつも月の真ん中で区切られます。1月と2月で単価が違うそうですが、またいだ分はどちらで計算するんですか。
  使用期間が二つの月にかかっているがどうなるかとのことです。案内方法は？
  月またいどる分はどっちになるんじゃ？
  2月10日から3月9日の請求は3月の9日間が対象外になると聞きました。そうなんですか。
  年末年始をはさむ期間なので、12月と1月のどちらで扱われるのか気になっています。帰省もしないので。
  月をまたいでるばあいどうなる
  経費を月ごとに締めています。12月21日から1月20日のような期間は、補助では何月分ですか。
  My billing period spans two months. Which one counts?
  The slip says Nov 25 to Dec 24 and we had guests in December. Is the December part treated separately?
  使用期間が月をまたぐ場合の取扱い
  うちの紙はいつも月の真ん中から次の月の真ん中までなんです。二つの月にかかる分は、半分ずつに分けるの？
  十一月の後半と十二月の前半が一枚になっとるんや。こういうんは、十二月の日数だけまけてくれるんか。
  年をまたいで一枚の請求になりますよね。国のあれは、途中で区切って別々に勘定するんでしょうか。
  きかんが、にがつとさんがつにまたがっています。そういうときは、どちらのつきになるの？
  表計算で日ごとに割ろうとして手が止まりました。期間が月を越えてるとき、国の分はどう扱われます？
  My billing runs from mid-month to mid-month, which drives me mad. Is it split between the two months?
  紙の期間が二月十五日から三月十四日までになりそうです。三月にはみ出た日は、引いてもらえないの？
  月の変わり目でメーターを見とるわけやないやろ。ふた月にかかっとる分は、どう振り分けるんや。
  月末で値引きが打ち切られて、残りの日は通常料金になるの？
  最後の検針期間のうち3月に入った日数は対象外ですか
  2月末をまたぐ請求は、前半だけ割引ですか
  検針は毎月10日です。3月1日から10日までのぶんも引かれるのか、そこは切り落とされるのか
  暦の月で区切って値引きを分けるんですか
  12月に入る前と後で、ひとつの請求の中の単価が変わりますか
  期間の途中で月が替わったら、補助はそこで止まるのか検針まで続くのか
  最終回は検針日まで丸ごと入りますか、それとも月の末日までですか
  検針期間が2つの月にかかるとき、値引きはどちらの月の扱い？
  月末締めで見ると、またがった期間の補助は何月分ですか
  使用期間の途中で月が変わる場合、単価はどっちの月のもの
  12月と1月にまたがる分は按分しますか
  ふた月にわたる請求の値引きは分けて考えるの？
  半分が前の月、半分が次の月という期間はどう数えますか
  使用期間が12/10から1/9なら全部安くなる？
  店の帳簿は月末締めなので、検針の途中で月が変わるぶんの値引きをどっちの月のものと見るのか分からなくて
  補助の開始日をまたぐ請求の計算
  2月28日で値引きはぴたっと切れて日割りになるの
  My billing period spans two months, how is it split?
  うちは検針が20日なので、最後の回は3月20日までの分が全部入るのか、2月いっぱいで切られるのか
  使用期間が年をまたぐ場合の扱い
  11月20日から12月19日の期間は12月の日数分だけ引かれますか
  期間が2月15日から3月14日になるはずで、半分は3月でしょう。後ろの半分は外されるんですか
  毎月25日ごろが検針のお宅で、12月1日から24日までに使った分は12月使用分なんだから日割りで引くべきだと主張されています。日割りになるんでしょうか
