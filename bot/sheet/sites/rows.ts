import { ZERO } from '../../../core/money.js';
import { type CellReader, numberIn, remembered } from '../cells.js';
import { overflows } from '../table/header.js';
import type { Row } from '../table/table.js';
import { type FilledRow, withLabelsCarried } from './carry.js';
import { type Column, withRole } from './columns.js';
import { BadCell, type Entry, entryOf, type Problem } from './entry.js';
import { isRowOfUnits } from './header.js';
import { asideOfKind, asideOfName, textAt } from './labels.js';
import type { Layout } from './layout.js';
import type { Meter } from './meters.js';
import { SheetRefusal } from './refusal.js';
import { doubtIn, energyRemarks, remarkColumns } from './remarks.js';
import { type Figures, sumsAmong } from './sums.js';
import { ACCOUNT, type Aside } from './words.js';

/** A row under the header: its usages, or why it has none. */
export interface SiteRow<Usage = Entry> extends Row {
  site?: string;
  aside?: Aside;
  isCarried?: boolean;
  usages: { meter?: Meter; result: Usage | Problem }[];
}

/** A usage's site stands in its row, or over its column. */
export const siteOf = (row: { site?: string }, meter?: Meter): string | undefined => meter?.usage.site ?? row.site;

const MOST_SITE_LETTERS = 80;
/** A move or a change of meter may put two bills in one month. */
const MOST_DATES_A_MONTH = 2;
/** In a note, such a word mostly tells of something else: 前年より増, 漏水. */
const NOTE_THAT_SETS_ASIDE = /^\W*(?:(?:記入|入力|記載)?例|サンプル|見本|予算|example|sample)\W*$/i;

function orProblem(read: () => Entry): Entry | Problem {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof BadCell) return thrown.problem;
    throw thrown;
  }
}

const isOwn = (row: Row, { index }: Column): boolean => !row.facts?.[index]?.isCovered;

/** Why a row is set aside by what it says of itself. */
function labelledAside(layout: Layout): (row: FilledRow) => Aside | undefined {
  const { header, meters, months, energies, single, unused } = layout;
  const firstFigure = meters[0]?.usage.index ?? 0;
  const notes = unused.filter(({ aside }) => aside === 'note');
  const names = [
    single.site,
    single.year,
    ...months,
    ...unused.filter((one) => !notes.includes(one) && (one.index < firstFigure || one.aside === 'constant')),
  ];
  // In a ledger the amounts have their own column, so ガス代 only says whose bill the row is.
  const isLedger = months.length > 0 && meters.some(({ billed }) => billed);
  const unlessAccount = (asideOf: typeof asideOfName): typeof asideOfName =>
    remembered((label) => (isLedger && ACCOUNT.test(label) ? undefined : asideOf(label)));
  const [ofName, ofKind] = [unlessAccount(asideOfName), unlessAccount(asideOfKind)];
  return (row) => {
    const isHeading = meters.every(({ usage }) => textAt(row, usage) === textAt(header, usage));
    if (isRowOfUnits(row.own) || isHeading) return 'heading';
    if (notes.some((column) => NOTE_THAT_SETS_ASIDE.test(textAt(row, column)))) return 'not-actual';
    return [
      ...names.map((column) => ofName(textAt(row, column))),
      ...energies.map((column) => ofKind(textAt(row, column))),
      // A plan's name ends in 料金 too.
      ofName(textAt(row, single.plan)) === 'total' ? ('total' as const) : undefined,
    ].find(Boolean);
  };
}

function hasSumFormula(row: Row, { meters }: Layout): boolean {
  const filled = meters.filter(({ usage }) => textAt(row, usage));
  return filled.filter(({ usage }) => row.facts?.[usage.index]?.formula === 'sum').length * 2 > filled.length;
}

const kindOf = (row: Row, { energies }: Layout): string => energies.map((column) => textAt(row, column)).join();

function figuresOf(row: Row, isTotal: boolean, layout: Layout, read: CellReader): Figures {
  const { meters, months, energies, single } = layout;
  const when = [single.year, ...months].map((column) => textAt(row, column)).join('');
  const fuel = energies.map((column) => read.field(textAt(row, column)).fuel).find(Boolean) ?? '';
  const site = textAt(row, single.site);
  return {
    amounts: meters.map(({ usage }) => (isOwn(row, usage) && numberIn(textAt(row, usage))?.amount) || ZERO),
    facets: [months.length === 0 || read.month(textAt(row, months[0])) ? when : '', fuel],
    name: site,
    label: site && `${site} ${kindOf(row, layout)}`,
    isTotal,
  };
}

