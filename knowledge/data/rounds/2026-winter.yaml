format: 1
name: 電気・ガス料金負担軽減支援事業
evidence: published
sources:
  - { publisher: 大阪ガス, title: 2026年4月ガス料金の原料費調整について, date: 2026-02-26 }
  - {
      publisher: salaenergy.co.jp,
      title: 支援単価の案内,
      url: https://www.salaenergy.co.jp/news/ryokin202602/index.html,
    }
  - { publisher: tokorozawa-mirai.co.jp, title: 支援単価の案内, url: "https://tokorozawa-mirai.co.jp/?p=5821" }
  - { publisher: 筑紫ガス, title: 支援単価の案内, url: "https://www.chikushi-gas.co.jp/news/detail.php?id=314" }
  - { publisher: 昭島ガス, title: 支援単価の案内, url: https://www.akishimagas.co.jp/citygas_price_adjust/old_plans }
decided:
  ja: 2026年1月から3月の使用分の支援は、国の総合経済対策の一つとして、2025年11月21日に閣議決定されました。
  en: The cabinet decided the round for January to March 2026 on 21 November 2025, as part of an economic package.
  sources:
    - {
        publisher: 資源エネルギー庁,
        title: 電気・ガス料金支援 事業者向けページ,
        url: "https://denkigas-gekihenkanwa.go.jp/business",
      }
budget:
  ja: 2026年1月から3月の使用分の支援には、国の補正予算から5,296億円が充てられました。
  en: The round for January to March 2026 was given 529.6 billion yen from a supplementary budget.
  sources:
    - { publisher: limo.media, title: 電気・ガス料金支援の解説, url: "https://limo.media/articles/-/109871" }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2026-02: { gas: 18, low-voltage: 4.5, high-voltage: 2.3 }
  2026-03: { gas: 18, low-voltage: 4.5, high-voltage: 2.3 }
  2026-04: { gas: 6, low-voltage: 1.5, high-voltage: 0.8 }
