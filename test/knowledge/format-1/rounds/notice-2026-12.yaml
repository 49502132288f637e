format: 1
name: 2026年12月ガス料金の原料費調整について
evidence: published
sources:
  - publisher: 大阪ガス
    title: 2026年12月ガス料金の原料費調整について
    date: 2026-10-27
rates:
  2026-12:
    gas: 0
