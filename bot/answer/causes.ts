import { Decimal } from 'decimal.js';
import { type Bill, billFor, type GasPrices, type Prices } from '../../core/bill.js';
import { holds } from '../../core/bounds.js';
import { fuelOf } from '../../core/energy.js';
import { ROUNDINGS, type Rounding } from '../../core/percent-off.js';
import { COMMON_TRIGGERS, isProrated } from '../../core/proration.js';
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

/** What gives exactly the billed amount, with its prices and bill where they are not the line's own. */
export type Cause = Reason & { prices?: Prices; bill?: Bill };

type Trial = Reason & { prices: Prices | undefined };

const AMPERES = [10, 15, 20, 30, 40, 50, 60];
const DIRECT_DEBIT = new Decimal(55);
const LONGEST_PERIOD = 45;

function otherPlans({ account, supplier, energy, usage, prices }: Line): Trial[] {
  // A named plan that has no prices is not to be explained by another's.
  if (!prices && account.terms.plan && account.plan !== supplier.plans[fuelOf(energy)][0]) return [];
  return supplier.plans[fuelOf(energy)]
    .filter((plan) => plan !== account.plan)
    .map((plan) => ({ name: 'plan', plan: plan.name, prices: recordedPrices(account, plan, { usage })?.billed }));
}

function otherAmperes({ account, energy }: Line): Trial[] {
  return (energy === 'low-voltage' ? AMPERES : []).map((amperes) => ({
    name: 'amperes',
    amperes,
    prices: recordedPrices(account, account.plan, { amperes: new Decimal(amperes) })?.billed,
  }));
}

function otherRoundings({ prices }: Line): Trial[] {
  const billed = prices?.billed;
  if (billed?.kind !== 'gas' || !billed.percentOff || billed.percentOff.rounding) return [];
  const { percentOff } = billed;
  return ROUNDINGS.map((rounding) => ({
    name: 'rounding',
    rounding,
    prices: { ...billed, percentOff: { ...percentOff, rounding } },
  }));
}

/** A gas slip is a tariff of one table. */
function gasPricesOf({ prices, energy }: Line): GasPrices | undefined {
  const billed = prices?.billed;
  if (billed?.kind !== 'slip') return billed?.kind === 'gas' ? billed : undefined;
  const { basicCharge, unitPrice } = billed.slip;
  if (energy !== 'gas' || !basicCharge || !unitPrice) return undefined;
  return { kind: 'gas', tables: [{ name: '', basicCharge, baseUnitPrice: unitPrice }], adjustment: new Decimal(0) };
}

function otherPeriods(line: Line): Trial[] {
  const prices = gasPricesOf(line);
  if (!prices) return [];
  if (prices.proratedDays) return [{ name: 'not-prorated', prices: { ...prices, proratedDays: undefined } }];
  const lengths = line.account.days
    ? [line.account.days]
    : Array.from({ length: LONGEST_PERIOD }, (_, index) => index + 1).filter((days) =>
        isProrated(COMMON_TRIGGERS, days, true),
      );
  return lengths.map((days) => ({ name: 'prorated', days, prices: { ...prices, proratedDays: days } }));
}

function neighbouringTables({ prices, bill }: Line): Trial[] {
  const billed = prices?.billed;
  if (billed?.kind !== 'gas' || bill?.kind !== 'gas') return [];
  const index = billed.tables.indexOf(bill.table);
  return [billed.tables[index - 1], billed.tables[index + 1]].flatMap((table) =>
    table ? { name: 'table', table: table.name, prices: { ...billed, tables: [{ ...table, upTo: undefined }] } } : [],
  );
}

function causeOfGap({ bill, bounds, otherCharges, account }: Line, charged: Decimal): Cause | undefined {
  const short = bill?.total.minus(charged);
  if (!short) return undefined;
  if (otherCharges?.eq(short)) return { name: 'without-other-charges' };
  if (bill?.kind === 'slip' && bounds && holds(bounds, short)) return { name: 'subsidy-apart' };
  const isStated = account.terms.otherCharges?.some(({ kind }) => kind === 'direct-debit');
  return !isStated && short.eq(DIRECT_DEBIT) ? { name: 'direct-debit', amount: short } : undefined;
}

/** The likeliest come first, and the search through every length of period last: it is the likeliest to hit by chance. */
const TRIALS = [otherRoundings, otherPlans, otherAmperes, neighbouringTables, otherPeriods];

/** Tries what a clerk would with a bill that does not match. */
export function causeOf(line: Line, charged: Decimal): Cause | undefined {
  const plain = causeOfGap(line, charged);
  if (plain) return plain;
  for (const trialsOf of TRIALS) {
    for (const trial of trialsOf(line)) {
      const bill = trial.prices && billFor(trial.prices, line.usage);
      if (bill?.total.eq(charged)) return { ...trial, bill };
    }
  }
  return undefined;
}
