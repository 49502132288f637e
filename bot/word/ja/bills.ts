import type { Cause } from '../../answer/causes.js';
import { figures } from './figures.js';
import { terms } from './terms.js';

/** What gives exactly the billed amount. */
function cause(found: Cause): string {
  if ('plan' in found) return `${found.plan.ja}で計算した金額`;
  if ('amperes' in found) return `${found.amperes}アンペアで計算した金額`;
  if ('rounding' in found) return `プランの割引を${figures.rounding[found.rounding]}にした金額`;
  if ('days' in found) return `${found.days}日間で日割りした金額`;
  if ('table' in found) return `料金表${found.table}で計算した金額`;
  if ('amount' in found) return `口座振替割引${terms.yen(found.amount)}を引いた金額`;
  return {
    'not-prorated': '日割りをしない金額',
    'subsidy-apart': '明細の内訳から値引きを引いた金額',
    'without-other-charges': 'ほかの項目を含まない金額',
  }[found.name];
}

/** The labels of a bill's check, and of a change's causes. */
export const bills = {
  cause,
  short: {
    matches: '一致',
    'matches-without-subsidy': '値引き前と一致',
    'matches-other-month': '別の月と一致',
    differs: '不一致',
    'cannot-check': '照合不可',
  },
  otherCharge: {
    lease: 'リース料',
    fee: '手数料',
    'late-interest': '延滞利息',
    'direct-debit': '口座振替割引',
    other: 'その他',
  },
  causesHeader: ['要因', '差額'],
  causes: { subsidy: '支援（値引き額の増減）', price: '原料・燃料価格など', usage: '使用量', total: '合計' },
};
