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
