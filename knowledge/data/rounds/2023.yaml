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
decided:
  ja: 2023年の支援は、物価高への総合経済対策の一つとして、2022年10月28日に閣議決定されました。
  en: The cabinet decided the 2023 round on 28 October 2022, in its economic package against high prices.
  sources:
    - {
        publisher: 東急パワーサプライ,
        title: 電気・ガス価格激変緩和対策事業の案内,
        url: "https://www.tokyu-ps.co.jp/home/denkigas/information/2023/09151400/",
      }
budget:
  ja: この回だけの額は確認できておりません。2025年までの支援は、合計で約4兆5,700億円とされています。
  en: We have no figure for that round alone. The rounds up to 2025 are said to have cost about 4.57 trillion yen in all.
  sources:
    - { publisher: limo.media, title: 電気・ガス料金支援の解説, url: "https://limo.media/articles/-/109871" }
    - { publisher: fujipost.com, title: 電気・ガス料金支援の解説, url: "https://www.fujipost.com/lifestyle/25504.html" }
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
