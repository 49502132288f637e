import { addMonths, type Month, type Span, spansOf } from '../../../core/month.js';
import type { MonthRates } from '../../answer/months.js';
import { reading, readingMonthFor } from '../../question.js';
import type { Said } from '../sentence.js';
import type { Wording } from '../wording.js';

export function tableOf<Entry extends MonthRates>(
  months: readonly Entry[],
  headings: readonly string[],
  cells: (month: Entry) => string[],
  { terms, figures }: Wording,
): Said[] {
  const rows = months.map((month) => [terms.shortMonth(reading(readingMonthFor(month.month))), ...cells(month)]);
  return rows.length > 1 ? [{ type: 'table', keys: 1, rows: [[figures.label.month, ...headings], ...rows] }] : [];
}

/** "1月が4円、2月と3月が18円": each value once, for the months in a row that share it. */
export function byMonth<Entry extends MonthRates>(
  months: readonly Entry[],
  valueIn: (month: Entry) => string,
  { terms, facts }: Wording,
): string[] {
  const values = new Map<string, Month[]>();
  for (const month of months) {
    const value = valueIn(month);
    values.set(value, [...(values.get(value) ?? []), readingMonthFor(month.month)]);
  }
  const named = ({ first, last }: Span): string => {
    const [from, to] = [terms.month(first, first), terms.month(last, last)];
    // Beyond a year, a month's name alone could be either of two.
    if (months.length > 12) return terms.range({ first, last });
    if (first === last) return from;
    return addMonths(first, 1) === last ? facts.and(from, to) : facts.fromTo(from, to);
  };
  return [...values].map(([value, held]) => facts.inMonths(terms.facets(spansOf(held).map(named)), value));
}
