import { decodeBytes } from '../../../knowledge/files/decode.js';
import { MAX_TABLE_BYTES, type Table, TableError } from './table.js';

const ZIP = 'PK\x03\x04';
/** The container of both the old .xls and a workbook with a password. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0';

async function tablesIn(source: Uint8Array | string, mostRows: number): Promise<Table[]> {
  const start = typeof source === 'string' ? '' : String.fromCharCode(...source.subarray(0, 4));
  if (start === COMPOUND_FILE) throw new TableError({ code: 'old-or-locked' });
  if (typeof source !== 'string' && start === ZIP) {
    return (await import('./read-workbook.js')).readWorkbook(source, mostRows);
  }
  const text = typeof source === 'string' ? source : decodeBytes(source);
  if (text === undefined || start === '%PDF') throw new TableError({ code: 'not-a-table' });
  return [await (await import('./read-text.js')).readText(text, mostRows)];
}

/**
 * Reads a file by its content, whatever its name, or else pasted cells. A workbook gives a table for each sheet that
 * is visible and not empty. `mostRows` leaves room for titles and headings besides.
 */
export async function readTables(source: Uint8Array | string, mostRows: number): Promise<[Table, ...Table[]]> {
  if (source.length > MAX_TABLE_BYTES) throw new TableError({ code: 'too-large' });
  const [first, ...others] = (await tablesIn(source, mostRows)).filter(({ rows }) => rows.length > 0);
  if (!first) throw new TableError({ code: 'empty' });
  return [first, ...others];
}
