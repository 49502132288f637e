format: 1
title: { ja: 家庭の値引き額の目安, en: What a typical home saves }
answer:
  ja: |
    {saving}
    {if-discounted}
    値引き額は、基本的に「支援単価 × その月の使用量」です。世帯の人数や請求額では決まりません。使用量を入力すると計算します。
    {summary}
  en: |
    {saving}
    {if-discounted}
    The discount is, in essence, the rate × the month's usage. The household's size and its bill play no part. Give me the usage and I will work it out.
    {summary}
customer:
  ja: |
    {saving}
    {if-discounted}
    {invite}
  en: |
    {saving}
    {if-discounted}
    {invite}
cases:
  without:
    words: [なかったら, なければ, 無かったら, without]
    claims:
      - words: 補助がなかったら, 値引きがなかったら, 補助がなければ, 値引きがなければ
        with: いくら, なんぼ
    answer:
      ja: 値引きがなかった場合の請求額は、実際の請求額に値引き額を足した金額です。
      en: Without the discount, the bill would be what was billed plus the discount.
    customer:
      ja: 値引きがなかった場合は、ご請求額に値引き額を足した金額になります。その月のご使用量を伺えれば、お調べいたします。
      en: Without the discount, it would be your bill plus the discount. If you tell me that month's usage, I can work it out.
  headline:
    words:
      [
        "45000",
        "45,000",
        4万5,
        4.5万,
        "7300",
        "7,300",
        7000円,
        "7,000",
        7千円,
        3000円,
        "3,000",
        3千円,
        7000 yen,
        3000 yen,
        一律,
        全員,
        みんな,
        一世帯,
        1世帯,
        もらえると,
        everyone,
        every household,
        5000円,
        "5,000",
        5千円,
        5000 yen,
        同じ金額,
        同じ額,
        どの家,
        どのご家庭,
        ニュースで,
        テレビで,
      ]
    answer:
      ja: 報道される金額は、標準的なご家庭の電気とガスを数か月分合わせた目安で、一律に受け取れる額ではありません（2023年の45,000円はガソリンなども含みます）。
      en: The sums in the news are averages over several months and both fuels, not a flat payment. The 45,000 yen of 2023 included petrol too.
    customer:
      ja: |
        値引きは一律の金額ではなく、ご使用量に応じて料金から差し引かれるものでございます。
        {saving}
        {if-discounted}
        {invite}
      en: |
        It is not a flat sum: it comes off the bill according to usage.
        {saving}
        {if-discounted}
        {invite}
  household:
    words: [人暮らし, 人ぐらし, ひとり暮らし, 人家族, 単身, 夫婦, family of, live alone, living alone]
    customer:
      ja: |
        値引き額は、ご家族の人数ではなく、ご使用量で決まります。
        {saving}
        {if-discounted}
        {invite}
      en: |
        The discount depends on usage, not on the size of your household.
        {saving}
        {if-discounted}
        {invite}
related: [rates, how-to-check, amount-mismatch]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
