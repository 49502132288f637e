format: 1

# Words that mean the same thing to the matcher. Width, case and katakana against hiragana do not matter.
# The longest word wins. An English word matches whole, unless it ends in *.
# A concept that bears the id of a topic or a near miss names its subject, and counts double.
concepts:
  subsidy: 補助金, 補助, 支援金, 支援, 支援策, 値引き, 値引, ねびき, 割引, 割り引, 助成, 負担軽減, 軽減策, 軽減措置, 激変緩和, 緩和措置, 緩和対策, 酷暑乗り切り, ほじょきん, ほじょ, 補填, subsid*, relief, support, aid, discount*, rebate*, assistance
  programme: 制度, 事業, 政策, 施策, 措置, 対策, programme, program, scheme, measure*, policy
  government: 政府, 国の, 国が, 国から, 経産省, 経済産業省, 資源エネルギー庁, エネ庁, 総理, 首相, 政権, 内閣, government, govt, meti, ministry, national
  energy-bill: 電気代, ガス代, 光熱費, 電気料金, ガス料金, でんき代, 公共料金, 請求額, 請求金額, utility bill*, power bill*, electric bill*, electricity bill*, gas bill*, energy bill*
  what-is: とは, って何, ってなに, ってなん, 何ですか, なんですか, 何それ, なにそれ, 何のこと, なんのこと, どんな, どういう, どのような, 概要, 内容, わかりやすく, 分かりやすく, 簡単に, ざっくり, 解説, 要点, what is, what's, explain, overview, summary, tell me about
  purpose: 目的, 背景, 趣旨, 理由, 狙い, ねらい, 経緯, 何のため, なんのため, きっかけ, 意義, 意味ある, purpose, aim, background
  funding: 財源, 予算, 予備費, 税金, 国費, 原資, 誰が負担, 誰が払, 兆円, 億円, ばらまき, 正式名称, 名称, 所管, 管轄, budget, fund*, taxpayer*, who pays, who runs
  why: なぜ, なんで, 何で, どうして, 何故, 原因, なして, 要因, why, how come
  eligible: 対象, たいしょう, 対象者, 対象外, 該当, 適用, 条件, 要件, 資格, 受けられ, もらえ, 貰え, 使える, 恩恵, eligib*, qualif*, cover*, entitled, applies, apply to, included, exclude*
  who: 誰が, 誰でも, だれ, どんな人, どんな家庭, 全員, 全世帯, 全国, みんな, うちも, うちは, 我が家も, 自分は, 私も, 私は, who, everyone, everybody, anyone
  income: 所得, 年収, 収入, 非課税, 低所得, 生活保護, 年金, 高齢者, 年齢, 学生, 外国人, 外国籍, 母子, ひとり親, 無職, income, means-test*, means test*, pension*, foreign*, student*, expat*, visa
  business: 法人, 企業, 会社, 事業者, 事業所, 個人事業, 自営業, 店舗, お店, 飲食店, 工場, 事務所, オフィス, 病院, 学校, 農家, 業務用, 動力, business*, compan*, shop*, factor*, office*, restaurant*, corporate
  second-home: 別荘, 空き家, 空家, セカンドハウス, 二世帯, 実家, 単身赴任, 賃貸, 社宅, second home*, holiday home*, vacation home*, renter*, rent, tenant*
  limit: 上限, 制限, 限度, 契約量, cap, limit*, maximum
  voltage: 低圧, 高圧, low voltage, high voltage, low-voltage, high-voltage
  apply: 申請, しんせい, 申込, 申し込, 申しこ, もうしこ, 手続, てつづき, 届出, 届け出, 申し出, 登録, エントリー, 応募, 書類, 提出, 用紙, 窓口に行, apply, applying, application, sign up, signup, sign-up, register*, enrol*, paperwork, form, forms, claim*, opt
  automatic: 自動, 勝手に, 何もしな, なにもしな, 何もせん, なんもせん, 何かする, 何かしな, 何をすれ, ほっとい, 放ってお, 放っとい, 待ってれ, automatic*, do anything
  needed: 必要, 不要, 要る, 要り, いらな, 要らな, いるの, いります, いらん, need*, required, have to, must
  cash: 現金, 振込, 振り込, 振りこ, 還付, 返金, 入金, キャッシュバック, 受け取, 受取, もらい方, もらう方法, 支給, 戻って, 返って, cash, refund*, transfer*, deposit*, receive, paid out
  when: いつ, いつ頃, いつごろ, 何月, 時期, 期間, スケジュール, 何ヶ月, 何か月, 何カ月, when, how long, period, duration, dates, which months
  until: いつまで, 何月まで, 何月分まで, 期限, until, till
  start: いつから, 何月から, 何月分から, 開始, 始ま, はじま, スタート, 実施, start*, begin*
  again: 延長, 再開, 復活, 継続, 続く, 続き, 続い, 次回, 次の, 次は, 今後, 予定, また出, またある, またやる, 今年も, 来年も, extend*, extension, resum*, again, continu*, next round, come back, renewed
  now: 今も, 今は, いまも, 現在, まだ, やって, 実施中, もう終, 今月, 今年, この冬, now, currently, still, running, active
  season: 夏, 冬, 春, 秋, summer, winter, spring, autumn
  end: 終了, 終わ, 終る, おわる, おわっ, おわり, なくな, 無くな, 打ち切, 打切, 廃止, 切れ, 縮小, やめ, end, ends, ended, ending, expir*, stops, finish*, over, gone, phase*, runs out
  afterwards: 終了後, 終わったら, 終わると, 終わった後, 終わったあと, おわったら, なくなったら, 無くなったら, なくなると, 切れたら, 終了したら, 終了すると, 終了で, 終了に伴, 反動, その後, 以降, after, once, without the
  what-happens: どうなる, どうなり, どうなっ, どないなる, 影響, what happens, what will happen, impact, affect*
  rate: 単価, たんか, あたり, 当たり, 当り, につき, kwh, m3, 立方, 立米, 何円引き, 割引率, レート, 半減, 半額, 半分, rate, rates, per, unit, halved, cubic
  how-much: いくら, 幾ら, なんぼ, どのくらい, どれくらい, どのぐらい, どれぐらい, どれだけ, どんだけ, どの程度, 何円, 金額, 目安, how much, amount
  cheaper: 安く, やすく, お得, 得する, 得に, 下がる, さがる, 下がり, 浮く, 軽く, 値下げ, 値下がり, 効果, 軽減額, save, saves, saving, savings, cheaper, reduc*, lower
  household: 世帯, 家庭, 家族, 人暮らし, 人ぐらし, ひとり暮らし, 単身, 夫婦, 一軒家, 戸建, ワンルーム, household*, family, families, home, couple, single, alone
  typical: 標準, 平均, 一般家庭, 一般的, 普通, ふつう, モデル, 相場, average, typical*, standard, normal*
  total: 合計, 総額, トータル, 合わせて, あわせて, 全部で, total, overall, altogether
  high: 高い, 高く, たかい, 高す, 高かっ, 高っ, 高額, 高騰, 高止まり, 跳ね上, 倍に, 0倍, 超え, やばい, きつい, high, higher, expensive, huge, doubled, pricey, too much
  rise: 値上, 上が, あがっ, あがる, 上昇, 増え, 負担増, 増加, go up, goes up, went up, going up, gone up, rise*, rising, rose, increas*, jump*, hike*, spike*
  despite: のに, はず, にもかかわらず, にも関わらず, despite, even though, even with, although, supposed
  not-lower: 安くなってな, 安くなっていな, 安くならな, 安くなってへん, 安くなりません, 下がらな, 下がってな, 下がっていな, 実感, 変わらな, 変わってな, 減らな, not gone down, not cheaper, no cheaper
  earlier: 去年, 昨年, 前年, 先月, 前月, last year, last month
  statement: 明細, めいさい, 検針票, 検診票, 請求書, 伝票, お知らせ, マイページ, 会員サイト, 会員ページ, アプリ, 内訳, statement, slip, my page, app, line item, breakdown
  shown: 記載, 載っ, 載る, 載り, のって, 書いて, 書かれ, 表示, 表記, 印字, 項目, 欄, 見当たら, 見あたら, 見つから, 出てな, 出ていな, shown, show*, appear*, listed, printed, itemi*
  check: 確認, 確かめ, たしかめ, 調べ, 見方, 見れば, 見れる, 見られ, 見たら, わかる, 分かる, チェック, ちゃんと, 本当に, check*, confirm*, verify, see, find, tell if
  where: どこ, どの部分, where
  calculate: 計算, けいさん, 算出, 算定, 求め方, 出し方, 仕組み, しくみ, 決ま, 決め方, 式, 構成, calculat*, comput*, formula, work out, worked out, determin*
  bill-part: 基本料金, 従量料金, 単位料金, 電力量料金, 最低料金, 端数, 小数, 切り捨て, 切捨, 切り上げ, 四捨五入, 料金表, 段階, basic charge, base charge, round*, tier*
  mismatch: 合わな, 合わん, 合いません, あわな, 合ってな, 一致, ずれ, 誤差, 食い違, 差額, 差が, 少な, すくな, 足りな, しか, 思ったより, 聞いてた, 聞いていた, 異な, mismatch, match*, less than, smaller, only, differ*, discrepanc*, add up, expected
  difference: 違い, 違う, ちがい, ちがう, どっち, どちら, difference
  month-kind: 使用分, 検針分, 検診分, 請求分, 利用分, 使用月, 検針月, 請求月, 検針日, 使った分, 締め日, 月分, usage month, reading month, billing month, reading date, reading day, meter reading, billing cycle, which bill
  reflected: 反映, 何月の請求, いつの請求, どの請求, タイミング, タイムラグ, またぐ, またが, reflect*, lag
  fuel-adjustment: 燃料費調整, 燃料調整, 原料費調整, 原料調整, 燃料費等調整, 燃調, 原調, 調整額, 調整単価, 調整費, 市場価格調整, 燃料費, 原料費, 平均燃料価格, 平均原料価格, adjustment*, fuel cost*, fuel surcharge, raw material*, raw-material
  renewable-levy: 再エネ, 賦課金, 再生可能エネルギー, 付加金, ふかきん, 促進賦課, levy, renewable*
  plan: プラン, メニュー, コース, 料金体系, 契約種別, 従量電灯, 自由料金, 規制料金, 市場連動, 定額, 深夜電力, 夜間, 時間帯別, 床暖, もっと割, トク料金, 割料金, ガス灯, 街灯, plan, plans, menu, tariff*, market-linked, fixed-rate, flat-rate, time-of-use
  all-electric: オール電化, all-electric, all electric
  combine: 併用, セット割, 重複, 二重, 両方, 一緒に, 同時に, 上乗せ, 組み合わせ, 他の割引, ほかの割引, combin*, on top, stack*, bundle*
  lp-gas: プロパン, lpガス, lpg, lp, エルピー, ボンベ, 簡易ガス, コミュニティーガス, コミュニティガス, 液化石油, 都市ガスじゃな, 都市ガスではな, 都市ガス以外, 都市ガスだけ, 都市ガスのみ, propane, bottled, cylinder*
  extra-high-voltage: 特別高圧, 特高, とっこう, とくべつこうあつ, extra-high, extra high, special high, ultra-high, ehv
  bulk: 一括受電, 一括契約, 一括で, 一括供給, まとめて, 管理会社, 管理組合, 管理費, 共益費, 大家, オーナー, 家主, 共用部, 共用, 子メーター, テナント, 家賃, 又貸し, landlord*, bulk*, management, common area*, building, sub-meter*, submeter*
  flats: マンション, アパート, 集合住宅, 団地, ビル, 寮, シェアハウス, condo*, apartment*
  retailer: 新電力, 新ガス, 電力会社, ガス会社, 小売, 供給会社, どの会社, 他社, 大手, 会社によ, 東電, 東京電力, 関電, 関西電力, 中部電力, 九電, 九州電力, 東北電力, 北海道電力, ほくでん, 北陸電力, 中国電力, 四国電力, 沖縄電力, 東京ガス, 大阪ガス, 東邦ガス, 西部ガス, 楽天, ドコモ, ソフトバンク, auでんき, eneos, looop, オクトパス, 生協, コープ, supplier*, retailer*, provider*, tepco, kepco, octopus, power company, gas company
  participate: 参加, 参画, 採択, 一覧, リスト, 対応して, 対象事業者, 対象の会社, participat*, list, take part, taking part
  move: 引っ越, 引越, ひっこ, 引っこ, 転居, 転勤, 転出, 転入, 入居, 退去, 新居, 旧居, move, moves, moved, moving, relocat*
  switch: 乗り換, 乗換, のりかえ, 切り替, 切替, 切りかえ, 変えた, 変えて, 変える, 変更, 解約, switch*, chang*, cancel*
  midway: 途中, 期間中, 日割, 引き継, 引継, 月半ば, mid, midway, partway, halfway, prorat*, pro-rat*, carry over
  local: 自治体, 都道府県, 市町村, 市区町村, 県, 市の, 市が, 市から, 市独自, 区の, 町の, 都の, 府の, 東京都, 大阪府, 北海道, 沖縄, 独自, 地方, 交付金, 市役所, prefectur*, municipal*, local, city hall, my city, ward, okinawa, metropolitan
  tax: 消費税, 税込, 税抜, 税別, 内税, 外税, 課税, 不課税, インボイス, 仕訳, 勘定科目, 経理, 会計, 確定申告, 雑収入, 帳簿, 経費, 税務, 計上, 仕入税額, 適格請求書, tax, taxable, vat, accounting, bookkeep*, invoice*, journal
  scam: 詐欺, サギ, 怪しい, あやしい, 不審, 偽, なりすま, フィッシング, かたる, 騙, 名乗, なのる, 装う, 装っ, 本物, 胡散, うさんくさ, 悪質, 便乗, scam*, fraud*, phish*, suspicious, fake, legit*, genuine, claiming
  approach: メール, sms, ショートメッセージ, ショートメール, 電話が, 電話あ, 電話で, 電話き, 電話来, かかって, 訪問, 業者が, 勧誘, 自動音声, リンク, url, ハガキが, email*, e-mail, text, caller, called, a call, link, visit*, door
  secret: 口座番号, 暗証番号, 個人情報, 生年月日, 家族構成, カード番号, カード情報, 口座情報, 手数料, atm, マイナンバー, 聞かれ, 聞いてき, 入力, bank details, personal, card number, fee, asking for, asked for
  contact: 問い合わせ, 問合せ, 問合わせ, 問い合せ, といあわせ, 窓口, 連絡先, 電話番号, コールセンター, フリーダイヤル, 受付時間, 営業時間, 事務局, 相談, どこに聞, 誰に聞, どこに電話, 特設サイト, 公式サイト, ホームページ, contact*, phone number, helpline, help line, hotline, call cent*, website, official site, hours
  payments: 支払い方法, 支払方法, 支払, 払い方, 払え, 払い忘, 口座振替, 引き落と, 引落, クレジット, クレカ, カード払, コンビニ, 払込, 振込用紙, 納付, 滞納, 延滞, 未払, 未納, 督促, 分割, 猶予, 領収, 残高, paypay, 止められ, 再発行, payment*, pay by, direct debit, credit card, overdue, arrears, receipt*, due date, late fee, instal*
  supply-contract: 開栓, 閉栓, 使用開始, 利用開始, 使用停止, 開通, 立ち会, 立会, 名義, アンペア, 契約変更, 契約内容, 契約容量, 違約金, 解約金, お客様番号, お客さま番号, 供給地点, ログイン, パスワード, 住所変更, クーリングオフ, 止めたい, 自由化, ampere*, amps, password, log in, login, account holder, customer number, new contract, connect*
  shopping: おすすめ, オススメ, お勧め, 比較, ランキング, 一番安, 最安, どこが安, どっちが安, どちらが安, 評判, 口コミ, メリット, デメリット, 選び方, cheapest, best, recommend*
  fuel-subsidy: ガソリン, 軽油, 灯油, 重油, 燃料油, レギュラー, ハイオク, リッター, リットル, 給油, 満タン, 暫定税率, トリガー, 元売, petrol, gasoline, diesel, kerosene, litre, liter, pump
  equipment-grants: 蓄電池, エコキュート, 給湯器, 給湯省エネ, エネファーム, エコジョーズ, 内窓, 二重窓, 窓リノベ, 断熱, リフォーム, 電気自動車, ev, 充電器, v0h, zeh, led, 買い替, 買換, 買いかえ, 購入, 設置, 交換, 住宅省エネ, 新築, 省エネ家電, ゼロエミ, 設備, batter*, heat pump*, water heater*, insulat*, renovat*, window*, grant, grants, buy*, purchas*
  solar: 太陽光, ソーラー, 売電, パネル, 卒fit, 買取, 自家消費, solar, feed-in
  appliance: エアコン, 冷蔵庫, 洗濯機, 乾燥機, こたつ, ヒーター, ストーブ, 暖房, 冷房, テレビ, 電子レンジ, ドライヤー, 扇風機, 除湿, 加湿器, 電気毛布, 食洗機, 家電, コンロ, 風呂, シャワー, 追い焚き, つけっぱなし, air con*, aircon, fridge, heater*, appliance*, stove
  cash-benefits: 給付金, 給付, 定額減税, 減税, 手当, おこめ券, お米券, 商品券, クーポン, ふるさと納税, 年末調整, 控除, マイナポイント, 年収の壁, 無償化, 医療費, 奨学金, 住宅ローン, 家賃補助, 家賃の補助, 保険料, handout*, allowance, tax cut*, coupon*, voucher*, welfare, stimulus
  water: 水道, 下水, 断水, 水漏れ, 漏水, water, sewage, sewer*
  saving-energy: 節電, 節約, 節ガス, 省エネ, ポイント, キャンペーン, コツ, 裏技, 待機電力, 抑える, 減らす, 減らし, 安くする, 安くしたい, 下げる, 下げたい, デマンドレスポンス, tips, points, campaign, conserve
  danger: 臭い, 臭く, におい, 匂い, 漏れ, 燃え, 火が, 炎, 煙, 焦げ, 溶け, 火花, 感電, 鳴っ, 鳴り, 危険, 危ない, 倒れ, 助けて, smell*, leak*, fire, smoke, spark*, burning, danger*
  faults: 停電, 故障, 壊れ, 修理, お湯が, つかない, 点かない, エラー, ブレーカー, 復旧, 復帰, メーター, 点検, 工事, 凍結, 警報器, 警報機, 電柱, outage*, blackout, broken, repair*, breaker, hot water, inspection, meter, error

