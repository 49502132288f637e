format: 1
questions: |
  単価
  1キロワットあたり何円
  立米あたりいくら
  今月の単価は
  低圧と高圧で何円違う？
  なんで半額になったの
  単価表ほしい
  たんか おしえて
  月ごとに額が違う理由
  高圧は何円引き
  円/kWh
  ㎥あたりの額
  最終月だけ低いのはなぜ
  歴代の単価推移
  2月は何円何銭？
  一番手厚い月のレート
  半減はいつから
  リューベイなんぼ
  去年の夏と比べて単価は？
  8月だけ上乗せされるわけ
  3.5円だったのはいつ
  4.5円で合ってる？
  家庭向けの単価
  LNGはトン当たり何円
  値引き単価を教えてください
  電気の支援単価は低圧・高圧それぞれいくらですか
  都市ガスの立方メートル当たりの補助額について
  月によって値引き単価が異なるのはなぜですか
  令和8年1月使用分の支援単価
  激変緩和措置の単価が縮小された理由は何ですか
  酷暑乗り切り緊急支援の単価一覧
  高圧の補助単価が低圧より低く設定されている理由
  ガスの値引き単価は家庭と企業で同一ですか
  負担軽減支援事業における単位当たりの値引き額
  支援単価が切り替わるのは何月ですか
  電力量あたりの国の補助はいくらでしょうか
  電気は4.5円、ガスは18円 政府が支援単価決定
  【早見表】月別の電気・ガス補助単価
  補助単価、厳寒期に重点配分
  7円から3.5円へ 値引き幅半減のわけ
  今冬の補助、キロワット時あたり何円に
  ガス支援の単価を過去の回と比較
  単価がころころ変わって今いくらなのかわかりません
  3月だけ補助の単価が小さいのが納得いかない
  2円40銭というのが電気の単価なのか自信がないです
  自分で計算したいので値引きの単価だけ知りたい
  ガスは30円引きの単価だったって本当？
  真冬は補助単価が倍になるらしいね
  高圧はだいたい半分の単価と聞きました
  今回はキロワットあたりの支援が増えたんだって？
  電気の補助はキロなんぼなん
  ガスは立米で何円まけてくれると？
  なして月で値引きの単価ちがうんだべ
  補助の単価ぁなんぼになったんじゃ
  低圧 補助単価 確認
  R7.9 ガス 値引単価
  高圧 支援 円/kwh 今期
  客 単価半減の理由 質問
  激変緩和 m3単価 2023
  7〜9月 各月単価
  ねびきたんかはいくら
  きろわっとあたりのほじょ
  がす りゅうべいあたり なんえんびき
  立法メートルあたりの補助金
  補助の短歌を教えて
  kwあたり何円の割引？
  電気とガスそれぞれの支援レートは
  来月の値引き単価は据え置き？
  段階的に単価を下げるのはどうして
  12月から2月まで単価は一定ですか
  補助単価の最高は過去いくらでしたか
  動力契約の値引き単価は何円
  使用量一単位につき何円の支援ですか
  ガスの18円と6円はそれぞれ何月の単価？
  国の割引はキロワットアワーにつきおいくら
  先月の都市ガスの補助単価
  夏と冬で支援の単価に差があるのは？
  電気代補助は毎月同じ単価なの
  2024年5月に半分になった単価はいくら
  光熱費支援の単価はどういう根拠で決めたの
  rate?
  yen per kWh
  how much per cubic metre
  this month's unit rate
  why was it halved
  high-voltage rate
  What is the gas subsidy per m3 in February?
  Low vs high voltage discount rates
  Why does the relief rate vary from month to month?
  table of support rates for every round
  heard the power discount is 4.5 yen a unit
  When does the rate step down?
  Japan sets per-kilowatt-hour aid for winter
  what was the rate in August 2024
  need unit discount, city gas, Jan
  Is the per-unit amount the same all three months?
  which month has the biggest rate
  LNG support per tonne
  can't work out which rate is current
  Why do firms on high voltage get fewer yen per unit?
