format: 1
question:
  ja: マンションの共用部も対象ですか
  en: Are a building's common areas covered?
say:
  ja: はい。廊下やエレベーターなど共用部の電気も、低圧か高圧のご契約であれば対象です。
  en: Yes. Common areas, such as corridors and lifts, are covered on a low- or high-voltage contract.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: tnc-msmart.ipps.co.jp
    title: 一括受電サービスの値引きの案内
    url: https://tnc-msmart.ipps.co.jp
phrasings: |
  共用部の電気代が年12万円減　補助分は管理費会計へ
  共用部の電気
  エレベーターや廊下照明の電気も支援の対象ですか
  理事会が知っておきたい共用電気の国の支援
  駐車場や集会室など共用設備の分も安くなる？
  common areas covered?
  Does the aid cover lobby and elevator electricity?
  共用部も安くなる？
  マンションの共用電灯
  給水ポンプ・機械式駐車場など共用動力に対する支援の取り扱い
  今年理事長になりまして、廊下や外灯の電気にも補助が入るのか総会で聞かれそうで
  団地の自治会で階段の電気代を集めてるんだけど、そこにも支援は効くのかね
  Does the hallway lighting get the discount?
  マンション共用部の電気も安くなる？
  管理組合の理事です。廊下やエレベーターなど共用部の電気にも値引きは入りますか
  共用部 値引き 可否
  エレベーターの電気代も引かれますか
  管理組合の会計をしています。エントランスや廊下の照明の分も安くなるんでしょうか
  管理組合やけど、階段の電気も安なるん
  共用電灯の契約は対象かとのこと
  Q. マンション共用部分の電気は対象ですか
  アパートの共用灯にも補助はつく？
  オートロックや宅配ボックスの電気も支援されますか
  きょうようぶも たいしょう？
  管理組合名義の電気契約も値引きされますか
  受水槽のポンプなど共用設備の電気代は対象になりますか
  来期の予算を組んでいるところです。共用部の電気にも国の支援を見込めますか
  団地の共用廊下の電気 補助
  ロビーの空調の電気も入りますか
  大家ですが、アパートの廊下の電気も値引きされますか
  立体駐車場の電気も対象？マンションです
  住戸だけでなく共有スペースも安くなりますか
  管理人室やゴミ置き場の電気も引かれる？
  ビルの共用部分の電気料金にも適用されますか
  Are the lifts and stair lights covered?
  Does the condo's shared electricity get it?
  common-area meter eligible?
  管理組合の会計です。廊下やエレベーターの電気も補助されますか。
  共用部は住居じゃないから外れると聞きました。本当？
  アパートの共用灯も対象かとのことです。
  階段の電気代もまけてもらえるんかいな。
  管理費が赤字です。給水ポンプの電気に値引きがあると助かるのですが
  来期の予算を作っています。機械式駐車場など共用の電力も割引に入る？
  冬はエントランスの暖房で10万円かかります。支援は付きますか。
  相続でアパートを持ちました。共用メーターの分も1月から下がる？
  ニュースは各家庭の話でした。マンションの共有部分はどうですか。
  共用部も対象？
  エレベーターの電気代は
  共用廊下の照明の補助
  共有スペースへの適用
  共用電灯も割引される？
  ロビーの電気も安くなるか
  マンション共用の契約の扱い
  Are common areas covered?
  I do our building's accounts. Is hallway and lift power discounted?
