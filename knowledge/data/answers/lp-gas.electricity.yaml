format: 1
question:
  ja: プロパンの家でも電気は対象ですか
  en: Is my electricity covered if my gas is propane?
say:
  ja: はい。プロパンガスのお宅でも、電気は値引きの対象です。対象外となるのは、プロパンガスの料金だけです。
  en: Yes. Your electricity is covered even if your gas is propane. Only the propane bill is left out.
sources:
  - publisher: 資源エネルギー庁
    title: 電気・ガス価格激変緩和対策の案内
    url: https://www.enecho.meti.go.jp/category/gekihen_lp/index.html
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
phrasings: |
  うちのアパートはプロパンですが電気だけ対象？
  プロパン宅 電気 対象？
  ガスはプロパンですが電気は値引きされますか
  LPガスの家でも電気の補助は受けられますか
  ガスのほうはボンベだから諦めてます。せめて電気代は安くなるんですよね
  プロパンやけど電気のほうは引いてくれるん
  LP利用のお客様、電気は対象かとのこと
  Q. LPガスを使用していても電気は支援の対象ですか
  プロパンの家も電気だけは安くなる？
  ガスが対象外でも電気はもらえますか
  ぷろぱんでも でんきは やすくなる？
  田舎でガスはLP、電気は大手です。電気のほうはどうなりますか
  プロパン世帯の電気代にも支援はありますか
  都市ガスじゃない家でも電気の値引きはつく？
  ボンベのガスを使っていると電気の補助まで外されるのかと心配で
  LP併用 電気 値引き
  プロパンの店ですが電気代は補助されますか
  ガスがLPなのは関係なく電気は引かれますか
  簡易ガスの団地でも電気は対象ですよね
  プロパン屋さんから電気も買っています。電気の分は値引きされますか
  うちはプロパンなので、電気のほうだけ教えてください。対象ですか
  プロパンだと光熱費の支援は全部なし？電気は？
  ガスはあかんでも電気はいけるんやろ、プロパンの家
  実家はLPガスです。母の電気代は国の支援に入っていますか
  プロパンのアパートで電気は自分で契約。電気の補助はある？
  LPのお客さまに電気は値引きされると案内していい？
  電気の値引きはガスの種類に関係なく受けられますか
  プロパンは駄目と聞きましたが電気料金は下がりますか
  ＬＰガス家庭の電気料金への適用
  ガスは農協のボンベじゃが電気は安うなるんかのう
  プロパン利用者も電気の支援対象に含まれますか
  I'm on propane. Is my electricity still discounted?
  LP gas home, does the power bill qualify?
  Our gas is bottled, but do we get the electricity relief?
  Propane is out, I know. What about my electric bill?
  Do LPG households get the power subsidy?
