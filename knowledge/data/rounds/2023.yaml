format: 1
name: 電気・ガス価格激変緩和対策事業
evidence: published
sources:
  - {
      publisher: 資源エネルギー庁,
      title: 支援単価の案内,
      url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html,
    }
  - { publisher: 九州電力, title: 支援単価の案内, url: http://www.kyuden.co.jp/gas_plan_adj.html }
  - { publisher: 関西電力, title: 支援単価の案内, url: https://biz.kepco.jp/elec/seido/gekihenkanwa/ }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2023-02: { gas: 30, low-voltage: 7, high-voltage: 3.5 }
  2023-03: { gas: 30, low-voltage: 7, high-voltage: 3.5 }
  2023-04: { gas: 30, low-voltage: 7, high-voltage: 3.5 }
  2023-05: { gas: 30, low-voltage: 7, high-voltage: 3.5 }
  2023-06: { gas: 30, low-voltage: 7, high-voltage: 3.5 }
  2023-07: { gas: 30, low-voltage: 7, high-voltage: 3.5 }
  2023-08: { gas: 30, low-voltage: 7, high-voltage: 3.5 }
  2023-09: { gas: 30, low-voltage: 7, high-voltage: 3.5 }
  2023-10: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2023-11: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2023-12: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2024-01: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
