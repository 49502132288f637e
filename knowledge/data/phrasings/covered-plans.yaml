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
