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
  ja: お客さまご自身のご契約でしたら、お手続きなしで値引きされます。大家さまや管理会社にお支払いの場合は、値引きはそちらへのご請求から差し引かれます。入居者さまへの還元の決まりは確認できておりませんので、お支払い先にご確認ください。
  en: If the contract is in your name, the discount is automatic. If you pay your landlord or the building, it goes on their bill, and we know of no rule on passing it on, so please ask them.
cases:
  landlord:
    words: [大家です, 大家をして, オーナーです, 入居者に, テナントに, 還元しない, i am the landlord, my tenants]
    answer:
      ja: 入居者への還元を義務づける規定は、確認できていません。
      en: No rule was found that obliges a landlord to pass it on.
    customer:
      ja: 入居者さまへの還元を義務づける決まりは、確認できておりません。制度につきましては、国の窓口 0120-013-305 でもご相談いただけます。
      en: We know of no rule that obliges you to pass it on. The government's help line, 0120-013-305, can advise on the programme.
  common-areas:
    words: [共用, 廊下, エレベーター, common area*]
    answer:
      ja: 共用部の電気も、低圧・高圧の契約なら対象です。
      en: Electricity for common areas qualifies on a low- or high-voltage contract.
    customer:
      ja: 共用部の電気も、低圧か高圧のご契約であれば、値引きの対象でございます。そのご契約の料金から、お手続きなしで差し引かれます。
      en: Electricity for common areas is covered on a low- or high-voltage contract, with no need to apply.
  bulk:
    words: [一括受電, bulk]
    answer:
      ja: 一括受電のマンションも、運営事業者が制度に参加していれば対象です。
      en: A bulk-supplied building is covered if its operator takes part.
    customer:
      ja: 一括受電のマンションも、一括受電の事業者が制度に参加していれば、値引きの対象でございます。参加の有無や各戸への反映のされ方は、その事業者にご確認ください。
      en: A bulk-supplied building is covered if its operator takes part. Please ask the operator whether it does, and how each flat gets the discount.
  tenant:
    words: [テナント, tenant*]
    claims:
      - words: テナント
        with: ビルから, 管理会社, オーナー, 大家
    answer:
      ja: テナントへの反映は、建物の契約者の対応によります。
      en: Whether a tenant gets it depends on the holder of the building's contract.
    customer:
      ja: 値引きは、電力会社やガス会社と契約しているビルのオーナーさまや管理会社へのご請求から差し引かれます。還元についての決まりは確認できておりませんので、恐れ入りますが、お支払い先にご確認ください。
      en: The discount goes to whoever holds the supply contract, such as your landlord. We know of no rule that makes them pass it on, so please ask them.
  paid-to-landlord:
    words:
      [
        に払,
        に支払,
        にお支払,
        家賃込,
        家賃に込,
        家賃に含,
        家賃と一緒,
        管理費に,
        から請求,
        included in,
        pay my landlord,
        pays the landlord,
        pay the landlord,
        to the landlord,
        to my landlord,
        払って,
        払てる,
        支払い,
        請求され,
        bills me,
        landlord pays,
        charges me,
      ]
    customer:
      ja: 値引きは、電力会社やガス会社と契約している大家さまや管理会社へのご請求から差し引かれます。入居者さまへの還元についての決まりは確認できておりませんので、恐れ入りますが、お支払い先にご確認ください。
      en: The discount goes on the bill of whoever holds the contract, such as your landlord. We know of no rule on passing it on, so please ask whoever you pay.
related: [eligibility, participating-suppliers]
sources:
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
  - { publisher: tnc-msmart.ipps.co.jp, title: 一括受電サービスの値引きの案内, url: https://tnc-msmart.ipps.co.jp }
