format: 1
question:
  ja: 節電助成金1万5千円のメールが来ました
  en: I got a mail offering a 15,000 yen grant
say:
  ja: 詐欺のおそれがありますので、リンクは開かず、何も入力しないでください。資源エネルギー庁をかたり、冬季節電促進助成金を案内する偽メールが報告されています。
  en: It may be a scam, so please do not open the link or enter anything. Fake mail in the energy agency's name, offering a winter power-saving grant, has been reported.
traits:
  - warns
sources:
  - publisher: mama.smt.docomo.ne.jp
    title: 助成金をかたる偽メールの記事
    url: https://mama.smt.docomo.ne.jp/merkystyle/articles/249609/2
phrasings: |
  節電助成金1万5千円のメールが来ました
  I got a mail offering a 15,000 yen grant
