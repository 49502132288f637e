format: 1
question:
  ja: 名義や支払う人が本人でないとどうなりますか
  en: What if someone else holds the contract or pays?
say:
  ja: どなたの名義か、どなたがお支払いかは、条件に挙げられていません。値引きは、そのご契約の料金から差し引かれます。
  en: Whose name it is in, and who pays, are not among the conditions. The discount comes off that contract's bill.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  契約名義人と実際の居住者が異なる場合も適用されますか
  世帯主じゃなくて妻の名義なんですけど問題ないですか
  the contract is in my employer's name, still eligible?
  契約者が夫の名義でも受けられますか
  息子さんのカードで払っている契約でも国の割引は付くのかと聞かれました
  契約者が世帯主でなくても補助の対象になるのかとのこと
  「親が代わりに払ってくれてるんですけど、値引きの対象のままですか」
  会社名義で契約している役員の自宅。支援は受けられる？
  名義が死んだじいさんのまんまなんじゃが、それでも引いてもらえるんかのう
  名義人と支払者が別 値引き
  契約は父の名義で私が払っています。値引きはどうなりますか
  口座の名義が契約者と違っても大丈夫ですか
  娘の下宿の電気代をこちらで払ってるんです。その場合でも引かれるんでしょうか
  嫁はんの名前で契約しとるけどいけるん
  ご家族が代わりに支払っている契約も対象かとのこと
  Q. 契約者と支払者が異なる場合も値引きされますか
  旧姓のままの契約でも対象？
  夫のカードで払っていますが補助は受けられますか
  実家の母のガス代を私の口座から落としています。安くなるのは誰の分ですか
  会社が払ってくれている自宅の電気も値引きされる？
  成年後見人が支払っている場合は
  めいぎが ちがっても ねびきされる？
  離婚した元夫の名義のままなんですけど、値引きはつきますか
  仕送り代わりに親が光熱費を払ってます。対象ですか
  契約者本人が払わないと補助は出ないの
  請求書の送り先が息子宅でも支援はありますか
  使用者と契約者が違う 補助
  同居人の名義の契約で私が負担しています。引かれますか
  第三者払い 対象可否
  支払人を妻に変えたら値引きに影響しますか
  名義は祖母、住んでいるのは孫です。値引きされますか
  誰が払っていても値引きは同じ？
  My son pays my bill. Do I still get the discount?
  The contract is in my wife's name, does that matter?
  Someone else pays for her gas, is it still subsidised?
  account holder and payer are different people
