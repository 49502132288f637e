format: 1
# The figures here are made up.
name: { ja: 東京電力, en: TEPCO }
electricityPlans:
  2026-01:
    name: { ja: 従量電灯B, en: Plan B }
    minimumKwh: 0
    minimumCharge: 949
    tiers: [{ unitPrice: 31 }]
    evidence: published
    sources: [{ publisher: 東京電力, title: 電気料金表 }]
electricityMonths:
  2026-12:
    minimumBlock: 0
    perKwh: -5
    evidence: published
    sources: [{ publisher: 東京電力, title: 12月の燃料費調整 }]
