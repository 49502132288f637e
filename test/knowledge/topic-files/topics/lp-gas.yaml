format: 1
title: { ja: プロパン（LPガス）, en: Propane (LP gas) }
claims:
  - words: "{lp-gas}"
    with: 安なって, 安くなって, 安くなら, 値引きされてな, 値引きがな, 引かれてな
    unless: 都市ガス, 電気
  - words: "{lp-gas}"
    with: 値引きあり, 値引きある, 値引きはあ, 補助あり, 補助ある, 補助はあ, 対象
    unless: 都市ガス
answer:
  ja: |
    プロパン（LPガス）は、国の値引きの対象外です。ガスで対象になるのは都市ガスです。
    簡易ガス（コミュニティーガス）も対象外です（2023〜24年の支援で確認）。同じご家庭でも、電気は対象になります。
    都道府県などが独自に支援している場合があります。時期と金額は、自治体かLPガス販売店にご確認ください。
  en: |
    Propane (LP gas) is not covered. The national discount on gas is for city gas.
    Community gas (簡易ガス) is out too, as seen in the 2023–24 round. The same home's electricity still qualifies.
    Some prefectures run their own help. Ask the local government or the LP gas dealer for dates and amounts.
customer:
  ja: 恐れ入りますが、プロパンガスは、国の値引きの対象外でございます。みなと県の窓口をご案内いたします。
  en: I am afraid propane is not covered by the national discount. The local government there may have its own help, so please ask them or the dealer.
cases:
  unsure:
    words: [かわからな, か分からな, かわからん, どっちか, どちらか, 見分け, not sure, which kind]
    claims:
      - words: 都市ガスかプロパンか, プロパンか都市ガスか, 都市ガスかlpか, city gas or propane
        with: "{subsidy}, 対象"
        anywhere: true
    answer:
      ja: 都市ガスかプロパンかは、検針票かご契約先で確認できます。
      en: The slip or the supplier can tell whether it is city gas or propane.
    customer:
      ja: 都市ガスでしたら国の値引きの対象で、プロパンガスは対象外でございます。どちらのご契約かは、検針票をご覧いただくか、ご契約のガス会社にご確認ください。
      en: City gas is covered, and propane is not. Your slip or your gas company can tell you which you have.
  to-city-gas:
    words: [都市ガスに替, 都市ガスに変, 都市ガスに切, 都市ガスにし, 都市ガスへ, switch to city gas]
    claims:
      - words: プロパンから都市ガス, lpガスから都市ガス, propane to city gas
        with: "{subsidy}, 対象"
    answer:
      ja: |
        都市ガスに替えたあとの使用分は、対象の月なら値引きされます。
        {over}
      en: |
        City gas used after the change is discounted in the months that are covered.
        {over}
    customer:
      ja: |
        都市ガスのご契約になれば、対象の月は国の値引きの対象となります。
        {over}
        {summary}
      en: |
        Once you are on city gas, the discount applies in the months that are covered.
        {over}
        {summary}
  community:
    words: [簡易ガス, コミュニティ, 集中プロパン, community gas]
    answer:
      ja: 簡易ガス（コミュニティーガス）は、国の値引きの対象外です。
      en: Community gas is not covered.
    customer:
      ja: 恐れ入りますが、簡易ガスは、プロパンガスと同じく国の値引きの対象外でございます。自治体が独自に支援している場合がございますので、お住まいの自治体か販売店にご確認ください。
      en: I am afraid community gas, like propane, is not covered. Your local government may have its own help, so please ask them or your dealer.
  electricity:
    words: [電気, electric*]
    claims:
      - words: "{lp-gas}"
        with: 電気だけ, 電気のほう, 電気の方, 電気は対象, 電気は値引
        unless: おすすめ, 料金比較
        anywhere: true
    answer:
      ja: プロパンは対象外ですが、同じご家庭の電気は対象です。
      en: Propane is not covered, but the same home's electricity is.
    customer:
      ja: プロパンガスは、恐れ入りますが国の値引きの対象外でございます。電気のほうは、プロパンガスのお宅でも、対象の月に値引きされます。
      en: I am afraid propane is not covered, but your electricity still gets the discount in the months that have one.
  beside-city-gas:
    words: [都市ガス, city gas]
    claims:
      - words: "{lp-gas}"
        with: 自宅は都市ガス, うちは都市ガス, 家は都市ガス, どっちも, どちらも
        unless: 電気
    customer:
      ja: 恐れ入りますが、値引きの対象は都市ガスで、プロパンガスは対象外でございます。自治体が独自に支援している場合がございますので、その地域の自治体か販売店にご確認ください。
      en: City gas is covered, but I am afraid propane is not. The local government there may have its own help, so please ask them or the dealer.
related: [local-schemes, eligibility]
sources:
  - {
      publisher: 資源エネルギー庁,
      title: 電気・ガス価格激変緩和対策の案内,
      url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html,
    }
  - {
      publisher: 仙台市ガス局,
      title: 激変緩和対策事業の案内,
      url: https://www.gas.city.sendai.jp/top/info/2023/12/007297.php,
    }
