format: 1
title: { ja: 対象の料金プラン, en: Which plans get it }
answer:
  ja: |
    都市ガスと低圧・高圧の電気なら、基本的に料金プランを問わず値引きされます。
    {month}
    大阪ガスでは、もっと割料金・床暖料金・ガス灯契約などにも、一般料金と同じ調整単価が使われます。
    プランの割引と併用できますが、割引率のあるプランでは、支援額がその割合だけ小さくなります（東邦ガスの例）。
    {over}
  en: |
    Yes, as a rule any city-gas plan and any low- or high-voltage plan gets it.
    {month}
    At Osaka Gas, menus such as もっと割, floor heating and gas lamps get the same adjustment as the general tariff.
    It combines with a plan's own discount, but a percentage discount shrinks it by that share (as at Toho Gas).
    {over}
customer:
  ja: 基本的に、どの料金プランでも国の値引きの対象でございます。プランの変更やお手続きは必要ございません。
  en: As a rule every plan is covered, and you need not change plan or apply.
cases:
  night:
    words: [夜間, 夜の, 深夜, 時間帯, night*, time-of-use, off-peak]
    claims:
      - words: 夜間, 夜の電気, 深夜, night*, off-peak
        with: も値引, も対象, も補助, も同じ単価, covered, discounted
        anywhere: true
    customer:
      ja: 値引きは時間帯にかかわらず、夜間にお使いの分も、同じ単価で対象となる見込みでございます。
      en: What you use at night should get the same discount rate as by day.
  all-electric:
    words: [オール電化, all-electric, all electric]
    answer:
      ja: オール電化についての公式の記載は確認できていませんが、通常の電気の単価で値引きされ、ガスの分の上乗せはないと考えられます。
      en: An all-electric home should get the ordinary electricity rate and nothing for gas. No official wording on this was found.
    customer:
      ja: オール電化のお宅も、電気は通常どおり、お手続きなしで値引きされる見込みでございます。ガスはお使いでないため、ガスの分の値引きはございません。
      en: An all-electric home should get the ordinary discount on electricity, with no need to apply. As you use no gas, there is none for gas.
  market-linked:
    words: [市場連動, market*]
    answer:
      ja: 市場連動型プランを対象としている事業者の例があります。全国共通の記載は確認できていないため、ご契約先にご確認ください。
      en: At least one retailer covers its market-linked plans. No national wording was found, so ask the supplier.
    customer:
      ja: 市場連動型のプランを対象としている会社もございます。会社によって扱いが異なる場合がありますので、ご契約内容の確認が必要でございます。
      en: Some companies do cover market-linked plans. Practice may differ, so your contract needs to be checked.
    sources:
      - {
          publisher: tokorozawa-mirai.co.jp,
          title: 電気料金支援の案内,
          date: 2025-12-19,
          url: "https://tokorozawa-mirai.co.jp/?p=5821",
        }
  fixed-rate:
    words: [定額, 街灯, 街路灯, fixed*, flat*, 防犯灯]
    claims:
      - words: 防犯灯, 街路灯, 街灯, 定額の契約, 定額電灯
        with: "{subsidy}, 対象"
    answer:
      ja: 定額制の契約も値引きする事業者の例があります。1灯・1機器あたりの額は確認できていないため、ご契約先にご確認ください。
      en: At least one retailer discounts fixed-rate supply too. The amounts for each lamp or device are unknown, so ask the supplier.
    customer:
      ja: 定額制のご契約を値引きしている会社もございます。金額は、ご契約内容の確認が必要でございます。
      en: Some companies discount fixed-rate supply too. The amount needs to be checked against your contract.
  solar:
    words: [太陽光, ソーラー, 自家消費, ppa, solar]
    claims:
      - words: 太陽光, ソーラー, 売電
        with: 買っている電気, 買った電気, 買う電気, 購入した電気
        anywhere: true
      - words: 太陽光, ソーラー, 売電
        with: 買った分, 買う分, 買電, 購入分, 買ってる分, 買ってる電気
        anywhere: true
    answer:
      ja: 値引きされるのは、小売事業者から購入した電気です。自家消費やオンサイトPPAの分は対象外とする事業者の例があります。
      en: The discount is on electricity bought from the retailer. One retailer states that self-consumption and on-site PPA supply are out.
    customer:
      ja: 太陽光発電のあるお宅では、電力会社からご購入の電気の分が、値引きの対象でございます。
      en: With solar panels, the discount applies to the electricity that you buy from your supplier.
    sources:
      - { publisher: smarteco.co.jp, title: 激変緩和対策事業の案内, url: https://www.smarteco.co.jp/gekihenkanwa/ }
  combine:
    words:
      [
        併用,
        セット割,
        重複,
        二重,
        重ねて,
        combin*,
        stack*,
        on top of,
        割と両方,
        値引きと両方,
        割引と両方,
        口座振替割引,
        口振割,
        オプション,
        "%割引",
        両方いけ,
        補助と両方,
      ]
    claims:
      - words: 口座振替割引, 口振割, セット割, 割引のオプション
        with: 国の, 補助, 支援
        anywhere: true
    answer:
      ja: ほかの割引と併用できます。
      en: It combines with a plan's own discounts.
    customer:
      ja: 国の値引きは、料金プランの割引と併用いただけます。割引率のあるプランでは、国の値引き額が少し小さくなることがございます。
      en: You can have it together with your plan's own discount. A percentage discount can make it slightly smaller.
  fuel-cell:
    words: [エネファーム, エコウィル, 燃料電池, ene-farm, enefarm, fuel cell*]
    claims:
      - words: エネファーム, エコウィル
        with: 対象, ガスも値引, ガスも補助, ガスは値引
        unless: 設置, 購入, 導入, 買い替, 交換, 補助金の対象
        anywhere: true
    answer:
      ja: 対象外になるのは発電事業用のガスで、東京ガスは売電する分と説明しています。ご家庭で使う分は、除外の条件に挙がっていません。
      en: What is out is gas for power generation, which Tokyo Gas words as the share whose electricity is sold. Use at home is not among the exclusions.
    customer:
      ja: エネファームのお宅も、ご家庭でお使いになる分のガスは、値引きの対象となる見込みでございます。対象外とされているのは、売電などの発電事業に使うガスです。
      en: With a fuel cell, the gas for your own use should get the discount. What is excluded is gas for generating electricity to sell.
  change:
    words: [プラン変更, プランを変, change plan*, changing plan*]
    claims:
      - words: プランを変更, プランを変え, プラン変更
        with: "{subsidy}"
        anywhere: true
    answer:
      ja: プランを変えても、値引きの手続きはありません。
      en: A change of plan needs no application for the discount.
    customer:
      ja: 料金プランを変更されても、値引きはそのまま受けられ、お手続きも必要ございません。
      en: You keep the discount if you change plan, with no need to apply.
  power:
    words: [動力, 低圧電力, 三相]
    customer:
      ja: 動力のご契約も、国の値引きの対象でございます。低圧でしたら、ご家庭の電気と同じ単価で、お手続きなしで値引きされます。
      en: A power contract is covered too. At low voltage it gets the same rate as a home, with no need to apply.
related: [eligibility, amount-mismatch]
sources:
  - { publisher: 大阪ガス, title: 2025年9月ガス料金の原料費調整について, date: 2025-07-30 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
