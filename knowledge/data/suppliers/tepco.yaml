format: 1
name: { ja: 東京電力, en: TEPCO }
aliases: [東電, Tokyo Electric]

standardHome:
  2024-05: { electricity: 260 }

plans:
  electricity:
    従量電灯B:
      en: Meter-Rate Lighting B
      aliases: [従量電灯]

      # By first reading month. Prices rose on 2026-11-01, and the November bill straddles the two tariffs.
      # The standard bills prove only the first two tiers.
      tariffs:
        2024-05:
          lastMonth: 2026-10
          perTenAmperes: 311.75
          monthlyMinimum: 328.08
          tiers:
            - { upTo: 120, unitPrice: 29.80 }
            - { upTo: 300, unitPrice: 36.40 }
            - { unitPrice: 40.49 }
          evidence: reported
          sources:
            - {
                publisher: GitHub yonmas,
                title: 従量電灯Bの料金表（第三者による転載）,
                url: https://github.com/yonmas/SMM3-SmartMeterMonitor_v3/blob/abc43dcd90c06789ff0f94f6c5f1522dda3c4fc0/calc_charge/calc_charge_all.py,
              }
        2026-12:
          # The monthly minimum of this tariff is unknown.
          perTenAmperes: 392.06
          tiers:
            - { upTo: 120, unitPrice: 29.85 }
            - { upTo: 300, unitPrice: 36.45 }
            - { unitPrice: 40.54 }
          evidence: reported
          sources:
            - {
                publisher: GitHub denkidaikeisan,
                title: 従量電灯Bの料金表（第三者による転載）,
                url: https://github.com/denkidaikeisan/japan-denkidai-tariffs-2026/blob/5275becb44d7ce811189f42ff2c70febdb161039/data/power-companies-2026.csv,
              }
            - {
                publisher: GitHub sato3123,
                title: 従量電灯Bの料金表（第三者による転載）,
                url: https://github.com/sato3123/HA_A/blob/1ccc9b1e789bc266baf386d830c2c2fc25d11447/server/tariffs.json,
              }

      # The fuel adjustment before the subsidy, by reading month. The standard bill checks the typing.
      adjustments:
        2024-05:
          perKwh: -5.64
          standard: { usage: 260, amperes: 30, bill: 8137 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2024-06:
          perKwh: -5.80
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2024-07:
          perKwh: -6.09
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2024-08:
          perKwh: -6.31
          standard: { usage: 260, amperes: 30, bill: 8873 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2024-09:
          perKwh: -6.37
          standard: { usage: 260, amperes: 30, bill: 7818 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2024-10:
          perKwh: -6.19
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2024-11:
          perKwh: -6.17
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2024-12:
          perKwh: -6.33
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-01:
          perKwh: -6.51
          standard: { usage: 260, amperes: 30, bill: 8821 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-02:
          perKwh: -6.50
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-03:
          perKwh: -6.33
          standard: { usage: 260, amperes: 30, bill: 8218 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-04:
          perKwh: -6.08
          standard: { usage: 260, amperes: 30, bill: 8595 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-05:
          perKwh: -6.19
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-06:
          perKwh: -6.39
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-07:
          perKwh: -6.88
          standard: { usage: 260, amperes: 30, bill: 8852 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-08:
          perKwh: -7.25
          standard: { usage: 260, amperes: 30, bill: 8236 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-09:
          perKwh: -7.50
          standard: { usage: 260, amperes: 30, bill: 8067 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-10:
          perKwh: -7.65
          standard: { usage: 260, amperes: 30, bill: 8132 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-11:
          perKwh: -7.65
          standard: { usage: 260, amperes: 30, bill: 8652 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2025-12:
          perKwh: -7.70
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2026-01:
          perKwh: -7.72
          standard: { usage: 260, amperes: 30, bill: 8634 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2026-02:
          perKwh: -7.72
          standard: { usage: 260, amperes: 30, bill: 7464 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2026-03:
          perKwh: -7.59
          standard: { usage: 260, amperes: 30, bill: 7497 }
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2026-04:
          perKwh: -7.43
          evidence: reported
          method: copy of TEPCO's table
          sources:
            - {
                publisher: GitHub joshuatly,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/joshuatly/tepco-cost-api/blob/135bc2cb44ece41ee5c6ed3151840a60c9a3f994/tepco_rates.json,
              }
        2026-05:
          perKwh: -7.37
          standard: { usage: 260, amperes: 30, bill: 8777 }
          evidence: reported
          method: a third party's copy of TEPCO's monthly notices
          sources:
            - { publisher: 第三者, title: 燃料費調整単価の案内（第三者による転載） }
        2026-06:
          perKwh: -7.30
          standard: { usage: 260, amperes: 30, bill: 8795 }
          evidence: reported
          method: a third party's copy of TEPCO's monthly notices
          sources:
            - { publisher: 第三者, title: 燃料費調整単価の案内（第三者による転載） }
        2026-07:
          perKwh: -7.19
          standard: { usage: 260, amperes: 30, bill: 8823 }
          evidence: reported
          method: a third party's copy of TEPCO's monthly notices
          sources:
            - { publisher: 第三者, title: 燃料費調整単価の案内（第三者による転載） }
        2026-08:
          perKwh: -6.77
          standard: { usage: 260, amperes: 30, bill: 8023 }
          evidence: reported
          method: a third party's copy of TEPCO's monthly notices
          sources:
            - { publisher: 第三者, title: 燃料費調整単価の案内（第三者による転載） }
        2026-09:
          perKwh: -6.46
          standard: { usage: 260, amperes: 30, bill: 7843 }
          evidence: reported
          method: a third party's copy of TEPCO's monthly notices
          sources:
            - { publisher: 第三者, title: 燃料費調整単価の案内（第三者による転載） }
        2026-10:
          perKwh: -5.80
          standard: { usage: 260, amperes: 30, bill: 8275 }
          evidence: reported
          method: a third party's copy of TEPCO's monthly notices
          sources:
            - {
                publisher: GitHub koyuiw7-pixel,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/33e9db0dc40a597b014452c82d8b1d6a48d3c33e/content/muse_inbox/20261110-値上げ-電気代11月分の値引き終了.md,
              }
        2026-12:
          perKwh: -4.65
          standard: { usage: 260, amperes: 30, bill: 9738 }
          evidence: reported
          method: a third party's copy of TEPCO's notice
          sources:
            - {
                publisher: GitHub koyuiw7-pixel,
                title: 燃料費調整単価の案内（第三者による転載）,
                url: https://github.com/koyuiw7-pixel/ai-news-auto/blob/106f54d7c40419bf6b85a818deb0b7a192632209/content/muse_inbox/20261108-値上げ-東京電力12月分電気代.md,
              }
