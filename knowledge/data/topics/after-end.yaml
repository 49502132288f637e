format: 1
title: { ja: 支援が終わったあと, en: After it ends }
answer:
  ja: |
    {ending}
    値引きのない月は、同じ使用量なら、その分だけ請求額が上がります。
    値引きの終了は料金表の値上げとは別で、値引き分の返還も手続きもありません。
  en: |
    {ending}
    In a month without it, a bill for the same usage is higher by that much.
    Its end is not a price rise by the supplier, and there is nothing to repay or to file.
customer:
  ja: 値引きのない月は、同じご使用量でも、その分ご請求額が上がります。ご請求額は、ご使用量や燃料の価格によっても変わります。
  en: In a month without the discount, your bill is that much higher for the same usage. Usage and fuel prices change the bill too.
related: [support-period, bill-still-high, typical-saving]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
