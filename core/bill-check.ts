import type { Decimal } from 'decimal.js';
import type { Discount } from './discount.js';

export type Verdict = 'matches' | 'matches-without-subsidy' | 'matches-other-month' | 'differs' | 'cannot-check';

export interface BillCheck<Neighbour> {
  verdict: Verdict;
  /** Billed minus expected. */
  difference?: Decimal;
  /** The neighbour whose prices give the billed amount. */
  otherMonth?: Neighbour;
}

/**
 * `neighbours` gives the same usage at the prices of the months that this one is mixed up with. They count only
 * when this month's own prices are known: two months often give one amount.
 */
export function checkBill<Neighbour extends Discount>(
  billed: Decimal,
  expected: Discount,
  neighbours: () => readonly Neighbour[],
): BillCheck<Neighbour> {
  if (!expected.bill) return { verdict: 'cannot-check' };
  const difference = billed.minus(expected.bill.total);
  if (difference.isZero()) return { verdict: 'matches', difference };
  if (expected.billWithout?.total.eq(billed)) return { verdict: 'matches-without-subsidy', difference };
  const otherMonth = neighbours().find(({ bill }) => bill?.total.eq(billed));
  return { verdict: otherMonth ? 'matches-other-month' : 'differs', difference, otherMonth };
}
