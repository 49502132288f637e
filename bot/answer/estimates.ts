import { Decimal } from 'decimal.js';
import { type Energy, HOME_ENERGIES } from '../../core/energy.js';
import { roughBill, roughly, usageToReach } from '../../core/estimate.js';
import { sum, ZERO } from '../../core/money.js';
import { type Month, monthOfDay } from '../../core/month.js';
import { monthsOnRecord } from '../../knowledge/prices.js';
import type { Bilingual } from '../../knowledge/schema/fields.js';
import { type Calculation, type Item, reading, type Terms } from '../question.js';
import { type Situation, sold } from '../situation.js';
import { discountIn } from './amount.js';
import { isCovered, type Line, linesFor, totalOf } from './line.js';

// Figures that run backward from an amount, or that rest on another month's prices. None of them judges a bill.

/** The prices that an estimate rests on. */
export interface PricedOn {
  month: Month;
  plan?: Bilingual;
}

export interface RoughBill {
  kind: 'roughBill';
  total: Decimal;
  isWithout: boolean;
  asked: readonly Line[];
  pricedOn: PricedOn[];
  /** The same usages in the months whose prices were used. */
  lines: Line[];
}

export interface RoughUsage {
  kind: 'roughUsage';
  paid: Decimal;
  usage: Decimal;
  energy: Energy;
  discount: Decimal;
  pricedOn: PricedOn;
  /** The subsidised months, at that usage. */
  lines: Line[];
}

export interface UsageNeeded {
  kind: 'usageNeeded';
  target: Decimal;
  usage: Decimal;
  energy: Energy;
  /** The subsidised months, at that usage. Their discounts add up to the target or more. */
  lines: Line[];
}

interface Priced {
  line: Line;
  /** The bill with no subsidy off. */
  without: Decimal;
  on: PricedOn;
}

/** A line's usage on its own month's prices, or else on the latest before it. */
function onLatestPrices({ account, energy, supplierId, usage }: Line, situation: Situation): Priced | undefined {
  const { supplier, plan, readingMonth, days, terms } = account;
  const month = plan && readingMonth && monthsOnRecord(supplier, plan).findLast((one) => one <= readingMonth);
  if (!month) return undefined;
  const item = { month: reading(month), energy, supplier: supplierId, usage: usage.toFixed(), days };
  const [line] = linesFor([item], terms, situation);
  return line?.billWithout && { line, without: line.billWithout.total, on: { month, plan: line.prices?.plan } };
}

/** Each month's own discount comes off. A month that is not announced has none to take off, and so no bill. */
export function roughBillFor(lines: readonly Line[], isWithout: boolean, situation: Situation): RoughBill | undefined {
  const priced = lines.flatMap((line) => (line.discount && !line.billed && onLatestPrices(line, situation)) || []);
  if (priced.length < lines.length) return undefined;
  const charges = sum([...priced.map(({ without }) => without), ...lines.map((line) => line.otherCharges ?? ZERO)]);
  return {
    kind: 'roughBill',
    total: roughBill(isWithout ? charges : charges.minus(totalOf(lines) ?? 0)),
    isWithout,
    asked: lines,
    pricedOn: [...new Map(priced.map(({ on }) => [`${on.month} ${on.plan?.ja}`, on])).values()],
    lines: priced.map(({ line }) => line),
  };
}

function linesAt(usage: Decimal, items: readonly Item[], terms: Terms, situation: Situation): Line[] {
  const used = items.map((item) => ({ ...item, usage: usage.toFixed(), billed: undefined }));
  return linesFor(used, terms, situation);
}

/** One for each energy. An item with none stands for those of a home's two that the desk sells. */
export function usagesNeeded({ items, terms, targetDiscount }: Calculation, situation: Situation): UsageNeeded[] {
  if (!targetDiscount) return [];
  const target = new Decimal(targetDiscount);
  const all = items.flatMap((item) =>
    item.energy ? item : sold(HOME_ENERGIES, situation).map((energy) => ({ ...item, energy })),
  );
  return [...new Set(all.map(({ energy }) => energy))].flatMap((energy): UsageNeeded[] => {
    const ofEnergy = all.filter((item) => item.energy === energy);
    const coveredAt = (usage: Decimal): Line[] => linesAt(usage, ofEnergy, terms, situation).filter(isCovered);
    const usage = usageToReach(target, (tried) => discountIn(coveredAt(tried)).least);
    const lines = usage ? coveredAt(usage) : [];
    return usage && lines[0] ? [{ kind: 'usageNeeded', target, usage, energy: lines[0].energy, lines }] : [];
  });
}

/** What a month costs, as the question gives it: roughly, or as a bill whose discount it asks. */
function amountGivenIn({ items, asks, roughAmount }: Calculation): string | undefined {
  return roughAmount ?? (asks === 'discount' && items.length === 1 ? items[0]?.billed : undefined);
}

/** The amount is taken as the first month's bill. Said before that month, it cannot have that month's discount off yet. */
export function roughUsageFor(question: Calculation, situation: Situation): RoughUsage | undefined {
  const { items, terms } = question;
  const [amount, [first]] = [amountGivenIn(question), items];
  if (!amount || !first || items.some(({ energy, site }) => site || energy !== first.energy)) return undefined;
  const paid = new Decimal(amount);
  const billAt = (usage: Decimal): { total: Decimal; on: PricedOn } | undefined => {
    const [line] = linesAt(usage, [first], terms, situation);
    const priced = line && onLatestPrices(line, situation);
    if (!line || !priced) return undefined;
    const isToCome = !first.billed && (line.account.readingMonth ?? '') > monthOfDay(situation.today);
    const off = isToCome ? ZERO : line.discount;
    return off && { total: priced.without.minus(off).plus(line.otherCharges ?? 0), on: priced.on };
  };
  const usage = roughly(usageToReach(paid, (tried) => billAt(tried)?.total) ?? ZERO);
  const lines = linesAt(usage, items, terms, situation).filter(isCovered);
  const [pricedOn, discount] = [billAt(usage)?.on, totalOf(lines)];
  if (usage.isZero() || !pricedOn || !discount || !lines[0]) return undefined;
  return { kind: 'roughUsage', paid, usage, energy: lines[0].energy, discount: roughly(discount), pricedOn, lines };
}
