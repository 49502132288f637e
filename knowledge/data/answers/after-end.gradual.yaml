format: 1
question:
  ja: 終了後はどのように料金が戻りますか
  en: Does the price return at once or by steps?
say:
  ja: 最後の対象月の次の検針分から、一度に値引きのない料金に戻ります。終了後に少しずつ戻す措置は発表されていません。
  en: The price returns in one step, from the reading after the last covered month. No gradual return after the end has been announced.
more:
  ja: "{rates}"
  en: "{rates}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  一気に上がるの？
  措置の終了後、料金の上昇を和らげる経過措置はありますか
  will the rebound be sudden or gradual
  じわじわ戻るのか、いきなり戻るのか、終わり方で請求がどう動くか気になる
  Do prices snap back overnight?
  値引き期間が過ぎたら、次の請求からいきなり全額になるんですか？徐々にですか？
  お客様から、値引き終了後は一気に高くなるのかと聞かれています。どう答えればよいですか
  支援が無くなっても、しばらくは今の料金のまま据え置いてもらえるんでしょうか
  終了後も何か軽減は残りますか
  息子一家が越してきて同居になりました。にぎやかなのはいいんですが、激変緩和がなくなった後の反動が心配です。段階的に戻るのか、いきなりなのか教えて下さい。
  灯油ファンヒーターを処分してエアコン一本にしたばかりです。なのに補助が打ち切りと聞きました。なくなった次の月から一気に上がるんですか？
  もしもし、ガソリンのほうは少しずつ減らしてたでしょう。ガス代の支援はなくなった次の月からいきなり上がるの？
  携帯の割引が1年で切れて、気づいたら倍になってた苦い経験があります。電気のやつも同じで、期間過ぎたらある月からいきなり全額になる感じですか？それとも何か緩和みたいなのが残るんですか
  終了後って一気に上がる？じわじわ？
