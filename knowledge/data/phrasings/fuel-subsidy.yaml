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
