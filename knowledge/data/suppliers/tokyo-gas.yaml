format: 1
name: { ja: 東京ガス, en: Tokyo Gas }
aliases: [東ガス, 東京瓦斯, とうきょうガス, myTOKYOGAS]
subsidyMethod: subtracted

standardHome:
  2023-01: { gas: 30 }

gasPlanName: { ja: 一般料金（東京地区）, en: general tariff (Tokyo area) }

plans:
  gas:
    一般料金（東京地区）: { aliases: [東京地区, 一般料金] }

# The supplier's page names no long period.
proration:
  regularUpTo: 24
  firstOrLastUpTo: 29
  sources:
    - { publisher: 東京ガス, title: ガス料金の計算方法, url: https://home.tokyo-gas.co.jp/gas/ryokin/keisan.html }

# By first reading month; each holds until the next. Yen, tax included.
gasTariffs:
  2019-11:
    evidence: reported
    tables:
      - { name: A, upTo: 20, basicCharge: 759.00, baseUnitPrice: 145.31 }
      - { name: B, upTo: 80, basicCharge: 1056.00, baseUnitPrice: 130.46, evidence: published }
      - { name: C, upTo: 200, basicCharge: 1232.00, baseUnitPrice: 128.26 }
      - { name: D, upTo: 500, basicCharge: 1892.00, baseUnitPrice: 124.96 }
      - { name: E, upTo: 800, basicCharge: 6292.00, baseUnitPrice: 116.16 }
      - { name: F, basicCharge: 12452.00, baseUnitPrice: 108.46 }
    sources:
      - { publisher: 東京ガス, title: 一般料金の料金表, url: https://home.tokyo-gas.co.jp/gas/ryokin/ippan/index.html }
  2026-11:
    # C to F are worked out from one month's prices.
    evidence: reported
    tables:
      - { name: A, upTo: 20, basicCharge: 909.00, baseUnitPrice: 170.81 }
      - { name: B, upTo: 80, basicCharge: 1206.00, baseUnitPrice: 155.96 }
      - { name: C, upTo: 200, basicCharge: 1382.00, baseUnitPrice: 153.76 }
      - { name: D, upTo: 500, basicCharge: 2042.00, baseUnitPrice: 150.46 }
      - { name: E, upTo: 800, basicCharge: 6442.00, baseUnitPrice: 141.66 }
      - { name: F, basicCharge: 12602.00, baseUnitPrice: 133.96 }
    sources:
      - {
          publisher: GitHub NacoghAkechi,
          title: 一般料金の料金表（第三者による転載）,
          url: https://github.com/NacoghAkechi/python-test/blob/735713d274acd02c6bbc731cf9c51304b849428e/README.md,
        }

# The raw-material adjustment by reading month, in yen a m³. The standard bill checks the typing.
gasMonths:
  2023-01:
    billed: 68.87
    beforeSubsidy: 68.87
    standard: { usage: 30, bill: 7035 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - { publisher: nippon.com, title: ガス料金・原料価格の公表値, url: https://www.nippon.com/ja/japan-data/h01550/ }
      - {
          publisher: sennan-gas.com,
          title: ガス料金・原料価格の公表値,
          url: https://www.sennan-gas.com/gasfee_detail_4,
        }
  2023-02:
    billed: 48.49
    beforeSubsidy: 78.49
    standard: { usage: 30, bill: 6424 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: nippon.com, title: ガス料金・原料価格の公表値, url: https://www.nippon.com/ja/japan-data/h01550/ }
      - {
          publisher: sennan-gas.com,
          title: ガス料金・原料価格の公表値,
          url: https://www.sennan-gas.com/gasfee_detail_4,
        }
  2023-03:
    billed: 43.15
    beforeSubsidy: 73.15
    standard: { usage: 30, bill: 6264 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: 日本テレビ,
          title: ガス料金・原料価格の公表値,
          url: https://news.ntv.co.jp/category/economy/ef1847ac86fe4a3bb340044fa43b8b82,
        }
      - {
          publisher: 産経新聞,
          title: ガス料金・原料価格の公表値,
          url: https://www.sankei.com/article/20230127-PSM7KS3XAVI63IUPJ772O6UOGM/,
        }
  2023-06:
    billed: 22.74
    beforeSubsidy: 52.74
    standard: { usage: 30, bill: 5652 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - { publisher: pandy.biz, title: ガス料金・原料価格の公表値, url: https://pandy.biz/nhk/22662 }
  2023-07:
    billed: 13.56
    beforeSubsidy: 43.56
    standard: { usage: 30, bill: 5376 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: pandy.biz, title: ガス料金・原料価格の公表値, url: https://pandy.biz/nhk/22662 }
  2023-09:
    billed: -1.14
    beforeSubsidy: 28.86
    standard: { usage: 30, bill: 4935 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: media.hojyokin-concierge.com,
          title: ガス料金・原料価格の公表値,
          url: https://media.hojyokin-concierge.com/2023/09/08/news_denki_gasu_hojyokin2023/,
        }
  2023-10:
    billed: 12.44
    beforeSubsidy: 27.44
    standard: { usage: 30, bill: 5343 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: media.hojyokin-concierge.com,
          title: ガス料金・原料価格の公表値,
          url: https://media.hojyokin-concierge.com/2023/09/08/news_denki_gasu_hojyokin2023/,
        }
  2024-05:
    billed: 23.40
    beforeSubsidy: 38.40
    standard: { usage: 30, bill: 5671 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - { publisher: sankeiweekly.com, title: ガス料金・原料価格の公表値, url: https://sankeiweekly.com/life/3794.html }
  2024-06:
    billed: 29.56
    beforeSubsidy: 37.06
    standard: { usage: 30, bill: 5856 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: sankeiweekly.com, title: ガス料金・原料価格の公表値, url: https://sankeiweekly.com/life/3794.html }
  2024-07:
    billed: 33.59
    beforeSubsidy: 33.59
    standard: { usage: 30, bill: 5977 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: datazoo.jp,
          title: ガス料金・原料価格の公表値,
          url: https://datazoo.jp/w/%E6%9D%B1%E4%BA%AC%E9%9B%BB%E5%8A%9B/65059422,
        }
  2024-08:
    billed: 31.54
    beforeSubsidy: 31.54
    standard: { usage: 30, bill: 5916 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: datazoo.jp,
          title: ガス料金・原料価格の公表値,
          url: https://datazoo.jp/w/%E6%9D%B1%E4%BA%AC%E9%9B%BB%E5%8A%9B/65059422,
        }
  2024-09:
    billed: 13.15
    beforeSubsidy: 30.65
    standard: { usage: 30, bill: 5364 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: datazoo.jp,
          title: ガス料金・原料価格の公表値,
          url: https://datazoo.jp/w/%E6%9D%B1%E4%BA%AC%E9%9B%BB%E5%8A%9B/65465130,
        }
  2024-10:
    billed: 15.46
    beforeSubsidy: 32.96
    standard: { usage: 30, bill: 5433 }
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
    billed: 23.50
    beforeSubsidy: 33.50
    standard: { usage: 30, bill: 5674 }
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
    billed: 32.61
    beforeSubsidy: 32.61
    standard: { usage: 30, bill: 5948 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: KSB, title: ガス料金・原料価格の公表値, url: https://news.ksb.co.jp/ann/article/15488394 }
  2025-02:
    billed: 21.36
    beforeSubsidy: 31.36
    standard: { usage: 30, bill: 5610 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: news.yahoo.co.jp,
          title: ガス料金・原料価格の公表値,
          url: "https://news.yahoo.co.jp/articles/447f52fd4c892a95b87109b8f2fe3b96798a862e?source=rss",
        }
  2025-03:
    billed: 22.78
    beforeSubsidy: 32.78
    standard: { usage: 30, bill: 5653 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: japanlives.net,
          title: ガス料金・原料価格の公表値,
          url: https://japanlives.net/3%e6%9c%88%e3%81%ae%e9%9b%bb%e6%b0%97%e3%83%bb%e3%82%ac%e3%82%b9%e6%96%99%e9%87%91%e3%80%81%e5%a4%a7%e6%89%8b%e5%85%a8%e7%a4%be%e3%81%a7%e5%80%a4%e4%b8%8a%e3%81%8c%e3%82%8a-%e6%94%bf%e5%ba%9c%e3%81%ae/amp,
        }
  2025-04:
    billed: 30.55
    beforeSubsidy: 35.55
    standard: { usage: 30, bill: 5886 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: japanlives.net,
          title: ガス料金・原料価格の公表値,
          url: https://japanlives.net/3%e6%9c%88%e3%81%ae%e9%9b%bb%e6%b0%97%e3%83%bb%e3%82%ac%e3%82%b9%e6%96%99%e9%87%91%e3%80%81%e5%a4%a7%e6%89%8b%e5%85%a8%e7%a4%be%e3%81%a7%e5%80%a4%e4%b8%8a%e3%81%8c%e3%82%8a-%e6%94%bf%e5%ba%9c%e3%81%ae/amp,
        }
  2025-05:
    billed: 35.19
    beforeSubsidy: 35.19
    standard: { usage: 30, bill: 6025 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: origin.daily.co.jp,
          title: ガス料金・原料価格の公表値,
          url: http://origin.daily.co.jp/society/economics/2025/03/28/0018804870.shtml,
        }
  2025-06:
    billed: 34.48
    beforeSubsidy: 34.48
    standard: { usage: 30, bill: 6004 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: KSB, title: ガス料金・原料価格の公表値, url: https://news.ksb.co.jp/ann/article/15727610 }
  2025-07:
    billed: 30.82
    beforeSubsidy: 30.82
    standard: { usage: 30, bill: 5894 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: kantanreader.com,
          title: ガス料金・原料価格の公表値,
          url: https://www.kantanreader.com/8ddf362a38586bc70e1ed15994222cb6.html,
        }
  2025-08:
    billed: 20.33
    beforeSubsidy: 28.33
    standard: { usage: 30, bill: 5579 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: kantanreader.com,
          title: ガス料金・原料価格の公表値,
          url: https://www.kantanreader.com/8ddf362a38586bc70e1ed15994222cb6.html,
        }
  2025-09:
    billed: 16.55
    beforeSubsidy: 26.55
    standard: { usage: 30, bill: 5466 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: kicks-blog.com,
          title: ガス料金・原料価格の公表値,
          url: https://kicks-blog.com/entry/2025/07/30/175903,
        }
  2025-10:
    billed: 17.30
    beforeSubsidy: 25.30
    standard: { usage: 30, bill: 5488 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: khb, title: ガス料金・原料価格の公表値, url: https://www.khb-tv.co.jp/news/15993695 }
  2025-11:
    billed: 24.68
    beforeSubsidy: 24.68
    standard: { usage: 30, bill: 5710 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: KSB, title: ガス料金・原料価格の公表値, url: https://news.ksb.co.jp/ann/article/16053151 }
  2026-01:
    billed: 22.72
    beforeSubsidy: 22.72
    standard: { usage: 30, bill: 5651 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: times.abema.tv,
          title: ガス料金・原料価格の公表値,
          url: "https://times.abema.tv/articles/-/10216625?page=1",
        }
      - {
          publisher: b2b-ch.infomart.co.jp,
          title: ガス料金・原料価格の公表値,
          url: "https://b2b-ch.infomart.co.jp/news/detail.page?IMNEWS1=6249615",
        }
  2026-02:
    billed: 4.54
    beforeSubsidy: 22.54
    standard: { usage: 30, bill: 5106 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: times.abema.tv,
          title: ガス料金・原料価格の公表値,
          url: "https://times.abema.tv/articles/-/10216625?page=1",
        }
      - {
          publisher: b2b-ch.infomart.co.jp,
          title: ガス料金・原料価格の公表値,
          url: "https://b2b-ch.infomart.co.jp/news/detail.page?IMNEWS1=6249615",
        }
  2026-03:
    billed: 5.61
    beforeSubsidy: 23.61
    standard: { usage: 30, bill: 5138 }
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
    billed: 19.48
    beforeSubsidy: 25.48
    standard: { usage: 30, bill: 5554 }
    evidence: derived
    method: from import prices; no published bill to check against
    sources:
      - { publisher: 大阪ガス, title: 2026年4月ガス料金の原料費調整について, date: 2026-02-26 }
  2026-10:
    billed: 25.82
    beforeSubsidy: 39.82
    standard: { usage: 30, bill: 5744 }
    evidence: reported
    method: one copy of the before-subsidy unit prices; an unrelated copy of the November changes (-5.69 per m3 and +744 yen) gives the same figures
    sources:
      - {
          publisher: GitHub Yoshiki-Watanabe-aiko,
          title: ガス料金・原料価格の公表値（第三者による転載）,
          url: https://github.com/Yoshiki-Watanabe-aiko/searching-for-houses/blob/542f7ade42488244bf129c93b5d5077423b35136/src/house_search/scoring/utility.py,
        }
      - {
          publisher: GitHub koyuiw7-pixel,
          title: ガス料金・原料価格の公表値（第三者による転載）,
          url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/ae1ccf21b75b3eaede7dc29de29e4497a7b66cde/content/muse_inbox/20261109-速報解説-電気ガス11月分と支援の空白.md,
        }
  2026-11:
    billed: 20.13
    beforeSubsidy: 20.13
    standard: { usage: 30, bill: 6488 }
    evidence: reported
    method: a third party's copy of the unit prices
    sources:
      - {
          publisher: GitHub NacoghAkechi,
          title: ガス料金・原料価格の公表値（第三者による転載）,
          url: https://github.com/NacoghAkechi/python-test/blob/735713d274acd02c6bbc731cf9c51304b849428e/README.md,
        }
  2026-12:
    billed: 27.79
    beforeSubsidy: 27.79
    standard: { usage: 30, bill: 6718 }
    evidence: reported
    method: "one copy of the release of 2026-10-29: +7.66 per m3 and a bill of 6718 agree with each other"
    sources:
      - {
          publisher: GitHub koyuiw7-pixel,
          title: ガス料金・原料価格の公表値（第三者による転載）,
          url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/ae1ccf21b75b3eaede7dc29de29e4497a7b66cde/content/muse_inbox/20261109-速報解説-電気ガス11月分と支援の空白.md,
        }
