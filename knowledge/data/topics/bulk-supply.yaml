format: 1
title: { ja: 一括受電・大家経由の支払い, en: Bulk supply and paying through a landlord }
answer:
  ja: |
    電気やガスを建物でまとめて契約している場合、値引きはその契約者（大家・管理会社・一括受電の事業者）の料金に入ります。
    入居者に還元させる規定は確認できていません。反映のされ方は、料金の支払先にご確認ください。
    高圧一括受電は、運営事業者が制度に参加していれば対象です。東邦ガスは低圧の単価を適用し、住戸は低圧、共用部は高圧とした事業者もあります。
  en: |
    Where a building has one contract for its electricity or gas, the discount goes to whoever holds it: the landlord, the manager or the bulk-supply operator.
    No rule was found that makes them pass it on. Ask whoever collects the money.
    Bulk supply (高圧一括受電) is covered if its operator takes part. Toho Gas used the low-voltage rate; another operator used that for dwellings and the high-voltage rate for common areas.
customer:
  ja: 建物でまとめてご契約の電気や都市ガスは、そのご契約の料金から値引きされます。お客さまへの反映につきましては、大家さまや管理会社など、お支払い先にご確認ください。
  en: Where a building shares one contract for electricity or city gas, the discount comes off that contract. Please ask your landlord or management company how it reaches you.
related: [eligibility, participating-suppliers]
sources:
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
  - { publisher: tnc-msmart.ipps.co.jp, title: 一括受電サービスの値引きの案内, url: https://tnc-msmart.ipps.co.jp }
