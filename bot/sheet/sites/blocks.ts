import { type CellReader, numberIn, tidy } from '../cells.js';
import type { Headed } from '../table/header.js';
import { isBlank, ownCells, type Row, type Table } from '../table/table.js';
import { type Column, isFigure, withRole } from './columns.js';
import { findColumns, mayBeHeader } from './header.js';
import { asideOfName, textAt } from './labels.js';
import { textsOf } from './title.js';
import { FOOTNOTE, OPENS_WITH_FUEL, SECTION_MARK } from './words.js';
import { yearsIn } from './years.js';

/** One table of a worksheet. One under a label, such as 【電気】, shares the header of the one above. */
export type Block = Headed<Column[]>;

const MOST_TITLE_CELLS = 4;

const contentOf = (row: Row): string => ownCells(row).map(tidy).join('\t');

const hasMonth = (row: Row, { columns }: Block, read: CellReader): boolean =>
  withRole(columns, 'month').some((column) => read.month(textAt(row, column)));

/** The table that the row at `at` is the header of, if it is one. Its upper tier may be the row before. */
function headedAt(rows: readonly Row[], at: number, current: Block, read: CellReader): Block | undefined {
  const [upper, row, ...below] = [current.body.at(-1), ...rows.slice(at, at + 3)];
  if (!row || ownCells(row).length < 2) return undefined;
  const sharesHeading = row.cells.some((cell, index) => !isBlank(cell) && cell === current.header.cells[index]);
  const hasMonthForUsage = withRole(current.columns, 'usage').some((column) => read.month(textAt(row, column)));
  if (!sharesHeading && !hasMonthForUsage && hasMonth(row, current, read)) return undefined;
  const tier = upper && mayBeHeader(upper, read) ? [upper] : [];
  const found = findColumns({ rows: [...tier, row, ...below] }, read);
  if (found?.header !== row) return undefined;
  const isOverFigures = below.some(({ cells }) =>
    found.columns.some((one) => isFigure(one) && numberIn(cells[one.index])),
  );
  return sharesHeading || isOverFigures ? found : undefined;
}

/** Whether the row only labels those below it, with what would change how they are read. */
function isSectionLabel(row: Row, current: Block, read: CellReader): boolean {
  const column = current.columns[row.cells.findIndex((cell) => !isBlank(cell))];
  const label = textAt(row, column);
  if (FOOTNOTE.test(label) || row.facts?.[column?.index ?? 0]?.isCovered) return false;
  if (SECTION_MARK.test(label) && asideOfName(label) !== 'total') return true;
  if (column?.role === 'energy' || column?.role === 'year' || hasMonth(row, current, read)) return false;
  if (column && isFigure(column)) return false;
  const { fuel, year, month, hasMore } = read.field(label);
  const aside = asideOfName(label);
  return Boolean(((fuel || year || month) && !hasMore) || OPENS_WITH_FUEL.test(label) || (aside && aside !== 'total'));
}

/** Takes the next table's titles off the end of this one. A gap parts them from rows that are merely empty. */
function takeTitles(current: Block, header: Row, read: CellReader): Row[] {
  const { body } = current;
  const isTitle = (row: Row): boolean =>
    mayBeHeader(row, read) && ownCells(row).length <= MOST_TITLE_CELLS && !FOOTNOTE.test(contentOf(row));
  const start = body.findLastIndex((row) => !isTitle(row)) + 1;
  const afterGap = [...body, header].findIndex(
    (row, at) => at >= start && row.number > (body[at - 1] ?? current.header).number + 1,
  );
  return body.splice(afterGap < 0 || (afterGap === body.length && start === 0) ? start : afterGap);
}

function split(first: Block, read: CellReader): Block[] {
  const rows = first.body;
  let current: Block = { ...first, body: [] };
  const blocks = [current];
  for (const [at, row] of rows.entries()) {
    const isWords = mayBeHeader(row, read);
    const headed = isWords ? headedAt(rows, at, current, read) : undefined;
    const hasFigures = (): boolean => current.body.some((one) => !mayBeHeader(one, read));
    if (headed) {
      const tier = current.body.length > 0 && headed.tier ? current.body.splice(-1) : [];
      const titles = takeTitles(current, tier[0] ?? row, read);
      // A label that seemed to open a section was this table's title.
      const labels = current.body.length === 0 && blocks.length > 1 ? (blocks.pop()?.above ?? []) : [];
      const above = [...labels, ...titles];
      if (above.length === 0 && !headed.tier && contentOf(row) === contentOf(current.header)) {
        current.body.push(row);
        continue;
      }
      current = { ...headed, above, body: [] };
      blocks.push(current);
    } else if (!isWords || !isSectionLabel(row, current, read)) current.body.push(row);
    else if (!hasFigures() && blocks.length > 1) current.above = [...current.above, row];
    else {
      current = { ...current, above: [row], body: [] };
      blocks.push(current);
    }
  }
  return blocks;
}

/** Excel gives a typed 2/15 the year of the day, and hides it. So a year that the sheet states comes first. */
function asShown(table: Table, { header, columns }: Block, read: CellReader): Table {
  if (!table.rows.some(({ facts }) => facts?.some((cell) => cell?.withoutYear))) return table;
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, at) => row.facts?.[at]?.withoutYear ?? cell),
  }));
  const titles = [tidy(table.name), ...textsOf(rows.filter(({ number }) => number <= header.number))];
  const statesYear = withRole(columns, 'year').length > 0 || titles.some((text) => yearsIn(text, read).length > 0);
  return statesYear ? { ...table, rows } : table;
}

/** A worksheet's tables, from the top. None when it has no header. */
export function blocksOf(table: Table, read: CellReader): Block[] {
  const found = findColumns(table, read);
  if (!found) return [];
  const shown = asShown(table, found, read);
  return split((shown !== table && findColumns(shown, read)) || found, read);
}
