import { spansOf } from '../../core/month.js';
import { type Item, readingMonthFor } from '../question.js';
import type { Wording } from './wording.js';

/** One month by both its names, and several as unbroken spans. */
export function spansIn(items: readonly Pick<Item, 'month'>[], { terms }: Wording, wordSpan = terms.period): string {
  const asked = items.flatMap(({ month }) => month ?? []);
  const readings = [...new Set(asked.map(readingMonthFor))].sort();
  if (asked[0] && readings.length === 1) return terms.fullMonth(asked[0]);
  return terms.list(spansOf(readings).map(wordSpan));
}
