import type { Decimal } from 'decimal.js';
import { type Cut, gasPrices } from '../core/bill.js';
import { cutFitsRate, mostLoweredCut } from '../core/gas-adjustment.js';
import { tableFor } from '../core/gas-bill.js';
import { ZERO } from '../core/money.js';
import type { Month } from '../core/month.js';
import { inForce } from './in-force.js';
import type { KnownPrices, PriceQuery } from './prices.js';
import { combine, type Provenance } from './provenance.js';
import type { GasPlan, PublishedGas } from './schema/plan.js';
import type { Supplier } from './schema/supplier.js';

/** What a supplier's way of taking the subsidy off proves by itself. */
export function cutByMethod({ subsidyMethod }: Supplier, rate: Decimal): Cut {
  return { least: rate, most: subsidyMethod === 'subtracted' || rate.isZero() ? undefined : mostLoweredCut(rate) };
}

/** What the subsidy took off each m³, with the month on record where the cut rests on it. */
export function gasCut(supplier: Supplier, month: Month, rate: Decimal): Cut & { recorded?: Provenance } {
  const byMethod = cutByMethod(supplier, rate);
  const recorded = byMethod.most && supplier.gasMonths.get(month);
  const cut = recorded?.beforeSubsidy?.minus(recorded.billed);
  return cut && cutFitsRate(cut, rate) ? { least: cut, recorded } : byMethod;
}

/** Whether the month's two adjustments tell of another subsidy than the rate on record. */
export function contradictsRate(supplier: Supplier, month: Month, rate: Decimal | undefined): boolean {
  const recorded = supplier.gasMonths.get(month);
  if (!recorded?.beforeSubsidy || !rate) return false;
  return !cutFitsRate(recorded.beforeSubsidy.minus(recorded.billed), rate);
}

/** The cut that a month's tables show, if any does; `false` if they disagree with each other or with the rate. */
export function shownCut({ tables }: PublishedGas, rate: Decimal | undefined): Decimal | false | undefined {
  const cuts = tables.flatMap(({ unitPrice, unitPriceBefore }) => unitPriceBefore?.minus(unitPrice) ?? []);
  const [first] = cuts;
  return first && cuts.every((cut) => cut.eq(first)) && (!rate || cutFitsRate(first, rate)) && first;
}

function fromPublished(
  supplier: Supplier,
  published: PublishedGas,
  { month, rate, proratedDays }: PriceQuery,
): Omit<KnownPrices, 'plan'> | undefined {
  const shown = shownCut(published, rate);
  if (shown === false) return undefined;
  const cut: ReturnType<typeof gasCut> | undefined = rate && (shown ? { least: shown } : gasCut(supplier, month, rate));
  const tables = published.tables.map((table) => ({ ...table, baseUnitPrice: table.unitPrice }));
  const prices = gasPrices(tables, ZERO, cut, {
    proratedDays,
    percentOff: published.percentOff,
    taxAddedLast: supplier.taxAddedLast,
  });
  return { isPublishedTable: true, ...prices, ...combine(cut?.recorded ? [published, cut.recorded] : [published]) };
}

function fromAdjustment(
  supplier: Supplier,
  plan: GasPlan,
  { month, rate, usage, proratedDays }: PriceQuery,
): Omit<KnownPrices, 'plan'> | undefined {
  const recorded = supplier.gasMonths.get(month);
  const tariff = inForce(plan.tariffs, month);
  if (!recorded || !tariff || contradictsRate(supplier, month, rate)) return undefined;
  const { tables, percentOff, sources } = tariff;
  const evidence = (usage && tableFor(tables, usage, proratedDays).evidence) ?? tariff.evidence;
  const cut = rate && gasCut(supplier, month, rate);
  const prices = gasPrices(tables, recorded.billed, cut, {
    proratedDays,
    percentOff,
    taxAddedLast: supplier.taxAddedLast,
  });
  return Object.assign(prices, combine([recorded, { evidence, sources }]));
}

/** A month's published table comes before the base prices and the adjustment. */
export function knownGasPrices(supplier: Supplier, plan: GasPlan, query: PriceQuery): KnownPrices | undefined {
  const published = plan.months.get(query.month);
  const prices = published ? fromPublished(supplier, published, query) : fromAdjustment(supplier, plan, query);
  return prices && { plan: plan.name, ...prices };
}

/** A month on record, however it is stored, as a supplier would publish it. */
export function gasMonthOf(supplier: Supplier, plan: GasPlan, month: Month): PublishedGas | undefined {
  const [published, recorded] = [plan.months.get(month), supplier.gasMonths.get(month)];
  const tariff = inForce(plan.tariffs, month);
  if (published || !recorded || !tariff) return published;
  return {
    tables: tariff.tables.map(({ name, upTo, basicCharge, baseUnitPrice }) => ({
      name,
      upTo,
      basicCharge,
      unitPrice: baseUnitPrice.plus(recorded.billed),
      unitPriceBefore: recorded.beforeSubsidy?.plus(baseUnitPrice),
    })),
    percentOff: tariff.percentOff,
    standard: tariff === inForce(supplier.gasTariffs, month) ? recorded.standard : undefined,
    evidence: combine([recorded, tariff]).evidence,
    sources: [...recorded.sources, ...tariff.sources],
  };
}
