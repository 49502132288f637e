import type { Month } from '../../../core/month.js';
import type { Basis } from '../../question.js';
import { is, type Place, type Token } from '../scan/token.js';

export type Season = 'spring' | 'summer' | 'autumn' | 'winter';
export type Direction = 'last' | 'this' | 'next';

/** 先月 counts from today, and 前月 from the bill under discussion. */
export interface Offset {
  offset: number;
  from: 'today' | 'bill';
}

export type Year = ({ year: number } | Offset) & { isFiscal?: boolean };

export type Point =
  | { kind: 'month'; number: number; day?: number; year?: Year; direction?: Direction }
  /** `days` counts from today, as 昨日 does. */
  | ({ kind: 'relative'; year?: Year; days?: number } & Offset)
  | { kind: 'season'; season: Season; year?: Year; direction?: Direction; month?: number }
  /** `part` is a quarter or a half, counted in months from the year's start. */
  | { kind: 'year'; year?: Year; part?: { first: number; length: number } }
  | { kind: 'named-round'; months: Month[] }
  | { kind: 'round'; direction: Direction; isItsEnd?: boolean }
  /** The past months if negative, else the coming ones. */
  | { kind: 'months'; count: number }
  | { kind: 'beginning' };

/** A date or a stretch as it was said, with all the words that belong to it. */
export interface When extends Place {
  kind: 'when';
  point: Point;
  /** Where it runs to: another point, so many months on, this month, or an end that is not said. */
  to?: When | number | 'now' | 'open';
  /** 4月まで, with no start. */
  isEnd?: boolean;
  /** A range of two months that is the period of one bill. */
  isOneBill?: boolean;
  basis?: Basis;
  /** Called a bill's month: 2月分, 2月検針, ご使用期間. */
  isNamed?: boolean;
  /** Other names of the same bill. */
  restated?: When[];
  /** The rest of a list that it opens. */
  listed?: When[];
  /** Absent for a date that may be the bill's. */
  role?: 'event' | 'next-reading' | 'denied' | 'left-out' | 'baseline' | 'unsure';
}

export type Node = Token | When;

export const dayOf = ({ point }: When): number | undefined => (point.kind === 'month' ? point.day : undefined);

/** From one day to another. */
export function isPeriod(when: When): when is When & { to: When } {
  return typeof when.to === 'object' && dayOf(when) !== undefined && dayOf(when.to) !== undefined;
}

/** 去年 or 2025年 by itself, which may stand for a month of that year. */
export function bareYearOf({ point, to }: When): Year | undefined {
  return point.kind === 'year' && !point.part && !point.year?.isFiscal && !to ? point.year : undefined;
}

/** By its number, and not as 去年. */
export function statesAYear({ point }: When): boolean {
  return 'year' in point && point.year !== undefined && 'year' in point.year;
}

export const yearIn = ({ point }: When): Year | undefined => ('year' in point ? point.year : undefined);

export const numberIn = ({ point }: When): number | undefined => (point.kind === 'month' ? point.number : undefined);

export const membersOf = (when: When): When[] => [when, ...(when.listed ?? [])];

/** 9月 and 先月, as against a season, a year or a round. */
export const pointsAtAMonth = ({ point }: When): boolean => point.kind === 'month' || point.kind === 'relative';

/** Called a bill's month, or given as its period. */
export const namesABill = (when: When): boolean => when.isNamed === true || isPeriod(when);

/** 前年同月 and 去年 place a figure against the bill, and so are not the bill's own date. */
export function leansOnTheBill(when: When): boolean {
  const { point } = when;
  return point.kind === 'relative'
    ? point.from === 'bill' && !point.year && !is(when, 'next-reading')
    : bareYearOf(when) !== undefined;
}

/** Whether it is said relative to now and lies in the past: 先月, 前年同月, 去年の2月. */
export function looksBack(when: When): boolean {
  if (when.restated?.some(statesAYear)) return false;
  const year = yearIn(when);
  return (
    (when.point.kind === 'relative' && when.point.offset < 0) ||
    (year !== undefined && 'offset' in year && year.offset < 0)
  );
}
