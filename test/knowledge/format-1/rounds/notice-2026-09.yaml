format: 1
name: 2026年9月ガス料金の原料費調整について
evidence: published
sources:
  - publisher: 大阪ガス
    title: 2026年9月ガス料金の原料費調整について
    date: 2026-07-27
rates:
  2026-09:
    gas: 18
