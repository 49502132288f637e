format: 1
question:
  ja: 国のお金はどう料金に反映されますか
  en: How does the money get to my bill?
say:
  ja: 電力会社やガス会社が国の決めた単価で料金を値引きし、その分を国が会社に支払うしくみです。会社が受け取るのは、実際に値引きした分だけとされています。
  en: Suppliers discount bills at the government's rate, and the government pays them back. They are reported to receive only what they actually took off.
more:
  ja: "{invite}"
  en: "{invite}"
replaces:
  - overview.pocketed
sources:
  - publisher: biz.stayway.jp
    title: 支援事業の解説
    url: https://biz.stayway.jp/hojyo_detail/46417
  - publisher: joseikin-now.jp
    title: 支援事業の解説
    url: https://joseikin-now.jp/?p=75778
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  値引きの原資は国から小売事業者へ交付されるのですか
  値引きした分は国があとで事業者に穴埋めしてるわけ？
  国のお金はいったん事業者に入る仕組み？
  お金を配るんじゃなくて会社のほうに渡してるとか聞きました。全体としてどういうからくりになってるんですか
  お金の流れ
  国から誰に支払われるの
  補助金は会社に入るんですか
  Q. 国の補助金はどのような経路で料金に反映されますか
  国の金はどこ通ってうちに来るんや
  国と会社の間でどう精算しているのかとのこと
  私らは安い請求を払うだけですよね。足りない分は、おたくがあとで国からもらうってことですか
  交付先は小売事業者ですか
  おかねの ながれを おしえて
  会社が先に立て替えているの？
  国→電力会社→利用者という流れで合ってる？
  補助金を直接受け取るのは誰
  事業者にはどうやって補填されますか
  国はガス会社にお金を渡して値引きさせてるわけ？
  値引きと補助金交付の関係を図にしたい
  国が出したお金が請求書の値引きになるまでの道筋
  間に電力会社が入るのはどういう仕組み
  会社は値引いた分を国に請求するんですか
  政府から御社へ、御社から客へ、という順番ですか
  国の予算がうちのガス代に届くからくりがわからない
  補助の受け皿はどこになるの
  小売への支払いは値引きの実績に応じてですか
  家計に届くまでのルートを説明したい
  国が私の代わりに会社へ払ってくれてるということ？
  補助金のスキーム 資金の動き
  どこからどこへお金が動いて安くなるのか、子どもに聞かれました
  国とおたくとで、あとから帳尻合わせるんかいな
  Does the government pay you and you pass it on?
  How is the supplier reimbursed?
  Who receives the money from the state?
  Walk me through how the funds travel to my bill
  money flow between govt and retailer
  電力会社を儲けさせるための政策なんじゃないのと疑っています
  「補助金、会社がポッポに入れてるんとちゃうんか」
  お怒りの男性。「国の金でガス会社が儲けてるだけやろ」
  「中抜きしてるんじゃないでしょうね」と疑いの声
  補助金を会社が懐に入れているのではと疑っておられます
  国から受け取ったお金をピンハネしていないかとお怒りです
  He thinks we're pocketing the government's money
  中抜き疑惑
  ピンハネしてない？
  補助金で会社が儲けてるんでしょ
  Q. 補助金が事業者の利益になることはありませんか
  国からもろた金、おたくが抜いとるんやろ
  全額を客に還元していないのではとお疑いです
  電力会社が最高益だってニュースで見ました。私たちに来るはずの補助を取ってるんじゃないですか
  手数料を差し引いてから値引きしてるのでは
  ねこばば してない？
  会社の取り分があるんじゃないの
  補助金を横取りしてるだろ
  値引きしたふりして国からお金だけ受け取ってませんか
  結局得してるのはガス会社では
  一部は御社の収入になるんですか
  国のお金を着服していると言われた
  役員のボーナスに消えてるんじゃないのか、補助は
  上前はねとるんと違うか
  会社に渡したら途中で目減りしそうで信用できない
  もらった額より少なく値引きしてるんじゃないですか
  補助金太りしてるとネットに書いてあった
  事業者が水増し請求して儲ける余地はないの
  企業の懐を肥やしているだけではとのご意見
  うちらの補助をくすねてないでしょうね
  差額を会社がため込んでるって本当？
  利ざやを取っているのかと聞かれました
  Are you skimming the subsidy?
  Does the utility keep a cut?
  I bet the company profits from the government money
  Is part of it staying in your pocket?
  会社が補助を中抜きしてるのかと思うほど額が少ない
  国から出てるお金、全額こっちに回ってきてます？額が小さいんですけど
  is my supplier pocketing part of it? the credit looks short
