import { decodeText } from '../../../knowledge/files/decode.js';
import { MAX_TABLE_BYTES, type Table, TableError } from './table.js';

/** How xlsx and ods begin, and how xls and a workbook with a password do. */
const WORKBOOK_STARTS = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];
/** Business systems export a web page or XML, and name it .xls. */
const MARKUP = /^\s*<(?:\?xml|!doctype|html|head|meta|body|table)\b/i;

async function tablesIn(source: Uint8Array | string, mostRows: number): Promise<Table[]> {
  const start = typeof source === 'string' ? '' : String.fromCharCode(...source.subarray(0, 4));
  if (WORKBOOK_STARTS.includes(start)) return (await import('./read-workbook.js')).readWorkbook(source, mostRows);
  if (start === '%PDF') throw new TableError({ code: 'not-a-table' });
  const text = typeof source === 'string' ? source : decodeText(source);
  if (text === undefined) throw new TableError({ code: 'not-a-table' });
  if (MARKUP.test(text)) return (await import('./read-workbook.js')).readWorkbook(text, mostRows);
  return [(await import('./read-text.js')).readText(text, mostRows)];
}

/**
 * Reads a file by its content, whatever its name, or else pasted cells. A workbook gives a table for each sheet that
 * is not empty. `mostRows` leaves room for titles and headings besides.
 */
export async function readTables(source: Uint8Array | string, mostRows: number): Promise<[Table, ...Table[]]> {
  if (source.length > MAX_TABLE_BYTES) throw new TableError({ code: 'too-large' });
  const [first, ...others] = (await tablesIn(source, mostRows)).filter(({ rows }) => rows.length > 0);
  if (!first) throw new TableError({ code: 'empty' });
  return [first, ...others];
}
