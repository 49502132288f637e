format: 1
question:
  ja: そちらに切り替えても値引きされますか
  en: Will I get the discount if I switch to you?
say:
  ja: |
    国の値引きは、制度に参加している会社ならどこでも同じ単価で、切り替えの際のお申し込みも要りません。
    {taking-part}
  en: |
    The government's rate is the same at every supplier that takes part, and a switch needs no application for it.
    {taking-part}
traits:
  - promises-discount
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  本事業の期間中に当社へお切り替えいただいた場合の値引き開始時期
  「おたくに乗り換えたら、支援は続けてもらえますのん」
  電気もガスもまとめて当社へ切替希望。切り替えで国の値引きを損することはない？
  他社から移ってきたお客様の補助の起算日
  当社へ切替 補助は
  おたくに替えても国の値引きある？
  御社に乗り換えた場合も支援は受けられますか
  Q. 他社から当社へ切り替えた場合も値引きの対象ですか
  あんたとこに移ったら補助どうなるん
  他社から弊社に変更予定の方、支援は続くかとのこと
  今はよその電気なんですが、ガスと一緒にそちらにまとめようかと思って。国の割引はそちらでも同じようにつきますか
  そちらに かえても ねびき ある？
  うちに乗り換える客 値引き継続の案内
  そちらと契約したら補助はなくなりませんか
  新電力からおたくに戻したいけど支援は大丈夫？
  当社の電気に切り替え検討中のお客様、国の補助を気にされています
  御社へ変更しても単価は同じですか
  そちらのガスにしたら国の値引きは引き継がれる？
  獲得の電話で補助が切れないか聞かれた。うちに替えた場合
  おたくに申し込んだら今の補助は続くのかしら
  弊社への切替で支援が不利になることは
  貴社に契約を移した後の政府支援の扱い
  そっちさ替えでも補助つくのが
  他社利用中の方から、当社にしても値引きされるかと
  セット割でそちらに移る予定です。国の分も引かれますよね
  うちへスイッチした後も補助対象？
  今の会社をやめて御社にしたいが、補助の点で問題ないか
  おたくの営業さんに勧められて替えるんだけど、国のやつはそのまま？
  当社に戻ってくるお客さまの値引き
  こちらの会社に乗り換えたら支援はどうなりますか
  自社への切替客に補助をどう説明する
  If I switch to you, do I still get the subsidy?
  Customer is moving over to us. Discount continues?
  I'm with another retailer now. Would your company give me the same support?
  joining you from a rival, keep the government discount?
  Will changing to your gas affect my subsidy?
