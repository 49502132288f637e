format: 1
question:
  ja: 延滞利息は値引きの前と後どちらにかかりますか
  en: Is late interest charged before or after the discount?
say:
  ja: 対象の月は値引き後の金額でご請求しますが、延滞利息をどの金額で計算するかは確認できておりません。担当に確認してご案内します。
  en: A covered month is billed with the discount already off, but I cannot confirm which amount late interest is worked out on. I will check with our billing team.
memo:
  ja: 料金の担当に、約款の定めを確認してください。
  en: Ask the billing team what the supply terms say.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  延滞利息は値引きの前と後どちらにかかりますか
  Is late interest charged before or after the discount?
