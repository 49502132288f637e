format: 1
question:
  ja: ガスの年間契約量の条件は何ですか
  en: What is the limit on a gas contract's yearly volume?
say:
  ja: 都市ガスは、年間契約量が1,000万立方メートル未満なら対象で、ちょうど1,000万からは対象外です。ご家庭や一般のお店が届く量ではありません。
  en: City gas is covered below 10 million cubic metres a year, and left out from exactly 10 million upward. No home or ordinary shop comes near that.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  1000万の線引きって何
  都市ガスの年間契約量による制限について
  年間契約量がちょうど1000万の需要家は該当しますか
  大口需要家は蚊帳の外 都市ガス支援の境界線
  ガスは年に一定量を超えた家庭は除外ってブログで見た
  大口ガス 除外基準
  What is the annual contract volume limit for gas?
  ガス大口契約「1000万」の壁 対象から外れる企業とは
  ガスは年1000m3までって書いてあったけど
  年間契約量1,000万の線引きを超える都市ガス需要家は除外と聞きました。どういう条件ですか
  ガスの年間契約量が多いところは対象から外れるとブログで読みました
  1000立米を超えたら補助されないと聞きました
  年間1000万立方メートル以上は対象外？
  年間契約量が桁違いに大きい工場はガスの補助が出ないと聞いたそうです
  超大口のガス需要家 支援の除外ライン
  年間契約量がちょうど1000万のガス契約は補助に入る？入らない？
  銭湯をやってる叔父が、ブログに年間1000立米を超えると補助の対象外と書いてあったと落ち込んでいます。都市ガスです。そんなに低い上限があるんですか？
  1000立米超えたら対象外ってブログで読んだんですが本当ですか。銭湯です
  年間契約量 基準
  ガス 大口 除外ライン いくつ
  年間契約量とは何のことで、どこから外れますか
  お知らせに年間契約量がどうとか小さく書いてあって、うちは引っかからないか心配で
  1000万未満というのは家庭にも関係ありますか
  ガラス工場で大量に都市ガスを使います。契約量がどこまでなら対象ですか
  大口需要家の線引きを知りたいとのこと
  Q. 年間契約量の多い企業は対象になりますか
  契約量が基準ぴったりの場合はどっち
  ガスの契約量の条件って千なん、一千万なん
  化学プラントの購買担当です。大口契約だと外れると聞いたのですが基準を教えてください
  ねんかんけいやくりょうの じょうけん
  超大口ガス契約の扱い
  一千万という数字は何の基準ですか
  都市ガスの大口はどの規模から対象外
  What is the 10 million threshold for gas?
  Are very large gas contracts left out?
  Our annual contracted gas volume is huge. Where's the cut-off?
