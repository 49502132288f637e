export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  number: number;
  /** May have spaces around them. A workbook's dates are YYYY-MM-DD, and its errors read as Excel shows them: #N/A. */
  cells: string[];
}

/** A text file, or one sheet of a workbook. Empty rows are left out. */
export interface Table {
  /** Only a workbook's sheets have one. */
  name?: string;
  rows: Row[];
  /** Semicolons mark a locale in which 1.020 is a thousand and twenty. */
  pointsMayGroup?: boolean;
}

export const MAX_TABLE_BYTES = 20 * 1024 * 1024;
/** How many rows of titles and headings may stand above the data. */
export const HEADER_DEPTH = 30;
/** On average: a bound on the memory that a wide table takes. */
export const CELLS_A_ROW = 50;

export type TableFault =
  | {
      code:
        | 'too-large'
        | 'unpacks-too-large'
        | 'too-many-cells'
        | 'empty'
        | 'not-a-table'
        | 'old-or-locked'
        | 'damaged';
    }
  | { code: 'too-many-rows'; most: number }
  | { code: 'open-quote'; row: number };

/** A file that cannot be read as a table. */
export class TableError extends Error {
  override readonly name = 'TableError';

  constructor(readonly fault: TableFault) {
    super(fault.code);
  }
}

export const isBlank = (cell: string | undefined): boolean => !cell?.trim();

/** Cells that came pasted, as a table. */
export function tableOfCells(rows: readonly string[][]): Table {
  return { rows: rows.map((cells, at) => ({ number: at + 1, cells })).filter(({ cells }) => !cells.every(isBlank)) };
}

export function assertWithinLimits(rows: number, cells: number, mostRows: number): void {
  if (rows > mostRows + HEADER_DEPTH) throw new TableError({ code: 'too-many-rows', most: mostRows });
  if (cells > mostRows * CELLS_A_ROW) throw new TableError({ code: 'too-many-cells' });
}

/** 0 is A, and 26 is AA. */
export function columnLetter(index: number): string {
  return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
