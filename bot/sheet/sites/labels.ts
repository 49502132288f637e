import { type CellReader, tidy } from '../cells.js';
import type { Row } from '../table/table.js';
import { type Column, meaningOf, wordsOf } from './columns.js';
import {
  type Aside,
  EXAMPLE,
  LAST_YEAR,
  NEUTRAL,
  NOT_ACTUAL,
  NOTHING,
  OTHER_FIGURE,
  OTHER_UTILITY,
  TOTAL,
} from './words.js';

/** Empty too where the cell holds only a dash. */
export function textAt({ cells }: Row, column: Pick<Column, 'index'> | undefined): string {
  const text = column ? tidy(cells[column.index]) : '';
  return NOTHING.test(text) ? '' : text;
}

/** 本店(予算) has two. */
export const partsOf = (label: string): string[] => label.split(/[ ()[\]【】<>:・/_]+/).filter(Boolean);

const ending = ({ source }: RegExp): RegExp => new RegExp(`(?:${source})(?:み|度|同月|値|実績|使用量|代|料金?)*$`, 'i');

/** A name may hold any word, as 水道橋店 and 計画課 do, so these count only at the end of a part of it. */
const ENDINGS: readonly [Aside, RegExp][] = [
  ['not-actual', ending(NOT_ACTUAL)],
  ['not-actual', EXAMPLE],
  ['other-period', ending(LAST_YEAR)],
  ['other-utility', ending(OTHER_UTILITY)],
  ['other-figure', OTHER_FIGURE],
];

/** Why a row with this label, which may be a site's name, is no usage to count. */
export function asideOfName(label: string): Aside | undefined {
  if (TOTAL.test(wordsOf(label))) return 'total';
  const parts = partsOf(label);
  return ENDINGS.find(([, pattern]) => parts.some((part) => pattern.test(part)))?.[0];
}

/** The same for a label that says what kind of figure the row holds, and so reads as a heading does. */
export function asideOfKind(label: string): Aside | undefined {
  if (NEUTRAL.test(label)) return undefined;
  const { role, aside } = meaningOf(label) ?? {};
  if (role === 'billed' || role === 'days' || label === '%') return 'other-figure';
  return (aside !== 'detail' && aside !== 'note' ? aside : undefined) ?? asideOfName(label);
}

/** Whether a label says no more than that its row is a usage: 使用量, 実績, ガス or m3. */
export function namesUsage(label: string, read: CellReader): boolean {
  const { fuel, hasMore } = read.field(label);
  return meaningOf(label)?.role === 'usage' || (fuel !== undefined && !hasMore);
}
