format: 1
question:
  ja: 会社はどうやって制度に参加するのですか
  en: How does a supplier come to take part?
say:
  ja: 各社が国に申請し、採択されて参加するしくみとされています。すべての会社が自動で参加するわけではなく、値引きした分をあとで国から受け取ります。
  en: Each supplier is said to apply to the government and be accepted, so not all take part automatically. It is then repaid for the discounts that it gave.
sources:
  - publisher: joseikin-now.jp
    title: 小売事業者の申請についての解説
    url: https://joseikin-now.jp/?p=75778
  - publisher: debit-insider.com
    title: 参加事業者についての解説
    url: https://debit-insider.com/archives/35328
phrasings: |
  事業者の参加は義務ですか、任意ですか
  手を挙げた会社しか割引しないらしいね
  Are utilities obliged to participate?
  友達の会社は値引きしてるらしいけど、やるやらないって会社の自由なの？
