format: 1
fuel: electricity
question:
  ja: 電気の最低料金の分も値引きされますか
  en: Is the minimum charge's block discounted?
say:
  ja: 最低料金は、最初の一定量までの電気にかかる定額の料金で、通常はその量の分もまとめて値引きされます。
  en: The minimum charge is a fixed sum for the first block of electricity, and that whole block is normally discounted as a lump.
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
  最低料金 値引き対象？
  最低料金の範囲内でも補助はありますか
  最低料金だけの月も安くなりますか
  従量電灯Aの最低料金部分は割引されますか
  最低料金しか払ってへんけど、まけてもらえるん
  最低料金に含まれる電気の分も引かれるのかとのこと
  物置の電気で、毎月最低料金のままなんです。これにも国の支援は入りますか
  さいていりょうきんもねびきされる？
  最初の定額ブロックにも値引きはかかりますか
  最低料金制のプランでの補助の扱い
  Q. 最低料金が適用される場合の値引きについて
  関西の電気は基本料金じゃなく最低料金ですよね。そこも下がるの？
  最低料金の枠に届かない使用量のとき、値引きは枠の分まるごと？
  ミニマムチャージ部分の支援
  最低料金分の燃料費調整額も値引きで下がりますか
  最低料金ってどういうもの？補助はつく？
  最低料金適用電力量にも単価を掛けるんですか
  電気 最低料金内 補助 有無
  門灯だけの契約で最低料金です。対象になりますか
  最低料金のお客様に値引きありと案内してよいか
  最低料金のところは一括で引かれるの？
  最低料金どまりの月は国の分はどうなるんじゃ
  最低料金の行にも支援は反映されますか
  明細が最低料金の一行だけなんですが、ここからも引いてくれてますか
  最低料金は補助で減額されるかお尋ねです
  I only pay the minimum charge. Is that discounted?
  does the subsidy apply to the minimum charge block
  minimum charge plan, any relief on the first block?
  What is the minimum charge and does it get the discount?
  最低料金の範囲の電気にも支援は効きますか
  母の家はいつも最低料金でおさまってます。それでも割引はありますか
  最低料金の分も値引きされる？
  従量電灯Aの最低料金に補助は
  最低料金内の使用でも割引ある？
  最初の定額部分は支援対象ですか
  最低料金制プランの値引き
  関電の最低料金は安くなるの
  最低料金にかかる補助の計算
  最低料金だけの請求でも引かれますか
  東京から大阪に越したら基本料金ではなく最低料金でした。この部分も国の値引きがありますか。
  四国の実家の納屋は毎月最低料金だけです。そこにも補助は入るんでしょうか。
  最低料金部分の値引きをお尋ねです。どう案内すれば？
  最低料金のとこも引いてくれるん？
  最低料金は基本料金と同じで割引されないと聞きました。本当ですか。
  検算していたら、最低料金に含まれる分の支援をどう扱うのかわからなくなりました。
  さいてい料金も割引？
  広島で一人暮らしです。明細の一番上の最低料金も補助で下がりますか。
  Is the minimum charge discounted?
  My Kansai plan has a minimum charge covering the first block. Does the subsidy apply to that block?
  電気の最初の定額部分にも補助は付きますか
  一定量まで固定の料金になっている所は値引きされるの
  最低料金に含まれる使用量のぶんも割引対象？
  はじめの決まった金額の範囲で収まる月でも安くなりますか
  電気のミニマムチャージは支援で下がる？
  従量電灯Aの最初のブロックの値引きはどうなる
  関電の最低料金部分の値引きは
  最低料金しか払っていない月の補助
  うちの電気は最初のいくらかまでは決まった額らしいんですが、その決まった額のところも安くなるんですか
  最低料金の範囲内でも補助はある？
  最低料金とは何ですか
