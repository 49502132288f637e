format: 1

# Words that mean the same thing to the matcher. Width, case and katakana against hiragana do not matter.
# The longest word wins. An English word matches whole, unless it ends in *.
# A concept that bears the id of a narrow topic or a near miss names its subject, and counts for more.
concepts:
  subsidy: 補助金, 補助, 支援金, 支援, 支援策, 値引き, 値引, ねびき, 割引, 割り引, 助成, 負担軽減, 軽減策, 軽減措置, 激変緩和, 緩和措置, 緩和対策, 酷暑乗り切り, ほじょきん, ほじょ, 補填, 助成金, 支援制度, 補助制度, 支援事業, 負担軽減策, 負担軽減支援, 激変緩和措置, 激変緩和対策, 緊急支援, 価格激変緩和, わりびき, しえん, 補助金制度, subsid*, relief, support, aid, discount*, rebate*, assistance
  programme: 制度, 事業, 政策, 施策, 措置, 対策, programme, program, scheme, measure*, policy
  government: 政府, 国の, 国が, 国から, 経産省, 経済産業省, 資源エネルギー庁, エネ庁, 総理, 首相, 政権, 内閣, government, govt, meti, ministry, national
  energy-bill: 電気代, ガス代, 光熱費, 電気料金, ガス料金, でんき代, 公共料金, 請求額, 請求金額, 電気台, ガス台, 電機代, 高熱費, がすだい, でんきだい, こうねつひ, 電力料金, utility bill*, power bill*, electric bill*, electricity bill*, gas bill*, energy bill*
  energy: 電気, ガス, 都市ガス, 電力, 料金, 光熱, エネルギー, でんき, electric*, gas, city gas, power, energy, utilit*, bill, bills
  what-is: とは, って何, ってなに, ってなん, 何ですか, なんですか, 何それ, なにそれ, 何のこと, なんのこと, どんな, どういう, どのような, 概要, 内容, わかりやすく, 分かりやすく, 簡単に, ざっくり, 解説, 要点, って?, どんな話, 中身, なんなの, 何なの, なんやの, なんだった, 何だった, 何者, について, what is, what's, explain, overview, summary, tell me about, what was, what does
  purpose: 目的, 背景, 趣旨, 理由, 狙い, ねらい, 経緯, 何のため, なんのため, きっかけ, 意義, 意味ある, 始まったの, 始めたの, 導入, 意図, なぜ国, なんで国, purpose, aim, background, why did, why is the government
  funding: 財源, 予算, 予備費, 税金, 国費, 原資, 誰が負担, 誰が払, 兆円, 億円, ばらまき, 正式名称, 名称, 所管, 管轄, 自腹, 負担して, 規模, 出どころ, 国債, budget, fund*, taxpayer*, who pays, who runs, paying for
  why: なぜ, なんで, 何で, どうして, 何故, 原因, なして, 要因, why, how come
  how: 方法, やり方, 仕方, しかた, どうすれば, どうしたら, どうやって, どうやったら, どのように, how to, how do, how can
  request: 教えて, おしえて, ください, 下さい, 知りたい, 聞きたい, お願いします, ご教示, please, tell me
  like: みたいに, みたいな, のように, のような, と同じ, のときは, 今回も, 今回は, 今度も, こっちは, こっちも, これも, this time, this one
  eligible: 対象, たいしょう, 対象者, 対象外, 該当, 適用, 条件, 要件, 資格, 受けられ, もらえ, 貰え, 使える, 恩恵, 受けれ, 関係ある, 関係ない, 含まれ, 当てはま, 除外, 外れ, 入りますか, 入らない, eligib*, qualif*, cover*, entitled, applies, apply to, included, exclude*, count, get it
  who: 誰が, 誰でも, だれ, どんな人, どんな家庭, 全員, 全世帯, 全国, みんな, うちも, うちは, 我が家も, 自分は, 私も, 私は, who, everyone, everybody, anyone
  income: 所得, 年収, 収入, 非課税, 低所得, 生活保護, 年金, 高齢者, 年齢, 学生, 外国人, 外国籍, 母子, ひとり親, 無職, 住民税, 住民票, 世帯主, 共働き, 独身, 障害, 国籍, 在留, 留学生, 扶養, 高所得, 富裕層, 持ち家, income, means-test*, means test*, pension*, foreign*, student*, expat*, visa, citizen*, resident*, salary
  business: 法人, 企業, 会社, 事業者, 事業所, 個人事業, 自営業, 店舗, お店, 飲食店, 工場, 事務所, オフィス, 病院, 学校, 農家, 業務用, 動力, 美容室, クリニック, 介護施設, 町内会, 自治会, 集会所, 寺, 神社, 旅館, ホテル, 倉庫, 中小, 商店, 事業用, 商売, 経営, 営んで, 事業を, 店を, 店の, 工房, 食堂, 居酒屋, 銭湯, 保育園, 施設, business*, compan*, shop*, factor*, office*, restaurant*, corporate, npo
  second-home: 別荘, 空き家, 空家, セカンドハウス, 二世帯, 実家, 単身赴任, 賃貸, 社宅, 住んでいない, 住んでない, 留守宅, 物置, 離れ, 車庫, second home*, holiday home*, vacation home*, renter*, rent, tenant*
  limit: 上限, 制限, 限度, 契約量, cap, limit*, maximum
  voltage: 低圧, 高圧, low voltage, high voltage, low-voltage, high-voltage
  apply: 申請, しんせい, 申込, 申し込, 申しこ, もうしこ, 手続, てつづき, 届出, 届け出, 申し出, 登録, エントリー, 応募, 書類, 提出, 用紙, 窓口に行, 届け, 申告書, 申請書, 申込書, 連絡しな, 言わないと, 頼まな, 役所に行, マイナンバーカード, 代わりに, apply, applying, application, sign up, signup, sign-up, register*, enrol*, paperwork, form, forms, claim*, opt
  automatic: 自動, 勝手に, 何もしな, なにもしな, 何もせん, なんもせん, 何かする, 何かしな, 何をすれ, ほっとい, 放ってお, 放っとい, 待ってれ, 何かして, なんかせな, 何かやる, やること, すること, そのままで, ほうってお, 放置, 待つだけ, 自動的, automatic*, do anything
  needed: 必要, 不要, 要る, 要り, いらな, 要らな, いるの, いります, いらん, need*, required, have to, must
  forgot: 忘れ, そびれ, 手遅れ, 間に合, 締め切り, 締切, 逃し, too late, missed, forgot, deadline
  will-say: 言わないと, 頼まないと, 連絡しないと, 電話しないと, 行かないと, 出さないと, しないと, しなくても, しなくていい, 出すもの, 出せば, 用意, 準備, 記入, 返送
  cash: 現金, 振込, 振り込, 振りこ, 還付, 返金, 入金, キャッシュバック, 受け取, 受取, もらい方, もらう方法, 支給, 戻って, 返って, 配られ, 配布, 送られて, 口座に入, cash, refund*, transfer*, deposit*, receive, paid out, money
  when: いつ, いつ頃, いつごろ, 何月, 時期, 期間, スケジュール, 何ヶ月, 何か月, 何カ月, 何日, 何月分, いつの, って何月, って何日, って何ヶ月, って何か月, when, how long, period, duration, dates, which months, how soon
  until: いつまで, 何月まで, 何月分まで, 期限, until, till
  start: いつから, 何月から, 何月分から, 開始, 始ま, はじま, スタート, 実施, start*, begin*
  again: 延長, 再開, 復活, 継続, 続く, 続き, 続い, 次回, 次の, 次は, 今後, 予定, また出, またある, またやる, 今年も, 来年も, またやら, もうない, もうやら, もう一度, 再び, 再度, 恒久, 今度は, またあ, またでる, またして, またやっ, もうある, 次も, 次が, えんちょう, 延びる, 延ばし, 戻ってくる, extend*, extension, resum*, again, continu*, next round, come back, renewed, bringing it back
  now: 今も, 今は, いまも, 現在, まだ, やって, 実施中, もう終, 今月, 今年, この冬, 今やって, いまは, 今って, 今日, きょう, 今どっち, 最中, 今現在, now, currently, still, running, active, today, this month, this winter
  season: 夏, 冬, 春, 秋, 年末, 年始, 年明け, 正月, summer, winter, spring, autumn
  end: 終了, 終わ, 終る, おわる, おわっ, おわり, なくな, 無くな, 打ち切, 打切, 廃止, 切れ, 縮小, やめ, 消え, 止まった, 止まると, のうなっ, 手を引, 満了, 撤廃, 撤回, 明け, 過ぎた, 期限切れ, end, ends, ended, ending, expir*, stops, finish*, over, gone, phase*, runs out, run out, stop, stopped
  afterwards: 終了後, 終わったら, 終わると, 終わった後, 終わったあと, おわったら, なくなったら, 無くなったら, なくなると, 切れたら, 終了したら, 終了すると, 終了で, 終了に伴, 反動, その後, 以降, 終わった, あとで, 後で, その先, 元に戻, 元どおり, 元通り, 元の料金, 通常料金, ツケ, 回収, 返還, 返す, 今のうち, 実質値上げ, そのあと, それ以降, その次, 先々, 自分持ち, 自己負担, 期限が来, 期限がき, after, once, without the, pay back, payback, back to normal
  what-happens: どうなる, どうなり, どうなっ, どないなる, 影響, what happens, what will happen, impact, affect*
  rate: 単価, たんか, あたり, 当たり, 当り, につき, 立方, 立米, 何円引き, 割引率, レート, 半減, 半額, 半分, キロワット, リューベイ, りゅうべい, 立法, 円0銭, 何銭, 円引き, kwh, m3, rate, rates, per, unit, halved, cubic, kw, m2
  how-much: いくら, 幾ら, なんぼ, どのくらい, どれくらい, どのぐらい, どれぐらい, どれだけ, どんだけ, どの程度, 何円, 金額, 目安, いかほど, どんくらい, どんぐらい, どれほど, どれ位, どの位, 何千円, 何百円, おいくら, いくらぐらい, いくらくらい, って何円, ってなんぼ, っていくら, どんなもん, どんなもの, いくら出, なんえん, 額, how much, amount, how big, worth, roughly
  cheaper: 安く, やすく, お得, 得する, 得に, 下がる, さがる, 下がり, 浮く, 軽く, 値下げ, 値下がり, 効果, 軽減額, 浮き, 浮い, 助かる, 助かり, 楽にな, 得な, 得し, 安なる, 安うな, 負担減, 足しに, save, saves, saving, savings, cheaper, reduc*, lower
  treat: ランチ, コーヒー, ジュース, 外食, ラーメン, 雀の涙, すずめの涙, 微々た, 焼け石, 回分, 杯分, 本分, 数百円, 千円くらい, peanuts, coffee
  household: 世帯, 家庭, 家族, 人暮らし, 人ぐらし, ひとり暮らし, 単身, 夫婦, 一軒家, 戸建, ワンルーム, 人家族, 二人, ふたり, 子ども, 子供, 大人, 一家, household*, family, families, home, couple, single, alone, kids, adults
  typical: 標準, 平均, 一般家庭, 一般的, 普通, ふつう, モデル, 相場, 妥当, こんなもの, こんなもん, 異常, おかしい, 変です, ありえ, みなさん, 皆さん, よそ, 使いすぎ, 使い過ぎ, うちだけ, average, typical*, standard, normal*, reasonable, usual
  total: 合計, 総額, トータル, 合わせて, あわせて, 全部で, 年間, ひと冬, ひと夏, 累計, total, overall, altogether
  high: 高い, 高く, たかい, 高す, 高かっ, 高っ, 高額, 高騰, 高止まり, 跳ね上, 倍に, 0倍, 超え, やばい, きつい, 倍です, の倍, 高め, 高ない, 高かった, びっくり, 驚, 目を疑, 高いまま, high, higher, expensive, huge, doubled, pricey, too much, so much, a lot
  rise: 値上, 上が, あがっ, あがる, 上昇, 増え, 負担増, 増加, go up, goes up, went up, going up, gone up, rise*, rising, rose, increas*, jump*, hike*, spike*
  sudden: 急に, 急増, 突然, いきなり, やけに, やたら, いつもより, 普段より, 妙に, sudden*, unusual*
  fell: 安かった, 安いのは, 安すぎ, 安過ぎ, 下がった, 下がってる, 下がっている, 減った, 減ってる, 安くなった, 安くなってる, 安くなっている, dropped, fell, went down, so low
  despite: のに, はず, にもかかわらず, にも関わらず, despite, even though, even with, although, supposed
  not-lower: 安くなってな, 安くなっていな, 安くならな, 安くなってへん, 安くなりません, 下がらな, 下がってな, 下がっていな, 実感, 変わらな, 変わってな, 減らな, not gone down, not cheaper, no cheaper
  earlier: 去年, 昨年, 前年, 先月, 前月, last year, last month
  statement: 明細, めいさい, 検針票, 検診票, 請求書, 伝票, お知らせ, マイページ, 会員サイト, 会員ページ, アプリ, 内訳, statement, slip, my page, app, line item, breakdown
  shown: 記載, 載っ, 載る, 載り, のって, 書いて, 書かれ, 表示, 表記, 印字, 項目, 欄, 見当たら, 見あたら, 見つから, 出てな, 出ていな, 行が, 出る, 見る, 明記, shown, show*, appear*, listed, printed, itemi*, mention*, line
  taken-off: 引かれ, ひかれ, 差し引, 引いて, 入ってる, 入っている, 入ってます, 入ってな, 入っていな, されてる, されている, されてな, されていな, deducted, taken off, applied
  check: 確認, 確かめ, たしかめ, 調べ, 見方, 見れば, 見れる, 見られ, 見たら, わかる, 分かる, チェック, ちゃんと, 本当に, 見分け, 知りよう, 知る方法, 探し, 見つけ, check*, confirm*, verify, see, find, tell if
  where: どこ, どの部分, where
  calculate: 計算, けいさん, 算出, 算定, 求め方, 出し方, 仕組み, しくみ, 決ま, 決め方, 式, 構成, 掛け, かけ算, かける, かけれ, 割り出, 出せ, 比例, 定率, パーセント, 逆算, 考え方, どう決, で変わ, によって変わ, 大きくなり, calculat*, comput*, formula, work out, worked out, determin*, %, multipl*, percent*
  bill-part: 基本料金, 従量料金, 単位料金, 電力量料金, 最低料金, 端数, 小数, 切り捨て, 切捨, 切り上げ, 四捨五入, 料金表, 段階, basic charge, base charge, round*, tier*
  mismatch: 合わな, 合わん, 合いません, あわな, 合ってな, 一致, ずれ, 誤差, 食い違, 差額, 差が, 少な, すくな, 足りな, しか, 思ったより, 聞いてた, 聞いていた, 異な, 間違い, まちがい, 間違っ, 誤り, 円違, 円ちが, 電卓, はずが, 多く引, mismatch, match*, less than, smaller, only, differ*, discrepanc*, add up, expected
  difference: 違い, 違う, ちがい, ちがう, どっち, どちら, difference
  month-kind: 使用分, 検針分, 検診分, 請求分, 利用分, 使用月, 検針月, 請求月, 検針日, 使った分, 締め日, 月分, どこからどこまで, 使用期間, ご使用分, 締め, 何日から, usage month, reading month, billing month, reading date, reading day, meter reading, billing cycle, which bill, january usage
  reflected: 反映, 何月の請求, いつの請求, どの請求, タイミング, タイムラグ, またぐ, またが, reflect*, lag
  fuel-adjustment: 燃料費調整, 燃料調整, 原料費調整, 原料調整, 燃料費等調整, 燃調, 原調, 調整額, 調整単価, 調整費, 市場価格調整, 燃料費, 原料費, 平均燃料価格, 平均原料価格, 原料価格, 燃料価格, スライド, 貿易統計, マイナス調整, ねんりょう, げんりょう, ねんちょう, 燃料調整費, サーチャージ, 輸入価格, 為替, 原油, 天然ガスの価格, 輸入, 円安, 石炭, adjustment*, fuel cost*, fuel surcharge, raw material*, raw-material, nenryo*, genryo*, fuel adj*, fuel price*, lng
  renewable-levy: 再エネ, 賦課金, 再生可能エネルギー, 付加金, ふかきん, 促進賦課, さいえね, 発電促進, 再生可能, さいせいかのう, 再生エネ, 負課金, 賦課, 固定価格買取, 買い取り代, 買取費用, 買い取り費用, 買取の費用, 払わされ, levy, renewable*, fukakin, saiene, green surcharge, feed-in tariff surcharge, fit charge
  plan: プラン, メニュー, コース, 料金体系, 契約種別, 従量電灯, 自由料金, 規制料金, 市場連動, 定額, 深夜電力, 夜間, 時間帯別, 床暖, もっと割, トク料金, 割料金, ガス灯, 街灯, 約款, 特約, 電化上手, はぴe, ずっともガス, スマートライフ, スタンダード, 融雪, 蓄熱, 深夜, ナイト, 季節別, 固定料金, 一般料金, 低圧電力, 臨時電力, plan, plans, menu, tariff*, market-linked, fixed-rate, flat-rate, time-of-use, ppa, pricing
  all-electric: オール電化, オール電荷, all-electric, all electric, ih
  home-equipment: エネファーム, エコジョーズ, エコキュート, 燃料電池, コージェネ, エコウィル, 太陽光, ソーラー, solar, ene-farm, enefarm, fuel cell
  under-contract: お客様も, お客さまも, 家でも, 家庭でも, 家庭も, 家も, 住宅でも, 住宅も, 契約も, 契約でも, 場合も, 場合でも, 使っていても, 使ってても, 付けていても, 人でも, 人も, 方も
  combine: 併用, セット割, 重複, 二重, 両方, 一緒に, 同時に, 上乗せ, 組み合わせ, 他の割引, ほかの割引, 家族割, 学割, 長期割, 重ね, 併せて, 両立, combin*, on top, stack*, bundle*, combo
  tenancy: 大家, 親方さま
  watch: みまもり, 安否確認
  lp-gas: ねずみ色の筒, プロパン, lpガス, エルピー, ボンベ, 簡易ガス, コミュニティーガス, コミュニティガス, 液化石油, 燃料店, 灰色の筒, 都市ガスじゃな, 都市ガスではな, 都市ガス以外, 都市ガスだけ, 都市ガスのみ, プロバン, ぷろぱん, バルク, タンク, 容器, 簡ガス, 団地ガス, 集中プロパン, 都市ガスが来て, 都市ガスがな, 都市ガスのな, 農協, lpg, lp, propane, bottled, cylinder*, puropan, community gas, liquefied petroleum, gas bottle*, tank, tanks
  extra-high-voltage: 特別高圧, 特高, とっこう, とくべつこうあつ, 万ボルト, 万v, 超高圧, 0ボルト, 変電所, とくべつ高圧, 特別高厚, extra-high, extra high, special high, ultra-high, ehv, kv, tokubetsu, tokko
  bulk: 一括受電, 一括契約, 一括で, 一括供給, 管理会社, 管理組合, 管理費, 共益費, 大家, オーナー, 家主, 共用部, 共用, 子メーター, テナント, 家賃, 又貸し, おおや, 管理人, かんりがいしゃ, 不動産屋, 貸主, 賃貸人, 親メーター, いっかつ, 光熱費込, 電気代込, ガス代込, 下宿, 寮, シェアハウス, 理事長, 運営元, 入居者, landlord*, bulk*, management, common area*, building, sub-meter*, submeter*, ikkatsu, owner, dorm*, share house, included in my rent, master-meter*
  together: まとめて, 一括
  flats: マンション, アパート, 集合住宅, 団地, ビル, 寮, シェアハウス, タワマン, 物件, 建物, 棟, condo*, apartment*, block
  retailer: 新電力, 新ガス, 電力会社, ガス会社, 小売, 供給会社, どの会社, 他社, 大手, 会社によ, 東電, 東京電力, 関電, 関西電力, 中部電力, 九電, 九州電力, 東北電力, 北海道電力, ほくでん, 北陸電力, 中国電力, 四国電力, 沖縄電力, 東京ガス, 大阪ガス, 東邦ガス, 西部ガス, 楽天, ドコモ, ソフトバンク, auでんき, オクトパス, 生協, コープ, 格安電力, 取次, 公営, ガス局, 中電, 北電, 四電, 沖電, 北ガス, 京葉ガス, 静岡ガス, 広島ガス, ニチガス, エネオス, 出光, コスモ, ミツウロコ, ハルエネ, cdエナジー, しんでんりょく, どこの会社, 小さい会社, 小さな会社, 契約先, 御社, 貴社, おたく, 携帯会社, ケーブルテレビ, eneos, looop, supplier*, retailer*, provider*, tepco, kepco, octopus, power company, gas company, pps, au, j:com, jcom, tokyo gas, osaka gas, toho gas, rakuten, kansai electric, chubu electric, kyushu electric, shin-denryoku, companies
  participate: 参加, 参画, 採択, 一覧, リスト, 対応して, 対象事業者, 対象の会社, 会社もある, 会社がある, ない会社, やってない会社, 事業に入, 認定, 登録されて, participat*, list, take part, taking part
  move: 引っ越, 引越, ひっこ, 引っこ, 転居, 転勤, 転出, 転入, 入居, 退去, 新居, 旧居, 移転, 転宅, 住み替, 移住, 越し, 越す, 引き払, 仮住まい, 移る, 移っ, 移り, 新しい家, 前の家, move, moves, moved, moving, relocat*, leaving, new place, new house, new flat, new apartment
  switch: 乗り換, 乗換, のりかえ, 切り替, 切替, 切りかえ, 変えた, 変えて, 変える, 変更, 解約, 替え, かえた, かえて, かえる, かいやく, スイッチング, やめて, 移行, 撤退, 倒産, switch*, chang*, cancel*, transferring
  first-or-last: 初月, 初回, 最初の請求, 最後の請求, 最終請求, 最終月, 精算, 契約したばかり, 契約した月, 開栓した月, 入居した月, 新規契約, first bill, last bill, final bill, just signed up
  midway: 途中, 期間中, 引き継, 引継, 月半ば, mid, midway, partway, halfway, carry over
  proration: 日割, 日割り, ひわり, 日わり, 按分, 丸々, まるまる, 満額, prorat*, pro-rat*, pro rata, by the day, partial month, part month, part of a month
  days: 日数, 日間, 日分, 0日しか, 0日だけ, 数日, 半月, 週間, 間隔, 期間が短, 月に満たな, 期間が長, 短い, 長い, 日分だけ, 日しか, days, short period, shorter, longer
  local: 自治体, 都道府県, 市町村, 市区町村, 県, 市の, 市が, 市から, 市独自, 区の, 町の, 都の, 府の, 東京都, 大阪府, 北海道, 沖縄, 独自, 地方, 交付金, 市役所, じちたい, 役場, 区役所, 県庁, 知事, 市長, 都知事, 地元, 地域, ご当地, 市で, 市は, 市に, 市も, 市内, 区で, 区は, 区に, 区から, 町で, 町に, 町から, 村で, 都は, 都が, 都から, 府は, 道や, 道の, しやくしょ, とどうふけん, 都民, 県民, 市民, 区民, 重点支援, prefectur*, municipal*, local, city hall, my city, ward, okinawa, metropolitan, regional, council, town, village, city
  tax: 消費税, 税込, 税抜, 税別, 内税, 外税, 課税, 不課税, インボイス, 仕訳, 勘定科目, 経理, 会計, 確定申告, 雑収入, 帳簿, 経費, 税務, 計上, 仕入税額, 適格請求書, ぜいこみ, しわけ, 仕分け, 科目, 記帳, 所得税, 法人税, 益金, 一時所得, 雑所得, 青色申告, 申告, 決算, 税理士, 税金かか, 税金がかか, 税金はかか, 税金を取, 借方, 貸方, 圧縮記帳, tax, taxable, vat, accounting, bookkeep*, blue return, as income, invoice*, journal, accounts, auditor
  scam: 詐欺, サギ, 怪しい, あやしい, 不審, 偽, なりすま, フィッシング, かたる, 騙, 名乗, なのる, 装う, 装っ, 本物, 胡散, うさんくさ, 悪質, 便乗, だまさ, だまし, 騙さ, 架空, 罠, 被害, 手口, フェイク, 信用して, 信じて, 称して, 口実, 脅さ, 迫ら, なりすまし, 迷惑メール, scam*, fraud*, phish*, suspicious, fake, legit*, genuine, claiming, conned, con artist*, impostor*, bogus, spoof*, dodgy, fishy, posing
  approach: メール, ショートメッセージ, ショートメール, 電話が, 電話あ, 電話で, 電話き, 電話来, かかって, 訪問, 業者が, 勧誘, 自動音声, リンク, ハガキが, 電話を, 電話の, 留守電, 非通知, メッセージ, チラシ, 添付, 人が来, 人がき, 業者, 営業が, 営業の, セールス, 玄関, 作業着, インターホン, ピンポン, 押せ, 押して, 送信元, sms, url, email*, e-mail, text, caller, called, a call, link, visit*, door, line, dm, qr, salesman, salesperson, recorded voice, message, phoned, came to
  secret: 口座番号, 暗証番号, 個人情報, 生年月日, 家族構成, カード番号, カード情報, 口座情報, 手数料, マイナンバー, 聞かれ, 聞いてき, 入力, 見せて, 見せろ, 見せる, 見せた, 通帳, キャッシュカード, 電子マネー, 認証コード, 教えてしま, 教えちゃ, 登録料, 保証金, 代行, atm, bank details, personal, card number, fee, asking for, asked for, gift card*, date of birth
  contact: 問い合わせ, 問合せ, 問合わせ, 問い合せ, といあわせ, 窓口, 連絡先, 電話番号, コールセンター, フリーダイヤル, 受付時間, 営業時間, 事務局, 相談, どこに聞, たらい回し, 聞くのって, 誰に聞, どこに電話, 特設サイト, 公式サイト, ホームページ, 電話したい, 電話でき, かければ, かける先, どこに言, どこへ言, どこで聞, どこにきけ, まどぐち, でんわばんごう, ダイヤル, 何番, 何時まで, 何時から, 土日, 祝日, オペレーター, 担当者, 話したい, 照会先, ヘルプデスク, サポートセンター, 特設ページ, 公式ページ, 苦情, contact*, phone number, helpline, help line, hotline, call cent*, website, official site, hours, hp, help desk, enquir*, operator, speak to, talk to, toll-free
  payments: 支払い方法, 支払方法, 支払, 払い方, 払え, 払い忘, 払込, 振込用紙, 納付, 滞納, 延滞, 未払, 未納, 督促, 分割, 猶予, 領収, 残高, 止められ, 再発行, 払える, 払う, 払って, 払った, 払い, 落ちな, 待って, レジ, 二重請求, 郵送, 紙の, 請求が来な, 請求がこな, 請求が来ませ, 請求が来てな, 請求が届か, 請求書が届か, 請求書が届きませ, 請求書が来な, 請求書がこな, 請求書が来ませ, 未着, うっかり, 入金が遅れ, payment*, pay by, overdue, arrears, receipt*, due date, late fee, instal*, pay, paying, unpaid
  way-of-paying: 口座振替, 振替, 引き落と, 引落, クレジットカード払い, クレジット, クレカ, カード払い, カード払, コンビニ払い, コンビニ, paypay, direct debit, credit card, convenience store
  not-arrived: 届かな, 届きません, 届いてな, 届いていな, 届いていませ, 来ない, 来ません, 来てない, 来ていな, not arrived, hasn't arrived, never came
  supply-contract: 開栓, 閉栓, 使用開始, 利用開始, 使用停止, 開通, 立ち会, 立会, 名義, アンペア, 契約変更, 契約内容, 契約容量, 違約金, 解約金, お客様番号, お客さま番号, 供給地点, ログイン, パスワード, 住所変更, クーリングオフ, 止めたい, 自由化, 止める, 止めて, 停止, 休止, 廃止手続, 申込方法, 何日前, 契約したい, 契約する, 立ち合, 契約者, 加入, 開けに, 開けて, 名字, 苗字, 一時的に止, ampere*, amps, password, log in, login, account holder, customer number, new contract, connect*, turned on, turn on, set up, disconnect*
  meter-reader: 検針員, 検針の人, 検針の方, 検針に来, 在宅, 不在, 家にいないと, meter reader
  shopping: おすすめ, オススメ, お勧め, 比較, ランキング, 一番安, 最安, どこが安, どっちが安, どちらが安, 評判, 口コミ, メリット, デメリット, 選び方, どっちがいい, どちらがいい, どこがいい, どっちが得, どちらが得, どちらがお得, どっちがお得, ほうがお得, 方がお得, ほうが安, 方が安, 向いて, 見直し, 見直す, ってお得, はお得, って得, は得です, 安いところ, 安い会社, 安いガス会社, 安い電力会社, いちばん安, 迷って, 迷い, 検討, すべき, 価値ある, やめたほうが, やめた方が, したほうがいい, した方がいい, 変えるべき, 損ですか, cheapest, best, recommend*, which is cheaper, which is better, worth it
  fuel-subsidy: ガソリン, 軽油, 灯油, 重油, 燃料油, レギュラー, ハイオク, リッター, リットル, 給油, 満タン, 暫定税率, トリガー, 元売, スタンド, ガソリン代, 燃油, petrol, gasoline, diesel, kerosene, litre, liter, pump
  equipment-grants: 蓄電池, エコキュート, 給湯器, 給湯省エネ, エネファーム, エコジョーズ, 内窓, 二重窓, 窓リノベ, 断熱, リフォーム, 電気自動車, 充電器, 買い替, 買換, 買いかえ, 購入, 設置, 交換, 住宅省エネ, 新築, 省エネ家電, ゼロエミ, 設備, 買う, 買え, 買い, 取り付, 取付, 工事費, 導入費, エコ家電, 載せ, つけると, ev, v0h, zeh, led, batter*, heat pump*, water heater*, insulat*, renovat*, window*, grant, grants, buy*, purchas*, install*
  solar: 太陽光, ソーラー, 売電, パネル, 卒fit, 買取, 自家消費, solar, feed-in
  appliance: エアコン, 冷蔵庫, 洗濯機, 乾燥機, こたつ, ヒーター, ストーブ, 暖房, 冷房, テレビ, 電子レンジ, ドライヤー, 扇風機, 除湿, 加湿器, 電気毛布, 食洗機, 家電, コンロ, 風呂, シャワー, 追い焚き, つけっぱなし, air con*, aircon, fridge, heater*, appliance*, stove
  cash-benefits: 給付金, 給付, 定額減税, 減税, 手当, おこめ券, お米券, 商品券, クーポン, ふるさと納税, 年末調整, 控除, マイナポイント, 年収の壁, 無償化, 医療費, 奨学金, 住宅ローン, 家賃補助, 家賃の補助, 保険料, きゅうふきん, 調整給付, 助成金の, 義援金, 失業, 消費税の減税, 消費税減税, 0万円給付, 一律0万円, 手当て, ひとり親世帯向け, 子育て世帯向け, 世帯向けの, handout*, allowance, tax cut*, coupon*, voucher*, welfare, stimulus, benefit, benefits, tuition
  water: 水道, 下水, 断水, 水漏れ, 漏水, water, sewage, sewer*
  saving-energy: 節電, 節約, 節ガス, 省エネ, ポイント, キャンペーン, コツ, 裏技, 待機電力, 抑える, 減らす, 減らし, 安くする, 安くしたい, 下げる, 下げたい, デマンドレスポンス, 工夫, 対策は, 我慢, 設定温度, 家計簿, 固定費, tips, points, campaign, conserve, warm, cheaply
  danger: 臭い, 臭く, におい, 匂い, 漏れ, 燃え, 火が, 炎, 煙, 焦げ, 溶け, 火花, 感電, 鳴っ, 鳴り, 危険, 危ない, 倒れ, 助けて, smell*, leak*, fire, smoke, spark*, burning, danger*
  faults: 停電, 故障, 壊れ, 修理, お湯が, つかない, 点かない, エラー, ブレーカー, 復旧, 復帰, メーター, 点検, 工事, 凍結, 警報器, 警報機, 電柱, 真っ暗, 出ません, 出ない, 消える, つきません, 落ちる, 地震, 台風, 雷, 電池, outage*, blackout, broken, repair*, breaker, hot water, inspection, meter, error, power's out, power cut
  news: 原発, 再稼働, 原子力, 火力, 発電所, 脱炭素, 株価, 黒字, 赤字, 決算発表, 廃業, 倒産件数, 相次, 悲鳴, 速報, 悲報, 朗報, 調査, 選挙, 物価, 賃上げ, 食費, 小遣い, ブログ, 日記, 笑, nuclear, imports, shares, inflation
  elsewhere: スマホ代, 携帯代, 携帯料金, 通話料, 通信費, ネット代, 光回線, 運賃, 高速, 家賃が, 受信料, 車検, 旅行支援, 給料, 天気, 会議, シフト, taxi, weather, phone bill, internet, stock*, crypto

