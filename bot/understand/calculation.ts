import { fuelOf } from '../../core/energy.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Calculation, Item, Terms } from '../question.js';
import { asPairs, impliedMonth } from './comparison.js';
import { CUES } from './cues.js';
import { distinctItems, withBills } from './items.js';
import type { Mention } from './mention.js';
import { distinctMonths } from './periods.js';
import type { Values } from './values.js';

/** Drops the terms that cannot apply: a slip prices one gas bill, and the rest belong to one fuel. */
function termsFor(items: readonly Item[], terms: Terms): Terms {
  const gas = items.filter(({ energy }) => !energy || fuelOf(energy) === 'gas');
  const kept = { ...terms };
  if (gas.length !== 1) Object.assign(kept, { basicCharge: undefined, unitPrice: undefined });
  if (gas.length === 0) Object.assign(kept, { annualVolume: undefined, forPowerGeneration: undefined });
  if (items.every(({ energy }) => energy && fuelOf(energy) === 'gas')) kept.bulkSupply = undefined;
  return kept;
}

function isUsed(mention: Mention, { items, terms, compare, quotedDiscount }: Calculation, values: Values): boolean {
  switch (mention.kind) {
    case 'aside':
    case 'unclear-usage':
      return false;
    case 'quantity':
      return (
        values.usages.some(({ start }) => start === mention.start) &&
        items.some(({ usage }) => usage === mention.amount)
      );
    case 'bill':
      return items.some(({ billed }) => billed === mention.amount) || mention.amount === quotedDiscount;
    case 'discount':
      return mention.amount === quotedDiscount;
    case 'month':
    case 'relative-month':
    case 'season':
      return !values.time.incidental.some(({ head }) => head === mention);
    case 'terms':
      return Object.entries(mention.terms).every(([key, value]) => terms[key as keyof Terms] === value);
    case 'energy':
      return items.some(
        ({ energy }) => !energy || (mention.energy ? energy === mention.energy : fuelOf(energy) === mention.fuel),
      );
    case 'supplier':
      return items.some(({ supplier }) => supplier === mention.id);
    case 'duration':
      return values.months.length === mention.months || mention.months === 1;
    case 'year':
    case 'relative-year':
      return !values.time.looseYears.includes(mention) || compare === true || values.clock.anchor !== undefined;
    default:
      return true;
  }
}

/** A long run of digits may be a customer's number, which an answer that can be shared must not repeat. */
function quoted({ text, kind }: Mention): string {
  return (kind === 'bill' ? text : text.replace(/\d[\d-]{6,}/, (digits) => `${digits.slice(0, 2)}…`)).slice(0, 40);
}

function compared(items: Item[], values: Values): Item[] | undefined {
  if (!CUES.comparison.test(values.scan.text)) return undefined;
  const [only, second] = distinctMonths(items.flatMap(({ month }) => month ?? []));
  // A billed amount on one month is a bill to check, and its usage says nothing of another month.
  const canImply = only && !second && items.every(({ billed }) => !billed);
  const month = canImply ? impliedMonth(only, values) : undefined;
  return asPairs(month ? distinctItems([...items, ...items.map((item) => ({ ...item, month }))]) : items);
}

/** Puts a message's amounts and terms to its items, and notes whatever was left over. */
export function calculationOf(bare: readonly Item[], terms: Terms, values: Values, lang: Lang): Calculation {
  const billed = withBills(bare, values);
  const pairs = compared(billed, values);
  const items = pairs ?? billed;
  const question: Calculation = { kind: 'calculation', lang, items, terms: termsFor(items, terms) };
  if (pairs) question.compare = true;
  else if (items.every(({ usage, billed }) => usage && !billed)) question.quotedDiscount = values.quotedDiscount;
  const unused = values.scan.mentions.filter((mention) => !isUsed(mention, question, values)).map(quoted);
  if (unused.length > 0) question.unused = [...new Set(unused)].slice(0, 10);
  return question;
}
