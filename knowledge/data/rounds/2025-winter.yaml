format: 1
name: 電気・ガス料金負担軽減支援事業
evidence: published
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きについて（2025年2月〜4月検針分） }
  - { publisher: hojyokin-portal.jp, title: 支援単価の案内, url: https://hojyokin-portal.jp/columns/denki_gas_hojyo }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2025-02: { gas: 10, low-voltage: 2.5, high-voltage: 1.3 }
  2025-03: { gas: 10, low-voltage: 2.5, high-voltage: 1.3 }
  2025-04: { gas: 5, low-voltage: 1.3, high-voltage: 0.7 }
