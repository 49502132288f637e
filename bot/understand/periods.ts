import { addMonths, monthOf, numberOf } from '../../core/month.js';
import { distinctBy } from '../../knowledge/distinct.js';
import { type AskedMonth, type Basis, LIMITS, readingMonthFor } from '../question.js';
import { CUES } from './cues.js';
import { InvalidInput } from './invalid.js';
import { follows, ofKind, type Scan } from './mention.js';
import { billingPeriod, closed, isRange, narrowed, type Period, range, recentOrComing } from './ranges.js';
import { type Clock, resolve, validYear, yearFrom } from './resolve-month.js';
import type { TimePhrase, TimePhrases, YearMention } from './time-phrases.js';

const FOR_A_DURATION = /^分? ?(?:から|以降|より|,? for) ?の?$/i;

/** In "August and September 2025" the year comes last, and belongs to both. */
function withYearFromLater(scan: Scan, phrases: readonly TimePhrase[], clock: Clock): TimePhrase[] {
  const [first, ...later] = phrases;
  if (first?.head.kind !== 'month' || first.year || first.head.year !== undefined) return [...phrases];
  const dated = later.find(
    ({ head, year }) => head.kind === 'month' && /^[a-z]/i.test(head.text) && year?.kind === 'year',
  );
  if (dated?.head.kind !== 'month' || !dated.year) return [...phrases];
  const drop = first.head.number - dated.head.number;
  const crossesNewYear = drop >= 6 || (drop > 0 && isRange(scan, first, dated));
  return [
    { ...first, head: { ...first.head, year: yearFrom(dated.year, clock) - (crossesNewYear ? 1 : 0) } },
    ...later,
  ];
}

const dayOf = ({ head }: TimePhrase): number | undefined => (head.kind === 'month' ? head.day : undefined);

function periodsAsSaid(scan: Scan, time: TimePhrases, clock: Clock): Period[] {
  const phrases = withYearFromLater(scan, time.phrases, clock);
  const isComparison = CUES.comparison.test(scan.text);
  const [duration] = ofKind(scan, 'duration');
  const periods: Period[] = [];
  // A month of no stated kind takes the kind before it, or failing that the first one stated.
  let basis: Basis =
    phrases.find((phrase) => phrase.basis)?.basis ?? time.looseBasis ?? clock.anchor?.basis ?? 'unstated';

  phrases.forEach((phrase, index) => {
    basis = phrase.basis ?? basis;
    const [open, before] = [periods.at(-1), phrases[index - 1]];
    const earlier = periods.flatMap((period) => period.months);
    const endsRange = before !== undefined && isRange(scan, before, phrase);
    const months = resolve(phrase, { basis, earlier, endsRange, isComparison }, clock);
    const [first, last] = [open?.months[0], months.at(-1)];
    const oneBill = endsRange && first && last && dayOf(before) && dayOf(phrase) && billingPeriod(first, last);

    if (open && oneBill) Object.assign(open, { end: phrase.end, months: [oneBill] });
    else if (open && first && last && endsRange && !isComparison) {
      const end = addMonths(readingMonthFor(last), first.basis === 'usage' ? -1 : 0);
      Object.assign(open, { end: phrase.end, months: range(first, end) });
    } else if (last && duration && months.length === 1 && follows(scan, phrase, duration, FOR_A_DURATION)) {
      if (duration.months > LIMITS.months) throw new InvalidInput('too-many-months');
      periods.push({
        start: phrase.start,
        end: duration.end,
        months: range(last, addMonths(last.month, duration.months - 1)),
      });
    } else periods.push({ start: phrase.start, end: phrase.end, months });
  });
  return periods;
}

export function periodsOf(scan: Scan, time: TimePhrases, clock: Clock): Period[] {
  const periods = periodsAsSaid(scan, time, clock);
  if (periods.length === 0) return recentOrComing(scan, clock);
  const [first, ...later] = periods.flatMap(({ months }) => months);
  if (later.length === 0) return periods.map((period) => closed(scan, period, clock));
  // "1月〜10月" in December is this year's: a list is the coming one only if all of it is announced.
  const isComing = first?.yearAssumed && first.month > clock.thisMonth && !clock.anchor;
  const overruns = isComing && later.some((asked) => !clock.calendar.isSubsidised(readingMonthFor(asked)));
  return narrowed(scan, overruns ? periodsAsSaid(scan, time, { ...clock, tense: 'past' }) : periods);
}

export function monthsOfYear(mention: YearMention, basis: Basis, clock: Clock): AskedMonth[] {
  const first = monthOf(yearFrom(mention, clock), mention.kind === 'year' && mention.isFiscal ? 4 : 1);
  return range({ month: first, basis }, addMonths(first, 11));
}

export function inYear(asked: AskedMonth, year: number): AskedMonth {
  return { month: monthOf(validYear(year), numberOf(asked.month)), basis: asked.basis };
}

/** "8月使用分（9月検針分）" is one month, said twice. */
export function distinctMonths(months: readonly AskedMonth[]): AskedMonth[] {
  const distinct = distinctBy(months, readingMonthFor);
  if (distinct.length > LIMITS.months) throw new InvalidInput('too-many-months');
  return distinct;
}
