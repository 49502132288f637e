import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { Decimal } from 'decimal.js';
import type { Sheet } from 'read-excel-file/node';
import { pacer } from './pace.js';
import { assertWithinLimits, isBlank, type Row, type Table, TableError } from './table.js';
import { unpack } from './unpack.js';

const HEAP_MB = 1024;
const EXCEL_DIGITS = 15;

/** What read-excel-file would misread, put in a way that it does not. */
const MENDS: readonly [RegExp, string][] = [
  // It takes an error such as #N/A for an empty cell, and so too a formula that was saved without its result.
  [/(<(?:\w{1,9}:)?c [^<>]*)t="e"/g, '$1t="str"'],
  [/(<c r="\w+")(?: s="\d+")?(?: t="n")?><f>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g, '$1 t="str"><v>=$2</v></c>'],
  // It takes a date that is shown with its era, as 令和8年2月, for a number.
  [/(formatCode="[^"]{0,80}?)g{1,3}(?=ee?\b)/gi, '$1'],
];

// The library never yields, so it gets a thread. Given as source, that runs alike from the bundle and from the tests.
const THREAD = `
  const { parentPort, workerData: { parts, mends, zipper, reader } } = require('node:worker_threads');
  const mended = (xml) => Buffer.from(mends.reduce((text, mend) => text.replace(...mend), xml.toString('latin1')), 'latin1');
  const files = Object.fromEntries([...parts].map(([name, pieces]) => [name, mended(Buffer.concat(pieces))]));
  const zip = Buffer.from(require(zipper).zipSync(files, { level: 0 }).buffer);
  require(reader)(zip, { trim: false }).then((sheets) => parentPort.postMessage(sheets));
`;

async function parse(parts: Map<string, Uint8Array[]>): Promise<Sheet[]> {
  const { resolve } = createRequire(import.meta.url);
  const thread = new Worker(THREAD, {
    eval: true,
    execArgv: [],
    workerData: { parts, mends: MENDS, zipper: resolve('fflate'), reader: resolve('read-excel-file/node') },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  const [sheets] = await once(thread, 'message');
  return sheets;
}

/** A number as Excel shows it: 0.3, where the file holds 0.30000000000000004. */
function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#VALUE!';
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return String(value ?? '');
  return new Decimal(value).toSignificantDigits(EXCEL_DIGITS).toFixed();
}

async function visibleTables(bytes: Uint8Array, mostRows: number): Promise<Table[]> {
  const parts = await unpack(bytes, mostRows);
  const index = parts.get('xl/workbook.xml');
  if (!index) throw new TableError({ code: parts.size > 0 ? 'not-a-table' : 'damaged' });
  const entries = String(Buffer.concat(index)).match(/<(?:\w{1,9}:)?sheet [^<>]*>/g) ?? [];
  const pace = pacer();
  const tables: Table[] = [];
  for (const [position, { sheet, data }] of (await parse(parts)).entries()) {
    if (/ state="(?:veryH|h)idden"/.test(entries[position] ?? '')) continue;
    const rows: Row[] = [];
    for (const [at, values] of data.entries()) {
      const cells = values.map(textOf);
      if (!cells.every(isBlank)) rows.push({ number: at + 1, cells });
      await pace();
    }
    assertWithinLimits(rows.length, data.length * (data[0]?.length ?? 0), mostRows);
    tables.push({ name: sheet, rows });
  }
  return tables;
}

export function readWorkbook(bytes: Uint8Array, mostRows: number): Promise<Table[]> {
  return visibleTables(bytes, mostRows).catch((error: NodeJS.ErrnoException) => {
    if (error instanceof TableError || error.code === 'MODULE_NOT_FOUND') throw error;
    throw new TableError({ code: error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'unpacks-too-large' : 'damaged' });
  });
}
