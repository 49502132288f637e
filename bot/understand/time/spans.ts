import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays';
import { addMonths, type Month, monthsBetween, numberOf, yearOf } from '../../../core/month.js';
import { type AskedMonth, readingMonthFor } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { dayOf, isPeriod, numberIn, type When } from '../roles/when.js';
import type { Clock } from './clock.js';
import { monthsAt, monthsFrom, range } from './points.js';

/** The months of one date phrase. */
export interface Time {
  months: AskedMonth[];
  /** The length of its one billing period. */
  days?: number;
  /** The name that the bill was given, where the end of its period says otherwise. */
  overruled?: Month;
  /** Other names that it was given, and that cannot be of the same bill. */
  strays?: When[];
}

/** Whether it needs no other date to place it. */
export const isPlaced = ({ point }: When): boolean => point.kind !== 'month' || point.year !== undefined;

/** Both ends of a range. The year may stand at either, and with none the end of a period places its start. */
function endsOf(when: When, to: When, clock: Clock): [AskedMonth, AskedMonth] | undefined {
  const basis = when.basis ?? clock.basis;
  const at = (end: When, within = clock): AskedMonth[] => monthsAt(end.point, end.basis ?? basis, within);
  const [firstNumber, lastNumber] = [numberIn(when), numberIn(to)];
  const length = firstNumber && lastNumber ? (lastNumber - firstNumber + 12) % 12 : undefined;
  if (length !== undefined && !isPlaced(when) && (isPlaced(to) || isPeriod(when))) {
    const [last] = at(to);
    at(when);
    return last && [{ ...last, basis, month: addMonths(last.month, -length) }, last];
  }
  const [first] = at(when);
  const last = first && at(to, { ...clock, previous: first, bill: first }).at(-1);
  if (!first || !last) return undefined;
  if (isPlaced(to) || !lastNumber) return [first, last];
  return [first, { ...last, month: addMonths(first.month, (lastNumber - numberOf(first.month) + 12) % 12) }];
}

/** Longer than any one bill's period. */
export const MOST_DAYS = 70;

const dateOf = ([month, day]: [Month, number]): Date => new Date(yearOf(month), numberOf(month) - 1, day);

/** Both ends count. */
export const daysFrom = (first: [Month, number], last: [Month, number]): number =>
  differenceInCalendarDays(dateOf(last), dateOf(first)) + 1;

/** So many months with this one in them: its round if that is as long, or else those that it opens. */
export function monthsAround(month: AskedMonth, count: number, { calendar }: Clock): AskedMonth[] {
  const read = readingMonthFor(month);
  const run = calendar.isSubsidised(read) ? calendar.runAround(read) : undefined;
  const back = run && monthsBetween(run.first, run.last) + 1 === count ? monthsBetween(run.first, read) : 0;
  return monthsFrom({ ...month, month: addMonths(month.month, -back) }, count);
}

/** Two days bound one bill, which is read on the second. Retailers differ on a calendar month, so its kind stays open. */
function periodOf(when: When & { to: When }, [first, last]: [AskedMonth, AskedMonth]): Time {
  const [firstDay = 1, lastDay = 1] = [dayOf(when), dayOf(when.to)];
  const days = daysFrom([first.month, firstDay], [last.month, lastDay]);
  if (days < 1) throw new InvalidInput('backward-range');
  if (days > MOST_DAYS)
    return { months: range({ ...first, month: addMonths(first.month, 1), basis: 'reading' }, last.month) };
  const isCalendarMonth = first.month === last.month && firstDay === 1 && lastDay >= 28;
  return { months: [{ ...last, basis: isCalendarMonth ? 'unstated' : 'reading' }], days };
}

/** An open stretch runs to this month, or to the end of a round that is yet to come. */
function openEnd(first: AskedMonth, { thisMonth, calendar }: Clock): Month {
  if (readingMonthFor(first) < thisMonth) return thisMonth;
  const { last = thisMonth } = calendar.runAround(readingMonthFor(first)) ?? {};
  return monthsBetween(readingMonthFor(first), last) > 0 ? last : readingMonthFor(first);
}

const upTo = (first: AskedMonth, reading: Month): AskedMonth[] =>
  range(first, addMonths(reading, first.basis === 'usage' ? -1 : 0));

/** One month, a range or a stretch, as one phrase gives it. */
export function spanOf(when: When, clock: Clock): Time {
  const { to, point, isEnd } = when;
  if (typeof to === 'object') {
    const ends = endsOf(when, to, clock);
    if (!ends) return { months: [] };
    if (when.isOneBill) return { months: [{ ...ends[1], basis: 'reading' }] };
    return isPeriod(when) ? periodOf(when, ends) : { months: upTo(ends[0], readingMonthFor(ends[1])) };
  }
  const months = monthsAt(
    point,
    when.basis ?? (dayOf(when) ? 'reading' : clock.basis),
    to === 'now' ? { ...clock, tense: 'past' } : clock,
  );
  const [first] = months;
  if (!first) return { months };
  if (typeof to === 'number') return { months: monthsFrom(first, to) };
  if (to) return { months: upTo(first, to === 'now' ? clock.thisMonth : openEnd(first, clock)) };
  const { anchor } = clock;
  return isEnd && anchor && readingMonthFor(anchor) < readingMonthFor(first)
    ? { months: upTo(anchor, readingMonthFor(first)) }
    : { months };
}
