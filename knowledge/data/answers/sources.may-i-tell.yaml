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
  公式未確認の単価を案内してもよいですか
  May I tell a customer an unconfirmed rate?
