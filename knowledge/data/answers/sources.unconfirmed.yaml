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
