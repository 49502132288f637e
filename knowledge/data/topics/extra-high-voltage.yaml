format: 1
title: { ja: 特別高圧, en: Extra-high voltage }
answer:
  ja: |
    特別高圧は、国の値引きの対象外です。電気で対象になるのは低圧と高圧です。
    中小企業や入居テナント向けに、独自の支援を行った自治体があります（長野県、東京都など）。現在の有無は都道府県にご確認ください。
  en: |
    Extra-high voltage is not covered. The national discount is for low and high voltage.
    Some prefectures, such as Nagano and Tokyo, have helped smaller firms or tenants themselves. Ask the prefecture what is on now.
customer:
  ja: 恐れ入りますが、特別高圧のご契約は国の値引きの対象外でございます。都道府県が独自に支援している場合がございますので、そちらにご確認ください。
  en: I am afraid extra-high-voltage contracts are not covered. Your prefecture may have its own help, so please ask there.
related: [local-schemes, eligibility]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 資源エネルギー庁,
      title: 電気・ガス価格激変緩和対策の案内,
      url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html,
    }
