format: 1
fuel: electricity
question:
  ja: 燃料費調整の上限はどうなっていますか
  en: What about a cap on the adjustment?
say:
  ja: 上限の有無は、会社とプランによって異なります。上限のあるプランでは、燃料の価格がそれを超えても、調整単価はそれ以上は上がりません。ご契約の約款でご確認ください。
  en: Whether there is a cap depends on the supplier and the plan. With one, the adjustment stops rising once fuel prices pass it. Please check your contract's terms.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
phrasings: |
  調整単価の上限
  燃調上限の撤廃相次ぐ　その意味は
  燃料費調整は青天井って聞いたけど本当？
  ガスの原料調整費にも上限ある？
  Is there a ceiling on the fuel adjustment?
  Heard the cap on fuel cost pass-through was scrapped
  燃料費調整 上限なし
  調整バンドの上限に到達、超えた分は事業者が負担
  Is there a ceiling on the fuel adjustment charge?
  燃調 上限 あり/なし の違い
  燃調 上限あり・なしの違い
  燃料費調整に上限はありますか
  引っ越し先で知り合った人に、燃調には上限がある会社とない会社があると教わりました。燃調の上限ってどういう意味ですか。
  I was told my old plan had a ceiling on the part that follows coal and LNG prices and this one doesn't. What is that part exactly?
  昔からのプランには仕入れ値の上乗せに天井があって、今のプランには無いと聞きました。その天井って何のことですか
  友人と明細を見せ合ったら、同じ市内なのに燃料調整の単価が違いました。友人のは上限があるらしく、私のはないそうです。調整額の上限って何ですか？
  燃料調整額に上限あるとかないとか、どういう意味
  燃調 上限 有無
  うちのプランは燃料費調整に上限がありますか
  調整額は際限なく上がるんか
  調整の上限について知りたいとのこと
  燃料がどんどん高くなったら、調整額もどこまでも上がるんでしょうか。歯止めはないの
  ねんちょうのじょうげん
  Q. 原料費調整に上限は設けられていますか
  自由料金は燃調の上限がないって本当？
  上限に達したらどうなりますか
  調整単価の天井はいくら
  燃料調整費にキャップはある？
  上限なしのプランとはどういう意味
  ガスの調整額の限度
  規制料金なら調整額は頭打ちになるの
  新電力は燃調に上限がないと聞いて不安です
  上限撤廃って何のことですか
  Is the fuel adjustment capped on my plan?
  can the adjustment rise without limit
  what does an uncapped fuel adjustment mean
  燃料費調整に上限はある？
  燃調の上限撤廃とは
  調整額は青天井ですか
  上限ありのプランとなしの違い
  原料費調整の上限価格
  規制料金は燃調に天井がある？
  上限を超えた分はどうなる
  うちの契約は調整単価に上限ありますか
  中東のニュースを見て不安になりました。燃料がどんなに上がっても、調整額には上限があるんでしょうか。
  新電力に乗り換えを勧められています。燃料費調整の上限がないと聞いたのですが、どういうことですか。
  燃調に上限があるかとのお尋ねです。どう案内すれば？
  調整額て、なんぼでも上がるん？頭打ちはないん？
  自由料金は燃調の上限がないと兄が言っていました。本当ですか。
  オール電化なので、調整単価が際限なく上がったらと思うと怖いです。
  店のガス契約を更新します。原料費調整に歯止めがあるか確認したいです。
  Is there a cap on the fuel adjustment?
  LNG prices are in the news again. Is there a ceiling on how high the adjustment can go?
  調整額はどこかで止まるようになっていますか
  燃調に歯止めはないんですか
  乗り換えたら燃料費調整の頭打ちがなくなったのはなぜ
  調整単価が際限なく上がらないようにする仕組みは
  前のプランにあった燃調のリミットは今もある？
  原料費調整はいくらまで上がりうるの
  規制料金の燃調上限とは
  原料費調整に下限や上限はある？
  前の会社は調整額がある所で止まってたのに、乗り換えたらどんどん上がるんです。止まる仕組みはないんですか
  自由料金プランは燃調の上限がないって本当？
  原料価格が上限を超えたらどうなる
  燃料費調整は青天井ですか
  戦争でもっと燃料が上がったら、調整のお金はどこまでも増えるんですか、どこかで頭打ちになるんですか
  Is there a ceiling on the fuel surcharge?
