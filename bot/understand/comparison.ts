import { addMonths, yearOf } from '../../core/month.js';
import { type AskedMonth, type Item, readingMonthFor } from '../question.js';
import { CUES } from './cues.js';
import { inYear } from './periods.js';
import { yearFrom } from './resolve-month.js';
import { isBaseline } from './time-phrases.js';
import type { Values } from './values.js';

/** "2026年4月は先月より高い" means March, whatever today is. */
export function withBaselineResolved(values: Values): Values {
  const { scan, time, periods, clock } = values;
  const index = time.phrases.findIndex(({ head, year }) => head.kind === 'relative-month' && head.offset < 0 && !year);
  const [relative, other] = [time.phrases[index], periods[1 - index]?.months[0] ?? clock.anchor];
  const isPair = periods.length === time.phrases.length && periods.length <= 2;
  if (relative?.head.kind !== 'relative-month' || !other || !isPair || !CUES.comparison.test(scan.text)) return values;
  const months = [{ ...other, month: addMonths(other.month, relative.head.offset) }];
  const resolved = periods.map((period, at) => (at === index ? { ...period, months } : period));
  return { ...values, periods: resolved, months: resolved.flatMap((period) => period.months) };
}

/** The month that a lone month is compared with, when the message implies one. */
export function impliedMonth(only: AskedMonth, { scan, time, clock }: Values): AskedMonth | undefined {
  const year = time.looseYears.find((mention) => isBaseline(scan, mention));
  if (year) {
    return inYear(only, year.kind === 'relative-year' ? yearOf(only.month) + year.offset : yearFrom(year, clock));
  }
  const [phrase] = time.phrases;
  if (phrase && isBaseline(scan, phrase)) return clock.anchor ?? { month: clock.thisMonth, basis: only.basis };
  return CUES.rise.test(scan.text) ? { ...only, month: addMonths(only.month, -1) } : undefined;
}

/** Two months of each energy, the earlier month first; undefined when the items make no such pairs. */
export function asPairs(items: readonly Item[]): Item[] | undefined {
  const order = ({ month }: Item): string => (month ? readingMonthFor(month) : '');
  const isPaired = items.every((item) => {
    const [one, other, third] = items.filter(({ energy }) => energy === item.energy);
    return one && other && !third && order(one) !== order(other);
  });
  return isPaired ? items.toSorted((one, other) => order(one).localeCompare(order(other))) : undefined;
}
