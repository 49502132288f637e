format: 1
question:
  ja: 補助で売電の価格は変わりますか
  en: Does it change what my solar power sells for?
say:
  ja: いいえ。値引きは買った電気に対するもので、売電の単価や収入には影響しない見込みです。
  en: No. The discount is on electricity that you buy, so it should not affect the price of what you sell.
memo:
  ja: 売電価格との関係を示す資料はなく、制度のしくみからの推定です。
  en: No source connects the two; this is inferred from how the programme works.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  補助で売電の価格は変わりますか
  Does it change what my solar power sells for?
