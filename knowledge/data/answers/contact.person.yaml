format: 1
question:
  ja: 担当の人と直接話せますか
  en: Can I speak to a person?
say:
  ja: |
    制度については、国の窓口 0120-013-305 で、平日の9時から17時までお電話でご相談いただけます。ご契約やご請求については、ご契約先が承ります。
    {contact}
  en: |
    You can talk to the government's help line about the programme on 0120-013-305, weekdays 9 to 5. Your supplier handles your contract and bill.
    {contact}
traits: [quotes-usage]
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: tokorozawa-mirai.co.jp
    title: 電気料金支援の案内
    date: 2025-12-19
    url: https://tokorozawa-mirai.co.jp/?p=5821
phrasings: |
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
