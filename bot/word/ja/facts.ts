/** The sentences of FAQ answers that come from the data. */
export const facts = {
  running: (period: string): string => `支援は実施中で、期間は${period}です。`,
  coming: (period: string): string => `現在は支援がなく、次回は${period}です。`,
  over: (period: string): string => `直近の支援は、${period}で終了しました。`,
  firstShows: (usage: string, reading: string): string =>
    `${usage}は対象で、値引きが最初に反映されるのは${reading}です。今月の検針のあとに使う分からで、今月の検針分には値引きはありません。`,
  bothCovered: '今月の検針分も、今月お使いの分も対象です。',
  lastBill: '値引きは今月の検針分が最後です。',
  nothingLater: (checkedOn: string): string => `その先の支援は、発表を確認できていません（${checkedOn} 時点）。`,
  runs: (first: string, last: string): string => `値引きは${first}から、${last}までです。`,
  ran: (period: string): string => `この回の期間は、${period}でした。`,
  ends: (month: string): string => `値引きは${month}までです。`,
  ended: (month: string): string => `値引きは${month}で終了しました。`,
  inRunGone: (sentence: string): string => `すでに終了した前回の支援では、${sentence}`,
  history: (periods: string): string => `発表済みの実施期間は、${periods}の各使用分です。`,

  covered: (months: string): string => `${months}は、値引きの対象です。`,
  coveredAt: (month: string, rates: string): string => `${month}は値引きの対象で、${rates}です。`,
  noDiscount: (months: string): string => `${months}には、値引きはありません。`,
  notAnnounced: (months: string): string => `${months}の支援は未発表です。`,
  ratesAre: (month: string, rates: string): string => `${month}の支援単価は、税込で${rates}です。`,
  rateChanges: (changes: string): string => `支援単価は国が月ごとに決めており、検針月でいうと、${changes}です。`,

  largest: (months: string): string => `値引きの単価は国が月ごとに決めており、大きいのは${months}です。`,
  largerRound: (months: string): string => `値引きの合計が大きいのは、${months}です。`,
  allAlike: (months: string): string => `値引きの単価は、${months}で変わりません。`,
  higherSince: '値引きのあった月と比べると、同じ使用量でも、その分請求額が上がります。',
  following: (period: string): string => `その次の支援は、${period}です。`,

  savingIs: (months: string, home: string, amount: string): string =>
    `${months}の値引きは、標準的なご家庭（${home}）で${amount}です。`,
  lastAmount: (home: string, amount: string): string =>
    `最後の月の値引きは、標準的なご家庭（${home}）で${amount}です。`,
  homeSaves: (byFuel: readonly string[]): string => `標準的なご家庭で、${byFuel.join('、')}です。`,
  noApplication: '申請は不要です。',

  adjustment: (supplier: string, month: string, billed: string, before?: string): string =>
    `${supplier}の${month}の原料費調整単価は、${billed}です${before ? `（支援前は${before}）` : ''}。`,
  takingPart: (names: readonly string[]): string => `${names.join('と')}では、これまでも値引きを実施しています。`,
  levy: (month: string, rate: string): string => `${month}の単価は${rate}です。`,
  levyUnknown: (month: string): string => `${month}の単価は未登録です。`,

  about: (amount: string): string => `約${amount}`,
  inTotal: (amount: string): string => `合計${amount}`,
  is: (name: string, value: string): string => `${name}が${value}`,
  inMonths: (months: string, value: string): string => `${months}が${value}`,
  ofFuel: (fuel: string, values: string): string => `${fuel}は${values}`,
  and: (one: string, other: string): string => `${one}と${other}`,
  fromTo: (first: string, last: string): string => `${first}〜${last}`,
  fuels: (names: readonly string[]): string => names.join('と'),
  usageOf: (fuel: string, usage: string): string => `${fuel}${usage}`,
  monthly: (usages: readonly string[]): string => `月に${usages.join('・')}`,
};
