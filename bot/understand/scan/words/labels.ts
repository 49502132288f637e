import type { WordTable } from './table.js';

/** What a slip or a clerk calls a figure. */
export const LABELS = {
  usage: {
    ja: `使用量 ご使用量 利用量 ご利用量 使用電力量 ご使用電力量 使用電力量計 電力量 電力使用量 消費量 差し引き 差引 買電 買電量 購入電力量 使用料 買って`,
    en: `usage, consumption, used, use, uses, volume, i used, we used, she used, he used, they used, customer used, bought, purchased, imported, amount used, useage`,
  },
  current: {
    ja: `今回 こんかい 当月 今月 今 現在 いま`,
    en: 'current, present, this time, now, new, latest, this month, curr, end, closing',
  },
  previous: {
    ja: `前回 ぜんかい 前月 先月 前 その前 前の月 前の検針 その前の月 今のところ いまのところ 途中経過`,
    en: `previous, prev, last, last time, old, prior, last month, start, opening, month before, previous month`,
  },
  dial: {
    ja: `指針 指針値 指示値 指示数 指示 指数 メーター メータ 検針値 ししん 読み値 電力量計`,
    en: 'meter, dial, reading, readings, meter reading, meter readings, meter read',
  },
  multiplier: { ja: '乗率 倍率', en: 'multiplier' },
  /** Day, night and the like, whose kWh add up to one contract's. */
  'time-band': {
    ja: `昼 昼間 夜 夜間 深夜 朝晩 朝夕 デイ デイタイム ナイト ナイトタイム リビング リビングタイム ホームタイム @ホームタイム ピーク オフピーク 重負荷 平日 休日 その他季 昼間時間 夜間時間 生活時間 生活時間帯 昼間帯 夜間帯 朝夕時間 ピーク時間
      夏季使用量 その他季使用量`,
    en: `day, daytime, night, nighttime, night-time, peak, off-peak, off peak, overnight, day rate, night rate, peak rate, off-peak rate, day usage, night usage`,
  },
  tier: { ja: '1段 2段 3段 第1段 第2段 第3段 1段階 2段階 3段階 第1段階 第2段階 第3段階', en: 'tier' },
  /** Stands in for the usage only when none is given. */
  usual: { ja: 'いつも 普段 ふだん 通常 例年 毎年 平均 月平均', en: 'usually, normally, usual, typically, average' },
  'not-usage': {
    ja: `水道 💧 🚰 下水 上下水道 灯油 売電 売電量 売った電気 売った分 発電量 発電 自家消費 最大使用量 契約最大 契約最大使用量 最大需要 最大需要電力 最大電力 デマンド 契約電力 契約容量 容量 出力 蓄電池 パネル 似たご家庭 似た家庭
      ご家庭の平均 世帯の平均 世帯平均 家庭平均 全国平均 地域平均 使用水量 汚水量 目標 広さ 面積 延床 床面積 co2 排出量 力率 熱量 ポイント 売電電力量 発電電力量 逆潮流 逆潮流量 余剰電力量
      充電量 急速充電 受給電力量 買取電力量 販売量 販売電力量 供給量 輸入量 生産量 需要 定格 削減量 節電量`,
    en: `water, sold, sell, sells, exported, export, generated, generates, capacity, demand, contract power, contracted, similar homes, similar households,
      floor area, panels, points, power factor`,
  },
  'contract-power': {
    ja: '契約電力 契約容量 契約kw',
    en: 'contract power, contracted, contract demand, contract capacity',
  },
  'standard-home': {
    ja: '標準家庭 標準世帯 標準的 平均的 一般的 モデル',
    en: 'standard household, average household, typical household, model household, standard home, average home',
  },
  /** Labels the figure that a notice takes back. */
  mistaken: { ja: '誤: 誤) 誤】 誤] 訂正前 修正前 誤って 誤った', en: 'incorrect:, wrong:' },
  /** Says which version of one usage a figure is. */
  version: {
    ja: '誤 正 実績 実測 推定 見込 予定 予想 予測 想定 最小 最大 最低 最高',
    en: 'actual, estimate, estimated, forecast, minimum, maximum',
  },
  'meter-exchange': { ja: '旧メータ 新メータ 取替前 取替後 交換前 交換後 取外 取付', en: 'old meter, new meter' },
  solar: { ja: '太陽光 ソーラー', en: 'solar' },
  'a-year-of': {
    ja: '年間 年 年に 契約量 契約数量 年間契約量 年間契約 年間使用量 /年',
    en: 'annual, annually, yearly, a year, per year, /year, annual contract',
  },
  'per-day': {
    ja: '1日あたり 1日当たり 1日につき 1日いくら 1日何円 1日にすると 1日平均 日額',
    en: 'per day, a day, daily',
  },
  'per-unit': { ja: 'あたり 当たり 当り につき', en: 'per' },
  more: {
    ja: `多 増 ふえ 増え 増や プラス アップ 余分 余計 上乗せ 高 高く 高くなる 高い 上が 上がる 増える 増えそう`,
    en: 'more, extra, higher, increase',
  },
  fewer: {
    ja: `少な すくな 減 へら へっ 節約 節電 ダウン 安く 安い 下が 引か 引き 引い 減る 減ら 減っ 減り 減りそう`,
    en: 'less, fewer, lower, cheaper, off, decrease, cut, reduce',
  },
  /** Before a difference: "up 45 kWh". */
  by: { en: 'up, down, by, fall by' },
  double: { ja: `倍 ばいなら ばいだと ばいやったら`, en: 'double, twice, doubled, doubles' },
  half: { ja: '半分 半減', en: 'half, halved, halve' },
  'no-usage': {
    ja: '使用量ゼロ 使用量はゼロ 使用量なし 使用ゼロ ゼロ㎥ 全く使って まったく使って 一切使って 全然使って',
    en: 'zero usage, had no usage, was no usage, used no gas, no gas usage, used nothing',
  },
  identifier: {
    ja: '番号 客番 電話番号 内線 〒 # コード 整理券 受付番号',
    en: 'no., number, id, account, account no, account no., tel, phone, ref, ticket, ext, room, case',
  },

  billed: {
    ja: `請求 ご請求 請求額 ご請求額 請求金額 ご請求金額 請求予定額 ご請求予定額 請求予定金額 ご請求予定金額 合計 合計金額 支払額 支払い額 お支払額 お支払い額 お支払金額 お支払い金額 引落額 引き落とし
      引き落とし額 振替額 振替金額 払った 支払った 値引き後 値引後 割引後 明細 請求書 取られ 請求され お支払いは 支払いは お支払は
      補助込み 支援込み 値引き込み 割引込み`,
    en: 'bill, billed, charged, paid, total, amount due, total due, amount billed, total amount, invoice',
  },
  /** The charge for one fuel, which a total may go beyond. */
  charge: { ja: '料金 ご利用料金 代 金額', en: 'charge, charges, cost, amount' },
  'basic-charge': {
    ja: '基本料金 基本料 基本 最低料金',
    en: 'basic charge, base charge, standing charge, fixed charge, basic fee, base fee, minimum charge, basic',
  },
  'unit-price': {
    ja: '単位料金 単価 従量料金単価 従量単価 調整単位料金 料金単価',
    en: 'unit price, unit rate, unit charge, unit',
  },
  'usage-charge': {
    ja: '従量料金 従量 電力量料金 電力料金',
    en: 'usage charge, energy charge, volume charge, volumetric charge, commodity charge',
  },
  'fuel-adjustment': {
    ja: '燃料費調整 燃料費調整額 燃料調整費 燃料調整額 燃料費等調整額 燃調 燃調額',
    en: 'fuel adjustment, fuel cost adjustment',
  },
  levy: {
    ja: '賦課金 再エネ 再エネ賦課金 再エネ発電賦課金 再エネ発電促進 再生可能エネルギー発電促進賦課金',
    en: 'levy, renewable levy, renewable energy levy, renewable surcharge, renewable energy surcharge',
  },
  lease: { ja: 'リース リース料 リース料金 リース代 レンタル レンタル料', en: 'lease, rental' },
  fee: { ja: '手数料 発行料 サービス料', en: 'fee' },
  'late-interest': { ja: '延滞利息 延滞金 遅収料金 遅延損害金 延滞料', en: 'late interest, late fee, late charge' },
  'direct-debit': {
    ja: '口座振替割引 口振割引 口座割引 振替割引 口座振替割',
    en: 'direct debit discount, direct-debit discount',
  },
  net: { ja: '値引き後 値引後 割引後' },
  included: { ja: '込み 込 含む 含ん 含め 含ま 入り', en: 'including, includes, included, incl' },
  'before-tax': {
    ja: '税抜 税抜き 税別',
    en: 'before tax, excluding tax, excl. tax, pre-tax, without tax, net of tax, plus tax, ex tax',
  },
  /** An amount or a price that is not the one billed. */
  'not-billed': {
    ja: `消費税 消費税等 消費税額 消費税等相当額 消費税相当額 内税 税 差額 調整額 調整単価 原料費調整 原料費調整額 基準単位料金 基準単価 燃料費調整単価 燃料調整単価 値引き前 値引前 割引前 支援前 補助前 補助抜き 値引き抜き
      家賃 年金 給料 月収 年収 予算 領収金額 領収額 前回ご請求額 前回請求額`,
    en: `tax, consumption tax, adjustment, base unit price, before the subsidy, before subsidy, before the discount, before discount, rent, pension, salary, tax included, last payment, previous balance`,
  },
  'percent-off': { ja: '割引 引き 引 オフ 割 割引率', en: 'off, discount' },
  'day-count': {
    ja: `日数 使用日数 ご使用日数 日割り 日割 日割り計算`,
    en: `days, number of days, billing days, prorated`,
  },

  /** A slip prints it, but so may a story tell of it. */
  printed: { ja: '支払期限 お支払期限 お支払い期限 支払期日 振替日 振替予定日 領収 領収日', en: 'due date' },
  /** A slip may end with the receipt for the month before. */
  receipt: { ja: '領収証 領収書 領収金額 領収額' },
  /** Labels the day on which a text was written. */
  written: {
    ja: '発行 発行日 作成日 送信日 受信日 投稿日 公開日 更新 配信',
    en: 'issued, issue date, sent, posted, published',
  },
  /** Marks a text that was written for others to read, and asks nothing. */
  published: {
    ja: 'お知らせ 発表 によると によりますと ご利用いただき 計算例 値引き例 御中 標準家庭 標準世帯 モデル 使う家庭 使用する家庭 使う世帯 各位',
    en: 'announced, dear, example, standard household, is expected to',
  },
  /** What a record of a year's bills is called. */
  record: { ja: '家計簿 光熱費 まとめ 記録 推移 振り返', en: 'utilities, summary, review' },
  excluded: { ja: '対象外', en: 'not eligible, not covered, excluded' },
  /** Shows that the bill has been issued. */
  'in-hand': {
    ja: `お知らせ マイページ 消費税等 消費税等相当額 供給地点 検針票によると 検針票では 検針票には 明細には 検針票を見 明細を見 貼り 貼付 コピペ 画像 写真 文字起こし スクショ 検針月日 検針票を読 検針票読`,
    en: `amount due, my page, pasted, screenshot, photo, transcribed`,
  },
  /** Shows it only when it is said of the bill, and not of a text message or a web page. */
  seen: {
    ja: '手元 お手元 届いた 届きました 届いて 見ながら 書いて 記載 読み上げ 転記 見つか 出てき',
    en: `in hand, in front of, looking at, in his hand, in her hand`,
  },
} satisfies WordTable;
