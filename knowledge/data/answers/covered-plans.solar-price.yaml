format: 1
fuel: electricity
question:
  ja: 補助で売電の価格は変わりますか
  en: Does it change what my solar power sells for?
say:
  ja: いいえ。値引きは買った電気に対するもので、売電の単価や収入には影響しない見込みです。
  en: No. The discount is on electricity that you buy, so it should not affect the price of what you sell.
memo:
  ja: 売電価格との関係を示す資料はなく、制度のしくみからの推定です。
  en: No source connects the two; this is inferred from how the programme works.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス料金支援 特設サイト
    url: https://denkigas-gekihenkanwa.go.jp/
phrasings: |
  売電単価 補助 影響
  国の値引きで売電価格は下がりますか
  補助の分だけ売電収入が減るんですか
  買取価格も値引きされてしまうの
  電気が安くなるってことは、うちが売ってる電気も安く買われるんじゃないかと心配で
  売るほうの値段も変わるんか
  売電の入金額に影響があるかとのこと
  Q. 支援により太陽光の買取単価は変わりますか
  FITの単価に国の支援は関係しますか
  売電にも補助が上乗せされますか
  卒FITの買取価格は補助で変わる？
  ばいでんの ねだんは かわりますか
  余剰電力の買取額から値引き分が引かれますか
  今月の売電の振込が少なかったんです。国の値引きのせいでしょうか
  売った電気にも支援金がつくの
  太陽光の売り値 支援期間中 変更
  補助の期間は売電が損になりますか
  固定価格買取に影響はありますか
  売電明細にも値引きは入りますか
  パネルのローンを売電で返しているので、補助で収入が変わると困るんです
  買取料金は支援の分だけ増えますか
  発電して売る分の単価も動く？
  売電収入と国の補助は相殺されますか
  電気代支援で買取単価が見直されると聞きました。本当ですか
  野立ての太陽光を持っています。売電額に響きますか
  購入電力料 国の値引き 関係
  売るほうにも影響あるの、太陽光
  補助が終わったら売電価格も変わりますか
  売電の値段まで下げられるんちゃうやろな
  余った電気の買い取りが安くなることはある？
  支援で太陽光の収入は増減しますか
  Does the subsidy lower my feed-in tariff?
  Will I earn less for the solar power I sell?
  Is my export price affected?
  Does the discount get added to what I sell back?
  solar buyback rate and the subsidy
  太陽光の売電でローンを返しています。補助の間は買取価格も下がりますか。
  値引きの分、売電収入が減ると聞きました。本当ですか。
  FIT単価に影響はあるかとのことです。
  売るほうの電気も安うされるんちゃうやろな。
  先月の売電の入金が3千円でした。国の支援のせいで削られたのか気になる
  卒FITになりました。1月から買取に補助が上乗せされたりしますか。
  父が畑で発電しています。ニュースの支援で売値は変わる？
  冬は発電が少なくて困ります。余剰の単価まで動くのでしょうか。
  パネルを付けたばかりです。電気が値引きされると売る分にも響きますか。
  売電価格への影響
  買取単価は変わる？
  補助で売電収入は減るか
  FIT価格と値引きの関係
  売った電気にも補助が付く？
  余剰買取は下がりますか
  ばいでんの値段はそのまま？
  Does it change my feed-in tariff?
  I sell solar to the grid. Will I be paid less?
  FITの買取単価も下がるの？
  支援の期間は太陽光の買取額が下がるんですか
  売った電気の代金から補助の分を差し引かれる？
  値引きのせいで売電収入が減ることはない？
  余剰電力の振込額に国の補助は関係しますか
  電気が安くなるなら売るほうも安く買いたたかれるんやろか
  補助で売電単価が上がったりは？
  Will the subsidy cut my feed-in payments?
  補助が始まったら売電の入金が減るって聞いた
