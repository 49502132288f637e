format: 1
name: 電気・ガス料金負担軽減支援事業
evidence: published
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きについて（2025年2月〜4月検針分） }
  - { publisher: hojyokin-portal.jp, title: 支援単価の案内, url: https://hojyokin-portal.jp/columns/denki_gas_hojyo }
decided:
  ja: 2025年初めの支援は、国の総合経済対策の一つとして、2024年11月22日に閣議決定されました。
  en: The cabinet decided the early 2025 round on 22 November 2024, as part of an economic package.
  sources:
    - {
        publisher: ene.idex.co.jp,
        title: 電気・ガス料金負担軽減支援事業の解説,
        url: "https://ene.idex.co.jp/20241202_column51",
      }
budget:
  ja: この回だけの額は確認できておりません。2025年までの支援は、合計で約4兆5,700億円とされています。
  en: We have no figure for that round alone. The rounds up to 2025 are said to have cost about 4.57 trillion yen in all.
  sources:
    - { publisher: limo.media, title: 電気・ガス料金支援の解説, url: "https://limo.media/articles/-/109871" }
    - { publisher: fujipost.com, title: 電気・ガス料金支援の解説, url: "https://www.fujipost.com/lifestyle/25504.html" }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2025-02: { gas: 10, low-voltage: 2.5, high-voltage: 1.3 }
  2025-03: { gas: 10, low-voltage: 2.5, high-voltage: 1.3 }
  2025-04: { gas: 5, low-voltage: 1.3, high-voltage: 0.7 }
