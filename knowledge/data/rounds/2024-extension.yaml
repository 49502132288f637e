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
decided:
  ja: 2024年前半への延長は、デフレ脱却のための総合経済対策の一つとして、2023年11月2日に閣議決定されました。
  en: The cabinet decided the extension into 2024 on 2 November 2023, in its economic package to end deflation.
  sources:
    - {
        publisher: nippon.com,
        title: 経済対策の閣議決定の報道,
        url: "https://www.nippon.com/en/news/yjj2023110200735/japan-govt-adopts-economic-package.html",
      }
budget:
  ja: この回だけの額は確認できておりません。2025年までの支援は、合計で約4兆5,700億円とされています。
  en: We have no figure for that round alone. The rounds up to 2025 are said to have cost about 4.57 trillion yen in all.
  sources:
    - { publisher: limo.media, title: 電気・ガス料金支援の解説, url: "https://limo.media/articles/-/109871" }
    - { publisher: fujipost.com, title: 電気・ガス料金支援の解説, url: "https://www.fujipost.com/lifestyle/25504.html" }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2024-02: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2024-03: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2024-04: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2024-05: { gas: 15, low-voltage: 3.5, high-voltage: 1.8 }
  2024-06: { gas: 7.5, low-voltage: 1.8, high-voltage: 0.9 }
