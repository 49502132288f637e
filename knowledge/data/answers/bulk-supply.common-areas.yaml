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
