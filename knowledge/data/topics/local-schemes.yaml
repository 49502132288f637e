format: 1
title: { ja: 自治体の独自支援, en: Local governments' own help }
claims:
  - words: ほかに, 他に, ほかの, 他の, any other
    with: 助成はな, 助成はあ, 支援はな, 支援はあ, 補助はな, 補助はあ, 制度はな, 制度はあ, help, support
    unless: 会社, 他社, 払えな, 払えへん
answer:
  ja: |
    国の値引きとは別に、独自の支援を行う自治体があります。
    主にLPガスや特別高圧の中小企業向けで、時期・金額・申請の要否は地域ごとに違います。沖縄県は2023〜24年に、国の電気の値引きへ上乗せしました。
    現在の実施状況や併用の条件は把握していません。都道府県か市区町村にご確認ください。
  en: |
    Some local governments give their own help, apart from the national discount.
    It is mostly for LP gas and smaller extra-high-voltage firms, each with its own dates, amounts and procedure. Okinawa topped up the electricity discount in 2023–24.
    I do not know which are running now, or on what terms they combine. Ask the prefecture or the city.
customer:
  ja: 国の値引きとは別に、自治体が独自に支援している場合がございます。内容は地域によって異なりますので、お住まいの自治体にご確認ください。
  en: Your local government may have its own help besides the national discount. It varies by area, so please ask them.
cases:
  national:
    words: [市だけ, 県だけ, 府だけ, だけの制度, 市の制度, 府の制度, 県の制度, only in osaka, nationwide]
    claims:
      - words: 市だけ, 県だけ, 府だけ, 市の制度, 府の制度, 県の制度
        with: ですか, なの, ?, ？
        unless: 別に, ほかに, 他に, 独自, 上乗せ, プロパン
    customer:
      ja: この値引きは全国共通の国の制度で、市役所などでのお手続きは必要ございません。制度につきましては、国の窓口 0120-013-305 でご案内しております。
      en: This discount is a national one, the same everywhere, with nothing to do at the city office. The government's help line is 0120-013-305.
related: [lp-gas, extra-high-voltage]
sources:
  - {
      publisher: 資源エネルギー庁,
      title: 電気・ガス価格激変緩和対策の案内,
      url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html,
    }
  - {
      publisher: 沖縄県,
      title: 電気料金支援の案内,
      url: https://www.pref.okinawa.jp/shigoto/keizai/1009879/1010143/1010146.html,
    }
