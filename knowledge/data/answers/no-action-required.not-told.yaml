format: 1
question:
  ja: なぜ知らせてくれなかったのですか
  en: Why did nobody tell me about it?
say:
  ja: ご案内が行き届かず、申し訳ありません。申請の要らない値引きですので、ご存じなかった場合も、対象の月は自動で値引きされます。
  en: I am sorry that the news did not reach you. It needs no application, so covered months are discounted even if you did not know.
traits: [promises-discount, quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  「申請しないともらえないなら、なんで誰も教えてくれなかったの！」
  案内がなかったと苦情
  なんで教えてくれなかったの
  補助のこと一度も聞いてないんだけど
  Q. 値引きについて個別の連絡がなかったのはなぜですか
  そんなんあるんやったら先に言うてくれな困るわ
  周知不足だとお怒りです
  近所の人から聞いて初めて知りました。お金を払っているのはこっちなのに、おたくからは一言もないんですね
  誰も知らせてくれなかった
  大事なことなのに連絡ひとつないのはおかしい
  きいてないよ そんなの
  もっとちゃんと宣伝すべきでしょう
  値引きが始まるなら事前にお知らせするのが筋では
  説明を受けた覚えがありません
  ネットを見ない年寄りには知らせないつもりか
  契約のとき支援の話なんて出なかったぞ
  テレビで知った。会社から案内がないのはどうしてかとのこと
  こんな制度があるのを黙っていたんですか
  告知はしたんですか。見た記憶がない
  長年使っているのに、国の割引のことを何も言ってもらえなくて残念です
  なして教えでけねがったの
  メールの一本もくれないんですね、補助が出るのに
  知らされていなかったことに納得がいかないそうです
  わざと隠してたんじゃないの、値引きのこと
  ホームページに載せただけで知らせたことになるんですか
  検針の人も何も言ってくれなかった
  私だけ知らなかったみたいで恥をかきました。どうして案内してくれないの
  広報が足りないとのご意見
  いつの間に始まってたの？聞かされてないけど
  支援があるならあると伝えてほしかった
  お知らせもなしに勝手に値引きを始めたのはなぜ
  Why wasn't I informed about the discount?
  Nobody told me this existed
  You should have let customers know about the subsidy
  Caller is annoyed that we never mentioned it
  I had to hear about it from a neighbour. Why no word from you?
