import { type Span, spansOf, usageSpanOf } from '../../core/month.js';
import { type AskedMonth, type Item, readingsOf } from '../question.js';
import type { Wording } from './wording.js';

export type Dated = Pick<Item, 'month'>;

export const askedIn = (items: readonly Dated[]): AskedMonth[] =>
  items.map(({ month }) => month).filter((month) => month !== undefined);

/** One month by both its names, and several as unbroken spans. */
export function spansIn(items: readonly Dated[], { terms }: Wording, wordSpan = terms.period): string {
  const asked = askedIn(items);
  const readings = readingsOf(asked);
  if (asked[0] && readings.length === 1) return terms.fullMonth(asked[0]);
  return terms.list(spansOf(readings).map(wordSpan));
}

const MOST_SPANS = 2;

/** Months by one name only, that of the kind asked for. Scattered ones are counted. */
export function monthsOf(items: readonly Dated[], { terms }: Wording): string {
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
