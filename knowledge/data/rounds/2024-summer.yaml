format: 1
name: 酷暑乗り切り緊急支援
aliases: [酷暑乗り切り緊急支援, 酷暑乗り切り, 酷暑乗切り, 酷暑乗りきり]
evidence: published
sources:
  - { publisher: ohen-denki.com, title: 支援単価の案内, url: https://ohen-denki.com/2024/07 }
  - { publisher: katsuden-co.jp, title: 支援単価の案内, url: https://katsuden-co.jp/information/1088.html }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2024-09: { gas: 17.5, low-voltage: 4, high-voltage: 2 }
  2024-10: { gas: 17.5, low-voltage: 4, high-voltage: 2 }
  2024-11: { gas: 10, low-voltage: 2.5, high-voltage: 1.3 }
