import { addMonths, type Month, monthRange, monthsBetween } from '../../core/month.js';
import { type AskedMonth, LIMITS, readingMonthFor } from '../question.js';
import { CUES } from './cues.js';
import { InvalidInput } from './invalid.js';
import { follows, isLeftOutOfRange, ofKind, type Place, type Scan, textAfter, textBefore } from './mention.js';
import type { Clock } from './resolve-month.js';

/** One month, or the several of a range or a season. */
export interface Period extends Place {
  months: AskedMonth[];
}

const RANGE = /^分? ?(?:~|-|から|to|through|thru|until|till) ?(?:the )?$/i;

export function range(first: AskedMonth, last: Month): AskedMonth[] {
  const count = monthsBetween(first.month, last) + 1;
  if (count < 1) throw new InvalidInput('backward-range');
  if (count > LIMITS.months) throw new InvalidInput('too-many-months');
  return monthRange(first.month, last).map((month) => ({ ...first, month }));
}

export function isRange(scan: Scan, first: Place, last: Place): boolean {
  const isBetween = /between $/i.test(textBefore(scan, first));
  return follows(scan, first, last, isBetween ? /^ and $/i : RANGE);
}

/** Two dates about a month apart bound one bill, which is read on the second; a calendar month is a usage month. */
export function billingPeriod(first: AskedMonth, last: AskedMonth): AskedMonth | undefined {
  const length = monthsBetween(first.month, last.month);
  return length === 0 || length === 1 ? { ...last, basis: length === 0 ? 'usage' : 'reading' } : undefined;
}

const holds = ({ months }: Period, { month }: AskedMonth): boolean => months.some((other) => other.month === month);

/** "9月を除く" takes a month out of a longer period, and "この冬の1月" names the longer one only to place the month. */
export function narrowed(scan: Scan, periods: readonly Period[]): Period[] {
  const leftOut = periods.filter((period) => isLeftOutOfRange(scan, period));
  const kept = periods.filter((period) => !leftOut.includes(period));
  const named = kept.flatMap(({ months }) => (months.length === 1 ? months : []));
  return kept
    .filter((period) => period.months.length === 1 || !named.some((month) => holds(period, month)))
    .map((period) => ({
      ...period,
      months: period.months.filter((month) => !leftOut.some((out) => holds(out, month))),
    }));
}

/** "8月から毎月" runs to this month, or to the end of a round that is yet to come. "4月まで" runs from the month before it. */
export function closed(scan: Scan, period: Period, { thisMonth, calendar, anchor }: Clock): Period {
  const [only, another] = period.months;
  if (!only || another) return period;
  const [before, after] = [textBefore(scan, period), textAfter(scan, period)];
  if (anchor && anchor.month < only.month && (/^分?まで/.test(after) || /(?:up to|until|through) $/i.test(before))) {
    return { ...period, months: range({ ...anchor, basis: only.basis }, only.month) };
  }
  const isOpen = (/^分?(?:から|以降)/.test(after) || /(?:since|from) $/i.test(before)) && CUES.total.test(scan.text);
  if (!isOpen || ofKind(scan, 'quantity').length === 0) return period;
  const runEnd = addMonths(
    calendar.runAround(readingMonthFor(only))?.last ?? only.month,
    only.basis === 'usage' ? -1 : 0,
  );
  const last = only.month < thisMonth ? thisMonth : runEnd;
  return last > only.month ? { ...period, months: range(only, last) } : period;
}

/** "直近3か月" and "the next three months". */
export function recentOrComing(scan: Scan, { thisMonth }: Clock): Period[] {
  const [duration] = ofKind(scan, 'duration');
  const word = duration && /(?:(?<back>直近|過去|last|past)|今後|next)の? ?$/i.exec(textBefore(scan, duration));
  if (!duration || !word) return [];
  const first = addMonths(thisMonth, word.groups?.back ? 1 - duration.months : 1);
  if (duration.months > LIMITS.months) throw new InvalidInput('too-many-months');
  return [
    {
      start: duration.start,
      end: duration.end,
      months: range({ month: first, basis: 'reading' }, addMonths(first, duration.months - 1)),
    },
  ];
}
