format: 1
question:
  ja: 電気とガスが別の会社でも両方対象ですか
  en: Are both covered if I use two different suppliers?
say:
  ja: 電気とガスが別の会社の場合は、それぞれの会社が、自社の請求分を値引きする見込みです。制度に参加している会社であれば、1社にまとめる必要はありません。
  en: With two suppliers, each should discount its own bill. As long as both take part, there is no need to move to one.
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  電気とガスで契約先が異なる場合、双方が参加している必要がありますか
  電気は他社、ガスは当社のお客様。どちらの会社でも値引きされる？
  電気ガス 別会社 両方 対象？
  電気とガスの会社が違っても両方値引きされますか
  ガスはおたくで電気はよそなんです。それぞれ引いてもらえるんでしょうか
  電気とガス別々の会社やけど両方いけるん
  契約先が二社に分かれていても対象かとのこと
  Q. 電気とガスを別の事業者と契約している場合も対象ですか
  電気は関電、ガスは大阪ガスです。どちらも安くなりますか
  東電と東京ガスの両方から値引きされる？
  一社にまとめていなくても両方の補助を受けられますか
  でんきと がすが べつの かいしゃ
  二つの会社から値引きを受けても大丈夫ですか
  ガス会社と電力会社でそれぞれ引かれますか
  請求が別々の会社から来ます。支援は両方に入りますか
  営業の人にまとめたほうがいいと言われたけど、別々のままでも国の値引きは両方つきますよね
  他社電気＋当社ガス 補助 双方
  電気は新電力、ガスは地元の都市ガスです。両方対象？
  会社がばらばらでも二つとも支援されますか
  電気だけ他社に変えました。ガスと電気、どちらも値引きされますか
  二社から引かれると二重取りになりませんか、電気とガス
  中部電力と東邦ガスで契約しています。それぞれ補助はありますか
  ガスと電気で供給元が違う場合の値引き
  ずっと電気は電気屋さん、ガスはガス屋さんに払ってるの。両方とも安くなるのかしら
  別会社だとどちらか片方しか引かれないんですか
  ガスは他社のお客様です。あちらでも当社の電気でも値引きされる？
  契約先が別でも各社で値引きしてくれる？
  電力会社で補助を受けていても、別のガス会社でも受けられますか
  電気とガスの小売が異なるケース 支援
  九電と西部ガス、二つとも引いてくれると？
  事務所は電気とガスが別業者です。双方対象になりますか
  My gas and power are with different companies. Do both discount?
  TEPCO for electricity, Tokyo Gas for gas. Both covered?
  Can I get it from two separate suppliers?
  two providers, two discounts?
  I haven't bundled my utilities. Does each company apply it?
