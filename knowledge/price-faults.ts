import type { Decimal } from 'decimal.js';
import { electricityBill } from '../core/electricity-bill.js';
import { gasBill } from '../core/gas-bill.js';
import { ZERO } from '../core/money.js';
import type { Month } from '../core/month.js';
import { electricityMonthOf, fuelContradictsRate, wholeAdjustment } from './electricity-prices.js';
import { shownCut } from './gas-prices.js';
import { inForce } from './in-force.js';
import type { Knowledge } from './knowledge.js';
import { monthsOnRecord } from './prices.js';
import type { Plan, PublishedElectricity, PublishedGas } from './schema/plan.js';
import type { Supplier } from './schema/supplier.js';

/** What is wrong with one month's prices. */
export type PriceFault =
  | { code: 'standard-bill'; given: Decimal; computed: Decimal }
  /** The prices before and after the subsidy do not differ by the month's rate. */
  | { code: 'rate' }
  /** The tariff has minimum kWh, and the fuel adjustment has no amount for them. */
  | { code: 'no-minimum-block' }
  /** The standard bill of a tariff by amperes does not say how many. */
  | { code: 'no-amperes' };

type Facts = Pick<Knowledge, 'calendar' | 'programme'>;

function standardFault(given: Decimal, computed: Decimal): PriceFault | undefined {
  return given.eq(computed) ? undefined : { code: 'standard-bill', given, computed };
}

export function gasFault(
  published: PublishedGas,
  month: Month,
  { calendar }: Facts,
  taxAddedLast?: boolean,
): PriceFault | undefined {
  if (shownCut(published, calendar.subsidy(month, 'gas').rate) === false) return { code: 'rate' };
  const { standard, percentOff } = published;
  const tables = published.tables.map((table) => ({ ...table, baseUnitPrice: table.unitPrice }));
  return (
    standard && standardFault(standard.bill, gasBill(tables, ZERO, standard.usage, { percentOff, taxAddedLast }).total)
  );
}

/** A standard bill goes unproved while the month's levy is not on record. */
export function electricityFault(
  published: PublishedElectricity,
  month: Month,
  { calendar, programme }: Facts,
): PriceFault | undefined {
  const adjustment = wholeAdjustment(published, published.fuelAdjustment);
  if (!adjustment) return { code: 'no-minimum-block' };
  if (fuelContradictsRate(published, calendar.subsidy(month, 'low-voltage').rate)) return { code: 'rate' };
  const [{ standard }, levy] = [published, inForce(programme.levies, month)];
  if (!standard || !levy) return undefined;
  if (published.perTenAmperes && !standard.amperes) return { code: 'no-amperes' };
  const { total } = electricityBill(published, adjustment, levy.rate, standard.usage, standard.amperes);
  return standardFault(standard.bill, total.minus(standard.directDebit ?? ZERO));
}

function faultIn(supplier: Supplier, plan: Plan, month: Month, facts: Facts): PriceFault | undefined {
  if (plan.fuel === 'gas') {
    const published = plan.months.get(month);
    return published && gasFault(published, month, facts, supplier.taxAddedLast);
  }
  const { rate } = facts.calendar.subsidy(month, 'low-voltage');
  const published = electricityMonthOf(supplier, plan, month, rate);
  return published ? electricityFault(published, month, facts) : rate && { code: 'no-minimum-block' };
}

/** The faults in a supplier's published gas tables and in all its electricity months. Loading proves the rest. */
export function priceFaults(supplier: Supplier, facts: Facts): (PriceFault & { plan: Plan; month: Month })[] {
  return [...supplier.plans.gas, ...supplier.plans.electricity].flatMap((plan) =>
    monthsOnRecord(supplier, plan).flatMap((month) => {
      const fault = faultIn(supplier, plan, month, facts);
      return fault ? { ...fault, plan, month } : [];
    }),
  );
}
