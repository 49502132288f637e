import { fuelOf, isHomeEnergy, SUBSIDISED_ENERGIES } from '../../core/energy.js';
import { addMonths, type Month, monthOfDay } from '../../core/month.js';
import type { Calculation, Item } from '../question.js';
import type { Situation } from '../situation.js';
import type { Missing } from './line.js';
import { standardHome } from './months.js';

/** A likely value for what is missing, and the question with it filled in. */
export interface Option {
  value: Item;
  question: Calculation;
}

/** The bills that a caller may be holding, and the subsidised ones on either side of today. */
function likelyMonths({ today, knowledge: { calendar } }: Situation): Month[] {
  const thisMonth = monthOfDay(today);
  const latest = calendar.runs.findLast(({ last }) => last < thisMonth)?.last;
  const coming = calendar.runs.find(({ first }) => first > thisMonth)?.first;
  return [...new Set([latest ?? [], addMonths(thisMonth, -1), thisMonth, coming ?? []].flat())].sort();
}

function likelyValues(missing: Missing, { items }: Calculation, situation: Situation): Item[] {
  if (missing === 'month') return likelyMonths(situation).map((month) => ({ month: { month, basis: 'reading' } }));
  if (missing === 'energy') return [...SUBSIDISED_ENERGIES, 'lp-gas' as const].map((energy) => ({ energy }));
  const open = items.filter(({ usage }) => !usage);
  const { energy, supplier, month } = open[0] ?? {};
  const isHome = isHomeEnergy(energy) && open.every((item) => item.energy === energy);
  if (!month || !isHome) return [];
  return [{ energy, usage: standardHome(supplier, month.month, situation)[fuelOf(energy)].toFixed() }];
}

export function optionsFor(missing: Missing, question: Calculation, situation: Situation): Option[] {
  return likelyValues(missing, question, situation).map((value) => {
    // The standard home's usage is not the caller's, so the caller's bill cannot be checked against it.
    const dropped = missing === 'usage' ? { billed: undefined } : {};
    const items = question.items.map((item) => (item[missing] ? item : { ...item, ...value, ...dropped }));
    return { value, question: { ...question, items, carried: undefined } };
  });
}
