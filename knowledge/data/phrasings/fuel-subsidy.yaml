format: 1
questions: |
  ガソリン補助金
  軽油 補助
  灯油の値段
  暫定税率 廃止
  ハイオク 今いくら
  ガソリンの補助はいつまで？
  灯油の補助金はいつから始まる？
  ガソリン補助は1リットルいくら
  軽油は補助で何円安くなりますか
  ガソリン代の補助に申請は必要？
  トラックの軽油補助の申請方法
  灯油も補助の対象ですか
  重油やジェット燃料は支援対象？
  給油レシートで補助額を確認する方法
  燃料油補助金の問い合わせ先
  燃料油価格激変緩和補助金とは
  トリガー条項とは何ですか
  燃料油価格定額引下げ措置の概要
  石油元売りへの補助金の仕組み
  揮発油税の上乗せ分について
  ガソリン補助終了で店頭価格はどうなる
  レギュラー全国平均、今週の価格は
  原油高と円安でガソリンはどこまで上がる
  軽油引取税はいつ下がる？
  漁船のA重油に国の支援はありますか
  補助が出てるのにガソリンが高いまま
  車通勤なのでガソリンの値上げがきついです
  灯油18リットルが高くて冬を越せるか心配
  スタンドによって値引きが違う気がする
  ガソリンの補助が縮小されるって本当？
  来週上がるから満タンにしとけと聞いた
  リッター25円下がるらしいけどほんと？
  ガソリンいつになったら安なるん
  灯油なまら高いけど補助ないんかい
  軽油の補助はまだ続いとると？
  ガソリン補助の件 入電 案内先は
  灯油配達 単価 値引き有無
  セルフのSSでも補助は効きますか
  引っ越し先の離島はガソリン補助ある？
  バイクの給油も割引になる？
  ガソリン補助金の予算は何兆円
  タクシー用オートガスの燃料補助
  ガソリン税と消費税の二重課税
  農業ハウスのボイラー用重油が高騰
  ポリタンク1缶の灯油の相場
  petrol subsidy
  When does the gasoline subsidy end?
  How much is the subsidy per litre?
  Is kerosene subsidised this winter?
  diesel prices for truckers
  Why are pump prices still so high?
  Do I need to apply for cheaper petrol?
  I heard the provisional gasoline tax is going
  Does the discount apply at every filling station?
  any relief on heating oil
  レギュラー 185円
  軽油 値上がり
  灯油 巡回販売 価格
  ガソリン券
  混合油の値段
  船舶用燃料 支援金
  燃料油の支給単価は毎週何曜日に改定されますか
  給油所が補助分を店頭価格に転嫁しているかの調査について
  運送事業者向け軽油高騰支援金の申請書類
  免税軽油の対象となる機械と使用者証の交付
  航空機燃料への補助で燃油サーチャージは下がりますか
  ホームタンクへの灯油定期配送の単価について
  ガソリン5週連続の値上がり　最高値は長野
  補助縮小前夜、スタンドに駆け込み給油の列
  石油備蓄の放出で給油価格は落ち着くか
  バス会社が悲鳴、軽油高で減便も
  銭湯を直撃する重油高、燃料補助の延長求める
  ガソリン補助の基金が枯渇へ　脱炭素に逆行との声
  高速のサービスエリアはなぜガソリンが高いのか
  OPEC減産、日本のガソリン価格への影響は
  帰省で往復800キロ走るので、給油は補助が増えてからにしようか迷っています
  軽バンで配達の仕事をしていて、ガソリン代だけで月5万円飛んでいきます
  石油ストーブしかない実家の母が、灯油を買い控えていて気がかりです
  ディーゼル車に替えたのに軽油とレギュラーの差が縮んでがっかり
  会社の給油カードで入れた分にもガソリン補助は乗っていますか
  トラクターの軽油代の支援金をもらったが確定申告に載せるのか
  福祉灯油の対象世帯を知りたい
  満タン50リッターだと補助でいくら浮く計算？
  アプリのクーポンで給油がリッター7円引きになるらしい
  ハイオク高すぎて車乗ってられへんわ
  灯油ひと缶二千円超えだど、まいねじゃ
  島のガソリンはなしてこがん高かとね
  船の油代が上がって漁に出られんのじゃ
  客 灯油ローリー配達 補助反映の有無
  軽油インタンク 納入価格 来週分
  がそりんだいがたかい
  バイオ燃料の混合でガソリンは安くなる？
  kerosene delivery price
  Gasoline hits record high as wholesaler payouts shrink
  I drive 60 km to work and filling the tank is killing my budget
  Can haulage firms apply for a diesel grant?
  Is marine fuel for fishing boats eligible?
  What does a litre of regular cost in Nagano this week?
  Will airline fuel surcharges rise when jet fuel aid stops?
  Should I top up the car before the petrol support is cut?
