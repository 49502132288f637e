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
