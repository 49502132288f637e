import { type Month, monthOfDay } from '../../../core/month.js';
import type { Calendar } from '../../../knowledge/calendar.js';
import type { AskedMonth, Basis } from '../../question.js';
import type { Situation } from '../../situation.js';
import { dayOf, type Point, type When } from '../roles/when.js';

/**
 * `past`: the bill exists already. `foreseen`: its usage is yet to be used. `open`: a question in words, with no bill in
 * sight. `ahead`: one about what is to come.
 */
export type Tense = 'past' | 'supposed' | 'foreseen' | 'open' | 'ahead' | 'none';

/** All that a date is placed by. */
export interface Clock {
  thisMonth: Month;
  /** YYYY-MM-DD. Absent where a text speaks from a month of its own. */
  today?: string;
  calendar: Calendar;
  tense: Tense;
  /** For a date that gives no kind of month. */
  basis: Basis;
  /** The bill under discussion, which 前月 and 去年 count from. */
  bill?: AskedMonth;
  /** The month that the text speaks from, where it gives one. */
  scene?: Month;
  /** The month of the open case. */
  anchor?: AskedMonth;
  /** The month that was named just before, in the same breath. */
  previous?: AskedMonth;
}

export function clockAt({ today, knowledge }: Situation, anchor?: AskedMonth): Clock {
  return {
    thisMonth: monthOfDay(today),
    today,
    calendar: knowledge.calendar,
    tense: 'none',
    basis: anchor?.basis ?? 'unstated',
    anchor,
  };
}

/** The date of a word such as 昨日. */
export function dateFromToday(point: Point, { today }: Clock): string | undefined {
  if (point.kind !== 'relative' || point.days === undefined || !today) return undefined;
  const date = new Date(today);
  date.setUTCDate(date.getUTCDate() + point.days);
  return date.toISOString().slice(0, 10);
}

/** The day of the month, as written or as counted from today. */
export function dayOn(when: When, clock: Clock): number | undefined {
  const date = dateFromToday(when.point, clock);
  return date ? Number(date.slice(8)) : dayOf(when);
}
