import { yearOf } from '../../../core/month.js';
import { distinctBy } from '../../../knowledge/distinct.js';
import type { AskedMonth, Item } from '../../question.js';
import type { Reading } from '../bills/bills.js';
import { isCandidate } from '../bills/dating.js';
import { isSameBill } from '../bills/timing.js';
import { bareYearOf } from '../roles/when.js';
import { movedTo } from '../time/years.js';
import { fuelOfItem, keyOf } from './context.js';
import { cues, type Edit, givesUsage, monthsOf } from './edit.js';

/** 去年は？ and 使用分のほうです keep the months, and change their year or their kind. */
export function relabelled(
  months: readonly AskedMonth[],
  { roles, clock }: Reading,
): (month: AskedMonth) => AskedMonth {
  const year = roles.dates
    .filter(({ role }) => role !== 'denied')
    .map(bareYearOf)
    .find(Boolean);
  const last = months.at(-1);
  const shift = year && last ? yearOf(movedTo(last, year, clock).month) - yearOf(last.month) : undefined;
  return (asked) => {
    const moved = shift === undefined ? asked : movedTo(asked, { year: yearOf(asked.month) + shift }, clock);
    return { ...moved, basis: roles.basis ?? asked.basis };
  };
}

/** The same contracts in other months. A month that the case has had keeps its own usage. */
function inMonths(
  items: readonly Item[],
  months: readonly AskedMonth[],
  known: readonly Item[],
  isSame: boolean,
): Item[] {
  const contracts = distinctBy(items.toReversed(), (item) =>
    [fuelOfItem(item), item.energy, item.site].join(),
  ).toReversed();
  const usageVaries = (item: Item): boolean =>
    items.some((other) => other.energy === item.energy && other.site === item.site && other.usage !== item.usage);
  return months.flatMap((month) =>
    contracts.map((item) => {
      const moved = { ...item, month, usage: usageVaries(item) && !isSame ? undefined : item.usage };
      const had = known.find((other) => keyOf(other) === keyOf(moved));
      return had && !isSame ? { ...moved, usage: had.usage } : moved;
    }),
  );
}

export const relabel: Edit = (items, { reading }) => {
  if (reading.months.length > 0) return items;
  const change = relabelled(monthsOf(items), reading);
  const changed = items.map((item) => ({ ...item, month: item.month && change(item.month) }));
  const isAgainstTheLast =
    reading.compares && changed.some((item, index) => !isSameBill(item.month, items[index]?.month));
  return isAgainstTheLast ? [...items, ...changed] : changed;
};

/** じゃあ8月は？ sets the month, 8月も足して adds it, and 8月と比べると？ sets it against the one before. */
export const setOrAddMonths: Edit = (items, turn) => {
  const { reading, earlier } = turn;
  const { months, compares, wantsAll, roles } = reading;
  const isInPassing =
    roles.dates.every((when) => when.role !== 'baseline' && !isCandidate(when, roles)) &&
    cues(turn, 'drop', 'only', 'add');
  if (
    months.length === 0 ||
    isInPassing ||
    givesUsage(turn) ||
    (roles.change && months.every((month) => items.some((item) => isSameBill(item.month, month))))
  )
    return items;
  const moved = inMonths(items, months, compares || wantsAll ? [...items, ...earlier] : items, cues(turn, 'same'));
  const isAgainstTheLast = compares && months.length === 1 && monthsOf(items).length === 1;
  const adds = cues(turn, 'add') || (cues(turn, 'too', 'and') && wantsAll && !roles.dates.some(({ to }) => to));
  return isAgainstTheLast || adds ? distinctBy([...items.filter(({ month }) => month), ...moved], keyOf) : moved;
};
