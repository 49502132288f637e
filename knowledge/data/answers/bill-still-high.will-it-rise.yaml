format: 1
question:
  ja: これから料金は上がりますか
  en: Will prices go up from here?
say:
  ja: 先の料金は、燃料の輸入価格や為替、国の支援の有無で変わるため、見通しはお答えできません。毎月の単価は、決まり次第のお知らせでご確認ください。
  en: I cannot forecast that, as it depends on import prices, the exchange rate and government support. Please check each month's prices when they are announced.
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
phrasings: |
  これから料金は上がりますか
  Will prices go up from here?
