format: 1
title: { ja: 使用分・検針分・請求分, en: "Usage, reading and billing months" }
answer:
  ja: |
    {month}
    ある月の「使用分」は、翌月の「検針分」です。たとえば1月使用分は2月検針分になります。
    1月使用分とは、原則として1月の検針から2月の検針までに使った分です。暦の月で日割りにはしません。
    「請求分」は多くの場合、検針分と同じ月ですが、1〜2か月遅れて請求する事業者もあります。
    1日検針や、暦の月で締める契約は扱いが分かれるため、ご契約先にご確認ください。
  en: |
    {month}
    One month's usage is the next month's reading: January usage is the February reading.
    January usage means, as a rule, what was used from the January reading to the February one. It is not split by calendar day.
    The bill normally carries the reading's month, but some retailers bill a month or two later.
    Practice differs for meters read on the 1st and for calendar-month contracts, so ask the supplier.
customer:
  ja: |
    {month}
    {if-discounted}
    お使いになった分は、通常その翌月の検針分としてご請求いたします。
    {summary}
  en: |
    {month}
    {if-discounted}
    What you use is normally billed on the next month's reading.
    {summary}
cases:
  from-which-day:
    words: [何日に使, 何日から, 何日の分から, 何日以降, 日から使った, which day, what day, what date]
    customer:
      ja: |
        {summary}
        値引きは月の1日からではなく検針日で区切りますので、最初の検針分には、その前の月の検針の後にお使いになった分が入ります。
      en: |
        {summary}
        It goes by meter readings, so the first of those bills covers what you use after the reading before it.
    claims:
      - words: 何日に使, 何日から, 何日の分から, 何日以降
        with: "{subsidy}"
        unless: "{move}, {switch}, 1日検針, 検針日が1日, 毎月1日"
  first-bill:
    words: [最初に載, 最初に反映, 最初の値引, first bill]
    customer:
      ja: "{round-months}"
      en: "{round-months}"
  pay-date:
    words: [支払日, 支払い日, 払えば, 払っても, 払ったら, 遅れて払, payment date, 今ごろ払, 今頃払]
    claims:
      - words: 払えば, 払っても, 払ったら, 今ごろ払, 今頃払, 支払日, payment date
        with: "{subsidy}"
        unless: 引いて, 手数料, 手続き代
        anywhere: true
      - words: 月に引き落とされ, 月に引き落とした, 月に払った, 月に支払った
        with: "{subsidy}"
        anywhere: true
    answer:
      ja: 値引きの有無は、支払う日ではなく、何月の検針分かで決まります。
      en: The reading month decides the discount, and not the day of payment.
    customer:
      ja: |
        値引きの有無は、お支払いの日ではなく、何月の検針分かで決まります。
        {month}
        {summary}
      en: |
        The discount goes by the month of the meter reading, and not by when you pay.
        {month}
        {summary}
  first-day:
    words: [1日検針, 一日検針, 1日が検針, 検針日が1日, 月初検針, the 1st, the first of]
    claims:
      - words: 1日検針, 一日検針, 検針日が1日, 検針日が毎月1日
        unless: 11日, 21日, 31日
    answer:
      ja: 1日検針は、対象の月が1か月ずれる事業者があります。
      en: For a meter read on the 1st, some retailers run the round a month later.
    customer:
      ja: 検針日が1日のお客さまは、対象の月が1か月ずれる場合がございます。ご契約内容を確認のうえ、改めてご案内いたします。
      en: For a meter read on the 1st, the months covered can shift by one. We will check your contract and get back to you.
  two-accounts:
    words: [どっちが, どちらが, ニュース, チラシ, which is right, どっちやねん, どれが正しい, テレビでは, 新聞]
    claims:
      - words: どっちやねん, どれが正しい, どっちが正しい, どちらが正しい
        with: 月
    answer:
      ja: 案内によって、使用月で書くものと検針月で書くものがあり、1か月ずれて見えます。
      en: Some notices give the months of use and others the readings, so they look a month apart.
    customer:
      ja: |
        ご案内には、ご使用の月でいうものと、検針の月でいうものがあり、1か月ずれて見えることがございます。
        {round-months}
      en: |
        Some notices give the months of use and others the months of the readings, which are one later.
        {round-months}
  which-bill:
    words: [いつの請求, どの請求, 何月の請求, いつ払, いつの検針, which bill]
    customer:
      ja: |
        {month}
        お使いになった分は、通常その翌月の検針分としてご請求いたします。
      en: |
        {month}
        What you use in one month is normally read and billed in the next.
  reading-day:
    words: [損得, 損する, 得する, 不公平, 検針日が, 検針日は, 検針が早, 検針が遅, reading day, 検針が毎月]
    answer:
      ja: 検針日が違っても、対象になる検針の月は同じです（1日検針などを除く）。
      en: Whatever the reading day, the same readings are covered, except for some meters read on the 1st.
    customer:
      ja: |
        値引きは検針ごとのご使用量が対象で、検針日が違っても、対象になる検針の月は同じでございます。
        {summary}
      en: |
        The discount goes by meter reading, so the same readings are covered whatever your reading day.
        {summary}
  meaning:
    words:
      [とは, 意味, 違い, のことです, "のこと?", って何, ってなに, 使用月か, difference, mean*, ちがい, どう違, どういう]
    customer:
      ja: |
        {month}
        使用分はお使いになった月、検針分は検針をした月のことで、お使いになった分は、通常その翌月の検針分の料金になります。
      en: |
        {month}
        What you use in one month is normally read and billed in the next.
related: [support-period, how-to-check]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
