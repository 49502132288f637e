import { addMonths } from '../../../core/month.js';
import { distinctBy } from '../../../knowledge/distinct.js';
import { type AskedMonth, LIMITS, readingMonthFor } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { membersOf, statesAYear, type When } from '../roles/when.js';
import type { Clock } from './clock.js';
import { oneBill } from './one-bill.js';
import { isPlaced, spanOf, type Time } from './spans.js';
import { MONTHS_AHEAD_IF_ASKED } from './years.js';

/** In "August and September 2025" the year comes last, and belongs to both. */
function yearFromLater(members: readonly When[], clock: Clock): AskedMonth | undefined {
  const [first] = members;
  const dated = first?.isLatin && !isPlaced(first) && members.find(statesAYear);
  return dated ? spanOf(dated, clock).months[0] : undefined;
}

function listOf(when: When, clock: Clock): Time {
  const members = membersOf(when);
  if (members.length === 1) return oneBill(when, clock);
  // A month of no stated kind takes the kind before it, or failing that the first one stated.
  let basis = members.find((member) => member.basis)?.basis ?? clock.basis;
  let previous = yearFromLater(members, clock) ?? clock.previous;
  const lists = members.map((member) => {
    basis = member.basis ?? basis;
    const { months } = oneBill(member, { ...clock, basis, previous });
    previous = months.at(-1);
    return months;
  });
  // "Last September and this September" are a year apart, though both are past.
  const [[first] = [], [second] = []] = lists;
  if (first && first.month === second?.month && when.point.kind === 'month' && when.point.direction === 'last')
    first.month = addMonths(first.month, -12);
  return { months: lists.flat() };
}

/** "8月使用分（9月検針分）" is one month, said twice. */
export function distinctMonths(months: readonly AskedMonth[]): AskedMonth[] {
  const distinct = distinctBy(months, readingMonthFor);
  if (distinct.length > LIMITS.months) throw new InvalidInput('too-many-months');
  return distinct;
}

/** Months with no year are the coming ones only if all of them are announced: 1月〜10月 in December is this year's. */
function runsTooFar(
  [first, ...later]: readonly AskedMonth[],
  { thisMonth, calendar, tense, anchor, previous }: Clock,
): boolean {
  if (!first?.yearAssumed || anchor || previous) return false;
  if (first.month <= thisMonth) return tense === 'past' && later.some(({ month }) => month > thisMonth);
  if (tense === 'open') return later.some(({ month }) => month > addMonths(thisMonth, MONTHS_AHEAD_IF_ASKED));
  return tense === 'none' && later.some((asked) => !calendar.isSubsidised(readingMonthFor(asked)));
}

/** Turns the dates of one bill, list or stretch into months. */
export function timeOf(when: When, clock: Clock): Time {
  const time = listOf(when, clock);
  if (time.months.length <= 1) return time;
  const months = runsTooFar(time.months, clock)
    ? time.months.map((asked) => ({ ...asked, month: addMonths(asked.month, -12) }))
    : time.months;
  return { months: distinctMonths(months), strays: time.strays };
}
