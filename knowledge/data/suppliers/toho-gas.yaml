format: 1
name: { ja: 東邦ガス, en: Toho Gas }
aliases: [東邦瓦斯, とうほうガス, 東邦, Toho]
subsidyMethod: subtracted

standardHome:
  2023-01: { gas: 31, electricity: 320 }
  2024-06: { gas: 29, electricity: 320 }

unpriced:
  gas: [がすてきトクトク, がすてき]
  electricity: [ファミリープラン]

howToCheck:
  ja: 東邦ガスでは、ガスは検針票か会員サイト、電気は請求書か会員サイトに支援単価が載ります。お客さまごとの合計額は印字されません。
  en: Toho Gas shows the rate on the gas slip, the electricity bill and its member site. It does not print the customer's own total.
  sources:
    - {
        publisher: 東邦ガス,
        title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
        date: 2023-12-13,
      }

gasPlanName: { ja: 一般料金, en: general tariff }

# By first reading month; each holds until the next. Yen, tax included.
gasTariffs:
  2019-11:
    # The base unit prices are a reseller's copy, and agree with six monthly tables that Toho Gas printed.
    evidence: published
    tables:
      - { name: A, upTo: 20, basicCharge: 759.00, baseUnitPrice: 210.52 }
      - { name: B, upTo: 50, basicCharge: 1588.88, baseUnitPrice: 169.03 }
      - { name: C, upTo: 100, basicCharge: 1833.33, baseUnitPrice: 164.14 }
      - { name: D, upTo: 250, basicCharge: 2077.77, baseUnitPrice: 161.70 }
      - { name: E, upTo: 500, basicCharge: 2648.14, baseUnitPrice: 159.41 }
      - { name: F, basicCharge: 7109.25, baseUnitPrice: 150.49 }
    sources:
      - {
          publisher: 東邦ガス,
          title: 一般料金の料金表,
          url: https://www.tohogas.co.jp/corporate-n/press/1254723_1342.html,
        }

