format: 1
question:
  ja: メーターや検針がおかしいのでは
  en: Could the meter or its reading be wrong?
say:
  ja: まず、検針票の今回の指示数と、メーターの今の数字を比べてみてください。メーターの数字のほうが小さいときや、ご不審な点が残るときは、担当に確認します。
  en: First compare this month's reading on your slip with the number on the meter now. If the meter shows less, or you still have doubts, I will have it looked into.
memo:
  ja: 再検針やメーターの検査は、担当部署へ引き継いでください。
  en: Hand a re-reading or a meter test to the team in charge.
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  メーターが壊れているのかと思うほど高い
  メーター 故障疑い
  メーターが壊れているんじゃないですか
  検針の人が読み間違えたんちゃうか
  誤検針ではないかとのこと
  どう考えてもこんなに使ってないんです。メーターがおかしいと思うので見てもらえませんか
  めーたーがおかしい
  Q. メーターの数値が正しいか確認する方法はありますか
  再検針をお願いしたい
  隣の部屋のメーターと取り違えていませんか
  スマートメーターに替えてから数字が多い。狂ってない？
  メーターが早く回りすぎている気がする
  指示数が実際のメーターと違います
  計量器の検査をしてほしい
  本当に検針に来てるんですか、数字が適当では
  ガスメーターの誤作動で高くなることはある？
  検針ミスの可能性を聞かれました
  メーター交換のあとから使用量が変です
  古いメーターやから狂とるんと違うか
  検針票の数字とメーターの表示が合わない
  電力量計の精度を疑っています
  読み取りの桁を間違えてませんか
  メーターが正しいかどうか自分で確かめたい
  機械の不具合で多くカウントされてるのでは
  主人がメーターが怪しいと言って聞かないんです。調べられますか
  検針値 誤り 申告
  もう一回メーターを見に来て
  検診の数字まちがってない？
  メーターって信用できるんですか
  よその家の分までうちのメーターについてる気がする
  計器の異常ではとお疑いです
  I think my meter is faulty
  could the reading be wrong
  Can someone re-read my meter?
  the number on the meter doesn't match the slip
  is my smart meter overcounting
  メーターが壊れているのでは
  検針の読み間違いじゃない？
  計器の故障を疑っています
  隣のメーターと取り違えてない？
  指示数がおかしい
  メーターを点検してほしい
  本当に検針に来ていますか
  スマートメーターは正確なの
  先月メーターを交換してから請求が増えました。暮らしは同じです。新しいメーターがおかしいんじゃないですか。
  雪で裏に回れないはずなのに検針票が入っていました。ちゃんと数字を見たんでしょうか。
  メーターの誤作動ではないかとのお申し出です。どう案内すれば？
  メーター狂うとるんちゃうか。
  古いメーターは速く回ると近所で聞きました。うちのも怪しいと思うんですが。
  検針票の数字がどうも信じられなくて。桁を見誤ったのではと。
  めーたーこしょうしてない？
  アパートで計器が6個並んでいます。うちの分を別の部屋と間違えて読んでいませんか。
  Could my meter be faulty?
  The number on the slip looks way off to me. I think the reader misread the meter.
