import { Decimal } from 'decimal.js';
import { ZERO } from './money.js';

export const ROUNDINGS = ['up', 'down', 'nearest'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** A plan's own discount. It comes off after the subsidy, and so shrinks it. */
export interface PercentOff {
  percent: Decimal;
  /** The most yen a month. */
  cap?: Decimal;
  /** To whole yen. Absent when it is not on record. */
  rounding?: Rounding;
  atZeroUsage?: 'none';
}

/** That of the one plan whose terms have been seen. */
export const ASSUMED_ROUNDING: Rounding = 'up';

const MODE: Record<Rounding, Decimal.Rounding> = {
  up: Decimal.ROUND_CEIL,
  down: Decimal.ROUND_FLOOR,
  nearest: Decimal.ROUND_HALF_UP,
};

/** What a plan takes off a charge in whole yen. */
export function amountOff(terms: PercentOff | undefined, charge: Decimal, usage: Decimal): Decimal {
  if (!terms || (terms.atZeroUsage === 'none' && usage.isZero())) return ZERO;
  const { percent, cap, rounding = ASSUMED_ROUNDING } = terms;
  const amount = charge.times(percent).dividedBy(100).toDecimalPlaces(0, MODE[rounding]);
  return cap ? Decimal.min(amount, cap.floor()) : amount;
}
