format: 1
question:
  ja: 単価はこれまでどう変わってきましたか
  en: How have the rates changed over time?
say:
  ja: |
    単価は、2023年1月から8月使用分の、低圧の電気7円、都市ガス30円が最大で、その後は回ごと、月ごとに上下しています。
    {rates}
  en: |
    Rates were highest for January to August 2023 usage, at 7 yen per kilowatt-hour on low voltage and 30 yen per cubic metre of city gas, and have varied by round and month since.
    {rates}
forFuel:
  gas:
    say:
      ja: |
        単価は、2023年1月から8月使用分の、都市ガス30円が最大で、その後は回ごと、月ごとに上下しています。
        {rates}
      en: |
        Rates were highest for January to August 2023 usage, at 30 yen per cubic metre of city gas, and have varied by round and month since.
        {rates}
  electricity:
    say:
      ja: |
        単価は、2023年1月から8月使用分の、低圧の電気7円が最大で、その後は回ごと、月ごとに上下しています。
        {rates}
      en: |
        Rates were highest for January to August 2023 usage, at 7 yen per kilowatt-hour on low voltage, and have varied by round and month since.
        {rates}
more:
  ja: |
    使用分ごとの単価（低圧 円/kWh・都市ガス 円/m³）は、2023年1〜8月が7・30、2023年9月〜2024年4月が3.5・15、2024年5月が1.8・7.5、8〜9月が4・17.5、10月が2.5・10です。
    2025年1〜2月が2.5・10、3月が1.3・5、7月と9月が2・8、8月が2.4・10、2026年1〜2月が4.5・18、3月が1.5・6です。
    {last-round}
    {rates}
  en: |
    By month of use, in yen per kWh (low voltage) and per m³: Jan-Aug 2023, 7 and 30; Sep 2023-Apr 2024, 3.5 and 15; May 2024, 1.8 and 7.5; Aug-Sep, 4 and 17.5; Oct, 2.5 and 10.
    Jan-Feb 2025, 2.5 and 10; Mar, 1.3 and 5; Jul and Sep, 2 and 8; Aug, 2.4 and 10; Jan-Feb 2026, 4.5 and 18; Mar, 1.5 and 6.
    {last-round}
    {rates}
