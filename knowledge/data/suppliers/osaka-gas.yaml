format: 1
name: { ja: 大阪ガス, en: Osaka Gas }
aliases: [大ガス, 大阪瓦斯, 大坂ガス, おおさかガス, Daigas]

# Osaka Gas lowers the LNG price in its formula, so each m³ gets up to 0.09 yen more than the rate.
# No published rule gives the lowered price: never estimate a month or carry one forward.
subsidyMethod: lowered-lng-price

standardHome:
  2023-01: { gas: 30, electricity: 260 }

# These menus share the monthly adjustment, but their tables are unknown.
unpriced:
  gas:
    [
      スマート発電,
      あっためトク,
      あつためトク,
      家事トク,
      もっとまとめトク,
      まとめトク,
      あきない割,
      もっと割,
      ハウス空調,
      コージェネレーション,
      小型空調,
      空調夏期,
      空調用,
      時間帯別,
      業務用季節別,
      圧縮天然ガス,
      ガス灯,
      マイホーム発電,
      床暖料金,
      エコジョーズ料金,
    ]

# The supplier's pages agree with the common model, as far as they could be seen.
proration:
  regularUpTo: 24
  firstOrLastUpTo: 29
  longFrom: 36
  sources:
    - {
        publisher: 大阪ガス,
        title: 一般料金の料金表,
        url: "https://wwwe5.osakagas.co.jp/custserv/ryokinhyo1001.html?VIEW=P",
      }

contact:
  ja: 大阪ガスの窓口は 0120-577-388 です。受付は月曜から土曜の9時から19時、日曜と祝日の9時から17時で、12月29日から1月3日は休みです（2025年6月時点）。
  en: The Osaka Gas desk is 0120-577-388 (Mon–Sat 9–19, Sundays and holidays 9–17, closed 29 Dec to 3 Jan; as of June 2025).
  sources:
    - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }

howToCheck:
  ja: 大阪ガスの検針票は、値引き後の単価で計算されています。支援あり・なしの調整単価は、毎月末にホームページで公表されます。
  en: An Osaka Gas slip is priced after the discount. Its website gives each month's adjustment with and without the subsidy.
  sources:
    - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }

gasPlanName: { ja: 一般料金, en: general tariff }

# By first reading month; each holds until the next. Yen, tax included.
gasTariffs:
  2023-01:
    evidence: published
    tables:
      - { name: A, upTo: 20, basicCharge: 759.00, baseUnitPrice: 174.81 }
      - { name: B, upTo: 50, basicCharge: 1364.81, baseUnitPrice: 144.52 }
      - { name: C, upTo: 100, basicCharge: 1635.74, baseUnitPrice: 139.10 }
      - { name: D, upTo: 200, basicCharge: 2074.72, baseUnitPrice: 134.71 }
      - { name: E, upTo: 350, basicCharge: 3506.75, baseUnitPrice: 127.55 }
      - { name: F, upTo: 500, basicCharge: 3834.72, baseUnitPrice: 126.62 }
      - { name: G, upTo: 1000, basicCharge: 6981.94, baseUnitPrice: 120.32 }
      - { name: H, basicCharge: 7307.87, baseUnitPrice: 120.00 }
    sources:
      - { publisher: 大阪ガス, title: 2025年9月ガス料金の原料費調整について, date: 2025-07-30 }

