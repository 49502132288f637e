format: 1
question:
  ja: 消費税は値引きの前と後のどちらにかかりますか
  en: Is tax charged before or after the discount?
say:
  ja: 消費税は、値引きしたあとの料金をもとに計算されます。税込みの料金に含まれる消費税は、料金の110分の10です。
  en: Consumption tax is worked out on the bill after the discount. It is 10/110 of a bill that includes tax.
traits: [quotes-usage]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  消費税は値引きの前後どちらの金額にかかりますか
  before or after VAT?
  しょうひぜいはねびきのまえにかかるの
  消費税は値引き前と値引き後、どっちの金額にかかるんやろ
  Head office in Sydney wants to know whether the relief comes off before or after the 10% gets added.
  国が持ってくれる分って、10％を乗せる前に引くんですか、乗せた後ですか。レシートみたいに考えてたら分からなくなりました
  消費税は引く前と引いた後どっちにかかるの
  消費税 値引き前 後
  税は引いたあとにかかる？
  値引き分にも消費税を払うんですか
  Q. 消費税は支援による値引き後の金額に対して計算されますか
  まけてもろた分にまで消費税取ってへんやろな
  課税の順番を知りたいとのこと
  明細の消費税を見ていて思ったんですが、これは補助を引く前の高い金額で計算されているんでしょうか
  しょうひぜいは ひいたあと？
  補助で消費税も減りますか
  税を足してから引くのか、引いてから足すのか
  消費税等相当額は値引き後ベース？
  課税標準は値引き前の料金ですか
  国が払う分の消費税まで客が負担するの
  請求書の内税額は補助を反映していますか
  値引きと税計算はどちらが先
  元の料金に10％かけてから補助を引くんですか
  割引前の額に税金がかかってたら損ですよね
  消費税の計算のもとになるのはどの金額
  補助が入ると税額も変わるのかと聞かれました
  税金は安くなった後の値段さかかるのが
  うち消費税の欄は支援を引いた後の数字？
  値引きされても消費税は元のままですか
  税計算のタイミング 補助
  消費税を二重に取られてないか、値引き前にかけてないか心配
  10パーセントは最終の料金にかかるんですよね
  Is consumption tax calculated on the discounted amount?
  Do I pay tax on the part the government covers?
  Which comes first, the tax or the discount?
  Does the subsidy lower the tax on my bill too?
  明細を検算しています。消費税は補助を引く前と後のどちらにかかる？
  値引き前の額に課税されるのかとのことです。
  まけた分にも消費税とっとるんか？
  割引前の料金で税を計算すると聞きました。本当？
  引かれた分の消費税まで払わされている気がする
  1月の請求を予想したいです。税と値引きの順番は？
  夫と意見が割れました。支援を引いてから10%ですか。
  先月1万円でした。補助があると消費税も減りますか。
  経理です。税額の計算の元は値引き後の料金？
  消費税は値引きの前？後？
  課税の順序
  割引後に税がかかる？
  補助分にも消費税？
  税計算と支援のどちらが先
  値引きで消費税額も下がる？
  税を足してから引くの？
  Is tax charged before or after the discount?
  I'm checking my bill. Do I pay consumption tax on the subsidised part?
