format: 1
question:
  ja: 値引き額が計算と合わないのはなぜですか
  en: Why is the discount not exactly rate times usage?
say:
  ja: 端数処理で1円ほど、値引きを原料費調整に組み込む会社では数円多く、ずれることがあります。差が大きいときは、プランの割引率や、別の月の単価が考えられます。
  en: Rounding can move it by a yen, and a supplier that builds the discount into its raw-material adjustment takes off a few yen more. A larger gap may come from a plan percentage, or the rate of another month.
easy: |
  1円より 小さい 数の 計算が あります。だから、少し ちがう ことが あります。大きく ちがう ときは、プランや 月が ちがう かもしれません。
more:
  ja: 大阪ガスは原料価格を引き下げて反映するため、1m³あたり最大0.09円ほど多く引かれます。東邦ガスの割引率のあるプランでは、値引きもその率だけ小さくなります。最低料金のある電気のプランでは、使用量が少ない月も最低料金の量の分が引かれます。
  en: Osaka Gas lowers its raw-material price, which takes up to about 0.09 yen more off each m³. On Toho Gas's percentage plans the discount shrinks by that percentage. An electricity plan with a minimum charge discounts that whole block, however little is used.
traits: [quotes-usage, sum-answers-it]
sources:
  - publisher: 大阪ガス
    title: 2025年9月ガス料金の原料費調整について
    date: 2025-07-30
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  計算が合わない
  値引き額が違う
  数円ずれる
  金額 不一致
  誤差が出る
  引かれすぎでは
  試算と食い違う
  1円合いません
  けいさんがあわない
  使用量に単価を乗じた額と値引き額が一致しません
  値引き額が告知の金額をわずかに上回るのはなぜですか
  同じ使用量でも値引き額に差が生じることはありますか
  シミュレーション結果と実績の補助額に乖離があります
  支援の有無による料金差が公表単価どおりになりません
  単価×使用量にならない？ガス補助のズレの正体
  電卓で出した値引きと明細の数字がどうしても合わない
  300円のはずの値引きが302円になっていて不思議
  何度検算しても割引が十数円不足します
  540円になるはずが543円でした
  勘定が合わんのじゃけど
  客：値引額が自己計算と相違
  理論値と実値引 2円差 原因は
  激変緩和 控除額 差異あり 要調査
  支援額 過大？ 掛け算より数円多い
  先方試算と当社値引額 アンマッチ
  負担軽減の額が単価どおりじゃない
  Numbers don't add up
  off by a few yen
  Rate times usage doesn't match what was deducted
  discount discrepancy
  The gas relief is slightly more than I calculated
  The estimate and my actual discount differ
  補助の金額が合いません
  計算と違うんですが
  値引きが多すぎる？
  補助金 計算 ずれ
  掛け算と合わない
  あと50円足りない
  本事業の値引き額が、公表単価から算出した金額と異なります
  2026年3月検針分の値引きが想定の180円ではなく182円となる理由
  ご自身で計算された値引き額と数円の差が出るお客さまへ
  端数処理を考慮しても支援額が一致しないのはなぜでしょうか
  同一使用量の2店舗間で補助額が相違しています
  定率割引の適用後、支援額が単価計算より目減りしている理由
  当社試算比で値引きが12,000円少ない原因をご教示ください
  公表値を超える値引きが計上されていますが、正しい金額でしょうか
  ガス補助、掛け算の答えと明細が合わないときの考え方
  そろばん弾いたばってん、値引きの額の合わんとよ
  ほじょきんのがくがあわない
  値引き学が計算と会いません
  エクセルで出した値と毎月2、3円だけ違うのが気持ち悪い
  お客様が「単価を掛けた額と引かれた額が違う」とおっしゃっています
  多めに引かれてるっぽいんだけど、こっちの計算が間違ってる？
  比較サイトでは2,400円お得と出たのに、実際の値引きは1,700円でした
  言われたとおりに掛けたんですよ。でも答えが明細の支援額にならないの
  discount doesn't match my calculation
  I expected 540 yen off but the bill says 543
  Why does the deduction differ from the published rate?
  my maths gives a bigger reduction than yours
  They took off more than they should have, is that an error?
  The online calculator said 1,200 but only 800 came off
  Variance between expected and invoiced support
  単価かける使用量と数円ずれる
  単価×使用量より少し多いのはなぜ
  どうして300円ちょうどじゃないの
  自分で計算した額と違う
  電卓で出したのと1円ずれる
  数円合わないのはなぜ
  計算より多く引かれてるけどいいの？
  600円のはずが590円しか引かれていない
  the discount is less than I worked out
  電卓たたいたら3円ずれる
  I multiplied my usage by the rate and got a different number from yours.
  客計算と当社値引額に差異あり　考えられる原因は
  単価×使用量で計算した金額と、実際の値引き額が合いません。
  単価に使用量を掛けた額と、実際の値引きが数十円ずれています
  値引額 客の手計算と不一致 原因
  The discount I got is smaller than what I worked out from the published rate
  値引き額 手計算と不一致
  単価×使用量と数円ずれ
  支援額 1円合わない 端数？
  「電卓たたいたら値引きが合わへんねんけど」
  表計算で検算されたお客様。値引きが理論値より少し小さいのはなぜ？
  セット割のお客様。支援額が単価どおりにならず目減りしている
  こちらで試算した補助額と実際の値引きが食い違う。原因は？
  計算より数円多く引かれている。誤りではない？
  公表の単価で出した額と明細の支援額に差額あり
  自分で掛け算した額と値引きが合わないとのこと
  何度計算しても支援額が数円ちがうそうです
  ネットの試算ツールの結果より引かれた額が少ないとのことです
  ご主人の計算と補助の金額が一致しないと言われています
  単価どおりならもっと引かれるはずだと主張されています
  His own calculation gives a bigger discount than we applied
  subsidy is a few yen off from rate times usage
  The amount deducted doesn't match what I worked out. Error?
  I was checking old bills while cancelling a credit card. I multiplied my usage by the official rate, and the discount I got is a few yen short. Why don't they match?
  年金暮らしなので1円まで帳面につけています。使用量に補助の単価を掛けた額と、実際に引かれた額が3円ほど違います。どうしてでしょうか。
  EVの充電記録をつけているのでkwhは正確に把握してます。なのに支援額が理論値と一致しません。こちらの計算が間違ってるんでしょうか？
  カードの請求を確認したついでに電卓を叩いてみました。発表された単価×使った量より、値引きが少ないんです。ガス会社が中抜きしてませんか？
  亡くなった父の家の光熱費を兄弟で精算しています。兄が出した値引き額（立米×単価）と請求書の値引き額がずれていて揉めています。ずれる理由は何が考えられますか。
  電子レンジ買うたレシート探してたら検針票が出てきてん。単価かけてみたら、書いてある値引きのほうがちょっと多いねんけど、なんで合わへんの？
  引っ越してもう1年になり、やっと明細を見る余裕ができました。補助の額を自分で掛け算したら、マイページの数字と微妙に合いません。端数の関係ですか。
  小数点まで出すと787.2円になるのに、引かれてるのは787円。この20銭はどうなったの
  上司に補助の額を報告したあと請求書が来て、私の出した数字とずれていました。単価も数量も確認したのですが、どう説明すれば
  did the maths three times and you've actually knocked off MORE than I get. what am I missing
  ネットのシミュレーターで出た値引きと本物の明細の値引きが食い違ってます。入れた数字は同じです
  自分で出した額より多く引かれてるんですけど。得してるからいいけど、なんでこうなるのか気持ち悪い
  電卓で使った量にお知らせの単価をかけたら、紙に書いてある値引きと1円ちがいました。細かくてすみません、なぜですか
  My husband keeps a spreadsheet and the government's part is always a yen or two off from his number. Why?
  けいさんしたのとちがう。国のぶん、もうちょっと引かれてるはずなんだけど
  管理している5部屋のうち1部屋だけ、支援額が手計算と一致しません。考えられる原因は何ですか
  母の家はほとんど電気を使わないのですが、引かれている額が使った量に単価を掛けたものになっていません。どうしてでしょう
  チラシの例のとおりに自分の数字を当てはめたのに、答えが請求書の割引額になりません。私のやり方がおかしいですか
  元経理なもんで気になるんだわ。量かける単価でぴったり出るはずの補助が、なんで毎回ちょびっと狂うの
  姉と使用料がたまたま全く同じだったのに、補助で引かれた額が少し違いました。同じ掛け算になるはずでは？
  孫に掛け算してもろうた額と、伝票の支援の額が違うんです。孫が間違えたんでしょうか
  セット割が入ってる家なんですが、国の値引きが思った額より微妙に少ないです。ほかの割引のせいで目減りすることってあります？
  店の伝票を3か月ぶん検算したところ、どの月も政府支援の欄がこちらの試算より1割ほど小さいです。理由を教えてください
  補助なしの料金を料金表から出して実際の請求を引いてみたら、公表の単価×量になりませんでした。何円か余ります
  アプリに出てる今月の使用量で掛けた額と、確定した値引きが合わない。中抜きって言ってる人もいるけど
  夫がエクセルで毎月つけているんですが、国の分だけいつも数十円足りないと言っています。どこでずれるんでしょう
  I multiplied my kWh by the figure on the ministry site and got 624 yen, but the bill only takes off 567. Where's the rest?
  コンビニで払う前に母の請求書を見たら、ほとんど使ってない月なのに値引きが単価×使用量になってませんでした。最低料金と関係ありますか
  名義変更のあと初めての請求なんですが、使用料に補助の単価かけたのと値引きの欄が会わないんです。名義のせいですか
  水道の減免はぴったり書いてある通りやったのに、電気の値引きはキロワットに単価かけても合わへんねん。どういうこと
  太陽光の売電と一緒にエクセルで管理してます。国の支援分だけ、自分で掛け算した数字と毎月1円合いません。端数のせいですか
  カードの引き落としを確認するついでに電卓たたいたんですけど、使用量かける単価と、実際の値引きが何円かずれるんです。なんで？
  あのですね、給湯器を修理してもらった月なんですが、立米数に補助の単価をかけた額より引かれてる額が少ない気がするんですよ。計算間違いじゃないの
  経理で各営業所の請求をチェックしています。一か所だけ、単価×使用量で出した支援額と請求書の記載が一致しません。上司に理由を説明しないといけないのですが、ずれる原因としては何が考えられますか。
  掛け算したのと引かれてる額ちがうんだけど。ごまかされてる？
  几帳面な性格で、毎月使用量に国の単価を掛けて検算しています。ところが今月は、明細の値引きと私の計算が数円ずれていました。少額ですが気持ちが悪いです。なぜ合わないのでしょうか。
  ネットのシミュレーターに検針票の数字入れたら出てきた値引き額と、実際に引かれとった額が200円ぐらい違っとったんよ。どっちかが間違っとるん？
  I multiplied my kWh by the published subsidy rate and got a bigger number than the discount my supplier's app shows. It's only a coffee's worth but it's bugging me. Why don't they match?
  I multiplied my usage by the official rate and it doesn't match what was taken off. Why?
  自分で掛け算した額と明細の割引が合わん。中抜きしてない？
  使用料×補助単価より多く引かれてるっぽいんですが、いいんでしょうか
  使用量に単価かけたのと値引き額が数円ずれる
  あのですね、電卓で何べんやっても、国が言ってる額より引かれ方が少ないんですよ。どうしてですか
  差額の理由
  お知らせの金額と実際の割引額の相違について
  事前にご案内いただいた見込額と請求時の控除額が違います
  値引きの過不足が疑われるケースとその原因
  引き落とし額から逆算すると、補助が200円ほど足りない気がする
  ここで教わった値引き額と、届いた請求書の値引き額が違いました
  古い単価で引かれてるんじゃないかな、金額がどうも合わん
  Same usage as my sister, different discount
  前の担当が案内した値引き額より実際が少ない。どう説明する？
  ニュースの数字どおりなら600円引かれるはずが、545円しか引かれとらん。残りはどこ行ったん
  My neighbour and I used exactly the same amount, yet her relief line isn't the same as mine and neither matches my calculator.
  元銀行員の父が、ニュースで見た1キロワットあたりの額にうちの使用料を掛けて「本当はもっと引かれるはずだ、足りない」と怒っています。電話をかけると言って聞きません。計算と実際が食い違うことってあるんですか。
  掛け算結果と2円差 なぜ
  単価どおりに計算したのに少しだけ違います
  そろばん合わへん、3円多いねん
  検算したら値引きが微妙にずれるとのこと
  暇なもんで毎月計算しとるんですが、国の分がぴったりになったためしがない。何でですかな
  けいさんと1えんちがう
  Q. 値引き額が単価×使用量と一致しない場合があるのはなぜですか
  理屈の上の額と実際の差額が数円違う理由
  割り切れる数字のはずが半端な値引きになっている
  こちらの計算と御社の控除額に誤差があります
  Why is it 2 yen different from rate x usage?
  my own sum doesn't quite match the deduction
  値引き額が計算と合わない
  単価×使用量と数円ずれるのはなぜ
  自分で出した補助額と違います
  試算と明細の割引が一致しない
  掛け算より値引きが2円多い理由
  支援額に誤差があるのは？
  電卓の結果と引かれた額が違う
  公表単価で計算しても合いません
  エクセルで家計簿をつけています。国の単価に使用量を掛けたら、明細の値引きと3円違いました。なぜですか。
  経理で検算をしています。9月分の補助額がこちらの計算と少しずれて、上司に説明できません。
  ご自身の計算と値引き額が合わないとのことです。どう案内すれば？
  そろばん入れたけど、値引きの額が合わんのや。
  息子が計算したら540円のはずだと言うんです。明細は543円でした。どうして違うんでしょう。
  何度やっても補助の額がぴったりにならなくて気持ち悪いです。セット割も入ってはいますが。
  ねびきが計算とあわないです
  サイトの計算例どおりにやりました。それでも実際の割引と数十円の差が出る理由は？
  The discount doesn't match my calculation
  I multiplied my usage by the published rate over breakfast. Why is the bill's figure a few yen off?
  元銀行員なもので一円でも気になりまして。自分で掛け算した国の分と、明細とが少しずれるのはなぜですか。
  娘と一緒に電卓たたいたんやけど、何べんやっても引かれとる額と合わへんねん。なんでやろ。
  家計簿の表に式を入れたら、あのまけてくれる額が実際と数十円食い違います。どこで差が出るんですか。
  おしえてもらったとおりにかけざんしたのに、ひかれたがくとあいません。なぜですか。
  I did the sum on a napkin and got a slightly different cut from what the bill shows. Why the gap?