# Subjects outside the subsidy. Each has its own file of phrasings, so that the matcher learns to turn it away.
nearMisses:
  payments: { ja: お支払い, en: payments }
  supply-contract: { ja: ご契約の手続きやプラン選び, en: contracts and plans }
  fuel-subsidy: { ja: ガソリン・灯油の補助, en: petrol and kerosene }
  equipment-grants: { ja: 機器・設備やその補助金, en: equipment and its grants }
  cash-benefits: { ja: 給付金や減税, en: cash benefits and tax cuts }
  water: { ja: 水道, en: water }
  saving-energy: { ja: 節電・節約, en: saving energy }
  faults: { ja: 停電・故障・点検, en: outages and faults }
  unrelated: { ja: その内容, en: that subject }

# A rule fires on one of its `words`, together with one of `with` if it has that. Harmless words never fire one alone.
emergency:
  harmless: >-
    面倒くさ, 面倒臭, めんどくさ, めんどうくさ, 胡散臭, 胡散くさ, うさんくさ, うさん臭, 嘘くさ, うそくさ, 詐欺くさ, 詐欺臭, けちくさ, 古くさ, 邪魔くさ, 詐欺の匂い, 詐欺のにおい,
    申請漏れ, 申請もれ, 適用漏れ, 適用もれ, 値引き漏れ, 値引漏れ, 値引きもれ, 割引漏れ, 補助漏れ, 記載漏れ, 記入漏れ, 請求漏れ, 反映漏れ, 手続き漏れ, 支払い漏れ, 支払漏れ, 登録漏れ, 確認漏れ, 検針漏れ, 入力漏れ, 計上漏れ, 案内漏れ,
    値引きが漏れ, 適用が漏れ, 申請が漏れ, 補助が漏れ, 情報が漏れ, 情報漏, 対象から漏れ, 支援から漏れ, 補助から漏れ, 漏れなく, もれなく, 水漏れ, 水が漏れ, 雨漏, 漏水,
    においては, において, における, におかれ, 火災保険, 火の車, 電気が止ま, 漏れ警報器, 漏れ警報機, もれ警報器, 漏れ検知, 漏れ点検, 漏れ検査, 漏電ブレーカー, 漏電遮断, 漏電点検, 漏電調査, 火災警報器, 火災警報機, 火災報知, 一酸化炭素警報器, 一酸化炭素警報機, 不完全燃焼防止,
    smells fishy, smells like a scam, data leak*, water leak*, leak detector*, leak alarm*, monoxide alarm*, monoxide detector*, fire insurance, bill shock,
    臭くはない, 臭くない, 臭いはしない, 臭いはない, 臭いはありません, においはない, においはしない, 匂いはない, 匂いはしない, においなどは特にない, 漏れの定期, 漏れ予防, 漏れ防止, 感電防止, 感電対策, 火災予防, 禁煙, 喫煙
  rules:
    danger:
      words: >-
        臭い, 臭く, 臭う, 臭っ, 臭が, 臭す, 臭かっ, 臭え, 臭さ, ガス臭, 異臭, 悪臭, くさい, ガスくさ, 匂い, 匂う, におい, におう, におって, 焦げ, こげくさ,
        ガス漏, ガスもれ, 一酸化炭素, co中毒, 不完全燃焼, 中毒, 爆発し, 爆発音, 引火, 発火, 出火, 火事, 火災, 火花, 火が出, 燃え移, 燃えよ, 燃え上, ビリッ, びりっと, 火を噴, 火柱, 炎が上, 燃えて, 煙, けむり, 感電, 漏電, ショートし, バチバチ, シューシュー, シューッ, シューと, シューって,
        smell*, odor*, odour*, stink*, stench, rotten egg*, fumes, leak*, hiss*, monoxide, explosion, on fire, caught fire, a fire, flames, smoke, smoking, spark*, electric shock, electrocut*, burning
    leak:
      words: ガス, プロパン, 管, ホース, ボンベ, メーター, 元栓, コンロ, gas, propane
      with: 漏れ, もれて, もれた, もれる, もれとる, 漏え, 漏洩, 噴き出, 吹き出, 噴出, 充満, 出っぱなし, escaping
    alarm:
      words: 警報, アラーム, 報知器, 報知機, 検知器, ブザー, センサー, alarm*, detector*
      with: 鳴, 器がなって, 器がなった, 機がなって, 機がなった, なりや, なりっぱ, なり続, なりだ, 止まら, とまら, 作動, 反応, 点滅, ピーピー, ピッピッ, 発報, going off, went off, goes off, beep*, sounding, ringing, triggered, won't stop, flashing
    damage:
      words: ガス管, ガスホース, ガスのホース, ゴム管, ボンベ, 電線, 引込線, 引き込み線, 電柱, gas pipe*, gas line*, gas hose*, gas main, power line*, cable*, wire*
      with: 破損, 折れ, 折っ, 割れ, 割っ, 破れ, 破っ, 切れ, 切っ, 外れ, はずれ, 抜け, 穴, 亀裂, ひび, 傷つけ, 壊し, 倒れ, 垂れ, たれ下, ぶら下, 落ちて, broke*, damaged, cut, hit, fell, fallen, down, downed, hanging, snapped, ruptured, cracked
    illness:
      words: 頭痛, 頭が痛く, めまい, 吐き気, 気分が悪, 気持ち悪く, 意識, ぐったり, 息苦し, ふらふら, dizzy, nause*, faint*, headache*, unconscious, passed out
      with: ストーブ, 湯沸, 給湯器, コンロ, ヒーター, 風呂, ガスを, 換気, heater*, stove, boiler

