import { CsvError, parse } from 'csv-parse/sync';
import { cellCounter, HEADER_DEPTH, ownCells, type Row, type Table, TableError } from './table.js';

/** In a tie the first wins: cells between tabs often hold commas. */
const DELIMITERS = ['\t', ';', ',', '|', '，'];
/** A hint for Excel, which shows no row for it. */
const DELIMITER_LINE = /^"?sep=(.)"?(?:\r\n?|\n)/i;

/** The delimiter is the one that stands, outside quotes, on the most lines. */
function shapeOf(text: string, hinted: string | undefined): { delimiter: string; delimitersInRow: number } {
  const unquoted = text.slice(0, 20_000).replace(/"[^"]*"/g, '');
  const lines = unquoted.split(/\r\n?|\n/, 2 * HEADER_DEPTH);
  const score = (delimiter: string): number => lines.filter((line) => line.includes(delimiter)).length;
  const delimiter = hinted ?? DELIMITERS.reduce((best, other) => (score(other) > score(best) ? other : best));
  return { delimiter, delimitersInRow: (lines.at(-2) ?? '').split(delimiter).length - 1 };
}

export function readText(text: string, mostRows: number): Table {
  const [hint = '', hinted] = DELIMITER_LINE.exec(text) ?? [];
  const { delimiter, delimitersInRow } = shapeOf(text, hinted);
  const rows: Row[] = [];
  const count = cellCounter(mostRows);
  try {
    // csv-parse builds an Error for every row that is not as wide as the first, which is often a title. That would
    // triple the time, so a row 0 of the usual width goes first.
    parse(`""${delimiter.repeat(delimitersInRow)}\n${text.slice(hint.length)}`, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      ltrim: delimiter !== '\t',
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      on_record: (cells, { records, empty_lines }) => {
        const row = { number: records + empty_lines - 1, cells };
        const filled = ownCells(row).length;
        count(filled);
        if (filled > 0) rows.push(row);
        if (rows.length > mostRows + HEADER_DEPTH) throw new TableError({ code: 'too-many-rows', most: mostRows });
        return undefined;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new TableError({ code: 'open-quote', row: Number(error.records) + Number(error.empty_lines) });
  }
  return { rows, pointsMayGroup: delimiter === ';' };
}
