import { addMonths, type Month, monthOf, monthsBetween, numberOf, yearOf } from '../../../core/month.js';
import { type AskedMonth, type Basis, MONTHS_AHEAD, readingMonthFor } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import type { Point, Year } from '../roles/when.js';
import type { Clock } from './clock.js';

type Numbered = Extract<Point, { kind: 'month' }>;

/** "4月以降は？" in December asks about the coming April, announced or not. */
export const MONTHS_AHEAD_IF_ASKED = 6;

export function validYear(year: number): number {
  if (year < 2000 || year > 2090) throw new InvalidInput('no-such-year');
  return year;
}

/** A fiscal year is named for the year of its April. */
export function yearFrom(year: Year, { thisMonth, bill, anchor }: Clock): number {
  if ('year' in year) return validYear(year.year);
  const from = (year.from === 'bill' && (bill ?? anchor)?.month) || thisMonth;
  return validYear(yearOf(year.isFiscal ? addMonths(from, -3) : from) + year.offset);
}

/** The same month in another year. 去年 of a month that is yet to come is the one before it. */
export function movedTo(asked: AskedMonth, year: Year, clock: Clock): AskedMonth {
  const isYearBefore = 'offset' in year && year.offset < 0 && yearOf(asked.month) > yearOf(clock.thisMonth);
  const wanted = yearFrom(isYearBefore ? { ...year, from: 'bill' } : year, { ...clock, bill: asked });
  return { month: monthOf(wanted, numberOf(asked.month)), basis: asked.basis };
}

const latestUpTo = (limit: Month, number: number): Month => addMonths(limit, -((numberOf(limit) - number + 12) % 12));

/** The month of this number that is closest to `month`. */
export const nearest = (month: Month, number: number): Month => latestUpTo(addMonths(month, 6), number);

/** The latest such month, unless it is soon to come, and either has a subsidy announced or is spoken of as coming. */
function likeliest({ number, direction }: Numbered, basis: Basis, clock: Clock): Month {
  const { thisMonth, tense, calendar, anchor } = clock;
  const latest = latestUpTo(direction === 'last' ? addMonths(thisMonth, -1) : thisMonth, number);
  const coming = addMonths(latest, 12);
  const ahead = monthsBetween(thisMonth, coming);
  if (direction === 'last') return latest;
  const looksAhead = tense === 'ahead' || tense === 'foreseen' || (tense === 'open' && !anchor);
  if (direction === 'next' || (looksAhead && ahead <= MONTHS_AHEAD_IF_ASKED)) return coming;
  if (ahead > MONTHS_AHEAD || tense === 'past') return latest;
  return calendar.isSubsidised(readingMonthFor({ month: coming, basis })) ? coming : latest;
}

/** 12月 then 1月 rolls over New Year, but 9月 then 8月 only steps back. */
function continuing(previous: Month, number: number): Month {
  const step = number - numberOf(previous);
  return addMonths(previous, step <= -6 ? step + 12 : step >= 10 ? step - 12 : step);
}

/** A follow-up stays in the year under discussion. Far from a month that was placed by today, it is placed by today too. */
function following({ month, yearAssumed }: AskedMonth, number: number, thisMonth: Month): Month | undefined {
  const step = number - numberOf(month);
  const meant = addMonths(month, Math.abs(step) >= 9 ? step - 12 * Math.sign(step) : step);
  const isPlacedByToday = yearAssumed || monthsBetween(month, thisMonth) <= 2;
  return isPlacedByToday && Math.abs(monthsBetween(month, meant)) > MONTHS_AHEAD ? undefined : meant;
}

/** Gives a numbered month its year. */
export function placed(point: Numbered, basis: Basis, clock: Clock): AskedMonth {
  const { number, year, direction } = point;
  const { previous, anchor, thisMonth, scene, tense } = clock;
  if (number < 1 || number > 12) throw new InvalidInput('no-such-month');
  if (year)
    return { month: monthOf(yearFrom(year, clock) + Number(Boolean(year.isFiscal) && number <= 3), number), basis };
  if (previous && !direction)
    return { month: continuing(previous.month, number), basis, yearAssumed: previous.yearAssumed };
  // Bills are announced up to two months ahead.
  if (scene && !direction)
    return { month: tense === 'past' ? latestUpTo(addMonths(scene, 2), number) : nearest(scene, number), basis };
  const followed = anchor && !direction ? following(anchor, number, thisMonth) : undefined;
  if (followed) return { month: followed, basis, yearAssumed: anchor?.yearAssumed };
  return { month: likeliest(point, basis, clock), basis, yearAssumed: true };
}
