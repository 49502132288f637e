import { type Month, monthOfDay } from '../../../core/month.js';
import type { Calendar } from '../../../knowledge/calendar.js';
import type { AskedMonth, Basis } from '../../question.js';
import type { Situation } from '../../situation.js';

/**
 * `past`: the bill exists already. `foreseen`: its usage is yet to be used. `open`: a question in words, with no bill in
 * sight. `ahead`: one about what is to come.
 */
export type Tense = 'past' | 'supposed' | 'foreseen' | 'open' | 'ahead' | 'none';

/** All that a date is placed by. */
export interface Clock {
  thisMonth: Month;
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
    calendar: knowledge.calendar,
    tense: 'none',
    basis: anchor?.basis ?? 'unstated',
    anchor,
  };
}
