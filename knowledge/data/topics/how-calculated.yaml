format: 1
title: { ja: 料金と値引きの計算方法, en: How it is worked out }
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
    {invite}
  en: |
    The discount is the government's rate for the month, times your usage.
    {invite}
cases:
  basic-charge:
    words: [基本料金, basic charge*, standing charge*]
    claims:
      - words: 使用量0, 使用量が0, 使用量ゼロ, 使用量がゼロ
        with: 値引, 補助, 支援, 割引, discount*, subsid*
      - words: 基本料金だけ, 基本料金から, 基本料金も, 基本料金のみ
        with: 安く, 引い, 引か, 値引, 対象
    answer:
      ja: 値引きは使用量に応じたもので、基本料金からは引かれません。
      en: The discount follows usage, and does not come off the basic charge.
    customer:
      ja: 国の値引きはご使用量に応じたもので、基本料金からは差し引かれません。ご使用がなく基本料金だけの月は、値引きもございません。
      en: The discount follows your usage, and does not come off the basic charge. A month with only the basic charge has no discount.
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
related: [rates, fuel-adjustment, amount-mismatch]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
