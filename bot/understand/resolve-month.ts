import { addMonths, type Month, monthOf, monthsBetween, numberOf, usageMonthOf, yearOf } from '../../core/month.js';
import type { Calendar } from '../../knowledge/calendar.js';
import { type AskedMonth, type Basis, readingMonthFor } from '../question.js';
import type { Tense } from './cues.js';
import { InvalidInput } from './invalid.js';
import type { MentionOf } from './mention.js';
import { currentWinter, seasonMonths, seasonYear } from './seasons.js';
import type { TimePhrase, YearMention } from './time-phrases.js';

export interface Clock {
  thisMonth: Month;
  calendar: Calendar;
  tense: Tense;
  /** The month of the question before, in a follow-up. */
  anchor?: AskedMonth;
}

/** Where a phrase stands among the message's other months. */
export interface Neighbours {
  basis: Basis;
  /** The message's months so far. */
  earlier: readonly AskedMonth[];
  endsRange?: boolean;
  isComparison?: boolean;
}

const MONTHS_AHEAD = 3;
/** "4月以降は？" in December asks about the coming April, announced or not. */
const MONTHS_AHEAD_IF_ASKED = 6;

export function validYear(year: number): number {
  if (year < 2000 || year > 2090) throw new InvalidInput('no-such-year');
  return year;
}

export function yearFrom(mention: YearMention, { thisMonth, anchor }: Clock): number {
  if (mention.kind === 'year') return validYear(mention.year);
  return validYear(yearOf(mention.from === 'conversation' && anchor ? anchor.month : thisMonth) + mention.offset);
}

function latestUpTo(limit: Month, number: number): Month {
  return addMonths(limit, -((numberOf(limit) - number + 12) % 12));
}

/** The latest such month, unless it is soon to come with a subsidy announced. */
function likeliest({ number, direction }: MentionOf<'month'>, basis: Basis, clock: Clock): Month {
  const latest = latestUpTo(direction === 'last' ? addMonths(clock.thisMonth, -1) : clock.thisMonth, number);
  const coming = addMonths(latest, 12);
  const isAskedAhead = clock.tense === 'future' && monthsBetween(clock.thisMonth, coming) <= MONTHS_AHEAD_IF_ASKED;
  if (direction === 'next' || (isAskedAhead && !direction)) return coming;
  const isSoon =
    monthsBetween(clock.thisMonth, coming) <= MONTHS_AHEAD && clock.tense !== 'past' && direction !== 'last';
  return isSoon && clock.calendar.isSubsidised(readingMonthFor({ month: coming, basis })) ? coming : latest;
}

/** 12月 then 1月 rolls over New Year, but 9月 then 8月 only steps back. */
function continuing(previous: Month, number: number, { endsRange, isComparison }: Neighbours): Month {
  const step = number - numberOf(previous);
  if (step < 0 && (endsRange || step <= -6)) return addMonths(previous, step + 12);
  return addMonths(previous, isComparison && step >= 10 ? step - 12 : step);
}

/** A follow-up stays in the year under discussion, but for the months just across New Year. */
function near(anchor: Month, number: number): Month {
  const step = number - numberOf(anchor);
  return addMonths(anchor, Math.abs(step) >= 9 ? step - 12 * Math.sign(step) : step);
}

function numberedMonth(phrase: TimePhrase, head: MentionOf<'month'>, place: Neighbours, clock: Clock): AskedMonth {
  const { basis, earlier } = place;
  const previous =
    earlier.findLast(({ month }) => numberOf(month) === head.number && !place.endsRange) ?? earlier.at(-1);
  if (head.number < 1 || head.number > 12) throw new InvalidInput('no-such-month');
  if (head.year !== undefined) return { month: monthOf(validYear(head.year), head.number), basis };
  if (phrase.year) {
    const spillsOver = phrase.year.kind === 'year' && phrase.year.isFiscal && head.number <= 3;
    return { month: monthOf(yearFrom(phrase.year, clock) + (spillsOver ? 1 : 0), head.number), basis };
  }
  if (previous) {
    return { month: continuing(previous.month, head.number, place), basis, yearAssumed: previous.yearAssumed };
  }
  if (clock.anchor && !head.direction) {
    return { month: near(clock.anchor.month, head.number), basis, yearAssumed: clock.anchor.yearAssumed };
  }
  return { month: likeliest(head, basis, clock), basis, yearAssumed: true };
}

function yearOfSeason({ year }: TimePhrase, { season, direction }: MentionOf<'season'>, clock: Clock): number {
  if (!year) return seasonYear(season, direction, clock.thisMonth, clock.tense === 'past');
  if (season !== 'winter') return yearFrom(year, clock);
  if (year.kind === 'year') return yearFrom(year, clock) + (year.isFiscal ? 1 : 0);
  if (year.offset === 0) return seasonYear(season, 'this', clock.thisMonth, clock.tense === 'past');
  return validYear(currentWinter(clock.thisMonth) + year.offset);
}

export function resolve(phrase: TimePhrase, place: Neighbours, clock: Clock): AskedMonth[] {
  const { head } = phrase;
  const asUsage = (month: Month): AskedMonth => ({ month, basis: 'usage' });
  switch (head.kind) {
    case 'month':
      return [numberedMonth(phrase, head, place, clock)];
    case 'relative-month': {
      const from = head.from === 'conversation' ? (place.earlier.at(-1) ?? clock.anchor) : undefined;
      const now = phrase.year ? monthOf(yearFrom(phrase.year, clock), numberOf(clock.thisMonth)) : clock.thisMonth;
      const start = from?.month ?? now;
      validYear(yearOf(start) + Math.trunc(head.offset / 12));
      return [{ month: addMonths(start, head.offset), basis: place.basis, yearAssumed: from?.yearAssumed }];
    }
    case 'season':
      return seasonMonths(head.season, yearOfSeason(phrase, head, clock), clock.calendar).map(asUsage);
    case 'round':
      return head.months.map(usageMonthOf).map(asUsage);
  }
}