# The raw-material adjustment by reading month, in yen a m³. The standard bill checks the typing.
# "The fitted rule" lowers the average price by 100 × ceil(rate / 0.0891); it fits all seven months that can be checked.
gasMonths:
  2023-01:
    billed: 56.57
    beforeSubsidy: 56.57
    standard: { usage: 30, bill: 7397 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: 関西電力, title: ガス料金・原料価格の公表値, url: https://biz.kepco.jp/gas/seido/genryou/202301/ }
      - {
          publisher: NHK,
          title: ガス料金・原料価格の公表値,
          url: https://www3.nhk.or.jp/kansai-news/20221129/2000068646.html,
        }
  2023-03:
    billed: 37.15
    beforeSubsidy: 67.18
    standard: { usage: 30, bill: 6814 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure from import prices
    sources:
      - {
          publisher: bbenergy.co.jp,
          title: ガス料金・原料価格の公表値,
          url: http://www.bbenergy.co.jp/info/1281622_11946.html,
        }
      - {
          publisher: 日本テレビ,
          title: ガス料金・原料価格の公表値,
          url: https://news.ntv.co.jp/category/economy/ef1847ac86fe4a3bb340044fa43b8b82,
        }
  2023-04:
    billed: 29.22
    beforeSubsidy: 59.25
    standard: { usage: 30, bill: 6577 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure by the fitted rule
    sources:
      - {
          publisher: NHK,
          title: ガス料金・原料価格の公表値,
          url: https://www3.nhk.or.jp/kansai-news/20230226/2000071359.html,
        }
  2023-06:
    billed: 16.83
    beforeSubsidy: 46.86
    standard: { usage: 30, bill: 6205 }
    evidence: derived
    method: from next month's published bill and change; before-subsidy figure by the fitted rule
    sources:
      - { publisher: pandy.biz, title: ガス料金・原料価格の公表値, url: https://pandy.biz/nhk/22662 }
  2023-07:
    billed: 7.66
    beforeSubsidy: 37.68
    standard: { usage: 30, bill: 5930 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure by the fitted rule
    sources:
      - { publisher: pandy.biz, title: ガス料金・原料価格の公表値, url: https://pandy.biz/nhk/22662 }
  2023-10:
    billed: 6.41
    beforeSubsidy: 21.47
    standard: { usage: 30, bill: 5892 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure by the fitted rule
    sources:
      - { publisher: xsionx.com, title: ガス料金・原料価格の公表値, url: "https://xsionx.com/news/?p=652488" }
  2024-05:
    billed: 17.46
    beforeSubsidy: 32.52
    standard: { usage: 30, bill: 6224 }
    evidence: derived
    method: from next month's published bill and change; before-subsidy figure by the fitted rule
    sources:
      - {
          publisher: 昭島ガス,
          title: ガス料金・原料価格の公表値,
          url: http://www.akishimagas.co.jp/consumer/price/annai/indexold.html,
        }
      - {
          publisher: NHK,
          title: ガス料金・原料価格の公表値,
          url: https://www3.nhk.or.jp/kansai-news/20240426/2000083959.html,
        }
  2024-06:
    billed: 23.61
    beforeSubsidy: 31.18
    standard: { usage: 30, bill: 6408 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure from import prices
    sources:
      - {
          publisher: 昭島ガス,
          title: ガス料金・原料価格の公表値,
          url: http://www.akishimagas.co.jp/consumer/price/annai/indexold.html,
        }
      - {
          publisher: NHK,
          title: ガス料金・原料価格の公表値,
          url: https://www3.nhk.or.jp/kansai-news/20240426/2000083959.html,
        }
  2024-07:
    billed: 27.62
    beforeSubsidy: 27.62
    standard: { usage: 30, bill: 6529 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: 昭島ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.akishimagas.co.jp/topics/2024/20240608.html,
        }
      - {
          publisher: weekly-osakanichi2.net,
          title: ガス料金・原料価格の公表値,
          url: "https://weekly-osakanichi2.net/?p=17316",
        }
  2024-08:
    billed: 25.57
    beforeSubsidy: 25.57
    standard: { usage: 30, bill: 6467 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: datazoo.jp,
          title: ガス料金・原料価格の公表値,
          url: https://datazoo.jp/w/%E6%9D%B1%E4%BA%AC%E9%9B%BB%E5%8A%9B/65465130,
        }
  2024-09:
    billed: 7.21
    beforeSubsidy: 24.76
    standard: { usage: 30, bill: 5916 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure by the fitted rule
    sources:
      - {
          publisher: datazoo.jp,
          title: ガス料金・原料価格の公表値,
          url: https://datazoo.jp/w/%E6%9D%B1%E4%BA%AC%E9%9B%BB%E5%8A%9B/65465130,
        }
  2024-10:
    billed: 9.44
    beforeSubsidy: 26.99
    standard: { usage: 30, bill: 5983 }
    evidence: derived
    method: from next month's published bill and change; before-subsidy figure from import prices
    sources:
      - { publisher: 関西電力, title: ガス料金・原料価格の公表値, url: https://biz.kepco.jp/gas/seido/genryou/202411 }
      - {
          publisher: 大東ガス,
          title: ガス料金・原料価格の公表値,
          url: https://daitogas.co.jp/guide/price/rate/index.html,
        }
  2024-11:
    billed: 17.55
    beforeSubsidy: 27.62
    standard: { usage: 30, bill: 6226 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure from import prices
    sources:
      - { publisher: 関西電力, title: ガス料金・原料価格の公表値, url: https://biz.kepco.jp/gas/seido/genryou/202411 }
      - {
          publisher: 大東ガス,
          title: ガス料金・原料価格の公表値,
          url: https://daitogas.co.jp/guide/price/rate/index.html,
        }
  2024-12:
    billed: 26.64
    beforeSubsidy: 26.64
    standard: { usage: 30, bill: 6499 }
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きについて（2025年2月〜4月検針分） }
  2025-01:
    billed: 25.21
    beforeSubsidy: 25.21
    standard: { usage: 30, bill: 6456 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: weekly-osakanichi2.net,
          title: ガス料金・原料価格の公表値,
          url: https://weekly-osakanichi2.net/archives/25578,
        }
  2025-02:
    billed: 15.41
    beforeSubsidy: 25.48
    standard: { usage: 30, bill: 6162 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure from import prices
    sources:
      - {
          publisher: 昭島ガス,
          title: ガス料金・原料価格の公表値,
          url: https://www.akishimagas.co.jp/topics/2025/20250107new.html,
        }
      - {
          publisher: lpg-sanpo.com,
          title: ガス料金・原料価格の公表値,
          url: https://lpg-sanpo.com/%e5%a4%a7%e9%98%aa%e3%82%ac%e3%82%b9%e3%80%81%ef%bc%95%e6%9c%88%e6%a4%9c%e9%87%9d%e5%88%86%e6%96%99%e9%87%91%e6%a8%99%e6%ba%96%e4%b8%96%e5%b8%af%e6%96%99%e9%87%91%ef%bc%8830%e3%8e%a5%ef%bc%89%e3%81%a7,
        }
  2025-03:
    billed: 16.83
    beforeSubsidy: 26.90
    standard: { usage: 30, bill: 6205 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure by the fitted rule
    sources:
      - {
          publisher: lpg-sanpo.com,
          title: ガス料金・原料価格の公表値,
          url: https://lpg-sanpo.com/%e5%a4%a7%e9%98%aa%e3%82%ac%e3%82%b9%e3%80%81%ef%bc%95%e6%9c%88%e6%a4%9c%e9%87%9d%e5%88%86%e6%96%99%e9%87%91%e6%a8%99%e6%ba%96%e4%b8%96%e5%b8%af%e6%96%99%e9%87%91%ef%bc%8830%e3%8e%a5%ef%bc%89%e3%81%a7,
        }
  2025-04:
    billed: 24.59
    beforeSubsidy: 29.67
    standard: { usage: 30, bill: 6438 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure by the fitted rule
    sources:
      - {
          publisher: 大阪ガス,
          title: ガス料金・原料価格の公表値,
          url: "https://wwwe5.osakagas.co.jp/custserv/ryokinhyo1001.html?VIEW=P",
        }
      - {
          publisher: lpg-sanpo.com,
          title: ガス料金・原料価格の公表値,
          url: https://lpg-sanpo.com/%e5%a4%a7%e9%98%aa%e3%82%ac%e3%82%b9%e3%80%81%ef%bc%95%e6%9c%88%e6%a4%9c%e9%87%9d%e5%88%86%e6%96%99%e9%87%91%e6%a8%99%e6%ba%96%e4%b8%96%e5%b8%af%e6%96%99%e9%87%91%ef%bc%8830%e3%8e%a5%ef%bc%89%e3%81%a7,
        }
  2025-05:
    billed: 29.31
    beforeSubsidy: 29.31
    standard: { usage: 30, bill: 6579 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: 大阪ガス,
          title: ガス料金・原料価格の公表値,
          url: "https://wwwe5.osakagas.co.jp/custserv/ryokinhyo1001.html?VIEW=P",
        }
      - {
          publisher: lpg-sanpo.com,
          title: ガス料金・原料価格の公表値,
          url: https://lpg-sanpo.com/%e5%a4%a7%e9%98%aa%e3%82%ac%e3%82%b9%e3%80%81%ef%bc%95%e6%9c%88%e6%a4%9c%e9%87%9d%e5%88%86%e6%96%99%e9%87%91%e6%a8%99%e6%ba%96%e4%b8%96%e5%b8%af%e6%96%99%e9%87%91%ef%bc%8830%e3%8e%a5%ef%bc%89%e3%81%a7,
        }
  2025-06:
    billed: 28.51
    beforeSubsidy: 28.51
    standard: { usage: 30, bill: 6555 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: KSB, title: ガス料金・原料価格の公表値, url: https://news.ksb.co.jp/ann/article/15727610 }
  2025-07:
    billed: 24.94
    beforeSubsidy: 24.94
    standard: { usage: 30, bill: 6448 }
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  2025-08:
    billed: 14.34
    beforeSubsidy: 22.36
    standard: { usage: 30, bill: 6130 }
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 2025年9月ガス料金の原料費調整について, date: 2025-07-30 }
  2025-09:
    billed: 10.51
    beforeSubsidy: 20.58
    standard: { usage: 30, bill: 6015 }
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 2025年9月ガス料金の原料費調整について, date: 2025-07-30 }
  2025-10:
    billed: 11.31
    beforeSubsidy: 19.33
    standard: { usage: 30, bill: 6039 }
    evidence: derived
    method: from the published standard bill; before-subsidy figure by the fitted rule
    sources:
      - { publisher: khb, title: ガス料金・原料価格の公表値, url: https://www.khb-tv.co.jp/news/15993695 }
  2025-11:
    billed: 18.71
    beforeSubsidy: 18.71
    standard: { usage: 30, bill: 6261 }
    evidence: derived
    method: from the published standard bill
    sources:
      - { publisher: KSB, title: ガス料金・原料価格の公表値, url: https://news.ksb.co.jp/ann/article/16053151 }
  2025-12:
    billed: 17.82
    beforeSubsidy: 17.82
    standard: { usage: 30, bill: 6235 }
    evidence: derived
    method: from next month's published bill and change
    sources:
      - {
          publisher: テレビ朝日,
          title: ガス料金・原料価格の公表値,
          url: https://news.tv-asahi.co.jp/news_economy/articles/000469281.html,
        }
  2026-01:
    billed: 16.83
    beforeSubsidy: 16.83
    standard: { usage: 30, bill: 6205 }
    evidence: derived
    method: from the published standard bill
    sources:
      - {
          publisher: テレビ朝日,
          title: ガス料金・原料価格の公表値,
          url: https://news.tv-asahi.co.jp/news_economy/articles/000469281.html,
        }
  2026-02:
    billed: -1.43
    beforeSubsidy: 16.57
    standard: { usage: 30, bill: 5657 }
    evidence: derived
    method: from the published standard bills with and without subsidy
    sources:
      - { publisher: 大阪ガス, title: 2026年4月ガス料金の原料費調整について, date: 2026-02-26 }
  2026-03:
    billed: -0.36
    beforeSubsidy: 17.73
    standard: { usage: 30, bill: 5689 }
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 2026年4月ガス料金の原料費調整について, date: 2026-02-26 }
  2026-04:
    billed: 13.45
    beforeSubsidy: 19.51
    standard: { usage: 30, bill: 6103 }
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 2026年4月ガス料金の原料費調整について, date: 2026-02-26 }

# By first reading month. A price rise is reported from 2026-11, and its figures are unknown.
electricityPlans:
  2024-12:
    name: { ja: ベースプランA-G, en: Base Plan A-G }
    lastMonth: 2026-10
    minimumKwh: 15
    minimumCharge: 466.57
    tiers:
      - { upTo: 120, unitPrice: 20.21 }
      - { upTo: 350, unitPrice: 24.80 }
      - { unitPrice: 27.72 }
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }

# The fuel adjustment before the subsidy, by reading month.
electricityMonths:
  2024-12:
    minimumBlock: 57.92
    perKwh: 3.86
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きについて（2025年2月〜4月検針分） }
  2025-01:
    minimumBlock: 55.44
    perKwh: 3.70
    evidence: derived
    method: Kansai formula at 49500 yen/kl, the average fuel price behind Octopus Energy's Kansai figure
    sources:
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2025-02:
    minimumBlock: 55.69
    perKwh: 3.71
    evidence: derived
    method: Kansai formula at 49600 yen/kl, the average fuel price behind Octopus Energy's Kansai figure
    sources:
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2025-03:
    minimumBlock: 57.92
    perKwh: 3.86
    evidence: derived
    method: Kansai formula at 50500 yen/kl, the average fuel price behind another Kansai retailer's figures
    sources:
      - { publisher: enesele.com, title: 燃料費調整単価の案内, url: https://enesele.com/column/51 }
  2025-04:
    minimumBlock: 60.89
    perKwh: 4.06
    evidence: derived
    method: Kansai formula at 51700 yen/kl, the average fuel price behind Octopus Energy's Kansai figure
    sources:
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2025-05:
    minimumBlock: 59.40
    perKwh: 3.96
    evidence: derived
    method: Kansai formula at 51100 yen/kl, the average fuel price behind another Kansai retailer's figures
    sources:
      - { publisher: 関西電力, title: 燃料費調整単価の案内, url: https://kepco.jp/ryokin/seido/2025/202506 }
  2025-06:
    minimumBlock: 56.68
    perKwh: 3.78
    evidence: derived
    method: Kansai formula at 50000 yen/kl, the average fuel price behind another Kansai retailer's figures
    sources:
      - { publisher: 関西電力, title: 燃料費調整単価の案内, url: https://kepco.jp/ryokin/seido/2025/202506 }
  2025-07:
    minimumBlock: 50.00
    perKwh: 3.33
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  2025-08:
    minimumBlock: 45.05
    perKwh: 3.00
    evidence: derived
    method: Kansai formula at 45300 yen/kl, the average fuel price behind Octopus Energy's Kansai figure
    sources:
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2025-09:
    minimumBlock: 41.58
    perKwh: 2.77
    evidence: derived
    method: Kansai formula at 43900 yen/kl, the average fuel price behind another Kansai retailer's figures
    sources:
      - { publisher: tess-eng.co.jp, title: 燃料費調整単価の案内, url: https://www.tess-eng.co.jp/news/20250828.html }
  2025-10:
    minimumBlock: 39.60
    perKwh: 2.64
    evidence: derived
    method: Kansai formula at 43100 yen/kl, from the average fuel price behind another Kansai retailer's figures
    sources:
      - {
          publisher: J:COM,
          title: 燃料費調整単価の案内,
          url: "https://www.jcom.co.jp/catv-service/wl-denki/jcom/adjustment/?sc_pid=cableplus_wl-denki_jcom-006_wl-denki_jcom_adjustment",
        }
  2025-11:
    minimumBlock: 39.35
    perKwh: 2.62
    evidence: derived
    method: Docomo Denki's uncapped Kansai figure, subsidy added back
    sources:
      - {
          publisher: GitHub hisapiyp622-alt,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
        }
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2025-12:
    minimumBlock: 39.11
    perKwh: 2.61
    evidence: derived
    method: Docomo Denki's uncapped Kansai figure, subsidy added back
    sources:
      - {
          publisher: GitHub hisapiyp622-alt,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
        }
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2026-01:
    minimumBlock: 39.11
    perKwh: 2.61
    evidence: derived
    method: Kansai formula at 42900 yen/kl, from the average fuel price behind another Kansai retailer's figures
    sources:
      - { publisher: KDDI, title: 燃料費調整単価の案内, url: https://www.kddi.com/osaka-eco-denki/charge }
  2026-02:
    minimumBlock: 38.86
    perKwh: 2.59
    evidence: derived
    method: Kansai formula at 42800 yen/kl, from the national fuel prices
    sources:
      - {
          publisher: 九州電力,
          title: 燃料費調整単価の案内,
          url: https://www.kyuden.co.jp/business/menu/adjustment-kouatsu202602.html,
        }
  2026-03:
    minimumBlock: 40.59
    perKwh: 2.71
    evidence: derived
    method: Kansai formula at 43500 yen/kl, from the national fuel prices
    sources:
      - {
          publisher: hattonfirm.com,
          title: 燃料費調整単価の案内,
          url: http://www.hattonfirm.com/business/menu/adjustment-kouatsu-universal202603.html,
        }
  2026-04:
    minimumBlock: 42.82
    perKwh: 2.85
    evidence: derived
    method: Docomo Denki's uncapped Kansai figure, subsidy added back
    sources:
      - {
          publisher: GitHub hisapiyp622-alt,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
        }
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2026-05:
    minimumBlock: 43.56
    perKwh: 2.90
    evidence: derived
    method: Docomo Denki's uncapped Kansai figure, subsidy added back
    sources:
      - {
          publisher: GitHub hisapiyp622-alt,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
        }
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2026-06:
    minimumBlock: 44.55
    perKwh: 2.97
    evidence: derived
    method: Kansai formula at 45100 yen/kl, from the national fuel prices
    sources:
      - {
          publisher: GitHub kenjieda-eng,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/kenjieda-eng/electricity-risk-simulator/blob/dd6073ebea3c01a7c865316a3f33c01398a748b3/.ai-team/MONTHLY_2026-06_DATA_ACTUAL_2026-07-09.md,
        }
  2026-07:
    minimumBlock: 46.04
    perKwh: 3.07
    evidence: derived
    method: Docomo Denki's uncapped Kansai figure, subsidy added back
    sources:
      - {
          publisher: GitHub hisapiyp622-alt,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
        }
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2026-08:
    minimumBlock: 51.98
    perKwh: 3.47
    evidence: derived
    method: Docomo Denki's uncapped Kansai figure, subsidy added back
    sources:
      - {
          publisher: GitHub hisapiyp622-alt,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
        }
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2026-09:
    minimumBlock: 56.93
    perKwh: 3.80
    evidence: derived
    method: Docomo Denki's uncapped Kansai figure, subsidy added back
    sources:
      - {
          publisher: GitHub hisapiyp622-alt,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
        }
      - {
          publisher: GitHub SteveShin323,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
        }
  2026-10:
    minimumBlock: 65.34
    perKwh: 4.36
    evidence: derived
    method: Docomo Denki's uncapped Kansai figure, subsidy added back
    sources:
      - {
          publisher: GitHub hisapiyp622-alt,
          title: 燃料費調整単価の案内（第三者による転載）,
          url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
        }
