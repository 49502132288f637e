format: 1
question:
  ja: 値引きで生活保護費はどうなりますか
  en: How does the discount affect my public assistance?
say:
  ja: 保護費への影響は、確認できておりません。恐れ入りますが、担当のケースワーカーか福祉事務所にご確認ください。
  en: We have not been able to confirm any effect on your payments. Please ask your caseworker or the welfare office.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  値引きで生活保護費はどうなりますか
  How does the discount affect my public assistance?
