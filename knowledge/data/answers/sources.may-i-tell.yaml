format: 1
question:
  ja: 公式未確認の単価を案内してもよいですか
  en: May I tell a customer an unconfirmed rate?
say:
  ja: 確定とは言わず、「その単価とされています」と添えてご案内ください。言い切る必要があるときは、先に国の特設サイトか自社のお知らせで確認してください。窓口のルールがあれば、そちらが優先です。
  en: Give it as the reported rate, not as certain. If you must be definite, first check the government's site or your company's own notice. Your desk's own rule comes first.
more:
  ja: "{checked}"
  en: "{checked}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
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
