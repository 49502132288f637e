import type { Month } from '../../core/month.js';
import { type AskedMonth, type Item, readingsOf } from '../question.js';

/** An item, a line, or anything else that may have a month. */
export type Dated = Pick<Item, 'month'>;

export const askedIn = (dated: readonly Dated[]): AskedMonth[] =>
  dated.map(({ month }) => month).filter((month) => month !== undefined);

/** Their reading months, each once, the earliest first. */
export const readingsFor = (dated: readonly Dated[]): Month[] => readingsOf(askedIn(dated));
