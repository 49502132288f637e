format: 1
title: { ja: 制度の概要, en: What the subsidy is }
saidBy: ご請求額, 値引きの単価, 詐欺のおそれ, your bill, scam
answer:
  ja: |
    電気と都市ガスの料金を、国の負担で使用量に応じて値引きする制度です。
    エネルギー価格の高騰対策として2023年1月使用分に始まり、期間と単価を変えながら断続的に行われています。
    小売事業者が請求額から差し引き、国がその分を事業者に支払います。「激変緩和対策」「酷暑乗り切り緊急支援」「負担軽減支援」は、各回の名称です。
    {month}
    {summary}
  en: |
    The government pays for a discount on electricity and city-gas bills, in proportion to usage.
    It began with January 2023 usage to ease high energy prices, and has run on and off at changing rates.
    The retailer takes it off the bill, and the state pays the retailer. Its rounds have had several names, among them 激変緩和対策, 酷暑乗り切り緊急支援 and 負担軽減支援.
    {month}
    {summary}
customer:
  ja: |
    国の支援により、電気と都市ガスの料金が、ご使用量に応じて値引きされる制度でございます。お申し込みやお手続きは必要ございません。
    {summary}
  en: |
    The government lowers electricity and city-gas bills according to how much you use. You do not need to apply.
    {summary}
cases:
  pocketed:
    words: [ピンハネ, 中抜き, 儲け, もうけ, 懐, pocket*]
    claims:
      - words: ピンハネ, 中抜き, pocket*
    customer:
      ja: |
        この値引きは、国が決めた単価に基づいてお客さまの料金から差し引き、その差し引いた分を国が負担するしくみでございます。
        {invite}
      en: |
        The discount comes off your bill at the rate that the government sets, and the government pays for what was taken off.
        {invite}
  funding:
    words:
      [
        財源,
        予算,
        予備費,
        税金,
        原資,
        誰が負担,
        誰が払,
        budget,
        fund*,
        who pays,
        taxpayer*,
        国からか,
        会社の値引,
        会社の負担,
        会社が負担,
        独自の値引,
        from the government,
        国ですか,
        国の制度ですか,
        サービスですか,
        国が決め,
      ]
    claims:
      - words: 国ですか, 国なんですか, 国なの, 国がやって
        with: "{subsidy}"
      - words: from the government
        with: or
      - words: 国がやって, 国の制度, 国がして
        with: やってんの, やってるの, やっているの, それとも, どっち
    answer:
      ja: 財源は国の予算で、回ごとに経済対策や予備費で手当てされます。たとえば2025年夏の回には、予備費2,881億円が充てられました。
      en: It comes from the national budget, through an economic package or reserves each round. Summer 2025, for one, drew 288.1 billion yen of reserves.
    customer:
      ja: この値引きは国の制度で、費用は国の予算でまかなわれております。国が決めた単価に基づいて、お客さまの料金から差し引くしくみでございます。
      en: It is the government's programme, paid for from the national budget. We take it off your bill at the rate that the government sets.
    sources:
      - {
          publisher: BIGLOBEニュース,
          title: 予備費支出の閣議決定の報道,
          date: 2025-05-27,
          url: https://news.biglobe.ne.jp/economy/0527/ym_250527_1604638651.html,
        }
  name:
    words: [正式名, 名称, 名前, 激変緩和, 酷暑, 負担軽減, called, name, gekihen]
    answer:
      ja: 現在の名称は「電気・ガス料金支援」です。正式な事業名は回ごとに異なり、直近の回のものは確認できていません。
      en: It is now called 電気・ガス料金支援 (denki gasu ryōkin shien). Each round has its own formal name, and the latest was not seen.
    customer:
      ja: 現在は「電気・ガス料金支援」と呼ばれております。以前の「激変緩和対策」などと名称は異なりますが、ご使用量に応じて料金を値引きする、同じしくみの支援でございます。
      en: It is now called denki gasu ryokin shien, the electricity and gas bill support. Earlier rounds had other names, and worked the same way.
  petrol:
    words: [ガソリン, 灯油, petrol, gasoline, kerosene]
    customer:
      ja: ガソリンや灯油の補助とは別の制度で、電気と都市ガスの料金が、ご使用量に応じて値引きされるものでございます。
      en: It is separate from the help with petrol and kerosene. It lowers electricity and city-gas bills according to usage.
    claims:
      - words: ガソリン, 灯油
        with: 同じ制度, 同じもの, 別の制度
  purpose:
    words: [なぜ国, なんで国, 何のため, 目的, why is the government, purpose, ことになった]
    claims:
      - words: なんで, なぜ, 何で, どうして
        with: 出ることになった, 始まったの, やることになった, 出るの, 出るん, してくれるの
    customer:
      ja: エネルギー価格の高騰によるご負担を和らげるため、国が電気と都市ガスの料金を値引きするものでございます。
      en: The government lowers electricity and city-gas bills to ease the burden of high energy prices.
related: [support-period, rates, eligibility]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
