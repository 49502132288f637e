format: 1
# The figures here are made up.
otherPlans: [ぬくぬく割]
electricityPlans:
  2026-11:
    name: { ja: 新ベースプラン, en: New Base Plan }
    minimumKwh: 15
    minimumCharge: 600
    tiers: [{ upTo: 120, unitPrice: 21 }, { unitPrice: 26 }]
    evidence: published
    sources: [{ publisher: 大阪ガス, title: 電気料金表 }]
electricityMonths:
  2027-02:
    minimumBlock: 45.00
    perKwh: 3.00
    evidence: published
    sources: [{ publisher: 大阪ガス, title: 2月の燃料費調整 }]
gasMonths:
  2026-09:
    billed: 7.03
    beforeSubsidy: 25.12
    standard:
      usage: 30
      bill: 5911
    evidence: published
    sources:
      - publisher: 大阪ガス
        title: 2026年9月ガス料金の原料費調整について
        date: 2026-07-27
  2026-12:
    billed: 24.94
    beforeSubsidy: 24.94
    standard:
      usage: 30
      bill: 6603
    evidence: published
    sources:
      - publisher: 大阪ガス
        title: 2026年12月ガス料金の原料費調整について
        date: 2026-10-27
gasTariffs:
  2026-12:
    evidence: published
    sources:
      - publisher: 大阪ガス
        title: 2026年12月ガス料金の原料費調整について
        date: 2026-10-27
    tables:
      - name: A
        upTo: 20
        basicCharge: 764.00
        baseUnitPrice: 179.81
      - name: B
        upTo: 50
        basicCharge: 1369.81
        baseUnitPrice: 149.52
      - name: C
        upTo: 100
        basicCharge: 1640.74
        baseUnitPrice: 144.10
      - name: D
        upTo: 200
        basicCharge: 2079.72
        baseUnitPrice: 139.71
      - name: E
        upTo: 350
        basicCharge: 3511.75
        baseUnitPrice: 132.55
      - name: F
        upTo: 500
        basicCharge: 3839.72
        baseUnitPrice: 131.62
      - name: G
        upTo: 1000
        basicCharge: 6986.94
        baseUnitPrice: 125.32
      - name: H
        basicCharge: 7312.87
        baseUnitPrice: 125.00
