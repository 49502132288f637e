format: 1
question:
  ja: なぜ夏と冬だけなのですか
  en: Why only in summer and winter?
say:
  ja: 最近の支援は一年中ではなく、冷房や暖房で使用量が増える時期の負担を軽くするため、国が夏と冬に期間を絞っています。
  en: Recent rounds do not run all year. The government aims them at summer and winter, when cooling and heating push usage up.
more:
  ja: "{history}"
  en: "{history}"
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
phrasings: |
  通年じゃないの
  毎年夏と冬だけやるって合ってる？
  暑い時と寒い時しかやらないんですか、春と秋はお休み？
  Does it run all year or only in peak seasons?
  夏と冬だけの実施という理解で合ってる？
  てっきり一年中引いてくれてるものと思っていたら、夫に夏と冬だけだと言われました。そうなんですか
  ずっと続いてるものだと思い込んでいたら、同僚に「春と秋はやってないよ」と言われてびっくりしました。一年中じゃないんですか？やってる時期っていつなんでしょう。
  あれは一年中引いてくれるもんじゃないのかね、冬だけかね
