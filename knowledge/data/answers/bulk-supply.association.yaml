format: 1
question:
  ja: 管理組合は申請が必要ですか
  en: Must a residents' association apply?
say:
  ja: いいえ。管理組合や管理会社からの申請は要りません。国への手続きは、電気やガスを販売する事業者が行います。
  en: No. Neither the association nor the building's manager needs to apply. The supplier deals with the government.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  一括受電 申請は誰が
