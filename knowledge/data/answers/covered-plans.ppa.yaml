format: 1
fuel: electricity
question:
  ja: PPAで買う電気はどうなりますか
  en: What about electricity bought under a PPA?
say:
  ja: 離れた発電所から届くオフサイト型は対象、屋根などに置くオンサイト型は対象外とする会社があります。扱いはPPAのご契約先にご確認ください。
  en: One supplier covers off-site PPA supply but not on-site supply, such as from your own roof. Please ask your PPA provider how it treats yours.
sources:
  - publisher: smarteco.co.jp
    title: 激変緩和対策事業の案内
    url: https://www.smarteco.co.jp/gekihenkanwa/
phrasings: |
  オフサイトPPAは対象か
  オンサイトPPAや自家消費分は支援に含まれますか
  Is power bought under a PPA subsidised?
  初期費用ゼロの屋根貸しソーラーなんだけど、そこから買う電気にも補助ってつくの
  初期費用なしの屋根貸しPPA。パネルから使う電気は補助対象？
  PPA 補助 扱い
  オンサイトPPAの電気は値引きされますか
  オフサイトPPAで調達した電力も支援されますか
  0円ソーラーで、パネルの会社に電気代を払ってるんです。あちらの請求にも国の値引きはあるんでしょうか
  屋根貸しの電気も安うなるん
  PPA契約の法人から対象かとの照会
  Q. PPAモデルで購入する電力は対象ですか
  第三者所有の太陽光から買う電気 支援
  コーポレートPPAに国の値引きはつく？
  工場の屋根にPPA事業者がパネルを置いています。その電気代は補助されますか
  ぴーぴーえーは たいしょう？
  電力購入契約の再エネ電気は支援の範囲ですか
  PPAの請求に値引きが入っていないのは正しい？
  オンサイトとオフサイトで補助の扱いは違いますか
  無料で太陽光を付けてもらい、使った分だけ設置会社に払う契約です。値引きはどうなりますか
  PPA単価から補助は引かれる？
  遠くの発電所と長期契約して送ってもらう電気は対象ですか
  ＰＰＡサービス料金 国の支援
  ソーラーカーポートのPPAも補助対象？
  初期費用ゼロ太陽光の利用料に支援はありますか
  PPA導入を検討中です。系統の電気と違って補助がつかないのか気になります
  PPA事業者経由の電気の値引き
  フィジカルPPA 激変緩和
  学校の屋上のPPA電力は値引きされる？
  他社所有のパネルの電気を買っている場合は
  PPAだと国の補助はなし？
  オフサイト型の再エネ供給への適用について
  Is on-site PPA power covered?
  What about an off-site corporate PPA?
  A company owns the panels on my roof and bills me. Any discount?
  power purchase agreement and the subsidy
  工場の屋根にPPAでパネルを載せています。そこから買う電気は補助されますか。
  オフサイトPPAのお客様から、対象かとのことです。
  PPAは外れると聞きました。本当ですか。
  屋根貸してその電気買うとるんやけど、値引きあるん？
  初期費用ゼロの太陽光で、使った分を設置会社に払っています。割引は？
  来期コーポレートPPAを結びます。支援が付くのか気になる
  遠くの発電所と長期の電力購入契約があります。1月の値引きに入る？
  脱炭素の担当です。オンサイトとオフサイトで補助の扱いは違いますか。
  新築で第三者所有のパネルを付けました。その電気代も国が引いてくれる？
  PPAも対象？
  オンサイトPPAの扱い
  オフサイト型への適用
  電力購入契約の補助
  第三者所有モデルの電気は
  PPA料金は割引される？
  ピーピーエーでも安くなる？
  Is PPA power covered?
  We buy rooftop power under a PPA. Any subsidy on it?
  屋根貸しの太陽光から買う電気は支援対象か
  初期費用ゼロで屋根に載せてもらった太陽光の電気代も引かれる？
  オンサイトPPAやオフサイトPPAにより供給される電気は対象ですか。
  オンサイトPPA 対象？
  オフサイトPPA 支援対象
