format: 1
question:
  ja: 使用量がゼロの月も値引きされますか
  en: Is there a discount in a month with no usage?
say:
  ja: いいえ。値引きはご使用量に応じたものですので、ご使用がなく基本料金だけの月には付きません。電気の最低料金があるプランでは、その分が値引きされる場合があります。
  en: No. The discount follows usage, so a month with only the basic charge has none. An electricity plan with a minimum charge may still get it on that block.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  使用量がゼロの月の値引きの算定はどうなりますか
  使用量が0の月の値引き額は
  ひと月まったく使わず基本料金だけのときは、値引きの計算はゼロになりますか
  「ぜんぜん使てへん月でも引いてくれるん？」
  使用量ゼロで基本料だけの月は補助がどうなるかとお尋ねです
  使用量0 値引きある？
  一度も使わなかった月も補助はもらえますか
  メーターが全く動いてない月の割引は
  基本料金だけ払っている月も安くなりますか
  空き家で使用ゼロですが値引きされますか
  ガスを止められていた月の補助はありますか
  全然使ってへんのに基本料だけ来てる。これにも値引きつくん
  使用実績なしの月も支援があるかとのこと
  空室でブレーカーを落としています。契約は残してますが、国の分は引かれますか
  しようりょうぜろでもねびきされる？
  未使用の月に値引きは発生しますか
  契約だけしてあって一切使っていません。割引はありますか
  供給停止中でも補助は付きますか
  Q. ご使用量がない月も値引きの対象ですか
  使わなければ値引きはないんですか
  実家を閉めきってて元栓も締めたままなんです。それでも少しは引いてもらえるのかしら
  使用量の欄が0になってる請求にも補助は入る？
  基本料のみの請求 支援適用有無
  開栓しただけでまだ何も使ってない月は値引きある？
  まったく使わんかったら国のお金はもらえんのかね
  使ってない部屋のメーターにも割引はつきますか
  ゼロの月でも定額で何か引かれたりしますか
  使用なしの月は対象かとお尋ねです
  指示数が前回と同じ月の値引きは
  Zero usage this month, any discount?
  do I get the subsidy if I used nothing
  Only the basic charge was billed. Is anything taken off?
  empty flat, no gas used at all, still discounted?
  まるまる使わなかった月にも何か引いてもらえますか
  ガスを一切使わない月にも補助は出るんかな
  If I use nothing at all, do I still get something off?
