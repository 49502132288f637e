format: 1
title: { ja: 再エネ賦課金, en: The renewable energy levy }
answer:
  ja: |
    再エネ賦課金は、この支援では安くなりません。
    {levy}
    電気の使用量に応じてかかる全国一律の料金で、国が毎年度決めます。国の認定を受けた大口の事業者には減免があります。
  en: |
    The subsidy does not lower the renewable energy levy.
    {levy}
    The levy is charged on each kWh, at one national rate that is set every year. Heavy users certified by the state can have it reduced.
customer:
  ja: 再エネ賦課金は、国の制度により、電気のご使用量に応じて全国一律でご負担いただくものでございます。国の値引きとは別のもので、値引きによって増えたり減ったりすることはございません。
  en: The renewable energy levy is a nationwide charge, set by the government, on the electricity you use. The discount neither lowers nor raises it.
cases:
  rate:
    words: [いくら, 単価, 何円, how much, rate]
    customer:
      ja: "{levy}"
      en: "{levy}"
  rose:
    words: [上がっ, 値上が, 上がる, 変わっ, 高くな, went up, gone up, increase*, changed]
    customer:
      ja: |
        再エネ賦課金は、国の値引きとは別のもので、単価は毎年5月検針分から見直されます。
        {levy}
      en: |
        The renewable levy is separate from the discount, and its rate is reset from each May reading.
        {levy}
  cheaper:
    words: [安くな, 安なる, 引かれ, 対象, 値引きされ, cheaper, reduc*, lower, 値引きにな]
    customer:
      ja: 恐れ入りますが、再エネ賦課金は国の値引きとは別のもので、この値引きでは安くなりません。電気のご使用量に応じて、全国一律でご負担いただいております。
      en: I am afraid the discount does not lower the renewable levy, which is a nationwide charge on the electricity you use.
related: [how-calculated, bill-still-high]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - { publisher: 四国電力, title: 再エネ賦課金の案内, url: https://www.yonden.co.jp/business/price/renewable.html }
