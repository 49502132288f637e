format: 1
name: 酷暑乗り切り緊急支援
aliases: [酷暑乗り切り緊急支援, 酷暑乗り切り, 酷暑乗切り, 酷暑乗りきり]
evidence: published
sources:
  - { publisher: ohen-denki.com, title: 支援単価の案内, url: https://ohen-denki.com/2024/07 }
  - { publisher: katsuden-co.jp, title: 支援単価の案内, url: https://katsuden-co.jp/information/1088.html }
decided:
  ja: 2024年夏の支援は、2024年6月21日に首相が表明し、6月28日に単価が示されました。
  en: The prime minister announced the summer 2024 round on 21 June 2024, and its rates followed on 28 June.
  sources:
    - { publisher: jiji.com, title: 支援の表明の報道, url: "https://sp.m.jiji.com/english/show/33923" }
budget:
  ja: この回だけの額は確認できておりません。2025年までの支援は、合計で約4兆5,700億円とされています。
  en: We have no figure for that round alone. The rounds up to 2025 are said to have cost about 4.57 trillion yen in all.
  sources:
    - { publisher: limo.media, title: 電気・ガス料金支援の解説, url: "https://limo.media/articles/-/109871" }
    - { publisher: fujipost.com, title: 電気・ガス料金支援の解説, url: "https://www.fujipost.com/lifestyle/25504.html" }
# By meter-reading month, in yen a m³ or a kWh, tax included.
rates:
  2024-09: { gas: 17.5, low-voltage: 4, high-voltage: 2 }
  2024-10: { gas: 17.5, low-voltage: 4, high-voltage: 2 }
  2024-11: { gas: 10, low-voltage: 2.5, high-voltage: 1.3 }
