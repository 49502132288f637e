import { type CellReader, tidy } from '../cells.js';
import { overflows } from '../table/header.js';
import { isBlank, type Row } from '../table/table.js';
import { namedRole, wordsOf } from './columns.js';
import { BadCell, type Entry, entryOf, type Problem, textAt } from './entry.js';
import type { Layout, Meter } from './layout.js';
import { DITTO, TOTAL } from './words.js';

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

/** Reads the rows in order: a row with no site of its own, as under a merged cell, has the one above. */
export function* readRows(layout: Layout, read: CellReader): Generator<SiteRow> {
  const { header, columns, meters, months, energies, single } = layout;
  const labels = columns.filter(({ index, role }) => index < (meters[0]?.usage.index ?? 0) || role === 'site');
  const spare = labels.filter(({ index, role }) => !role && index !== single.site?.index);
  let site: string | undefined;
  let isPastTable = false;

  for (const row of layout.body) {
    const filled = meters.filter(({ usage, billed }) => textAt(row, usage) || textAt(row, billed));
    const bad = (problem: Problem): SiteRow => ({ ...row, usages: [{ result: problem }] });
    const hasMonth = months.some((column) => read.month(textAt(row, column)));
    const isTotal = labels.some((column) => TOTAL.test(wordsOf(textAt(row, column))));
    const isHeader = meters.every(({ usage }) => textAt(row, usage) === textAt(header, usage));
    const name = textAt(row, single.site);
    const isNamed = !DITTO.test(name);
    if (isNamed && !isTotal && !isHeader) site = row.cells[single.site?.index ?? 0]?.trim().slice(0, MOST_SITE_LETTERS);
    isPastTable ||= startsAnotherTable(row, layout, read);

    if (isTotal || isHeader || (filled.length === 0 && !hasMonth)) yield { ...row, isTotal, usages: [] };
    else if (isPastTable) yield bad({ code: 'second-table' });
    else if (overflows(row, header)) yield { ...bad({ code: 'shifted' }), site };
    else if (spare.some((column) => namedRole(textAt(row, column))?.[0] === 'billed')) yield bad({ code: 'amounts' });
    // Figures with no label at all are most likely a total.
    else if (single.site && months.length === 0 && !name && !energies.some((column) => textAt(row, column))) {
      yield bad({ code: 'empty', column: single.site });
    } else {
      const asked = filled.length > 0 ? filled : meters.slice(0, 1);
      const usages = asked.map((meter) => ({
        meter,
        result: orProblem(() => entryOf(row, meter, site, layout, read)),
      }));
      yield { ...row, site, usages };
    }
  }
}
