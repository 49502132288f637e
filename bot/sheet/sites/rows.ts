import { type CellReader, tidy } from '../cells.js';
import { overflows } from '../table/header.js';
import { isBlank, type Row } from '../table/table.js';
import { type Column, wordsOf } from './columns.js';
import { BadCell, type Entry, entryOf, type Problem, textAt } from './entry.js';
import { isRowOfUnits } from './header.js';
import type { Layout } from './layout.js';
import type { Meter } from './meters.js';
import { DITTO, OTHER_FIGURE, TOTAL } from './words.js';

/** A row under the header. A total, a footnote or a repeated header has no usages. */
export interface SiteRow<Usage = Entry> extends Row {
  site?: string;
  isTotal?: boolean;
  usages: { meter?: Meter; result: Usage | Problem }[];
}

const MOST_SITE_LETTERS = 80;

function orProblem(read: () => Entry): Entry | Problem {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof BadCell) return thrown.problem;
    throw thrown;
  }
}

const contentOf = ({ cells }: Row): string => cells.map(tidy).join('\t').trimEnd();

/** Whether the row heads a table of its own, whose months or energy would be taken for those of the first. */
function startsAnotherTable(row: Row, { header, above, months, energies, single }: Layout, read: CellReader): boolean {
  if (months.length > 0 && energies.length > 0) return false;
  const [only, another] = row.cells.filter((cell) => !isBlank(cell));
  const { site } = single;
  const isHeader = site?.heading && textAt(row, site) === textAt(header, site);
  if (another && !isHeader) return false;
  if ([...above, header].some((known) => contentOf(known) === contentOf(row))) return false;
  const { fuel, year, hasMore } = read.field(only ?? '');
  return Boolean(another || ((fuel || year) && !hasMore));
}

/** What is wrong with a row as a whole. */
function problemOf(
  row: Row,
  labels: readonly Column[],
  { header, months, energies, single }: Layout,
): Problem | undefined {
  if (overflows(row, header)) return { code: 'shifted' };
  if (months.length > 0) return undefined;
  const other = labels.find((column) => column.role !== 'plan' && OTHER_FIGURE.test(textAt(row, column)));
  if (other) return { code: 'not-a-usage', column: other };
  // Figures with no label at all are most likely a total.
  const isBare = single.site && ![single.site, ...energies].some((column) => textAt(row, column));
  return isBare ? { code: 'empty', column: single.site } : undefined;
}

/** Reads the rows in order: a row with no site of its own, as under a merged cell, has the one above. */
export function* readRows(layout: Layout, read: CellReader): Generator<SiteRow> {
  const { header, columns, meters, months, single } = layout;
  const labels = columns.filter(({ index, role }) => index < (meters[0]?.usage.index ?? 0) || role === 'site');
  let site: string | undefined;
  let isPastTable = false;

  for (const row of layout.body) {
    isPastTable ||= startsAnotherTable(row, layout, read);
    const isTotal = labels.some((column) => TOTAL.test(wordsOf(textAt(row, column))));
    const isHeader = isRowOfUnits(row) || meters.every(({ usage }) => textAt(row, usage) === textAt(header, usage));
    if (isTotal || isHeader) {
      yield { ...row, isTotal, usages: [] };
      continue;
    }
    if (single.site && !DITTO.test(textAt(row, single.site))) {
      site = row.cells[single.site.index]?.trim().slice(0, MOST_SITE_LETTERS);
    }
    const filled = meters.filter(({ usage, billed }) => textAt(row, usage) || textAt(row, billed));
    // A row with its month is meant to have a usage.
    const isOwed = filled.length === 0 && months.some((column) => read.month(textAt(row, column)));
    const asked = isOwed ? meters.slice(0, 1) : filled;
    const problem: Problem | undefined = isPastTable ? { code: 'second-table' } : problemOf(row, labels, layout);
    const usages =
      problem && asked.length > 0
        ? [{ result: problem }]
        : asked.map((meter) => ({ meter, result: orProblem(() => entryOf(row, meter, site, layout, read)) }));
    yield { ...row, site, usages };
  }
}
