import { addMonths, type Span, spansOf, usageSpanOf } from '../../core/month.js';
import { askedIn, type Dated, readingsFor } from '../answer/dated.js';
import { readingsOf } from '../question.js';
import type { Diction } from './phrasebook.js';

const MOST_SPANS = 2;

/** Months by one name only, that of the kind asked for. Scattered ones are counted. */
export function monthsOf(items: readonly Dated[], terms: Diction): string {
  const asked = askedIn(items);
  const readings = readingsOf(asked);
  const [first, last] = [readings[0], readings.at(-1)];
  if (!first || !last) return '';
  const isUsage = asked.every(({ basis }) => basis === 'usage');
  const named = (span: Span): string => (isUsage ? terms.usages(usageSpanOf(span)) : terms.readings(span));
  const spans = spansOf(readings);
  return spans.length > MOST_SPANS
    ? terms.someOf(named({ first, last }), readings.length)
    : terms.list(spans.map(named));
}

/** Two months in a row, by the name of the kind asked for. */
export function pairIn(items: readonly Dated[]): (Span & { basis: 'reading' | 'usage' }) | undefined {
  const [first, last, another] = readingsFor(items);
  if (!first || another || last !== addMonths(first, 1)) return undefined;
  const isUsage = items.every(({ month }) => month?.basis === 'usage');
  return isUsage ? { ...usageSpanOf({ first, last }), basis: 'usage' } : { first, last, basis: 'reading' };
}

/** A lone month of use is said with the reading that bills it. */
export function billedMonths(items: readonly Dated[], say: Diction): string {
  const [first] = askedIn(items);
  return first?.basis === 'usage' && readingsFor(items).length === 1 ? say.fullMonth(first) : say.months(items);
}
