/** The sentences of FAQ answers that come from the data. They are fit to be read to a customer too. */
export const facts = {
  running: (period: string): string => `支援は実施中で、期間は${period}です。`,
  coming: (period: string): string => `現在は支援がなく、次回は${period}です。`,
  over: (period: string): string => `現在は支援がありません。直近の回は${period}で終了しました。`,
  firstShows: (usage: string, reading: string): string =>
    `${usage}は対象で、値引きが最初に反映されるのは${reading}です。今月の検針分は先月のご使用分のため、値引きはありません。`,
  bothCovered: '今月の検針分も、今月お使いの分も対象です。',
  lastBill: '値引きは今月の検針分が最後です。',
  nothingLater: (checkedOn: string): string => `その先の予定は発表されていません（${checkedOn} 確認時点）。`,
  status: {
    subsidised: (months: string): string => `${months}は支援の対象です。`,
    'no-subsidy': (months: string): string => `${months}は支援がありません。`,
    'not-announced': (months: string): string => `${months}の支援は未発表です。`,
  },
  roundIs: (period: string): string => `支援の期間は${period}です。`,
  history: (periods: string): string => `発表済みの実施期間は、${periods}の各使用分です。`,
  ratesAre: (months: string, rates: string): string => `${months}の支援単価は、${rates}です（税込）。`,
  ratesTable: (months: string): string => `${months}の支援単価は次のとおりです（税込）。`,
  savingIs: (months: string, home: string, amount: string): string =>
    `${months}の値引きは、${home}のご家庭で${amount}です。`,
  about: (amount: string): string => `約${amount}`,
  inTotal: (amount: string): string => `合わせて${amount}`,
  usageOf: (fuel: string, usage: string): string => `${fuel}${usage}`,
  monthly: (usages: readonly string[]): string => `月に${usages.join('・')}`,
  adjustment: (supplier: string, month: string, billed: string, before?: string): string =>
    `${supplier}の${month}の原料費調整単価は、${billed}です${before ? `（支援前は${before}）` : ''}。`,
  ending: (month: string, home: string, amount: string): string =>
    `値引きは${month}までで、その月の値引き額は、${home}のご家庭で${amount}です。`,
  levy: (month: string, rate: string): string => `${month}の単価は${rate}です。`,
  levyUnknown: (month: string): string => `${month}の単価は未登録です。`,
  electricity: '電気',
};
