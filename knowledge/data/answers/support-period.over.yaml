format: 1
question:
  ja: 値引きはもう終わったのですか
  en: Has the discount ended?
say:
  ja: |
    {month}
    {today}
    {end}
  en: |
    {month}
    {today}
    {end}
traits: [promises-discount]
phrasings: |
  まだやってる？
  もう終わった？
  今は休止中？
  気づかないうちに値引き期間が終わっていたのでしょうか
  ガスの割引はとっくに廃止されたと言われました
  支援はもう終わってしもうたんかのう
  がすのしえん まだある？
  heard it has been scrapped already
  Is it paused at the moment?
  補助は終了した？
  節電ポイントは終わったみたいだけど、国の値引きのほうはまだ生きてる？
  しばらくニュース見てなかったけど、あの補助って今どうなってる？まだあるの
  補助はもうしまいなん？
  夏の値引きはもう済んだがかえ
  まだやっとるんけ、あの補助
  is it over
  are they still doing the gas thing
  まだ続いてるんでしたっけ
  補助っていつの間にか終わった？
  前にあった補助はもうないんですか
  補助金はもう出ないの
  請求が高くて驚きました。補助はもう終わったんですか
  Did it end already?
  ガスの値引きってもう終わっちゃったんですか
  もう終わってしもうたと？
  今はお休み中？
  ガス代が高くてびっくり。補助ってもうやらないの？
  「あの補助、もうのうなったんかいな」
  長期入院から戻られた方。国の補助ってまだ続いてますか
  補助はもう終わってしまったのかと聞かれました
  今も国の割引は続いているのかとお尋ねです
  補助はのうなったんか、まだあるんかと言われました
  ご近所でもう終了したと言われ、本当に終わったのか確かめたいそうです
  現在は休止中なのかとのお尋ね
  Caller asks if the government help has already finished
  Customer says he heard it's paused at the moment, is it?
  電気自動車の納車が半年も延びました。待ってる間にふと思ったんですが、電気代の補助って今もまだ続いてます？
  姉はもう終わったと言い、職場の人は今やってると言います。どっちがほんと
  is the utility subsidy still a thing? reddit says it ended, my neighbour says it's back
  電気の補助ってまだやってるんですか？姉はとっくに終わったと言い、会社の人はまた始まったと言い、検索すると古い記事ばかり出てきて何が本当かわかりません。
  もしもし、あの安くなるやつですけどね、まだやってます？もう終わっちゃった？
  is the discount still on or did i miss it
  夏の補助はもう終わりましたか
  補助金って終了したんですか
  値引き、なくなっちゃったの？
  国の支援 終了済み？
  もう打ち切られたんですか
  10月で終わったきりですか
  あの割引もうやってへんの
  お隣さんが補助はもうおしまいよって言うんですけど、終わってしまったんでしょうか
  ガスの補助は廃止になった？
  もう終わったのかとのお電話です
  ほじょ おわった？
  Has the subsidy finished?
  is the discount gone now
  Did the summer support already stop?
  補助ってもう終わった？
  支援は終了済みですか
  値引きはまだやってますか
  電気代の割引、なくなったの
  激変緩和はもう打ち切られた？
  ガスの補助金は今も続いてる？
  夏の補助はもう切れましたか
  もうやってないんですか
  しばらく娘のところにいて昨日帰ってきました。あの電気代の補助はもう終わっちゃったんですか。
  最近ニュースで聞かなくなりましたね。ガソリンの話ばかりで。光熱費のほうは終了したんでしょうか。
  補助はもう終わったのかとお電話です。どうお伝えすれば？
  補助金、もう終わってもうたん？
  隣の奥さんが、あれはとっくに終わったわよって。本当にもうないんですか。
  値引きさ、もう終わったんだべか。雪も降ってきたのに。
  補助金て修了したんですか
  気づかないうちに支援が終わってしまったんじゃないかと。仕事が忙しくて明細も見てなくて。
  Has the subsidy already ended?
  A coworker told me the relief finished in autumn. Is it over or still going?
