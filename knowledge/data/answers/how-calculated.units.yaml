format: 1
question:
  ja: m³やkWhとは何ですか
  en: What are m³ and kWh?
say:
  ja: どちらもご使用量の単位です。ガスは立方メートルで、リューベイとも読みます。電気はキロワットアワーで、1000ワットの機器を1時間使った量が1です。
  en: "Both are units of usage. Gas is measured in cubic metres. Electricity is measured in kilowatt-hours: one is what a 1,000-watt appliance uses in an hour."
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  kWhとは
  m3って何の単位
  立米とはどういう意味ですか
  リューベって何
  キロワットアワーとは何ですか
  ㎥ 読み方
  キロワット時いうのはなんのこっちゃ
  単位の意味が分からないとのこと
  お知らせにkWhとか書いてあるけど、横文字はさっぱりで。何と読むの
  きろわっとあわーってなに
  kWとkWhの違いは
  立方メートルと立米は同じですか
  Q. 使用量の単位について教えてください
  ガスの量はどういう単位で測るの
  電気の量の単位は何ですか
  mの右上に小さい3がついてるの、あれ何ですか
  kWhはどれくらいの電気のことですか
  ㎥と㎡は違うもの？
  りゅうべいの意味
  ケーダブリューエイチって何のこと
  孫に聞かれたんやけど、キロワットアワーて何を表しとるん
  立法メートルとは
  単位 kWh m³ 説明トーク
  ワットとキロワット時はどう違う
  検針票の数字の後ろについてる記号の意味
  ガスのエムスリーって何ですか
  kwhの読み方を聞かれました
  立方メートルってガスのかさのことですか
  電力量の単位をお年寄りに説明したい
  What is a kWh?
  what does m3 stand for on my gas bill
  kW vs kWh difference
  What's a "ryubei"?
  explain the units on my bill
  立米って何て読むんですか
  電気のキロワットアワーとガスの立方メートルの意味
  kWhとは何ですか
  m³の読み方
  立米ってどういう単位
  キロワットアワーの意味
  リューベとは
  kWとkWhの違い
  ㎥は何を表す？
  立方メートルと立米は同じ？
  補助のお知らせにkWhあたりと書いてあります。横文字は苦手で、これは何のことですか。
  検針の方がリューベと言っていました。聞き返せなかったんですが、何の単位でしょう。
  kWhの意味がわからないとのことです。どう説明すれば？
  このmに小さい3ついとるの何て読むん？
  キロワット時は電気の量のことだと聞きました。どのくらいの量なんですか。
  子どもに明細の単位を聞かれたけれど、読み方すらわからなくて。
  kwhてなに
  理科が苦手な新入社員に教えます。電気とガスの使用量の単位を簡単に説明してください。
  What does kWh mean?
  Back home gas is billed in therms. What's this m³ unit on my slip?
