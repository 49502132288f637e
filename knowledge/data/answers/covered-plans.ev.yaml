format: 1
question:
  ja: 電気自動車の充電に使う電気も対象ですか
  en: Is electricity for charging an EV covered?
say:
  ja: はい。電気の使い道は条件に挙げられていません。ご自宅などのご契約で充電した分も、同じ単価で値引きされる見込みです。
  en: Yes. What electricity is used for is not among the conditions. Charging on your own contract should get the same rate.
memo:
  ja: 外出先の充電サービスの料金への反映は、確認できていません。
  en: Whether public charging services pass it on is unknown.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  EV充電プラン加入者 値引き有無
  EV charging tariff and the subsidy
  EV充電向けプラン 国の値引き対象か
