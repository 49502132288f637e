import type { Energy, Fuel } from '../../core/energy.js';
import { distinctBy } from '../../knowledge/distinct.js';
import { type AskedMonth, type Item, LIMITS, readingMonthFor } from '../question.js';
import { InvalidInput } from './invalid.js';
import { ofKind } from './mention.js';
import { distinctMonths } from './periods.js';
import type { Period } from './ranges.js';
import { isSumOverMonths, type Usage, withoutRivals } from './usages.js';
import type { Values } from './values.js';

function usualEnergy(fuel: Fuel | undefined): Energy | undefined {
  return fuel === 'electricity' ? 'low-voltage' : fuel;
}

/** The energy that the message names, if it names only one fuel. */
export function namedEnergy({ energies }: Values): Energy | undefined {
  if (new Set(energies.map(({ fuel }) => fuel)).size !== 1) return undefined;
  return energies.find(({ energy }) => energy)?.energy ?? usualEnergy(energies[0]?.fuel);
}

function itemOf(month: AskedMonth | undefined, { amount, fuel, energy, isEnergyInDoubt, supplier }: Usage): Item {
  return { month, energy: isEnergyInDoubt ? undefined : (energy ?? usualEnergy(fuel)), supplier, usage: amount };
}

/** One usage serves every month; as many usages as months pair off; any other count is asked about. */
export function crossed(values: Values, months: readonly AskedMonth[], usages: readonly Usage[]): Item[] {
  if (months.length <= 1) {
    const settled = months.length === 0 || usages.length === 1 ? usages : withoutRivals(values.scan, usages);
    return (settled ?? usages).map((usage) => ({ ...itemOf(months[0], usage), usage: settled && usage.amount }));
  }
  const kinds = [...new Set(usages.map(({ fuel, energy }) => energy ?? fuel))];
  return months.flatMap((month, index) =>
    kinds.flatMap((kind) => {
      const list = usages.filter(({ fuel, energy }) => (energy ?? fuel) === kind);
      const [first] = list;
      if (!first) return [];
      const shared = list.length === 1 && !isSumOverMonths(values.scan, first) ? first : undefined;
      const usage = list.length === months.length ? list[index] : shared;
      return usage ? itemOf(month, usage) : { ...itemOf(month, first), usage: undefined };
    }),
  );
}

interface Group {
  periods: Period[];
  usages: Usage[];
}

/** "8月28㎥、9月25㎥" and "28 m³ in August, 25 m³ in September" both alternate; whichever comes first opens each group. */
function groupsOf({ periods, usages }: Values): Group[] {
  // In "3月と4月を比べたい。3月は40㎥、4月は30㎥" the opening months only announce the later ones.
  const opening = periods.filter(({ end }) => end <= (usages[0]?.start ?? 0)).slice(0, -1);
  const isSaidLater = (period: Period): boolean =>
    period.months.every(({ month }) =>
      periods.some((later) => later.start > period.start && later.months.some((other) => other.month === month)),
    );
  const inOrder = [...periods.filter((period) => !opening.includes(period) || !isSaidLater(period)), ...usages].sort(
    (one, other) => one.start - other.start,
  );
  const periodsLead = inOrder[0] !== undefined && 'months' in inOrder[0];
  const groups: Group[] = [];
  for (const part of inOrder) {
    let group = groups.at(-1);
    const opens = 'months' in part === periodsLead;
    if (!group || (opens && (periodsLead ? group.usages : group.periods).length > 0)) {
      group = { periods: [], usages: [] };
      groups.push(group);
    }
    if ('months' in part) group.periods.push(part);
    else group.usages.push(part);
  }
  return groups;
}

export function distinctItems(items: readonly Item[]): Item[] {
  const distinct = distinctBy(items, ({ month, energy, supplier, usage }) =>
    [month && readingMonthFor(month), energy, supplier, usage].join(),
  );
  if (distinct.length > LIMITS.lines) throw new InvalidInput('too-many-lines');
  return distinct;
}

/** One item for each energy and month that the message names. */
export function itemsOf(values: Values): Item[] {
  if (values.usages.length === 0) {
    const unit = ofKind(values.scan, 'quantity', 'unclear-usage').find(({ fuel }) => fuel)?.fuel;
    const energy = namedEnergy(values) ?? usualEnergy(values.terms.unitPrice ? 'gas' : unit);
    const months = values.months.length > 0 ? values.months : [undefined];
    return months.map((month) => ({ month, energy, supplier: values.supplier }));
  }
  const items = groupsOf(values).flatMap((group, index, groups) => {
    // A last group that lacks one half shares it with the group before.
    const { periods } = group.periods.length > 0 ? group : (groups[index - 1] ?? group);
    const { usages } = group.usages.length > 0 ? group : (groups[index - 1] ?? group);
    return crossed(values, distinctMonths(periods.flatMap(({ months }) => months)), usages);
  });
  return distinctItems(items);
}

/** Amounts pair off with items. One amount for several items may be their sum or any one's, so it is left unused. */
export function withBills(items: readonly Item[], { bills }: Values): Item[] {
  const exact = bills.filter(({ isRough }) => !isRough);
  const labelled = exact.filter(({ isLabelled }) => isLabelled);
  const matching = [exact, labelled].find(({ length }) => length === items.length);
  return items.map((item, index) => (matching ? { ...item, billed: matching[index]?.amount } : item));
}
