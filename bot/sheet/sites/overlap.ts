import type { Decimal } from 'decimal.js';
import { fuelOf } from '../../../core/energy.js';
import { ZERO } from '../../../core/money.js';
import { readingMonthFor } from '../../question.js';
import { tidy } from '../cells.js';
import { namesSites } from './layout.js';
import type { Part, Unused } from './part.js';
import { type Cause, SheetRefusal } from './refusal.js';
import { COPY_MARK, SUMMARY } from './words.js';

// Workbooks hold the same usage more than once: in a summary of the other sheets, or in a copy of one.

type Sums = Map<string, Decimal>;

interface Tally {
  part: Part;
  /** By month and fuel. */
  months: Sums;
  /** By site, month and energy. */
  bills: Sums;
  isCalledSummary: boolean;
}

function add(sums: Sums, key: string, amount: Decimal.Value): void {
  sums.set(key, (sums.get(key) ?? ZERO).plus(amount));
}

function tallyOf(part: Part): Tally {
  const name = tidy(part.place.label ?? part.place.sheet);
  const ownSite = [part.place.sheet, part.place.label].map((text) => tidy(text).replace(COPY_MARK, '')).join('');
  const tally: Tally = { part, months: new Map(), bills: new Map(), isCalledSummary: SUMMARY.test(name) };
  for (const { usages, facts } of part.rows()) {
    for (const { meter, result } of usages) {
      if (!('item' in result)) continue;
      const { site, month, energy, usage } = result.item;
      if (!month || !energy || !usage) continue;
      add(tally.months, `${readingMonthFor(month)} ${fuelOf(energy)}`, usage);
      add(tally.bills, `${site ? tidy(site) : ownSite} ${readingMonthFor(month)} ${energy}`, usage);
      tally.isCalledSummary ||= facts?.[meter?.usage.index ?? 0]?.formula === 'other-sheet';
    }
  }
  return tally;
}

function causeAsSummary(one: Tally, others: readonly Tally[]): Cause | undefined {
  const months = [...one.months].filter(([, amount]) => !amount.isZero());
  const sharing = others.filter((other) => months.some(([key]) => other.months.has(key)));
  if (sharing.length === 0) return undefined;
  const sumOf = (key: string): Decimal => sharing.reduce((sum, other) => sum.plus(other.months.get(key) ?? 0), ZERO);
  const isSum = months.every(([key, amount]) => amount.eq(sumOf(key)));
  const isCoarser = sharing.length > 1 || sharing.some(({ bills }) => bills.size > one.bills.size);
  const lacksSites = !namesSites(one.part.layout) && sharing.some(({ part }) => namesSites(part.layout));
  const seemsSummary = lacksSites || (one.isCalledSummary && sharing.some((other) => !other.isCalledSummary));
  if (isSum && (isCoarser || seemsSummary)) return 'summary';
  return seemsSummary ? 'overlap' : undefined;
}

function causeAsCopy({ bills }: Tally, counted: Sums): Cause | undefined {
  if (![...bills.keys()].some((key) => counted.has(key))) return undefined;
  return [...bills].every(([key, amount]) => counted.get(key)?.eq(amount)) ? 'copy' : 'overlap';
}

/** Leaves out each table that repeats the others. Where it only may, that is asked. */
export function withoutRepeats(all: readonly Part[]): { parts: Part[]; unused: Unused[] } {
  if (all.length < 2) return { parts: [...all], unused: [] };
  const live = new Set(all.map(tallyOf));
  const unused: Unused[] = [];
  const leaveOut = (tally: Tally, cause: Cause): void => {
    live.delete(tally);
    unused.push({ place: tally.part.place, refusal: new SheetRefusal(cause) });
  };
  // What is proved a summary goes first, so that no detail is taken for an overlap with it.
  const suspects = [...live].sort((one, other) => Number(other.isCalledSummary) - Number(one.isCalledSummary));
  for (const sought of ['summary', 'overlap'] as const) {
    for (const tally of suspects.filter((one) => live.has(one))) {
      const others = [...live].filter((other) => other !== tally);
      if (causeAsSummary(tally, others) === sought) leaveOut(tally, sought);
    }
  }
  const counted: Sums = new Map();
  for (const tally of live) {
    const cause = causeAsCopy(tally, counted);
    if (cause) leaveOut(tally, cause);
    else for (const [key, amount] of tally.bills) counted.set(key, amount);
  }
  return { parts: [...live].map(({ part }) => part), unused };
}
