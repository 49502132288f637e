import type { AskedMonth, Calculation, Item } from '../../question.js';
import type { Reading } from '../bills/bills.js';
import { says, type Tag } from '../scan/token.js';
import { distinctMonths } from '../time/time.js';

/** One message, against the case that it edits. */
export interface Turn {
  reading: Reading;
  previous: Calculation;
  earlier: readonly Item[];
}

/** Leaves the items as they are when the message does not call for it. */
export type Edit = (items: Item[], turn: Turn) => Item[];

export const cues = ({ reading }: Pick<Turn, 'reading'>, ...tags: Tag[]): boolean => says(reading.roles.scan, ...tags);

/** Whether the message names this item's site. */
export const namesSite = ({ reading: { roles } }: Pick<Turn, 'reading'>, { site }: Item): boolean =>
  site !== undefined &&
  Number.isNaN(Number(site)) &&
  (roles.scan.text.includes(site) || roles.sites.some(({ name }) => name.length > 1 && site.includes(name)));

export const monthsOf = (items: readonly Item[]): AskedMonth[] =>
  distinctMonths(items.flatMap(({ month }) => month ?? []));

/** 45でした mends the bill, where 45なら supposes another. */
export const corrects = (turn: Pick<Turn, 'reading'>): boolean =>
  cues(turn, 'correction', 'is-not', 'not') || (cues(turn, 'past') && !cues(turn, 'supposing', 'question'));

export const givesUsage = ({ reading: { bills, doubt } }: Pick<Turn, 'reading'>): boolean =>
  doubt !== undefined || bills.some(({ usage }) => usage);
