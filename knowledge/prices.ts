import type { Decimal } from 'decimal.js';
import type { MonthPrices } from '../core/bill.js';
import type { Month } from '../core/month.js';
import { knownElectricityPrices } from './electricity-prices.js';
import { knownGasPrices } from './gas-prices.js';
import { inForce } from './in-force.js';
import type { Provenance } from './provenance.js';
import type { Bilingual } from './schema/fields.js';
import type { Plan } from './schema/plan.js';
import type { Programme } from './schema/programme.js';
import type { Supplier } from './schema/supplier.js';

export interface PriceQuery {
  month: Month;
  /** Undefined while the month's subsidy is not announced. */
  rate: Decimal | undefined;
  /** To have the evidence of the very table that prices it. */
  usage?: Decimal;
  proratedDays?: number;
  amperes?: Decimal;
}

export interface KnownPrices extends MonthPrices, Provenance {
  /** Absent for a slip's own prices. */
  plan?: Bilingual;
  /** The unit prices are the month's own, and have no base and adjustment to show. */
  isPublishedTable?: boolean;
}

export function knownPrices(
  programme: Programme,
  supplier: Supplier,
  plan: Plan,
  query: PriceQuery,
): KnownPrices | undefined {
  return plan.fuel === 'gas'
    ? knownGasPrices(supplier, plan, query)
    : knownElectricityPrices(programme, supplier, plan, query);
}

/** The reading months for which a plan has prices, in order. */
export function monthsOnRecord(supplier: Supplier, plan: Plan): Month[] {
  const adjusted = [...(plan.fuel === 'gas' ? supplier.gasMonths : plan.adjustments).keys()];
  return [
    ...new Set([...adjusted.filter((month) => inForce<object>(plan.tariffs, month)), ...plan.months.keys()]),
  ].sort();
}
