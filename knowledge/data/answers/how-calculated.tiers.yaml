format: 1
fuel: electricity
question:
  ja: 電気の三段階料金とは何ですか
  en: What are electricity's three price tiers?
say:
  ja: ご使用量を三つの段階に区切り、区切りを超えた分に次の段階の単価を掛ける仕組みです。国の値引きの単価は、どの段階でも同じです。
  en: Usage is split into three tiers, and only the part above each threshold is charged at the next price. The government's discount rate is the same in every tier.
memo:
  ja: 区切りと単価は、会社とプランで異なります。
  en: Thresholds and prices differ by supplier and plan.
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  三段階料金って何
  段階別単価と補助を組み合わせた計算の考え方
  第1段階とか第2段階とか料金の組み立てが難しい
  tiered pricing explained
  電気料金の3段階制、単価が切り替わるしくみ
  段階ごとに単価が違うけど、補助はそれぞれの段から引くんですか
  How do the three price tiers add up?
  三段階料金の1段目にも3段目にも同じように引く計算ですか？
  電気料金の三段階ってどう計算するの
  EVを買ってから電気の三段階料金というのを知りました。段階ごとの単価と補助をどう組み合わせて請求額を出すのか、考え方が知りたいです。
  電気代ってそもそもどういう計算で出てるんですか。30歳にもなって恥ずかしいですが、離婚して初めて自分で払うようになり、1段とか2段とか書いてあって意味不明です。
  三段階料金 説明
  1段料金 2段料金って何
  電気の第3段階とはどういう意味ですか
  使うほど電気の単価が上がるってどういう仕組み
  段階制の計算のしかたを聞かれました
  明細に1段、2段、3段と三つ金額が並んでて、三重に取られてるんかと心配で
  3段目に入ったら全部高い単価になるんですか、超えた分だけですか
  段階によって値引きの単価は違うのか
  さんだんかいりょうきん
  電力量料金が何行にも分かれているのはなぜ
  ある量を超えると電気が割高になると聞いたんやけど、どうなってんの
  従量電灯の段階別単価とは
  ブロック料金の考え方
  電気 段階 区切り 仕組み
  節約の本に「3段目を避けろ」とありました。何の段のことですか
  第一段階料金の意味を知りたいとのこと
  高い段の分にも補助はどう掛かる？
  電気の単価が三種類あるのはどうして
  二段目の料金ってなんですのん
  累進制の電気料金について教えてください
  夫が電気は階段みたいに値段が上がると言います。どういうことでしょう
  What are tier 1, 2 and 3 on my power bill?
  why are there three different kWh prices
  how does block pricing for electricity work
  Is the top tier price applied to everything or only the excess?
  三段階料金とは
  電気の1段料金2段料金って何
  第3段階の単価が高いのはなぜ
  段階制の仕組みを教えて
  使うほど単価が上がる電気料金の制度
  段階ごとに補助は違う？
  2段目に入ると全部高くなるの
  従量電灯の段階の区切り
  明細の電力量料金が3行に分かれています。冬になって一行増えました。この段階とは何ですか。
  節約の本に3段目に入らないようにとありました。どういう意味でしょう。
  三段階料金の説明を求められています。どう言えば？
  一段二段て書いてあるけど何のこと？
  電気は一定量を超えると割高になると聞きました。どんな仕組みですか。
  同じ電気なのに単価が三つ並んでいて、わけがわかりません。
  3だんかい料金てなに
  家族が増えて第三段階まで行くようになりました。段階の計算と国の値引きの関係を教えてください。
  What is three-tier pricing?
  My power bill lists three different unit prices. How do these stages work?
