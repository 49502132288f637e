format: 1
question:
  ja: 単価はこれまでどう変わってきましたか
  en: How have the rates changed over time?
say:
  ja: 2023年に低圧の電気7円、都市ガス30円で始まり、その後はそれより低い水準で、回ごと、月ごとに上下しています。年と月を教えていただければ、その月の単価をお伝えします。
  en: They began in 2023 at 7 yen for low-voltage electricity and 30 for city gas, and have since moved up and down below that. Name a month and year and I will give you its rates.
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
