format: 1
questions: |
  水道代
  下水道使用料
  水道料金 減免
  水道 基本料金 無料
  水道の基本料金無償化はいつまで？
  水道代の値上げはいつから
  4人家族の水道代はいくらが普通？
  水道は1立米いくらですか
  水道料金の減免の申請方法
  水道代も補助の対象になりますか
  上下水道の福祉減免の対象者
  水道の使用水量の確認方法
  水道局の問い合わせ先
  水道加入金とは
  引っ越しのときの水道の手続き
  上下水道料金の計算方法について
  メーター口径で水道の基本料金は変わりますか
  漏水による水道料金の減額制度
  井戸水を使う場合の下水道料金
  水道代が高い自治体ランキング
  水道の請求はなぜ2か月に1回？
  節水シャワーで水道代はどれだけ下がる
  水道代が急に倍になっていて驚いてます
  大家さんから請求される水道代が高すぎる
  水道の検針票に値引きが載ってない
  東京は夏の水道代がタダになるって本当？
  水道にも国の支援が入ると聞いた
  水道代は安ならへんの？
  水道料金なしてこげん高かと
  水道の件 入電 水道局へ誘導？
  上水 減免 マンション一括検針の場合
  水道料金をカードで払いたい
  水道代を滞納すると給水停止になる？
  お風呂1杯の水道代
  水道の名義を変えたい
  飲食店の水道料金に支援はある？
  下水の料金も割引されますか
  water bill
  Is there a subsidy for water charges too?
  How are sewage fees calculated?
  When does the basic water fee waiver end?
  my water bill doubled
  How do I contact the waterworks bureau?
  average water cost for one person
  set up tap water at my new flat
