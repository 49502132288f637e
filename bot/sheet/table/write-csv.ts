import { stringify } from 'csv-stringify/sync';
import type { Cell, Page } from './write.js';

/** Without it, Japanese Excel takes the file for Shift_JIS. */
const BYTE_ORDER_MARK = '\ufeff';
const ROWS_AT_ONCE = 100;
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const NUMBER_OR_DASH = /^-[\d,.]*$/;

// The library's own guard misses a formula behind a space, and would turn negative amounts into text.
function textOf(cell: Cell = ''): string {
  if (typeof cell !== 'string') return 'text' in cell ? textOf(cell.text) : cell.toFixed();
  return FORMULA.test(cell) && !NUMBER_OR_DASH.test(cell) ? `'${cell}` : cell;
}

export async function writeCsv(pages: readonly Page[]): Promise<Buffer> {
  const pieces = [Buffer.from(BYTE_ORDER_MARK)];
  const waiting: string[][] = [];
  const flush = (): void => {
    // Some spreadsheets also split at tabs and semicolons, where a formula could then begin.
    pieces.push(Buffer.from(stringify(waiting.splice(0), { record_delimiter: 'windows', quoted_match: /[\t;\r\n]/ })));
  };
  for (const { rows } of pages) {
    for await (const row of rows) if (waiting.push(row.map(textOf)) === ROWS_AT_ONCE) flush();
  }
  flush();
  return Buffer.concat(pieces);
}
