import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays';
import { addMonths, type Month, monthsBetween, numberOf, yearOf } from '../../../core/month.js';
import { distinctBy } from '../../../knowledge/distinct.js';
import { type AskedMonth, LIMITS, readingMonthFor } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { dayOf, isPeriod, type When } from '../roles/when.js';
import type { Clock } from './clock.js';
import { monthsAt, monthsFrom, range } from './points.js';
import { nearest } from './years.js';

/** The months of one date phrase. */
export interface Time {
  months: AskedMonth[];
  /** The length of its one billing period. */
  days?: number;
  /** The name that the bill was given, where the end of its period says otherwise. */
  overruled?: Month;
}

const statesYear = ({ point }: When): boolean => point.kind !== 'month' || point.year !== undefined;
const numberIn = ({ point }: When): number | undefined => (point.kind === 'month' ? point.number : undefined);

/** Both ends of a range. The year may stand at either, and with none the end of a period places its start. */
function endsOf(when: When, to: When, clock: Clock): [AskedMonth, AskedMonth] | undefined {
  const basis = when.basis ?? clock.basis;
  const at = (end: When, within = clock): AskedMonth[] => monthsAt(end.point, end.basis ?? basis, within);
  const [firstNumber, lastNumber] = [numberIn(when), numberIn(to)];
  const length = firstNumber && lastNumber ? (lastNumber - firstNumber + 12) % 12 : undefined;
  if (length !== undefined && !statesYear(when) && (statesYear(to) || isPeriod(when))) {
    const [last] = at(to);
    at(when);
    return last && [{ ...last, basis, month: addMonths(last.month, -length) }, last];
  }
  const [first] = at(when);
  const last = first && at(to, { ...clock, previous: first, bill: first }).at(-1);
  if (!first || !last) return undefined;
  if (statesYear(to) || !lastNumber) return [first, last];
  return [first, { ...last, month: addMonths(first.month, (lastNumber - numberOf(first.month) + 12) % 12) }];
}

/** Longer than any one bill's period. */
const MOST_DAYS = 70;

/** Two days bound one bill, which is read on the second. Retailers differ on a calendar month, so its kind stays open. */
function periodOf(when: When & { to: When }, [first, last]: [AskedMonth, AskedMonth]): Time {
  const [firstDay = 1, lastDay = 1] = [dayOf(when), dayOf(when.to)];
  const dateOf = ({ month }: AskedMonth, day: number): Date => new Date(yearOf(month), numberOf(month) - 1, day);
  const days = differenceInCalendarDays(dateOf(last, lastDay), dateOf(first, firstDay)) + 1;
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

function spanOf(when: When, clock: Clock): Time {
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

/** Which of two names of one bill is believed. */
export function firmnessOf(when: When): number {
  if (isPeriod(when)) return 4;
  if (dayOf(when)) return when.basis === 'reading' ? 3 : 0;
  return when.basis === 'reading' || when.basis === 'usage' ? 2 : 1;
}

/** Some retailers bill two months after the period. */
const MOST_MONTHS_APART = 2;

/** Two statements of one bill are one bill. Either may hold the year, and the end of the period wins over the name. */
function oneBill(when: When, clock: Clock): Time {
  const names = [when, ...(when.restated ?? [])];
  const byFirmness = names.toSorted((one, other) => firmnessOf(other) - firmnessOf(one));
  const lead =
    byFirmness.find((name) => statesYear(name) || (typeof name.to === 'object' && statesYear(name.to))) ??
    byFirmness[0] ??
    when;
  const led = spanOf(lead, clock);
  const [placed, another] = led.months;
  if (names.length === 1 || !placed || another)
    return names.length === 1 || lead === when ? led : spanOf(when, { ...clock, previous: placed });

  const times = byFirmness.flatMap((name) => {
    const end = isPeriod(name) ? name.to : name;
    const number = numberIn(end);
    const month = number && number <= 12 ? nearest(placed.month, number) : undefined;
    const time =
      name === lead
        ? led
        : spanOf(name, { ...clock, basis: 'unstated', previous: month ? { ...placed, month } : placed });
    const [only, second] = time.months;
    return only &&
      !second &&
      Math.abs(monthsBetween(readingMonthFor(only), readingMonthFor(placed))) <= MOST_MONTHS_APART
      ? { name, time, only }
      : [];
  });
  const [firmest, ...others] = times;
  if (!firmest) return led;
  const named = (others.find(({ name }) => !dayOf(name)) ?? others.find(() => firmest.only.basis === 'unstated'))?.only;
  // A calendar month's usage is billed under its own name or the next.
  const offset = named && monthsBetween(firmest.only.month, readingMonthFor(named));
  if (named && firmest.only.basis === 'unstated' && (offset === 0 || offset === 1))
    return { ...firmest.time, months: [named] };
  const isOverruled = named && dayOf(firmest.name) && readingMonthFor(named) !== readingMonthFor(firmest.only);
  return { ...firmest.time, overruled: isOverruled ? readingMonthFor(named) : undefined };
}

/** In "August and September 2025" the year comes last, and belongs to both. */
function yearFromLater(members: readonly When[], clock: Clock): AskedMonth | undefined {
  const [first] = members;
  const dated =
    first?.isLatin &&
    !statesYear(first) &&
    members.find(({ point }) => point.kind === 'month' && point.year && 'year' in point.year);
  return dated ? spanOf(dated, clock).months[0] : undefined;
}

function listOf(when: When, clock: Clock): Time {
  const members = [when, ...(when.listed ?? [])];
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

/** Turns the dates of one bill, list or stretch into months. */
export function timeOf(when: When, clock: Clock): Time {
  const time = listOf(when, clock);
  const [first, ...later] = time.months;
  const last = later.at(-1);
  if (!first?.yearAssumed || !last || clock.anchor || clock.previous)
    return { ...time, months: distinctMonths(time.months) };
  // Months with no year are the coming ones only if all of them are announced: 1月〜10月 in December is this year's.
  const isComing = first.month > clock.thisMonth;
  const overruns = isComing
    ? clock.tense === 'none' && later.some((asked) => !clock.calendar.isSubsidised(readingMonthFor(asked)))
    : clock.tense === 'past' && last.month > clock.thisMonth;
  return {
    months: distinctMonths(
      overruns ? time.months.map((asked) => ({ ...asked, month: addMonths(asked.month, -12) })) : time.months,
    ),
  };
}
