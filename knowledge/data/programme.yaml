format: 1

# The last day on which anyone looked for a new round.
checkedOn: 2026-11-26

# Lists the rounds, and so the months that had none.
officialSite:
  { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }

# The example for a supplier with no standard home on record.
exampleHome: { gas: 30, electricity: 260 }

# The renewable energy levy (再エネ賦課金) in yen a kWh, by first reading month.
levies:
  2022-05:
    lastMonth: 2023-04
    rate: 3.45
    evidence: published
    sources:
      - { publisher: w-den.jp, title: 再エネ賦課金単価の案内, url: https://w-den.jp/information/2022/04/22/1776/ }
      - { publisher: sfplan.jp, title: 再エネ賦課金単価の案内, url: https://sfplan.jp/npc/news/fukakin-2022 }
  2023-05:
    lastMonth: 2024-04
    rate: 1.40
    evidence: published
    sources:
      - { publisher: 北陸電力, title: 再エネ賦課金単価の案内, url: http://www.rikuden.co.jp/koteikaitori/futan.html }
      - { publisher: sunuz.com, title: 再エネ賦課金単価の案内, url: https://www.sunuz.com/JP/info-cat-1.html }
  2024-05:
    lastMonth: 2025-04
    rate: 3.49
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きについて（2025年2月〜4月検針分） }
      - {
          publisher: amiya-net.co.jp,
          title: 再エネ賦課金単価の案内,
          url: https://www.amiya-net.co.jp/info/whats_new/amiya_electricity202505/,
        }
  2025-05:
    lastMonth: 2026-04
    rate: 3.98
    evidence: published
    sources:
      - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
      - {
          publisher: amiya-net.co.jp,
          title: 再エネ賦課金単価の案内,
          url: https://www.amiya-net.co.jp/info/whats_new/amiya_electricity202505/,
        }
  2026-05:
    lastMonth: 2027-04
    rate: 4.18
    evidence: published
    sources:
      - { publisher: sunglad-energy.com, title: 再エネ賦課金単価の案内, url: "https://sunglad-energy.com/?p=2370" }
      - {
          publisher: GitHub kenjieda-eng,
          title: 再エネ賦課金単価の案内（第三者による転載）,
          url: https://github.com/kenjieda-eng/electricity-risk-simulator/blob/5010c4578a2eac9ef843f5745c45e92b616caca0/src/app/business-electricity-retrospective/2026-06/page.tsx,
        }
