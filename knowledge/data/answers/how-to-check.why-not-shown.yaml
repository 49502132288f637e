format: 1
question:
  ja: なぜ値引き額が明細に載らないのですか
  en: Why is the amount not printed on the bill?
say:
  ja: 多くの会社が、値引きを合計からではなく、単価を下げる形で反映しているためです。値引き額は、国の単価にご使用量を掛けると分かります。
  en: Most suppliers apply the discount by lowering the unit price, so it has no line of its own. The amount is the government's rate times your usage.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  ご利用明細に国の支援の表記がないのはなぜですか
  「明細に載らない値引き」に戸惑いの声
  値引き額が独立した項目として記載されていない理由を教えてください
  「引かれていない」は勘違い？補助金が明細で見えにくい理由
  せっかくの補助なんだから、いくら引いたか見えるようにしてほしい。どっかに出てる？
  ガスのお知らせには単価のことしか書いてなくて、うちの割引の合計が載っていないのはなぜですか
  値引きが別の行で出ないのはどうして
  スマホを水没させて機種変しました。やっとガスの明細が見れたのですが、単位料金に含むと小さく書いてあるだけです。自分の値引き額は印字されないんですか？
