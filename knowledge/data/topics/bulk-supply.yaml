format: 1
title: { ja: 一括受電・大家経由の支払い, en: Bulk supply and paying through a landlord }
answer:
  ja: |
    高圧一括受電のマンションも、運営事業者が制度に参加していれば対象です。
    東邦ガスは低圧の単価を適用しました。住戸は低圧、共用部は高圧の単価とした事業者もあり、扱いは事業者で異なります。
    大家や管理会社に支払っている場合、値引きを入居者に還元させる規定は確認できていません。管理会社か運営事業者にご確認ください。
  en: |
    A bulk-supplied building (高圧一括受電) is covered if its operator takes part.
    Toho Gas used the low-voltage rate. Another operator used that for dwellings and the high-voltage rate for common areas, so practice differs.
    No rule was found that makes a landlord pass the discount on. Ask the management company or the operator.
customer:
  ja: 建物でまとめて電気を契約されている場合も、その事業者が制度に参加していれば対象でございます。反映のされ方は、管理会社か一括受電の事業者にご確認ください。
  en: A building with one shared contract is covered if its operator takes part. Please ask your management company or the operator how it reaches you.
related: [eligibility, participating-suppliers]
sources:
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
  - { publisher: tnc-msmart.ipps.co.jp, title: 一括受電サービスの値引きの案内, url: https://tnc-msmart.ipps.co.jp }
