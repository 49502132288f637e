format: 1
question:
  ja: 発電事業に使うガスも対象ですか
  en: Is gas for power generation covered?
say:
  ja: いいえ。電気を売るための発電など、発電事業に使うガスは値引きの対象外です。
  en: No. Gas used in a power-generation business, such as to make electricity for sale, is not covered.
more:
  ja: 例として東京ガスは、対象外となるのは売電する分と説明しています。
  en: Tokyo Gas, for example, words the exclusion as the share whose electricity is sold.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東京ガス
    title: 激変緩和対策事業の案内
    url: https://www.tokyo-gas.co.jp/news/notice/20221129-01.html
phrasings: |
  発電事業用のガスは支援の対象ですか
  売電用に使うガスが除かれるのは本当ですか
  Is gas used for power generation excluded?
  売電事業の発電所で燃やすガスは支援対象かと問い合わせが来ています
  発電事業者向けのガス 値引き除外で合ってる？
  Is gas burned in a commercial power plant left out of the subsidy?
