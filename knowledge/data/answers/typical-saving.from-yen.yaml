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
