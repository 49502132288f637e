import type { Decimal } from 'decimal.js';
import { type Bill, billFor, type MonthPrices } from './bill.js';
import type { Exclusion } from './energy.js';
import { ZERO } from './money.js';

/** A month that is not announced has no rate at all: it must never pass for 0 yen. */
export type Subsidy =
  | { status: 'subsidised' | 'no-subsidy'; rate: Decimal }
  | { status: 'not-announced'; rate?: undefined }
  | { status: 'not-eligible'; rate?: undefined; exclusion: Exclusion };

export interface Discount {
  /** Rate × usage. */
  nominal?: Decimal;
  discount?: Decimal;
  method?: 'tariff' | 'nominal';
  bill?: Bill;
  billWithout?: Bill;
}

export interface DiscountTerms {
  prices?: MonthPrices;
  /** A plan's own percentage discount. It comes off after the subsidy, and so shrinks it. */
  planPercent?: Decimal;
}

/** The difference of two bills where the month's prices are known, else rate × usage, unrounded. */
export function discountFor(subsidy: Subsidy, usage: Decimal, { prices, planPercent }: DiscountTerms = {}): Discount {
  // The caps and rounding of percentage discounts are unknown, so such a plan gets no bill.
  const bill = prices && !planPercent ? billFor(prices.billed, usage) : undefined;
  if (subsidy.status === 'not-announced') return { bill };
  if (subsidy.status === 'not-eligible') return { bill, discount: ZERO };

  const nominal = subsidy.rate.times(usage);
  if (bill && prices?.beforeSubsidy) {
    const billWithout = billFor(prices.beforeSubsidy, usage);
    return { nominal, discount: billWithout.total.minus(bill.total), method: 'tariff', bill, billWithout };
  }
  const discount = planPercent ? nominal.minus(nominal.times(planPercent).dividedBy(100)) : nominal;
  return { nominal, discount, method: 'nominal', bill };
}
