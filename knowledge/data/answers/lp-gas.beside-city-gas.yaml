format: 1
fuel: gas
question:
  ja: 都市ガスとプロパンの両方があるとどうなりますか
  en: What if I have both city gas and propane?
say:
  ja: 都市ガスのご契約だけが値引きの対象で、プロパンガスのご契約は対象外です。プロパンのほうは、その地域の自治体の支援がある場合があります。
  en: Only the city-gas contract is covered, and the propane one is not. The local government there may have its own help for propane.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
phrasings: |
  都市ガスとLP 両方契約 扱い
  自宅は都市ガスで店はプロパンです。値引きはどうなりますか
  家は都市ガス、別荘はLPガスです。どちらも対象ですか
  うちは都市ガスなんですけど、実家はボンベなんです。両方安くなるんでしょうか
  母屋は都市ガスで離れはプロパンやねんけど、どうなるん
  都市ガスとLPを併用しているお客様から、対象はどちらかとのこと
  Q. 都市ガスとLPガスの両方を契約している場合は
  本社は都市ガス、工場はLPGです。支援されるのはどっち
  厨房はプロパン、給湯は都市ガスの店です
  としがすと ぷろぱん りょうほう ある
  単身赴任先はプロパンで自宅は都市ガス。両方引かれますか
  店舗によって都市ガスとプロパンが混在しています。補助の扱いは
  都市ガスの契約とLPの契約、値引きされるのは片方だけ？
  同じ会社から都市ガスとプロパンを買っています。どっちも値引きされる？
  私の家は都市ガス、息子の下宿はLPです。それぞれどうなりますか
  所有アパートが都市ガスの棟とプロパンの棟に分かれています
  都市ガスのほうは引かれてプロパンのほうは引かれていません。二軒で違うのは正しい？
  LPと都市ガス 二契約 補助
  自宅が都市ガスなら、作業場のプロパンも一緒に対象になりますか
  都市ガスとボンベを両方使っている場合の支援
  二世帯で一階は都市ガス、二階はプロパンです
  お店は都市ガス、キッチンカーはLPです。両方補助が出ますか
  家は都市ガスじゃが畑の小屋はプロパンでのう。どっちが安うなるんじゃ
  都市ガスとプロパンの使用量を合わせて値引きしてもらえますか
  拠点ごとにガス種が違う法人 都市ガスとLP
  町の家は都市ガス、山の家はプロパン。どちらにも支援はつく？
  ガスの請求が二つあって一つは都市ガス、一つはLPGです
  プロパンと都市ガスを使い分けている旅館ですが、値引きの対象は
  学校は都市ガスで給食センターはLPです。それぞれの扱いを教えて
  都市ガスもプロパンも契約があります。どうなりますか
  うちは都市ガスで親の家はプロパン、両方私が払っています
  My home has city gas and my shop has propane. Which is covered?
  We use both mains gas and LPG
  One house on city gas, one on bottles. Do both get it?
  city gas at the office, LP at the warehouse
  I have a propane contract as well as city gas, what happens?
  自宅は都市ガス、店はプロパンです。どちらも私の口座から払っています。値引きは両方に付きますか。
  母屋が都市ガスで、息子夫婦の離れだけLPなんです。この場合どうなるんでしょう。
  都市ガスとLPを併用しているお客様から、どちらが安くなるのかとのことです。
  単身赴任先はプロパン、家族のいる家は都市ガス。二重生活できついです。補助は片方だけ？
  風呂は都市ガスで台所はボンベやねん。古い家でな。どっちも引いてくれるんか。
  都市ガスの契約があればプロパンの分もまとめて補助されると聞きました。合ってますか。
  工場が2つあり、一方はLPG、他方は13Aです。来期の予算を組むので扱いを教えてください。
  別荘がプロパンで本宅が都市ガスです。プロパンがあるせいで本宅まで外れないか心配
  うちは都市ガス、仕送りしている実家はLPです。1月から下がるのはどちらでしょう。
  都市ガスとLPの併用
  ガスが2種類ある家は？
  LPと都市ガスを両方契約中の扱い
  片方プロパン、片方都市ガスです
  13AとLPGが混在する事業所
  ボンベも都市ガスも使ってる場合の割引
  一階は都市ガス二階はプロパン、補助は？
  プロパンと都市ガスの二契約、対象はどれ
  I have city gas at home and propane at my shop. Which gets the discount?
  店はプロパン、自宅は都市ガスの場合
  一つの店で都市ガスとLPを併用しています。補助はどうなる
  母屋は都市ガス、離れはプロパンです
  風呂は都市ガスでコンロはボンベ、両方引かれる？
  本社は都市ガスで工場はLPGなんですが対象はどっち
  二種類のガスを契約してる場合の値引き
  都市ガスも使ってたらプロパンの分も一緒に安くなりますか
  We use both city gas and propane. Which gets the discount?
  給湯は都市ガスで厨房だけボンベなんですが
  I have a restaurant owner on hold, he uses propane cylinders at the shop and city gas at home and wants to know which of the two gets the relief
