import type { Decimal } from 'decimal.js';
import { gasPrices, type MonthPrices } from '../core/bill.js';
import { subsidiseFuel } from '../core/electricity-bill.js';
import { cutFitsRate } from '../core/gas-adjustment.js';
import { tableFor } from '../core/gas-bill.js';
import type { Month } from '../core/month.js';
import { inForce } from './in-force.js';
import { combine, type Provenance } from './provenance.js';
import type { Bilingual } from './schema/fields.js';
import type { Programme } from './schema/programme.js';
import type { Supplier } from './schema/supplier.js';

export interface KnownPrices extends MonthPrices, Provenance {
  plan?: Bilingual;
  /** The bill is exact, but the subsidy may have taken off a little more than the rate. */
  cutIsEstimated?: boolean;
}

interface GasCut {
  cut?: Decimal;
  isEstimated: boolean;
  /** The month on record, when the cut rests on it. */
  recorded?: Provenance;
}

/** What the subsidy took off each m³. `rate` is undefined while the month is not announced. */
export function gasCut(supplier: Supplier, month: Month, rate: Decimal | undefined): GasCut {
  if (!rate || rate.isZero() || supplier.subsidyMethod === 'subtracted') return { cut: rate, isEstimated: false };
  const recorded = supplier.gasMonths.get(month);
  const cut = recorded?.beforeSubsidy?.minus(recorded.billed);
  return cut && cutFitsRate(cut, rate) ? { cut, isEstimated: false, recorded } : { cut: rate, isEstimated: true };
}

/** Whether the month's two adjustments tell of another subsidy than the rate on record. */
export function contradictsRate(supplier: Supplier, month: Month, rate: Decimal | undefined): boolean {
  const recorded = supplier.gasMonths.get(month);
  if (!recorded?.beforeSubsidy || !rate) return false;
  return !cutFitsRate(recorded.beforeSubsidy.minus(recorded.billed), rate);
}

/** Pass `usage` to have the evidence of the very table that prices it. */
export function knownGasPrices(
  supplier: Supplier,
  month: Month,
  rate: Decimal | undefined,
  usage?: Decimal,
): KnownPrices | undefined {
  const recorded = supplier.gasMonths.get(month);
  const tariff = inForce(supplier.gasTariffs, month);
  if (!recorded || !tariff || contradictsRate(supplier, month, rate)) return undefined;
  const { cut, isEstimated } = gasCut(supplier, month, rate);
  const evidence = (usage && tableFor(tariff.tables, usage).evidence) ?? tariff.evidence;
  const { billed, beforeSubsidy } = gasPrices(tariff.tables, recorded.billed, cut);
  const facts = combine([recorded, { evidence, sources: tariff.sources }]);
  return { billed, beforeSubsidy, plan: supplier.gasPlanName, cutIsEstimated: isEstimated, ...facts };
}

export function knownElectricityPrices(
  programme: Programme,
  supplier: Supplier,
  month: Month,
  rate: Decimal | undefined,
): KnownPrices | undefined {
  const adjustment = supplier.electricityMonths.get(month);
  const plan = inForce(supplier.electricityPlans, month);
  const levy = inForce(programme.levies, month);
  if (!adjustment || !plan || !levy || !rate) return undefined;
  const beforeSubsidy = { fuel: 'electricity', plan, adjustment, levyRate: levy.rate } as const;
  const billed = { ...beforeSubsidy, adjustment: subsidiseFuel(plan, adjustment, rate) };
  return { billed, beforeSubsidy, plan: plan.name, ...combine([adjustment, plan, levy]) };
}
