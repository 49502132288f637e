import { Decimal } from 'decimal.js';
import { isExact } from '../../core/bounds.js';
import { type Energy, fuelOf } from '../../core/energy.js';
import { sum } from '../../core/money.js';
import { cutByMethod } from '../../knowledge/gas-prices.js';
import type { Calculation } from '../question.js';
import { isCovered, type Line } from './line.js';
import { mostUnits } from './pricing.js';
import { slipOf } from './slip.js';

// Why a line's figures are what they are.

export type Gap =
  { kind: 'lessByPlan' | 'moreByAdjustment' | 'cutToYen'; nominal: Decimal } | { kind: 'moreByMinimum'; kwh: Decimal };

/** Why the discount is not just rate × usage. */
export function gapOf(line: Line): Gap | undefined {
  const { bill, billWithout, energy, nominal, discount, account } = line;
  if (!nominal || !discount || discount.eq(nominal)) return undefined;
  const hasShrunk =
    bill &&
    'planDiscount' in bill &&
    billWithout?.kind === bill.kind &&
    !billWithout.planDiscount.eq(bill.planDiscount);
  if (account.terms.planPercent || hasShrunk) return { kind: 'lessByPlan', nominal };
  if (line.isApproximate) return undefined;
  if (bill?.kind === 'electricity' && bill.chargedKwh.gt(line.usage))
    return { kind: 'moreByMinimum', kwh: bill.chargedKwh };
  const isByAdjustment = fuelOf(energy) === 'gas' && line.supplier.subsidyMethod === 'lowered-lng-price';
  return { kind: isByAdjustment && discount.gt(nominal) ? 'moreByAdjustment' : 'cutToYen', nominal };
}

export type Spread =
  | { kind: 'spreadByAdjustment'; rate: Decimal; most: Decimal; atMost: Decimal }
  | { kind: 'spreadByMinimum'; kwh: Decimal }
  | { kind: 'spreadByRounding' };

/** Why the discount is known only between two amounts. */
export function spreadOf({ bounds, subsidy: { rate }, supplier, energy, usage, account }: Line): Spread | undefined {
  if (!bounds || isExact(bounds) || !rate) return undefined;
  const most = energy === 'gas' ? cutByMethod(supplier, rate).most : undefined;
  if (most) return { kind: 'spreadByAdjustment', rate, most, atMost: most.times(usage) };
  const kwh = mostUnits(account, usage);
  return kwh.gt(usage) ? { kind: 'spreadByMinimum', kwh } : { kind: 'spreadByRounding' };
}

export type Origin = { usage: Decimal; energy: Energy } & (
  | { kind: 'usageFromBill'; billed: Decimal }
  | { kind: 'usageFromParts'; parts: Decimal[] }
  /** `turn` is what a dial that has rolled over has lost. */
  | { kind: 'usageFromReadings'; previous: Decimal; current: Decimal; turn?: Decimal }
);

/** Where the usage came from, when it was not simply stated. */
export function originOf({ usage, energy, billed, usageIsInferred }: Line, question: Calculation): Origin | undefined {
  if (usageIsInferred && billed) return { kind: 'usageFromBill', usage, energy, billed };
  const parts = question.parts?.map((part) => new Decimal(part));
  if (parts && sum(parts).eq(usage)) return { kind: 'usageFromParts', usage, energy, parts };
  if (!question.readings) return undefined;
  const [previous, current] = [new Decimal(question.readings.previous), new Decimal(question.readings.current)];
  const turn = current.lt(previous) ? Decimal.pow(10, previous.e + 1) : undefined;
  const used = current.plus(turn ?? 0).minus(previous);
  return used.eq(usage) ? { kind: 'usageFromReadings', usage, energy, previous, current, turn } : undefined;
}

export interface FuelAdjustment {
  kind: 'fuelAdjustment';
  stated: Decimal;
  without: Decimal;
}

/** The subsidy is inside the fuel adjustment, so a slip's adjustment is where a caller can be shown it. */
export function fuelAdjustmentOf(line: Line): FuelAdjustment | undefined {
  const { fuelAdjustment, beforeTax } = line.account.terms;
  const { bill, billWithout, nominal } = line;
  if (!fuelAdjustment || !nominal || !isCovered(line) || fuelOf(line.energy) === 'gas') return undefined;
  const stated = slipOf({ fuelAdjustment, beforeTax }, 'electricity')?.fuelAdjustment;
  const isOnRecord = bill?.kind === 'electricity' && billWithout?.kind === 'electricity';
  if (!stated || (isOnRecord && !bill.fuelAdjustment.minus(stated).abs().lt(1))) return undefined;
  return { kind: 'fuelAdjustment', stated, without: isOnRecord ? billWithout.fuelAdjustment : stated.plus(nominal) };
}
