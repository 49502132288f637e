import { Decimal } from 'decimal.js';
import { billFor, monthPrices } from '../../core/bill.js';
import type { Fuel } from '../../core/energy.js';
import { withTax } from '../../core/money.js';
import { type Slip, slipWithout } from '../../core/slip-bill.js';
import type { KnownPrices } from '../../knowledge/prices.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import { SLIP_PRICES, type SlipPrice, type Terms } from '../question.js';

/** The stated items, with their tax. Electricity has tiers, so its energy charge comes before any one unit price. */
export function slipOf(terms: Terms, fuel: Fuel): Slip | undefined {
  let slip: Slip | undefined;
  for (const name of SLIP_PRICES) {
    const text = terms[name];
    if (text === undefined || (name === 'unitPrice' && fuel === 'electricity' && terms.usageCharge)) continue;
    slip ??= {};
    slip[name] = terms.beforeTax?.includes(name) ? withTax(new Decimal(text)) : new Decimal(text);
  }
  return slip;
}

/** The items that a slip still needs before it is a whole bill. */
export function lackingIn(slip: Slip, fuel: Fuel): SlipPrice[] {
  const needed: SlipPrice[] =
    fuel === 'gas' ? ['basicCharge', 'unitPrice'] : ['basicCharge', 'usageCharge', 'fuelAdjustment', 'levy'];
  const hasUsage = slip.unitPrice ?? slip.usageCharge;
  return needed.filter((name) => !(name === 'unitPrice' || name === 'usageCharge' ? hasUsage : slip[name]));
}

/**
 * The slip as a whole bill, if it is one. Some slips print the fuel adjustment as an item, and others as a part of
 * the usage charge; the reading that gives the billed amount settles that, and proves a short slip whole.
 */
export function wholeSlip(slip: Slip, fuel: Fuel, usage: Decimal, charged: Decimal | undefined): Slip | undefined {
  const folded = { ...slip, fuelAdjustment: undefined };
  const readings = fuel === 'gas' && slip.unitPrice ? [folded, slip] : [slip, folded];
  const proven = charged && readings.find((one) => billFor({ kind: 'slip', slip: one }, usage).total.eq(charged));
  return proven ?? (lackingIn(slip, fuel).length === 0 ? readings[0] : undefined);
}

export interface TakenOff {
  least: Decimal;
  most?: Decimal;
  /** The most m³ or kWh that it can have come off. */
  mostUnits: Decimal;
  recorded?: Provenance;
}

/** A slip is taken to have the subsidy already off. */
export function slipPrices(slip: Slip, usage: Decimal, taken: TakenOff | undefined): KnownPrices {
  const without = (cut: Decimal, units = usage) => ({ kind: 'slip', slip: slipWithout(slip, cut, units) }) as const;
  const prices = monthPrices({ kind: 'slip', slip }, taken, without);
  if (taken?.mostUnits.gt(usage)) prices.beforeSubsidyAtMost = without(taken.least, taken.mostUnits);
  return { ...prices, ...combine(taken?.recorded ? [taken.recorded] : []) };
}
