format: 1
# The figures here are made up.
name: { ja: みなとガス, en: Minato Gas }
gasPlanName: { ja: 標準料金, en: standard tariff }
gasTariffs:
  2026-01:
    tables:
      - { name: A, upTo: 20, basicCharge: 800, baseUnitPrice: 200 }
      - { name: B, basicCharge: 1400, baseUnitPrice: 170.5 }
    evidence: published
    sources: [{ publisher: みなとガス, title: 料金表 }]
gasMonths:
  2026-09:
    billed: -8.25
    standard: { usage: 30, bill: 6267 }
    evidence: published
    sources: [{ publisher: みなとガス, title: 9月の料金, date: 2026-07-30 }]