# The raw-material adjustment by reading month, in yen a m³. The standard bill checks the typing.
gasMonths:
  2023-03:
    billed: 14.55
    beforeSubsidy: 44.55
    standard: { usage: 31, bill: 7279 }
    evidence: published
    sources:
      - {
          publisher: 東邦ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.tohogas.co.jp/corporate-n/press/1235073_1342.html,
        }
  2023-04:
    billed: 12.41
    beforeSubsidy: 42.41
    standard: { usage: 31, bill: 7213 }
    evidence: published
    sources:
      - {
          publisher: 東邦ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.tohogas.co.jp/corporate-n/press/1235073_1342.html,
        }
  2023-06:
    billed: -0.07
    beforeSubsidy: 29.93
    standard: { usage: 31, bill: 6826 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: sanspo.com,
          title: ガス料金・原料価格の公表値,
          url: https://www.sanspo.com/article/20230530-FYX3ONH2BZNENJ2GAEAWPDPVAU/,
        }
      - { publisher: pandy.biz, title: ガス料金・原料価格の公表値, url: https://pandy.biz/nhk/22662 }
  2023-07:
    billed: -9.33
    beforeSubsidy: 20.67
    standard: { usage: 31, bill: 6539 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: sanspo.com,
          title: ガス料金・原料価格の公表値,
          url: https://www.sanspo.com/article/20230530-FYX3ONH2BZNENJ2GAEAWPDPVAU/,
        }
      - { publisher: pandy.biz, title: ガス料金・原料価格の公表値, url: https://pandy.biz/nhk/22662 }
  2023-09:
    billed: -24.21
    beforeSubsidy: 5.79
    standard: { usage: 31, bill: 6078 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: media.hojyokin-concierge.com,
          title: ガス料金・原料価格の公表値,
          url: https://media.hojyokin-concierge.com/2023/09/08/news_denki_gasu_hojyokin2023/,
        }
  2023-10:
    billed: -10.64
    beforeSubsidy: 4.36
    standard: { usage: 31, bill: 6498 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: media.hojyokin-concierge.com,
          title: ガス料金・原料価格の公表値,
          url: https://media.hojyokin-concierge.com/2023/09/08/news_denki_gasu_hojyokin2023/,
        }
  2024-05:
    billed: 0.41
    beforeSubsidy: 15.41
    standard: { usage: 31, bill: 6841 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - { publisher: sankeiweekly.com, title: ガス料金・原料価格の公表値, url: https://sankeiweekly.com/life/3794.html }
  2024-06:
    billed: 6.48
    beforeSubsidy: 13.98
    standard: { usage: 29, bill: 6678 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: sankeiweekly.com, title: ガス料金・原料価格の公表値, url: https://sankeiweekly.com/life/3794.html }
  2024-08:
    billed: 8.37
    beforeSubsidy: 8.37
    standard: { usage: 29, bill: 6733 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: datazoo.jp,
          title: ガス料金・原料価格の公表値,
          url: https://datazoo.jp/w/%E6%9D%B1%E4%BA%AC%E9%9B%BB%E5%8A%9B/65465130,
        }
  2024-09:
    billed: -10.02
    beforeSubsidy: 7.48
    standard: { usage: 29, bill: 6200 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: datazoo.jp,
          title: ガス料金・原料価格の公表値,
          url: https://datazoo.jp/w/%E6%9D%B1%E4%BA%AC%E9%9B%BB%E5%8A%9B/65465130,
        }
  2024-10:
    billed: -7.70
    beforeSubsidy: 9.80
    standard: { usage: 29, bill: 6267 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: asahitidings.com,
          title: ガス料金・原料価格の公表値,
          url: https://asahitidings.com/business/42451.html,
        }
      - {
          publisher: 浜田ガス,
          title: ガス料金・原料価格の公表値,
          url: https://hamadagas.co.jp/family-customer/citygas/material-cost-adjustment-system01,
        }
  2024-11:
    billed: 0.42
    beforeSubsidy: 10.42
    standard: { usage: 29, bill: 6502 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: asahitidings.com,
          title: ガス料金・原料価格の公表値,
          url: https://asahitidings.com/business/42451.html,
        }
      - {
          publisher: 浜田ガス,
          title: ガス料金・原料価格の公表値,
          url: https://hamadagas.co.jp/family-customer/citygas/material-cost-adjustment-system01,
        }
  2024-12:
    billed: 9.44
    beforeSubsidy: 9.44
    standard: { usage: 29, bill: 6764 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: KSB, title: ガス料金・原料価格の公表値, url: https://news.ksb.co.jp/ann/article/15488394 }
  2025-01:
    billed: 8.01
    beforeSubsidy: 8.01
    standard: { usage: 29, bill: 6723 }
    evidence: published
    sources:
      - {
          publisher: 東邦ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.tohogas.co.jp/corporate-n/press/1248025_1342.html,
        }
  2025-02:
    billed: -1.72
    beforeSubsidy: 8.28
    standard: { usage: 29, bill: 6440 }
    evidence: published
    sources:
      - {
          publisher: 東邦ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.tohogas.co.jp/corporate-n/press/1248025_1342.html,
        }
  2025-03:
    billed: -0.29
    beforeSubsidy: 9.71
    standard: { usage: 29, bill: 6482 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: japanlives.net,
          title: ガス料金・原料価格の公表値,
          url: https://japanlives.net/3%e6%9c%88%e3%81%ae%e9%9b%bb%e6%b0%97%e3%83%bb%e3%82%ac%e3%82%b9%e6%96%99%e9%87%91%e3%80%81%e5%a4%a7%e6%89%8b%e5%85%a8%e7%a4%be%e3%81%a7%e5%80%a4%e4%b8%8a%e3%81%8c%e3%82%8a-%e6%94%bf%e5%ba%9c%e3%81%ae/amp,
        }
  2025-04:
    billed: 7.47
    beforeSubsidy: 12.47
    standard: { usage: 29, bill: 6707 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: japanlives.net,
          title: ガス料金・原料価格の公表値,
          url: https://japanlives.net/3%e6%9c%88%e3%81%ae%e9%9b%bb%e6%b0%97%e3%83%bb%e3%82%ac%e3%82%b9%e6%96%99%e9%87%91%e3%80%81%e5%a4%a7%e6%89%8b%e5%85%a8%e7%a4%be%e3%81%a7%e5%80%a4%e4%b8%8a%e3%81%8c%e3%82%8a-%e6%94%bf%e5%ba%9c%e3%81%ae/amp,
        }
  2025-05:
    billed: 12.11
    beforeSubsidy: 12.11
    standard: { usage: 29, bill: 6841 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: origin.daily.co.jp,
          title: ガス料金・原料価格の公表値,
          url: http://origin.daily.co.jp/society/economics/2025/03/28/0018804870.shtml,
        }
  2025-06:
    billed: 11.31
    beforeSubsidy: 11.31
    standard: { usage: 29, bill: 6818 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: KSB, title: ガス料金・原料価格の公表値, url: https://news.ksb.co.jp/ann/article/15727610 }
  2025-07:
    billed: 7.66
    beforeSubsidy: 7.66
    standard: { usage: 29, bill: 6712 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: kantanreader.com,
          title: ガス料金・原料価格の公表値,
          url: https://www.kantanreader.com/8ddf362a38586bc70e1ed15994222cb6.html,
        }
  2025-08:
    billed: -2.84
    beforeSubsidy: 5.16
    standard: { usage: 29, bill: 6408 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: kantanreader.com,
          title: ガス料金・原料価格の公表値,
          url: https://www.kantanreader.com/8ddf362a38586bc70e1ed15994222cb6.html,
        }
  2025-09:
    billed: -6.62
    beforeSubsidy: 3.38
    standard: { usage: 29, bill: 6298 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - { publisher: khb, title: ガス料金・原料価格の公表値, url: https://www.khb-tv.co.jp/news/15993695 }
  2025-10:
    billed: -5.78
    beforeSubsidy: 2.22
    standard: { usage: 29, bill: 6323 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: khb, title: ガス料金・原料価格の公表値, url: https://www.khb-tv.co.jp/news/15993695 }
  2025-11:
    billed: 1.60
    beforeSubsidy: 1.60
    standard: { usage: 29, bill: 6537 }
    evidence: published
    sources:
      - {
          publisher: 東邦ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.tohogas.co.jp/corporate-n/press/1254723_1342.html,
        }
  2025-12:
    billed: 0.71
    beforeSubsidy: 0.71
    standard: { usage: 29, bill: 6511 }
    evidence: published
    sources:
      - {
          publisher: 東邦ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.tohogas.co.jp/corporate-n/press/1254723_1342.html,
        }
  2026-02:
    billed: -18.45
    beforeSubsidy: -0.45
    standard: { usage: 29, bill: 5955 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - { publisher: KSB, title: ガス料金・原料価格の公表値, url: https://news.ksb.co.jp/ann/article/16318154 }
      - {
          publisher: 昭島ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.akishimagas.co.jp/citygas_price_adjust/old_plans,
        }
  2026-03:
    billed: -17.47
    beforeSubsidy: 0.53
    standard: { usage: 29, bill: 5984 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: KSB, title: ガス料金・原料価格の公表値, url: https://news.ksb.co.jp/ann/article/16318154 }
      - {
          publisher: 昭島ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.akishimagas.co.jp/citygas_price_adjust/old_plans,
        }
  2026-04:
    billed: -3.60
    beforeSubsidy: 2.40
    standard: { usage: 29, bill: 6386 }
    evidence: derived
    method: from import prices; no published bill to check against
    sources:
      - { publisher: 大阪ガス, title: 2026年4月ガス料金の原料費調整について, date: 2026-02-26 }
