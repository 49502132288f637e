format: 1
name: 電気・ガス料金負担軽減支援事業
evidence: published
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - { publisher: sutoene-service.jp, title: 支援単価の案内, url: "https://sutoene-service.jp/?p=107229" }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2025-08: { gas: 8, low-voltage: 2, high-voltage: 1 }
  2025-09: { gas: 10, low-voltage: 2.4, high-voltage: 1.2 }
  2025-10: { gas: 8, low-voltage: 2, high-voltage: 1 }
