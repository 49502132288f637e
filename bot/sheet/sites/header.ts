import { type CellReader, numberIn, tidy } from '../cells.js';
import type { Headed } from '../table/header.js';
import { HEADER_DEPTH, isBlank, type Row, type Table } from '../table/table.js';
import { type Column, columnOf, isFigure, withRole } from './columns.js';
import { withTier } from './tier.js';
import { UNIT } from './words.js';
import { hasYear } from './years.js';

const MOST_COLUMNS = 400;
/** Keeps the search short in a wide table of words. */
const MOST_HEADINGS_READ = 1000;

export const isRowOfUnits = ({ cells }: Row): boolean => cells.every((cell) => UNIT.test(tidy(cell)));

/** A number that is no date marks a row of data. */
function mayBeHeader({ cells }: Row, read: CellReader): boolean {
  const isData = (cell: string): boolean => numberIn(cell) !== undefined && !hasYear(read.month(cell));
  return cells.slice(MOST_COLUMNS).every(isBlank) && !cells.some(isData);
}

/** With the units, where the row below holds those. */
function headingsOf({ cells }: Row, lower: Row | undefined): string[] {
  const units = lower && isRowOfUnits(lower) ? lower.cells : [];
  return cells.slice(0, MOST_COLUMNS).map((cell, at) => {
    const unit = tidy(units[at]).replace(/[-()[\]]/g, '');
    return unit ? `${tidy(cell)} (${unit})` : tidy(cell);
  });
}

/** Two of site, month and usage, or two months. 検針月 beside one month is a label and its value, as on a slip. */
function namesEnough(columns: readonly Column[], isOverFigures: boolean): boolean {
  const usages = withRole(columns, 'usage');
  const hasSite = withRole(columns, 'site').length > 0 || (isOverFigures && !columns[0]?.heading);
  const hasMonth = withRole(columns, 'month').length > 0;
  if (hasSite) return hasMonth || usages.length > 0;
  return usages.filter(({ month }) => month).length > 1 || (hasMonth && usages.some(({ month }) => !month));
}

/** The header is the row near the top that names the most columns, and best of all has figures right under it. */
export function findColumns({ rows }: Table, read: CellReader): Headed<Column[]> | undefined {
  let [best, bestScore]: [Headed<Column[]> | undefined, number] = [undefined, 0];
  let headingsRead = 0;
  for (const [at, header] of rows.slice(0, HEADER_DEPTH).entries()) {
    if (!mayBeHeader(header, read)) continue;
    headingsRead += header.cells.filter(Boolean).length;
    if (headingsRead > MOST_HEADINGS_READ) break;
    const [upper, lower] = [rows[at - 1], rows[at + 1]];
    const own = headingsOf(header, lower).map((heading, index) => columnOf(heading, index, read));
    const tiered = upper && own.some(isFigure) ? withTier(own, upper, read) : undefined;
    const columns = tiered ?? own;
    const isOverFigures = columns.some((column) => isFigure(column) && numberIn(lower?.cells[column.index]));
    const score = columns.filter(({ role }) => role).length + (isOverFigures ? 0.5 : 0) + (tiered ? 0.25 : 0);
    if (score <= bestScore || !namesEnough(columns, isOverFigures)) continue;
    bestScore = score;
    best = { columns, header, above: rows.slice(0, tiered ? at - 1 : at), body: rows.slice(at + 1) };
  }
  return best;
}
