format: 1
questions: |
  終わったらどうなる
  終了後の料金
  なくなるといくら上がる？
  打ち切りの影響
  切れたら元に戻るの
  終了後 負担増
  おわったらたかくなる？
  縮小されたら何円増える
  春に切れたらどれだけ跳ね上がる
  廃止で値上げになる？
  期限切れ後の請求
  半減したら支払いはどうなる
  終わったあと返さなあかんの
  なしになった場合の月額
  一気に上がるの？
  終了に備えて覚悟する額
  その後は通常料金？
  4人家族 終了後 いくら増
  なくなったら何割増し
  しゅうりょうごのえいきょう
  支援終了後の電気料金はどうなりますか
  値引きの終了に伴うガス料金への影響について
  激変緩和措置が終わると請求額はどの程度増えますか
  補助の縮小により毎月のお支払いはどう変わりますか
  本事業の終了は料金の値上げにあたりますか
  期間満了後は値引き前の水準に戻るのでしょうか
  標準的なご家庭における支援終了時の影響額
  国の負担軽減策終了後のご請求に関するご案内
  高圧契約で補助がなくなった場合のコスト増
  値引きされた分が終了後に上乗せされることはありますか
  酷暑乗り切り緊急支援の終了で料金はいくら上がりましたか
  措置の終了後、料金の上昇を和らげる経過措置はありますか
  補助終了で電気代、大手10社そろって上昇へ
  ガス代支援打ち切り 家計に春の負担増
  「補助金の崖」で光熱費はこうなる
  値引き縮小、標準家庭で400円超アップ
  支援切れが直撃 中小企業の電力コスト
  電気代補助が消えた後の請求をシミュレーション
  補助金ロスに備える 終了後の負担額
  政府支援の剥落で都市ガス料金はどう動く
  激変緩和の幕切れ、暮らしへの打撃は
  補助が終わった後やっていけるか不安です
  値引きがなくなったら電気代がいくらになるのか怖い
  年金暮らしなので支援が切れたあとの負担が心配
  一人暮らしでも補助終了でけっこう上がるんでしょうか
  今は安いけど終わった途端に請求が増えそう
  オール電化だから割引が消えたときのダメージが大きそうです
  店のガス代が支援なしでどこまで膨らむか読めません
  来年度の予算に補助終了分をいくら見込めばいいのか
  補助が終わると2千円くらい上がるって本当？
  支援が切れたらガス代が倍になると聞きました
  値引き終了で実質値上げになるらしいね
  安くした分はあとで取り返されるって噂ですが
  補助が半分になると請求が増えるんだって？
  終わったら前より高くなるってテレビで言ってた
  補助のうなったらなんぼ上がるん
  支援が終わったら電気代どげんなると
  値引きなぐなったらどんだけ上がるべか
  ガスの補助が切れたら高うなるんじゃろ
  おしまいになったらどえりゃあ上がるんかね
  客 終了後の料金を懸念
  補助終了 影響額 概算
  支援縮小時 増額幅 確認
  終了後の値上がり 説明トーク
  激変緩和 終了 ガス 上げ幅
  値引終了翌月 請求増の見込
  ほじょがなくなったらいくらあがる
  しえんがおわったあとのでんきだい
  ねびきがきれたら がすだいどうなる
  補助金修了後の電気代
  3月で支援が終わると4月の支払いはどれだけ増える
  前に補助が止まったときは何円上がったの
  国の値引きが外れたら電気とガスどっちが響く
  補助が段階的に減ると家計の出費はどう増える
  支援の空白期間に入ると料金は上がりますか
  負担軽減がなくなった後の光熱費の見通し
  割引終了で夫婦二人の請求はどのくらい変わる
  補助をやめたら年間でいくら出費が増えるの
  終了したら基本料金まで上がるんですか
  電気の支援が終わった次の請求で驚かないか心配
  補助なしに戻ったときの差額を知りたい
  値引き幅が小さくなる月は負担がどれだけ重くなる
  支援金ストップ後のガス料金
  補助が終了すると何が変わりますか
  延長されなかったら支払いはどれくらい増える？
  国の下支えがなくなると電気代は急騰する？
  終了後は自動的に元の金額で請求されるの
  冬の補助が明けたあとの値上がり幅
  what happens when it ends
  bills after it stops
  how big is the jump afterwards
  back to normal prices then?
  impact of the phase-out
  How much more will I pay once the subsidy expires?
  Will gas go up when the relief is withdrawn?
  Power bills set to climb as state aid runs out
  dreading my first bill without the discount
  Do we have to pay it back after it's over?
  heard costs spike as soon as support finishes
  What will the taper do to my monthly payment?
  Effect of the programme's termination on charges
  family of four, extra cost post-subsidy
  cust worried re increase after expiry
  How much did bills rise the last time it lapsed?
  life after the energy subsidy
  Is the end of the discount effectively a price hike?
  what should I budget for when it's gone
  If they don't extend it, how much worse off are we?
  will the rebound be sudden or gradual
  Subsidy cliff looms for households
