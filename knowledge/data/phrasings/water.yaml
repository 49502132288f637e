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
  水道 開栓
  下水道 受益者負担金
  工業用水 単価
  簡易水道 料金
  浄化槽の維持費
  水道代 二人暮らし
  水道料金の改定に伴う新旧料金表
  使用水量のお知らせの見方
  積雪で検針できない期間の水道料金の認定について
  散水用に使った分の下水道使用料は差し引けますか
  月の途中で給水を中止した場合の水道料金の日割り
  受水槽のある共同住宅の水道料金の特例
  ひとり親世帯の上下水道基本料免除の申請窓口
  水道料金に消費税は含まれていますか
  老朽管の更新で水道料金4割値上がりへ
  水道基本料の免除、9月検針分で終了
  水道民営化で料金は高くなるのか
  同じ県で3倍、水道代の地域格差
  交付金で水道料を半年減免　市長が表明
  人口減で赤字の下水道、使用料引き上げを答申
  トイレの水がちょろちょろ流れていたせいで水道の請求が3万円になりました
  子どものビニールプールを毎日出していたら水道代はいくら増えるかな
  隣町から越してきたら下水道代が上水より高くてびっくり
  留守にしていた空き家なのに水道の基本料だけ取られている
  美容室をやっていて水をたくさん使うので、水道の大口割引がないか知りたい
  家賃と一緒に定額で払う水道代も市の減免の対象になるのでしょうか
  断水した日の分は水道料金から引いてもらえる？
  自宅兼事務所の水道代は確定申告で何割まで経費？
  水道局の納入通知書をなくした
  水道代、2か月で1万5千円て高すぎひん？
  水道の基本料タダになるんはいつまでなんじゃ
  水道管しばれて破裂した分の水代、まけてもらえるべか
  下水の金まで取らるっとは知らんかったばい
  客 上下水道の減免 管轄外の旨案内
  すいどうだいのねあげ
  農業集落排水の使用料は人数で決まる？
  水道の支援金は申請しなくても適用されますか
  sewerage charge
  Why does the water bill only come every other month?
  City to raise tap water rates by a fifth
  A leaking toilet ran for weeks, can the water charge be reduced?
  Do I have to apply for Tokyo's free basic water rate?
  price per cubic metre of tap water in Yokohama
  My landlord charges a flat 3,000 yen for water, is that high?
  Are pensioners eligible for a waterworks exemption?
