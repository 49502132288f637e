import { type CellReader, numberIn, tidy } from '../cells.js';
import type { Headed } from '../table/header.js';
import { HEADER_DEPTH, isBlank, MOST_COLUMNS, ownCells, type Row, type Table } from '../table/table.js';
import { type Column, columnOf, isFigure, withRole } from './columns.js';
import { withSitesAcross } from './sites-across.js';
import { withTier } from './tier.js';
import { textsOf } from './title.js';
import { OF_USAGE, UNIT } from './words.js';
import { hasYear } from './years.js';

/** Keeps the search short in a wide table of words. */
const MOST_HEADINGS_READ = 1000;

export const isRowOfUnits = (row: Row): boolean => ownCells(row).every((cell) => UNIT.test(tidy(cell)));

/** A number that is no date marks a row of data. */
export function mayBeHeader({ cells }: Row, read: CellReader): boolean {
  const isData = (cell: string): boolean => numberIn(cell) !== undefined && !hasYear(read.month(cell));
  // Figures stand to the right, and are quicker to read than words.
  return cells.findLast(isData) === undefined;
}

/** With the units, where the row below holds those. */
function headingsOf({ cells }: Row, lower: Row | undefined, width: number): string[] {
  const units = lower && isRowOfUnits(lower) ? lower : undefined;
  return Array.from({ length: Math.max(width, cells.length) }, (_, at) => {
    const unit = units?.facts?.[at]?.isCovered ? '' : tidy(units?.cells[at]).replace(/[-()[\]]/g, '');
    return unit ? `${tidy(cells[at])} (${unit})` : tidy(cells[at]);
  });
}

/** A workbook's cells may stand past the last heading. In a text file that is a stray comma. */
function widthOf(rows: readonly Row[]): number {
  const widths = rows.map(({ cells, facts }) => (facts && cells.length <= MOST_COLUMNS ? cells.length : 0));
  return widths.reduce((widest, width) => Math.max(widest, width), 0);
}

/** Two of site, month and usage, or two months. 検針月 beside one month is a label and its value, as on a slip. */
function namesEnough(columns: readonly Column[], isOverFigures: boolean): boolean {
  const usages = withRole(columns, 'usage');
  const hasSite = withRole(columns, 'site').length > 0 || (isOverFigures && !columns[0]?.heading);
  const hasMonth = withRole(columns, 'month').length > 0;
  // 項目 may stand over the energies, or over the months.
  if (isOverFigures && columns[0]?.role === 'energy' && usages.length > 0) return true;
  if (hasSite) return hasMonth || usages.length > 0;
  return usages.filter(({ month }) => month).length > 1 || (hasMonth && usages.some(({ month }) => !month));
}

/** Under a title or in a worksheet that names its month, the first column is the sites', whatever it is called. */
function isOfOneMonth(columns: readonly Column[], titles: readonly string[], read: CellReader): boolean {
  const [first] = columns;
  const hasUsage = withRole(columns, 'usage').some(({ heading }) => OF_USAGE.test(heading));
  return hasUsage && !first?.role && titles.some((text) => read.field(text).month);
}

/** The header is the row above the first figures that names the most columns, and best of all is right over them. */
export function findColumns({ rows, name }: Table, read: CellReader): Headed<Column[]> | undefined {
  let [best, bestScore]: [Headed<Column[]> | undefined, number] = [undefined, 0];
  let headingsRead = 0;
  const width = widthOf(rows);
  for (const [at, header] of rows.slice(0, HEADER_DEPTH).entries()) {
    if (!mayBeHeader(header, read)) {
      if (best?.columns.some((column) => isFigure(column) && numberIn(header.cells[column.index]))) break;
      continue;
    }
    if (!header.cells.slice(MOST_COLUMNS).every(isBlank)) continue;
    headingsRead += header.cells.filter(Boolean).length;
    if (headingsRead > MOST_HEADINGS_READ) break;
    const [upper, lower] = [rows[at - 1], rows[at + 1]];
    const own = headingsOf({ ...header, cells: header.cells.slice(0, MOST_COLUMNS) }, lower, width).map(
      (heading, index) => columnOf(heading, index, read),
    );
    const tiered =
      upper && own.some(isFigure)
        ? (withSitesAcross(own, upper, rows.slice(0, at - 1), read) ?? withTier(own, upper, read))
        : undefined;
    const columns = tiered ?? own;
    const isOverFigures = columns.some((column) => isFigure(column) && numberIn(lower?.cells[column.index]));
    const named = columns.filter(({ role, aside }) => role ?? (tiered && aside));
    const score = named.length + (isOverFigures ? 0.5 : 0) + (tiered ? 0.25 : 0);
    if (score <= bestScore) continue;
    const titles = [tidy(name), ...textsOf(rows.slice(0, at))];
    if (!namesEnough(columns, isOverFigures) && !(isOverFigures && isOfOneMonth(columns, titles, read))) continue;
    bestScore = score;
    best = {
      columns,
      header,
      tier: tiered && upper,
      above: rows.slice(0, tiered ? at - 1 : at),
      body: rows.slice(at + 1),
    };
  }
  return best;
}
