format: 1
questions: |
  計算が合わない
  思ったより少ない
  値引き額が違う
  数円ずれる
  これだけ？
  差額の理由
  隣より少ないのはなぜ
  満額引かれてない
  金額 不一致
  割引 足りない
  誤差が出る
  案内と違う額
  引かれすぎでは
  たった数百円？
  想定を下回ってる
  試算と食い違う
  値引き額 間違ってない？
  話が違う
  1円合いません
  宣伝ほど引かれてない
  けいさんがあわない
  ねびきがすくなすぎる
  おもってたがくとちがう
  使用量に単価を乗じた額と値引き額が一致しません
  公表されている支援額より実際の値引きが小さいのはなぜですか
  モデル世帯の軽減額と当方の額が異なる理由
  値引き額が告知の金額をわずかに上回るのはなぜですか
  同じ使用量でも値引き額に差が生じることはありますか
  お知らせの金額と実際の割引額の相違について
  シミュレーション結果と実績の補助額に乖離があります
  支援額が過少と思われる場合に考えられる原因
  支援の有無による料金差が公表単価どおりになりません
  「7,000円も引かれていない」　補助額に落胆の声
  補助金が期待外れに少ない3つの理由
  報道の額とうちの値引き、なぜ違う
  単価×使用量にならない？ガス補助のズレの正体
  同じ4人家族なのに補助額に差、そのわけは
  看板倒れ？実際の軽減額は目安の半分
  テレビで3000円と言っていたのにうちは900円しか引かれていません
  電卓で出した値引きと明細の数字がどうしても合わない
  友達は千円以上引かれたのに私は少しだけでモヤモヤします
  7300円のはずが合計しても届きません
  4万5千円と聞いていたのに全然そんなに引かれなかった
  ガスの補助が雀の涙で何かのミスかと疑っています
  300円のはずの値引きが302円になっていて不思議
  実家と比べてうちの支援額だけ妙に小さい
  会社が補助を中抜きしてるのかと思うほど額が少ない
  何度検算しても割引が十数円不足します
  チラシの例より値引きがしょぼくてがっかり
  540円になるはずが543円でした
  電気の補助、予想の半分しかなかった
  お隣はもっと引かれてるって聞いたんですけど
  同僚の値引きはうちの倍らしい。なんで？
  みんな二千円は引かれたと言うのに、うちは違う
  ニュースの額どおりには引かれないって本当？うちも少なかった
  なんでこんだけしか引かれてへんの
  勘定が合わんのじゃけど
  値引きの少なかばってん、間違いやなかと？
  聞いでだ額より少ねえんだけど
  言うてた金額とちゃうやん
  補助がこれっぽっちっておかしいら
  客：値引額が自己計算と相違
  苦情 補助額 広告より少ないと
  理論値と実値引 2円差 原因は
  激変緩和 控除額 差異あり 要調査
  入電 近所と割引額違うとご立腹
  支援額 過大？ 掛け算より数円多い
  先方試算と当社値引額 アンマッチ
  政府の目安と実額のギャップを客にどう説明する
  酷暑支援の値引き、発表より小さかったのはなぜ
  負担軽減の額が単価どおりじゃない
  Numbers don't add up
  smaller than expected
  Why is my discount less than my neighbour's?
  off by a few yen
  Rate times usage doesn't match what was deducted
  They promised 7,000 yen and I got far less
  Is that all?
  discount discrepancy
  I think I was short-changed on the subsidy
  The gas relief is slightly more than I calculated
  My coworker got twice the reduction I did
  Why your rebate falls short of the headline figure
  wrong amount taken off
  cust disputes size of the credit
  The estimate and my actual discount differ
  Only 200 yen off, the news said much more
  Why didn't I get the full advertised support?
  My power subsidy looks too low
  見込んでいた軽減額と実額に開きがある
