format: 1
fuel: electricity
question:
  ja: 動力の契約も対象ですか
  en: Is a three-phase power contract covered?
say:
  ja: はい。動力のご契約も対象です。低圧であれば、ご家庭の電気と同じ単価で値引きされます。
  en: Yes. A power contract is covered. At low voltage it gets the same rate as a home.
traits: [promises-discount]
sources:
  - publisher: 大阪ガス
    title: 政府支援によるガス料金・電気料金の値引きに関するお知らせ
    date: 2025-06-27
  - publisher: 関西電力
    title: 激変緩和対策事業の案内
    url: https://biz.kepco.jp/elec/seido/gekihenkanwa/
phrasings: |
  低圧動力も範囲内？
  動力プランも引かれる？
  低圧電力メニューは
  動力の契約にも補助は付きますか
  納屋の動力の契約、あれも値引きのプランに入っとるんかね
  動力 値引き 対象？
  低圧電力の契約も引かれますか
  三相200Vの契約にも補助はありますか
  店に電灯と動力と二枚請求が来るんです。動力のほうも安くなるんでしょうか
  動力もまけてくれるん
  業務用エアコンの動力契約は対象かとのこと
  Q. 低圧電力（動力）は支援の対象ですか
  工場のモーター用の三相電力も値引きされる？
  動力は電灯と同じ単価で引かれますか
  どうりょくも たいしょう？
  業務用冷蔵庫の動力契約に国の支援はつきますか
  精米機を回すのに三相を引いとるんじゃが、あれも入るんかのう
  動力プラン 激変緩和 適用
  三相の契約は対象に含まれますか
  電灯だけでなく動力にも支援はある？
  低圧動力のお客さまへの値引き
  コンプレッサー用の動力も補助されますか
  木工所です。機械は全部動力なんですが値引きはありますか
  動力用の別メーターも対象？
  井戸ポンプの低圧電力にも値引きは入りますか
  動力契約の補助は低圧の扱いですか
  3相3線の電気 国の値引き
  溶接機のために動力を契約しています。支援されますか
  ビジネス動力プランも対象になりますか
  同業者が動力も引かれてると言うんですが本当ですか
  動力の請求書にも国の補助はつく？
  パッケージエアコン用の200V三相も安くなる？
  Is a three-phase contract covered?
  Does the low-voltage power plan for machinery get it?
  doryoku contract eligible?
  Our workshop has a separate motor power meter. Discounted?
  店の業務用エアコンが動力契約です。冬は4万円します。補助されますか。
  農家でハウスのポンプに三相を使っています。値引きは付く？
  低圧電力のお客様から、対象かとのことです。
  電灯だけやのうて動力も安なるん？
  動力は外れると同業に聞きました。本当ですか。
  請求が電灯と動力の2枚来ます。動力のほうに割引がないのではと心配
  来月作業場に三相200Vを引きます。支援の対象でしょうか。
  精米機用の動力があります。ニュースの補助は家と同じように効く？
  父の鉄工所を継ぎました。機械用の低圧動力も入りますか。
  動力も対象？
  低圧電力の扱い
  三相契約への適用
  動力プランの補助
  どうりょくも割引ある？
  農事用の動力は
  業務用冷蔵庫の動力契約も安くなる？
  Is three-phase power covered?
  My workshop has a doryoku contract. Does it qualify?
  低圧電力（動力）への適用について
