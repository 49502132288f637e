format: 1
questions: |
  オール電化も対象？
  市場連動型は？
  固定単価プラン 適用
  深夜電力 値引き
  セット割と併用
  床暖房プランでも？
  従量電灯B 対象
  自由料金でもOK？
  対象メニュー
  プランによる？
  太陽光のある家は
  定額電灯は入る？
  時間帯別契約
  割引の重複可否
  規制料金だけ？
  エコジョーズ割との併用
  対象外のプランある？
  動力プランも引かれる？
  ガス灯契約
  融雪用電力 補助
  オフサイトPPAは対象か
  おーるでんかでもねびきされる？
  せっとわりといっしょにつかえる？
  やかんぷらんもたいしょう？
  どの料金メニューが支援の対象になりますか
  電気・ガスセット割引を受けていても値引きされますか
  卸市場価格に連動するメニューへの適用について
  太陽光発電を設置していても購入電力は補助されますか
  選択約款の契約も値引きの対象ですか
  新規受付を終了した旧プランにも適用されますか
  口座振替割引と国の支援は同時に受けられますか
  燃料費調整のない完全固定プランも対象でしょうか
  家庭用燃料電池向けガス料金の取り扱い（政府支援）
  再エネ100％メニューでも負担軽減は受けられますか
  定率割引のあるプランと補助の併用について
  オンサイトPPAや自家消費分は支援に含まれますか
  臨時電灯・公衆街路灯の契約種別も対象ですか
  オール電化世帯は補助の対象？プラン別に解説
  基本料金0円プランでも政府の値引きは効く
  セット割×国の補助、二重取りはできるのか
  市場連動メニューにも支援適用へ
  ソーラー住宅と電気代補助、対象になる部分は
  夜が安い契約なので補助から外れないか心配です
  エコキュート用の深夜契約にも値引きがあるのか分からない
  スマホとのセット割が補助のせいで消えないか不安
  蓄電池と太陽光で売電中のわが家は対象外な気がします
  使い放題の定額プランだと補助は無理かなと思ってます
  ガス暖房の冬季割引プランに入ってて支援も付くのか気になる
  ポイント還元型のプランは除外されそうで心配
  オール電化だとガスの分の補助はないって本当？
  自由化後のプランは対象外と聞きました
  長期契約割引とは併用できないらしいけど
  一般料金じゃないと値引きされないって噂
  オール電化でも引いてくれるん？
  床暖の契約やけど補助つくんかな
  夜間プランでも安うなると？
  セット割さ入ってでも補助もらえるべか
  ソーラー載せとる家も値引きあるんじゃろか
  客：電化上手 補助適用可否
  スマートライフプラン 対象か確認
  はぴeタイム 激変緩和 適用有無
  ずっともガス 支援対象？
  EV充電プラン加入者 値引き有無
  入会キャンペーン割と補助 重畳可？
  ガス空調契約 負担軽減 対象メニューか
  エネファーム料金でも国の割引は付く？
  季節別・ピークシフト型も酷暑支援の対象だった？
  最低料金制の従量電灯Aにも適用ある？
  家族割や学割を使ってても補助は別に付く？
  コージェネ契約や温水暖房契約はどうですか
  プリペイド式の料金プランも対象になるの
  休日がお得なコースでも支援されますか
  Are all-electric homes covered?
  market-linked plan eligible?
  Does it stack with my bundle discount?
  fixed-rate tariff
  I'm on a night-time plan, do I still get it?
  We have solar panels, does the subsidy apply?
  Which plans qualify?
  floor heating gas plan included?
  Any tariffs excluded?
  Can I keep my loyalty discount and get the relief too?
  time-of-use pricing and the subsidy
  Heard only regulated tariffs get the aid
  Worried my green energy plan won't count
  Spot-price customers and the government discount
  cust on gas+power combo, both discounts OK?
  Does a flat monthly plan get the support?
  Is power bought under a PPA subsidised?
  Does it depend on my rate plan?
  オール電化は？
  オール電化 補助金 もらえる
  どのプランでも対象？
  太陽光あっても対象？
  夜間電力は対象？
  セット割でも大丈夫？
  他の割引と併用できる？
  固定料金でも安くなる？
  市場連動 補助 出る？
  ガスのプランは関係ある？
  従量電灯Cも？
  低圧電力メニューは
  スタンダードSは対象？
  床暖割と一緒に使える？
  売電してても値引きある？
  旧料金プランでも平気？
  卒FITの家も対象？
  二年縛りのプランは
  当社のすべての料金プランが本事業の対象となりますか
  2026年1月使用分からの値引き対象となる契約種別一覧
  本事業の値引きと当社独自の割引特約は併せて適用されます
  経過措置料金と自由料金メニューで支援の扱いは異なりますか
  第2深夜電力および時間帯別電灯をご契約のお客さまへの適用
  農事用電力や予備電力のメニューは本事業に含まれますか
  余剰電力の買取契約がある場合、買電分は値引きされますか
  JEPX連動型メニューをご利用中のお客さまへの国の支援について
  独自の燃料費調整を採用するプランも支援対象ですか
  浴室暖房乾燥機割引の適用中でも政府の値引きは受けられますか
  業務用季節別契約・小型空調契約における本事業の適用可否
  月額5,000円の定額メニューは負担軽減の対象となるか
  昼間が安い新メニュー、国の補助も適用
  ZEH住宅でも電気代補助は受けられる？　買電分がカギ
  2025年夏の支援、オール電化向けメニューも一律対象
  光回線セットの割引はそのまま　政府支援と両立
  自家発補給電力契約に対する値引きの適用について
  非化石証書付きのCO2フリーメニューは対象に含まれますか
  新築でオール電化にしたんですけど、こういうプランにも国の値引きって乗りますか
  太陽光を載せてて昼はほぼ買ってないけど、夜に買う分は引いてもらえるのかな
  30分ごとに値段が変わるやつで契約してるんだけど補助の仲間に入れてもらえてる？
  ネットとまとめて安くしてもらってるから、さらに国のぶんまでは欲張りかしら
  解約金ありの長期プランに入ってますが、そのせいで補助が付かないことはある？
  IHと電気温水器だけの家です。専用の料金コースでも支援は同じように効きますか
  おーる電化わりびきとくにのほじょ、りょうほういける？
  オール電荷の家でも補助でますか
  市場連働プランなんですが値引き対象でしょうか
  ガスと電気まとめとるんやけど、まとめ割と国のんと両方いけるん？
  蓄熱暖房の契約だけんど、これも引いてもらえるずら？
  ほっとタイムの融雪契約も補助の内に入るんだべか
  親の代からの古い料金メニューのままなんだけど、支援から漏れたりしないよね
  マイルが貯まるコースを選んだら補助は諦めなきゃだめ？
  初期費用ゼロの屋根貸しソーラーなんだけど、そこから買う電気にも補助ってつくの
  社員割引の料金で使ってるんですが国の値引きと重ねられます？
  エネファームで発電しとる家のガスプランは外されるんと違う？
  いちばん安いプランにしてあるけん、これ以上は引かれんっちゃろ？
  昼と夜で単価が違う契約だと、夜の分は補助なしになるんでしょうか
  all-electric plan ok?
  solar home eligible?
  Can it be combined with other discounts?
  Is the standard plan included?
  I'm on dynamic half-hourly pricing, does the relief reach me?
  We export surplus solar; is the power we still buy discounted?
  Our new-build has no gas and an off-peak tariff, do we qualify on that tariff?
  Does my phone-and-power bundle rule out the government aid?
  Is the programme applied to all of your rate menus?
  grandfathered tariff still subsidised?
  I locked in my price for two years, am I left out?
  EV charging tariff and the subsidy
  Does a sign-up promo discount cancel out the state support?
  Is the Ene-Farm fuel cell gas rate covered?
  Regulated versus deregulated plans: which get the discount
