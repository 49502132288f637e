import { Decimal } from 'decimal.js';
import { gasPrices, usageForBill } from '../../core/bill.js';
import { type Discount, discountFor } from '../../core/discount.js';
import { type Energy, exclusionOf, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { ZERO } from '../../core/money.js';
import type { Month } from '../../core/month.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { gasCut, type KnownPrices, knownElectricityPrices, knownGasPrices } from '../../knowledge/prices.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { Supplier } from '../../knowledge/schema/supplier.js';
import { type AskedMonth, type Item, readingMonthFor, type Terms } from '../question.js';
import type { Situation } from '../situation.js';

/** One energy in one month, worked out. */
export interface Line extends Discount, Provenance {
  energy: Energy;
  supplierId: string;
  supplier: Supplier;
  /** Absent only for a contract that no month covers. */
  month?: AskedMonth;
  usage: Decimal;
  usageIsInferred: boolean;
  billed?: Decimal;
  subsidy: KnownSubsidy;
  prices?: KnownPrices;
  isFromSlip: boolean;
  /** The bill's real discount can differ a little. */
  isApproximate: boolean;
}

export type Missing = 'month' | 'energy' | 'usage';

const decimal = (text: string | undefined): Decimal | undefined => (text === undefined ? undefined : new Decimal(text));

function subsidyFor(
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

/** A slip is a tariff of one table, whose unit price already has the subsidy off. */
function slipPrices(
  { basicCharge, unitPrice }: Terms,
  supplier: Supplier,
  month?: Month,
  rate?: Decimal,
): KnownPrices | undefined {
  if (!basicCharge || !unitPrice) return undefined;
  const table = { name: '', basicCharge: new Decimal(basicCharge), baseUnitPrice: new Decimal(unitPrice) };
  const taken = month && gasCut(supplier, month, rate);
  const facts = combine(taken?.recorded ? [taken.recorded] : []);
  return { ...gasPrices([table], ZERO, taken?.cut), cutIsEstimated: taken?.isEstimated, ...facts };
}

/** The line for an item, or what it lacks. */
export function lineFor(item: Item, terms: Terms, situation: Situation): Line | Missing[] {
  const { knowledge } = situation;
  const energy = terms.bulkSupply && item.energy === 'high-voltage' ? 'low-voltage' : item.energy;
  const readingMonth = item.month && readingMonthFor(item.month);
  const subsidy = energy && subsidyFor(energy, readingMonth, terms, situation);
  if (!energy || !subsidy) {
    const lacks = { month: !item.month, energy: !energy, usage: !item.usage && !item.billed };
    return (['month', 'energy', 'usage'] as const).filter((slot) => lacks[slot]);
  }

  const supplierId = item.supplier ?? situation.supplier;
  const supplier = supplierOf(knowledge, supplierId);
  const slip = fuelOf(energy) === 'gas' ? slipPrices(terms, supplier, readingMonth, subsidy.rate) : undefined;
  const pricesFor = (usage?: Decimal): KnownPrices | undefined => {
    if (terms.planPercent) return undefined;
    if (slip || terms.plan || !readingMonth || subsidy.status === 'not-eligible') return slip;
    if (energy === 'gas') return knownGasPrices(supplier, readingMonth, subsidy.rate, usage);
    if (energy !== 'low-voltage' || terms.bulkSupply) return undefined;
    return knownElectricityPrices(knowledge.programme, supplier, readingMonth, subsidy.rate);
  };

  const billed = decimal(item.billed);
  const billedPrices = billed && !item.usage ? pricesFor()?.billed : undefined;
  const usage = decimal(item.usage) ?? (billed && billedPrices && usageForBill(billedPrices, billed));
  if (!usage) return ['usage'];

  const prices = pricesFor(usage);
  const figures = discountFor(subsidy, usage, { prices, planPercent: decimal(terms.planPercent) });
  const { evidence, sources } = combine(prices ? [prices, subsidy] : [subsidy]);
  return {
    energy,
    supplierId,
    supplier,
    month: item.month,
    usage,
    usageIsInferred: !item.usage,
    billed,
    subsidy,
    prices,
    isFromSlip: slip !== undefined && prices === slip,
    isApproximate:
      subsidy.status === 'subsidised' &&
      !(usage.isZero() && energy === 'gas') &&
      (!prices || prices.cutIsEstimated === true),
    evidence,
    sources,
    ...figures,
  };
}

export function isLine(result: Line | Missing[]): result is Line {
  return !Array.isArray(result);
}

export function linesFor(items: readonly Item[], terms: Terms, situation: Situation): Line[] {
  return items.map((item) => lineFor(item, terms, situation)).filter(isLine);
}

/** The sum of the discounts that are known. */
export function totalOf(lines: readonly Line[]): Decimal | undefined {
  const discounts = lines.flatMap(({ discount }) => discount ?? []);
  return discounts.length > 0 ? Decimal.sum(...discounts) : undefined;
}
