import { Decimal } from 'decimal.js';
import { billFor, type GasPrices, type Prices } from '../../core/bill.js';
import { holds, isExact } from '../../core/bounds.js';
import { discountFor } from '../../core/discount.js';
import { fuelOf } from '../../core/energy.js';
import { ZERO } from '../../core/money.js';
import { ROUNDINGS, type Rounding } from '../../core/percent-off.js';
import { COMMON_TRIGGERS, isProrated } from '../../core/proration.js';
import type { KnownPrices } from '../../knowledge/prices.js';
import type { Bilingual } from '../../knowledge/schema/fields.js';
import type { Line } from './line.js';
import { recordedPrices } from './pricing.js';

type Reason =
  | { name: 'plan'; plan: Bilingual }
  | { name: 'amperes'; amperes: number }
  | { name: 'rounding'; rounding: Rounding }
  | { name: 'prorated'; days: number }
  | { name: 'not-prorated' }
  | { name: 'table'; table: string }
  /** The slip's prices are from before the subsidy, which is an item of its own. */
  | { name: 'subsidy-apart' }
  | { name: 'direct-debit'; amount: Decimal }
  /** The billed amount is the energy charge alone. */
  | { name: 'without-other-charges' };

/** What gives exactly the billed amount, with the line as it then works out where its prices are others. */
export type Cause = Reason & { line?: Line };

type Trial = [Reason, KnownPrices | undefined];

const AMPERES = [10, 15, 20, 30, 40, 50, 60];
const DIRECT_DEBIT = new Decimal(55);
const PRORATED_LENGTHS = Array.from({ length: 45 }, (_, index) => index + 1).filter((days) =>
  isProrated(COMMON_TRIGGERS, days, true),
);

/** A gas slip is a tariff of one table. */
function asGas(prices: Prices | undefined): GasPrices | undefined {
  if (prices?.kind !== 'slip') return prices?.kind === 'gas' ? prices : undefined;
  const { basicCharge, unitPrice } = prices.slip;
  const table = basicCharge && unitPrice && { name: '', basicCharge, baseUnitPrice: unitPrice };
  return table && { kind: 'gas', tables: [table], adjustment: ZERO };
}

/** A gas line's prices with one thing changed, before the subsidy as after it. */
function varied({ prices, energy }: Line, change: Partial<GasPrices>): KnownPrices | undefined {
  const [billed, beforeSubsidy, beforeSubsidyAtMost] = [
    prices?.billed,
    prices?.beforeSubsidy,
    prices?.beforeSubsidyAtMost,
  ]
    .map(asGas)
    .map((gas) => gas && Object.assign({}, gas, change));
  return energy === 'gas' && prices && billed
    ? Object.assign({}, prices, { billed, beforeSubsidy, beforeSubsidyAtMost })
    : undefined;
}

function otherPlans({ account, supplier, energy, usage, prices }: Line): Trial[] {
  const plans = supplier.plans[fuelOf(energy)];
  // A named plan that has no prices is not to be explained by another's.
  if (!prices && account.terms.plan && account.plan !== plans[0]) return [];
  return plans
    .filter((plan) => plan !== account.plan)
    .map((plan) => [{ name: 'plan', plan: plan.name }, recordedPrices(account, plan, { usage })]);
}

function otherAmperes({ account, energy }: Line): Trial[] {
  return (energy === 'low-voltage' ? AMPERES : []).map((amperes) => [
    { name: 'amperes', amperes },
    recordedPrices(account, account.plan, { amperes: new Decimal(amperes) }),
  ]);
}

function otherRoundings(line: Line): Trial[] {
  const percentOff = asGas(line.prices?.billed)?.percentOff;
  if (!percentOff || percentOff.rounding) return [];
  return ROUNDINGS.map((rounding) => [
    { name: 'rounding', rounding },
    varied(line, { percentOff: { ...percentOff, rounding } }),
  ]);
}

function otherPeriods(line: Line): Trial[] {
  if (asGas(line.prices?.billed)?.proratedDays)
    return [[{ name: 'not-prorated' }, varied(line, { proratedDays: undefined })]];
  const lengths = line.account.days ? [line.account.days] : PRORATED_LENGTHS;
  return lengths.map((days) => [{ name: 'prorated', days }, varied(line, { proratedDays: days })]);
}

function neighbouringTables(line: Line): Trial[] {
  const { prices, bill } = line;
  if (prices?.billed.kind !== 'gas' || bill?.kind !== 'gas') return [];
  const { tables } = prices.billed;
  const index = tables.indexOf(bill.table);
  return [tables[index - 1], tables[index + 1]]
    .filter((table) => table !== undefined)
    .map((table) => [{ name: 'table', table: table.name }, varied(line, { tables: [{ ...table, upTo: undefined }] })]);
}

function causeOfGap({ bill, bounds, otherCharges, account }: Line, charged: Decimal): Cause | undefined {
  const short = bill?.total.minus(charged);
  if (!short) return undefined;
  if (otherCharges?.eq(short)) return { name: 'without-other-charges' };
  if (bill?.kind === 'slip' && bounds && holds(bounds, short)) return { name: 'subsidy-apart' };
  const isStated = account.terms.otherCharges?.some(({ kind }) => kind === 'direct-debit');
  return !isStated && short.eq(DIRECT_DEBIT) ? { name: 'direct-debit', amount: short } : undefined;
}

function repriced(line: Line, prices: KnownPrices): Line {
  const figures = discountFor(line.subsidy, line.usage, { prices });
  return { ...line, ...figures, prices, isApproximate: figures.bounds !== undefined && !isExact(figures.bounds) };
}

/** The search through every length of period comes last: it is the likeliest to hit by chance. */
const TRIALS = [otherRoundings, otherPlans, otherAmperes, neighbouringTables, otherPeriods];

/** Tries what a clerk would with a bill that does not match. */
export function causeOf(line: Line, charged: Decimal): Cause | undefined {
  const plain = causeOfGap(line, charged);
  if (plain) return plain;
  for (const trialsOf of TRIALS) {
    for (const [reason, prices] of trialsOf(line)) {
      if (prices && billFor(prices.billed, line.usage).total.eq(charged))
        return { ...reason, line: repriced(line, prices) };
    }
  }
  return undefined;
}