# Frame words say that a question is ours, and nothing of which topic it wants.
frames: subsidy, programme, government, energy-bill, energy

# These say what is asked, and little of what it is asked about.
asks: what-is, why, how, request, eligible, who, apply, needed, cash, when, until, start, again, now, end, afterwards, what-happens, how-much, cheaper, check, where

# A narrow topic answers only a question that holds one of its concepts.
subjects:
  bulk-supply: bulk, together, flats
  contact: contact
  covered-plans: plan, all-electric, home-equipment, combine, solar
  extra-high-voltage: extra-high-voltage
  fuel-adjustment: fuel-adjustment
  local-schemes: local
  lp-gas: lp-gas
  moving-or-switching: move, switch, midway, first-or-last
  participating-suppliers: retailer, participate
  proration: proration, days, midway, first-or-last
  renewable-levy: renewable-levy
  scam: scam, approach, secret
  tax: tax

# These subjects are often only the story around a question. Such a topic yields to the claim of another's case, and
# such a near miss counts for less in a question that names the subsidy.
stories: bulk-supply, moving-or-switching, participating-suppliers, supply-contract, payments

# One of several questions gets a general topic only if it holds one of that topic's concepts.
askedBy:
  no-action-required: apply, automatic, will-say, cash, forgot, needed
  overview: programme, subsidy, purpose, funding
  how-calculated: calculate, rate, bill-part
  month-meaning: reflected, what-is, difference, when
  typical-saving: how-much, typical, total
  eligibility: eligible, who, income, business, second-home, limit, under-contract

