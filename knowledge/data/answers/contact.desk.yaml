format: 1
question:
  ja: そちらの電話番号と受付時間は
  en: What are your own phone number and hours?
say:
  ja: "{contact}"
  en: "{contact}"
phrasings: |
  大阪ガスの支援関係の問合せダイヤル
