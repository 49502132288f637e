format: 1
question:
  ja: 補助を未払いの料金に充てられますか
  en: Can the subsidy go towards my arrears?
say:
  ja: いいえ。この支援は対象の月の料金を値引きするもので、未払い分への充当や、支払期限の延長はありません。お支払いのご相談は、担当の窓口をご案内します。
  en: No. It only lowers the bills of the months covered, and neither pays off arrears nor extends a due date. I can put you in touch with our payments desk.
memo:
  ja: お支払いの相談は、料金の担当へ取り次いでください。
  en: Transfer questions about paying to the payments team.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  補助を未払いの料金に充てられますか
  Can the subsidy go towards my arrears?
