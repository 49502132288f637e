format: 1

# Words that mean the same thing to the matcher. Width, case and katakana against hiragana do not matter.
# The longest word wins. An English word matches whole, unless it ends in *.
# A concept that bears the id of a narrow topic or a near miss names its subject, and counts for more.
concepts:
  subsidy: 補助金, 補助, 支援金, 支援, 支援策, 値引き, 値引, ねびき, 割引, 割り引, 助成, 負担軽減, 軽減策, 軽減措置, 激変緩和, 緩和措置, 緩和対策, 酷暑乗り切り, ほじょきん, ほじょ, 補填, 助成金, 支援制度, 補助制度, 支援事業, 負担軽減策, 負担軽減支援, 激変緩和措置, 激変緩和対策, 緊急支援, 価格激変緩和, わりびき, しえん, 補助金制度, subsid*, relief, support, aid, discount*, rebate*, assistance, ねびきの, 値引額, ほじょ金, 補助きん, public assistance, 補助率, 別の支援, 他の支援, ほかの支援, 値引き後, 値引き前, 値引後, 値引前, 割引後, 割引前, after the discount, before the discount, でも値引
  programme: 制度, 事業, 政策, 施策, 措置, 対策, programme, program, scheme, measure*, policy, 発電事業, 別制度, 選挙対策, good policy, 経過措置, 制度名, 事業名, 事業費
  government: 政府, 国の, 国が, 国から, 経産省, 経済産業省, 資源エネルギー庁, エネ庁, 総理, 首相, 政権, 内閣, government, govt, meti, ministry, national, which ministry
  energy-bill: 電気代, ガス代, 光熱費, 電気料金, ガス料金, でんき代, 公共料金, 請求額, 請求金額, 電気台, ガス台, 電機代, 高熱費, がすだい, でんきだい, こうねつひ, 電力料金, utility bill*, power bill*, electric bill*, electricity bill*, gas bill*, energy bill*, 請求額から
  energy: 電気, ガス, 都市ガス, 電力, 料金, 光熱, エネルギー, でんき, electric*, gas, city gas, power, energy, utilit*, bill, bills, ガス屋さんのボンベ, utilities included, power of attorney, 卸電力, electric car*, electric vehicle*, 余った電気, 購入電力料, 電力購入契約, ガスタービン, power generation, power plant*, power station*, energy-intensive, ガス種, power-saving point*, energy-saving point*, 料金改定, energy charge*, 契約電力, 料金から, from the bill, from my bill, bill amount
  what-is: とは, って何, ってなに, ってなん, 何ですか, なんですか, 何それ, なにそれ, 何のこと, なんのこと, どんな, どういう, どのような, 概要, 内容, わかりやすく, 分かりやすく, 簡単に, ざっくり, 解説, 要点, って?, どんな話, 中身, なんなの, 何なの, なんやの, なんだった, 何だった, 何者, について, what is, what's, explain, overview, summary, tell me about, what was, what does, どういうわけ, どういうこと, どういう意味
  purpose: 目的, 背景, 趣旨, 理由, 狙い, ねらい, 経緯, 何のため, なんのため, きっかけ, 意義, 意味ある, 始まったの, 始めたの, 導入, 意図, なぜ国, なんで国, purpose, aim, background, why did, why is the government
  funding: 財源, 予算, 予備費, 税金, 国費, 原資, 誰が負担, 誰が払, 兆円, 億円, ばらまき, 正式名称, 名称, 所管, 管轄, 自腹, 負担して, 規模, 出どころ, 国債, budget, fund*, taxpayer*, who pays, who runs, paying for, 大規模, reserve fund*, funded, 税金が上が, 税金で取
  why: なぜ, なんで, 何で, どうして, 何故, 原因, なして, 要因, why, how come, なしけ, どういうわけ, 訳は, わけは, が原因, is that why
  how: 方法, やり方, 仕方, しかた, どうすれば, どうしたら, どうやって, どうやったら, どのように, how to, how do, how can, ほうほう, 手順
  request: 教えて, おしえて, ください, 下さい, 知りたい, 聞きたい, お願いします, ご教示, please, tell me, 教えてくれな
  like: みたいに, みたいな, のように, のような, と同じ, のときは, 今回も, 今回は, 今度も, こっちは, こっちも, これも, this time, this one
  eligible: 対象, たいしょう, 対象者, 対象外, 該当, 適用, 条件, 要件, 資格, 受けられ, もらえ, 貰え, 使える, 恩恵, 受けれ, 関係ある, 関係ない, 含まれ, 当てはま, 除外, 外れ, 入りますか, 入らない, eligib*, qualif*, cover*, entitled, applies, apply to, included, exclude*, count, get it, included in the rent, utilities included, たいしょうがい, 対象じゃな, 対象ではな, 対象にならな, もらえな, もらえへん, もらえん, 受けられな, 適用外, 適用されな, not covered, not eligible, aren't eligible, isn't covered, 言ってもらえな, 適用後, 適用前, 適用済, 課税対象, でも対象, も対象, もらえますか, もらえる
  who: 誰が, 誰でも, だれ, どんな人, どんな家庭, 全員, 全世帯, 全国, みんな, うちも, うちは, 我が家も, 自分は, 私も, 私は, who, everyone, everybody, anyone, 誰が出
  income: 所得, 年収, 収入, 非課税, 低所得, 生活保護, 年金, 高齢者, 年齢, 学生, 外国人, 外国籍, 母子, ひとり親, 無職, 住民税, 住民票, 世帯主, 共働き, 独身, 障害, 国籍, 在留, 留学生, 扶養, 高所得, 富裕層, 持ち家, income, means-test*, means test*, pension*, foreign*, student*, expat*, visa, citizen*, resident*, salary, 年金額, resident registration, 収入認定, income tax
  business: 法人, 企業, 会社, 事業者, 事業所, 個人事業, 自営業, 店舗, お店, 飲食店, 工場, 事務所, オフィス, 病院, 学校, 農家, 業務用, 動力, 美容室, クリニック, 介護施設, 町内会, 自治会, 集会所, 寺, 神社, 旅館, ホテル, 倉庫, 中小, 商店, 事業用, 商売, 経営, 営んで, 事業を, 店を, 店の, 工房, 食堂, 居酒屋, 銭湯, 保育園, 施設, business*, compan*, shop*, factor*, office*, restaurant*, corporate, npo, 宗教法人, 学校法人, 医療法人, 福祉法人, 公共施設, 福祉施設, 自治会館, 受電事業者, 受電会社, 商業施設, 貸店舗, 貸事務所, shopping cent*, アパート経営, 賃貸経営, company housing, 福祉事務所, different compan*, two compan*, お宅の会社, うちの会社, あなたの会社, your company, our company, 企業努力
  second-home: 別荘, 空き家, 空家, セカンドハウス, 二世帯, 実家, 単身赴任, 賃貸, 社宅, 住んでいない, 住んでない, 留守宅, 物置, 離れ, 車庫, second home*, holiday home*, vacation home*, renter*, rent, tenant*, 賃貸経営, my tenants, our tenants, i rent out, rent includes, included in the rent, in the rent, 家を離れ
  limit: 上限, 制限, 限度, 契約量, cap, limit*, maximum, limited to, 年間契約量, limited time, time-limited, lower limit, 無制限, upper limit
  voltage: 低圧, 高圧, low voltage, high voltage, low-voltage, high-voltage, 高圧一括
  apply: 申請, しんせい, 申込, 申し込, 申しこ, もうしこ, 手続, てつづき, 届出, 届け出, 申し出, 登録, エントリー, 応募, 書類, 提出, 用紙, 窓口に行, 届け, 申告書, 申請書, 申込書, 連絡しな, 言わないと, 頼まな, 役所に行, マイナンバーカード, 代わりに, apply, applying, application, sign up, signup, sign-up, register*, enrol*, paperwork, form, forms, claim*, opt, 住民登録, opt out, opt-out, 再申請, 再申込, 再登録, 再手続, 登録番号, 届け出先, 登録していな
  automatic: 自動, 勝手に, 何もしな, なにもしな, 何もせん, なんもせん, 何かする, 何かしな, 何をすれ, ほっとい, 放ってお, 放っとい, 待ってれ, 何かして, なんかせな, 何かやる, やること, すること, そのままで, ほうってお, 放置, 待つだけ, 自動的, automatic*, do anything, 現金自動
  needed: 必要, 不要, 要る, 要り, いらな, 要らな, いるの, いります, いらん, need*, required, have to, must, ひつよう, せなあかん, なあかん, んといかん, なきゃ, なければなら, ないといけ, んなん, いらないので, 要らないので, 減っているのに
  forgot: 忘れ, そびれ, 手遅れ, 間に合, 締め切り, 締切, 逃し, too late, missed, forgot, deadline
  will-say: 言わないと, 頼まないと, 連絡しないと, 電話しないと, 行かないと, 出さないと, しないと, しなくても, しなくていい, 出すもの, 出せば, 用意, 準備, 記入, 返送
  cash: 現金, 振込, 振り込, 振りこ, 還付, 返金, 入金, キャッシュバック, 受け取, 受取, もらい方, もらう方法, 支給, 戻って, 返って, 配られ, 配布, 送られて, 口座に入, cash, refund*, transfer*, deposit*, receive, paid out, money, 現金払い, bank transfer, 戻ってく, 返ってく, money back, whose money, 還付金, 現金自動, cash machine
  when: いつ, いつ頃, いつごろ, 何月, 時期, 期間, スケジュール, 何ヶ月, 何カ月, 何日, 何月分, いつの, って何月, って何日, って何ヶ月, って何か月, when, how long, period, duration, dates, which months, how soon, 期間限定, いつも通り, いつもどおり, いつの情報, ドイツ
  until: いつまで, 何月まで, 何月分まで, 期限, until, till, 支払期限
  start: いつから, 何月から, 何月分から, 開始, 始ま, はじま, スタート, 実施, start*, begin*, 始まり, 開始日, kick in, kicks in, start service, 実施主体
  again: 延長, 再開, 復活, 継続, 続く, 続き, 続い, 次回, 次の, 次は, 今後, 予定, また出, またある, またやる, 今年も, 来年も, またやら, もうない, もうやら, もう一度, 再び, 再度, 恒久, 今度は, またあ, またでる, またして, またやっ, もうある, 次も, 次が, えんちょう, 延びる, 延ばし, 戻ってくる, extend*, extension, resum*, again, continu*, next round, come back, renewed, bringing it back, 延長して, 延ばして, 次の手, 次の世代, 引き続き
  now: 今も, 今は, いまも, 現在, まだ, やって, 実施中, もう終, 今月, 今年, この冬, 今やって, いまは, 今って, 今日, きょう, 今どっち, 最中, 今現在, now, currently, still, running, active, today, this month, this winter, やっていけ, 今年の, 今日使, きょう使, using now, right now, use today
  season: 夏, 冬, 春, 秋, 年末, 年始, 年明け, 正月, summer, winter, spring, autumn, 毎冬, 毎夏, every winter, every summer, 先の夏, この夏, 夏の, last summer, 今冬, 厳冬, 昨冬, last winter
  end: 終了, 終わ, 終る, おわる, おわっ, おわり, なくな, 無くな, 打ち切, 打切, 廃止, 切れ, 縮小, やめ, 消え, 止まった, 止まると, のうなっ, 手を引, 満了, 撤廃, 撤回, 明け, 過ぎた, 期限切れ, end, ends, ended, ending, expir*, stops, finish*, over, gone, phase*, runs out, run out, stop, stopped, 終了日, 最後の月, あと何, gone down, stop service, three-phase, three phase, やめないで, やめんとい, 終わらせないで, don't end, don't stop, carried over, roll over, over the years, 切れ目, year-end, やめる
  afterwards: 終了後, 終わったら, 終わると, 終わった後, 終わったあと, おわったら, なくなったら, 無くなったら, なくなると, 切れたら, 終了したら, 終了すると, 終了で, 終了に伴, 反動, その後, 以降, 終わった, あとで, 後で, その先, 元に戻, 元どおり, 元通り, 元の料金, 通常料金, ツケ, 回収, 返還, 返す, 今のうち, 実質値上げ, そのあと, それ以降, その次, 先々, 自分持ち, 自己負担, 期限が来, 期限がき, after, once, without the, pay back, payback, back to normal, 色つけ, 色をつけ, 以降も, その後も, all at once, before or after, after the discount, 時以降
  what-happens: どうなる, どうなり, どうなっ, どないなる, 影響, what happens, what will happen, impact, affect*, どげんなる, どないなり, どうなん, 扱い, 影響で
  rate: 単価, たんか, あたり, 当たり, 当り, につき, 立方, 立米, 何円引き, 割引率, レート, 半減, 半額, 半分, キロワット, リューベイ, りゅうべい, 立法, 円0銭, 何銭, 円引き, kwh, m3, rate, rates, per, unit, halved, cubic, kw, m2, 0世帯あたり, per household, 買取単価, 0万立方, rate hike, exchange rate*, unit charge*, unit price*, 立方メートル
  how-much: いくら, 幾ら, なんぼ, どのくらい, どれくらい, どのぐらい, どれぐらい, どれだけ, どんだけ, どの程度, 何円, 金額, 目安, いかほど, どんくらい, どんぐらい, どれほど, どれ位, どの位, 何千円, 何百円, おいくら, いくらぐらい, いくらくらい, って何円, ってなんぼ, っていくら, どんなもん, どんなもの, いくら出, なんえん, 額, how much, amount, how big, worth, roughly, 値引額, 年金額, 減額, 増額, 同額, 決まった額, 決まった金額, 一律の金額, set amount, 同じ額, 同じ金額, 少額, 残額, how much i use*, same amount, small amount, minimum amount, 最低月額, 金額から, 支払額から, 金額しか, 金額だけ, bill amount, 元の金額
  cheaper: 安く, やすく, お得, 得する, 得に, 下がる, さがる, 下がり, 浮く, 軽く, 値下げ, 値下がり, 効果, 軽減額, 浮き, 浮い, 助かる, 助かり, 楽にな, 得な, 得し, 安なる, 安うな, 負担減, 足しに, save, saves, saving, savings, cheaper, reduc*, lower, まけて, まかる, 安うなる, 安なり, 安くなりました, 下がりました, lower than usual, 効果ある, 足しにも, power-saving point*, energy-saving point*, lower limit, でも安く
  treat: ランチ, コーヒー, ジュース, 外食, ラーメン, 雀の涙, すずめの涙, 微々た, 焼け石, 回分, 杯分, 本分, 数百円, 千円くらい, peanuts, coffee
  household: 世帯, 家庭, 家族, 人暮らし, 人ぐらし, ひとり暮らし, 単身, 夫婦, 一軒家, 戸建, ワンルーム, 人家族, 二人, ふたり, 子ども, 子供, 大人, 一家, household*, family, families, home, couple, single, alone, kids, adults, not home, not at home, barely home, 0世帯住宅, 保護世帯, single mother*, single parent*, 課税世帯, 一世帯, 0世帯あたり, per household, 何世帯
  typical: 標準, 平均, 一般家庭, 一般的, 普通, ふつう, モデル, 相場, 妥当, こんなもの, こんなもん, 異常, おかしい, 変です, ありえ, みなさん, 皆さん, よそ, 使いすぎ, 使い過ぎ, うちだけ, average, typical*, standard, normal*, reasonable, usual, lower than usual, 課税標準
  total: 合計, 総額, トータル, 合わせて, あわせて, 全部で, 年間, ひと冬, ひと夏, 累計, total, overall, altogether, 年間契約量, from the total
  high: 高い, 高く, たかい, 高す, 高かっ, 高っ, 高額, 高騰, 高止まり, 跳ね上, 倍に, 0倍, 超え, やばい, きつい, 倍です, の倍, 高め, 高ない, 高かった, びっくり, 驚, 目を疑, 高いまま, high, higher, expensive, huge, doubled, pricey, too much, so much, a lot, たっか, ばか高, 痛い, through the roof, a fortune, steep, shot up, 爆上が, use a lot, higher taxes
  rise: 値上, 上が, あがっ, あがる, 上昇, 増え, 負担増, 増加, go up, goes up, went up, going up, gone up, rise*, rising, rose, increas*, jump*, hike*, spike*, アップ, 上がっ, 値段が変わ, climb*, 爆上が, 便乗値上, 先に値上, 値上げ, 値上げし, price rise, price hike, rate hike, price increase, 増えていな, 増えてな, 税金が上が, tax rise*, tax hike*, tax increase*
  sudden: 急に, 急増, 突然, いきなり, やけに, やたら, いつもより, 普段より, 妙に, sudden*, unusual*
  fell: 安かった, 安いのは, 安すぎ, 安過ぎ, 下がった, 下がってる, 下がっている, 減った, 減ってる, 安くなった, 安くなってる, 安くなっている, dropped, fell, went down, so low, 安くなりました, 下がりました, 減りました, gone down, come down, lower than usual, 減ったのに
  despite: のに, はず, にもかかわらず, にも関わらず, despite, even though, even with, although, supposed, 減らしたのに, 減ったのに
  not-lower: 安くなってな, 安くなっていな, 安くならな, 安くなってへん, 安くなりません, 下がらな, 下がってな, 下がっていな, 実感, 変わらな, 変わってな, 減らな, not gone down, not cheaper, no cheaper
  earlier: 去年, 昨年, 前年, 先月, 前月, last year, last month
  statement: 明細, めいさい, 検針票, 検診票, 請求書, 伝票, お知らせ, マイページ, 会員サイト, 会員ページ, アプリ, 内訳, statement, slip, my page, app, line item, breakdown, 内訳の, payment slip
  shown: 記載, 載っ, 載る, 載り, のって, 書いて, 書かれ, 表示, 表記, 印字, 項目, 欄, 見当たら, 見あたら, 見つから, 出てな, 出ていな, 行が, 出る, 見る, 明記, shown, show*, appear*, listed, printed, itemi*, mention*, line, 載ってな, 載っていな, 載っていませ, 載ってませ, 載ってへん, のってな, 書いてな, 書いていな, 書かれてな, 書かれていな, 書いてへん, 記載がな, 記載なし, 記載されてな, 記載されていな, 表示されな, 表示されてな, 表示がな, 行がな, 項目がな, not shown, not listed, doesn't show, isn't shown, no line, 項目名, i showed, showed up
  taken-off: 引かれ, ひかれ, 差し引, 引いて, 入ってる, 入っている, 入ってます, 入ってな, 入っていな, されてる, されている, されてな, されていな, deducted, taken off, applied, 引いてくれ, 引いてもら, 引かれる, 引かれます, 引かれた後, 引かれたあと, 差し引き後, 記載されてな, 記載されていな, 表示されてな, 採択されていな
  check: 確認, 確かめ, たしかめ, 調べ, 見方, 見れば, 見れる, 見られ, 見たら, わかる, 分かる, チェック, ちゃんと, 本当に, 見分け, 知りよう, 知る方法, 探し, 見つけ, check*, confirm*, verify, see, find, tell if, 本人確認, 確認書, can't see, can't find, don't see, 最終確認, last checked, 未確認, 公式未確認, not confirmed
  where: どこ, どの部分, where, どこでも, どこにもな, どこの省, どこから
  calculate: 計算, けいさん, 算出, 算定, 求め方, 出し方, 仕組み, しくみ, 決ま, 決め方, 式, 構成, 掛け, かけ算, かける, かけれ, 割り出, 出せ, 比例, 定率, パーセント, 逆算, 考え方, どう決, で変わ, によって変わ, 大きくなり, calculat*, comput*, formula, work out, worked out, determin*, %, multipl*, percent*, 要素, 計算例, 内訳の, made up, makes up, 葬式, multiple, 決まった額, 決まった金額, 再計算, 決まり, 計算して, 計算お願, calculator, calculate my, work out my, 正式名, 決まった, 決まり方, 公式発表, 公式未確認
  bill-part: 基本料金, 従量料金, 単位料金, 電力量料金, 最低料金, 端数, 小数, 切り捨て, 切捨, 切り上げ, 四捨五入, 料金表, 段階, basic charge, base charge, round*, tier*, last round, this round, 段階的, 基本料金だけ, 基本料金のみ, 三段階, 0段階, rounding, rounded, round down, round up, came round
  mismatch: 合わな, 合わん, 合いません, あわな, 合ってな, 一致, ずれ, 誤差, 食い違, 差額, 差が, 少な, すくな, 足りな, しか, 思ったより, 聞いてた, 聞いていた, 異な, 間違い, まちがい, 間違っ, 誤り, 円違, 円ちが, 電卓, はずが, 多く引, mismatch, match*, less than, smaller, only, differ*, discrepanc*, add up, expected, different compan*, けしからん, 少なすぎ, 少ない, 少なく, すくない, いずれ, 少ししか, ちょっとしか, すこししか, 金額しか
  difference: 違い, 違う, ちがい, ちがう, どっち, どちら, difference, どっちか, どちらか, どちらも, どっちも, どっちが, どちらが
  month-kind: 使用分, 検針分, 検診分, 請求分, 利用分, 使用月, 検針月, 請求月, 検針日, 使った分, 締め日, 月分, どこからどこまで, 使用期間, ご使用分, 締め, 何日から, usage month, reading month, billing month, reading date, reading day, meter reading, billing cycle, which bill, january usage, 日締め
  reflected: 反映, 何月の請求, いつの請求, どの請求, タイミング, タイムラグ, またぐ, またが, reflect*, lag, 反映済
  fuel-adjustment: 燃料費調整, 燃料調整, 原料費調整, 原料調整, 燃料費等調整, 燃調, 原調, 調整額, 調整単価, 調整費, 市場価格調整, 燃料費, 原料費, 平均燃料価格, 平均原料価格, 原料価格, 燃料価格, スライド, 貿易統計, マイナス調整, ねんりょう, げんりょう, ねんちょう, 燃料調整費, サーチャージ, 輸入価格, 為替, 原油, 天然ガスの価格, 輸入, 円安, 石炭, adjustment*, fuel cost*, fuel surcharge, raw material*, raw-material, nenryo*, genryo*, fuel adj*, fuel price*, lng
  renewable-levy: 再エネ, 賦課金, 再生可能エネルギー, 付加金, ふかきん, 促進賦課, さいえね, 発電促進, 再生可能, さいせいかのう, 再生エネ, 負課金, 賦課, 固定価格買取, 買い取り代, 買取費用, 買い取り費用, 買取の費用, 払わされ, levy, renewable*, fukakin, saiene, green surcharge, feed-in tariff surcharge, fit charge, 再エネ負担, green levy
  plan: プラン, メニュー, コース, 料金体系, 契約種別, 従量電灯, 自由料金, 規制料金, 市場連動, 定額, 深夜電力, 夜間, 時間帯別, 床暖, もっと割, トク料金, 割料金, ガス灯, 街灯, 約款, 特約, 電化上手, はぴe, ずっともガス, スマートライフ, スタンダード, 融雪, 蓄熱, 深夜, ナイト, 季節別, 固定料金, 一般料金, 低圧電力, 臨時電力, plan, plans, menu, tariff*, market-linked, fixed-rate, flat-rate, time-of-use, ppa, pricing, ないといけ, 固定額, 一定額, 定額電灯, 定額制
  all-electric: オール電化, オール電荷, all-electric, all electric, ih
  home-equipment: エネファーム, エコジョーズ, エコキュート, 燃料電池, コージェネ, エコウィル, 太陽光, ソーラー, solar, ene-farm, enefarm, fuel cell
  under-contract: お客様も, お客さまも, 家でも, 家庭でも, 家庭も, 家も, 住宅でも, 住宅も, 契約も, 契約でも, 場合も, 場合でも, 使っていても, 使ってても, 付けていても, 人でも, 人も, 方も
  combine: 併用, セット割, 重複, 二重, 両方, 一緒に, 同時に, 上乗せ, 組み合わせ, 他の割引, ほかの割引, 家族割, 学割, 長期割, 重ね, 併せて, 両立, combin*, on top, stack*, bundle*, combo, せっとわり, 併給, いっしょに, 二重価格
  lp-gas: ぷろぱん, lpガス, えるぴー, ボンベ, 簡易ガス, コミュニティーガス, コミュニティガス, 液化石油, 燃料店, 灰色の筒, 都市ガスじゃな, 都市ガスではな, 都市ガス以外, 都市ガスだけ, 都市ガスのみ, プロバン, バルク, タンク, 容器, 簡ガス, 団地ガス, 集中プロパン, 都市ガスが来て, 都市ガスがな, 都市ガスのな, 農協, lpg, lp, propane, bottled, cylinder*, puropan, community gas, liquefied petroleum, gas bottle*, tank, tanks, ガス屋さんのボンベ, piped propane, piped lp*
  extra-high-voltage: 特別高圧, 特高, とっこう, とくべつこうあつ, 万ボルト, 万v, 超高圧, 0ボルト, 変電所, とくべつ高圧, 特別高厚, extra-high, extra high, special high, ultra-high, ehv, kv, tokubetsu, tokko
  bulk: 一括受電, 一括契約, 一括で, 一括供給, 管理会社, 管理組合, 管理費, 共益費, 大家, オーナー, 家主, 共用部, 共用, 子メーター, テナント, 家賃, 又貸し, おおや, 管理人, かんりがいしゃ, 不動産屋, 貸主, 賃貸人, 親メーター, いっかつ, 光熱費込, 電気代込, ガス代込, 下宿, 寮, シェアハウス, 理事長, 運営元, 入居者, landlord*, bulk*, management, common area*, building, sub-meter*, submeter*, ikkatsu, owner, dorm*, share house, included in my rent, master-meter*, テナント料, 共用スペース, いっかつじゅでん, building manag*, 大家です, 大家をし, オーナーです, 大家として, as a landlord, i'm a landlord, 家賃込, 家賃に含, 家賃に込, 家賃に入, 込みの家賃, 寮費
  together: まとめて, 一括, 高圧一括
  flats: マンション, アパート, 集合住宅, 団地, ビル, 寮, シェアハウス, タワマン, 物件, 建物, 棟, condo*, apartment*, block, 雑居ビル, アパート経営, 込み物件, 寮費
  retailer: 新電力, 新ガス, 電力会社, ガス会社, 小売, 供給会社, どの会社, 他社, 大手, 会社によ, 東電, 東京電力, 関電, 関西電力, 中部電力, 九電, 九州電力, 東北電力, 北海道電力, ほくでん, 北陸電力, 中国電力, 四国電力, 沖縄電力, 東京ガス, 大阪ガス, 東邦ガス, 西部ガス, 楽天, ドコモ, ソフトバンク, auでんき, オクトパス, 生協, コープ, 格安電力, 取次, 公営, ガス局, 中電, 北電, 四電, 沖電, 北ガス, 京葉ガス, 静岡ガス, 広島ガス, ニチガス, エネオス, 出光, コスモ, ミツウロコ, ハルエネ, cdエナジー, しんでんりょく, どこの会社, 小さい会社, 小さな会社, 契約先, 御社, 貴社, おたく, 携帯会社, ケーブルテレビ, eneos, looop, supplier*, retailer*, provider*, tepco, kepco, octopus, power company, gas company, pps, au, j:com, jcom, tokyo gas, osaka gas, toho gas, rakuten, kansai electric, chubu electric, kyushu electric, shin-denryoku, companies, 公営住宅
  participate: 参加, 参画, 採択, 一覧, リスト, 対応して, 対象事業者, 対象の会社, 会社もある, 会社がある, ない会社, やってない会社, 事業に入, 認定, 登録されて, participat*, list, take part, taking part, 収入認定, 認定使用量, 不参加, 未参加, 参加していな, 参加してな, 参加しな, 採択されていな, not taking part, not participat*, doesn't take part, doesn't participate
  move: 引っ越, 引越, ひっこ, 引っこ, 転居, 転勤, 転出, 転入, 入居, 退去, 新居, 旧居, 移転, 転宅, 住み替, 移住, 越し, 越す, 引き払, 仮住まい, 移る, 移っ, 移り, 新しい家, 前の家, move, moves, moved, moving, relocat*, leaving, new place, new house, new flat, new apartment, 家変わ, 家移り, 家を売, 建て替, move out, moving out, moved out, move in, moving in, moved in
  switch: 乗り換, 乗換, のりかえ, 切り替, 切替, 切りかえ, 変えた, 変えて, 変える, 変更, 解約, 替え, かえた, かえて, かえる, かいやく, スイッチング, やめて, 移行, 撤退, 倒産, switch*, chang*, cancel*, transferring, nothing changed, nothing has changed
  first-or-last: 初月, 初回, 最初の請求, 最後の請求, 最終請求, 最終月, 精算, 契約したばかり, 契約した月, 開栓した月, 入居した月, 新規契約, first bill, last bill, final bill, just signed up
  midway: 途中, 期間中, 引き継, 引継, 月半ば, mid, midway, partway, halfway, carry over, 月の途中
  proration: 日割, 日割り, ひわり, 日わり, 按分, 丸々, まるまる, 満額, prorat*, pro-rat*, pro rata, by the day, partial month, part month, part of a month
  days: 日数, 日間, 日分, 0日しか, 0日だけ, 数日, 半月, 週間, 間隔, 期間が短, 月に満たな, 期間が長, 短い, 長い, 日分だけ, 日しか, days, short period, shorter, longer
  local: 自治体, 都道府県, 市町村, 市区町村, 県, 市の, 市が, 市から, 市独自, 区の, 町の, 都の, 府の, 東京都, 大阪府, 北海道, 沖縄, 独自, 地方, 交付金, 市役所, じちたい, 役場, 区役所, 県庁, 知事, 市長, 都知事, 地元, 地域, ご当地, 市で, 市は, 市に, 市も, 市内, 区で, 区は, 区に, 区から, 町で, 町に, 町から, 村で, 都は, 都が, 都から, 府は, 道や, 道の, しやくしょ, とどうふけん, 都民, 県民, 市民, 区民, 重点支援, prefectur*, municipal*, local, city hall, my city, ward, okinawa, metropolitan, regional, council, town, village, city, 県営
  tax: 消費税, 税込, 税抜, 税別, 内税, 外税, 課税, 不課税, インボイス, 仕訳, 勘定科目, 経理, 会計, 確定申告, 雑収入, 帳簿, 経費, 税務, 計上, 仕入税額, 適格請求書, ぜいこみ, しわけ, 仕分け, 科目, 記帳, 所得税, 法人税, 益金, 一時所得, 雑所得, 青色申告, 申告, 決算, 税理士, 税金かか, 税金がかか, 税金はかか, 税金を取, 借方, 貸方, 圧縮記帳, tax, taxable, vat, accounting, bookkeep*, blue return, as income, invoice*, journal, accounts, auditor, 課税世帯, tax rise*, tax hike*, tax increase*, tax-inclusive, including tax, include tax, before tax, excluding tax, pre-tax, 課税標準, consumption tax, sales tax, 課税対象, 税務署, tax return*, income tax, input tax
  scam: 詐欺, サギ, 怪しい, あやしい, 不審, 偽, なりすま, フィッシング, かたる, 騙, 名乗, なのる, 装う, 装っ, 本物, 胡散, うさんくさ, 悪質, 便乗, だまさ, だまし, 騙さ, 架空, 罠, 被害, 手口, フェイク, 信用して, 信じて, 称して, 口実, 脅さ, 迫ら, なりすまし, 迷惑メール, scam*, fraud*, phish*, suspicious, fake, legit*, genuine, claiming, conned, con artist*, impostor*, bogus, spoof*, dodgy, fishy, posing, 便乗値上, 被害届
  approach: メール, ショートメッセージ, ショートメール, 電話が, 電話あ, 電話で, 電話き, 電話来, かかって, 訪問, 業者が, 勧誘, 自動音声, リンク, ハガキが, 電話を, 電話の, 留守電, 非通知, メッセージ, チラシ, 添付, 人が来, 人がき, 業者, 営業が, 営業の, セールス, 玄関, 作業着, インターホン, ピンポン, 押せ, 押して, 送信元, sms, url, email*, e-mail, text, caller, called, a call, link, visit*, door, line, dm, qr, salesman, salesperson, recorded voice, message, phoned, came to, next door, no line, メールで, by email, リンク先, かかってき, called me
  secret: 口座番号, 暗証番号, 個人情報, 生年月日, 家族構成, カード番号, カード情報, 口座情報, 手数料, マイナンバー, 聞かれ, 聞いてき, 入力, 見せて, 見せろ, 見せる, 見せた, 通帳, キャッシュカード, 電子マネー, 認証コード, 教えてしま, 教えちゃ, 登録料, 保証金, 代行, atm, bank details, personal, card number, fee, asking for, asked for, gift card*, date of birth, 貯金, 預金, 資産, アンケート, basic fee
  contact: 問い合わせ, 問合せ, 問合わせ, 問い合せ, といあわせ, 窓口, 連絡先, 電話番号, コールセンター, フリーダイヤル, 受付時間, 営業時間, 事務局, 相談, どこに聞, たらい回し, 聞くのって, 誰に聞, どこに電話, 特設サイト, 公式サイト, ホームページ, 電話したい, 電話でき, かければ, かける先, どこに言, どこへ言, どこで聞, どこにきけ, まどぐち, でんわばんごう, ダイヤル, 何番, 何時まで, 何時から, 土日, 祝日, オペレーター, 担当者, 話したい, 照会先, ヘルプデスク, サポートセンター, 特設ページ, 公式ページ, 苦情, contact*, phone number, helpline, help line, hotline, call cent*, website, official site, hours, hp, help desk, enquir*, operator, speak to, talk to, toll-free, 窓口で払
  payments: 支払い方法, 支払方法, 支払, 払い方, 払え, 払い忘, 払込, 振込用紙, 納付, 滞納, 延滞, 未払, 未納, 督促, 分割, 猶予, 領収, 残高, 止められ, 再発行, 払える, 払う, 払って, 払った, 払い, 落ちな, 待って, レジ, 二重請求, 郵送, 紙の, 請求が来な, 請求がこな, 請求が来ませ, 請求が来てな, 請求が届か, 請求書が届か, 請求書が届きませ, 請求書が来な, 請求書がこな, 請求書が来ませ, 未着, うっかり, 入金が遅れ, payment*, pay by, overdue, arrears, receipt*, due date, late fee, instal*, pay, paying, unpaid, 払込票, 現金払い, payment slip, 払えな, 払えませ, 払えん, 払えへん, 払えそうに, 払いきれ, can't pay, cannot pay, 延滞金, 後払い, pay it back, 払い戻, 先払い, 払いたくな, 支払額から, 支払日, 支払い日, 支払う日, 払う日, 支払期限, payment date, pay date, 支払われ
  way-of-paying: 口座振替, 振替, 引き落と, 引落, クレジットカード払い, クレジット, クレカ, カード払い, カード払, コンビニ払い, コンビニ, paypay, direct debit, credit card, convenience store, 集金, 払込票, 振込用紙, 現金払い, 窓口で払, スマホ決済, コード決済, bank transfer, payment slip, 振替日
  not-arrived: 届かな, 届きません, 届いてな, 届いていな, 届いていませ, 来ない, 来ません, 来てない, 来ていな, not arrived, hasn't arrived, never came
  supply-contract: 開栓, 閉栓, 使用開始, 利用開始, 使用停止, 開通, 立ち会, 立会, 名義, アンペア, 契約変更, 契約内容, 契約容量, 違約金, 解約金, お客様番号, お客さま番号, 供給地点, ログイン, パスワード, 住所変更, クーリングオフ, 止めたい, 自由化, 止める, 止めて, 停止, 休止, 廃止手続, 申込方法, 何日前, 契約したい, 契約する, 立ち合, 契約者, 加入, 開けに, 開けて, 名字, 苗字, 一時的に止, ampere*, amps, password, log in, login, account holder, customer number, new contract, connect*, turned on, turn on, set up, disconnect*, 止めといて, 重要事項, 契約書, open an account, terms and conditions, start service, stop service, 供給停止, 送電停止
  meter-reader: 検針員, 検針の人, 検針の方, 検針に来, 在宅, 不在, 家にいないと, meter reader
  shopping: オススメ, お勧め, 比較, ランキング, 一番安, 最安, どこが安, どっちが安, どちらが安, 評判, 口コミ, メリット, デメリット, 選び方, どっちがいい, どちらがいい, どこがいい, どっちが得, どちらが得, どちらがお得, どっちがお得, ほうがお得, 方がお得, ほうが安, 方が安, 向いて, 見直し, 見直す, ってお得, はお得, って得, は得です, 安いところ, 安い会社, 安いガス会社, 安い電力会社, いちばん安, 迷って, 迷い, 検討, すべき, 価値ある, やめたほうが, やめた方が, したほうがいい, した方がいい, 変えるべき, 損ですか, cheapest, best, recommend*, which is cheaper, which is better, worth it
  fuel-subsidy: ガソリン, 軽油, 灯油, 重油, 燃料油, レギュラー, ハイオク, リッター, リットル, 給油, 満タン, 暫定税率, トリガー, 元売, スタンド, ガソリン代, 燃油, petrol, gasoline, diesel, kerosene, litre, liter, pump
  equipment-grants: 蓄電池, エコキュート, 給湯器, 給湯省エネ, エネファーム, エコジョーズ, 内窓, 二重窓, 窓リノベ, 断熱, リフォーム, 電気自動車, 充電器, 買い替, 買換, 買いかえ, 購入, 設置, 交換, 住宅省エネ, 新築, 省エネ家電, ゼロエミ, 設備, 買う, 買え, 買い, 取り付, 取付, 工事費, 導入費, エコ家電, 載せ, つけると, ev, v0h, zeh, led, batter*, heat pump*, water heater*, insulat*, renovat*, window*, grant, grants, buy*, purchas*, install*, 共同設備, 買い取り, 購入電力料, buyback, 電力購入契約, 受電設備, 載せな
  solar: 太陽光, ソーラー, 売電, パネル, 卒fit, 買取, 自家消費, solar, feed-in, 買取価格, 買取単価
  appliance: エアコン, 冷蔵庫, 洗濯機, 乾燥機, こたつ, ヒーター, ストーブ, 暖房, 冷房, テレビ, 電子レンジ, ドライヤー, 扇風機, 除湿, 加湿器, 電気毛布, 食洗機, 家電, コンロ, 風呂, シャワー, 追い焚き, つけっぱなし, air con*, aircon, fridge, heater*, appliance*, stove, テレビで
  cash-benefits: 給付金, 給付, 定額減税, 減税, 手当, おこめ券, お米券, 商品券, クーポン, ふるさと納税, 年末調整, 控除, マイナポイント, 年収の壁, 無償化, 医療費, 奨学金, 住宅ローン, 家賃補助, 家賃の補助, 保険料, きゅうふきん, 調整給付, 助成金の, 義援金, 失業, 消費税の減税, 消費税減税, 0万円給付, 一律0万円, 手当て, ひとり親世帯向け, 子育て世帯向け, 世帯向けの, handout*, allowance, tax cut*, coupon*, voucher*, welfare, stimulus, benefit, benefits, tuition, じどうてあて, 均等割, 児童手当, 年金額
  water: 水道, 下水, 断水, 水漏れ, 漏水, water, sewage, sewer*
  saving-energy: 節電, 節約, 節ガス, 省エネ, ポイント, キャンペーン, コツ, 裏技, 待機電力, 抑える, 減らす, 減らし, 安くする, 安くしたい, 下げる, 下げたい, デマンドレスポンス, 工夫, 対策は, 我慢, 設定温度, 家計簿, 固定費, tips, points, campaign, conserve, warm, cheaply, 削れる, 削る, 切り詰め, thermostat, unplug*, cut down, cut my, 節電ポイント, 節電プログラム, 節電チャレンジ, 節電キャンペーン, 節ガスポイント, 節約して, 節電して, 減らしたのに
  danger: 臭い, 臭く, におい, 匂い, 漏れ, 燃え, 火が, 炎, 煙, 焦げ, 溶け, 火花, 感電, 鳴っ, 鳴り, 危険, 危ない, 倒れ, 助けて, smell*, leak*, fire, smoke, spark*, burning, danger*
  faults: 停電, 故障, 壊れ, 修理, お湯が, つかない, 点かない, エラー, ブレーカー, 復旧, 復帰, メーター, 点検, 工事, 凍結, 警報器, 警報機, 電柱, 真っ暗, 出ません, 出ない, 消える, つきません, 落ちる, 地震, 台風, 雷, 電池, outage*, blackout, broken, repair*, breaker, hot water, inspection, meter, error, power's out, power cut, 湯はり, 給湯が, リモコン, コンセント, 水圧, 点火, 着火, boiler, socket*, tripp*, not working, 修理代, メーターを見, メーターを読
  news: 原発, 再稼働, 原子力, 火力, 発電所, 脱炭素, 株価, 黒字, 赤字, 決算発表, 廃業, 倒産件数, 相次, 悲鳴, 速報, 悲報, 朗報, 調査, 選挙, 物価, 賃上げ, 食費, 小遣い, ブログ, 日記, 笑, nuclear, imports, shares, inflation, 選挙対策, 物価高
  elsewhere: スマホ代, 携帯代, 携帯料金, 通話料, 通信費, ネット代, 光回線, 運賃, 高速, 家賃が, 受信料, 車検, 旅行支援, 給料, 天気, 会議, シフト, taxi, weather, phone bill, internet, stock*, crypto, ピークシフト, hot weather
  bereavement: 亡くな, 亡き, 死亡, 死去, 他界, 逝去, 死ん, 故人, 相続, 遺族, 先立た, 葬儀, 葬式, 四十九日, 遺品, 死別, 永眠, died, passed away, death, deceased, late husband, late wife, late father, late mother, widow*, inherit*
  public-body: 学校, 病院, 医院, 診療所, クリニック, 歯科, 寺, 神社, 教会, 宗教法人, 学校法人, 医療法人, 福祉法人, 官公庁, 庁舎, 公共施設, 公民館, 図書館, 体育館, 保育園, 保育所, 幼稚園, こども園, 大学, 介護施設, 福祉施設, 自治会館, 非営利, 公立, 団体, npo, school*, hospital*, clinic*, temple*, shrine*, church*, universit*, librar*, charit*, non-profit*, nonprofit*, nursery, public bod*
  shop: 店, 店舗, お店, 飲食店, 食堂, 居酒屋, カフェ, 喫茶, 美容室, 美容院, 理容, 床屋, パン屋, クリーニング, 銭湯, 民泊, 旅館, ホテル, 工場, 事務所, オフィス, 屋号, 業種, 法人, 個人事業, 自営, 商売, 開業, 弊社, shop*, restaurant*, cafe, salon, bakery, hotel*, factor*, office*, business*, self-employed
  common-area: 共用, 共有部, 共同部分, 廊下, エレベーター, エントランス, ロビー, 階段, 外灯, 駐車場, 集会室, 給水ポンプ, オートロック, common area*, communal, lobby, elevator*, lift, lifts, corridor*, hallway*, shared area*, 共有スペース, 共用スペース, 共同設備
  owners-association: 管理組合, 理事会, 理事長, 理事, 総会, owners' association, association, hoa
  bulk-receiving: 一括受電, 一括供給, 高圧一括, いっかつじゅでん, 受電事業者, 受電会社, bulk*, ikkatsu, master-meter*
  commercial-tenant: テナント, 店子, 出店, モール, 商業施設, ショッピングセンター, 雑居ビル, 貸店舗, 貸事務所, 地下街, 区画, 間借り, tenant*, mall, shopping cent*
  owner: 大家, おおや, 家主, オーナー, 貸主, 賃貸人, 管理会社, 管理人, 不動産屋, landlord*, landlady, owner, building manag*, property manag*
  letting: 入居者, 借主, 賃借人, 住人に, 貸して, 貸し出, 所有して, アパート経営, 賃貸経営, 大家です, 大家をし, オーナーです, 大家として, my tenants, our tenants, i rent out, as a landlord, i own, i'm a landlord
  pass-on: 還元, 転嫁, 配分, 分配, 各戸, 各部屋, 回って, 渡す, pass on, passed on, pass it on, pass the, pass through
  rent-included: 家賃込, 家賃に含, 家賃に込, 家賃に入, 光熱費込, 電気代込, ガス代込, 込みの家賃, 込み物件, コミコミ, 寮費, 家賃, 賃料, マンスリー, rent includes, included in my rent, included in the rent, in the rent, utilities included, all-inclusive, rent
  dwelling: 賃貸, 借家, 公営住宅, 市営, 県営, 都営, 府営, 町営, 社宅, 官舎, 持ち家, 分譲, 仮設, 仮住まい, 住民票, 住民登録, 借りて, ur, renting, rented, rental, renter*, public housing, company housing, resident registration
  empty-home: 空き家, 空家, あきや, 空室, 空き部屋, 無人, 住んでいな, 住んでな, 住んどらん, 住んでへん, 誰も住, 留守宅, vacant, empty, unoccupied, nobody lives, no one lives
  absent: 留守, るす, 不在, 旅行, 出張, 入院, 帰省, 里帰り, 家を空け, 家をあけ, 家を離れ, 家にいな, 家におら, 海外に, 療養, 外泊, away, abroad, travel*, on holiday, on vacation, trip, not home, not at home, barely home, 帰国, 部屋を空け
  several-contracts: 別荘, 別宅, セカンドハウス, 二世帯, 0世帯住宅, 複数, 二軒, 0軒, 二件, 0件, 二つの契約, 契約が0つ, 契約が二つ, 二つ目, 0つ目, 二拠点, 単身赴任, 母屋, 契約ごと, second home*, holiday home*, two homes, two contracts, two houses, multiple, several
  public-assistance: 生活保護, 生保, せいかつほご, 保護費, 保護世帯, 保護受給, 保護を受, 保護もろ, ケースワーカー, 福祉事務所, 扶助, 収入認定, welfare, public assistance, caseworker*, seikatsu
  waived: 免除, 減免, タダに, 無料, 無償, 払わなくて, 払わんで, 減額, exempt*, waive*, free
  elderly: 高齢, こうれい, 年寄, 老人, シニア, 年齢, 歳, 才以上, おばあ, おじい, ばあさん, じいさん, 未成年, 学生, 若者, age, aged, elderly, senior*, older, old people, retire*, student*, としより, ご年配, 年配, 還暦
  children: 子育て, 子ども, 子供, こども, 母子, 父子, ひとり親, シングルマザー, 多子, 赤ちゃん, 障害, 障がい, child*, kids, single mother*, single parent*, disab*
  earnings: 所得, 年収, 収入, 非課税, 課税世帯, 低所得, 高所得, 金持ち, 富裕層, 年金, ねんきん, 無職, 稼ぎ, 稼い, 共働き, 貧乏, income, salary, earn*, rich, wealthy, pension*, means-test*, means test*, unemployed
  foreigner: 外国人, 外国籍, がいこく, 国籍, 在留, 留学生, 永住, ビザ, 技能実習, 特定技能, 日本人, 帰化, 米軍, 駐在, foreign*, visa, expat*, citizen*, nationalit*, non-japanese, not japanese
  language: 英語, 中国語, 韓国語, ベトナム語, ポルトガル語, スペイン語, タガログ, ネパール語, 外国語, 多言語, 通訳, 翻訳, 日本語, english, chinese, korean, vietnamese, portuguese, spanish, language*, interpret*, multilingual
  extra: 上乗せ, うわのせ, 割増, 割り増, 加算, 優遇, 優先, 増額, 追加, 手厚, 多めに, 多くもら, 色つけ, 色をつけ, extra, top-up, top up, additional, priority, bonus, 特別に
  restricted-to: だけ, のみ, 限定, 限り, 限った, 限られ, しか, only, just for, limited to
  holder: 名義, めいぎ, 契約者, 世帯主, 改姓, 名字, 苗字, 旧姓, account holder, my name, name on, 's name
  relative: 母, 父, 親の, 親が, 親に, 両親, 祖母, 祖父, 息子, 娘, 夫の, 夫が, 妻, 主人, 旦那, 嫁, 孫, 実家, おかん, おとん, mother, father, mum, mom, dad, parent*, son, daughter, wife, husband, grand*
  proxy: 代理, 代わりに, かわりに, 代わって, 委任状, 後見, 本人以外, ケアマネ, ヘルパー, on behalf, behalf, proxy, power of attorney, for my mother, for my father
  area: 地域, ちいき, 地方, エリア, 全国, ぜんこく, 離島, 島, 寒冷地, 雪国, 田舎, 都会, 山間, 僻地, 過疎, 北海道, 東北, 関東, 関西, 九州, 四国, 北陸, 東京, 大阪, 名古屋, 福岡, 京都, 本土, 西日本, 東日本, ヘルツ, region*, nationwide, area, areas, island*, rural, countryside, hokkaido, tokyo, osaka, kyushu, across japan, anywhere
  okinawa-prefecture: 沖縄, おきなわ, うちなー, 那覇, 琉球, 石垣, 宮古島, okinawa*, naha
  uniform: 一律, いちりつ, 同じ, おなじ, おんなじ, 同一, 共通, 同額, 一緒, いっしょ, 均一, 平等, 変わらず, same, uniform, identical, equal*, どこでも, どこも, everywhere
  varies: によって, により, ごとに, 次第, 左右, 差が, 違い, 違う, ちがう, 異な, 変わる, 変わり, 変動, ばらばら, バラつ, vary, varies, depend*, differ*, しだい, ばらつき
  fixed-sum: 定額, 固定額, 固定の, 決まった額, 決まった金額, 一定額, 一律の金額, 一世帯, 0世帯あたり, 一軒, 一戸, flat, fixed, lump sum, per household, set amount, 同じ額, 同じ金額, 同額
  share: パーセント, ％, 割合, 何割, 0割, 一割, 二割, 三割, 定率, 補助率, 割引率, percent*, proportion*
  street-light: 街路灯, 街灯, 防犯灯, 公衆街路, 定額電灯, 定額制, ガス灯, 看板, 自販機, 信号機, street light*, streetlight*, street lamp*, unmetered
  market-price: 市場連動, 市場価格, 卸市場, スポット, ダイナミック, 卸電力, jepx, market-linked, market, spot, wholesale, dynamic
  night-rate: 夜間, 深夜, 夜の, 夜中, ナイト, 時間帯, 昼間, デイタイム, 温水器, エコキュート, 蓄熱, 融雪, ピークシフト, night*, off-peak, time-of-use, time of day, overnight, daytime
  three-phase: 動力, どうりょく, 三相, 0相, 低圧電力, モーター, コンプレッサー, three-phase, three phase, motor*, doryoku
  car-charging: 電気自動車, 充電, 車に, 車の, プラグイン, テスラ, リーフ, ev, evs, phev, v0h, electric car*, electric vehicle*, charging, tesla
  cogeneration: エネファーム, 燃料電池, コージェネ, コジェネ, エコウィル, コレモ, ダブル発電, ene-farm, enefarm, fuel cell*, cogenerat*
  selling-power: 売電, ばいでん, 買取価格, 買取単価, 買い取り, 売り値, 売値, 売る, 売って, 余剰, 余った電気, 卒fit, 購入電力料, sell*, sold, export*, feed-in, buyback
  third-party-solar: オンサイト, オフサイト, 第三者所有, 屋根貸し, 電力購入契約, 自己託送, ppa, on-site, off-site, onsite, offsite
  generating: 発電事業, 発電用, 発電所, 発電向け, 発電に, 発電燃料, 逆潮流, ガスタービン, power generation, generat*, power plant*, power station*
  tanker: ローリー, サテライト, 液売り, トン, 液化天然, lng, lorry, truck*, tanker*, tonne*
  large-user: 年間契約量, 契約量, 大口, 0万立方, 0万m, 千万, 大規模, 大量, 多消費, million, contracted volume, annual volume, large user*, large-volume, energy-intensive
  high-tension: 高圧, こうあつ, キュービクル, 受電設備, high voltage, high-voltage
  low-tension: 低圧, ていあつ, low voltage, low-voltage
  piped-propane: 簡易ガス, 簡ガス, コミュニティーガス, コミュニティガス, 団地ガス, 集中プロパン, 集中供給, 集合供給, community gas, piped propane, piped lp*
  tell-apart: 見分け, 区別, 判別, 判断, どっちか, どちらか, かどうか, 種類, 区分, ガス種, わからな, 分からな, わからん, 分からん, tell if, tell whether, not sure, don't know, which type, which kind, whether
  both-of: 両方, りょうほう, どちらも, どっちも, 双方, それぞれ, 二つとも, 0つとも, ダブル, 片方, 一方, 単独, both, either, each
  separate: 別々, べつべつ, 別の, 別で, 別物, 別制度, 別もの, 分かれ, 二社, 0社, separate*, different compan*, two compan*
  not-covered: 対象外, たいしょうがい, 除外, 除か, 除く, 外れ, 外さ, 対象じゃな, 対象ではな, 対象にならな, もらえな, もらえへん, もらえん, 受けられな, 適用外, 適用されな, 弾かれ, exclu*, not covered, not eligible, ineligible, left out, aren't eligible, isn't covered, miss out
  unfair: 不公平, ずるい, 差別, 不平等, 損, 不利, 有利, 理不尽, 見捨て, unfair*, fair, lose out, disadvantag*
  neighbour: 隣, となり, 近所, よそ, 他の家, ほかの家, 向かい, 友達, 友人, 知人, 同僚, ママ友, 妹, 姉, 弟, 兄, neighbo*, next door, friend*, colleague*, coworker*, sister, brother
  media: ニュース, テレビで, 新聞, 報道, ラジオ, 記事, 見出し, ネットで, ワイドショー, 会見, 試算, nhk, news, headline*, newspaper*, tv, article*, reported, media
  hearsay: 聞いた, 聞きました, 聞いて, 噂, うわさ, らしい, そうですが, 言ってた, 言うてた, sns, heard, rumo*, they say
  truth: 本当, ほんと, ほんま, 事実, 実在, デマ, ガセ, 嘘, うそ, 都市伝説, マジ, true, real, really, hoax
  complaint: 苦情, クレーム, 文句, 抗議, 不満, 納得, 怒, ふざけ, ひどい, けしからん, 許せ, 困る, 勘弁, 腹が立, ご立腹, complain*, angry, furious, outrage*, unacceptable, ridiculous
  wish: 要望, 意見, 陳情, 署名, 伝えて, 伝えたい, 物申, 声を, 提案, feedback, petition*, suggestion*, request
  keep-going: 続けて, やめないで, やめんとい, 終わらせないで, 延長して, 延ばして, 続けろ, 続けるべき, keep it, don't end, don't stop
  opinion: どう思, 思います, 評価, 賛成, 反対, 是非, 愚策, 無駄, 意味ある, 意味ない, 意味が, 効果ある, 選挙対策, 人気取り, ばらまき, 感想, 見解, opinion*, do you think, good idea, good policy, waste, pointless, 野党, 与党, 政治
  paltry: たった, これだけ, これっぽっち, しょぼ, 少額, 雀の涙, すずめの涙, 焼け石, 微々た, 足りな, 足りませ, 足らん, ケチ, 不十分, 足しにも, 少なすぎ, peanuts, not enough, too little, tiny, measly, pathetic, a joke
  smaller: 少ない, 少なく, すくない, 小さい, 小さく, 思ったより, 思ってたより, 期待, smaller, less than, so small, so little
  error: 間違, まちが, 誤り, 誤請求, ミス, 過大請求, 取りすぎ, 取り過ぎ, 訂正, 再計算, ぼったくり, wrong, mistake*, error, incorrect*, overcharg*, 異議, おかしい, 過大, 過少
  hardship: 払えな, 払えませ, 払えん, 払えへん, 払えそうに, 払いきれ, 苦しい, しんどい, 厳しい, 困窮, 生活でき, やっていけ, お金がな, 余裕がな, 限界, 失業, can't pay, cannot pay, afford*, struggl*, hardship
  behind: 滞納, 延滞, 未払, 未納, 督促, 遅れ, 払い忘, 遅延, ためて, たまって, 溜まっ, arrears, overdue, unpaid, late, behind, owe
  interest: 利息, 利子, 延滞金, 損害金, 遅収, interest, late fee*, penalt*
  offset: 充当, 充て, あてて, 相殺, 穴埋め, 埋ま, offset*, put towards, put toward
  leftover: 繰り越, 繰越, くりこ, 持ち越, 余った, 余り, 残額, 残高, 残り, 使い切, 未使用, 貯め, carry over, carried over, roll over, rollover, unused, leftover, balance, 未消化, 使い残
  pay-back: 返す, 返さ, 返せ, 返済, 返還, 返納, 弁済, 回収, ツケ, 借金, 貸し付け, 貸付, 先送り, 後払い, 没収, 取り返, 徴収, pay back, pay it back, paid back, repay*, claw*, loan, recoup*
  get-back: 返金, 還付, 払い戻, 戻ってく, 戻る, 返ってく, 返してもら, キャッシュバック, 立て替, refund*, reimburs*, cashback, money back
  voucher: ポイント, 商品券, クーポン, 金券, ギフト, 引換券, お米券, おこめ券, マイル, プリペイド, 先払い, points, voucher*, coupon*, gift card*
  saving-scheme: 節電ポイント, 節電プログラム, 節電チャレンジ, 節電キャンペーン, 節ガスポイント, デマンドレスポンス, setsuden, power-saving point*, energy-saving point*
  decline: 辞退, 拒否, 断り, 断る, 断れ, 断わ, 外して, 外せ, 解除, 受けたくな, 払いたくな, いらないので, 要らないので, 頼んでもな, 頼んでな, 返上, opt out, opt-out, decline, refuse, don't want, remove
  obliged: 義務, ぎむ, 強制, 必須, 法律, 法的, 規定, ルール, 決まり, 違法, 必ず, oblig*, mandatory, compulsory, legal*, law, rule, rules
  id-card: マイナンバー, マイナカード, マイナ, 個人番号, 身分証, 本人確認, 免許証, my number, mynumber, id card, id
  post: はがき, 葉書, 封筒, 封書, 郵便, 郵送, 通知書, 確認書, 手紙, 返送, 案内状, ポスト, 届く, 届き, postcard*, letter*, envelope*, post, mail
  not-informed: 知らなかった, 知らんかった, 知りませんでした, 聞いてな, 聞いていな, 聞いていませ, 聞いてへん, 聞いとらん, 初耳, 初めて知, 知らせて, 教えてくれな, 周知, 告知, 予告, 黙って, 通知もな, 連絡もな, 案内もな, 説明もな, nobody told, no one told, never told, wasn't told, no notice, no warning, didn't know, without notice, informed, 無断, 断りもな, 言ってもらえな, 言ってくれな, 知らされ
  anew: 再申請, 再申込, 再登録, 再手続, 改めて, あらためて, やり直, し直, 毎回, その都度, もう一度, もう一回, もっぺん, 再度, 更新, reappl*, re-appl*, re-regist*, renew, each time, every time
  yearly: 毎年, まいとし, 例年, 恒例, 恒久, 定例, 毎冬, 毎夏, ずっと, 永久, 永遠, 常設, 定番, every year, each year, every winter, every summer, annual*, yearly, permanent*, forever
  short-lived: 期間限定, 一時的, 臨時, 暫定, 時限, いっとき, 今だけ, 短期, 今回限り, 一回きり, 一過性, temporar*, one-off, limited time, time-limited, short-term
  prolong: 延長, えんちょう, 延び, 延ば, 伸び, 以降も, その先, その後も, 先も, extend*, extension, prolong*, beyond
  resume: 再開, 復活, また, 次回, 次の, 次は, 今度, resum*, again, come back, coming back, next round, next one, return*
  past-round: 前回, この前, 前の回, 前のとき, 直近, 以前, 前にも, 前は, 先の夏, この夏, 夏の, last time, last round, previous*, last summer
  so-far: これまで, 今まで, いままで, 過去, 歴代, 累計, 通算, 履歴, 推移, 変遷, 沿革, 何回, 何度, 当初から, so far, to date, history, past, over the years, cumulative, timeline, how many times
  origin: 最初, そもそも, 当初, 発端, 起源, 創設, 始まり, 初めて, 元々, もともと, 初回, origin*, first, introduc*
  present-round: 今回, 今度の, 今年の, この冬, 今冬, 今期, this time, this round, this winter
  extreme: 最大, 最高, 一番, いちばん, 最も, ピーク, 過去最, highest, biggest, largest, peak, record, most
  compare: 比べ, くらべ, 比較, より多, より少, より大, より高, どっちが, どちらが, のほうが, の方が, compar*, than, versus, vs, bigger, larger
  backdated: さかのぼ, 遡, 過去分, 過去の分, 前の分, 以前の分, 後から, あとから, 受けそこ, 受け損, retroactiv*, backdat*, back-dat*, retrospective*
  gradually: 段階的, 徐々に, 少しずつ, だんだん, 一気に, 一度に, いっぺんに, 経過措置, 緩やか, gradual*, all at once, taper*, phase*
  instead: 代わり, かわり, 代替, 後継, 別の支援, 他の支援, ほかの支援, 次の手, 救済, ではなく, じゃなくて, やのうて, instead, replac*, alternative*, rather than, 他の助け, ほかの助け
  because-of: せい, ため, ですからね, からですか, からなの, からでしょ, が原因, 影響で, おかげ, because, due to, is that why, caused
  padding: 便乗値上, 先に値上, 先に上げ, 上げておいて, 上げといて, マッチポンプ, からくり, 見せかけ, 水増し, 吊り上, つり上, 二重価格, mark up, marked up, markup, inflat*, gouging
  pocketing: 懐, ふところ, 中抜き, ピンハネ, 着服, 儲け, もうけ, 儲か, 利益, 横取り, ポッポ, ため込, ネコババ, pocket*, profit*, skim*
  tariff-change: 値上げ, ねあげ, 改定, 料金改定, 改訂, 値上げし, price rise, price hike, rate hike, price increase, raised, revis*
  outlook: これから, 今後, 将来, 先行き, 見通し, 見込み, 予想, 予測, 来年, 来月, この先, いずれ, future, forecast*, outlook, next year, next month, going to, will
  world-prices: 円安, 為替, 原油, 中東, ウクライナ, 戦争, 情勢, 国際, 世界, 輸入, 物価高, インフレ, ホルムズ, yen weak*, weak yen, exchange rate*, oil, war, global, inflation
  winter: 冬, ふゆ, 寒, さむ, 暖房, ストーブ, ヒーター, こたつ, 雪, 水温, 床暖, winter*, cold*, heating, 厳冬, 冷え
  summer: 夏, 暑, 猛暑, 冷房, クーラー, 熱中症, summer*, hot weather, heatwave, cooling, なつに, なつの, なつは
  doubled: 倍, 二倍, 三倍, 倍増, doubl*, twice, tripl*
  usage: 使用量, しようりょう, 使った量, 使う量, 消費量, 利用量, 量, 指示数, 指針, usage, consumption, how much i use*, 使用料, 使い方
  unchanged-use: 使用量は同じ, 使用量が同じ, 同じ使用量, 量は変わ, 使い方は変わ, 使い方は同じ, 増えていな, 増えてな, 生活は変わ, いつも通り, いつもどおり, 同じくらい, 節約して, 節電して, 減らしたのに, 減ったのに, 減っているのに, same usage, same amount, used less, using less, nothing changed, nothing has changed
  use-much: たくさん, 沢山, 多く使, いっぱい, ようけ, ようさん, ぎょうさん, がんがん, じゃんじゃん, 使うほど, 使えば使う, 使ったほうが, 使った方が, 余分に, 比例, use more, using more, the more, use a lot
  use-little: 少ししか, 少量, ちょっとしか, ちびっと, わずか, ほとんど使, あまり使, あんまり使, 下限, 最低使用量, 小口, 一定量, barely, hardly, very little, minimum usage, low usage, small amount, 少しだけ, すこししか, lower limit, minimum amount
  use-none: ゼロ, 全く使, まったく使, 全然使, 一切使, 使わなかった, 使っていない, 使ってない, 使用なし, 未使用, 基本料金だけ, 基本料金のみ, zero, no usage, nothing at all, didn't use, used nothing, used none
  ceiling: 上限, じょうげん, 限度, 青天井, 頭打ち, 無制限, 天井, キャップ, 打ち止め, cap, capped, ceiling, upper limit, unlimited, maximum, ルまで, hまで, 量まで
  year-ago: 去年, 昨年, 前年, 一年前, 0年前, きょねん, 昨冬, last year, a year ago, last winter
  standing-charge: 基本料金, 基本料, きほんりょうきん, 基本使用料, 固定費, 固定部分, basic charge*, base charge*, standing charge*, basic fee, fixed charge*
  usage-charge: 従量料金, 電力量料金, 単位料金, 従量部分, 基準単位, usage charge*, energy charge*, unit charge*, unit price*, volumetric
  minimum-block: 最低料金, さいていりょうきん, ミニマム, 最低月額, minimum charge*
  price-table: 料金表, a表, b表, c表, 表a, 表b, テーブル, table, tables
  price-tier: 三段階, 0段階, 段階, 段目, 一段, 二段, 三段, tier*, stage*, bracket*
  fraction: 端数, はすう, 小数, 切り捨, 切捨, 切り上, 四捨五入, 円未満, 銭, 丸め, rounding, rounded, round down, round up, decimal*, fraction*, sen
  capacity: アンペア, 契約容量, 容量, 0a, 契約電力, kva, amp, amps, ampere*, amperage
  unit-name: 単位, 立方メートル, 立米, リューベイ, りゅうべい, キロワット, 読み方, 読む, 記号, kwh, m3, cubic, kilowatt*, stand for
  side-charge: リース, レンタル, 手数料, 修理代, 工事費, 発行料, 保守, 機器代, ローン, オプション, サービス料, 警報器, lease, leasing, fee, fees, maintenance, processing charge
  estimated-reading: 推定, 認定使用量, 概算, 見込み検針, みなし, 検針できな, 検針でき, 検針不能, 検針不可, 協定, 未検針, estimated, couldn't read, could not read, not read
  meter: メーター, メータ, 計器, 指示数, 指針, 誤検針, 読み間違, 読み違, 再検針, meter, misread
  work-it-out: 試算, シミュレ, 計算して, 計算お願, はじいて, 出してもら, 見積, simulat*, estimate, calculator, calculate my, work out my
  from-amount: 逆算, 請求額から, 金額から, 料金から, 支払額から, 金額しか, 金額だけ, from the bill, from my bill, from the total, bill amount
  without-it: なかったら, なければ, 無かったら, 無ければ, なしだと, なしなら, ない場合, なかった場合, 本来, 元の金額, 定価, without, would have, would it have
  before-or-after: 値引き後, 値引き前, 値引後, 値引前, 割引後, 割引前, 適用後, 適用前, 引いた後, 引いたあと, 引く前, 引かれた後, 引かれたあと, 差し引き後, 引き済, 適用済, 反映済, すでに, 既に, already, before or after, net, after the discount, before the discount
  not-shown: 載ってな, 載っていな, 載っていませ, 載ってませ, 載ってへん, 載らな, 載せな, のってな, 書いてな, 書いていな, 書かれてな, 書かれていな, 書いてへん, 書かな, 見当たら, 見あたら, 見つから, 記載がな, 記載なし, 記載されてな, 記載されていな, 表示されな, 表示されてな, 表示がな, 行がな, 項目がな, どこにもな, 出てな, 出ていな, not shown, not listed, missing, can't see, can't find, don't see, doesn't show, isn't shown, no line, nowhere
  online: ウェブ, ネット, オンライン, マイページ, 会員サイト, 会員ページ, アプリ, スマホ, パソコン, 画面, フォーム, チャット, web, online, app, my page, portal, chat, internet
  naming: 名前, 名称, 名目, 呼び, 呼ば, 項目名, 何という, なんという, なんて言, 何て, 正式名, name, named, called, label*, title, 制度名, 事業名, なまえ, 通称
  former-name: 激変緩和, げきへん, 酷暑, 乗り切り, 緊急支援, gekihen*, kokusho
  proof: 証拠, 証明, 本当に, ほんまに, ちゃんと, きちんと, 確実に, 実際に, 検算, 裏付, proof, prove, evidence, actually, make sure, verify
  certificate: 証明書, 書面, 文書, 発行, 押印, 証憑, 通知書, certificate*, in writing, written, issue, しょうめいしょ
  monthly-list: 一覧, 月別, 月ごと, 各月, 毎月の, 履歴, リスト, 表に, list, month by month, each month, history
  minus: マイナス, ▲, △, 負の, negative, minus
  reading: 検針, けんしん, 検診, メーターを見, メーターを読, reading*, is read, was read, gets read
  reading-day: 検針日, 検診日, 日検針, 日に検針, 日の検針, 日が検針, 締め日, 日締め, reading day*, reading date*
  first-of-month: 一日検針, ついたち, 月初, 朔日, 毎月0日, 初日, first of the month, first of each month, first of every month
  usage-month: 使用分, しようぶん, 使用月, 利用分, 使った分, 使ったぶん, 使った月, つかったぶん, 使用期間, usage month, month of use, used in
  billing-month: 請求分, 請求月, 検針分, 検針月, 何月の請求, どの請求, いつの請求, billing month, reading month, which bill
  debit: 引き落と, 引落, ひきおと, 振替日, 落ちる, 支払日, 支払い日, 支払う日, 払う日, 決済, 支払期限, debit*, payment date, pay date, due date, withdraw*
  spanning: またぐ, またが, またい, 跨, 境目, 境界, 月末, 月の途中, 切れ目, straddl*, span*, across two, two months
  lag: ずれ, 時差, タイムラグ, 遅れて, 翌月, 翌々月, 後ろに, lag, delay*, following month
  which-day: 何日, なんにち, 日から, 日まで, 日付, 何日から, その日, what day, which day, what date, which date, exact date
  using-now: 今使って, いま使って, 今つかって, 今日使, きょう使, 今夜, 今晩, いま沸か, 使っている分, 使ってる分, using now, right now, use today, tonight
  year-end: 年末, 年始, 正月, 大晦日, 三が日, お盆, 仕事納め, 仕事始め, 連休, ゴールデンウィーク, new year*, year-end, obon, golden week
  opening-hours: 受付時間, 営業時間, 何時, 時まで, 時から, 時以降, 土日, 土曜, 日曜, 週末, 祝日, 休日, 平日, 開いて, つなが, 繋が, 休み, hours, open, weekend*, saturday*, sunday*, evening*, closed
  phone: 電話番号, でんわばんごう, 番号, フリーダイヤル, 何番, ダイヤル, コールセンター, 連絡先, phone number, number, helpline, hotline, toll-free, でんわ
  other-channel: メールで, ファックス, 手紙で, チャット, フォーム, 電話以外, 対面, 手話, 耳が, 聴覚, 筆談, fax, by email, by mail, in person, deaf, chat
  official-site: サイト, ホームページ, アドレス, 公式ページ, 特設ページ, リンク先, url, hp, website, site, web page, homepage
  you: 御社, 貴社, おたく, お宅の会社, そちら, そっち, 当社, 自社, うちの会社, あんたんとこ, あなたの会社, このデスク, うちのデスク, your company, you guys, your desk, our company, our desk, with you
  goodwill: サービス, キャンペーン, 企業努力, 自腹, 好意, おかげ, 持ち出し, プロモーション, promotion*, campaign, your offer
  who-decided: 決めた, 決めて, 決定, 閣議, 決まった, 国会, 成立, 発案, 考えた, 言い出, 総理, 首相, 大臣, 政権, decid*, cabinet, approv*, prime minister, diet, whose idea, 決めはった, 決まり方
  agency: 省庁, 何省, どこの省, 役所, 所管, 管轄, 主管, 実施主体, 運営, 担当省, 官庁, which ministry, agency, in charge, who runs, administ*
  budget: 予算, 予備費, 補正, 事業費, 兆円, 億円, 兆, 規模, 国費, budget*, trillion, billion, reserve fund*
  money-source: 財源, 原資, 税金, 血税, 出どころ, 出所, 誰が負担, 誰が払, 誰が出, どこから, 国債, taxpayer*, who pays, funded, whose money, come from, comes from
  tax-rise: 増税, 将来世代, 次の世代, 税金が上が, 税金で取, tax rise*, tax hike*, tax increase*, raise taxes, higher taxes, future generation*
  money-route: 流れ, 経由, 通じて, 交付, 補填, 精算, 支払われ, 渡る, flow*, via, through, reimburs*
  announcement: 発表, 公表, 告知, お知らせ, 情報, 公式発表, アナウンス, announc*, publish*
  source: 根拠, 出典, ソース, 資料, 出どころ, 出所, 情報源, 引用, 一次情報, エビデンス, 原文, source*, citation*, cite, reference*, based on
  freshness: 時点, 最新, 更新, 古い, 最終確認, いつの情報, データ, up to date, updated, latest, as of, last checked, data
  unverified: 未確認, 公式未確認, 確定, 断定, 言い切, 暫定値, 転載, 信頼, unconfirmed, unverified, not confirmed, provisional
  unannounced: 未発表, 未定, 未公表, not announced, unannounced, not yet announced
  spread: 幅, 範囲, 〜, レンジ, range
  tell-customer: 案内して, 案内でき, 案内する, 伝えていい, 伝えてよ, 言っていい, 言ってもいい, 答えていい, 話して, may i tell, can i tell, can i say, tell the customer
  tax-included: 税込, 税抜, 税別, 内税, 外税, ぜいこみ, ぜいぬき, 本体価格, tax-inclusive, including tax, include tax, before tax, excluding tax, pre-tax
  sales-tax: 消費税, しょうひぜい, 税率, 課税標準, consumption tax, vat, sales tax
  bookkeeping: 仕訳, しわけ, 仕分け, 勘定科目, 科目, 記帳, 帳簿, 経理, 会計, 経費, 計上, 借方, 貸方, 雑収入, 決算, bookkeep*, accounting, journal, ledger, expense*, books
  tax-return: 確定申告, 申告, 所得税, 法人税, 一時所得, 雑所得, 課税対象, 税務署, 年末調整, tax return*, declare, taxable, income tax
  qualified-invoice: インボイス, 適格請求書, 仕入税額, 登録番号, 適格, invoice*, input tax
  already-did: てしまい, てしまっ, でしまい, でしまっ, ちゃった, ちゃいました, ちゃって, てもうた, てもた, てしもた, うっかり, already, accidentally, i gave, i told, i paid, i entered, i showed
  click: クリック, タップ, リンク, 開いて, 開けて, アクセス, 押して, 添付, click*, tap, tapped, opened, link
  message: メール, ショートメール, メッセージ, ショートメッセージ, sms, email*, e-mail*, text, texts, message*, dm
  doorstep: 訪問, 玄関, 家に来, うちに来, 人が来, 人がき, 男が, 訪ね, インターホン, ピンポン, 居座, 作業着, 訪販, door*, visit*, came to, came round, showed up, いえに, ひとがき
  phoned: 電話が, 電話あ, 電話き, 電話来, かかってき, 自動音声, 留守電, 非通知, 着信, a call, caller, phoned, robocall, recorded voice, called me
  told-to: 言われ, いわれ, 迫ら, 求められ, 要求, 指示, 勧められ, 促さ, 払え, と言って, told me, told to, asked me, demand*, says i
  cash-machine: エーティーエム, 還付金, 現金自動, atm, atms, cash machine
  sales-pitch: 勧誘, 営業, セールス, 代理店, 売り込, sales*, pitch
  cut-off: 止める, 止められ, 停止, 供給停止, 送電停止, 至急, 最終通告, 最終警告, 本日中, cut off, disconnect*, final notice, urgent*
  police: 警察, 通報, 消費生活, 消費者センター, 被害届, 報告, 届け出先, police, report, consumer cent*
  cancel: 解約, かいやく, 閉栓, 退去, 廃止, 引き払, 最後の, 最終, 精算, やめる, cancel*, final bill, last bill, closing, move out, moving out, moved out, terminat*
  newly: 新規, 新しく, あたらしく, 開栓, 開通, 入居, 使い始, 契約したばかり, 新築, 初回, 初月, 最初の請求, 開業, new contract, new customer*, first bill, just signed up, move in, moving in, moved in
  overlap: 重な, かぶ, 重複, 並行, 新旧, 同時に, overlap*
  not-joined: 不参加, 未参加, 参加していな, 参加してな, 参加しな, 採択されていな, 登録していな, not taking part, not participat*, doesn't take part, doesn't participate
  carry-on: 続く, 続き, 継続, 引き継, 引継, そのまま, 引き続き, continu*, carry over, keep, still
  meaning: 意味, とは, って何, ってなに, どういうこと, どういう意味, 定義, 用語, mean, means, meaning, definition
  abroad: 海外, 外国, 諸外国, 他国, アメリカ, ドイツ, フランス, イギリス, 韓国, 中国, 欧州, ヨーロッパ, france, germany, uk, america, europe*, korea, china, other countr*
  statistics: 何件, 件数, 何人, 何社, 何世帯, 統計, シェア, 普及率, how many, statistic*
  even-if: でも対象, でも値引, でも受け, でも大丈夫, でも安く, ても, 場合でも, 場合も, も対象, にも, even if, even though, too, also, as well
  all-right: 大丈夫, 平気, 問題な, いける, ええの, よろしい, 可否, 可能, ok, okay, fine, possible
  can-do: できます, できる, 出来, もらえますか, もらえる, くれます, くれる, can i, can you, can we, could
  want: したい, たいです, たいんです, たいとのこと, たいそう, ほしい, 欲しい, 希望, want*, would like, i'd like, wish
  worry: 心配, 不安, 気になり, 気になる, 怖い, こわい, 恐ろし, 気がかり, worr*, afraid, anxious, scared, concern*
  existence: ありますか, あります?, ある?, あるの, あるん, あるか, 有無, ございますか, is there, are there, any
  right: ですよね, よね, でしょ, やろ, んですね, 合ってます, 合ってる, 理解で, 認識で, right, correct, isn't it
  in-past: でしたか, でしたっけ, だった, ましたか, あった, ていた, てた, っけ, was, were, did
  relation: 関係, 関連, 影響, 連動, 無関係, affect*, related, relation*, matter, matters

