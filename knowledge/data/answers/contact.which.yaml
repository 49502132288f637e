format: 1
question:
  ja: 国と契約先のどちらに聞けばよいですか
  en: Should I ask the government or my supplier?
say:
  ja: |
    制度については、国の窓口 0120-013-305 で、平日の9時から17時までお電話でご相談いただけます。ご契約やご請求は、ご契約先の電力会社やガス会社が窓口です。
    {contact}
  en: |
    For the scheme itself, you can speak to the government's helpline on 0120-013-305, weekdays 9:00 to 17:00. For your contract or bill, ask your own supplier.
    {contact}
more:
  ja: "{contact}"
  en: "{contact}"
traits: [quotes-usage]
replaces:
  - contact.person
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
  誰に聞けばいい
  どこにきけばいいの
  制度についての質問は国と小売のどちらにすべきですか
  値引きのことを聞きたいのにかける先が分かりません
  どこに電話したらええの
  誰に尋ねたらよかと？
  どごさ聞けばいいんだべ
  Who do I contact?
  Should I ask the government or my supplier?
  問い合わせはどこ？
  詳しくはどこで聞ける
  当社お客さまセンターと国の相談窓口のどちらに連絡すればよいですか
  こん補助のことはどこさん電話すりゃよかと
  わからんことがあったら誰に聞きゃあええんかのう
  市役所に聞いたらうちの管轄じゃないと言われました。じゃあどこへ？
  where to ask
  どこに問い合わせればいい？
  詳しいことはどこに聞けば分かりますか
  補助のことで人と直接話して聞きたいのですが、電力会社と役所のどちらに電話すればよいのでしょう。
  こちらでは答えきれない制度の質問。どの窓口を案内すればいい？
  カード会社に電話したら、補助のことは分かりかねますと言われました。まあ当然ですよね。電力会社と経産省、どっちに連絡するのが正解ですか？
  父の死亡届で市役所に行ったついでに電気の補助のことを尋ねたら、うちではないと言われました。どこに聞けばいいのでしょうか。
  ガス屋さんに聞いたら国のことだからと言われ、市役所に行ったらガス屋さんへと言われました。結局どこに聞けばいいんですか
  値引きの件で契約先に三回メールしたのに返事がありません。次はどこへ持っていけばいいのでしょうか
  電気とガスで会社が別々です。国の値引きで分からないことがある時は両方にかけるのか、まとめて答えてくれる所があるのか
  離れて住む母の値引きのことで、娘の私が代わりに話をしたいです。どちらへかければよいでしょう
  My supplier says ask the government, city hall says ask my supplier. Who actually answers questions about this?
  さっき開栓の受付の人に国の補助のこと聞いたら、ここでは分かりませんって。どこにかけ直したらいいですか
  水道局行って市役所行ってたらい回しや。ガス代の支援のこと、人間が答えてくれる番号教えてんか
  給付金のコールセンターにかけたら、電気代の補助はうちじゃないって言われました。じゃあどこに電話すればいいんですか
  My Japanese isn't good enough for automated phone menus and I've got a few questions about the subsidy that are specific to my account. Who should I get in touch with, my supplier or some government office?
  補助のことで聞きたいことがあって市役所に電話したら電力会社へと言われ、電力会社は自動音声で20分待たされて切れました。昼休みがそれで終わりました。結局どこに聞くのが正解なんですか。
  ガス屋さんに聞いたら国に聞けって言われて、たらい回しなんですわ。どこが受けてくれるの
  これってどこに電話すればいいの
  補助のこと聞くのって電力会社？役所？
  国か当社か 問い合わせの切り分け
  請求額のことは国に聞くの？
  Q. 制度に関する質問と料金に関する質問の窓口はそれぞれどこですか
  これは役所に聞くことか、おたくに聞くことか、どっちや
  どちらに問い合わせるのが正しいかとのこと
  値引きの額が気になるのと、制度のことも知りたいのと、両方あるんです。どこに何を聞けばいいんでしょう
  だれに きけば いい
  市役所と電力会社、補助の担当はどっち
  国の窓口で自分の契約のことも答えてもらえますか
  内容によって連絡先は違いますか
  Who handles what, the ministry or the utility?
  Is this one for my gas company or the government?
  担当者と話したい
  オペレーターにつないで
  I need a human to speak to
  ボットじゃらちが明かないので、詳しい人に直接聞ける番号ください
  Put me through to an operator please
  人間と話したい
  説明を読んでも私の頭ではわかりません。詳しい方から折り返してもらうにはどこへ頼めば
  80歳です。この画面で字を打つのがつらいので、値引きのことを人と話して教わりたいのですが
  been going round in circles for an hour, can I get a real person please
  管理組合の理事になり、補助について住民から細かい質問を預かりました。個別に答えてくれる部署につないでもらえますか
  ボットじゃなくて担当の人おねがいします。うちの明細を見ながら話したいので
  値引きの件で人と話したい。番号おしえて
  えー、国の値引きのことで人と直接お話ししたいんですけど、そういう窓口の番号はありますか
  有人対応 希望
  人に代わって
  Q. オペレーターと直接話すことはできますか
  機械やのうて人間出してえな
  担当者につないでほしいとのこと
  文字でやりとりしてもよく分からないんです。どなたか声で説明してくださる方はいませんか
  ひとと はなしたい
  詳しい人をお願いします
  生身の人と相談したい
  係の方と話せますか
  AIじゃ話にならん
  スタッフに直接聞きたいことがある
  責任者と話がしたい
  自動応答はもういいので誰かお願い
  口頭で説明を受けたいです
  人が出る電話はないの
  チャットボット以外で相談したいそうです
  わかる人に取り次いで
  誰か話の通じる人はおらんのか
  相談員さんとお話しできますか
  Can I talk to a human?
  I'd like an actual agent, not a bot
  get me someone I can speak with
