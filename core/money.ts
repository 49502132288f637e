import { Decimal } from 'decimal.js';

export const ZERO: Decimal = new Decimal(0);

export function sum(amounts: readonly Decimal[]): Decimal {
  return amounts.reduce((total, amount) => total.plus(amount), ZERO);
}

const WITH_TAX = new Decimal('1.1');

export function withTax(amount: Decimal): Decimal {
  return amount.times(WITH_TAX);
}

/** Unrounded. */
export function withoutTax(amount: Decimal): Decimal {
  return amount.dividedBy(WITH_TAX);
}

/** A charge with tax, as billed by a supplier that cuts it to the yen before tax, and then adds tax cut to the yen. */
export function withTaxAddedLast(charge: Decimal): Decimal {
  return withTax(charge.dividedToIntegerBy(WITH_TAX)).floor();
}

/** The 10% consumption tax that a tax-inclusive bill holds. */
export function taxInside(bill: Decimal): Decimal {
  return bill.times(10).dividedToIntegerBy(110);
}
