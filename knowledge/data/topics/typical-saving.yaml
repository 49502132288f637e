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
  ja: 実際の金額は、ご使用量によって変わります。
  en: Your own discount depends on your usage.
cases:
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
      ]
    answer:
      ja: 報道される金額は、標準的なご家庭の電気とガスを数か月分合わせた目安で、一律に受け取れる額ではありません（2023年の45,000円はガソリンなども含みます）。
      en: The sums in the news are averages over several months and both fuels, not a flat payment. The 45,000 yen of 2023 included petrol too.
    customer:
      ja: 報道の金額は、標準的なご家庭の数か月分を合わせた目安で、一律の額ではございません。
      en: The sum in the news is an average over several months, and not a flat payment.
related: [rates, how-to-check, amount-mismatch]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
