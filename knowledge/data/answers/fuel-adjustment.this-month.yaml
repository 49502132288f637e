format: 1
question:
  ja: 今月の調整単価はいくらですか
  en: What is this month's adjustment?
say:
  ja: |
    {adjustment}
    調整単価は会社ごとに毎月変わりますので、検針票か、ご契約先の毎月のお知らせでご確認いただけます。
  en: |
    {adjustment}
    The adjustment differs by supplier and by month. It is on your meter slip or in your supplier's monthly notice.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 2026年4月ガス料金の原料費調整について
    date: 2026-02-26
phrasings: |
  燃料調整額 いくら
  今月の燃調単価
  2026年12月検針分の原料費調整に関するお知らせ
  今月の燃調はいくら
  今月 燃調 単価
  今月の原料費調整額はいくらですか
  今の調整単価なんぼ
  当月の燃料費調整単価を知りたいとのこと
  自分で検算したいので、今月の調整の単価だけ教えてもらえますか
  こんげつのねんちょう
  Q. 最新の燃料費調整単価を教えてください
  12月検針分の調整額は何円
  先月の原料費調整はいくらでしたか
  1月の燃料費調整単価は
  2026年3月の原料費調整額
  大阪ガスの今月の調整単価
  東京ガスの原料費調整は今いくら
  東電の燃調 今月
  関電の燃料費調整単価を教えて
  現在の燃料調整費は何円ですか
  去年の9月の調整単価を調べたい
  補助を引く前の調整単価はいくら
  今月の原調の数字
  4月分の燃調はプラスいくら？
  ガスの調整額、今回は立米あたり何円
  燃調単価 直近の値
  今月の調整単価はどこで見られますか
  経費の計算に使うので10月の燃料費調整単価が要ります
  東邦ガス 2月 原料費調整 単価
  いま燃調って何円くらいなん
  今回の請求に使われた調整単価を聞かれました
  来月の調整単価はいくらですか
  What's the fuel adjustment rate this month?
  current raw material adjustment
  adjustment per kWh for December
  How much was the gas adjustment in March?
  今月の燃料費調整単価は
  12月の燃調はいくら
  1月検針分の原料費調整額
  来月の調整単価を教えて
  最新の燃調単価はどこで見られる
  2026年9月の調整単価は何円
  ガスの今月の調整額
  先月の燃料調整費の単価
  アパートの入居者に電気代を請求する準備をしています。12月分の燃料費調整単価を教えてください。
  検針票をなくしてしまいました。家計簿に書きたいので、今月の原料費調整がいくらか知りたいです。
  当月の調整単価をお尋ねです。どこを案内すれば？
  今月の燃調なんぼ？
  1月の燃調はもう発表されたと聞きました。何円になりましたか。
  他社と比べている最中で、そちらのいまの調整単価がわからなくて。
  こんげつの調整たんか
  月末の見込みを上司に出します。低圧の燃料費調整は今いくらでしょうか。
  What's this month's fuel adjustment rate?
  I'm estimating our January bill before a trip. Where do I find the current adjustment per unit?
