format: 1
question:
  ja: ポイントや商品券で受け取れますか
  en: Can I have it as points or vouchers?
say:
  ja: いいえ。ポイントや商品券、先払いなどでのお受け取りはありません。対象の月ごとに、料金から差し引くしくみです。
  en: No. It does not come as points, vouchers or an advance. It is taken off each covered month's bill.
traits: [quotes-usage]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  クーポンが配られるの
  電気の補助は商品券でくれるんだって？
  ポイントで還元される形なの？
  Will I be sent a cheque or a voucher?
  PayPayとか電子マネーで受け取れたらうれしいんだけど
  Can I take it as points or e-money instead?
  商品券で届くんですか
  ポイントで還元されるの？
  クーポンか何かが郵送されてくるのを待ってるんですが、まだ届きません
  国の支援はポイントで付与されるのかと聞かれました
  値引きではなく商品券で受け取りたいとのご希望です
  値引きのクーポンをコンビニで見せるのかと尋ねられました
  冬の補助を先にまとめて受け取れないかとのご相談
  補助はマイナポイントでもらう形？
  国の支援 電子マネーで還元？
  補助の引換券って配られる？
  支援 前払い できるか
  「補助て、ポイントで返ってくるんかいな」
  「正月物入りやし、値引きの分先にもらわれへん？」
  Is the support handed out as points or vouchers?
  Can he take the whole winter's subsidy up front?
  ポイント付与ですか
  ギフト券でもらえる？
  Q. 値引きの代わりにポイントでの受け取りを選べますか
  楽天ポイントでもらえたら助かるんですけど、そういうのはできないの
  お米券みたいなんが来るんか
  三か月分を一括で先に受け取りたいとのこと
  クオカードが送られてくると聞きました
  dポイントに交換できますか
  しょうひんけんで くれるの
  地域の買い物券で配られるんでしょうか
  年末は何かと物入りでしてね。あとの月の分も前倒しでいただくわけにはいきませんか
  割引券を使うタイプですか
  マイルで還元してもらえない？
  Can I get it as a gift card?
  Could I have all three months in advance as a lump sum?
  ポイ活をしています。補助を楽天ポイントでもらえますか。
  商品券で受け取りたいとのことです。
  値引きよりお米券にしてくれへん？
  クーポンが配られると聞きました。そういう形なんですか。
  年末に物入りです。3か月分を先払いでもらえると助かる
  母は割引だと実感がないそうです。ギフトカードに替えられる？
  前に市の支援はPayPayでした。今回も電子マネーですか。
  1月からの支援、受け取り方を選べますか。金券がいいです。
  マイルを貯めています。値引きの代わりに交換できますか。
  ポイントで受け取れる？
  商品券での支給
  電子マネー還元ですか
  クーポン方式？
  補助の前払いは可能？
  クオカードでもらえる？
  地域通貨での受取
  Can I take it as points?
  I'd prefer a voucher. Is that an option?
  ポイントやクーポンでの受け取りは可能ですか。
  ポイ活が趣味なんです。国のあれ、請求から引くかわりにペイペイとかでもらうことはできますか。
  うちの市はお米券を配っとったで。電気のやつも、商品券か何かでくれるんとちゃうの？
  年末が一番苦しいので、三か月ぶんを先にまとめてクーポンでいただくわけにはいきませんか。
  すーぱーでつかえるけんで、もらえるとききました。でんきのも、そうなのですか。
  孫にあげたいのでギフトカードだと助かるんだけど、あの助けてくれるのは受け取り方を選べるの？
  I collect airline miles obsessively. Can I take this as points or a voucher instead?