# Suppliers with no tariff here. They get rate × usage, never another supplier's bill.
otherSuppliers:
  saibu-gas: 西部ガス, Saibu Gas, 西部瓦斯, さいぶガス
  hokkaido-gas: 北海道ガス, Hokkaido Gas, 北ガス
  keiyo-gas: 京葉ガス, Keiyo Gas
  shizuoka-gas: 静岡ガス, Shizuoka Gas
  hiroshima-gas: 広島ガス, Hiroshima Gas
  hokuriku-gas: 北陸ガス, Hokuriku Gas
  shikoku-gas: 四国ガス, Shikoku Gas
  sendai-gas: 仙台市ガス局, Sendai City Gas, 仙台市ガス
  nichigas: ニチガス, Nichigas, 日本瓦斯
  tepco: 東京電力, TEPCO, 東電, Tokyo Electric
  kansai-electric: 関西電力, Kansai Electric, 関電ガス, 関電, KEPCO
  chubu-electric: 中部電力, Chubu Electric, 中電
  tohoku-electric: 東北電力, Tohoku Electric
  hokkaido-electric: 北海道電力, Hokkaido Electric, ほくでん, 北電
  hokuriku-electric: 北陸電力, Hokuriku Electric
  chugoku-electric: 中国電力, Chugoku Electric
  shikoku-electric: 四国電力, Shikoku Electric, よんでん, 四電
  kyushu-electric: 九州電力, Kyushu Electric, 九電, Kyuden
  okinawa-electric: 沖縄電力, Okinawa Electric, 沖電
  rakuten: 楽天, Rakuten, 楽天でんき, 楽天ガス
  eneos: ENEOS, ENEOS, エネオス, ENEOSでんき
  looop: Looopでんき, Looop
  octopus: オクトパスエナジー, Octopus Energy, オクトパス, Octopus
  au-denki: auでんき, au Denki
  other: 他社, another supplier, 新電力, 別の会社, 他の会社, ほかの会社, other supplier, different supplier, another company
