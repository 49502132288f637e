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
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2026-02: { gas: 18, low-voltage: 4.5, high-voltage: 2.3 }
  2026-03: { gas: 18, low-voltage: 4.5, high-voltage: 2.3 }
  2026-04: { gas: 6, low-voltage: 1.5, high-voltage: 0.8 }
