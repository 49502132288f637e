import { Decimal } from 'decimal.js';

/** The lengths of period, in days with both ends counted, that a supplier prorates. */
export interface ProrationTriggers {
  regularUpTo: number;
  /** For the period in which supply began or ended. */
  firstOrLastUpTo: number;
  /** Absent when the supplier names no long period. */
  longFrom?: number;
}

export const COMMON_TRIGGERS = { regularUpTo: 24, firstOrLastUpTo: 29, longFrom: 36 } as const;

const DAYS_A_MONTH = 30;

export function isProrated(triggers: ProrationTriggers, days: number, isFirstOrLast: boolean): boolean {
  const { regularUpTo, firstOrLastUpTo, longFrom = Number.POSITIVE_INFINITY } = triggers;
  return days <= (isFirstOrLast ? firstOrLastUpTo : regularUpTo) || days >= longFrom;
}

/** What would have been used in a month, unrounded. It only picks the table. */
export function monthlyUsage(usage: Decimal, days: number): Decimal {
  return usage.times(DAYS_A_MONTH).dividedBy(days);
}

export function proratedCharge(basicCharge: Decimal, days: number): Decimal {
  return basicCharge.times(days).dividedBy(DAYS_A_MONTH).toDecimalPlaces(2, Decimal.ROUND_DOWN);
}
