format: 1
name: { ja: 関西電力, en: Kansai Electric }
aliases: [関電ガス, 関電, KEPCO]

standardHome:
  2024-05: { electricity: 260 }

plans:
  electricity:
    従量電灯A:
      en: Meter-Rate Lighting A
      aliases: [従量電灯]

      # By first reading month. Prices rose on 2026-11-01, and the November bill straddles the two tariffs.
      # The standard bills prove only the first two tiers.
      tariffs:
        2024-05:
          lastMonth: 2026-10
          minimumKwh: 15
          minimumCharge: 522.58
          tiers:
            - { upTo: 120, unitPrice: 20.21 }
            - { upTo: 300, unitPrice: 25.61 }
            - { unitPrice: 28.59 }
          evidence: published
          sources:
            - { publisher: 関西電力, title: 従量電灯Aの料金表, url: https://kepco.jp/d-ryokin2024/ }
        2026-12:
          minimumKwh: 15
          minimumCharge: 763.81
          tiers:
            - { upTo: 120, unitPrice: 20.89 }
            - { upTo: 300, unitPrice: 26.29 }
            - { unitPrice: 29.27 }
          evidence: reported
          sources:
            - {
                publisher: GitHub denkidaikeisan,
                title: 従量電灯Aの料金表（第三者による転載）,
                url: https://github.com/denkidaikeisan/japan-denkidai-tariffs-2026/blob/5275becb44d7ce811189f42ff2c70febdb161039/data/power-companies-2026.csv,
              }
            - {
                publisher: GitHub sato3123,
                title: 従量電灯Aの料金表（第三者による転載）,
                url: https://github.com/sato3123/HA_A/blob/1ccc9b1e789bc266baf386d830c2c2fc25d11447/server/tariffs.json,
              }

      # The fuel adjustment before the subsidy, by reading month. The standard bill checks the typing.
      adjustments:
        2024-05:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 6754 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: tamutamu2024.hatenablog.com,
                title: 標準的な家庭の電気料金,
                url: https://tamutamu2024.hatenablog.com/entry/2024/03/28/180828,
              }
        2024-09:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 6624 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: datazoo.jp,
                title: 標準的な家庭の電気料金,
                url: https://datazoo.jp/w/%E6%9D%B1%E4%BA%AC%E9%9B%BB%E5%8A%9B/65465130,
              }
        2025-01:
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: derived
          method: "the cap binds: the uncapped Kansai figure is 3.70"
          sources:
            - {
                publisher: GitHub SteveShin323,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
              }
        2025-02:
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: derived
          method: "the cap binds: the uncapped Kansai figure is 3.71"
          sources:
            - {
                publisher: GitHub SteveShin323,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/SteveShin323/ha-octopus-energy-japan/blob/61cc6b4a4324ab9189009d6d6703c6ef239f9df5/custom_components/octopus_energy_japan/data/adder_baseline.json,
              }
        2025-03:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 7014 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: japanlives.net,
                title: 標準的な家庭の電気料金,
                url: https://japanlives.net/3%e6%9c%88%e3%81%ae%e9%9b%bb%e6%b0%97%e3%83%bb%e3%82%ac%e3%82%b9%e6%96%99%e9%87%91%e3%80%81%e5%a4%a7%e6%89%8b%e5%85%a8%e7%a4%be%e3%81%a7%e5%80%a4%e4%b8%8a%e3%81%8c%e3%82%8a-%e6%94%bf%e5%ba%9c%e3%81%ae/amp,
              }
        2025-04:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 7326 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: japanlives.net,
                title: 標準的な家庭の電気料金,
                url: https://japanlives.net/3%e6%9c%88%e3%81%ae%e9%9b%bb%e6%b0%97%e3%83%bb%e3%82%ac%e3%82%b9%e6%96%99%e9%87%91%e3%80%81%e5%a4%a7%e6%89%8b%e5%85%a8%e7%a4%be%e3%81%a7%e5%80%a4%e4%b8%8a%e3%81%8c%e3%82%8a-%e6%94%bf%e5%ba%9c%e3%81%ae/amp,
              }
        2025-05:
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: published
          method: capped
          sources:
            - { publisher: 関西電力, title: 燃料費調整単価の案内, url: https://kepco.jp/ryokin/seido/2025/202506 }
        2025-06:
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: published
          method: capped
          sources:
            - { publisher: 関西電力, title: 燃料費調整単価の案内, url: https://kepco.jp/ryokin/seido/2025/202506 }
        2025-07:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 7791 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: cross-s.com,
                title: 標準的な家庭の電気料金,
                url: https://cross-s.com/electricity_news/news250702,
              }
        2025-08:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 7271 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: cross-s.com,
                title: 標準的な家庭の電気料金,
                url: https://cross-s.com/electricity_news/news250702,
              }
        2025-09:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 7167 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: cross-s.com,
                title: 標準的な家庭の電気料金,
                url: https://cross-s.com/electricity_news/news250803,
              }
        2025-10:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 7271 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: cross-s.com,
                title: 標準的な家庭の電気料金,
                url: https://cross-s.com/electricity_news/news251003,
              }
        2025-11:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 7791 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: cross-s.com,
                title: 標準的な家庭の電気料金,
                url: https://cross-s.com/electricity_news/news251003,
              }
        2025-12:
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: derived
          method: "the cap binds: the uncapped Kansai figure is 2.61"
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
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 7791 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: cross-s.com,
                title: 標準的な家庭の電気料金,
                url: https://cross-s.com/electricity_news/news260108,
              }
        2026-02:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 6621 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: cross-s.com,
                title: 標準的な家庭の電気料金,
                url: https://cross-s.com/electricity_news/news260108,
              }
        2026-03:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 6621 }
          evidence: derived
          method: the capped figures reproduce the standard bill
          sources:
            - {
                publisher: cross-s.com,
                title: 標準的な家庭の電気料金,
                url: https://cross-s.com/electricity_news/news_260215,
              }
        2026-04:
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: derived
          method: "the cap binds: the uncapped Kansai figure is 2.85"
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
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: reported
          method: a third party's copy
          sources:
            - {
                publisher: GitHub hisapiyp622-alt,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
              }
        2026-06:
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: reported
          method: a third party's copy
          sources:
            - {
                publisher: GitHub hisapiyp622-alt,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
              }
        2026-07:
          minimumBlock: 33.66
          perKwh: 2.24
          standard: { usage: 260, directDebit: 55, bill: 7843 }
          evidence: reported
          method: a third party's copy
          sources:
            - {
                publisher: GitHub hisapiyp622-alt,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
              }
        2026-08:
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: reported
          method: a third party's copy
          sources:
            - {
                publisher: GitHub hisapiyp622-alt,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
              }
        2026-09:
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: derived
          method: "the cap binds: the uncapped Kansai figure is 3.80"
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
          minimumBlock: 33.66
          perKwh: 2.24
          evidence: derived
          method: "the cap binds: the uncapped Kansai figure is 4.36"
          sources:
            - {
                publisher: GitHub hisapiyp622-alt,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/hisapiyp622-alt/docomo-denki/blob/64904373d22009c6d35eb93d65556062b35e3876/denki.js,
              }
