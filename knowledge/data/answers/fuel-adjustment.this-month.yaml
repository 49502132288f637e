format: 1
question:
  ja: 今月の調整単価はいくらですか
  en: What is this month's adjustment?
say:
  ja: |
    {adjustment}
    調整単価は会社ごとに毎月変わりますので、検針票か、ご契約先の毎月のお知らせでご確認いただけます。
  en: |
    {adjustment}
    The adjustment differs by supplier and by month. It is on your meter slip or in your supplier's monthly notice.
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
phrasings: |
  燃料調整額 いくら
  今月の燃調単価
  2026年12月検針分の原料費調整に関するお知らせ
  今月の燃調はいくら
