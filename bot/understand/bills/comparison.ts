import { addMonths } from '../../../core/month.js';
import { type AskedMonth, type Item, readingMonthFor } from '../../question.js';
import type { Roles } from '../roles/roles.js';
import { says } from '../scan/token.js';
import { distinctMonths } from '../time/time.js';
import { isCandidate, leansOnTheBill } from './dating.js';
import type { Bill } from './statement.js';
import { isSameBill, type Timing } from './timing.js';

/** The month that a lone month is set against: one that is named, or else the one before a rise. */
function otherMonth(only: AskedMonth, { loose, timeFor }: Timing, roles: Roles): AskedMonth | undefined {
  const named = loose
    .filter((when) => when.role === 'baseline' || isCandidate(when, roles) || (!when.role && leansOnTheBill(when)))
    .flatMap((when) => timeFor(when).months.slice(0, 2))
    .filter((month) => !isSameBill(month, only));
  if (named.length > 0) return distinctMonths(named).length === 1 ? named[0] : undefined;
  return says(roles.scan, 'rose') && says(roles.scan, 'why')
    ? { ...only, month: addMonths(only.month, -1) }
    : undefined;
}

/** Gives each bill of a lone month its twin in the other month, at the same usage. */
export function withOtherMonth(bills: readonly Bill[], timing: Timing, roles: Roles): Bill[] {
  const [only, second] = distinctMonths(bills.flatMap(({ month }) => month ?? []));
  // A billed amount on one month is a bill to check, and its usage says nothing of another month.
  const month = only && !second && bills.every(({ billed }) => !billed) ? otherMonth(only, timing, roles) : undefined;
  return month
    ? [...bills, ...bills.map((bill) => ({ ...bill, month, days: undefined, isImplied: true }))]
    : [...bills];
}

/** Two months of each energy, the earlier month first; undefined when the items make no such pairs. */
export function asPairs(items: readonly Item[]): Item[] | undefined {
  const order = ({ month }: Item): string => (month ? readingMonthFor(month) : '');
  const isPaired = items.every((item) => {
    const [one, other, third] = items.filter(({ energy }) => energy === item.energy);
    return one?.month && other?.month && !third && order(one) !== order(other);
  });
  return isPaired ? items.toSorted((one, other) => order(one).localeCompare(order(other))) : undefined;
}
