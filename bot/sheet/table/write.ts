import type { Decimal } from 'decimal.js';
import type { Printout } from './printout.js';
import type { Formatted } from './table.js';

/** A string is never a formula, whatever it starts with. A carried-over number has its `text` for CSV. */
export type Cell = string | Decimal | (Formatted & { text: string }) | undefined;

export interface Page {
  /** At most 31 letters, and none of \ / ? * [ ] : */
  name: string;
  /** Taken one at a time, so a generator keeps a long table out of memory. */
  rows: Iterable<readonly Cell[]> | AsyncIterable<readonly Cell[]>;
  /** The row, from 1, that is set in bold and stays in view. */
  header?: number;
  /** In digits, for each column. */
  widths?: readonly number[];
}

export type Format = 'xlsx' | 'csv';

export function formatOf(fileName: string): Format | undefined {
  return (['xlsx', 'csv'] as const).find((format) => fileName.toLowerCase().endsWith(`.${format}`));
}

/** A file that Japanese Excel opens. In CSV the pages follow one another. */
export async function writeTables(format: Format, ...pages: Page[]): Promise<Buffer> {
  return format === 'csv'
    ? (await import('./write-csv.js')).writeCsv(pages)
    : (await import('./write-workbook.js')).writeWorkbook(pages);
}

export async function writePrintout(printout: Printout): Promise<Buffer> {
  return (await import('./write-workbook.js')).writeWorkbook([], printout);
}
