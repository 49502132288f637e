format: 1
title: { ja: 支援が終わったあと, en: After it ends }
answer:
  ja: |
    支援が終わると値引きがなくなり、その分だけ請求額が上がります。
    {ending}
    料金表の値上げではなく、値引き分の返還も手続きもありません。燃料価格や使用量による増減は別にあります。
  en: |
    When it ends the discount stops, and bills rise by that much.
    {ending}
    It is not a price rise by the supplier, and there is nothing to repay or to file. Fuel prices and usage move the bill separately.
customer:
  ja: 支援の終了後は値引きのない通常の料金に戻るため、同じご使用量でもご請求額は上がります。お手続きは必要ございません。
  en: Once the subsidy ends, your bill returns to the normal price, so it will be higher for the same usage. You do not need to do anything.
related: [support-period, bill-still-high, typical-saving]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
