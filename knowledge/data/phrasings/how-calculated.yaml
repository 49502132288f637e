format: 1
questions: |
  計算方法
  計算式は？
  算定式
  端数処理
  切り捨て？四捨五入？
  基本料金から引くの？
  従量料金とは
  料金の内訳
  どうやって出すの
  何に何を掛ける？
  小数点以下の扱い
  どの部分から引かれる？
  算出根拠
  定額か従量か
  料金の構成要素
  三段階料金って何
  単位料金と基本料金の違い
  掛け算するだけ？
  1円未満はどうなる
  検算のやり方
  値引き 求め方
  ガス代 決まり方
  電気料金 算出ロジック
  料金表A B Cの使い分け
  電力量料金の意味
  使った量に比例する？
  丸めのタイミング
  基本料も安くなる？
  銭の単位は切り上げですか
  エクセルで組む数式
  けいさんのしかた
  はすうはどうするの
  きほんりょうきんからひかれるの
  でんきだいのけいさんしき
  使用料に単価をかければいいの？
  値引き額はどのように算定されますか
  ガス料金の計算方法を教えてください
  電気料金はどのような項目で構成されていますか
  支援額に円未満の端数が生じた場合の取り扱い
  値引きは基本料金と従量料金のどちらに適用されますか
  支援適用後の請求金額の算出手順について
  最低料金部分の値引きはどう計算しますか
  使用量がゼロの月の値引きの算定はどうなりますか
  基準単位料金から請求額を求める方法
  段階別単価と補助を組み合わせた計算の考え方
  高圧契約における軽減額の算定方法
  料金算定のしくみ
  控除は合計額に対して行うのですか、単価に対してですか
  ガスの料金表はどの区分で計算されるのですか
  契約アンペアは値引きの計算に影響しますか
  電卓ひとつでできる補助額の出し方
  図解・電気代は何と何の足し算か
  意外と知らないガス料金の決まり方
  基本料金＋従量料金、光熱費の基礎をおさらい
  使うほど割引が増える？補助の計算ルール
  3ステップで分かる激変緩和の計算手順
  電気料金の中身を分解してみた
  値引きは「単価×使用量」　算式を解説
  自分で電気代を計算したいのに式が分かりません
  算数が苦手で補助の求め方が理解できないです
  家計簿用に割引額を割り出す方法が知りたい
  請求総額から値引き分を逆算するやり方を知りたいです
  ガス代がどういう理屈であの金額になるのか分からない
  第1段階とか第2段階とか料金の組み立てが難しい
  小数が出たときどこで丸めるのか迷っています
  足す順番と引く順番がごちゃごちゃです
  基本料金は値引きされないって聞いたけど合ってる？
  請求額の何パーセント引きという方式だと聞きましたが
  端数は切り捨てらしいけど本当ですか
  一律の額じゃなく使用量で決まるんだってね
  どないして計算すんの
  ガス代ってどうやって弾き出しとるん
  値引きはどげん計算すると？
  半端の銭っこは切り捨てだべか
  電気代の式、教えてくれへん？
  客より算定式の説明希望
  値引き計算 手順 案内用
  端数 切捨or切上 確認
  控除対象は従量部分のみ？ 照会あり
  料金構成の説明トークほしい
  ガス 調整後単価からの料金算出 手計算
  託送料金も電気代の内訳に入ってる？
  容量拠出金相当額は料金のどの構成部分？
  力率割引と基本料金の計算のしかた
  政府支援を入れたガス料金の式
  負担軽減策の額って何を元に決まる計算？
  電気とガスは別々に計算して足すの？
  国の補助は料金のどこから差し引く仕組み？
  formula
  How is it calculated?
  rounding rule
  Is it just usage times the rate?
  Does it come off the basic charge?
  What makes up a Japanese electricity bill?
  How do they work out my gas bill?
  Flat amount or proportional to use?
  Are fractions of a yen dropped?
  Explain the math behind the discount
  tiered pricing explained
  standing charge vs volumetric charge
  Which component is the relief subtracted from?
  I want to compute the subsidy by hand but don't know the steps
  Is it a percentage of the total?
  bill components
  Anatomy of a power bill
  What equation should my spreadsheet use?
  Someone said they round down, is that so?
  calc method for the support pls
  How is the minimum charge block figured?
  How do gas tariff tables A and B determine the charge?
