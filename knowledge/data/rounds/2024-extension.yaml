format: 1
name: 電気・ガス価格激変緩和対策事業
evidence: published
sources:
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
  - { publisher: 資源エネルギー庁, title: 支援単価の案内, url: https://denkigas-gekihenkanwa.go.jp/business/ }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2024-02: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2024-03: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2024-04: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2024-05: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2024-06: { gas: 7.5, low-voltage: 1.8, high-voltage: 0.9 }
