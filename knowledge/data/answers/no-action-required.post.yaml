format: 1
question:
  ja: 案内のハガキや書類は届きますか
  en: Should I expect a postcard or form in the post?
say:
  ja: この値引きに、返送が必要なハガキや書類はありません。お知らせが届いていなくても、対象の月は自動で値引きされます。
  en: There is no postcard or form to return. Covered months are discounted automatically, even if no notice reaches you.
traits: [promises-discount, quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  申込書が郵送されてくると思っていたのに来ません
  ハガキを返送しないともらえない？
  支給決定通知書や受給券は送付されますか
  自治体から案内の封筒が届くまで待っていればいいのでしょうか
  Nothing has come in the post. Should I expect something to sign?
  申請書はいつ届きますか
  案内のはがきが来ていないけど大丈夫？
  通知が来ないのでもらえないのかと不安
  はがきが届いたら返送するんですか
  補助の案内はがきが来ていないが待っていればいいのかとのこと
  値引きの通知はがき 返送必要？
  「補助のはがき、ほかしてしもたわ。あれ出さなあかんかった？」
  「留守の間に値引きの書類が届いていたら、出さないと無効ですか」
  She's waiting for a postcard about the discount. Does she need one?
  案内のハガキがまだ来ていないが大丈夫か
  お知らせのハガキが届いてないけど値引きされますか
  値引きのお知らせは郵送されますか
  補助の申込書がまだ届かないんですが
  通知書 届く？
  何か郵便で来ますか
  Q. 対象者には案内状が送付されますか
  毎日ポストを見てるんですけど、国から何も来ないんです。うちは外されたんでしょうか
  封筒らしいもん来てへんけど、かまへんの
  ハガキを捨ててしまったが値引きに影響するかとのこと
  確認書はいつ発送されますか
  お隣には案内が入ってたのにうちには届いていません
  はがき こない
  郵便の転送をかけていないので、補助の書類が前の住所に行ってないか心配
  届いたお知らせは送り返さないといけませんか
  案内の紙をなくしました。再発行しないと値引きされない？
  決定通知みたいなものは郵送されるの
  青い封筒が来るって聞いたけどまだです
  チラシが入ってなかった家は対象外ですか
  お知らせの手紙に返事は要りますか
  Will a letter come in the mail about it?
  I threw away the notice. Did I need to send it back?
