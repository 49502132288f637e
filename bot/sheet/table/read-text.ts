import { pipeline } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { pacedSlices } from './pace.js';
import { assertWithinLimits, HEADER_DEPTH, isBlank, type Row, type Table, TableError } from './table.js';

/** In a tie the first wins: cells between tabs often hold commas. */
const DELIMITERS = ['\t', ';', ',', '|', '，'];
/** A hint for Excel, which shows no row for it. */
const DELIMITER_LINE = /^"?sep=(.)"?\r?\n/i;
const SLICE_BYTES = 2048;

/** The one that stands, outside quotes, on the most lines. */
function delimiterOf(text: string): string {
  const unquoted = text.slice(0, 20_000).replace(/"[^"]*"/g, '');
  const lines = unquoted.split('\n', 2 * HEADER_DEPTH);
  const score = (delimiter: string): number => lines.filter((line) => line.includes(delimiter)).length;
  return DELIMITERS.reduce((best, delimiter) => (score(delimiter) > score(best) ? delimiter : best));
}

export async function readText(text: string, mostRows: number): Promise<Table> {
  const [hint = '', delimiter = delimiterOf(text)] = DELIMITER_LINE.exec(text) ?? [];
  const rows: Row[] = [];
  let [number, cellCount] = [0, 0];
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    bom: true,
    ltrim: delimiter !== '\t',
    relax_column_count: true,
    relax_quotes: true,
  });
  parser.on('data', (cells: string[]) => {
    number++;
    cellCount += cells.length;
    if (!cells.every(isBlank)) rows.push({ number, cells });
  });
  try {
    await pipeline(async function* () {
      for await (const slice of pacedSlices(Buffer.from(text.slice(hint.length)), SLICE_BYTES)) {
        yield slice;
        assertWithinLimits(rows.length, cellCount, mostRows);
      }
    }, parser);
  } catch (error) {
    throw error instanceof CsvError ? new TableError({ code: 'open-quote', row: parser.info.records + 1 }) : error;
  }
  assertWithinLimits(rows.length, cellCount, mostRows);
  return { rows };
}
