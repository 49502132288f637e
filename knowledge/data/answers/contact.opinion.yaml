format: 1
question:
  ja: 制度への意見や苦情はどこに言えますか
  en: Where can I send a complaint or request?
say:
  ja: 制度へのご意見やご要望は、国の窓口 0120-013-305 へお願いします。受付は、平日の9時から17時までです。
  en: Please give your views on the programme to the government's help line on 0120-013-305. It is open on weekdays from 9 to 5.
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
  支援に関する意見や要望の送付先
  制度の苦情 エスカレ先
  Where do I send feedback on the programme?
  お客様が国に直接言いたいとおっしゃってるんですが、どちらをご案内すれば
  文句のひとつも言いたいんやけど、どこが受けてくれるん
  Customer wants to complain to the ministry, which number do I give?
  補助について文句を言いたい。どこへ？
  意見を伝える先を教えて
  制度への意見はどこに伝えればよいかと聞かれました
  灯油屋に聞いても知らん言うし、息子は電話に出んし。この補助のことで文句言いたいときは、どこへかけたらええんかいのう。
  この制度に一言もの申したいんやけど、役所のどこに言うたらええの
  制度への苦情 宛先
  国に要望を出したい
  Q. 支援制度に対する意見はどこで受け付けていますか
  国に文句言いたいんやけど、どこや
  政府に抗議したいので送り先をとのこと
  プロパンの家にも出してほしいと国にお願いしたいんです。そういう声はどこへ届ければいいですか
  いけんを いいたい どこ
  延長の要望はどこに伝える
  クレームを国に入れる方法
  改善の提案を送る先
  国民の声を聞く窓口はありますか
  補助が少ないと政府に訴えたい。連絡先は
  陳情はどちらへ
  制度の不満をぶつける先を教えて
  経産省に意見を届けるには
  お礼を国に伝えたいのですがどこへ
  この制度はおかしいと言いたい。誰に言えば届くの
  国さ物申してえんだけどどこだ
  ご意見を国へ回したい場合の案内先
  不公平だという苦情の受付先
  嘆願書を出すならどこですか
  Where can I complain about the programme?
  I want to tell the government to extend it. Who do I contact?
  how to submit an opinion on the subsidy
  Who takes requests about the policy?
  この補助のやり方には言いたいことがあります。年金暮らしの声を届けたい。どこに言えば？
  制度への苦情を国に伝えたいとのことです。
  文句言いたいねんけど、どこにかけたらええの。
  寒冷地の実情を知ってほしいです。要望を受け付ける所はありますか。
  おたくに言っても仕方ないですよね。国への意見の出し先を教えて。
  ニュースを見て腹が立ちました。抗議する先がわからない
  改善案を思いつきました。家族も賛成です。提案はどちらへ？
  店の組合で支援への要望をまとめました。どこへ伝えればいいですか。
  先月3万円払いました。政府にひとこと言える窓口はある？
  苦情の窓口
  制度への意見はどこへ
  補助へのクレーム先
  政府に声を届けるには
  支援策の不満を言う場所
  ご意見の受付先
  Where can I complain about the scheme?
  I have feedback for the government on this. Who do I tell?
  制度に関するご意見・ご要望の受付先
  支援策への苦情はどこに申し出ればよいですか。
  国への要望の伝え方
  この補助に文句言いたいんだけど宛先どこ📮
  おたくに文句を言っても始まらないのは分かってます。あの制度への不満は、どこに届ければいいの？
  ひとこと物申したいことがあるんや。国のあれのやり方について、意見を聞いてくれるとこはどこや。
  Who do I complain to about the subsidy being so short?
  How can I give the ministry my opinion on this scheme?
  Is there somewhere to ask the government for a bigger discount?
  I'd like my objection to this programme passed on. Where to?
  Where do suggestions about the subsidy go?
  Which number takes complaints about the relief policy?
  I want to tell the government this isn't good enough, where?
  あなたに言うても仕方ないのは分かってるんです、こういう声はどこに届けたらいいんですか
  国に抗議したい
  制度の苦情の窓口
  ひとこと国に文句を言うてやりたいんやけど、どこが聞いてくれる
  延長の要望はどこに出せばいい
  プロパンも入れてくれって国に伝えたいんですが宛先は
  Where can I send feedback on the scheme?
  私では納得いただけず、あんたに言うてもしゃあない、国に直接文句言うから番号教えろと言われています。何番で何時までやってますか
  補助を続けてほしいという要望はどこに伝えればいいですか。
  支援の延長を国に要望したいのですが、意見はどちらへ出せばよろしいですか。
