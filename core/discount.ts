import type { Decimal } from 'decimal.js';
import { type Bill, billFor, type MonthPrices } from './bill.js';
import { type Bounds, exactly } from './bounds.js';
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
  /** Where the discount on the real bill lies. Absent when nothing proves that. */
  bounds?: Bounds;
  method?: 'tariff' | 'nominal';
  bill?: Bill;
  billWithout?: Bill;
}

export interface DiscountTerms {
  prices?: MonthPrices;
  /** Without prices: the bounds that the supplier's way of taking the subsidy off still proves. */
  bounds?: Bounds;
  /** Without prices: a plan's own percentage, whose cap and rounding are unknown. */
  planPercent?: Decimal;
}

/** The difference of two bills where the month's prices are known, else rate × usage, unrounded. */
export function discountFor(subsidy: Subsidy, usage: Decimal, terms: DiscountTerms = {}): Discount {
  const { prices, bounds, planPercent } = terms;
  const bill = prices && billFor(prices.billed, usage);
  if (subsidy.status === 'not-announced') return { bill };
  if (subsidy.status === 'not-eligible') return { bill, discount: ZERO, bounds: exactly(ZERO) };

  const nominal = subsidy.rate.times(usage);
  if (bill && prices.beforeSubsidy) {
    const billWithout = billFor(prices.beforeSubsidy, usage);
    const discount = billWithout.total.minus(bill.total);
    const highest = prices.beforeSubsidyAtMost && billFor(prices.beforeSubsidyAtMost, usage);
    const most = highest?.total.minus(bill.total) ?? discount;
    return { nominal, discount, bounds: { least: discount, most }, method: 'tariff', bill, billWithout };
  }
  const discount = planPercent ? nominal.minus(nominal.times(planPercent).dividedBy(100)) : nominal;
  return { nominal, discount, bounds: subsidy.rate.isZero() ? exactly(ZERO) : bounds, method: 'nominal', bill };
}
