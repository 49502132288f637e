import { fuelOf, isHomeEnergy, SUBSIDISED_ENERGIES } from '../../core/energy.js';
import { addMonths, type Month, monthOfDay, monthRange } from '../../core/month.js';
import type { Calculation, Doubt, Item } from '../question.js';
import { type Situation, sold } from '../situation.js';
import { type Line, linesFor, type Missing } from './line.js';
import { type MonthStatus, type Outlook, outlookAfter, statusesOf } from './outlook.js';
import { requestsIn } from './requests.js';
import { standardHome } from './standard-home.js';

/** A likely value for what is missing, and the question with it filled in. */
export interface Option {
  value: Item;
  question: Calculation;
}

export interface Clarification {
  /** The first is the one asked for. */
  missing: [Missing, ...Missing[]];
  options: Option[];
  /** What can be said already, when the months are known and no usage is. */
  statuses: MonthStatus[];
  outlook?: Outlook;
  /** A standard home's discount in the one month asked about. */
  examples: Line[];
}

export const DOUBTED: Record<Doubt['cause'], Missing> = {
  'usages-disagree': 'usage',
  'readings-backward': 'usage',
  'usage-unclear': 'usage',
  'usage-of-several-months': 'usage',
  'month-unclear': 'month',
  'energy-unclear': 'energy',
  'supplier-unclear': 'supplier',
};

const MOST_AHEAD = 3;

/** The bills that a caller may be holding, the last subsidised one, and the next: all of its round, if that is about to start. */
function likelyMonths({ today, knowledge: { calendar } }: Situation): Month[] {
  const thisMonth = monthOfDay(today);
  const latest = calendar.runBefore(thisMonth)?.last;
  const next = calendar.runAfter(thisMonth);
  const coming =
    next?.first === addMonths(thisMonth, 1) ? monthRange(next.first, next.last).slice(0, MOST_AHEAD) : next?.first;
  return [...new Set([latest ?? [], addMonths(thisMonth, -1), thisMonth, coming ?? []].flat())].sort();
}

function standardUsage({ energy, supplier, month }: Item, situation: Situation): string | undefined {
  return month && isHomeEnergy(energy)
    ? standardHome(supplier, month.month, situation)[fuelOf(energy)].toFixed()
    : undefined;
}

function likelyValues(missing: Missing, { items, doubt }: Calculation, situation: Situation): Item[] {
  if (missing === 'supplier') return [];
  // A message that was read whole but for some words offers that reading.
  const [{ month, energy, usage: read } = {}] = items;
  if (doubt && items.every((item) => item[missing]))
    return [{ month: { month }, energy: { energy }, usage: { energy, usage: read } }[missing]];
  if (missing === 'month') return likelyMonths(situation).map((month) => ({ month: { month, basis: 'reading' } }));
  if (missing === 'energy') return sold([...SUBSIDISED_ENERGIES, 'lp-gas'], situation).map((energy) => ({ energy }));
  const open = items.filter(({ usage }) => !usage);
  const [first] = open;
  const usage = first && !doubt && !first.site ? standardUsage(first, situation) : undefined;
  return usage && open.every(({ energy }) => energy === first?.energy) ? [{ energy: first?.energy, usage }] : [];
}

function optionsFor(missing: Missing, question: Calculation, situation: Situation): Option[] {
  const { lang, terms, compare, asks, readings, parts, quotedDiscount, also } = question;
  // A usage that is given leaves none to be worked out.
  const settled = missing === 'usage' ? { targetDiscount: undefined, roughAmount: undefined } : {};
  const requests = { ...requestsIn(question), ...settled };
  return likelyValues(missing, question, situation).map((value) => {
    // The standard home's usage is not the caller's, so the caller's bill cannot be checked against it.
    const dropped = missing === 'usage' ? { billed: undefined } : {};
    const items = question.items.map((item) => (item[missing] ? item : { ...item, ...value, ...dropped }));
    return {
      value,
      question: {
        kind: 'calculation',
        lang,
        items,
        terms,
        compare,
        asks,
        readings,
        parts,
        quotedDiscount,
        also,
        ...requests,
      },
    };
  });
}

function examplesFor([only, another]: readonly MonthStatus[], { items }: Calculation, situation: Situation): Line[] {
  if (only?.status !== 'subsidised' || another || items.some(({ site }) => site)) return [];
  const homes = only.rates.map(({ energy }): Item => ({ month: only.month, energy, supplier: items[0]?.supplier }));
  const used = homes.map((home) => ({ ...home, usage: standardUsage(home, situation) }));
  return linesFor(used, {}, situation).filter(({ discount }) => discount);
}

export function clarify(missing: Clarification['missing'], question: Calculation, situation: Situation): Clarification {
  const { items, terms, doubt } = question;
  const isOnlyDated = !doubt && items.every(({ month, usage }) => month && !usage);
  const statuses = isOnlyDated ? statusesOf(items, terms, situation) : [];
  return {
    missing,
    options: optionsFor(missing[0], question, situation),
    statuses,
    outlook: outlookAfter(statuses, situation),
    examples: examplesFor(statuses, question, situation),
  };
}
