format: 1
questions: |
  高すぎる
  なんでこんなに高いの
  全然安くなってない
  むしろ上がった
  請求が倍になった
  値上がりの原因
  これって普通？
  2万円は高い？
  去年より高いんだけど
  たかすぎませんか
  今月えぐい
  平均と比べてどう
  一人暮らしで1万円超え
  4人家族の相場
  急に跳ね上がった
  高騰の理由
  請求額にびっくり
  安くなった実感がない
  うちだけ高いの？
  みんな月いくら払ってる
  節約したのに増えてる
  留守がちなのに高額
  なんでねあがりしてるの
  冬だけ異常に高い
  二人で3万は使いすぎ？
  過去最高額でした
  高止まりはなぜ
  負担が減らない
  先月比で5千円アップ
  この金額は妥当ですか
  高っ
  焼け石に水なんだが
  また値上げ？
  世帯別の平均支払額
  支払いが年々重くなる
  請求 急増 なぜ
  桁を見間違えたかと思った
  よそより高い気がする
  使う量は減ったのに金額は増えた
  3人暮らしで月25,000円って標準？
  国の支援があるのに電気料金が高いのはなぜですか
  値引き適用後も請求額が前月を上回る理由を教えてください
  ガス料金が急に高くなった場合に考えられる原因
  前年同月より料金が上がっているのはどうしてですか
  電気料金の上昇が続いている背景について
  使用状況が変わらないのに請求が増えたのはなぜですか
  一般的な家庭の1か月の光熱費はどの程度ですか
  冬場にガス料金が高くなる要因は何ですか
  激変緩和措置の期間中にもかかわらず負担が増えています
  ご請求金額が高いと感じられるお客さまへ
  単身世帯の平均的な電気料金を教えてください
  補助の実施中に料金が値上がりすることはありますか
  都市ガスの価格が高騰している理由
  夏季の電気料金が想定より高額となる原因
  事業所の電力コストが支援下でも下がらないのはなぜか
  補助金があっても電気代が下がらない5つの理由
  「支援どこへ」高額請求に悲鳴
  光熱費の高騰、補助でも追いつかず
  あなたの家は払いすぎ？ガス代の全国平均
  オール電化で月10万円 SNSに嘆きの声
  円安と資源高が電気代を押し上げる
  値引きを帳消しにする値上げラッシュ
  【人数別】光熱費の平均と比べてみよう
  なぜ日本の電気はこんなに高いのか
  寒波で暖房費かさむ 支援の効果かすむ
  ガス代が高い家に共通する原因
  補助が入っているはずなのに請求が3万円を超えて泣きそうです
  ワンルームでガス代9千円は異常でしょうか
  エアコンを我慢したのに電気代が上がっていてショック
  夫婦二人で光熱費4万円、うちがおかしいのか知りたい
  値引きされてもこの金額では生活が苦しいです
  赤ちゃんが生まれてから電気代が高くて普通なのか不安
  実家の母のガス代が2万円もしていて驚きました
  ほとんど家にいないのに8,000円も請求されて納得できない
  支援が始まったのに先月より支払いが多くて意味がわからない
  新築なのに電気代が思った以上に高いです
  毎月じわじわ上がっていて請求書を開くのが怖い
  5人家族で冬の電気が4万5千円、こんなものですかね
  割引は載ってるのに合計は去年より高い
  店の電気代が上がる一方で頭を抱えています
  補助の裏で電力会社が値上げしてるって本当？
  安くなると聞いてたのに逆に高くなった
  友達は月5千円らしいのにうちは倍です
  電気が高いのは原発が止まってるせいだと聞きました
  戦争のせいでガス代が上がってるんですか
  今年はどこの家も光熱費が高いらしいね
  便乗値上げで支援が相殺されてるって噂
  一人暮らしの電気代は7千円が普通って合ってる？
  補助あんのになんでこんな高いねん
  電気代たっかいわあ どないなっとん
  ガス代なまら高いんだけど
  なしてこげん高かと
  値引きされとるのにぶち高いんじゃが
  今月の電気代でら高いがね
  支援あるっつうのにさっぱり安ぐなんね
  でーじ高いさー
  年寄り二人で2万て高ないか
  客 高額請求の苦情
  補助中なのに増額 理由説明
  前年比アップ クレーム対応
  高い との入電 要因は
  2人世帯 ガス1.5万 妥当か
  電気代 高騰 原因 2026
  光熱費 平均 4人 冬
  値引後も高額 問合せ多数
  でんきだいがたかい
  がすだい なんであがったの
  ほじょがあるのにやすくならない
  こうねつひ 3まんえんはふつう？
  電機代が高すぎて困る
  使用料は同じなのに請求が上がってる
  政府が支援してるのに家計がちっとも楽にならない
  負担軽減と言いながら料金が増えてるのはどういうこと
  酷暑乗り切りの最中なのに電気代が過去一高かった
  お風呂はシャワーだけなのにガス代が高い
  1月の請求がやたら高いのはどうして
  戸建ての電気代3万5千円は平均より上ですか
  エネルギー価格が上がり続けるのは何が原因
  補助込みでこの値段っておかしくない？
  学生でガス代6,500円は高いほうですか
  why so expensive
  my bill doubled
  is this normal
  still too high
  it went up again
  higher than last year
  Why is my power bill up despite the subsidy?
  Is 20,000 yen a month a lot for two people?
  used less gas and paid more
  What is driving energy prices up in Japan?
  Average utility bill for a family of four
  Bills soar even with government relief
  shocked by this month's electricity charge
  I thought things would get cheaper but they got pricier
  live alone and pay 12,000 yen, seems excessive
  cust complaint, high bill though discount applied
  Why does gas cost so much in winter?
  Reasons your charges may have increased
  barely home and the bill is huge
  heard utilities hiked prices and ate up the aid
  what do other people pay per month
  is the weak yen why electricity is so dear
  Even with the support I'm paying a fortune
  sudden spike in my bill
  Are we paying more than a typical household?
  doesn't feel any cheaper
  My heating costs are through the roof, why?
  prices keep creeping up every month
  Is 8,000 yen for gas reasonable in a studio?
  discount is there but the total is outrageous
