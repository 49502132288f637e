format: 1
question:
  ja: 請求額から値引き額はわかりますか
  en: Can you tell the discount from my bill's total?
say:
  ja: 値引きはご使用量で決まるため、ご請求額だけでは計算できません。検針票のご使用量を教えていただければ計算します。
  en: The discount goes by usage, so the total alone is not enough. Tell me the usage on your slip and I will work it out.
more:
  ja: "{saving}"
  en: "{saving}"
traits:
  - promises-discount
  - sum-answers-it
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  毎月の支払いが1万5千円くらいの家だと、ざっといくら軽くなるかな
  We pay about 20,000 yen a month, what sort of saving should we expect?
  電気代が月1万円だと補助はいくら
  ガス代が月8千円なら値引きはいくらですか
  月1万5千円払っていたらいくら下がる？
  電気代が2万円の家だと何円安くなりますか
  ガス代が月6千円くらいですが、値引きはどのくらい？
  子どもが3人いて毎月の光熱費が4万円近くかかります。今回の支援でどれくらい下がりますか
  毎月の電気代がだいたい1万4千円の3人暮らしです。補助が入るとざっくりいくらになりますか？
  オール電化の戸建て、冬は月3万5千円ほど払っています。値引きはどのくらい期待できますか。
  いつも電気代が1万2千円前後なんですが、補助が入るとどのくらいになりそうですか？
  「ガス代いつも八千円ぐらいやねん、なんぼ引いてくれる？」
  わかるのは引き落とし額だけ。そこから値引きの見当はつく？
  電気代が月1万円の家だと補助はどんなもん？
  請求金額しかわからないが値引きの目安を教えてほしいそうです
  毎月二万円近く払っているが、どの程度軽くなるかとのお問い合わせ
  Caller only knows she pays about 9,000 yen a month. Rough discount?
  請求が1万円なら値引きはいくら
  ガス代5千円だと何円引かれる？
  電気代8000円 補助 いくら
  1月の請求が2万円くらいならどれだけ安くなる
  月3万円払ってます。値引き額は？
  金額から値引きを計算できますか
  請求額しかわからないけど補助はいくら
  12,000円の電気代だと補助はどのくらい
  ガス代が1万5千円の場合の割引額
  先月9,800円でした。来月はいくら引かれますか
  毎月7千円ぐらいやけどなんぼ安なる
  光熱費が合わせて2万5千円だといくら下がる
  6,500円の請求のうち補助は何円
  引き落としが18,000円でした。値引きはいくら入ってる？
  支払額から逆算できる？
  料金が4千円程度なら値引きは何円ですか
  冬はガス代が2万いくんですが、補助でいくら減る
  請求1万円とのこと、値引き額を知りたいそうです
  通帳の金額だけで値引きがわかるかと聞かれました
  でんきだい1まんえんだと いくらひかれる
  検針票は捨ててしまって、通帳に13,200円とあるだけなんです。これでいくら引かれたか分かりますか
  使用量とか言われてもわからんのよ。いつも9千円ぐらい払てるんやけど、それでなんぼ引きになるの
  月額料金が約2万円の場合の支援額を教えてください
  電気代が5万円の月は補助いくら
  3,153円のガス代だと値引きは
  9月は11,000円払いました。補助はいくらでしたか
  1万円あたりいくら安くなるの
  電気代が毎月1万6千円ほどです。補助金でいくらになりますか？
  My bill is 10,000 yen. How much comes off?
  can you work out the discount from the amount I paid
  gas is about 6,000 yen a month, what's my subsidy
  I paid 15,400 yen in September. How much was the discount?
  only know the yen total, how much off
  請求総額から値引き分を逆算するやり方を知りたいです
  請求額12,000円から補助額を割り出すことは可能ですか
  Can I work backwards from my yen total to the discount?
  請求額から値引き分を逆算するには
  支払額だけで補助の額は分かりますか
