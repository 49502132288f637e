format: 1
title: { ja: 支援が終わったあと, en: After it ends }
answer:
  ja: |
    {ending}
    終了後は値引きがなくなるため、同じ使用量なら、その分だけ請求額が上がります。
    料金表の値上げではなく、値引き分の返還も手続きもありません。
  en: |
    {ending}
    Once it stops, a bill for the same usage is higher by that much.
    It is not a price rise by the supplier, and there is nothing to repay or to file.
customer:
  ja: 終了後は値引きのない料金に戻るため、同じご使用量でもご請求額は上がります。値引き分をお返しいただく必要も、お手続きもございません。
  en: After that your bill is back to the normal price, so it is higher for the same usage. There is nothing to repay and nothing to do.
related: [support-period, bill-still-high, typical-saving]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
