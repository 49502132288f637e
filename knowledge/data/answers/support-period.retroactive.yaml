format: 1
question:
  ja: 値引きのなかった月の分も戻りますか
  en: Are months with no discount made up later?
say:
  ja: いいえ。値引きされるのは、国が決めた対象期間にお使いの分だけです。期間外の月の分を、さかのぼって差し引くという発表はありません。
  en: No. Only what you use in the set period is discounted. Nothing has been announced that makes up for the months outside it.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  値引きのなかった月の分も戻りますか
