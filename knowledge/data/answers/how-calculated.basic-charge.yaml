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
  基本料金 値引き 有無
  基本料も補助で下がりますか
  固定の料金にも国の支援はつきますか
  基本料金は割引対象に入りますか
  毎月決まって取られるぶんも安うなるんか
  基本料金の減額はあるのかとのこと
  水道は基本料金を免除してくれたでしょう。電気もそうなるんですか
  基本料金が先月と同じままです。ここは値引きされないんですか
  補助で基本料金がタダになるって本当？
  きほんりょうきんもやすくなりますか
  うちは使う量より基本料のほうが高いくらいなんです。そっちも引いてもらえるのかしら
  月額の固定費部分は支援の対象でしょうか
  基本料金は安くならないの？
  ガスの基本料金にも補助は効く？
  高圧の基本料金も軽減されますか
  基本料金が半額になると聞いたのですが
  Q. 基本料金は本支援の対象に含まれますか
  基本料まけてくれへんの
  店の基本料金が重いんです。国の値引きでそこも減りますか
  基本料金にも割引がかかるかお尋ねです
  アンペアで決まる基本料も値引きされる？
  Is the fixed monthly fee discounted as well?
  does the subsidy cover the basic charge
  Will my standing charge go down with the relief?
  any discount on the base fee
  基本料金にも国のお金は出ますか
