format: 1
title: { ja: 値引き額が計算と合わない, en: Why the discount differs from rate × usage }
answer:
  ja: |
    {month}
    {rate-changes}
    {if-discounted}
    「支援単価 × 使用量」と少し違っても、誤りとは限りません。
    大阪ガスは原料価格を引き下げて反映するため、1m³あたり最大0.09円ほど多く引かれます。請求額の端数処理でも1円動きます。
    割引率のあるプランでは、支援分にも割引率がかかり、その分少なくなります。
    単価は月ごとに違うので、使用分と検針分の取り違えもご確認ください。報道の金額は、数か月分を合わせた平均です。
    {today}
  en: |
    {month}
    {rate-changes}
    {if-discounted}
    A small gap from rate × usage is not necessarily a mistake.
    Osaka Gas lowers its raw-material price instead of subtracting, which takes up to about 0.09 yen more off each m³. Rounding the bill can move it by a yen.
    A plan's percentage discount applies to the subsidy too, and shrinks it by that share.
    Rates change by month, so check for a mix-up of usage and reading month. Sums in the news are averages over several months.
    {today}
customer:
  ja: |
    {month}
    {today}
    {if-discounted}
    値引き額は、月ごとの単価とご使用量で決まり、端数処理やプランの割引で少し前後することがございます。
    {invite}
  en: |
    {month}
    {today}
    {if-discounted}
    The discount is that month's rate times your usage, and rounding or your plan can move it a little.
    {invite}
cases:
  neighbour:
    words: [隣, 近所, 友人, 友達, 知り合い, 実家, よその, neighbo*, friend*]
    claims:
      - words: お隣, 隣の, 近所, 友人, 友達, 知り合い, よその
        with: 額が違, うちより, のほうが, の方が, 不公平
      - words: お隣, 隣の, 近所, 友人, 友達, 知り合い, よその
        with: より値引き, より補助, より少な, より多
    answer:
      ja: 値引きの単価は全国共通ですが、値引き額は使用量に比例するため、ご家庭ごとに違います。
      en: The rate is the same for everyone, but the discount follows usage, so it differs from home to home.
    customer:
      ja: |
        値引きの単価はどちらのお宅も同じですが、値引き額はご使用量に比例しますので、ご家庭ごとに異なります。
        {invite}
      en: |
        The rate is the same for every home, but the discount follows usage, so the amount differs.
        {invite}
  news:
    words: [ニュース, テレビ, 報道, 新聞, 何千円, news, tv, 言ってたのに, 言うてたのに, 言っていたのに]
    claims:
      - words: 000円, 千円
        with: ニュース, テレビ, 報道, 新聞, と言ってたのに, 言うてたのに, と聞いたのに, と聞いてたのに, と言っていたのに
        unless: 同じ, 一律, 本当, もらえ, いつ
    answer:
      ja: 報道の金額は、標準的なご家庭の電気とガスを数か月分合わせた目安です。
      en: Sums in the news are for a typical home, over several months and both fuels.
    customer:
      ja: |
        報道されている金額は、標準的なご家庭の電気とガスを、数か月分合わせた目安で、以前の支援のものの場合もございます。
        {saving}
      en: |
        The figure in the news is for a typical home, over several months of gas and electricity, and may be from an earlier round.
        {saving}
  too-little:
    words: [足しにな, 雀の涙, すずめの涙, もっと増や, もっと引いて, 意味あるん, 焼け石, 意味ない]
    claims:
      - words: もっと増やし, もっと引いて, 足しにならん, 足しにならない
    answer:
      ja: 値引きの単価は国が決めています。制度へのご意見は、国の窓口 0120-013-305（平日9〜17時）が受け付けます。
      en: The government sets the rate. Its help line, 0120-013-305 (weekdays 9–17), takes comments.
    customer:
      ja: ご期待に沿えず、申し訳ございません。値引きの単価は国が決めておりますので、制度へのご意見は、国の窓口 0120-013-305 で平日9時から17時まで承っております。
      en: I am sorry that it is not more. The government sets the rate, and takes comments on 0120-013-305, weekdays 9 to 5.
  small:
    words: [少な, すくな, たった, 小さ, small*, so little, これっぽっち, これだけ, そんだけ]
    answer:
      ja: |
        {month}
        {rate-changes}
        値引き額は、その月の単価と使用量で決まります。
      en: |
        {month}
        {rate-changes}
        The discount depends on that month's rate and the usage.
    customer:
      ja: |
        {compared}
        {if-discounted}
        {invite}
      en: |
        {compared}
        {if-discounted}
        {invite}
related: [how-calculated, month-meaning, covered-plans]
sources:
  - { publisher: 大阪ガス, title: 2025年9月ガス料金の原料費調整について, date: 2025-07-30 }
  - {
      publisher: 東邦ガス,
      title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて,
      date: 2023-12-13,
    }
