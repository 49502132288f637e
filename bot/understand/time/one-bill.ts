import { monthsBetween } from '../../../core/month.js';
import { type AskedMonth, readingMonthFor } from '../../question.js';
import { dayOf, isPeriod, numberIn, pointsAtAMonth, statesAYear, type When } from '../roles/when.js';
import type { Clock } from './clock.js';
import { isPlaced, spanOf, type Time } from './spans.js';
import { nearest } from './years.js';

const READING_DAY = 3;

/** Which of two names of one bill is believed. */
export function firmnessOf(when: When): number {
  if (isPeriod(when)) return 4;
  if (dayOf(when)) return when.basis === 'reading' ? READING_DAY : 0;
  return when.basis === 'reading' || when.basis === 'usage' ? 2 : 1;
}

/** Some retailers bill two months after the period. */
const MOST_MONTHS_APART = 2;

interface Name {
  when: When;
  time: Time;
  month: AskedMonth;
}

/** Another name of the bill, in the year of the one that is placed. Undefined if it is too far off to be that bill's. */
function nameNear(when: When, placed: AskedMonth, clock: Clock): Name | undefined {
  const number = numberIn(isPeriod(when) ? when.to : when);
  const previous = number && number <= 12 ? { ...placed, month: nearest(placed.month, number) } : placed;
  const time = spanOf(when, { ...clock, basis: 'unstated', previous });
  const [month, another] = time.months;
  const isNear = month && Math.abs(monthsBetween(readingMonthFor(month), readingMonthFor(placed))) <= MOST_MONTHS_APART;
  return month && !another && isNear ? { when, time, month } : undefined;
}

function believed({ when, time, month }: Name, others: readonly Name[]): Time {
  const isCalendarMonth = isPeriod(when) && month.basis === 'unstated';
  const named = (others.find((other) => !dayOf(other.when)) ?? (isCalendarMonth ? others[0] : undefined))?.month;
  if (!named || !dayOf(when)) return time;
  const offset = monthsBetween(month.month, readingMonthFor(named));
  // A calendar month is billed under its own name by some retailers, and under the next by others.
  if (isCalendarMonth && (offset === 0 || offset === 1)) return { ...time, months: [named] };
  return offset === 0 ? time : { ...time, overruled: readingMonthFor(named) };
}

/** Two statements of one bill are one bill. Either may hold the year, and the end of the period wins over the name. */
export function oneBill(when: When, clock: Clock): Time {
  if (!when.restated) return spanOf(when, clock);
  const names = [when, ...when.restated].sort((one, other) => firmnessOf(other) - firmnessOf(one));
  const lead =
    names.find(statesAYear) ??
    names.find((name) => isPlaced(name) || (typeof name.to === 'object' && isPlaced(name.to))) ??
    names[0] ??
    when;
  const time = spanOf(lead, clock);
  const [month, another] = time.months;
  if (!month || another) {
    // 1〜3月使用分(2〜4月検針分) is no one bill, and its first name serves, unless that is as vague as 今冬.
    const kept = lead === when || !pointsAtAMonth(when) ? time : spanOf(when, { ...clock, previous: month });
    const lengthOf = (name: When): number => spanOf(name, { ...clock, previous: month }).months.length;
    return { ...kept, strays: names.filter((name) => name.to && lengthOf(name) !== kept.months.length) };
  }
  const near = names.flatMap((name) =>
    name === lead ? { when: name, time, month } : (nameNear(name, month, clock) ?? []),
  );
  const [firmest, ...others] = near;
  const agreed = firmest ? believed(firmest, others) : time;
  // A bill may be named for another month, but it is read only once.
  const fitting = near.filter(
    (one) => one === firmest || firmnessOf(one.when) < READING_DAY || one.month.month === agreed.months[0]?.month,
  );
  const strays = names.filter((name) => name.point.kind === 'month' && !fitting.some((one) => one.when === name));
  return { ...agreed, strays };
}
