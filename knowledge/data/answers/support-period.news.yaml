format: 1
question:
  ja: 次の支援はどこで発表されますか
  en: Where is a new round announced?
say:
  ja: 新しい支援が決まると、資源エネルギー庁の電気・ガス料金支援の特設サイトで案内されます。発表の時期は確認できておりません。
  en: A new round is posted on the Agency for Natural Resources and Energy's site for the subsidy. I cannot say when one would be announced.
memo:
  ja: 特設サイト https://denkigas-gekihenkanwa.go.jp/
  en: "The site: https://denkigas-gekihenkanwa.go.jp/"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  次回の実施はいつごろ発表されますか
  期間の延長が決定した場合、いつ頃公表されますか
  When can we expect news on fiscal 2027?
  次の補助はどこで発表されますか
  最新情報はどこで見られる？
  延長が決まったらどこでわかるの
  新しい支援の情報はどこに出ますか
  発表 どこ 確認先
  次回が決まったらどうやって知ればいい
  再開のお知らせはどこに載る？
  続報はどこをチェックすればいいですか
  補助が決まったら教えてもらえますか
  決まったら連絡は来るの？
  次の支援はいつ発表されますか
  夏の補助の発表は例年いつごろ
  延長するかどうかはいつわかる？
  来年の分の発表時期
  今後の予定はどこで確認できますか
  新しい回の告知はどのサイトですか
  次があるかどうか、何を見ておけばいい？
  国の発表を見逃さない方法は
  次回の情報の入手先を知りたいとのこと
  どこを見れば再開がわかるのかと聞かれました
  つぎのほじょのおしらせはどこ
  また始まるときはどこで知らせてくれるん
  いつも終わってから知るんです。次にやるときは、どこを見ていれば分かりますか
  テレビをあまり見ないもので。今度また補助が出るとなったら何で知ればいいでしょう
  追加の支援が決定した際の公表方法を教えてください
  今後の支援情報の掲載場所
  延長の有無はどこで告知されますか
  次の値引きが決まったらホームページに出る？
  春以降のことはいつ頃はっきりしますか
  新着情報を追いたい
  次回発表のタイミングは
  再開が決まったかどうか自分で調べるには
  補助金の最新ニュースはどこで確認するのが確実ですか
  次の発表はどこから出るの
  決まり次第わかるところある？
  続きがあるかは何で確かめたらええの
  今後の実施はどこで案内されるんですか
  次の単価はどこで公表される
  2027年夏の支援が決まったらどこに載りますか
  来年度の発表はどこを見たらいい
  Where will the next round be announced?
  how do I find out if it's extended
  Where can I follow updates on the subsidy?
  when will they announce the next one
  How will I hear about a new round?
  where to watch for news of a restart
  She wants to know where future discounts get published
  次回の情報はどこに出ますか
  新しい補助の発表はいつごろ？
  続報はどこで確認できる
  延長が決まったら何を見ればいい
  最新の支援情報の入手先
  来夏の分はいつ発表されますか
  今後の告知はどのサイトで？
  次があるかはいつわかるの
  うちは新聞をやめてテレビもあまり見ません。次の補助が決まったら、どこを見ればわかりますか。
  今回は友達に聞くまで知りませんでした。次は見逃したくないので、発表される場所を教えてください。
  次回の支援の発表時期を知りたいそうです。どこをご覧いただくよう案内しますか。
  次のが決まったら、どこ見たらええのん？
  ネットはデマも多くて、この前も変なメールが来ました。今後の支援の正式発表はどこに載りますか。
  来年度の予算を2月に組みます。春以降の有無はいつごろ公表されるものでしょうか。
  つぎの補助のはっぴょうはどこで
  また知らないうちに次が決まっていそうで心配。何をチェックしておけばいいのか。
  I can't follow Japanese TV. Where should I watch for news of future subsidies?
  次回の支援に関する情報の公表先
  今回は人づてに聞いて出遅れたので、次は自分でつかみたいんです。新しいのが決まったらどこに出ます？
  テレビを処分してしもたんや。また国がまけてくれるとなったら、どこを見とったら分かるんや。
