import type { Decimal } from 'decimal.js';
import { sum, withoutTax, withTax } from './money.js';

/** The least and the most that an amount can be, in whole yen. They are equal when it is exact. */
export interface Bounds {
  least: Decimal;
  most: Decimal;
}

export function exactly(amount: Decimal): Bounds {
  return { least: amount, most: amount };
}

export function isExact({ least, most }: Bounds): boolean {
  return least.eq(most);
}

export function holds({ least, most }: Bounds, amount: Decimal): boolean {
  return amount.gte(least) && amount.lte(most);
}

export function addBounds(all: readonly Bounds[]): Bounds {
  return { least: sum(all.map(({ least }) => least)), most: sum(all.map(({ most }) => most)) };
}

export function subtractBounds(from: Bounds, taken: Bounds): Bounds {
  return { least: from.least.minus(taken.most), most: from.most.minus(taken.least) };
}

/**
 * Both bills are cut to whole yen, so whatever the prices, their difference is a whole yen beside what came off.
 * Where tax is added last they are cut twice, before tax and after.
 */
export function discountBounds(leastOff: Decimal, mostOff: Decimal, taxAddedLast = false): Bounds {
  if (!taxAddedLast) return { least: leastOff.floor(), most: mostOff.ceil() };
  return discountBounds(withTax(withoutTax(leastOff).floor()), withTax(withoutTax(mostOff).ceil()));
}
