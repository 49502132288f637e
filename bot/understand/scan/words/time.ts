import type { WordTable } from './table.js';

/** Dates in words, and what a date can be the date of. */
export const TIME = {
  'two-months-ago': { ja: '先々月 先先月 せんせんげつ', en: 'month before last' },
  'last-month': { ja: '先月 せんげつ', en: `last month, last months` },
  'this-month': { ja: '今月 こんげつ', en: `this month, current month, this months, this mnth` },
  'next-month': { ja: '来月 らいげつ', en: `next month, next months, nxt month` },
  'in-two-months': { ja: `再来月 さらいげつ さ来月`, en: 'month after next' },
  'two-months-before': { ja: '前々月' },
  'month-before': {
    ja: '前月 前の月 その前の月 その前 ひと月前 前の検針',
    en: 'previous month, month before, prior month, the one before',
  },
  'same-month': { ja: '当月 同月 同じ月 その月', en: 'same month, that month' },
  /** It stands for a month that was named before. */
  'said-month': { ja: '同月 同じ月 その月', en: 'same month, that month' },
  'month-after': {
    ja: '翌月 次月 次の月 その次 その次の月 その翌月',
    en: 'following month, month after, the next month, the one after',
  },
  'two-months-after': { ja: '翌々月' },
  'next-reading': {
    ja: `次回検針 次回の検針 次の検針 今度の検針 次検針 次回請求 次回の請求 次の請求 今度の請求 次回分 次回のご請求 次回ご請求 次回検針日 次回検針予定日 次回の検針日 次回検針予定`,
    en: `next reading, next meter reading, next bill, next reading date, next meter reading date`,
  },
  'year-before': {
    ja: `前年同月 昨年同月 去年同月 前年同期 昨年同期 昨年同時期 前年同時期 去年の同じ月 昨年の同じ月 去年の同月 昨年の同月 前年の同月 前年の同じ月 去年の同じ時期 昨年の同じ時期 去年の同時期 前の年の同じ月 前の年の同月
      去年の今ごろ 去年の今頃 昨年の今ごろ 昨年の今頃`,
    en: `same month last year, same period last year, same time last year, this time last year, same month a year ago, same month of last year, same month in last year, same month the year before, same month previous year`,
  },
  'new-year': {
    ja: '年明け 正月明け お正月明け 年明け最初 年明け一発目 新年最初 来年最初 年明け初回',
    en: 'new year, after new year, after the new year',
  },
  'year-end': { ja: '年末' },
  'last-year-end': { ja: '昨年末 去年末 去年の暮れ 昨年の暮れ' },
  'this-year-end': { ja: '今年末 本年末' },
  'two-days-ago': { ja: '一昨日 おととい おとつい', en: 'day before yesterday' },
  yesterday: { ja: '昨日 きのう', en: 'yesterday, yesterdays' },
  today: { ja: '今日 本日 きょう', en: 'today' },
  tomorrow: { ja: '明日 あした', en: 'tomorrow, tomorrows' },
  'in-two-days': { ja: '明後日 あさって', en: 'day after tomorrow' },
  now: {
    ja: '今まで いままで これまで 現在まで 今日まで 現時点 現在 今に至る',
    en: 'now, so far, to date, until now, up to now, present',
  },

  'two-years-ago': { ja: '一昨年 おととし', en: 'year before last' },
  'last-year': { ja: '去年 昨年 きょねん', en: 'last year, a year ago' },
  'this-year': { ja: '今年 本年 ことし', en: 'this year' },
  'next-year': { ja: '来年 らいねん', en: 'next year' },
  'previous-year': { ja: '前年 前の年', en: 'previous year, year before, a year earlier, prior year' },
  'following-year': { ja: '翌年 次の年', en: 'following year, year after' },
  'last-fiscal-year': { ja: '昨年度 前年度 去年度', en: 'last fiscal year, last financial year, last fy' },
  'this-fiscal-year': {
    ja: '今年度 本年度 当年度 今期',
    en: 'this fiscal year, this financial year, current fiscal year, this fy',
  },
  'next-fiscal-year': { ja: '来年度 次年度', en: 'next fiscal year' },
  q1: { ja: '第1四半期 第一四半期', en: 'q1, 1q, first quarter' },
  q2: { ja: '第2四半期 第二四半期', en: 'q2, 2q, second quarter' },
  q3: { ja: '第3四半期 第三四半期', en: 'q3, 3q, third quarter' },
  q4: { ja: '第4四半期 第四四半期', en: 'q4, 4q, fourth quarter' },
  h1: { ja: '上期 上半期', en: 'first half' },
  h2: { ja: '下期 下半期', en: 'second half' },

  spring: { ja: '春', en: 'spring' },
  summer: { ja: '夏 夏場 夏季 夏期', en: 'summer' },
  autumn: { ja: '秋', en: 'autumn, fall' },
  winter: { ja: '冬 冬場 冬季 冬期', en: 'winter' },
  'this-round': { ja: '今回' },
  round: { ja: '回 ラウンド シーズン', en: 'round' },
  'subsidy-period': { ja: '支援期間 補助期間 値引き期間 対象期間', en: 'subsidy period, support period' },
  'whole-period': { ja: '全期間' },
  beginning: {
    ja: `始まってから はじまってから 始まって以来 始まった時から 始まったときから 開始から 開始以来 開始以降 開始してから 開始時から 開始当初から 最初から 当初から スタートから
      全期間 通算`,
    en: `since it began, since it started, since the start, since the beginning, from the start, from the beginning, since the subsidy began,
      since the subsidy started, since the programme began, since the program began, since the programme started, since the program started,
      since the scheme began, since the scheme started, all time`,
  },

  last: { ja: '昨 この前 こないだ 前回 過去 直近 ここ 最近 先', en: 'last, past, this past, previous' },
  this: { ja: 'この 今 今回', en: 'this, current' },
  next: { ja: '来 今度 こんど 次 次回 今後 向こう これから', en: 'next, coming, this coming, upcoming' },
  ago: { ja: '前', en: 'ago' },
  later: { ja: '後', en: 'later' },
  'a-year': { ja: '年間 通年', en: 'year, whole year, full year' },
  'half-a-year': { ja: '半年', en: 'half year, half a year' },

  reading: {
    ja: `検針 計量日 初回検針日 初回検針 初回の検針 検針分 検針月 検針日 検針月日 検針年月 検針年月日 検針ベース 検針票 検針表 確定分 検 の紙 の伝票`,
    en: `reading, readings, read, meter reading, meter read, reading date, read date, reading month, slip, meter reading date, kenshin`,
  },
  billing: {
    ja: '請求 ご請求 請求分 ご請求分 請求月 ご請求月 請求年月 ご請求年月 請求書 ご請求書 明細 支払分 支払い分 請求ベース',
    en: `bill, bills, billing, billing month, bill month, invoice, statement, seikyu`,
  },
  'usage-month': {
    ja: `使用分 ご使用分 利用分 ご利用分 使用月 ご使用月 利用月 使用ベース 使った分 つかった分 使う分 使った月 使用した分 使われた分 お使いの分 お使いになった分 お使いになる分 使用年月 ご使用年月 利用年月`,
    en: 'usage month, month of use',
  },
  use: {
    ja: `使用 ご使用 利用 ご利用 使 使った 使いました 使ってた 使っていた 使われた 使われました 使用した 使用しました 使うと 使えば
      使いそう つかっ つかう 使う`,
    en: `usage, use, uses, used, using, consumed, consumption, i used, we used, she used, he used, they used, customer used, useage`,
  },
  /** The 分 of 2月分. */
  portion: { ja: '分 ぶん 度' },
  period: {
    ja: `期間 使用期間 ご使用期間 利用期間 ご利用期間 検針期間 請求期間 算定期間 料金算定期間 計量期間`,
    en: 'period, billing period, usage period, service period',
  },
  /** A memo opens with the day of the call. */
  call: { ja: '入電 受電 受電日 受付 着信' },
  /** Has a date of its own that is no bill's. */
  event: {
    ja: `期限 支払期限 お支払期限 支払い期限 お支払い期限 支払期日 お支払期日 期日 支払日 お支払日 支払予定 振替 口座振替 振替日 振替予定日 口座振替日 引落 引き落と 引き落し 領収 領収日 発行 発行日
      支払 お支払 払った 支払った 入金 決済 納付 確定日 更新 受付 受電日 入電 電話 お電話 問い合わせ 問合せ 連絡 来店 訪問 点検 工事 交換 修理 故障 購入 設置 生まれ 出産 入院 退院 亡くな 結婚 退職 定年
      旅行 帰省 留守 出張 名義 加入 築 昭和 折り返し 契約日 開始日 ログイン 入居 引っ越 引越 転居 転勤 開栓 閉栓 退去 解約 乗り換 乗換 切り替 切替 に契約 から契約 から住 閉店 引き落とし 引き落とし日 締切 締め切 回答予定 回答期限 年末年始 年末調整`,
    en: `due, due date, payment, pay, paid, debit, debited, issued, issue date, moved, move, moving, moved in, born, called, rang, phoned, call, installed,
      bought, retired, switched, joined, signed, customer since, inspection, replaced, visit, visited, trip, away, deadline, payment deadline, closed, said on, announced, reported on`,
  },
} satisfies WordTable;
