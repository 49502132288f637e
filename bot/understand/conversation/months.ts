import { yearOf } from '../../../core/month.js';
import { distinctBy } from '../../../knowledge/distinct.js';
import { type AskedMonth, type Item, inOrderOfReading } from '../../question.js';
import type { Parsed } from '../bills/bills.js';
import { isCandidate } from '../bills/candidates.js';
import { isSameBill, monthsOf } from '../bills/statement.js';
import { bareYearOf, pointsAtAMonth } from '../roles/when.js';
import { type Clause, says } from '../scan/token.js';
import { monthsAround } from '../time/spans.js';
import { movedTo } from '../time/years.js';
import { holdsMonth, keyOf } from './context.js';
import { compares, cues, dropsFromAfar, type Edit, givesAMonth, givesUsage, type Turn } from './edit.js';

/** 3か月の合計は？ names the months that the case does not have yet. */
export function withCountedMonths(parsed: Parsed, known: readonly Item[]): Parsed {
  const count = Number(parsed.roles.request.monthCount?.node.amount ?? 0);
  const had = monthsOf(known).sort(inOrderOfReading);
  const lacksSome = parsed.months.length === 0 && had.length < count;
  return lacksSome && had[0] ? { ...parsed, months: monthsAround(had[0], count, parsed.clock) } : parsed;
}

/** 去年は？ and 使用分のほうです keep the months, and change their year or their kind. */
export function relabelled(months: readonly AskedMonth[], { roles, clock }: Parsed): (month: AskedMonth) => AskedMonth {
  // A year in the story of a mistake does not move the bill: 前年の欄を見ていました。正しくは498kWh.
  const isBesideAUsage = (clause: Clause): boolean =>
    says(clause, 'content') && roles.usages.some(({ at }) => at.node.clause.sentence !== clause.sentence);
  const year = roles.dates
    .filter(({ role, clause }) => role !== 'denied' && role !== 'event' && !isBesideAUsage(clause))
    .map(bareYearOf)
    .findLast(Boolean);
  const last = months.at(-1);
  const shift = year && last ? yearOf(movedTo(last, year, clock).month) - yearOf(last.month) : undefined;
  return (asked) => {
    const moved = shift === undefined ? asked : movedTo(asked, { year: yearOf(asked.month) + shift }, clock);
    return { ...moved, basis: roles.basis ?? asked.basis };
  };
}

export const relabel: Edit = (items, turn) => {
  if (givesAMonth(turn)) return items;
  const change = relabelled(monthsOf(items), turn.parsed);
  const changed = items.map((item) => ({ ...item, month: item.month && change(item.month) }));
  return compares(turn) && changed.some(({ month }) => !holdsMonth(items, month)) ? [...items, ...changed] : changed;
};

/** The same contracts in the message's months. One that the case has had keeps its own usage, unless it is said to be the same. */
function inItsMonths(items: readonly Item[], turn: Turn): Item[] {
  const { months, roles } = turn.parsed;
  const known =
    roles.request.compares || roles.request.wantsAll || roles.request.monthCount ? [...items, ...turn.earlier] : items;
  const contractOf = ({ energy, site }: Item): string => `${energy} ${site}`;
  const latest = distinctBy(items.toReversed(), contractOf).toReversed();
  return months.flatMap((month) =>
    latest.map((item) => {
      if (cues(turn, 'same')) return { ...item, month };
      // Of several months' usages, none can stand for a new month.
      const varies = items.some((other) => contractOf(other) === contractOf(item) && other.usage !== item.usage);
      const had = known.find((other) => keyOf(other) === keyOf({ ...item, month }));
      return { ...item, month, usage: had?.usage ?? (varies ? undefined : item.usage) };
    }),
  );
}

/** In 2月は倍で the month says what to scale, and in 北店は12月末で閉店。除外 it is only news. */
function isMonthBesideThePoint(items: readonly Item[], turn: Turn): boolean {
  const { roles, months } = turn.parsed;
  if (dropsFromAfar(turn) && monthsOf(turn.previous.items).length > months.length) return true;
  if (roles.change) return months.every((month) => holdsMonth(items, month));
  return (
    cues(turn, 'drop', 'only', 'add') &&
    roles.dates.every((when) => when.role !== 'baseline' && !isCandidate(when, roles))
  );
}

/** じゃあ8月は？ sets the month, 8月も足して adds it, and 8月と比べると？ sets it against the one before. */
export const setOrAddMonths: Edit = (items, turn) => {
  if (!givesAMonth(turn) || givesUsage(turn) || isMonthBesideThePoint(items, turn)) return items;
  const { months, roles } = turn.parsed;
  const [own, another] = monthsOf(items);
  // One month is set against a round as its own round.
  if (
    compares(turn) &&
    own &&
    !another &&
    months.length > 2 &&
    roles.dates.every((when) => !pointsAtAMonth(when)) &&
    !months.some((month) => isSameBill(month, own))
  ) {
    const both = [...months, ...monthsAround(own, months.length, turn.parsed.clock)];
    return inItsMonths(items, { ...turn, parsed: { ...turn.parsed, months: both } });
  }
  const isAgainstTheLast =
    compares(turn) && months.length === monthsOf(items).length && !months.some((month) => holdsMonth(items, month));
  const joinsATotal = cues(turn, 'too', 'and') && roles.request.wantsAll && !roles.dates.some(({ to }) => to);
  const kept = isAgainstTheLast || joinsATotal || cues(turn, 'add') ? items.filter(({ month }) => month) : [];
  return kept.length > 0 ? distinctBy([...kept, ...inItsMonths(items, turn)], keyOf) : inItsMonths(items, turn);
};
