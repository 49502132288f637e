format: 1
title: { ja: 対象になる契約, en: Who qualifies }
saidBy: 対象外でございます, 対象でございます, 詐欺のおそれ, not covered, scam
casesClaim:
  with: 対象, もらえ, 受けられ, 値引きされ, 値引きある, 値引きはある, 引いてもら, 安くなります, 安くなる, qualif*, eligible, covered, get the, receive the
  unless: いくら, なんぼ, どのくらい, どれくらい, どのぐらい, どれぐらい, どれだけ, 何円, 金額, 値引き額, how much, {when}, {until}, {start}, {again}, {why}, {where}, {high}, {rise}, {not-lower}, {end}, {shown}, {statement}, 単価, {lp-gas}, {bulk}, {tax}, {scam}, {approach}, {cash}, {local}, {equipment-grants}, {fuel-subsidy}, {contact}, {extra-high-voltage}, 待って, 延ばして, 猶予, sign up, to apply
answer:
  ja: |
    都市ガスと電気（低圧・高圧）のご契約は、ご家庭も法人も対象です。
    対象外は、プロパン（LPガス）・簡易ガス、特別高圧の電気、発電事業用のガス、年間契約量1,000万m³以上のガスです。
    ご契約先の小売事業者が制度に参加していることが前提です。
    {month}
    {over}
  en: |
    Homes and businesses qualify, on city gas and on low- or high-voltage electricity.
    Not covered: propane (LP gas) and community gas, extra-high voltage, gas for power generation, and gas contracts of 10 million m³ a year or more.
    The customer's retailer must be taking part.
    {month}
    {over}
customer:
  ja: 都市ガスか電気をご契約であれば、お手続きなしで値引きの対象となります。対象外となるのは、プロパンガスと、ごく一部の大口のご契約です。
  en: If you have a contract for city gas or electricity, you qualify, with no need to apply. Only propane and a few very large contracts do not.
