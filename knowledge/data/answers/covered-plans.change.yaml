format: 1
question:
  ja: プランを変えると値引きはどうなりますか
  en: What happens to the discount if I change plan?
say:
  ja: 料金プランを変えても、基本的に国の値引きは続きます。値引きのためのお手続きも要りません。
  en: As a rule the discount carries on when you change plan, and there is nothing to do to keep it.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 2025年9月ガス料金の原料費調整について
    date: 2025-07-30
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  途中で料金プランを変えたら値引きは消えますか
  冬の途中でプランを変更しても補助は続きますか
