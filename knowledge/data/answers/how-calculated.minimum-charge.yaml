format: 1
question:
  ja: 電気の最低料金の分も値引きされますか
  en: Is the minimum charge's block discounted?
say:
  ja: はい。最低料金は、最初の一定量までの電気にかかる定額の料金で、通常はその量の分もまとめて値引きされます。
  en: Yes. The minimum charge is a fixed sum for the first block of electricity, and that whole block is normally discounted as a lump.
more:
  ja: 大阪ガスの例では最初の15kWhがこれに当たり、10kWhしか使わない月も15kWh分が値引きされます。
  en: At Osaka Gas, for example, the block is 15 kWh, so a home that uses 10 kWh gets the discount on 15.
traits:
  - promises-discount
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  最低料金部分の値引きはどう計算しますか
  How is the minimum charge block figured?
  最低料金とは
  最低料金の部分 支援の扱い
  最低料金しかかかっていない場合の値引きの出し方を知りたいそうです
