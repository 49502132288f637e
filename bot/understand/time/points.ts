import {
  addMonths,
  type Month,
  monthOf,
  monthOfDay,
  monthRange,
  monthsBetween,
  numberOf,
  readingMonthOf,
  type Span,
  yearOf,
} from '../../../core/month.js';
import { type AskedMonth, type Basis, LIMITS } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import type { Direction, Point } from '../roles/when.js';
import { type Clock, dateFromToday } from './clock.js';
import { currentWinter, seasonMonths, seasonYear } from './seasons.js';
import { nearest, placed, validYear, yearFrom } from './years.js';

type PointOf<Kind extends Point['kind']> = Extract<Point, { kind: Kind }>;

export function range(first: AskedMonth, last: Month): AskedMonth[] {
  const count = monthsBetween(first.month, last) + 1;
  if (count < 1) throw new InvalidInput('backward-range');
  if (count > LIMITS.months) throw new InvalidInput('too-many-months');
  return monthRange(first.month, last).map((month) => ({ ...first, month }));
}

export function monthsFrom(first: AskedMonth, count: number): AskedMonth[] {
  if (count > LIMITS.months) throw new InvalidInput('too-many-months');
  return range(first, addMonths(first.month, count - 1));
}

const readings = (span: Span | undefined): AskedMonth[] =>
  span ? range({ month: span.first, basis: 'reading' }, span.last) : [];

function ofSeason({ season, year, direction, month }: PointOf<'season'>, basis: Basis, clock: Clock): AskedMonth[] {
  const yearOfIt = (): number => {
    if (!year) return seasonYear(season, direction, clock);
    if (season !== 'winter') return yearFrom(year, clock);
    if ('year' in year || year.isFiscal) return yearFrom(year, clock) + (year.isFiscal ? 1 : 0);
    return year.offset === 0
      ? seasonYear(season, 'this', clock)
      : validYear(currentWinter(clock.thisMonth) + year.offset);
  };
  const months = seasonMonths(season, yearOfIt(), clock.calendar);
  if (month === undefined) return months.map((used) => ({ month: readingMonthOf(used), basis: 'reading' }));
  if (month < 1 || month > 12) throw new InvalidInput('no-such-month');
  return [{ month: nearest(months[1] ?? clock.thisMonth, month), basis }];
}

/** A quarter with no year is this fiscal year's. */
function ofYear(
  { year = { offset: 0, from: 'today', isFiscal: true }, part }: PointOf<'year'>,
  basis: Basis,
  clock: Clock,
): AskedMonth[] {
  const first = addMonths(monthOf(yearFrom(year, clock), year.isFiscal ? 4 : 1), part?.first ?? 0);
  return monthsFrom({ month: first, basis }, part?.length ?? 12);
}

function runOf(direction: Direction, { calendar, thisMonth }: Clock): Span | undefined {
  if (direction === 'last') return calendar.runBefore(thisMonth);
  return (direction === 'next' && calendar.runAfter(thisMonth)) || calendar.runAround(thisMonth);
}

/** The one month, or the several, that a point stands for. */
export function monthsAt(point: Point, basis: Basis, clock: Clock): AskedMonth[] {
  const { thisMonth, calendar } = clock;
  switch (point.kind) {
    case 'month':
      return [placed(point, basis, clock)];
    case 'relative': {
      const from = point.from === 'bill' ? (clock.bill ?? clock.previous ?? clock.anchor) : undefined;
      const date = dateFromToday(point, clock);
      const now = date ? monthOfDay(date) : (from?.month ?? thisMonth);
      const start = point.year ? monthOf(yearFrom(point.year, clock), numberOf(now)) : now;
      validYear(yearOf(start) + Math.trunc(point.offset / 12));
      return [
        {
          month: addMonths(start, point.offset),
          basis: from && basis === 'unstated' ? from.basis : basis,
          yearAssumed: from?.yearAssumed,
        },
      ];
    }
    case 'season':
      return ofSeason(point, basis, clock);
    case 'year':
      return ofYear(point, basis, clock);
    case 'named-round':
      return point.months.map((month) => ({ month, basis: 'reading' }));
    case 'round':
      return readings(runOf(point.direction, clock)).slice(point.isItsEnd ? -1 : 0);
    case 'months': {
      const count = Math.min(Math.abs(point.count), LIMITS.months + 1);
      return monthsFrom({ month: addMonths(thisMonth, point.count < 0 ? 1 - count : 1), basis: 'reading' }, count);
    }
    case 'beginning':
      return readings({ first: calendar.runs[0]?.first ?? thisMonth, last: thisMonth });
  }
}
