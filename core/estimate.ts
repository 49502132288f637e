import { Decimal } from 'decimal.js';
import { MAX_USAGE } from './bill.js';
import type { Bounds } from './bounds.js';
import { withoutTax } from './money.js';

/** A period whose length is not stated. */
export const USUAL_DAYS = 30;

const each = ({ least, most }: Bounds, change: (amount: Decimal) => Decimal): Bounds => ({
  least: change(least),
  most: change(most),
});

/** To the nearest yen: a contract priced before tax rounds in its own way. */
export function beforeTax(amount: Bounds): Bounds {
  return each(amount, (yen) => withoutTax(yen).round());
}

/** To the nearest yen, or under 10 yen to a tenth. */
export function perDay(amount: Bounds, days: number): Bounds {
  return each(amount, (yen) => yen.dividedBy(days).toDecimalPlaces(yen.lt(days * 10) ? 1 : 0));
}

/** A bill on another month's prices is good to 100 yen at best. */
export function roughBill(total: Decimal): Decimal {
  return total.toNearest(100);
}

/** What is worked back from a rough amount is good to two digits at best. */
export function roughly(amount: Decimal): Decimal {
  return amount.toSignificantDigits(2).round();
}

/** The least whole usage at which an amount that grows with usage reaches the target, if any does. */
export function usageToReach(target: Decimal, amountAt: (usage: Decimal) => Decimal | undefined): Decimal | undefined {
  const reaches = (usage: number): boolean => amountAt(new Decimal(usage))?.gte(target) === true;
  if (!reaches(MAX_USAGE)) return undefined;
  let [short, enough] = [-1, MAX_USAGE];
  while (enough - short > 1) {
    const middle = Math.floor((short + enough) / 2);
    if (reaches(middle)) enough = middle;
    else short = middle;
  }
  return new Decimal(enough);
}