replaces:
  - rates.highest
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
phrasings: |
  歴代の単価推移
  table of support rates for every round
  政府支援単価（円／㎥）の月次推移
  グラフで見る補助単価 2023年からの変遷
  単価の推移を月ごとに
  これまでの支援単価の推移
  社内資料を作っています。2023年の開始時から現在まで、電気とガスの支援単価がどう推移したか月ごとに教えてください。
  単価の推移を教えて
  過去の単価を全部知りたい
  歴代の値引き単価一覧
  2023年からの単価の変化
  単価 変遷
  これまでの単価はどう変わってきた？
  過去の回ごとの支援単価
  電気の補助単価の移り変わり
  ガスの値引き単価の履歴
  単価はだんだん下がってきてるの？
  年ごとの単価を並べて
  今までの単価表はありますか
  補助の単価は増えたり減ったりしてきたんですか
  昔から今までの値引き幅の流れ
  過去分の単価をまとめて確認したい
  ここ数年の単価の動き
  全期間の単価を時系列で
  令和5年以降の支援単価の推移をご教示ください
  7円からどう変わっていったの
  30円のあとは何円、何円と来たんでしたっけ
  単価の歴史
  これまで単価はどないに変わってきたん
  過去の単価の推移を知りたいとのこと
  歴代の単価を順に聞きたいそうです
  たんかの すいい
  三年分の家計簿に補助の額を書き足したいんです。これまでの単価を古いほうから教えてもらえますか
  社内の報告書にグラフを載せるので、始まってからの単価の動きが要ります
  最初に比べると減った気がするけど、途中はどんなふうに変わってきたのかしら
  低圧の単価 過去 全部
  激変緩和から今までの単価の変化
  これまでの各回は何円引きだった？
  値引き単価は長い目で見て縮小傾向ですか
  過去3年の単価
  今までの単価、どう動いてきたんだべ
  電気ガス補助金の単価の推移がわかる資料はありますか？
  単価の改定履歴
  How have the rates changed since 2023?
  history of the per-unit discount
  all past rates please
  Has the rate been going down over the years?
  rate trend across every round
  What were the rates in each earlier round?
  timeline of unit rates
  3.5円だったのはいつ
  補助単価の最高は過去いくらでしたか
  激変緩和対策事業の開始当初の単価はいくらでしたか
  過去最大の単価はいつ？7円時代と今を比較
  最初のころは7円だったのに、ずいぶん単価がしょぼくなったね
  Was it 7 yen per unit back in 2023?
  前は7円引きだったと思うんですが、今の単価はもっと低いんですか
  初回の支援は単位あたり何円だった
  歴代でいちばん単価が高かった回は？
  制度が始まったころに比べて単価は小さくなったのかと聞かれました
  この冬の単価は過去最高なのかとお聞きです
  最初の頃は電気7円、ガス30円も引かれていたと記憶しています。最近のはずいぶんしょぼくなったと同僚がぼやいていましたが、当時と今とで単価はどう変わったんですか。
  過去最大の単価は
  一番補助が大きかったのはいつ
  歴代最高 単価
  今までで一番手厚かった時期は
  最初のころはいくら引きでしたか
  2023年が一番多かったの？
  7円引きだったのはいつですか
  ガス30円の時期はいつ
  過去最高の値引きは何円
  今回は過去最大ですか
  史上最大の補助はどの回
  ピーク時の単価はいくら
  いっちゃん多かったときはなんぼやった
  昔はもっと引かれてたよね、最大でいくら
  制度開始時の単価
  これまでの最高額を教えて
  最も値引きが大きかった年は
  全期間で単価のトップは
  補助がいちばん厚かったころの数字
  過去最大はいつかとのお尋ね
  一番多かった時の単価を知りたいそうです
  いままでで いちばんおおきいたんか
  何年か前はずいぶん安くなってた気がするんです。一番よかったときって何円引きでしたっけ
  今度のは過去最大級とテレビで言ってましたが、ほんとに今までで一番なんですか
  制度創設以来の最高単価をご教示ください
  電気の補助の最高記録
  ガスの値引きの過去最高は
  4.5円より高かったことはある？
  18円を超えた回はありましたか
  マックスでいくらだった
  当初の値引き幅はどのくらい
  全盛期の補助は何円
  歴代1位の支援単価はいつのものでしょうか
  What was the highest rate ever?
  when was the subsidy at its peak
  Is this the biggest discount so far?
  what was the rate at the very start
  largest per-unit discount on record
  過去最大の値引きはいつ？
  歴代で一番高かった単価
  補助が最も手厚かった時期
  これまでの最高額は何円引き
  今回は過去最高ですか
  制度史上いちばん大きい割引
  ガスの補助の最大値はいつだった
  7円引きだったのが最高？
  何年か前はものすごく安くなった覚えがあります。まだ子どもが小さいころで。一番大きかったのはいつですか。
  ニュースで過去最大級と言っていました。今までで最も単価が高かった回はどれですか。
  これまでで最大の値引きはいつだったかとのことです。答えを教えてください。
  今まででいっちゃん引いてくれたんはいつや？
  最初の年が一番多かったと父が言います。それが最高記録ですか。
  社内報の記事を書いています。支援単価の過去のピークと金額を知りたいです。
  かこさいだいの補助いつ
  昔に比べると物足りなくて。いちばん良かったときは何円でしたっけ。
  When was the subsidy at its highest ever?
  My neighbour says it used to be far more generous. What was the record rate?
  補助額はどう変わってきた？
  2023年からの値引き単価の変遷
  支援はだんだん減っているの
  歴代の単価を知りたい
  割引単価の移り変わり
  ここ数年の補助単価の傾向
  開始時から今までの単価の動き
  3年分の電気代をグラフにしています。補助の単価がどう上下してきたかも重ねたいので教えてください。
  年々しぼんでいる気がします。物価は上がる一方なのに。単価はこれまでどう動いてきましたか。
  過去からの単価の変化を知りたいとのことです。どう案内すれば？
  始まったころから単価どない変わってきたん？
  7円から始まって下がり続けていると聞きました。実際の推移はどうですか。
  役員会で光熱費の報告をします。制度開始以来の支援単価の流れを説明したいです。
  たんかのすいい
  やるたびに何円引きかが違って、これまでの流れがつかめません。
  How have the rates changed over the years?
  I'm writing a paper on energy policy. What's the trend in the per-unit subsidy since 2023?
  補助単価の推移
  定年後の趣味で昔の明細を全部とってあるんです。国のまけ方は、最初のころからどう上下してきましたか。
  卒論で物価のことを書いてます。あの引いてくれる一単位の額の、これまでの移り変わりを知りたいです。
  始まったころはもっと気前よかった気がするんや。いちばん多かったときはなんぼで、どう減ってきたん？
  母が昔は七円だったと懐かしがるんです。国のあれの額って、年を追ってどんなふうに動いてきたの？
  I've kept every bill since I arrived in Japan. How has the per-unit cut gone up and down over the years?
  記者志望で昔の資料を集めてます。国が引いてくれる単位あたりの額は、年ごとにどう推移しましたか。
  最初の年はずいぶん引いてくれた記憶があるのよ。あれから今まで、額はどんな具合に変わってきたの？
  Has the discount gotten smaller since 2023?
  How have the rates moved from round to round?
  Was the subsidy bigger in the early days?
  Show me the trend in the per-unit support
  When was the rate at its all-time high?
  Are they gradually scaling it down each year?
  補助はだんだん渋くなってきているんですか
  初回から順に見ると値引きは減る一方？
  国が少しずつ出し惜しみしているというのは本当ですか、単価の動きで見て
  回を追うごとにしょぼくなってない？
  これまでの単価は右肩下がりですか
  いちばん多かったころと今とでどれくらい差がありますか
  今の単価は過去と比べて高いほう？
  どんどんケチになってると夫が言うんですが、最初から見ていくと実際そうなんですか
  補助単価の変遷をざっと
  開始当時と比べて単価は下がってきていますか
  補助は年々少なくなっているんですか
  初めのころは7円だったのに、そのあとどう動きましたか
  回を重ねるごとに縮小していますか
  制度が始まってから今までの値引き幅の変化
  昔のほうが補助は多かったですか
  Has the support been shrinking over the years?
  過去最高の単価はいくらでしたか
  始まった当初より補助は減っていますか
  最初のころはもっと引いてくれてた気がするんです。だんだんどう変わってきたのか流れを知りたくて
  歴代の補助単価
  最初のころは電気が7円も引かれててけっこう助かった記憶があるんですけど、最近はしょぼくないですか？始まったときから今までどう変わってきたのか知りたい。
  おととしの冬はもっとガツンと引いてくれてた気がする、年々ケチになってへんかとのお声です。始まったころと今回で単価はどれくらい違いますか
  たしか岸田さんの時分に、ガスがえらい安うなった年があったやろ。あれが一番最初やったと思うんやけど、あのときは一立米あたりなんぼ引いてくれてたんかいな。
  過去最大の値引きはいつでしたか。
