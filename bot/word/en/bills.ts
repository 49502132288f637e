import type { Cause } from '../../answer/causes.js';
import type { bills as ja } from '../ja/bills.js';
import { figures } from './figures.js';
import { terms } from './terms.js';

function cause(found: Cause): string {
  if ('plan' in found) return `the prices of ${found.plan.en}`;
  if ('amperes' in found) return `a contract of ${found.amperes} amperes`;
  if ('rounding' in found) return `the plan's discount ${figures.rounding[found.rounding]}`;
  if ('days' in found) return `a period prorated for ${found.days} days`;
  if ('table' in found) return `table ${found.table}`;
  if ('amount' in found) return `${terms.yen(found.amount)} off for direct debit`;
  return {
    'not-prorated': 'a month that is not prorated',
    'subsidy-apart': "the slip's items less the discount",
    'without-other-charges': 'the charge without the other items',
  }[found.name];
}

export const bills: typeof ja = {
  cause,
  short: {
    matches: 'matches',
    'matches-without-subsidy': 'before the discount',
    'matches-other-month': 'another month',
    differs: 'differs',
    'cannot-check': 'cannot check',
  },
  otherCharge: {
    lease: 'lease',
    fee: 'fee',
    'late-interest': 'late interest',
    'direct-debit': 'direct-debit discount',
    other: 'other item',
  },
  causesHeader: ['Cause', 'Change'],
  causes: { subsidy: 'Subsidy', price: 'Fuel and other prices', usage: 'Usage', total: 'Total' },
};
