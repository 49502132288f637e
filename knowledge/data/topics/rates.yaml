format: 1
title: { ja: 支援単価, en: The rates }
claims:
  - words: いくら引かれて, いくら値引きされて, なんぼ引かれて, いくら引いて
    with: 今は, 現在, いまは, それぞれ
  - words: 1m3で, 1kwh, 1立方で
    with: 円引き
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
  ja: |
    {rates}
    {if-discounted}
    {invite}
  en: |
    {rates}
    {if-discounted}
    {invite}
cases:
  region:
    words: [地域, 全国, 府県, 京都, 奈良, 兵庫, 東京, 会社によ, 他社, region*, nationwide, by company]
    claims:
      - words: 奈良, 兵庫, 京都, 滋賀, 和歌山
        with: でも同じ
        unless: 独自, 上乗せ, 自治体
      - words: 京都, 奈良, 兵庫, 滋賀, 和歌山, 地域によ, 地域で, 全国
        with: 値引き額は, 値引きは同じ, 単価は, 補助は同じ, 同じ単価, 同じ額
        unless: 独自, 上乗せ, 自治体
      - words: rates differ, rate differ
        with: company, supplier, region
    answer:
      ja: 支援単価は、地域や事業者を問わず同じです。
      en: The rate is the same in every area and at every retailer.
    customer:
      ja: 国の値引きの単価は、地域や会社を問わず、全国で同じでございます。
      en: The government's rate is the same everywhere in Japan, with every supplier that takes part.
  by-fuel:
    words: [ガスと電気でどっち, 電気とガスでどっち]
    claims:
      - words: ガスより, 電気より
        with: 補助が大, 補助が多, 値引きが大, 値引きが多
      - words: ガスと電気, 電気とガス
        with: どっちが値引, どちらが値引, どっちの値引, どちらの値引, どっちが大き, どちらが大き
    customer:
      ja: |
        どちらの値引きが大きいかは、それぞれのご使用量によって変わります。
        {rates}
      en: |
        Which is larger depends on how much of each you use.
        {rates}
  compared:
    words: [どっちが, どちらが, 一番, いちばん, which is, largest, biggest]
    claims:
      - words: 値引きは, 値引きも, 補助は, 補助も
        with: 同じ額, 同じですか, 同じ金額
      - words: と比べて, に比べて
        with: 補助は多, 補助は少な, 値引きは多, 値引きは少な
      - words: どっちが, どちらが, どっちの, どちらの, 一番, いちばん
        with: 値引きが大, 値引き大, 値引きが多, 値引き多, 補助が大, 補助が多, 大きいですか, 大きいの, ようけ引, 多く引, たくさん引
      - words: 値引きが増え, 値引きは増え, 値引きが減, 値引きは減, 値引き額が増え, 値引き額が減, 補助が増え, 補助は増え, 補助が減, 補助は減, 割引が増え, 割引が減, 単価が違, 単価は同じ, 値引きは同じ, 同じだけ引
      - words: which month, which round
        with: largest, biggest, bigger, larger, most
      - words: 一番安くなる, いちばん安くなる, 一番お得, 一番引かれる
        with: 何月, いつ, どの月
      - words: 先月と同じ, 前月と同じ, 今月と同じ, 来月も同じ
        with: 単価
      - words: より
        with: 値引き少な, 値引きが少な, 補助少な, 補助が少な, 値引きが多, 補助が多
        unless: 隣, 近所, 友人, 友達, 知り合い, よそ, 実家
      - words: 値引きが少ないのは, 補助が少ないのは, 割引が少ないのは, 値引きが多いのは
        with: 月
        unless: 隣, 近所, 友人, 友達, 知り合い
    answer:
      ja: "{compared}"
      en: "{compared}"
  per-unit:
    words: [円/m3, 円/kwh]
    customer:
      ja: |
        その金額は単価で、ご使用量を掛けた分が値引きになります。
        {rates}
        {if-discounted}
        {invite}
      en: |
        That figure is a rate, which is multiplied by your usage.
        {rates}
        {if-discounted}
        {invite}
related: [typical-saving, support-period, tax]
sources:
  - { publisher: 資源エネルギー庁, title: 電気・ガス料金支援 特設サイト, url: https://denkigas-gekihenkanwa.go.jp/ }
