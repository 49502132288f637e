import { Decimal } from 'decimal.js';

export const ZERO: Decimal = new Decimal(0);

export function sum(amounts: readonly Decimal[]): Decimal {
  return amounts.reduce((total, amount) => total.plus(amount), ZERO);
}

export function withTax(amount: Decimal): Decimal {
  return amount.times('1.1');
}

/** The 10% consumption tax that a tax-inclusive bill holds. */
export function taxInside(bill: Decimal): Decimal {
  return bill.times(10).dividedToIntegerBy(110);
}
