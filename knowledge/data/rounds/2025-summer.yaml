format: 1
name: 電気・ガス料金負担軽減支援事業
evidence: published
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - { publisher: sutoene-service.jp, title: 支援単価の案内, url: "https://sutoene-service.jp/?p=107229" }
decided:
  ja: 2025年夏の支援は、米国の関税への緊急対応の一つとして、2025年5月27日に閣議決定されました。
  en: The cabinet decided the summer 2025 round on 27 May 2025, in its emergency response to US tariffs.
  sources:
    - {
        publisher: news.biglobe.ne.jp,
        title: 予備費支出の閣議決定の報道,
        url: "https://news.biglobe.ne.jp/economy/0527/ym_250527_1604638651.html",
      }
budget:
  ja: 2025年夏の支援には、国の予備費から2,881億円が充てられました。
  en: The summer 2025 round was given 288.1 billion yen from the state's reserves.
  sources:
    - {
        publisher: news.biglobe.ne.jp,
        title: 予備費支出の閣議決定の報道,
        url: "https://news.biglobe.ne.jp/economy/0527/ym_250527_1604638651.html",
      }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2025-08: { gas: 8, low-voltage: 2, high-voltage: 1 }
  2025-09: { gas: 10, low-voltage: 2.4, high-voltage: 1.2 }
  2025-10: { gas: 8, low-voltage: 2, high-voltage: 1 }
