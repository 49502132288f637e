import { HEADER_DEPTH, isBlank, type Row, type Table } from './table.js';

export interface Headed<Columns> {
  /** Titles and notes. */
  above: Row[];
  /** The upper row of a header of two. */
  tier?: Row;
  header: Row;
  columns: Columns;
  body: Row[];
}

/** The header is the first row that `recognise` makes something of. */
export function findHeader<Columns>(
  { rows }: Table,
  recognise: (row: Row, index: number) => Columns | undefined,
): Headed<Columns> | undefined {
  for (const [index, header] of rows.slice(0, HEADER_DEPTH).entries()) {
    const columns = recognise(header, index);
    if (columns) return { above: rows.slice(0, index), header, columns, body: rows.slice(index + 1) };
  }
  return undefined;
}

/** Whether a stray comma, as in an unquoted 1,020, has pushed the row's cells out of their columns. */
export function overflows({ cells, facts }: Row, header: Row): boolean {
  if (facts || cells.length <= header.cells.length) return false;
  const isSplit = (cell: string, at: number): boolean => /^\D?\d{1,3},\d{3}(?!\d)/.test(`${cell},${cells[at + 1]}`);
  return !cells.slice(header.cells.length).every(isBlank) || cells.some(isSplit);
}
