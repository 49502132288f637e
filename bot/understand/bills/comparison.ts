import { addMonths, type Month, monthsBetween, type Span, spansOf } from '../../../core/month.js';
import { distinctBy } from '../../../knowledge/distinct.js';
import { type AskedMonth, type Item, reading, readingMonthFor, readingsIn } from '../../question.js';
import { isMeasured } from '../roles/fuels.js';
import { willRise } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import { bareYearOf, leansOnTheBill, membersOf, pointsAtAMonth, statesAYear, type When } from '../roles/when.js';
import { is, says } from '../scan/token.js';
import type { Clock } from '../time/clock.js';
import { distinctMonths } from '../time/time.js';
import { isCandidate } from './candidates.js';
import { isSameBill, monthsOf, type StatedBill } from './statement.js';
import type { Timing } from './timing.js';

/** A rise that comes of a round's end is measured from the round's last month. */
function beforeTheRise(month: AskedMonth, { calendar }: Clock, { scan, nodes }: Roles): AskedMonth | undefined {
  const [before, read] = [{ ...month, month: addMonths(month.month, -1) }, readingMonthFor(month)];
  if (says(scan, 'why')) return before;
  const last = calendar.isSubsidised(read) ? undefined : calendar.runBefore(read)?.last;
  if (last === readingMonthFor(before)) return before;
  if (says(scan, 'gone')) return last && reading(last);
  return nodes.some((_, index) => willRise({ nodes, index })) ? before : undefined;
}

/** The month that a lone month is set against: one that is named, or else the one before a rise. */
function otherMonth(only: AskedMonth, timing: Timing, roles: Roles): AskedMonth | undefined {
  const yearBefore = { ...only, month: addMonths(only.month, -12) };
  const named = timing.loose
    .filter((when) => when.role === 'baseline' || isCandidate(when, roles) || (!when.role && leansOnTheBill(when)))
    .flatMap((when) => {
      const { months } = timing.timeFor(when);
      // The season that a month lies in is not its other side.
      if (when.point.kind === 'season' && months.some((month) => isSameBill(month, only))) return [];
      // Of 去年の冬, it is the same month.
      return months.length > 1 && months.some((month) => isSameBill(month, yearBefore))
        ? yearBefore
        : months.slice(0, 2);
    })
    .filter((month) => !isSameBill(month, only));
  if (named.length > 0) return distinctMonths(named).length === 1 ? named[0] : undefined;
  return says(roles.scan, 'rose') ? beforeTheRise(only, timing.clock, roles) : undefined;
}

const isBaseline = ({ role }: When): boolean => role === 'baseline';

const isThePresent = (when: When): boolean =>
  when.point.kind === 'round' || (is(when, 'this-year') && when.point.kind === 'year');

/** 先月より and 去年の冬より name only what is compared against. The other side is this month, or the present round. */
export function presentSide(
  months: readonly AskedMonth[],
  { dates }: Roles,
  { calendar, thisMonth }: Clock,
): AskedMonth[] {
  if (months.length === 0 || !dates.some(isBaseline) || !dates.every((when) => isBaseline(when) || isThePresent(when)))
    return [];
  const run = months.length > 1 ? calendar.runAround(thisMonth) : undefined;
  const side = run ? readingsIn(run) : [reading(thisMonth)];
  return side.filter((month) => !months.some((named) => isSameBill(named, month)));
}

/** The round that 夏, 前回の支援, 今年 or 去年 stands for. */
function roundNamed(when: When, present: Span, timing: Timing): Span | undefined {
  const { calendar } = timing.clock;
  if (is(when, 'this-year') && bareYearOf(when)) return present;
  const last =
    is(when, 'last-year') && bareYearOf(when)
      ? reading(addMonths(present.last, -12))
      : timing.timeFor(when).months.at(-1);
  return last &&
    when.point.kind !== 'months' &&
    (when.point.kind !== 'year' || !statesAYear(when)) &&
    calendar.isSubsidised(readingMonthFor(last))
    ? calendar.runAround(readingMonthFor(last))
    : undefined;
}

/** One usage of each fuel over two rounds. Where only one is named, the other is the present one. */
function roundsCompared(bills: readonly StatedBill[], timing: Timing, roles: Roles): StatedBill[] | undefined {
  const { calendar, thisMonth } = timing.clock;
  const present = calendar.runAround(thisMonth);
  const contracts = distinctBy(bills, ({ fuel, site, usage }) => [fuel, site, usage].join());
  const isOneUsageEach = distinctBy(contracts, ({ fuel, site }) => [fuel, site].join()).length === contracts.length;
  const dates = roles.dates.filter(({ role }) => !role || role === 'baseline').flatMap(membersOf);
  if (!present || !isOneUsageEach || dates.some(pointsAtAMonth) || bills.some(({ billed }) => billed)) return undefined;
  const named = dates.map((when) => roundNamed({ ...when, listed: undefined }, present, timing));
  if (!named.every((round) => round !== undefined)) return undefined;
  const [one, other] = distinctBy([...named, present], ({ first }) => first);
  return other && [one, other].flatMap(readingsIn).flatMap((month) => contracts.map((bill) => ({ ...bill, month })));
}

/** Gives each bill of a lone month its twin in the other month, at the same usage. */
export function withOtherMonth(bills: readonly StatedBill[], timing: Timing, roles: Roles): StatedBill[] {
  const [only, second] = monthsOf(bills);
  const [first] = bills;
  const rounds = bills.length > 0 ? roundsCompared(bills, timing, roles) : undefined;
  if (rounds) return rounds;
  if (first && second && bills.every(({ usage, billed }) => usage === first.usage && !billed))
    return [
      ...bills,
      ...presentSide(monthsOf(bills), roles, timing.clock).map((month) => ({ ...first, month, isImplied: true })),
    ];
  // A billed amount on one month is a bill to check, and its usage says nothing of another month.
  const isLone = only && !second && bills.every(({ billed }) => !billed);
  const usageDiffers = [...roles.quantities('difference'), ...roles.quantities('change')].some(({ node }) =>
    isMeasured(node),
  );
  const month = isLone && !usageDiffers ? otherMonth(only, timing, roles) : undefined;
  return month
    ? [...bills, ...bills.map((bill) => ({ ...bill, month, days: undefined, isImplied: true }))]
    : [...bills];
}

export function inOrderOfTime(items: readonly Item[]): Item[] {
  const order = ({ month }: Item): string => (month ? readingMonthFor(month) : '');
  return items.toSorted((one, other) => order(one).localeCompare(order(other)));
}

const SHORTEST_ROUND = 3;

/** Two winters, two rounds, or two years in a row. */
function areTwoStretches(months: readonly Month[]): boolean {
  const [first, second, third] = spansOf(months).map(({ first, last }) => monthsBetween(first, last) + 1);
  return !third && (second ? first === second || Math.min(first ?? 0, second) >= SHORTEST_ROUND : first === 24);
}

/** Two months or two like stretches of each energy, the earlier first; undefined when the items make no such pairs. */
export function asPairs(items: readonly Item[]): Item[] | undefined {
  const ordered = inOrderOfTime(items);
  const isPaired = [...new Set(items.map(({ energy }) => energy))].every((energy) => {
    const its = ordered.filter((item) => item.energy === energy);
    const months = monthsOf(its).map(readingMonthFor);
    return months.length === its.length && (months.length === 2 || areTwoStretches(months));
  });
  return isPaired ? ordered : undefined;
}
