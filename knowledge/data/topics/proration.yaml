format: 1
title: { ja: 日割り計算, en: Short and long billing periods }
besideASum: 日割り, 日割, prorat*, pro-rat*
answer:
  ja: |
    ご使用期間が短い月や長い月は、ガスの基本料金が日割り（基本料金 × 日数 ÷ 30）になります。国の値引きは日割りにならず、実際の使用量で決まります。
    多くのガス会社では、通常の月は24日以下、開始・解約の月は29日以下で日割りです。36日以上も、会社の都合で延びた場合を除き日割りです。
    料金表は、30日分に換算した使用量で選びます。電気の日割りは会社ごとに違うため、ご契約先にご確認ください。
  en: |
    In a short or long period the gas basic charge is prorated (basic charge × days ÷ 30). The subsidy is not: it follows the real usage.
    Most gas suppliers prorate a regular period of 24 days or fewer, and a first or last one of 29 or fewer. So is one of 36 or more, unless the supplier caused it.
    The price table is chosen by the usage scaled to 30 days. Rules for electricity differ by retailer, so ask the supplier.
customer:
  ja: 国の値引きは日割りではなく、検針ごとのご使用量に応じて差し引かれます。基本料金は、ご使用期間が通常より短い月や長い月に、日割りで計算する場合がございます。
  en: "The discount is not worked out by the day: it follows the usage of each reading. The basic charge may be prorated when a period is unusually short or long."
cases:
  basic-charge:
    words: [基本料金, basic charge*, standing charge*]
    customer:
      ja: ご使用期間が通常より短い月や長い月は、基本料金を日割りで計算する場合がございます。ご使用期間を伺えれば、確認いたします。
      en: The basic charge may be worked out by the day when a billing period is unusually short or long. If you tell me the dates, I can check.
related: [moving-or-switching, how-calculated]
sources:
  - { publisher: 東京ガス, title: ガス料金の計算方法の案内, url: https://home.tokyo-gas.co.jp/gas/ryokin/keisan.html }
  - {
      publisher: 大阪ガス,
      title: ガス料金表の案内,
      url: "https://wwwe5.osakagas.co.jp/custserv/ryokinhyo1001.html?VIEW=P",
    }
  - { publisher: 伊万里ガス, title: ガス料金の案内, url: http://imarigas.co.jp/charge.html }
