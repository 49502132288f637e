format: 1
question:
  ja: 契約前の分もさかのぼって値引きされますか
  en: Can months before my contract be backdated?
say:
  ja: いいえ。値引きは、対象の月に実際にご契約のあった会社の料金から差し引くものです。ご契約前や解約後の分を、あとから受け取るしくみはありません。
  en: No. The discount comes off the bills of the contract that you had in each covered month. Nothing can be claimed for the time before it began or after it ended.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  期間の途中で契約した場合、それ以前の分も遡れますか
  引っ越し前の分は？
  契約終了後に未適用の値引き分を受け取ることはできますか
  Can I get the earlier months backdated after joining you?
  契約前の分 遡及
  入居前の月の補助ももらえる？
  Q. 期間の途中で契約した場合、開始前の月の値引きをまとめて受けられますか
  二月から住むんやけど、一月の分もさかのぼって引いてえな
  前の会社で引かれなかった分を当社で引けるかとのこと
  先月まで海外にいて契約がありませんでした。みんなが受けた最初の月の分、あとから足してもらえませんか
  けいやくまえの ぶんも もらえる？
  途中加入でも三か月分まるごと受け取れますか
  実家にいた間の分を新居の請求から引いてほしい
  解約後の残り期間の補助を受け取りたい
  旧居で受けそこねた値引きを新居で精算できる？
  切り替え前の使用分も御社でさかのぼって値引きしますか
  契約していなかった月の支援は請求できますか
  引き渡しが遅れて逃した月の補助を取り戻したい
  新規契約時に過去分の支援は上乗せされる？
  寮にいて契約がなかった夏の分を今もらえますか
  遡及適用 新規客 可否
  乗り換える前の月までさかのぼれますか
  空白の一か月分の値引きを後からつけて
  開栓前の期間の補助は繰り上げてもらえるの
  越してくる前のぶんも引いでけねが
  支援の開始日にさかのぼって契約したことにできませんか
  前の家の分の補助を今の会社に請求できる？
  出遅れた分を最初の請求でまとめて引いてくれますか
  退去したあとの月の分は現金で精算されますか
  入居が遅かった人への埋め合わせはあるのかと聞かれました
  以前の契約先の期間の分もこちらでもらえるのかとのお尋ね
  I joined in February. Can I get January's discount too?
  Can you backdate it to before I moved in?
  Will my new supplier make up the months before I switched?
  claim the subsidy for when I had no contract
  I leave early, can I collect the remaining months?
