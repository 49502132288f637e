import { Decimal } from 'decimal.js';
import { addBounds, type Bounds, isExact } from '../../core/bounds.js';
import { type Discount, discountFor } from '../../core/discount.js';
import { type Energy, exclusionOf, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { sum } from '../../core/money.js';
import type { Month } from '../../core/month.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { choosePlan } from '../../knowledge/plan-names.js';
import type { KnownPrices } from '../../knowledge/prices.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { Supplier } from '../../knowledge/schema/supplier.js';
import { type AskedMonth, type Item, readingMonthFor, SLIP_PRICES, type Terms } from '../question.js';
import type { Situation } from '../situation.js';
import { type Account, boundsFor, inferredUsage, pricesFor } from './pricing.js';

/** One energy in one month, worked out. */
export interface Line extends Discount, Provenance {
  energy: Energy;
  supplierId: string;
  supplier: Supplier;
  /** Absent only for a contract that no month covers. */
  month?: AskedMonth;
  site?: string;
  usage: Decimal;
  usageIsInferred: boolean;
  /** As stated, with the other charges in it. */
  billed?: Decimal;
  otherCharges?: Decimal;
  subsidy: KnownSubsidy;
  account: Account;
  prices?: KnownPrices;
  /** The bill's real discount can differ from `discount`. */
  isApproximate: boolean;
}

export type Missing = 'month' | 'energy' | 'usage' | 'supplier';

const decimal = (text: string | undefined): Decimal | undefined => (text === undefined ? undefined : new Decimal(text));

/** A home in a bulk-supplied building gets the low-voltage rate. */
export function energyOf({ energy }: Item, { bulkSupply }: Terms): Energy | undefined {
  return bulkSupply && energy === 'high-voltage' ? 'low-voltage' : energy;
}

export function subsidyFor(
  energy: Energy,
  month: Month | undefined,
  terms: Terms,
  { knowledge }: Situation,
): KnownSubsidy | undefined {
  const { forPowerGeneration } = terms;
  const exclusion = exclusionOf({ energy, forPowerGeneration, annualVolume: decimal(terms.annualVolume) });
  if (exclusion) {
    return { status: 'not-eligible', exclusion, evidence: 'published', sources: [knowledge.programme.officialSite] };
  }
  return month && isSubsidisedEnergy(energy) ? knowledge.calendar.subsidy(month, energy) : undefined;
}

/** The line for an item, or what it lacks. */
export function lineFor(item: Item, terms: Terms, situation: Situation): Line | Missing[] {
  const { knowledge } = situation;
  const energy = energyOf(item, terms);
  const readingMonth = item.month && readingMonthFor(item.month);
  const subsidy = energy && subsidyFor(energy, readingMonth, terms, situation);
  if (!energy || !subsidy) {
    const lacks = { month: !item.month, energy: !energy, usage: !item.usage && !item.billed };
    return (['month', 'energy', 'usage'] as const).filter((slot) => lacks[slot]);
  }

  const supplierId = item.supplier ?? situation.supplier;
  const supplier = supplierOf(knowledge, supplierId);
  const billed = decimal(item.billed);
  const others = terms.otherCharges?.map(({ amount }) => new Decimal(amount)) ?? [];
  const otherCharges = others.length > 0 ? sum(others) : undefined;
  const { plan, unknown } = choosePlan(supplier, fuelOf(energy), terms.plan);
  const account: Account = {
    programme: knowledge.programme,
    supplier,
    energy,
    readingMonth,
    days: item.days,
    subsidy,
    terms,
    charged: otherCharges ? billed?.minus(otherCharges) : billed,
    plan,
    unknown,
  };
  const usage = decimal(item.usage) ?? inferredUsage(account);
  if (!usage) return ['usage'];

  const prices = pricesFor(account, usage);
  const { nominal, discount, bounds, method, bill, billWithout } = discountFor(subsidy, usage, {
    prices,
    bounds: prices?.beforeSubsidy ? undefined : boundsFor(account, usage),
    planPercent: decimal(terms.planPercent),
  });
  const { evidence, sources } = prices ? combine([prices, subsidy]) : subsidy;
  return {
    energy,
    supplierId,
    supplier,
    month: item.month,
    site: item.site,
    usage,
    usageIsInferred: !item.usage,
    billed,
    otherCharges,
    subsidy,
    account,
    prices,
    isApproximate: discount !== undefined && !(bounds && isExact(bounds)),
    evidence,
    sources,
    nominal,
    discount,
    bounds,
    method,
    bill,
    billWithout,
  };
}

export function isLine(result: Line | Missing[]): result is Line {
  return !Array.isArray(result);
}

export function isCovered({ subsidy }: Pick<Line, 'subsidy'>): boolean {
  return subsidy.status === 'subsidised';
}

const NO_SLIP = Object.fromEntries(SLIP_PRICES.map((name) => [name, undefined]));

/** Each item's line, or what it lacks. A slip's items and other charges belong to one bill, and are kept from the rest. */
export function resultsFor(items: readonly Item[], terms: Terms, situation: Situation): (Line | Missing[])[] {
  if (!terms.otherCharges && SLIP_PRICES.every((name) => terms[name] === undefined))
    return items.map((item) => lineFor(item, terms, situation));
  const fuel = terms.levy === undefined ? 'gas' : 'electricity';
  const ofFuel = items.filter(({ energy }) => energy && fuelOf(energy) === fuel);
  const onSlip = [items, ofFuel].find(({ length }) => length === 1)?.[0];
  const withOthers = items.findLast(({ billed }) => billed) ?? items[0];
  return items.map((item) => {
    const otherCharges = item === withOthers ? terms.otherCharges : undefined;
    return lineFor(item, { ...terms, ...(item === onSlip ? {} : NO_SLIP), otherCharges }, situation);
  });
}

export function linesFor(items: readonly Item[], terms: Terms, situation: Situation): Line[] {
  return resultsFor(items, terms, situation).filter(isLine);
}

/** The sum of the discounts that are known. */
export function totalOf(lines: readonly Line[]): Decimal | undefined {
  const discounts = lines.map(({ discount }) => discount).filter((discount) => discount !== undefined);
  return discounts.length > 0 ? sum(discounts) : undefined;
}

/** The bounds of that sum, if every discount in it has them. */
export function boundsOf(lines: readonly Line[]): Bounds | undefined {
  const all = lines.filter(({ discount }) => discount).map(({ bounds }) => bounds);
  return all.length > 0 && all.every((bounds) => bounds !== undefined) ? addBounds(all) : undefined;
}

/** Lines that belong together. */
export type Row = readonly [Line, ...Line[]];

export function rowsBy(lines: readonly Line[], keyOf: (line: Line) => unknown): Row[] {
  const rows = new Map<unknown, [Line, ...Line[]]>();
  for (const line of lines) {
    const key = keyOf(line);
    if (!rows.get(key)?.push(line)) rows.set(key, [line]);
  }
  return [...rows.values()];
}

/** A line for each fuel, if each has one usage that holds in every month. */
export function steadyUsages(lines: readonly Line[]): Line[] | undefined {
  const months = new Set(lines.map(({ account }) => account.readingMonth)).size;
  const fuels = rowsBy(lines, ({ energy }) => fuelOf(energy));
  const isSteady = (row: Row): boolean =>
    row.length === months && row.every(({ usage, site }) => !site && row[0].usage.eq(usage));
  return fuels.every(isSteady) ? fuels.map(([first]) => first) : undefined;
}