cases:
  payer:
    words:
      [
        代わりに払,
        代わりに支払,
        かわりに払,
        支払者,
        支払人,
        払う人,
        口座の名義,
        口座名義,
        カードの名義,
        pays for her,
        pays for him,
        someone else pays,
      ]
    claims:
      - words: 代わりに払, 代わりに支払, かわりに払, 支払者, 支払人, 払う人, 口座の名義, 口座名義, カードの名義, someone else pays
        with: "{subsidy}, 対象"
        unless: "{bulk}, {scam}, 大家, 管理会社"
        anywhere: true
    answer:
      ja: 誰が支払うかは、除外の条件に挙がっていません。
      en: Who pays the bill is not among the exclusions.
    customer:
      ja: どなたがお支払いになるかは、値引きの条件には挙げられておりません。対象の月は、そのご契約の料金から、お手続きなしで差し引かれます。
      en: Who pays is not among the conditions. In a covered month, the discount comes off that bill automatically.
  top-up:
    words:
      [
        上乗せ,
        加算,
        増額,
        割増,
        優遇,
        多めに,
        割引が増,
        値引きが増,
        値引きも増,
        値引きは増,
        補助が増,
        補助も増,
        補助は増,
        多くもらえ,
        多く引,
        top-up,
        extra discount,
        bigger discount,
        larger discount,
        get more,
        get extra,
      ]
    claims:
      - words: 年金, 非課税, 歳以上, 高齢
        with: 多くなり, 多くなる, 増えま, 増える
        unless: 使えば, 使うほど, 高い
      - words: 上乗せ, 加算, 増額, 割増, 優遇, 割引が増, 値引きが増, 値引きも増, 値引きは増, 補助が増, 補助も増, 補助は増, 多くもらえ, top-up, extra discount, bigger discount, larger discount, get more, get extra
        with: "{household}, {income}, 歳, 年寄, シニア, 障がい, 子育て, 赤ちゃん, 介護, senior*, elderly, children"
        unless: "{local}, {cash-benefits}, 年金の上乗せ, 年金に上乗せ, 万円, pension top-up, 冬季加算, あとで, 後で, あとから, 後から, 使えば, 使うほど"
        anywhere: true
    answer:
      ja: 所得、年齢、世帯の人数による上乗せは確認されていません。単価は全員同じです。
      en: No top-up by income, age or household size is known. The rate is the same for everyone.
    customer:
      ja: この値引きに、所得やご年齢、ご家族の人数による上乗せはございません。どのご家庭も同じ単価で、ご使用量に応じて、お手続きなしで値引きされます。
      en: There is no top-up for income, age or the size of your household. Everyone gets the same rate on what they use, automatically.
  very-large:
    words: [10 million, 契約量, 万m3, 万立方, 万立米]
    answer:
      ja: ガスは、年間契約量が1,000万m³以上（ちょうども含む）だと対象外です。
      en: Gas is out from a contract of exactly 10 million m³ a year upward.
    customer:
      ja: ガスは、年間のご契約量が1,000万立方メートル未満であれば値引きの対象で、1,000万立方メートルちょうどからは対象外でございます。
      en: Gas is covered below 10 million cubic metres a year. From exactly 10 million upward, it is not.
  generation:
    words: [コージェネ, 発電事業, 発電用, 売電, cogeneration, power generation]
    answer:
      ja: 発電事業用のガスは対象外で、東京ガスは売電する分と説明しています。
      en: Gas for power generation is out, which Tokyo Gas words as the share whose electricity is sold.
    customer:
      ja: ガスのうち、売電など発電事業にお使いの分は、値引きの対象外でございます。どの分が該当するかは、ご契約内容を確認のうえ、改めてご案内いたします。
      en: Gas used to generate electricity for sale is not covered. We will check your contract for the share concerned.
  welfare:
    words: [保護費]
    claims:
      - words: 保護費
        with: "{subsidy}"
        anywhere: true
    answer:
      ja: 生活保護とは別の制度です。保護費への影響は確認できていないため、自治体にご確認ください。
      en: It is separate from welfare. For any effect on that, ask the local government.
    customer:
      ja: 生活保護を受給されている方も、お手続きなしで値引きされます。保護費への影響につきましては、恐れ入りますが、自治体のご担当にご確認ください。
      en: You get the discount on public assistance too, with no need to apply. Please ask your local office whether it affects your payments.
  way-of-paying:
    words:
      [
        クレジット,
        クレカ,
        カード払,
        口座振替,
        コンビニ払,
        引き落としでも,
        credit card,
        direct debit,
        払込,
        振込用紙,
        支払方法,
        支払い方法,
        払い方,
        現金払,
        how she pays,
        how he pays,
        payment method,
        分割,
        instal*,
      ]
    claims:
      - words: 払いでも, 振替でも, 引き落としでも, 払込票でも, 払いだと, 払いの場合も, 払いの人も, 支払方法, 支払い方法, 払い方, payment method
        with: 値引, 補助, 支援, 割引され, 引かれ, 対象, discount*, subsid*
        anywhere: true
      - words: "{way-of-paying}, 払込票"
        with: でも値引, でも対象, でも補助, でも割引され, でも安く, でも引かれ, くても値引, くても対象, くても補助, ないと値引, ないと対象, ないと補助
        anywhere: true
      - words: 分割払, 分割にし, 分割でも, instalment*, installment*
        with: "{subsidy}"
        unless: 機器, 給湯器, 代金, ほしい, 欲しい, 苦し
        anywhere: true
      - words: "{way-of-paying}, 払込票"
        with: >-
          値引きはなくな, 値引きがなくな, 補助はなくな, 補助がなくな, 値引きなくな, 補助なくな, 値引きは消え, 値引きが消え, 補助は消え, 補助が消え,
          値引きは取り消, 補助は取り消, 値引きはどうな, 補助はどうな
        unless: 割引
        anywhere: true
      - words: 払いでも, 振替でも
        with: 値引きされる, 値引きされます
        anywhere: true
      - words: "{way-of-paying}"
        with: 値引きの手続, 補助の手続, 値引きの申, 補助の申, 値引きは続, 補助は続, 値引きはそのまま, 補助はそのまま
        unless: 割引
        anywhere: true
    answer:
      ja: 支払い方法は、除外の条件に挙がっていません。
      en: The way of paying is not among the exclusions.
    customer:
      ja: お支払い方法は、値引きの条件には挙げられておりません。対象の月は、どのお支払い方法でも、お手続きなしで、値引き後の金額でのご請求となります。
      en: How you pay is not among the conditions. A covered month is billed with the discount already off, automatically.
  benefits:
    words: [給付金, 生活保護, 米券, benefit*, welfare]
    claims:
      - words: 給付金
        with: 両方もらえ, 両方受け, 別ですか, とは別
        anywhere: true
      - words: 給付金, 生活保護
        with: もらっていても, もらってても, 受けていても, 受けてても
        anywhere: true
      - words: 給付金, 生活保護, 米券, 商品券
        with: ても値引, ても補助, ても割引, でも値引, でも補助, でも対象, 値引きも重ねて, 補助も重ねて
        anywhere: true
      - words: 給付金, 生活保護
        with: 重ねて, 併用, 受けられない, 受けていても, もらっていても, もらってても, もらったら, 受給中
    answer:
      ja: 給付金や生活保護とは別の制度で、受給は除外の条件に挙がっていません。
      en: It is separate from benefits and welfare, and receiving them is not among the exclusions.
    customer:
      ja: この値引きは給付金などとは別の制度で、受給されている方も対象でございます。対象の月は、お手続きなしで値引きされます。
      en: This discount is separate from benefits, and receiving them is not among the exclusions. It comes off your bill automatically, with no need to apply.
  income:
    words: [所得, 年収, 収入, 非課税, 生活保護, 年金, income, means*, pension*]
    claims:
      - words: 年金, 非課税, 低所得
        with: もらえる, もらえます, 対象, 受けられ
        unless: "{cash-benefits}, {water}, {equipment-grants}, {fuel-subsidy}, 減免, {how-much}, {when}, 待って, 延ばして, 猶予, 分割"
        anywhere: true
    answer:
      ja: 公式の記載は確認できていませんが、所得による制限はないとされています。低所得世帯向けの給付金とは別の制度です。
      en: There is no income test, according to explainer sites. It is separate from cash benefits for low-income households.
    customer:
      ja: 所得やご年齢にかかわらず値引きの対象とされており、どなたも同じ単価で、ご使用量に応じて値引きされます。お手続きは必要ございません。
      en: We understand that income and age make no difference. Everyone gets the same rate on their usage, with no need to apply.
    sources:
      - { publisher: qvou.com, title: 電気・ガス料金支援の解説, url: https://qvou.com/media/electricity-gas-benefit }
  second-home:
    words:
      [
        別荘,
        空き家,
        空家,
        セカンドハウス,
        2軒,
        二軒,
        複数の契約,
        メーターが2,
        メーターは2,
        メーターが二,
        second home*,
        holiday home*,
        vacation home*,
        two meters,
        空室,
        何件,
        何軒,
        一人一件,
        複数契約,
        契約が複数,
        単身赴任,
        several contracts,
        vacant,
        メーター2,
        メーターが2つ,
        二世帯,
        別宅,
        別邸,
      ]
    claims:
      - words: 空室, 空き家, 一人一件, 何件も契約
        with: 対象, 値引, 補助
        unless: 解体, リフォーム
        anywhere: true
    answer:
      ja: 別荘や2つ目の契約についての規定は確認できていません。除外の条件には挙がっていませんが、ご契約先の事業者にご確認ください。
      en: No rule on second homes or contracts was found. They are not among the listed exclusions, but please confirm with the supplier.
    customer:
      ja: 値引きはご契約ごとで、都市ガスや電気であれば、それぞれのご契約でお使いになった分が対象となる見込みでございます。
      en: The discount goes by contract, so a second contract or home should get it too, on whatever is used there.
  limit:
    words: [上限, 限度, cap, limit*, maximum, 最大いくら]
    claims:
      - words: 最大いくらまで, 最高いくらまで
      - words: 上限, 限度額, a cap, upper limit
        with: 値引, 補助, 支援, 割引, 引かれ, 引いて, discount*, subsid*
    answer:
      ja: 値引きは使用量に比例します。確認できている量の制限は、ガスの年間契約量1,000万m³以上が対象外となることだけです。
      en: The discount follows usage. The only known limit on volume is that gas contracts of 10 million m³ a year or more are out.
    customer:
      ja: たくさんお使いの月も、お使いになった分すべてが値引きの対象で、ご家庭やお店向けの上限は示されておりません。
      en: "No cap has been given for a home or a shop: the discount applies to all that you use."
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
  nationality:
    words: [外国, 国籍, 在留, 留学生, りゅうがく, ビザ, foreign*, citizen*, visa, nationality, expat*]
    claims:
      - words: 外国籍, 外国人, 外国の方, 国籍, 留学生, citizen*, foreigner*, foreign national*, nationality, visa
        with: "{subsidy}, 対象"
        unless: 英語, 説明, english, sign up, to apply
      - words: foreign resident*, foreigners, non-japanese
        with: "{subsidy}"
    answer:
      ja: 対象は契約の種類で決まり、国籍や在留資格は除外の条件に挙がっていません。
      en: Nationality and visa are not among the exclusions, which go by the kind of contract.
    customer:
      ja: 国籍や在留資格は条件に挙げられておりませんので、同じように値引きの対象でございます。対象の月は、お手続きなしで差し引かれます。
      en: Nationality is not among the conditions. In the months that are covered, the discount comes off your bill automatically, with no need to apply.
  late-payment:
    words:
      [
        滞納,
        延滞,
        遅れ,
        未払,
        未納,
        arrears,
        late payment*,
        paid late,
        pays late,
        pay late,
        paying late,
        overdue,
        払い忘,
        払えてな,
        missed,
        behind on,
        bill late,
        never paid,
        after the due date,
        past due,
      ]
    claims:
      - words: 払い忘れ, 払えてな, missed a payment, missed last
        with: 値引き, 補助, discount*, subsid*
        unless: 申請, 手続
        anywhere: true
      - words: 支払いが遅れ, 支払が遅れ, 払うのが遅れ, 支払い遅れ, 滞納, 延滞, 未納, pays late, pay late, paying late, paid late, arrears
        with: 値引, 補助, 支援, discount*, subsid*
        unless: 延滞利息, 延滞金
        anywhere: true
      - words: 遅れている, 遅れてしま, 遅れてしも
        with: 取り消, 適用され, 受けられ, 対象, もらえ
      - words: bill late, late payment*, behind on, overdue
        with: "{subsidy}"
        anywhere: true
      - words: never paid, not paid, unpaid
        with: lose the discount, lose the subsidy, keep the discount
        anywhere: true
      - words: 遅れたら, 遅れると
        with: 値引きはなくな, 値引きなくな, 補助はなくな
        anywhere: true
      - words: after the due date, past the due date, past due
        with: "{subsidy}"
        anywhere: true
    answer:
      ja: 支払いの遅れについての規定は確認できていません。除外の条件には挙がっていません。
      en: No rule on late payment was found. It is not among the listed exclusions.
    customer:
      ja: お支払いの遅れは、値引きの対象外となる条件には挙げられておりません。対象の月は、通常どおり値引きされる見込みでございます。
      en: Late payment is not among the exclusions, so a covered month should get its discount as usual.
  both:
    words: [両方, どちらも, どっちも, 片方, both, それぞれで]
    claims:
      - words: 電気もガスも, ガスも電気も
        with: 両方
      - words: 両方とも, どっちか片方, どちらか一方, どちらか片方
        with: 引かれ, 引いて, 対象, 安くな
      - words: 両方, どちらも, どっちも
        with: 自宅と, 自宅も, 店も, 実家と, 実家も
        unless: プロパン, 単価, いくら
      - words: 両方, どちらも, どっちも, それぞれで, それぞれ値引, both
        with: ガスと電気, 電気とガス, ガスも電気, 電気もガス, 電気は, ガスは, gas and electricity, electricity and gas
        unless: いくら, なんぼ, 単価, how much, rate, rates, {lp-gas}, {end}, {when}, {until}, {where}
    answer:
      ja: 都市ガスと電気は、両方とも対象です。
      en: City gas and electricity both qualify.
    customer:
      ja: |
        都市ガスや電気でしたら、どちらも国の支援の対象で、お手続きは必要ございません。
        {taking-part}
      en: |
        City gas and electricity are both covered, with no need to apply.
        {taking-part}
  business:
    words:
      [
        法人,
        企業,
        事業所,
        個人事業,
        自営,
        店,
        屋です,
        屋さん,
        屋やっ,
        屋をやっ,
        工場,
        事務所,
        業務用,
        business*,
        shop*,
        restaurant*,
        office*,
        compan*,
        病院,
        学校,
        医院,
        クリニック,
        施設,
        保育園,
        農家,
        寺,
        神社,
        自治会,
        hospital*,
        school*,
        会社の契約,
        会社名義,
        会社でも,
        会社も,
        商売,
      ]
    answer:
      ja: お店や事業所も対象です。
      en: Shops and businesses qualify too.
    customer:
      ja: 法人やお店のご契約も、都市ガスと電気は、お手続きなしで値引きの対象でございます。対象外となるのは、プロパンガスと、ごく一部の大口のご契約です。
      en: Businesses and shops are covered too, with no need to apply. Only propane and a few very large contracts are left out.
  age:
    words: [高齢, 年寄, 年齢, シニア, 歳以上, 障害, 障がい, ひとり親, 母子, senior*, elderly, disab*]
    claims:
      - words: 障害者手帳, 障がい者手帳
        with: 増え, 上乗せ
        anywhere: true
      - words: 高齢者, 年寄り, シニア, 障害, ひとり親, 母子, seniors
        with: 上乗せ, 多く, 増え, 優遇, bigger, more, extra
    answer:
      ja: 年齢や世帯の事情は、条件に挙がっていません。
      en: Age and family circumstances are not among the conditions.
    customer:
      ja: ご年齢やご家庭の事情による上乗せや制限はなく、どなたも同じ単価で、ご使用量に応じて値引きされるしくみでございます。お手続きは必要ございません。
      en: Age and family circumstances make no difference. Everyone gets the same rate on their usage, with no need to apply.
  housing:
    words:
      [
        賃貸,
        市営,
        府営,
        県営,
        公営住宅,
        団地,
        ur,
        社宅,
        下宿,
        仮住まい,
        民泊,
        住民票,
        借家,
        持ち家,
        airbnb,
        rented,
        renting,
        renter*,
        アパート,
        マンション,
        apartment,
      ]
    claims:
      - words: 賃貸, アパート, マンション, apartment
        with: でも対象, でも割引, でも値引, でも安く, in our name, in my name
        unless: 一括, 家賃, 管理, 込み, に払, 共用
      - words: 仮住まい, 民泊, airbnb, 住民票
        with: 対象, 値引, 補助, qualif*, discount*, subsid*
        anywhere: true
    answer:
      ja: 住まいの種類や住民票は、条件に挙がっていません。
      en: The kind of housing and residence registration are not among the conditions.
    customer:
      ja: お住まいの種類や住民票にかかわらず、都市ガスや電気のご契約は、値引きの対象でございます。対象の月は、お手続きなしで差し引かれます。
      en: The kind of housing makes no difference. In the months that are covered, the discount comes off your city-gas or electricity bill automatically, with no need to apply.
  excluded:
    words:
      [
        対象外になるのは,
        対象外は,
        対象外なのは,
        対象にならないのは,
        除外され,
        who is excluded,
        not covered,
        not eligible,
      ]
    customer:
      ja: 値引きの対象外は、プロパンガスと簡易ガス、特別高圧の電気、発電事業用のガス、年間のご契約量が1,000万立方メートル以上のガスでございます。
      en: The discount does not cover propane and community gas, extra-high voltage, gas for power generation, or gas contracts of 10 million cubic metres a year or more.
  region:
    words: [大阪府, 大阪市, 京都, 奈良, 兵庫, 滋賀, 和歌山, 神戸, 地域, 県でも, 府でも, outside osaka]
    customer:
      ja: 全国共通の制度ですので、お住まいの地域にかかわらず、都市ガスと電気は値引きの対象でございます。お手続きは必要ございません。
      en: It is a national programme, so city gas and electricity are covered wherever you live, with no need to apply.
related: [no-action-required, lp-gas, participating-suppliers]
sources:
  - { publisher: 大阪ガス, title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ, date: 2025-06-27 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
