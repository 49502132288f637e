format: 1
question:
  ja: 基本料金も値引きされますか
  en: Is the basic charge discounted too?
say:
  ja: いいえ。基本料金は値引きの対象外です。国の値引きは、お使いになった量に応じて差し引かれます。
  en: No. The basic charge is not discounted. The discount follows what you use.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  基本料金から引くの？
  基本料も安くなる？
  きほんりょうきんからひかれるの
  Does it come off the basic charge?
  基本料金は本支援による減額の計算に含まれますか
  基本料金も安くなるの？
  基本料金 補助の対象になる？
  「基本料金も安なるんか」
  基本料金からも引いてもらえるのかと聞かれました
  Does any of it come off the standing charge?
