format: 1
title: { ja: 家庭の値引き額の目安, en: What a typical home saves }
answer:
  ja: |
    {saving}
    値引き額は「支援単価 × 使用量」で、世帯の人数や請求額では決まりません。使用量を入力すると計算します。
  en: |
    {saving}
    The discount is the rate × usage, whatever the household's size or bill. Give me the usage and I will work it out.
customer:
  ja: 実際の金額はご使用量によって変わります。検針票のご使用量をお知らせいただければ、お調べいたします。
  en: Your own discount depends on your usage. If you tell me the usage on your slip, I can work it out.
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
related: [rates, how-to-check, amount-mismatch]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