/** A bill covers a month, so one site with many dates in a month has rows of days or of hours. */
function assertNotByDay(rows: readonly Row[], layout: Layout, read: CellReader): void {
  for (const column of withRole(layout.columns, 'month')) {
    const dates = new Map<string, Set<string>>();
    for (const row of rows) {
      const date = textAt(row, column);
      const month = read.month(date);
      if (!month) continue;
      const key = [textAt(row, layout.single.site), kindOf(row, layout), month.month].join();
      const seen = dates.get(key) ?? new Set();
      dates.set(key, seen.add(date));
      if (seen.size > MOST_DATES_A_MONTH) throw new SheetRefusal('days-not-bills', [column]);
    }
  }
}

function asidesOf(rows: readonly FilledRow[], layout: Layout, read: CellReader): (Aside | undefined)[] {
  const byLabel = labelledAside(layout);
  const stated = rows.map((row) => byLabel(row) ?? (hasSumFormula(row, layout) ? 'sum' : undefined));
  const figures = rows.map((row, at) => {
    const isTotal = stated[at] === 'total' || stated[at] === 'sum';
    return !stated[at] || isTotal ? figuresOf(row, isTotal, layout, read) : undefined;
  });
  const sums = sumsAmong(figures.filter((row) => row !== undefined));
  return figures.map((row, at) => (row && sums.has(row) ? 'sum' : stated[at]));
}

/** What is wrong with a row as a whole. */
function problemOf(row: Row, remarked: readonly Column[], layout: Layout, read: CellReader): Problem | undefined {
  const { header, months, energies, single } = layout;
  if (overflows(row, header)) return { code: 'shifted' };
  const kinds = energies.filter((column) => !read.field(textAt(row, column)).forPowerGeneration);
  const doubt = doubtIn(row, [...remarked, ...kinds]);
  if (doubt) return { code: 'in-doubt', column: doubt };
  // Figures with no label at all are most likely a total.
  const isBare = single.site && ![single.site, ...months, ...energies].some((column) => textAt(row, column));
  return isBare ? { code: 'empty', column: single.site } : undefined;
}

/** Every row of the table, to be gone through as often as needed. Throws SheetRefusal for rows that are no bills. */
export function readRows(layout: Layout, read: CellReader): () => Generator<SiteRow> {
  const { meters, months, single } = layout;
  const rows = withLabelsCarried(layout, read);
  const asides = asidesOf(rows, layout, read);
  const counted = rows.filter((_, at) => !asides[at]);
  assertNotByDay(counted, layout, read);
  const remarkOn = energyRemarks(counted, layout, read);
  const remarked = remarkColumns(layout);

  function usagesOf(row: Row, site: string | undefined): SiteRow['usages'] {
    const filled = meters.filter(
      ({ usage, billed }) =>
        !isOwn(row, usage) || textAt(row, usage) || (billed && isOwn(row, billed) && textAt(row, billed)),
    );
    // A row with its month is meant to have a usage.
    const isOwed = filled.length === 0 && months.some((column) => read.month(textAt(row, column)));
    const asked = isOwed ? meters.slice(0, 1) : filled;
    const problem = asked.length > 0 && problemOf(row, remarked, layout, read);
    if (problem) return [{ result: problem }];
    return asked.map((meter) => ({
      meter,
      result: orProblem(() => entryOf(row, meter, { site, remarkOn }, layout, read)),
    }));
  }

  return function* () {
    for (const [at, row] of rows.entries()) {
      const site = (single.site && row.cells[single.site.index]?.trim().slice(0, MOST_SITE_LETTERS)) || undefined;
      // The lower half of a record that is two rows high.
      const isRepeat = [single.site, ...months, ...meters.map(({ usage }) => usage)].every(
        (one) => !one || !isOwn(row, one),
      );
      const usages = asides[at] || isRepeat ? [] : usagesOf(row, site);
      const aside = asides[at] ?? (usages.length === 0 ? 'no-figures' : undefined);
      yield { ...row.own, site, aside, isCarried: row.isCarried, usages };
    }
  };
}
