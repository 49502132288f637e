import type { Line } from '../answer/line.js';
import { textAt } from './sites/labels.js';
import type { Part, Place } from './sites/part.js';
import { siteOf } from './sites/rows.js';
import { type Total, totalOfAll } from './sites/summary.js';
import { isProblem, type Worked, type WorkedRow } from './sites/work.js';

/** Some 260 pages. */
export const MOST_STATEMENT_ENTRIES = 10_000;
export const LONGEST_ADDRESSEE = 80;

/** A usage that could not be read, with its cells as they were typed. */
export interface Unreadable {
  place: Place;
  row: number;
  month: string;
  usage: string;
}

export type StatementEntry = {
  site?: string;
  /** In a message, a site that is only a number is the first, the second and so on. */
  isNumbered?: boolean;
} & (Worked | Unreadable);

/** What a business is told of the subsidy on its usage. */
export interface Statement {
  addressee: string;
  entries: StatementEntry[];
  /** Tables that may hold usages, and were not worked out. */
  tablesLeftOut: Place[];
  /** Words of a message that played no part. */
  wordsLeftOut: readonly string[];
}

/** On one line. Undefined when it is empty or too long. */
export function addresseeIn(typed: string): string | undefined {
  const name = typed.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
  return name && name.length <= LONGEST_ADDRESSEE ? name : undefined;
}

export const entryOfLine = (line: Line): StatementEntry => ({
  site: line.site,
  isNumbered: true,
  line,
  isVoltageAssumed: false,
});

/** One of several tables, if it names no sites, is known by its own name. */
export function entriesOfRow(row: WorkedRow, { place, layout }: Part, parts: readonly Part[]): StatementEntry[] {
  const ofTable = parts.length > 1 && !layout.single.site ? (place.label ?? place.sheet) : undefined;
  return row.usages.map(({ meter, result }) => {
    const site = siteOf(row, meter) ?? ofTable;
    if (!isProblem(result)) return { site, line: result.line, isVoltageAssumed: result.isVoltageAssumed };
    const month = layout.months[0] ? textAt(row, layout.months[0]) : (meter?.usage.heading ?? '');
    return { site, place, row: row.number, month, usage: textAt(row, meter?.usage) };
  });
}

/** Each site's entries together, and otherwise in the order given. */
export function bySite(entries: readonly StatementEntry[]): StatementEntry[] {
  const sites = new Map<string | undefined, StatementEntry[]>();
  for (const entry of entries) if (!sites.get(entry.site)?.push(entry)) sites.set(entry.site, [entry]);
  return [...sites.values()].flat();
}

export const workedIn = (entries: readonly StatementEntry[]): Worked[] => entries.filter((entry) => 'line' in entry);

export function totalOfEntries(entries: readonly StatementEntry[]): Total {
  const worked = workedIn(entries);
  return Object.assign(totalOfAll(worked), { unread: entries.length - worked.length });
}
