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
  なぜ夏と冬だけなの
  どうして一年中やらないんですか
  春と秋にないのはなぜ
  なんで3か月だけなん
  なぜ通年にしないの
  夏冬限定の理由
  対象が冬の3か月なのはどうして
  なぜ12月から2月なんですか
  7月から9月に決まった理由は
  どうしてこの時期だけ
  季節限定なのはなぜですか
  なんで寒い時と暑い時しかやらんの
  年中やってくれたらええのに、なんで夏冬だけやねん
  期間が短いのはどうしてですか
  なぜこの月が選ばれたのですか
  実施時期が夏季と冬季に限られる理由をご教示ください
  春は何でやらないの
  秋に支援がないのはどういう考えから？
  冬だけなのはなぜかとのお尋ね
  どうして飛び飛びなのかと聞かれました
  やったりやめたりするのはなぜ
  なんでなつとふゆだけ
  電気もガスも一年中使うものでしょう。どうして決まった季節しか助けてくれないの
  物価は年中高いのに、補助が夏と冬に限られるのが不思議です
  雪国は春先も寒いんです。なんで真冬の三月だけなんだべ
  対象期間を冷暖房の時期に絞っている狙いは
  真夏と真冬に集中させるわけは
  なぜずっと続けず季節ごとにやるのですか
  通年でない理由 案内用
  どうして3ヶ月間しかないんでしょうか
  夏と冬だけしかやらないんですか
  春秋は対象外なのはなんでや
  なぜ冬に補助するの
  暖房の時期だけなのはどうして
  この3か月にした意味は何ですか
  補助金が夏と冬しか出ないのは何故ですか？素朴な疑問です
  Why only summer and winter?
  why not all year round
  Why just three months?
  how come spring and autumn get nothing
  Why did they pick December to February?
  why is the subsidy seasonal
  We use power all year, so why does it stop and start?
  どうして夏と冬だけ？
  通年でやらない理由は
  春と秋に補助がないのはなぜ
  なぜ3か月だけなんですか
  対象が12月から2月なのはどうして
  季節限定にしている意図は
  一年中支援しないのはなんで
  真夏と真冬に絞る根拠
  物価は一年中高いですよね。食費だって下がらないのに、なぜ補助は夏と冬しかないんですか。
  青森では11月から4月まで暖房です。どうして真冬の3か月だけを選んだんでしょうか。
  なぜ季節を区切るのかとご質問です。理由はどう説明しますか。
  なして夏と冬だけなんだべ。春も電気は使うべさ。
  子どもに、なんで暑いときと寒いときだけ安くなるのと聞かれました。答えられなかったので教えてください。
  うちはパン屋で年中オーブンを使います。時期を夏冬に限るのはどういう考えですか。
  なぜなつとふゆだけ補助
  やったりやめたりで、決まって夏と冬なのが不思議でして。
  My rent and food cost the same all year. Why does the government pick just these seasons?
