format: 1
title: { ja: 実施期間, en: When it runs }
answer:
  ja: "{period}"
  en: "{period}"
cases:
  history:
    words:
      [
        これまで,
        今まで,
        過去,
        履歴,
        経緯,
        何回,
        一覧,
        最初,
        歴代,
        history,
        so far,
        past,
        previous*,
        first start*,
        how many times,
      ]
    answer:
      ja: "{history}"
      en: "{history}"
related: [rates, month-meaning, after-end]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
