import * as z from 'zod';
import { day } from '../../knowledge/schema/fields.js';
import { todayInTokyo } from '../situation.js';

/** What to look for in the record. It travels in the export button. */
export const recordFilterSchema = z.object({
  /** The first and the last day, in Japan. */
  from: day.optional(),
  to: day.optional(),
  clerk: z.string().max(80).optional(),
  words: z.string().max(500).optional(),
});

export type RecordFilter = z.output<typeof recordFilterSchema>;

const DAYS_AGO = new Map(Object.entries({ 今日: 0, 本日: 0, today: 0, 昨日: 1, yesterday: 1 }));
const DAY = /^(?:(?<year>\d{4})[-/.年])?(?<month>\d\d?)[-/月](?<date>\d\d?)日?$/;

/** A day with no year is the latest such day. */
function dayIn(text: string): string | undefined {
  const ago = DAYS_AGO.get(text);
  if (ago !== undefined) return todayInTokyo(Date.now() - ago * 86_400_000);
  const { year, month, date } = DAY.exec(text)?.groups ?? {};
  if (!month || !date) return undefined;
  const today = todayInTokyo();
  const monthAndDate = `${month.padStart(2, '0')}-${date.padStart(2, '0')}`;
  const latestYear = Number(today.slice(0, 4)) - (monthAndDate > today.slice(5) ? 1 : 0);
  return day.safeParse(`${year ?? latestYear}-${monthAndDate}`).data;
}

/** One day, or two with 〜 or .. between, as in 2026-12-24, 12/1〜12/24 or 昨日. Undefined for anything else. */
export function daysIn(text: string): Pick<RecordFilter, 'from' | 'to'> | undefined {
  const ends = text
    .normalize('NFKC')
    .toLowerCase()
    .split(/[~〜]|\.\./);
  const days = ends.flatMap((end) => dayIn(end.trim()) ?? []).sort();
  return ends.length <= 2 && days.length === ends.length ? { from: days[0], to: days.at(-1) } : undefined;
}
