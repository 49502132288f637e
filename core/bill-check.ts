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

/** `neighbours` are the same usage at the prices of the months that this one is mixed up with. */
export function checkBill<Neighbour extends Discount>(
  billed: Decimal,
  expected: Discount,
  neighbours: readonly Neighbour[],
): BillCheck<Neighbour> {
  const difference = expected.bill && billed.minus(expected.bill.total);
  if (difference?.isZero()) return { verdict: 'matches', difference };
  if (expected.billWithout?.total.eq(billed)) return { verdict: 'matches-without-subsidy', difference };
  const otherMonth = neighbours.find(({ bill }) => bill?.total.eq(billed));
  if (otherMonth) return { verdict: 'matches-other-month', difference, otherMonth };
  return { verdict: difference ? 'differs' : 'cannot-check', difference };
}
