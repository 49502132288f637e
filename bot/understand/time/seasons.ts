import { addMonths, type Month, monthOf, monthRange, numberOf, usageSpanOf, yearOf } from '../../../core/month.js';
import type { Calendar } from '../../../knowledge/calendar.js';
import { MONTHS_AHEAD } from '../../question.js';
import type { Direction, Season } from '../roles/when.js';
import type { Clock } from './clock.js';

/** The first of each season's three usage months, counted from January. A winter is named for the year it ends in. */
const FIRST_MONTH: Record<Season, number> = { winter: -1, spring: 2, summer: 6, autumn: 8 };

function firstMonthOf(season: Season, year: number): Month {
  return addMonths(monthOf(year, 1), FIRST_MONTH[season]);
}

/** The usage months of the round that ran in that season, or else the season's own three. */
export function seasonMonths(season: Season, year: number, calendar: Calendar): Month[] {
  const first = firstMonthOf(season, year);
  const round = calendar.runs
    .map(usageSpanOf)
    .find(
      (run) => run.first >= addMonths(first, -1) && run.last <= addMonths(first, 4) && run.first <= addMonths(first, 1),
    );
  const isRoundSeason = season === 'summer' || season === 'winter';
  return round && isRoundSeason ? monthRange(round.first, round.last) : monthRange(first, addMonths(first, 2));
}

/** The winter that "今年の冬" means in this month: from May on, the one to come. */
export function currentWinter(thisMonth: Month): number {
  return yearOf(thisMonth) + (numberOf(thisMonth) >= 5 ? 1 : 0);
}

export function seasonYear(season: Season, direction: Direction | undefined, { thisMonth, tense }: Clock): number {
  const current = season === 'winter' ? currentWinter(thisMonth) : yearOf(thisMonth);
  const first = firstMonthOf(season, current);
  if (direction === 'last') return addMonths(first, 3) < thisMonth ? current : current - 1;
  if (direction === 'next') return first >= thisMonth ? current : current + 1;
  const isOver = addMonths(first, 2) < thisMonth;
  const comesSoon = addMonths(first, 12) <= addMonths(thisMonth, MONTHS_AHEAD);
  if (!direction && isOver && (tense === 'ahead' || (tense === 'open' && comesSoon))) return current + 1;
  // Figures in hand are of the winter just gone, though it is called この冬.
  const looksBack = direction === undefined ? tense !== 'ahead' : tense === 'none';
  const isFarAhead = looksBack && first > addMonths(thisMonth, MONTHS_AHEAD + (direction ? 1 : 0));
  return (tense === 'past' && first > thisMonth) || isFarAhead ? current - 1 : current;
}
