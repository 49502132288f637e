format: 1
title: { ja: 料金と値引きの計算方法, en: How it is worked out }
besideASum: 基本料金から, 基本料金も
answer:
  ja: |
    値引き額は、基本的に「支援単価 × その月の使用量」です。
    {month}
    ガス料金は「基本料金 ＋ 単位料金 × 使用量」で、単位料金に含まれる原料費調整から支援分が引かれます。
    電気料金は「基本（最低）料金 ＋ 電力量料金 ＋ 燃料費調整額 ＋ 再エネ賦課金」で、燃料費調整額から支援分が引かれます。
    大阪ガスの場合、請求額の1円未満は切り捨てです。
  en: |
    The discount is, in essence, the rate × the month's usage.
    {month}
    A gas bill is the basic charge + unit price × usage. The subsidy lowers the raw-material adjustment inside the unit price.
    An electricity bill is the basic or minimum charge + energy charge + fuel adjustment + renewable levy. The subsidy lowers the fuel adjustment.
    Osaka Gas drops fractions of a yen from the bill.
customer:
  ja: |
    値引き額は、国が月ごとに決めた単価に、その月のご使用量を掛けた金額が目安でございます。
    {rates}
  en: |
    The discount is about the government's rate for the month, times your usage.
    {rates}
cases:
  away:
    words: [留守, 不在, 入院, 旅行, 帰省, 家を空け, 家をあけ, away, in hospital, on holiday, on vacation]
    claims:
      - words: 留守, 不在, 入院, 旅行, 帰省, 家を空け, 家をあけ, in hospital, away for, away from
        with: 使わな, 使わへん, 使ってな, 使っていな, 使ってへん, 使用がな, 使用なし, ほとんど使, not using, use nothing, use any
        unless: 高い, 高く, 現金, 繰り越, 検針員
    answer:
      ja: 値引きは使用量に応じたもので、使わなかった分や基本料金には付きません。
      en: "The discount follows usage: there is none on what is not used, or on the basic charge."
    customer:
      ja: 国の値引きは、お使いになった量に応じたもので、基本料金や、ご使用のない期間には付きません。対象の月にお使いになった分は、お手続きなしで値引きされます。
      en: The discount follows what you use, so there is none on the basic charge or for a time when you use nothing. Whatever you do use in a covered month is discounted automatically.
  no-use:
    words:
      [
        使用量0,
        使用量が0,
        使用量ゼロ,
        使用量がゼロ,
        基本料金だけ,
        基本料金のみ,
        zero usage,
        使わなければ,
        使わなかった月,
        使ってない月,
        使ってない,
        使っていない,
        使ってへん,
        止められ,
        供給停止,
      ]
    claims:
      - words: 使わなければ, 使わなかった月, 使ってない月
        with: "{subsidy}"
      - words: 使用量0, 使用量が0, 使用量ゼロ, 使用量がゼロ
        with: "{subsidy}"
      - words: 基本料金だけ, 基本料金のみ
        with: 安く, 引い, 引か, 値引, 対象
      - words: 使用量0, 使用量が0, 使用量ゼロ, 使用量はゼロ, 全く使ってな, まったく使ってな, 全然使ってな
        with: 引かれ, 引いて, 安く, 対象
        unless: 高い
      - words: 止められて, 止まってた, 止まってる間, 供給停止中
        with: "{subsidy}"
        anywhere: true
    answer:
      ja: 値引きは使用量に応じたもので、使用量0の月にはありません。
      en: The discount follows usage, so a month with none has no discount.
    customer:
      ja: 国の値引きはご使用量に応じたものですので、ご使用がなく基本料金だけの月は、値引きもございません。
      en: The discount follows your usage, so a month with only the basic charge has none.
  minimum-charge:
    words: [最低料金, minimum charge*]
    answer:
      ja: 最低料金のあるプランでは、その分のkWhにもまとめて値引きがかかります（大阪ガスの例では最初の15kWh）。
      en: On a plan with a minimum charge, its block of kWh is discounted as a lump (15 kWh in Osaka Gas's example).
    customer:
      ja: 電気の最低料金に含まれるご使用量の分も、値引きの対象でございます。
      en: The usage that your minimum charge covers gets the discount too.
  late-interest:
    words: [延滞利息は, 延滞金は, interest on]
    claims:
      - words: 値引き前, 値引き後
        with: 延滞利息, 延滞金
        anywhere: true
    customer:
      ja: 対象の月は、値引き後の金額でご請求しております。延滞利息の計算につきましては、担当に確認のうえ、改めてご案内いたします。
      en: A covered month is billed with the discount already off. I will check how late interest is worked out, and get back to you.
  other-charges:
    words: [リース, 分割代金, 手数料, 延滞利息, 延滞金, 機器代, 工事代, lease*, late fee*]
    claims:
      - words: リース, 分割代金, 機器代
        with: 値引き対象, 値引きの対象, 補助の対象, 値引きされ, 安くな
        anywhere: true
    answer:
      ja: 値引きは使用量に応じたもので、リース料や手数料などは値引き額に関係しません。
      en: The discount follows usage. Leases, fees and the like play no part in it.
    customer:
      ja: 国の値引きは、ガスや電気のご使用量に応じたもので、リース料や手数料などは対象になりません。
      en: The discount follows the gas or electricity that you use, and does not apply to leases or fees.
  basic-charge:
    words: [基本料金, basic charge*, standing charge*]
    claims:
      - words: 基本料金から, 基本料金も
        with: 安く, 引い, 引か, 値引, 対象
    answer:
      ja: 値引きは使用量に応じたもので、基本料金からは引かれません。
      en: The discount follows usage, and does not come off the basic charge.
    customer:
      ja: 恐れ入りますが、基本料金は値引きの対象外で、国の値引きは、お使いになった量に応じて差し引かれます。
      en: "I am afraid the basic charge is not discounted: the discount follows what you use."
  household:
    words: [人数, 子ども, 子供, 家族が多, 世帯分, household size, per person]
    claims:
      - words: 人数, 子どもが, 子供が
        with: 上乗せ, 加算, 増えます, 変わります, 関係
      - words: 2世帯分, 二世帯分
    answer:
      ja: 値引き額は、世帯の人数ではなく使用量で決まります。
      en: The discount follows usage, not the size of the household.
    customer:
      ja: |
        値引き額は、ご家族の人数や世帯の数ではなく、メーターごとのご使用量で決まります。
        {invite}
      en: |
        The discount depends on each meter's usage, and not on how many people live there.
        {invite}
  percentage:
    words: [何割, 何%, 何パーセント, 割合, percent*]
    claims:
      - words: 何割引, 何%引, 何パーセント引, what percent*
    answer:
      ja: 値引きは請求額の何割ではなく、使用量で決まります。
      en: The discount follows usage, and is no percentage of the bill.
    customer:
      ja: |
        値引きは、ご請求額に対する割合ではなく、国が決めた単価にご使用量を掛けた金額でございます。
        {invite}
      en: |
        The discount is not a percentage. It is the government's rate times your usage.
        {invite}
  estimated:
    words: [推定, 認定使用量, 検針できな, 検針できず, estimated]
    answer:
      ja: 推定した使用量での値引きについて、規定は確認できていません。
      en: No rule was found on the discount for an estimated usage.
    customer:
      ja: 値引きは、その月のご使用量に応じて計算されます。検針ができなかった月の扱いは、確認のうえ改めてご案内いたします。
      en: The discount follows the month's usage. We will check how a month with no reading is treated, and get back to you.
  little-use:
    words: [ほとんど使, あまり使, 少ししか, ちょっとしか, 使用量が少な, hardly use*, barely use*, minimum usage]
    claims:
      - words: ほとんど使, あまり使, 少ししか使, ちょっとしか使, 使用量が少なくても, hardly use*, barely use*, minimum usage
        with: 値引き, 補助, 対象, discount*, subsid*
        unless: 高い, 高く
    answer:
      ja: 使用量の下限はなく、使った分だけ値引きされます。
      en: There is no minimum. Whatever is used is discounted.
    customer:
      ja: |
        ご使用量が少なくても、対象の月は、お使いになった分に応じて値引きされます。
        {summary}
      en: |
        However little you use, a covered month gets the discount on it.
        {summary}
related: [rates, fuel-adjustment, amount-mismatch]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
