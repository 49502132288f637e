format: 1
question:
  ja: 新しく契約した場合も対象ですか
  en: Is a new contract covered?
say:
  ja: はい。ご契約の時期や長さは、条件に挙げられていません。支援の期間内にお使いの分は、対象となる見込みです。
  en: Yes. When a contract began is not among the conditions. What you use while the support runs should be covered.
memo:
  ja: 開始した月の扱いについて、全国共通の規定は確認できていません。
  en: No national rule was found for the month in which a contract starts.
traits: [promises-discount]
sources:
  - publisher: 東邦ガス
    title: 「電気・ガス価格激変緩和対策事業」に伴う都市ガス・電気料金の値引きについて
    date: 2023-12-13
  - publisher: 秦野ガス
    title: 激変緩和対策事業の案内
    url: https://hadano-gas.co.jp/info/20221215-01.html
phrasings: |
  来月お店を開業します。ガス代の補助は使えますか
  新規契約 対象？
  今から契約しても値引きされますか
  先週契約したばかりでも対象ですか
  支援が始まったあとに申し込んだ人も受けられますか
  初めて一人暮らしをするので電気を新しく申し込みます。途中からでも補助はつきますか
  契約したてでも安うなるん
  新規開栓のお客様も対象かとのこと
  Q. 支援期間中に新たに契約した場合も対象になりますか
  契約して何か月以上という条件はありますか
  新築で今度ガスを引きます。値引きの対象になりますか
  新規オープンの店でも最初から引かれる？
  前から使っている人じゃなくても対象ですか
  あたらしく けいやくしても ねびきある？
  基準日に契約がなくても受けられますか
  海外から帰国してこれから電気を契約します。もう締め切られていないか心配で
  新設の契約 補助 適用
  1か月だけの短期契約でも値引きされますか
  期間の途中で加入しても大丈夫？
  今日申し込んだら国の支援は受けられますか
  使い始めたばかりの契約でも支援はつく？
  契約期間が短くても対象になりますか
  離れに新しくメーターをつけるんじゃが、新しい契約も引いてもらえるんかのう
  新規のお客さまにも国の値引きはあると案内していい？
  これから開通する電気も補助されますか
  事務所を新しく借りて契約したところです。対象に入りますか
  発表のあとに結んだ契約でも値引きされる？
  入ったばかりの新規客でも同じように引かれますか
  新規申込 国の支援 間に合う？
  結婚して新居で初めて自分の契約をします。新しい契約でも対象でしょうか
  ガスを再開栓して契約し直したら対象になりますか
  I just signed up. Do new customers get it?
  Is a contract started mid-programme covered?
  Can I still get it if I open an account now?
  brand new connection eligible?
  We only began our contract last week, do we qualify?
