format: 1
question:
  ja: 請求額は値引き後の金額ですか
  en: Is the amount billed already discounted?
say:
  ja: |
    はい。対象の月のご請求額は、値引きを差し引いた後の金額です。ご自身で引かずに、そのままお支払いください。
    {month}
    {today}
  en: |
    Yes. In a covered month, the amount billed is after the discount. Please pay it as it stands, without subtracting anything.
    {month}
    {today}
traits:
  - promises-discount
replaces:
  - no-action-required.net
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  請求額 値引き前？値引き後？
  「この金額、もう安なったあとの値段なん？」
  コンビニ払いの方。用紙の金額は補助を差し引き済み？
  アプリに出ている今月の料金は補助込みですか
  届いた請求は既に値引きされた金額かとのご質問
  引き落とされた額は補助を引いたあとのものかと聞かれています
  印字された金額をそのまま払えば補助は効いているのかと尋ねられました
  Is the total on the bill before or after the government discount?
  does she subtract it herself or is it already taken off
  これ、書いてある金額はもう引いたあとの数字なんですか、どこで見分けるの
