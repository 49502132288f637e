format: 1
question:
  ja: なぜこの月は値引きがないのですか
  en: Why is there no discount this month?
say:
  ja: |
    {month}
    {today}
    値引きは一年中ではなく、国が決めた期間の分だけに付きます。
  en: |
    {month}
    {today}
    The discount does not run all year, only for the periods that the government sets.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  なぜこの月は値引きがないのですか
