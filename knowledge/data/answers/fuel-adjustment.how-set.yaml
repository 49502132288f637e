format: 1
question:
  ja: 調整単価はどのように決まりますか
  en: How is the adjustment set?
say:
  ja: 燃料の輸入価格の3か月平均と、各社の基準価格との差から、決まった式で計算します。ガスは通常、5か月前から3か月前の平均を使うため、相場や為替は数か月遅れて反映されます。
  en: A set formula compares the three-month average import price of fuel with each supplier's base price. Gas normally uses the average from five to three months earlier, so markets and the yen show up a few months later.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
  - publisher: 大阪ガス
    title: 2025年9月ガス料金の原料費調整について
    date: 2025-07-30
phrasings: |
  平均燃料価格の意味
  基準原料価格とは
  貿易統計は何か月遅れで調整に反映？
  燃料費調整単価はどのように決まりますか
  LNG価格の変動は原料費調整にどう反映されますか
  為替と原油で動く「燃料費調整」を読み解く
  燃料調整費が会社ごとにばらばらで混乱しています
  石炭が安くなると調整額も下がるらしいね
  燃料費調整の3か月平均ってどの期間
  How LNG import prices feed the gas adjustment
  fuel surcharge lag
  Does the exchange rate drive the monthly adjustment?
  当社の燃料費調整における算定期間と適用月の対応
  円安になると数か月あとで調整のとこに響くってこと？
  原料費調整いうんは誰が決めよるん
  燃調ってガス屋が好きにいじれるもんなんけ
  How is the fuel cost adjustment rate set?
  average fuel price vs base fuel price
  Explainer: how crude and coal prices pass through to the adjustment charge
  原油が上がると料金にはいつ反映される？
  円安はガス料金にどう反映されますか
  LNGの値段と単価の関係
  LNGの輸入価格が下がったら、調整額には何か月遅れで効いてくるの？
  ねんりょうちょうせいひって誰が決めてるの
  LNGの輸入価格は何か月遅れでガスの調整単価に響くんでしょう
  天然ガスの値段が上がると単位料金も上がるの？
  LNG価格はどうやってガス料金に反映されますか
  輸入価格で単価が動く仕組みを教えて
  為替で電気の単価が変わるのはなぜ
  原油安なのに料金にすぐ反映されないのはどうして
  原料費調整 決まり方
  LNGの輸入価格は何か月遅れで原料費調整に効く？
  円安だと燃料費調整は上がるのかと聞かれました
  燃料費調整単価は誰がどう決めているのかとお尋ねです
  年金は上がらんのに物ばっかり上がるねえ。円安になるとガスの調整なんとかが上がるって聞いたけど、そりゃどういう仕組みだい。
  EVの電費を計算するのが趣味です。毎月ぶれる原因が燃料調整額だと気づきました。あれは誰が何を基準に決めているんですか？
  灯油の値段が原油で上下するのは分かります。電気の燃料調整費も同じ理屈ですか？何ヶ月くらい遅れて反映されるんでしょう。
  中東でまた何かあったとニュースで見ました。タンカーで運んでくるガスの値段は、うちの単価にどう反映されるんですか
  My colleague says a weak yen feeds into the unit price a few months later. How does that work?
  oil's been falling for weeks, when does the bit of my tariff that tracks it catch up
  円安になると数か月遅れて電気の単価に響くと夫が言うのですが、どういう仕組みでそうなるの
  実家は九州、私は東京ですが、石炭やLNGの相場で変わる部分の単価がまるで違います。なぜ会社ごとに違うのでしょう
  ガスの紙に来月の1立米の値段がもう書いてあって、毎月ちょっとずつ違います。誰がどうやって決めとるん
  原油が下がったってテレビで言ってるのに、電気のほうの上げ下げする欄にはいつ効いてくるのさ
  パン屋です。小麦と同じでガスにも輸入価格に連動する部分があるそうですが、何か月前の相場を使っているんですか
  お知らせに平均原料価格がトンあたり何万円とか基準との差がどうとか書いてありました。主婦にも分かるように言うと何ですか
  ガソリンが上がると電気の燃料調整費いうのも上がるて床屋で聞いたんやけど、あれはどういう仕組みで毎月変わるん
  円安とか中東のニュースを見るたびに父が「三か月後に電気の調整額に来るぞ」と予言します。輸入の値段が遅れて請求に反映されるって本当ですか。どう決まるんですか。
  もしもし、この原料費調整いうのは毎月数字が変わっとるけど、これは何で決まるんですか
  円安になると調整額ってのが上がるって本当ですか
  燃料費調整の基準単価とは何か
  燃調 算定期間
  調整単価は何月の燃料価格で決まりますか
  あの調整の数字は誰がどないして決めとるん
  原料費調整の計算式を知りたいとのこと
  ニュースで原油が下がった言うてたけど、調整額に出てくるのは何か月先になりますの
  ちょうせいたんかのきめかた
  Q. 燃料費調整単価の算定方法を教えてください
  1月検針分の調整はいつの輸入価格がもと？
  調整額は会社が自由に決められるの
  基準価格との差からどう単価を出す
  Which months' prices set the adjustment?
  formula behind the fuel adjustment
