format: 1
question:
  ja: 請求額の全体が出ないのはなぜですか
  en: Why is no whole bill shown for that month?
say:
  ja: その月の調整単価か、そのプランの料金表が登録されていないためです。値引き額は支援の単価と使用量で分かりますが、請求額は推測では出しません。明細か料金システムで確認してください。
  en: That month's adjustment or that plan's tariff is not on record. The discount needs only the rate and the usage, but a whole bill is never guessed. Check the slip or the billing system.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  請求額の全体が出ないのはなぜですか
  Why is no whole bill shown for that month?