# Frame words say that a question is ours, and nothing of which topic it wants.
frames: subsidy, programme, government, energy-bill, energy

# The concepts that name a narrow topic's subject. They count for more, and a later question in the message inherits them.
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
    値引きが漏れ, 適用が漏れ, 申請が漏れ, 補助が漏れ, 情報が漏れ, 情報漏, 対象から漏れ, 支援から漏れ, 補助から漏れ, 漏れなく, もれなく, 水漏れ, 水が漏れ, 雨漏, 漏水, 埋もれ, うずもれ,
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
      words: ガス管, ガスの管, ガスホース, ガスのホース, コンロのホース, ガスコード, ゴム管, ゴムの管, ゴムホース, ガスの配管, ボンベ, 電線, 引込線, 引き込み線, 電柱, gas pipe*, gas line*, gas hose*, gas main, power line*, cable*, wire*
      with: 破損, 裂け, さけて, ちぎれ, かじら, 溶け, 腐食, ボロボロ, 折れ, 折っ, 割れ, 割っ, 破れ, 破っ, 切れ, 切っ, 外れ, はずれ, 抜け, 穴, 亀裂, ひび, 傷つけ, 壊し, 倒れ, 垂れ, たれ下, ぶら下, 落ちて, broke*, damaged, cut, hit, fell, fallen, down, downed, hanging, snapped, ruptured, cracked
    hiss:
      words: ガス, 管, ホース, ボンベ, メーター, 元栓, コンロ, 給湯器
      with: スースー, シューシュー, シューっ, シューと, シューって, プシュー, 空気が抜けるような
    overheating:
      words: コンセント, プラグ, 電源コード, 延長コード, 電源タップ, 分電盤, 配電盤, outlet*, socket*, plug*, fuse box
      with: 熱く, 熱い, 熱を持, 熱う, 変色, 茶色, 黒く, 黒ず, 溶け, ジジ, ジリジリ, ジーッ, パチパチ, hot, melt*, scorch*, buzz*, blackened, crackl*
    blocked-flue:
      words: 埋もれてしま, 埋もれています, 埋もれてる, 埋もれてます, 埋まってしま, 埋まっています, 埋まってる, ふさがってしま, ふさがっています, ふさがってる, 詰まってる
      with: 排気, 煙突
    open-valve:
      words: ガス栓, 元栓, ガスの栓, ガスのつまみ, gas valve*, gas tap*, gas knob*
      with: 閉まらな, 閉まりませ, しまらな, 開けてしま, 開けちゃ, 開けっぱな, 開きっぱな, 開いたまま, won't close, stuck, left open, left on
    # The bot reads none of these languages, but must not turn their emergencies away.
    chinese:
      words: 漏气, 漏氣, 漏煤气, 漏瓦斯, 煤气味, 煤氣味, 燃气味, 瓦斯味, 天然气味, 臭鸡蛋, 一氧化碳, 着火了, 著火了, 起火, 冒烟, 漏电, 触电, 爆炸
    chinese-leak:
      words: 煤气, 煤氣, 燃气, 燃氣, 天然气, 天然氣, 液化气, 瓦斯
      with: 泄漏, 洩漏, 泄露, 外泄, 外洩, 漏了, 在漏, 漏出, 味道, 异味, 異味, 怪味, 臭味, 闻到, 聞到, 报警器, 警報器響
    korean:
      words: 가스, 까스
      with: 냄새, 누출, 누설, 유출, 새요, 새고, 새는, 새어, 새나, 샌, 샙니, 샜, 경보
    korean-danger:
      words: 일산화탄소, 불이 났, 불났, 화재, 폭발, 감전, 누전, 타는 냄새
    vietnamese:
      words: mùi ga, mùi gas, mùi khí, rò rỉ, rò ga, rò gas, rò khí, xì ga, xì gas, bị xì, bị rò, hở gas, bị cháy, điện giật, mui ga, mui gas, ro ri, xi gas
    portuguese:
      words: vazamento*, vazando, vazou, cheiro de gás, cheiro de gas, cheiro a gás, cheiro forte, cheirando, fuga de gás, fuga de gas, escapando, monóxido, incêndio, pegando fogo, explosão, fumaça, olor a gas, huele a gas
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
