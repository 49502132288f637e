format: 1
questions: |
  税込？税抜？
  消費税の扱い
  仕訳
  勘定科目は
  インボイス 値引き 記載
  確定申告いる？
  雑収入になる？
  課税対象ですか
  内税か外税か
  仕入税額控除
  税抜単価に直すと
  経理処理
  不課税？
  ぜいこみですか
  かくていしんこくにかくの
  しわけのしかた
  公表されている値引き単価は消費税を含みますか
  税抜契約の場合の支援単価の取り扱い
  適格請求書における補助額の消費税区分について
  値引き相当額は法人税の益金に算入されますか
  水道光熱費は値引き前と後のどちらで計上しますか
  国の支援分は一時所得に該当しますか
  消費税は値引きの前後どちらの金額にかかりますか
  返還インボイスの交付は必要でしょうか
  電気代補助の会計処理を税理士が解説
  個人事業主必見、ガス値引きの帳簿づけ
  激変緩和措置と消費税　経理の落とし穴
  決算で慌てない光熱費支援の税務
  青色申告で補助の分をどう記帳するか悩んでいます
  家事按分するとき値引きを経費から除くのか分からない
  会計ソフトに入れる税区分で手が止まっています
  あとから補助に税金を取られないか心配
  値引き分も所得として申告しろと聞いたけど本当？
  30円は税込で税別だと27円ちょっとらしいですね
  これ税金かかるん？
  帳簿にはどげん付けたらよかと
  消費税込みの値段だべか
  法人客 経理より 補助の計上方法照会
  支援単価 税別表記 要確認
  電気補助 年末調整 影響有無
  補助金収入と仕入値引、どっちで処理？
  政府支援で住民税の課税所得は増える？
  総額処理か純額処理か
  税務調査に備えた値引きの証憑保存
  Is the rate tax-inclusive?
  consumption tax
  journal entry for the discount
  Do I declare it on my tax return?
  Is the relief taxable income?
  qualified invoice treatment
  Does it affect our input tax credit?
  before or after VAT?
  Should I book utilities gross or net of the subsidy?
  Freelancer here, unsure how to record the aid in my accounts
  pre-tax unit rate for corporate contracts
