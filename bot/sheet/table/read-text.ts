import { pipeline } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { pacedSlices } from './pace.js';
import { assertWithinLimits, HEADER_DEPTH, isBlank, type Row, type Table, TableError } from './table.js';

/** In a tie the first wins: cells between tabs often hold commas. */
const DELIMITERS = ['\t', ';', ',', '|', '，'];
/** A hint for Excel, which shows no row for it. */
const DELIMITER_LINE = /^"?sep=(.)"?(?:\r\n?|\n)/i;
const LINE_ENDS = Buffer.from('\n\r');
const SLICE_BYTES = 2048;
const MOST_LINE_BYTES = 256 * 1024;

/** The delimiter is the one that stands, outside quotes, on the most lines. */
function shapeOf(text: string, hinted: string | undefined): { delimiter: string; delimitersInRow: number } {
  const unquoted = text.slice(0, 20_000).replace(/"[^"]*"/g, '');
  const lines = unquoted.split(/\r\n?|\n/, 2 * HEADER_DEPTH);
  const score = (delimiter: string): number => lines.filter((line) => line.includes(delimiter)).length;
  const delimiter = hinted ?? DELIMITERS.reduce((best, other) => (score(other) > score(best) ? other : best));
  return { delimiter, delimitersInRow: (lines.at(-2) ?? '').split(delimiter).length - 1 };
}

/** The parser hands over a row only when it ends, so an endless one is stopped on its way in. */
async function* slicesOf(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  let lineBytes = 0;
  for await (const slice of pacedSlices(bytes, SLICE_BYTES)) {
    lineBytes = LINE_ENDS.some((end) => slice.includes(end)) ? 0 : lineBytes + slice.length;
    if (lineBytes > MOST_LINE_BYTES) throw new TableError({ code: 'too-many-cells' });
    yield slice;
  }
}

export async function readText(text: string, mostRows: number): Promise<Table> {
  const [hint = '', hinted] = DELIMITER_LINE.exec(text) ?? [];
  const { delimiter, delimitersInRow } = shapeOf(text, hinted);
  // csv-parse builds an Error for every row that is not as wide as the first, which is often a title. That would
  // triple the time, so a row 0 of the usual width goes first.
  const bytes = Buffer.from(`""${delimiter.repeat(delimitersInRow)}\n${text.slice(hint.length)}`);
  const rows: Row[] = [];
  let cellCount = 0;
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    ltrim: delimiter !== '\t',
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    on_record: (cells, { records, empty_lines }) => {
      cellCount += cells.length;
      if (!cells.every(isBlank)) rows.push({ number: records + empty_lines - 1, cells });
      assertWithinLimits(rows.length, cellCount, mostRows);
      return undefined;
    },
  });
  try {
    await pipeline(slicesOf(bytes), parser.resume());
  } catch (error) {
    const { records, empty_lines } = parser.info;
    throw error instanceof CsvError ? new TableError({ code: 'open-quote', row: records + empty_lines }) : error;
  }
  return { rows, pointsMayGroup: delimiter === ';' };
}
