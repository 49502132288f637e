import type { Tag } from '../../scan/token.js';
import type { Offset, Point } from '../when.js';

const months = (offset: number, from: Offset['from']): Point => ({ kind: 'relative', offset, from });
const years = (offset: number, from: Offset['from'], isFiscal?: boolean): Point => ({
  kind: 'year',
  year: { offset, from, isFiscal },
});
const part = (first: number, length: number): Point => ({ kind: 'year', part: { first, length } });

/** These date a reading, and nothing else: by themselves they tell when someone rang or paid. */
export const DAYS_FROM_TODAY: ReadonlyMap<Tag, number> = new Map([
  ['two-days-ago', -2],
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
  ['in-two-days', 2],
]);

/** The words that are a date by themselves. */
export const DATE_WORDS: Partial<Record<Tag, Point>> = {
  'two-months-ago': months(-2, 'today'),
  'last-month': months(-1, 'today'),
  'this-month': months(0, 'today'),
  'next-month': months(1, 'today'),
  'in-two-months': months(2, 'today'),
  'year-before': months(-12, 'bill'),
  'two-months-before': months(-2, 'bill'),
  'month-before': months(-1, 'bill'),
  'same-month': months(0, 'bill'),
  'month-after': months(1, 'bill'),
  'next-reading': months(1, 'bill'),
  'two-months-after': months(2, 'bill'),
  'new-year': { kind: 'month', number: 1 },
  'year-end': { kind: 'month', number: 12 },
  'last-year-end': { kind: 'month', number: 12, year: { offset: -1, from: 'today' } },
  'this-year-end': { kind: 'month', number: 12, year: { offset: 0, from: 'today' } },

  'two-years-ago': years(-2, 'today'),
  'last-year': years(-1, 'today'),
  'this-year': years(0, 'today'),
  'next-year': years(1, 'today'),
  'previous-year': years(-1, 'bill'),
  'following-year': years(1, 'bill'),
  'last-fiscal-year': years(-1, 'today', true),
  'this-fiscal-year': years(0, 'today', true),
  'next-fiscal-year': years(1, 'today', true),
  q1: part(0, 3),
  q2: part(3, 3),
  q3: part(6, 3),
  q4: part(9, 3),
  h1: part(0, 6),
  h2: part(6, 6),

  spring: { kind: 'season', season: 'spring' },
  summer: { kind: 'season', season: 'summer' },
  autumn: { kind: 'season', season: 'autumn' },
  winter: { kind: 'season', season: 'winter' },
  'subsidy-period': { kind: 'round', direction: 'this' },
  beginning: { kind: 'beginning' },
};
