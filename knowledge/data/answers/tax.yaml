format: 1
question:
  ja: 値引きの単価は税込みですか、税抜きですか
  en: Are the rates before or after tax?
say:
  ja: 税込みです。公表されている値引きの単価には、消費税が含まれています。
  en: They include tax. The published discount rates have consumption tax in them.
traits: [quotes-usage]
replaces:
  - tax.included
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
phrasings: |
  税込？税抜？
  消費税の扱い
  内税か外税か
  ぜいこみですか
  公表されている値引き単価は消費税を含みますか
  消費税込みの値段だべか
  Is the rate tax-inclusive?
  consumption tax
  消費税込み？
  本事業の値引き単価4.5円は消費税等相当額を含む金額ですか
  tax included?
  Does the 18 yen figure include the 10% sales tax?
  値引きは税込？税抜？
  消費税はどうなりますか
  値引き単価は税込みですか、税抜きですか。
  Is the discount figure inclusive of consumption tax?
  値引き単価は税込みですか、税抜きですか
  社用のEVの減価償却で税理士さんと話していて、ふと疑問に思いました。電気の補助単価というのは税込みなんですか税抜きなんですか。
  お知らせに載ってる1キロワットあたりの値引きって内税？外税？見積もりの表に入れるのにどっちか知りたい
  国が発表している値引きの単価は税込ですか税抜ですか。消費税は引く前の金額にかかっているのでは、と税金にうるさい叔父に聞かれて答えられませんでした。
  値引き単価って税込？税抜？
  単価 税込か
  18円は税込？
  値引き額に消費税は入っていますか
  Q. 支援単価は税込み表示ですか
  その値引きいうんは税込みの話か
  案内された金額は税込みかとのこと
  チラシに一立方あたり何円引きと書いてあるんですけど、あれは消費税も入れた数字なんでしょうか
  ぜいこみ ぜいぬき どっち
  国の発表の数字は内税ですか
  補助の単価に10％は含まれてる？
  この計算結果は税込みの額ですか
  値引きの単価、税別表示じゃないよね
  電気もガスも税込単価でしょうか
  Are those rates inclusive of tax?
  Is the per-kWh discount quoted with tax or without?
