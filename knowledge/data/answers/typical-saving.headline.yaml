format: 1
question:
  ja: ニュースの金額が全員引かれるのですか
  en: Does everyone get the sum in the news?
say:
  ja: 報道の金額は多くの場合、標準的なご家庭の電気とガスの値引きを、期間全体で合計した目安です。毎月の額でも一律の額でもなく、実際はご使用量によって違います。
  en: "The figure in the news is usually a guide: a standard home's electricity and gas discounts added up over the whole period. It is neither monthly nor a flat sum; yours depends on your usage."
more:
  ja: "{saving}"
  en: "{saving}"
replaces:
  - typical-saving.news-figure
  - amount-mismatch.news
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: LIMO
    title: 電気・ガス料金支援の解説
    url: https://limo.media/articles/-/109871?page=2
phrasings: |
  約3,000円の支援は一律の金額でしょうか
  公表されている軽減額はすべての世帯に保証されるものですか
  ニュースに出てた金額は全世帯一律なの？
  新聞に五千円程度とあったが、うちもそのくらいかとお尋ねです
  ニュースで聞いた額がまるまる引かれるのかと聞かれています
  "The news said several thousand yen. Is that what I'll save?"
  She heard every household gets 5,000 yen. Is that true?
  ニュースの「標準世帯で月千円程度」ってやつ、うちみたいな共働き夫婦もそのくらい見込んでいい？
  ニュースの金額は全員もらえるの？
  どの家も同じ額が引かれますか
  一律5000円ですか
  みんな同じ金額安くなるの
  値引き 一律？
  テレビで言ってた額がうちも引かれる？
  全世帯に3000円ずつ？
  5000円は必ず安くなるんですよね
  一世帯あたり定額ですか
  報道どおりの額が保証されますか
  誰でも5千円引いてもらえるんか
  一人暮らしでもニュースと同じ額になる？
  新聞の金額がそのまま請求から引かれるの
  どこの家庭も一律で値引き？
  使っても使わなくても同じ額もらえますか
  総理が言った額は全家庭が対象の金額？
  ニュースでは5000円と言ってたのに、うちはそんなに引かれてない
  テレビの3000円より少ないんですけど
  報道の額と違うのはなぜ
  何千円も安くなるって聞いたのに数百円だった
  5千円引きのはずやのに全然足らんやん
  ニュースの額に届かない分は後でもらえる？
  全員同額かとのお尋ね
  テレビの金額ほど安くなっていないとのお申し出
  みんな おなじきんがく？
  ワイドショーで一家庭5000円って言ってたんです。うちみたいな年寄り一人でも5000円引いてもらえるんですよね
  新聞の見出しの金額を当てにしてたんですが、あれは必ずその額になるんでしょうか
  報道されている軽減額は各世帯に一律で適用されますか
  一軒ごとに決まった額を引くの？
  定額の値引きですか
  うちも3千円きっちり引かれる？
  どごの家も同じだけ引かれるんだべか
  1世帯5000円の補助というのは全員一律なのでしょうか？
  お隣もうちも同じ金額の値引き？
  ニュースの額は最低保証ですか
  ネット記事の金額を全額もらえますか
  Does everyone get the amount in the news?
  is it a flat 5,000 yen for every home
  TV said 3,000 yen but I got far less
  Will I get exactly the headline figure?
  same sum for all households?
  Is the advertised saving guaranteed?
  宣伝ほど引かれてない
  公表されている支援額より実際の値引きが小さいのはなぜですか
  モデル世帯の軽減額と当方の額が異なる理由
  「7,000円も引かれていない」　補助額に落胆の声
  報道の額とうちの値引き、なぜ違う
  看板倒れ？実際の軽減額は目安の半分
  テレビで3000円と言っていたのにうちは900円しか引かれていません
  ニュースの額どおりには引かれないって本当？うちも少なかった
  苦情 補助額 広告より少ないと
  政府の目安と実額のギャップを客にどう説明する
  They promised 7,000 yen and I got far less
  Why your rebate falls short of the headline figure
  Only 200 yen off, the news said much more
  Why didn't I get the full advertised support?
  3000円引かれてない
  ニュースと金額が違う
  支援が目安に届かない
  当社の請求書の値引き額が国の試算例を下回るのはなぜですか
  実際の軽減額が「標準的な家庭」の金額に満たない場合について
  「月1,000円安くなる」はずが400円 補助金の誤算
  平均5,000円のはずが…単身世帯の値引きが目安を大きく割るワケ
  令和7年夏の支援、3か月合計が3,000円に達しなかったのはなぜか
  政府広報の金額と実際の割引に隔たり 利用者から疑問
  総理は7千円って言ってましたよね。残りはどこへ行ったの
  テレビで言いよった額と全然違うが、どうなっとるん
  1世帯いくらって新聞にあったから、その額がそのまま引かれると思ってたのに違った
  三か月分ぜんぶ足してみたけど、宣伝してた額にはほど遠い
  Got less than the government announced
  Energy relief underwhelms: why many got only a fraction
  three months of discounts total well below what was advertised
  ニュースでは7000円と言ってたのに全然足りない
  テレビでは月に2千円以上安くなると言っていたのに、うちは640円しか引かれていませんでした。何かの手違いでしょうか？
  The discount on my bill is smaller than the advertised amount. Why?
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
