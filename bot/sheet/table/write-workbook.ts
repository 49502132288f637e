import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import Excel from 'exceljs';
import type { Printout } from './printout.js';
import { contentOf, FONT } from './workbook-content.js';
import type { Page } from './write.js';
import { addPrintout } from './write-printout.js';

const DEFAULT_WIDTH = 14;
const ROWS_AT_ONCE = 500;

// The library looks a style up by its identity first, so cells share these.
const PLAIN: Partial<Excel.Style> = { font: { name: FONT, size: 11 } };
const BOLD: Partial<Excel.Style> = { font: { ...PLAIN.font, bold: true } };

function styles(): (format: string) => Partial<Excel.Style> {
  const known = new Map<string, Partial<Excel.Style>>();
  return (format) => {
    const style = known.get(format) ?? { ...PLAIN, numFmt: format };
    known.set(format, style);
    return style;
  };
}

export async function writeWorkbook(pages: readonly Page[], printout?: Printout): Promise<Buffer> {
  const stream = new PassThrough();
  const bytes = buffer(stream);
  const book = new Excel.stream.xlsx.WorkbookWriter({ stream, useStyles: true, useSharedStrings: true });
  if (printout) addPrintout(book, printout);
  const styleOf = styles();
  for (const { name, rows, header, widths = [] } of pages) {
    const sheet = book.addWorksheet(name, {
      properties: { defaultColWidth: DEFAULT_WIDTH, defaultRowHeight: 18 },
      views: header ? [{ state: 'frozen', ySplit: header }] : [],
    });
    sheet.columns = widths.map((width) => ({ width }));
    let number = 0;
    for await (const cells of rows) {
      const row = sheet.getRow(++number);
      for (const [at, cell] of cells.entries()) {
        if (!cell) continue;
        const [value, format] = contentOf(cell);
        const style = format ? styleOf(format) : number === header ? BOLD : PLAIN;
        Object.assign(row.getCell(at + 1), { value, style });
      }
      row.commit();
      // Lets the zip take what has been written.
      if (number % ROWS_AT_ONCE === 0) await setImmediate();
    }
    sheet.commit();
  }
  await book.commit();
  return bytes;
}