# How a message is cut into its questions. These words match as they are written here.
clauses:
  openers: is, are, do, does, did, how, what, when, who, where, can, will, why
  questionWords: いつ, いくら, どこ, 誰
  # A comma after one of these ends the question.
  politeEndings: ですか, ますか, でしょうか, のか, かと, るか, 必要か
  endings: か, かな, の, るん, たん, なん, いん, うん, すん, へん, っけ, でしょう, たい, たいです, 教えて, 教えてほしい, ください, 下さい, お願いします, とは, 分かりません, わかりません
  turns: あと, それと, それから, ついでに, ちなみに, それとは別に, also
  listRequests: 教えて, 知りたい, について, は?, は？
  listJoiners: と, ・, および
  # 電気とガス is one noun of a list.
  fuels: 電気, ガス
  sums: 値引, 値引き, 値引額, 値引き額, 補助額, 金額
  # The clerk's own words around the caller's question, which are no evidence of its topic.
  relays: >-
    とのこと, とのことです, とのお問い合わせ, とのお問い合わせです, とのお問合せ, との問い合わせ, との問合せ, というお問い合わせ, という問い合わせ, というお問い合わせです,
    とのお尋ね, とお尋ねです, とのご質問, とのご質問です, との質問, というご質問, という質問, とのお申し出, とのお電話, とのご相談, とのご要望, とのご意見,
    と聞かれました, と聞かれています, と聞かれてます, と聞かれた, 聞かれました, 聞かれています, 聞かれてます, って聞かれました, って聞かれてます,
    とおっしゃっています, とおっしゃってます, と言われています, と言われてます, と言うてはります, と心配されています, と心配されてます,
    とお怒り, とお怒りです, とご立腹, とご立腹です, とご不満, とご不満です, と苦情, とクレーム, の2点です
  howToSay: >-
    どう案内, どうご案内, どう説明, どう答え, どう言えば, どう伝え, どう返, なんと答え, 何と答え, 案内の仕方, への返し方, 説明をください, 短い文面,
    what do i tell, what should i tell, what do i say, what should i say, how do i explain, how should i explain, short explanation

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
    臭くはない, 臭くない, 臭いはしない, 臭いはない, 臭いはありません, においはない, においはしない, 匂いはない, 匂いはしない, においなどは特にない, 漏れの定期, 漏れ予防, 漏れ防止, 感電防止, 感電対策, 火災予防, 禁煙, 喫煙, 吹き出しの, 吹き出しに
  rules:
    danger:
      words: >-
        臭い, 臭く, 臭う, 臭っ, 臭が, 臭す, 臭かっ, 臭え, 臭さ, ガス臭, 異臭, 悪臭, くさい, ガスくさ, ガスくせ, くせえ, くっさ, 匂い, 匂う, におい, におう, におって, 焦げ, こげくさ,
        ガス漏, ガスもれ, ガスが出たまま, ガスが出続, ガスが出っ, ガスだけ出, 漏れてないか, 漏れていないか, 漏れてませんか, 漏れていませんか, 漏れてるかも, 漏れているかも, 漏れてるんじゃ, 漏れているんじゃ, 漏れてるのでは, 漏れているのでは, 一酸化炭素, co中毒, 不完全燃焼, 中毒, 爆発し, 爆発音, 引火, 発火, 出火, 火事, 火災, 火花, 火が出, 燃え移, 燃えよ, 燃え上, ビリッ, びりっと, 火を噴, 火柱, 炎が上, 燃えて, 煙, けむり, 感電, 漏電, ショートし, バチバチ, シューシュー, シューッ, シューと, シューって,
        smell*, whiff*, reek*, gassy, odor*, odour*, stink*, stench, rotten egg*, fumes, leak*, hiss*, monoxide, explosion, on fire, caught fire, a fire, flames, smoke, smoking, spark*, electric shock, electrocut*, burning
    leak:
      words: ガス, プロパン, 管, ホース, ボンベ, メーター, 元栓, コンロ, gas, propane
      with: 漏れ, もれて, もれた, もれる, もれとる, 漏え, 漏洩, 噴き出, 吹き出, 噴出, 充満, 出っぱなし, escaping
    alarm:
      words: 警報, アラーム, 報知器, 報知機, 検知器, ブザー, センサー, alarm*, detector*
      with: 鳴, 器がなって, 器がなった, 機がなって, 機がなった, なりや, なりっぱ, なり続, なりだ, 止まら, とまら, 作動, 反応, 点滅, 音が出, 音がし, 音がす, 赤いランプ, 赤ランプ, しゃべ, ピーピー, ピッピッ, 発報, going off, went off, goes off, beep*, sounding, ringing, triggered, won't stop, flashing
    damage:
      words: ガス管, ガスホース, ガスのホース, ゴム管, ボンベ, 電線, 引込線, 引き込み線, 電柱, gas pipe*, gas line*, gas hose*, gas main, power line*, cable*, wire*
      with: 破損, 折れ, 折っ, 割れ, 割っ, 破れ, 破っ, 切れ, 切っ, 外れ, はずれ, 抜け, 穴, 亀裂, ひび, 傷つけ, 壊し, 倒れ, 垂れ, たれ下, ぶら下, 落ちて, broke*, damaged, cut, hit, fell, fallen, down, downed, hanging, snapped, ruptured, cracked
    open-valve:
      words: ガス栓, 元栓, ガスの栓, ガスのつまみ, gas valve*, gas tap*, gas knob*
      with: 閉まらな, 閉まりませ, しまらな, 開けてしま, 開けちゃ, 開けっぱな, 開きっぱな, 開いたまま, won't close, stuck, left open, left on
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
