format: 1
title: { ja: 支援単価, en: The rates }
answer:
  ja: |
    {rates}
    {rate-changes}
    {if-discounted}
    値引き額は、基本的に「支援単価 × その月の使用量」です。世帯の人数や請求額では決まりません。使用量を入力すると計算します。
    {summary}
  en: |
    {rates}
    {rate-changes}
    {if-discounted}
    The discount is, in essence, the rate × the month's usage. The household's size and its bill play no part. Give me the usage and I will work it out.
    {summary}
customer:
  ja: この単価にご使用量を掛けた額が、値引きの目安でございます。
  en: Multiply that by your usage for a guide to your discount.
related: [typical-saving, support-period, tax]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
