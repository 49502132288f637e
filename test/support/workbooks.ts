import Excel from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { writeTables } from '../../bot/sheet/table/write.js';

/** A workbook of text cells, with a sheet for each name. */
export function workbook(sheets: Record<string, string[][]>) {
  const [first, ...others] = Object.entries(sheets).map(([name, rows]) => ({ name, rows }));
  return writeTables('xlsx', first, ...others);
}

export const partOf = (bytes: Uint8Array, path: string) => strFromU8(unzipSync(bytes)[path]);

export function edited(bytes: Uint8Array, path: string, edit: (xml: string) => string) {
  return zipSync({ ...unzipSync(bytes), [path]: strToU8(edit(partOf(bytes, path))) });
}

/** A workbook as a person keeps one. `finish` merges, formats and hides. */
export async function kept(
  sheets: Record<string, unknown[][]>,
  finish = (_: Excel.Worksheet, __: Excel.Workbook) => {},
) {
  const book = new Excel.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  finish(book.worksheets[0], book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** A workbook with these rows of XML, where style 1 is Japanese Excel's 2026年2月, 2 its 令和8年2月 and 3 its 2月15日. */
export async function workbookOfXml(rows: string) {
  const dated = edited(await kept({ Sheet1: [] }), 'xl/styles.xml', (xml) =>
    xml
      .replace(
        '<fonts',
        '<numFmts><numFmt numFmtId="176" formatCode="[$$-411]ggge&quot;年&quot;m&quot;月&quot;"/></numFmts>$&',
      )
      .replace('</cellXfs>', '<xf numFmtId="55"/><xf numFmtId="176"/><xf numFmtId="56"/>$&'),
  );
  return edited(dated, 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace('<sheetData/>', `<sheetData>${rows}</sheetData>`),
  );
}
