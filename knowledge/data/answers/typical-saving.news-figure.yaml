format: 1
question:
  ja: ニュースの金額は何の数字ですか
  en: What does the sum in the news stand for?
say:
  ja: 報道の金額は、多くの場合、標準的なご家庭の電気とガスの値引きを、期間全体で合計した目安です。毎月の額や、一律に受け取れる額ではありません。
  en: The sum in the news is usually a typical home's gas and electricity discounts, totalled over the whole round. It is neither monthly nor a flat payment.
more:
  ja: "{saving}"
  en: "{saving}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871?page=2
phrasings: |
  3000円は毎月？
  夏の光熱費、3か月で3000円程度軽く
  ニュースの3千円って電気とガス合わせてなの？
  3,000円お得というのは平均の話？
  is it 3,000 yen a month
  is the headline sum gas and electricity combined
  5000円安くなるって本当？
  首相「一家庭5000円程度の負担引き下げ」
  三千円ぽっちって三か月ぶん全部合わせてなんですか
  Is 5,000 yen for the whole summer or each month?
  Is the advertised amount per person or per home?
  3000円安くなるというのは毎月？
  ニュースの5000円というのは一家族あたり？
  夏の3か月で3,000円程度という数字は、どんな家庭を想定したものですか？
  「夏の3000円支援」の3000円って何の数字？
  報道の「一世帯あたり数千円」は毎月？合計？
  総理が言っていた一家庭あたりの金額は何の数字かと尋ねられました
  単身赴任中の夫と、自宅の私と娘とで二重生活をしています。どちらもカード払いで明細はろくに見ていません。ニュースで3000円程度の負担減と言っていましたが、あれはどんな家庭を想定した額ですか。一人の夫のほうはもっと少ないと思っておくべき？
  3000円って毎月？それとも全部合わせて？
  ニュースの5000円って何の金額？
  5000円は月額ですか合計ですか
  報道の金額 意味
  3000円程度というのは何か月分？
  テレビの金額は電気とガスを合わせた額？
  新聞に出てた軽減額はどういう計算
  5千円というのはひと月？ひと冬？
  「標準家庭で5000円」の意味を教えて
  見出しの金額は何を足したもの
  夏の5000円支援というのは何のこと
  あの3千円いうんは何の数字や
  総理の言う5000円程度の根拠は
  ニュースの額は3か月の合計？
  報道の数字はどんな家庭の話ですか
  5000円の内訳は
  3000円って電気だけの数字？
  記事の「世帯あたり約5千円」はどう読めばいい
  報道の金額は月あたりかとのお尋ね
  テレビで見た5000円が何を指すのか知りたいそうです
  ごせんえんって なんのきんがく
  朝のニュースで5000円くらい負担が減ると言ってたんですが、途中から見たもので。あれは毎月の話ですか、全部でですか
  ラジオで3千円がどうとか言うてたんやけど、あれは何をどう数えた金額なん
  政府が公表する負担軽減額は何を合算したものですか
  よく聞く数千円というのは期間トータル？
  ニュースの金額は平均値ですか
  2025年夏の3000円というのは何の合計
  What does the 5,000 yen in the news mean?
  is the headline figure monthly or total
  Where does the 3,000 yen number come from?
  what's included in the sum the PM quoted
  Is the reported saving for three months together?
