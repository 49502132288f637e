format: 1
question:
  ja: 使った分は何月の請求に載りますか
  en: Which bill is a month's usage on?
say:
  ja: |
    ある月の使用分は、通常その翌月の検針分のご請求に載ります。
    {month}
  en: |
    One month's usage is normally on the bill for the next month's reading.
    {month}
traits: [promises-discount]
sources:
  - publisher: 資源エネルギー庁
    title: 支援単価の案内
    url: https://denkigas-gekihenkanwa.go.jp/business/
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  8月使用分はどの請求？
  12月に使用した電気は何月の請求書に載りますか
  1月に使って2月に払う　補助のタイムラグ解説
  先月使ったぶんの値引きはどの請求に乗る？
  Which bill does August use land on?
  1月分はいつの請求？
  何月の請求に反映される？
  7月使用分はいつ払う？
  翌月請求ってこと？
  補助が1か月遅れるのはなぜ
  【2026年最新】補助金の「12月使用分」が届くのは何月の請求書？
  12月に暖房をつけ始めたぶんは、どの月の請求に回るんでしょう
  今月がんばって節約した分が数字に出るのは来月の請求？再来月？
  8月に使うたとは、何月の請求に来ると？
  なんがつぶんのせいきゅうになるの
  Which month's bill covers December?
  1月に使った分はいつの請求になる？
  12月使用分を払うのはいつ？
  which bill is December usage on
  Does "January usage" mean the bill I get in January or in February?
  7月に使った分の値引きは何月の請求に載りますか
  「1月使用分」とは何月の請求のことですか
  Which bill does the February usage discount actually land on?
  一月使用分というのは一月に届く請求のことかと聞かれました
  Does "January usage" mean the January bill or the February one?
  My card statement, my bill and the government site all name different months. I only noticed while pricing a new fridge. Does "January usage" mean the bill I get in January or February?
  1月使用分って1月の請求のこと？2月？
  9月使用分までってことは10月に届くやつも入ってるんよな？
  12月使用分はいつの請求ですか
  12月に使ったガスは何月分の請求？
  1月使用分 請求月
  2月使用分は何月検針になりますか
  11月に使った電気の請求はいつ来る
  2027年2月使用分が載るのは何月の明細
  9月使用分はどの検針票を見ればいい
  令和8年8月使用分は何月分の料金ですか
  今月使った分は何月の請求になるの
  1月に使うた分は何月の紙に出るん
  12月使用分の値引きはどの請求で引かれますか
  10月使用分は何月請求かとのこと
  7月の使用は何月検針にあたる？
  12月はこたつもストーブもつけっぱなしでした。この分の請求は何月に来るんでしょう
  国の言う2月使用分を確かめたいんですが、何月の請求書を出してくればいいですか
  来月使う分はいつの請求
  3月使用分→何月検針
  しようぶん12がつは なんがつのせいきゅう
  去年の1月使用分は何月の請求だった
  Which bill will January usage be on?
  December usage shows up on which statement
  what reading month is February 2027 usage
  When am I billed for what I use in November?
