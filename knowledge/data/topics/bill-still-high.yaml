format: 1
title: { ja: 請求額が高い・安い理由, en: Why a bill is high or low }
answer:
  ja: |
    {cause}
    {rate-changes}
    請求額は、値引きの有無と単価のほか、使用量、検針の日数、燃料費（原料費）調整、電気では再エネ賦課金で上がりも下がりもします。
    高いか安いかは、金額や世帯人数だけでは判断できません。まず使用量を前月や前年と比べてください。
    2つの月と使用量を入力すると、使用量と値引きの差が分かります。
  en: |
    {cause}
    {rate-changes}
    Besides the subsidy and its rate, a bill rises and falls with usage, the days in the period, the fuel adjustment and, for electricity, the renewable levy.
    The total and the household's size alone cannot show whether a bill is normal. Compare the usage with last month's or last year's first.
    Give me two months with their usage, and I will show how the usage and the discount changed.
customer:
  ja: |
    ご心配をおかけしております。
    {cause}
  en: "{cause}"
cases:
  hardship:
    words:
      [
        払えな,
        払えませ,
        払えへん,
        払えん,
        cannot pay,
        can't pay,
        can't afford,
        生活が苦し,
        しんどい,
        困窮,
        支払いが苦し,
        支払いが厳し,
        支払いがきつ,
        生活が厳し,
      ]
    claims:
      - words: 支払いがしんどい, 払うのがしんどい, 支払いが苦し
        with: ほかに, 他に
      - words: 払えない, 払えません, 払えへん, 払えん, cannot pay, can't pay
        with: "{subsidy}"
      - words: 生活が苦し
        with: 支援, 補助, 相談
      - words: 支払いが苦し, 支払いが厳し, 支払いがきつ, 支払いがしんど, 払うのがしんど, 生活が厳し
        with: "{subsidy}"
      - words: can't afford, cannot afford
        with: help, {subsidy}
    answer:
      ja: お支払いが難しい場合は、お支払いの相談窓口へおつなぎください。
      en: A customer who cannot pay should be put through to the payments desk.
    customer:
      ja: |
        お困りのところ、恐れ入ります。お支払いのご相談は、担当の窓口を確認してご案内いたします。自治体が独自に支援している場合もございます。
        {month}
      en: |
        I am sorry to hear that. I will find the right desk to talk about payment. Your local government may also have its own help.
        {month}
  price-rise:
    words: [値上げ, 値上がり, price rise, price increase, raised your prices, raise your prices, put prices up]
    customer:
      ja: |
        ご心配をおかけしております。
        {cause}
        料金表の改定の有無も、あわせて確認いたします。
      en: |
        {cause}
        I will also check whether our tariff has changed.
  not-lower:
    words:
      [
        安くなってな,
        安くなっていな,
        安くならな,
        安くなってへん,
        安なってへん,
        安くならへん,
        下がってな,
        下がっていな,
        下がらな,
        引かれてな,
        引かれていな,
        no cheaper,
        not cheaper,
        not lower,
        not gone down,
        why not,
        no discount,
        なってへん,
        安うならん,
        安ならへん,
        うちは変わって,
      ]
    customer:
      ja: |
        {month}
        {today}
        {if-discounted}
        値引きがあっても、ご使用量や燃料の価格によっては、ご請求額が下がらないことがございます。検針票のご使用量を2か月分伺えれば、お調べいたします。
      en: |
        {month}
        {today}
        {if-discounted}
        Even so, usage and fuel prices can keep a bill from falling. If you tell me your usage for two months, I can look into it.
  fell:
    words: [安いのは, 安すぎ, 安過ぎ, 下がったのは, 安くなったのは, so low, dropped, fell]
    customer:
      ja: |
        {month}
        {today}
        ご請求額はご使用量や燃料の価格でも変わりますので、検針票のご使用量を2か月分伺えれば、理由をお調べいたします。
      en: |
        {month}
        {today}
        Usage and fuel prices change the bill too, so if you tell me your usage for both months, I can look into why.
  than-last-year:
    words: [去年より, 昨年より, 前年より, 去年と比べ, 昨年と比べ, 去年の, 昨年の, last year, a year ago]
    customer:
      ja: |
        ご心配をおかけしております。
        {month}
        {today}
        ご請求額はご使用量や燃料の価格でも変わりますので、昨年と今年のご使用量を伺えれば、値引きの差も含めて理由をお調べいたします。
      en: |
        {month}
        {today}
        Usage and fuel prices change the bill too. If you tell me your usage for both years, I can compare them, discounts included.
related: [fuel-adjustment, how-to-check, support-period]
sources:
  - { publisher: 大阪ガス, title: 2026年4月ガス料金の原料費調整について, date: 2026-02-26 }
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
