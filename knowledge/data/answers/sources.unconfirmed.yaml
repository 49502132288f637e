format: 1
question:
  ja: 「公式未確認」とはどういう意味ですか
  en: What does "not officially confirmed" mean?
say:
  ja: 公式未確認は、国の公式ページを直接は確認できず、第三者の転載で確かめた数字です。確定とは言わず「とされています」と添えて案内し、言い切る前には国の特設サイトか自社のお知らせで確認してください。
  en: An unconfirmed figure was checked against a third party's copy, not the government's own page. Give it as "reported", and check the government's site or your own company's notice before stating it as final.
more:
  ja: "{checked}"
  en: "{checked}"
replaces:
  - sources.may-i-tell
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  公式未確認とは
  公式未確認って何
  未確認の意味
  回答に公式未確認と出たけどどういうこと
  「公式未確認」の注記は何を指す？
  Q. 単価の横の公式未確認という表示の意味を教えてください
  未確認て書いたあるけど、なんやこれ
  なぜ公式未確認なの
  第三者の転載ってどういう意味
  こうしきみかくにん とは
  さっき単価を出したら下に未確認と付いていて不安になりました。数字が間違っているということですか
  公式未確認＝まだ決まってないってこと？
  未確認マークがつく理由
  公式で確認できていないとはどういう状態
  冬の単価だけ未確認になっているのはなんで
  公式未確認と確認済みの違い
  この注意書き、デマの可能性があるという意味？
  転載で確認、の意味がわからない
  未確認の単価はどのくらい確かなの
  新人から公式未確認って何ですかと聞かれた
  報道ベースという意味ですか、未確認って
  出典欄の未確認の読み方
  どうして公式ページで確かめてないの
  未確認ラベルの定義
  二次情報ってこと？この単価
  夏の分にも公式未確認とあるのは何故
  未確認の表示はどういうときに出る
  公式未確認は推測値ですか
  末尾の「未確認」が気になる
  公式未確認の解説お願い
  単価に但し書きがついてるけど何を言ってるの
  What does unconfirmed mean here?
  Why is the rate marked not officially confirmed?
  what is 公式未確認
  The reply says reported only. Meaning?
  Explain the note about third-party copies
  未確認の単価 案内可？
  公式未確認でもお客様に言っていい？
  未確認の数字を伝えて大丈夫？
  Q. 公式未確認の単価を案内する際の注意点はありますか
  未確認のやつ、そのまま言うてもええの
  確定として案内していいですか
  言い切っていい？この単価
  みかくにんでも つたえていい？
  未確認のときのトーク例
  断定せずに伝える言い方
  いま保留中です。冬の単価に未確認とついているんですが、このまま読み上げて後でクレームになりませんか
  未確認の金額を案内して誤案内にならない？
  公式未確認の場合はSV確認が必要？
  お客様にはどう前置きすればいい、未確認の単価
  未確認の値をメールに書いてもいいか
  転載情報を客に伝えてよいものか
  確認が取れるまで案内を控えるべき？
  未確認の単価で試算を伝えてもOK？
  注記も一緒に読み上げたほうがいい？
  この数字、お客さんに約束して平気？
  未確認と出ている額を口頭で答えていいの
  案内可否 公式未確認
  未確認単価の伝え方のルール
  法人のお客様に未確認の単価を回答してよいか迷っています
  予定ですと言えば伝えていい？
  未確認なら黙っておくべきですか
  公式未確認のまま案内した場合に添える一言
  そのまま客に言っちゃっていいやつ？
  裏が取れてない単価を使って応対していい？
  未確認の単価を聞かれたらどう答える
  見込みとして話すのはありですか
  Can I quote an unconfirmed rate to the caller?
  Is it OK to read out a figure marked unconfirmed?
  How should I word a rate that isn't confirmed?
  safe to tell the customer this reported rate?
  Should I hold back the number until it's verified?
  お客様をお待たせしています。公式未確認の単価を伝えていいですか。
  未確認と付いた額を聞かれました。言い切って大丈夫？
  未確認て出とるけど、客に言うてもええの？
  先輩は公式未確認でも案内可と言います。本当ですか。
  確認前の単価を話して後でクレームにならないか心配
  新人です。未確認の数字はどんな言い方で伝えれば？
  1月分の問い合わせが多いです。裏の取れていない単価を答えてよい？
  メール返信に公式未確認の値を書いても問題ないですか。
  法人のお客様が確定かと。未確認表示のとき何と言うべき？
  未確認の単価を案内していい？
  公式未確認の伝え方
  確定として話してよいか
  未確認情報の案内ルール
  お客様に断言できる？未確認だけど
  未確認の額のトーク例
  公式確認前でも回答可？
  May I quote an unconfirmed rate?
  The caller is waiting. Can I tell her a figure marked unconfirmed?
  回答に公式未確認と付いていました。どういう意味ですか。
  単価の横の未確認の印は何？今日配属されたばかりで。
  公式未確認て、ガセいうこと？
  未確認は国がまだ決めてない意味だと聞きました。本当？
  冬の単価に公式未確認とあって、信用できるのか不安
  夏の分にはなく1月分にだけ未確認の注記が。何が違う？
  上司にこの但し書きを聞かれました。公式未確認とは？
  第三者の転載で確認と出ました。どういう状態でしょう。
  母に教える前に。公式では未確認というのは噂レベル？
  未確認マークの意味
  未確認の注記は何
  公式未確認の数字は正しい？
  こうしき未確認って
  What does "officially unconfirmed" mean?
  The rate has an unconfirmed tag. What is that telling me?
