import { type CellObject, type Range, read, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { cellCounter, columnLetter, isBlank, type Row, type Table, TableError } from './table.js';
import { readCell } from './workbook-cell.js';

type WorkbookRow = Row & Required<Pick<Row, 'facts'>>;

function parse(source: Uint8Array | string): WorkBook {
  const isText = typeof source === 'string';
  try {
    // `raw` keeps a web page's cells as text, and `cellStyles` tells which rows are hidden.
    const options = { dense: true, raw: true, cellNF: true, cellStyles: true, cellHTML: false };
    return read(source, { ...options, type: isText ? 'string' : 'array' });
  } catch (error) {
    const { message } = error as Error;
    if (/password|encrypt/i.test(message)) throw new TableError({ code: 'locked' });
    throw new TableError({
      code: isText || /unsupported zip file|find workbook/i.test(message) ? 'not-a-table' : 'damaged',
    });
  }
}

function applyMerge({ s: first, e: last }: Range, rows: ReadonlyMap<number, WorkbookRow>): void {
  const origin = rows.get(first.r);
  const text = origin?.cells[first.c];
  if (!origin || !text) return;
  const facts = origin.facts[first.c];
  for (let index = first.r; index <= last.r; index++) {
    const row = rows.get(index);
    if (!row) continue;
    while (row.cells.length <= last.c) row.cells.push('');
    row.cells.fill('', first.c, last.c + 1)[first.c] = text;
    for (let column = first.c + 1; column <= last.c; column++) row.facts[column] = { isCovered: true };
    if (row !== origin) row.facts[first.c] = { withoutYear: facts?.withoutYear, isCovered: true };
  }
}

/** Goes by the cells that there are, so that a stray one far away costs nothing. */
function rowsOf(sheet: WorkSheet, countsFrom1904: boolean, count: (filled: number) => void): Row[] {
  const rows = new Map<number, WorkbookRow>();
  const grid: CellObject[][] = sheet['!data'] ?? [];
  for (const [key, held] of Object.entries(grid)) {
    const index = Number(key);
    const row: WorkbookRow = { number: index + 1, cells: [], facts: [], isHidden: sheet['!rows']?.[index]?.hidden };
    held?.forEach((cell, column) => {
      const { text, facts } = readCell(cell, columnLetter(column), countsFrom1904);
      if (isBlank(text)) return;
      count(1);
      while (row.cells.length < column) row.cells.push('');
      row.cells.push(text);
      if (facts) row.facts[column] = facts;
    });
    if (row.cells.length > 0) rows.set(index, row);
  }
  for (const merge of sheet['!merges'] ?? []) applyMerge(merge, rows);
  return [...rows.values()];
}

/** Any workbook that SheetJS reads: xlsx, xls, ods, or the text of a web page. */
export function readWorkbook(source: Uint8Array | string, mostRows: number): Table[] {
  const { SheetNames: names, Sheets: sheets, Workbook: book } = parse(source);
  const count = cellCounter(mostRows);
  return names.map((name, at) => {
    // The library passes over a sheet that it cannot parse.
    const sheet = sheets[name];
    if (!sheet) throw new TableError({ code: 'damaged' });
    const rows = rowsOf(sheet, Boolean(book?.WBProps?.date1904), count);
    return { name, rows, isHidden: Boolean(book?.Sheets?.[at]?.Hidden) };
  });
}
