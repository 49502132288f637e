/** A workbook's number or date, to be written back as it was. A date is Excel's count of days from 1900. */
export interface Formatted {
  value: number;
  format: string;
}

/** What a workbook knows of a cell besides its text. */
export interface CellFacts {
  number?: Formatted;
  /** A date as it is shown, where its format hides the year. */
  withoutYear?: string;
  /** Its formula adds up cells of its own column, or takes its value from another sheet. */
  formula?: 'sum' | 'other-sheet';
  /** It lies under a merged cell. Below that cell's first row, it repeats the text. */
  isCovered?: boolean;
}

export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  number: number;
  /** May have spaces around them. A workbook's dates have their year, and its errors read as Excel shows them: #N/A. */
  cells: string[];
  /** By column. Only a workbook's rows have them. */
  facts?: (CellFacts | undefined)[];
  isHidden?: boolean;
}

/** A text file, or one sheet of a workbook. Empty rows are left out. */
export interface Table {
  /** Only a workbook's sheets have one. */
  name?: string;
  rows: Row[];
  isHidden?: boolean;
  /** Semicolons mark a locale in which 1.020 is a thousand and twenty. */
  pointsMayGroup?: boolean;
}

export const MAX_TABLE_BYTES = 20 * 1024 * 1024;
/** How many rows of titles and headings may stand above the data. */
export const HEADER_DEPTH = 30;
export const MOST_COLUMNS = 400;
/** A file may have this many filled cells for each row that it is allowed. */
const CELLS_A_ROW = 50;

export type TableFault =
  | { code: 'too-large' | 'empty' | 'not-a-table' | 'locked' | 'damaged' }
  | { code: 'too-many-rows' | 'too-many-cells'; most: number }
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

/** The cells that hold something of their own: a merged cell counts once. */
export function ownCells({ cells, facts }: Row): string[] {
  return cells.filter((cell, at) => !isBlank(cell) && !facts?.[at]?.isCovered);
}

/** Counts a file's filled cells as they are read, and throws past its limit. */
export function cellCounter(mostRows: number): (filled: number) => void {
  const most = mostRows * CELLS_A_ROW;
  let count = 0;
  return (filled) => {
    count += filled;
    if (count > most) throw new TableError({ code: 'too-many-cells', most });
  };
}

/** 0 is A, and 26 is AA. */
export function columnLetter(index: number): string {
  return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
