import { Decimal } from 'decimal.js';
import { billFor, type Prices, usageForBill } from '../../core/bill.js';
import { type Bounds, discountBounds } from '../../core/bounds.js';
import type { ElectricityTariff } from '../../core/electricity-bill.js';
import { type Energy, fuelOf } from '../../core/energy.js';
import type { Month } from '../../core/month.js';
import type { PercentOff } from '../../core/percent-off.js';
import { COMMON_TRIGGERS, isProrated } from '../../core/proration.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import { cutByMethod, gasCut } from '../../knowledge/gas-prices.js';
import { inForce } from '../../knowledge/in-force.js';
import type { ChosenPlan } from '../../knowledge/plan-names.js';
import { type KnownPrices, knownPrices, type PriceQuery } from '../../knowledge/prices.js';
import type { Plan } from '../../knowledge/schema/plan.js';
import type { Programme } from '../../knowledge/schema/programme.js';
import type { Supplier } from '../../knowledge/schema/supplier.js';
import type { Terms } from '../question.js';
import { lackingIn, slipOf, slipPrices, wholeSlip } from './slip.js';

/** All that decides one bill's prices. */
export interface Account extends ChosenPlan {
  programme: Programme;
  supplier: Supplier;
  energy: Energy;
  /** Absent only for a contract that no month covers. */
  readingMonth?: Month;
  days?: number;
  subsidy: KnownSubsidy;
  terms: Terms;
  /** The billed amount, less the other charges. */
  charged?: Decimal;
}

/** The most kWh that a minimum charge is known to cover. */
const MINIMUM_KWH = new Decimal(15);

/** Whether the period is short or long enough to be prorated. For electricity, only the common triggers hint at it. */
export function isIrregular({ supplier, energy, days, terms }: Account): boolean {
  const triggers = energy === 'gas' ? supplier.proration : COMMON_TRIGGERS;
  return days !== undefined && isProrated(triggers, days, terms.supplyChange !== undefined);
}

export function percentOffIn(prices: Prices): PercentOff | undefined {
  if (prices.kind === 'slip') return undefined;
  return prices.kind === 'gas' ? prices.percentOff : prices.tariff.percentOff;
}

/** A plan's prices for this account. No supplier's way of prorating electricity is known. */
export function recordedPrices(
  account: Account,
  plan: Plan | undefined,
  query: Partial<PriceQuery> = {},
): KnownPrices | undefined {
  const { programme, supplier, energy, readingMonth: month, subsidy, terms } = account;
  const hasTariff = energy === 'gas' || (energy === 'low-voltage' && !terms.bulkSupply && !isIrregular(account));
  if (!plan || !month || !hasTariff || subsidy.status === 'not-eligible') return undefined;
  const prices = knownPrices(programme, supplier, plan, {
    month,
    rate: subsidy.rate,
    proratedDays: isIrregular(account) ? account.days : undefined,
    amperes: terms.amperes === undefined ? undefined : new Decimal(terms.amperes),
    ...query,
  });
  // A percentage that the plan on record does not have comes with no cap or rounding, and so with no bill.
  return !terms.planPercent || (prices && percentOffIn(prices.billed)?.percent.eq(terms.planPercent))
    ? prices
    : undefined;
}

function tariffOf({ plan, readingMonth: month }: Account): ElectricityTariff | undefined {
  if (plan?.fuel !== 'electricity' || !month) return undefined;
  return plan.months.get(month) ?? inForce(plan.tariffs, month);
}

/** Whether the amperes are all that the month's bill lacks. */
export function wantsAmperes(account: Account): boolean {
  if (account.terms.amperes || !tariffOf(account)?.perTenAmperes) return false;
  return recordedPrices(account, account.plan, { amperes: new Decimal(30) }) !== undefined;
}

/** A minimum charge's kWh are discounted whether or not they are used. */
export function mostUnits(account: Account, usage: Decimal): Decimal {
  return account.energy === 'low-voltage' ? Decimal.max(usage, tariffOf(account)?.minimumKwh ?? MINIMUM_KWH) : usage;
}

function pricesOnSlip(account: Account, usage: Decimal): KnownPrices | undefined {
  const { supplier, energy, readingMonth, subsidy, terms, charged } = account;
  const fuel = fuelOf(energy);
  const stated = terms.planPercent ? undefined : slipOf(terms, fuel);
  const slip = stated && wholeSlip(stated, fuel, usage, charged);
  if (!slip) return undefined;
  const { rate } = subsidy;
  const cut = rate && readingMonth && (fuel === 'gas' ? gasCut(supplier, readingMonth, rate) : { least: rate });
  return slipPrices(slip, usage, cut && { ...cut, mostUnits: mostUnits(account, usage) });
}

/** The slip's own prices, else the plan's. A plan with none gets the ordinary plan's, if they give the billed amount. */
export function pricesFor(account: Account, usage: Decimal): KnownPrices | undefined {
  const { supplier, energy, plan, charged } = account;
  const gives = (prices: Prices | undefined, total: Decimal): boolean =>
    prices !== undefined && billFor(prices, usage).total.eq(total);
  const ofPlan = recordedPrices(account, plan, { usage });
  const ordinary =
    ofPlan || !charged ? undefined : recordedPrices(account, supplier.plans[fuelOf(energy)][0], { usage });
  const recorded = ordinary && charged && gives(ordinary.billed, charged) ? ordinary : ofPlan;

  const onSlip = pricesOnSlip(account, usage);
  if (!onSlip || !recorded) return onSlip ?? recorded;
  // Only the prices on record can tell whether a slip's have the subsidy off.
  const { total } = billFor(onSlip.billed, usage);
  return gives(recorded.billed, total) || (charged && gives(recorded.beforeSubsidy, total)) ? recorded : onSlip;
}

/** The one whole usage that gives the billed amount. */
export function inferredUsage(account: Account): Decimal | undefined {
  const { energy, plan, terms, charged } = account;
  const slip = energy === 'gas' && !terms.planPercent ? slipOf(terms, 'gas') : undefined;
  const prices: Prices | undefined =
    slip?.unitPrice && lackingIn(slip, 'gas').length === 0
      ? { kind: 'slip', slip: { basicCharge: slip.basicCharge, unitPrice: slip.unitPrice } }
      : recordedPrices(account, plan)?.billed;
  return charged && prices && usageForBill(prices, charged);
}

/** A percentage would shrink the discount by a share that is unknown. Gas plans that are not on record often have one. */
export function mayHavePercent({ plan, unknown, energy, terms }: Account): boolean {
  if (terms.planPercent || !plan) return Boolean(terms.planPercent || (unknown && energy === 'gas'));
  return [...plan.tariffs.values(), ...plan.months.values()].some(({ percentOff }) => percentOff);
}

/** Where the discount lies whatever the prices were. */
export function boundsFor(account: Account, usage: Decimal): Bounds | undefined {
  const { supplier, energy, subsidy } = account;
  const units = mostUnits(account, usage);
  if (!subsidy.rate || (mayHavePercent(account) && !units.isZero())) return undefined;
  const mostCut = (energy === 'gas' && cutByMethod(supplier, subsidy.rate).most) || subsidy.rate;
  return discountBounds(subsidy.rate.times(usage), mostCut.times(units), energy === 'gas' && supplier.taxAddedLast);
}
