import { Unzip, UnzipInflate } from 'fflate';
import { pacedSlices } from './pace.js';
import { assertWithinLimits, TableError } from './table.js';

const UNPACKED_BYTES_A_ROW = 2048;
/** Deflate can swell it a thousandfold. */
const SLICE_BYTES = 1024;
const FILLED_CELL = /<(?:\w{1,9}:)?c r="([A-Z]{1,3})(\d{1,10})"[^<>/]*>/g;

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** Watches one sheet go by. The reader lays out the whole grid, so a lone far cell costs as much as a full sheet. */
function sizeGuard(mostRows: number): (xml: Uint8Array) => void {
  let [rows, lastRow, width] = [0, 0, 0];
  return (xml) => {
    for (const [, letters = '', row] of Buffer.from(xml).toString('latin1').matchAll(FILLED_CELL)) {
      if (Number(row) !== lastRow) rows++;
      lastRow = Number(row);
      width = Math.max(width, columnNumber(letters));
    }
    assertWithinLimits(rows, lastRow * width, mostRows);
  };
}

/** A workbook's XML parts, in pieces. Sizes are counted as they unpack, since those that a zip declares can lie. */
export async function unpack(bytes: Uint8Array, mostRows: number): Promise<Map<string, Uint8Array[]>> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const zip = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    const guard = sizeGuard(mostRows);
    parts.set(file.name, pieces);
    file.ondata = (error, piece) => {
      if (error) throw error;
      size += piece.length;
      if (size > mostRows * UNPACKED_BYTES_A_ROW) throw new TableError({ code: 'unpacks-too-large' });
      guard(piece);
      pieces.push(piece);
    };
    file.start();
  });
  zip.register(UnzipInflate);
  for await (const slice of pacedSlices(bytes, SLICE_BYTES)) zip.push(slice);
  zip.push(new Uint8Array(), true);
  return parts;
}
