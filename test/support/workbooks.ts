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

/** A workbook with these rows of XML, where style 3 is Japanese Excel's 2026年2月 and style 4 its 令和8年2月. */
export async function workbookOfXml(rows: string) {
  const dated = edited(await workbook({ Sheet1: [] }), 'xl/styles.xml', (xml) =>
    xml
      .replace(
        '<fonts>',
        '<numFmts><numFmt numFmtId="176" formatCode="[$$-411]ggge&quot;年&quot;m&quot;月&quot;"/></numFmts>$&',
      )
      .replace('</cellXfs>', '<xf numFmtId="55"/><xf numFmtId="176"/>$&'),
  );
  return edited(dated, 'xl/worksheets/sheet1.xml', (xml) => xml.replace('<sheetData>', `$&${rows}`));
}
