import { Decimal } from 'decimal.js';
import { type Energy, type Fuel, fuelOf } from '../../core/energy.js';
import { type Calculation, type Item, LIMITS, SLIP_PRICES, type Terms } from '../question.js';
import type { Parsed } from './bills/bills.js';
import { asPairs } from './bills/comparison.js';
import { onlyFuel } from './bills/parties.js';
import type { StatedBill } from './bills/statement.js';
import { InvalidInput } from './invalid.js';
import { balanceOf } from './ledger/ledger.js';
import { says } from './scan/token.js';
import { monthsAround } from './time/spans.js';

export function usualEnergy(fuel: Fuel | undefined): Energy | undefined {
  return fuel === 'electricity' ? 'low-voltage' : fuel;
}

/** The fuel, energy and supplier that a message names, apart from any figure. */
export function contractIn({ roles }: Parsed): Pick<StatedBill, 'fuel' | 'energy' | 'supplier'> {
  const { energies, suppliers } = roles.contract;
  const energy = energies.findLast((named) => named.energy)?.energy;
  return { fuel: onlyFuel(roles), energy, supplier: suppliers.at(-1)?.id };
}

function itemOf(
  { month, fuel, energy, supplier, site, usage, billed, days }: StatedBill,
  { doubt }: Parsed,
  soleFuel?: Fuel,
): Item {
  const assumed = doubt?.cause === 'energy-unclear' ? undefined : usualEnergy(fuel ?? soleFuel);
  return { month, energy: energy ?? assumed, supplier, site, usage, billed, days };
}

/** One month's usage serves each of the months to add up: 1月検針48㎥、3か月の合計は？ */
function overCountedMonths({ bills, months: [only, another], roles, clock }: Parsed): StatedBill[] {
  const count = roles.request.monthCount?.node.amount;
  if (!count || !only || another || bills.some(({ billed }) => billed)) return bills;
  return monthsAround(only, Number(count), clock).flatMap((month) =>
    bills.map((bill) => ({ ...bill, month, days: undefined })),
  );
}

/** The items of a message that stands by itself. One that names no fuel is of the desk's `soleFuel`. */
export function itemsOf(parsed: Parsed, soleFuel?: Fuel): Item[] {
  const { bills, months, days } = parsed;
  const bare = (): StatedBill[] =>
    (months.length > 0 ? months : [undefined]).map((month) => ({ month, days, ...contractIn(parsed) }));
  return (bills.length > 0 ? overCountedMonths(parsed) : bare()).map((bill) => itemOf(bill, parsed, soleFuel));
}

const OF_A_SLIP = [...SLIP_PRICES, 'beforeTax'] as const;
const OF_GAS = ['annualVolume', 'forPowerGeneration', 'unitPrice'] as const;
const OF_ELECTRICITY = ['bulkSupply', 'amperes'] as const;

function without(terms: Terms, names: readonly (keyof Terms)[]): Terms {
  const kept = { ...terms };
  for (const name of names) if (kept[name] !== undefined) kept[name] = undefined;
  return kept;
}

export const withoutSlip = (terms: Terms): Terms => without(terms, OF_A_SLIP);

/** Drops the terms that cannot apply: a slip prices one bill, and the rest belong to one fuel. */
function termsFor(items: readonly Item[], terms: Terms): Terms {
  const countOf = (fuel: Fuel): number => items.filter(({ energy }) => !energy || fuelOf(energy) === fuel).length;
  const [gas, electricity] = [countOf('gas'), countOf('electricity')];
  return without(terms, [
    ...(items.length === 1 || (gas === 1 && !terms.levy) ? [] : OF_A_SLIP),
    ...(gas === 0 ? OF_GAS : []),
    ...(electricity === 0 ? OF_ELECTRICITY : []),
  ]);
}

/** The question that these items and terms make, with what the message asks of them. */
export function calculationOf(items: Item[], terms: Terms, parsed: Parsed, lang: Calculation['lang']): Calculation {
  if (items.length > LIMITS.lines) throw new InvalidInput('too-many-lines');
  const { overruledMonth, readings, parts, roles } = parsed;
  const { compares, asks, wantsBeforeTax, wantsPerDay, targetDiscount } = roles.request;
  const kept = termsFor(items, terms);
  const pairs = compares ? asPairs(items) : undefined;
  const isPlainSum = !pairs && items.every(({ usage, billed }) => usage && !billed);
  const dial = items.some(({ usage }) => !usage) ? roles.loneDial : undefined;
  const question: Calculation = {
    kind: 'calculation',
    lang,
    items: targetDiscount ? items.map((item) => ({ ...item, usage: undefined, billed: undefined })) : (pairs ?? items),
    terms: kept,
    compare: pairs && true,
    asks,
    wantsEach: (items.length === 2 && !says(roles.scan, 'total')) || undefined,
    overruledMonth,
    readings,
    parts,
    loneReading: dial && { side: dial.side, amount: dial.at.node.amount },
    loneSite: roles.sites.length === 1 && items.every(({ site }) => !site) ? roles.sites[0]?.name : undefined,
    quotedDiscount: isPlainSum ? parsed.quotedDiscount : undefined,
    wantsBeforeTax: wantsBeforeTax || undefined,
    wantsPerDay: wantsPerDay || undefined,
    targetDiscount: targetDiscount && Decimal.abs(targetDiscount.node.amount).toFixed(),
    roughAmount: targetDiscount || items.some(({ usage }) => usage) ? undefined : parsed.roughAmount?.amount,
  };
  const { unread, doubt } = balanceOf(parsed, question);
  return Object.assign(question, { unread, doubt: parsed.doubt ?? doubt });
}
