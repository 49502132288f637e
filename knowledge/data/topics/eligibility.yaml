format: 1
title: { ja: 対象になる契約, en: Who qualifies }
answer:
  ja: |
    都市ガスと電気（低圧・高圧）のご契約は、ご家庭も法人も対象です。
    対象外は、プロパン（LPガス）・簡易ガス、特別高圧の電気、発電事業用のガス、年間契約量1,000万m³以上のガスです。
    ご契約先の小売事業者が制度に参加していることが前提です。
    {month}
  en: |
    Homes and businesses qualify, on city gas and on low- or high-voltage electricity.
    Not covered: propane (LP gas) and community gas, extra-high voltage, gas for power generation, and gas contracts of 10 million m³ a year or more.
    The customer's retailer must be taking part.
    {month}
customer:
  ja: 都市ガスと電気は、ご家庭でも事業所でも値引きの対象でございます。プロパンガスと、ごく一部の大口のご契約は対象外となります。
  en: City gas and electricity are covered, for homes and businesses alike. Propane and a few very large contracts are not.
cases:
  income:
    words: [所得, 年収, 収入, 非課税, 生活保護, 年金, income, means*, pension*]
    answer:
      ja: 公式の記載は確認できていませんが、所得による制限はないとされています。低所得世帯向けの給付金とは別の制度です。
      en: There is no income test, according to explainer sites. It is separate from cash benefits for low-income households.
    customer:
      ja: この値引きに、所得による制限はないとされております。給付金とは別の制度でございます。
      en: We understand that there is no income limit. It is separate from cash benefits.
    sources:
      - { publisher: qvou.com, title: 電気・ガス料金支援の解説, url: https://qvou.com/media/electricity-gas-benefit }
  second-home:
    words: [別荘, 空き家, 空家, セカンドハウス, 2軒, 二軒, 複数の契約, second home*, holiday home*, vacation home*]
    answer:
      ja: 別荘や2軒目についての規定は確認できていません。除外の条件には挙がっていませんが、ご契約先の事業者にご確認ください。
      en: No rule on second homes was found. They are not among the listed exclusions, but please confirm with the supplier.
    customer:
      ja: 別荘や2軒目のお宅は、対象外の条件には挙げられておりません。念のため、そのお宅のご契約先にご確認ください。
      en: Second homes are not among the exclusions. To be sure, please ask that home's supplier.
  limit:
    words: [上限, 限度, cap, limit*, maximum]
    answer:
      ja: 値引きは使用量に比例します。確認できている量の制限は、ガスの年間契約量1,000万m³以上が対象外となることだけです。
      en: The discount follows usage. The only known limit on volume is that gas contracts of 10 million m³ a year or more are out.
    customer:
      ja: 値引きはご使用量に比例し、ご家庭向けの上限は確認されておりません。
      en: The discount follows your usage, and we know of no cap for homes.
  lorry:
    words: [ローリー, lng, lorry]
    answer:
      ja: タンクローリーで届くLNGも、販売事業者を通じて対象になります。単価はトン当たりで別に決まるため、販売事業者にご確認ください。
      en: LNG delivered by tank lorry is covered through the seller. It has its own rate a tonne, so ask the seller.
    customer:
      ja: タンクローリーで届くLNGも対象でございます。単価は販売事業者にご確認ください。
      en: LNG delivered by lorry is covered too. Please ask your seller for the rate.
    sources:
      - { publisher: ene.idex.co.jp, title: LNGの支援単価の案内, url: https://ene.idex.co.jp/20241202_column51 }
related: [no-action-required, lp-gas, participating-suppliers]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
