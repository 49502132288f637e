import type { Decimal } from 'decimal.js';
import { billFor, type MonthPrices } from './bill.js';
import type { Discount } from './discount.js';
import { sum } from './money.js';

export interface ComparedMonth extends Discount {
  usage: Decimal;
  prices?: MonthPrices;
}

/** Why a bill moved. The parts add up to the total; without both tariffs only the subsidy's part is known. */
export type Change =
  | { subsidy: Decimal; total: Decimal; price: Decimal; usage: Decimal }
  | { subsidy: Decimal; total?: undefined; price?: undefined; usage?: undefined };

/** Undefined while either month's subsidy is not announced. */
export function changeBetween(first: ComparedMonth, second: ComparedMonth): Change | undefined {
  if (!first.discount || !second.discount) return undefined;
  const subsidy = first.discount.minus(second.discount);
  const secondPrices = second.prices?.beforeSubsidy;
  if (!first.bill || !first.billWithout || !second.bill || !secondPrices) return { subsidy };

  const total = second.bill.total.minus(first.bill.total);
  const price = billFor(secondPrices, first.usage).total.minus(first.billWithout.total);
  return { total, subsidy, price, usage: total.minus(subsidy).minus(price) };
}

/** Gas and electricity together. */
export function addChanges(changes: readonly Change[]): Change {
  const subsidy = sum(changes.map((change) => change.subsidy));
  if (!changes.every((change) => change.total !== undefined)) return { subsidy };
  const part = (name: 'total' | 'price' | 'usage'): Decimal => sum(changes.map((change) => change[name]));
  return { total: part('total'), subsidy, price: part('price'), usage: part('usage') };
}
