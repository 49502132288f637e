import { Zip, ZipDeflate } from 'fflate';
import { pacer } from './pace.js';
import { columnLetter } from './table.js';
import type { Cell, Page } from './write.js';

// Written row by row: write-excel-file builds the whole sheet at once, in seconds and 400 MB for 100,000 rows.

const SCHEMAS = 'http://schemas.openxmlformats.org';
const SPREADSHEET = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DEFAULT_WIDTH = 14;
const MOST_LETTERS_IN_CELL = 32_767;
const LETTERS_AT_ONCE = 32_768;

/** Positions in `cellXfs`. */
const STYLE = { plain: 0, bold: 1, grouped: 2 } as const;
const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Yu Gothic"/></font>`;
const STYLES = `<styleSheet ${SPREADSHEET}>
<fonts>${font('')}${font('<b/>')}</fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
<cellXfs><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="3" applyNumberFormat="1"/></cellXfs>
</styleSheet>`;

/** XML cannot hold most control characters, and Excel reads _x0041_ as an escape of its own. */
const escaped = (text: string): string =>
  text
    .replace(/[^\t\n\r -\ufffd]/g, '')
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function cellXml(cell: Cell, address: string, isHeading: boolean): string {
  if (!cell) return '';
  if (typeof cell !== 'string') {
    return `<c r="${address}" s="${cell.isInteger() ? STYLE.grouped : STYLE.plain}"><v>${cell.toFixed()}</v></c>`;
  }
  const text = `<is><t xml:space="preserve">${escaped(cell.slice(0, MOST_LETTERS_IN_CELL))}</t></is>`;
  return `<c r="${address}" s="${isHeading ? STYLE.bold : STYLE.plain}" t="inlineStr">${text}</c>`;
}

async function* sheetXml({ rows, header, widths = [] }: Page): AsyncGenerator<string> {
  const pane = `<pane ySplit="${header}" topLeftCell="A${(header ?? 0) + 1}" activePane="bottomLeft" state="frozen"/>`;
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  let xml = `<worksheet ${SPREADSHEET}>
<sheetViews><sheetView workbookViewId="0">${header ? pane : ''}</sheetView></sheetViews>
<sheetFormatPr defaultColWidth="${DEFAULT_WIDTH}" defaultRowHeight="18"/>
${columns.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>`;
  const pace = pacer();
  let number = 0;
  for await (const row of rows) {
    number++;
    const cells = row.map((cell, at) => cellXml(cell, `${columnLetter(at)}${number}`, number === header));
    xml += `<row r="${number}">${cells.join('')}</row>`;
    if (xml.length > LETTERS_AT_ONCE) {
      yield xml;
      xml = '';
    }
    await pace();
  }
  yield `${xml}</sheetData></worksheet>`;
}

interface Part {
  kind: string;
  path: string;
}

function relationships(parts: readonly Part[]): string {
  const links = parts.map(
    ({ kind, path }, at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

function contentTypes(parts: readonly Part[]): string {
  const type = 'application/vnd.openxmlformats';
  const overrides = [{ kind: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ kind, path }) =>
      `<Override PartName="/xl/${path}" ContentType="${type}-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="${type}-package.relationships+xml"/>${overrides.join('')}</Types>`;
}

function workbookXml(pages: readonly Page[]): string {
  const sheets = pages.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return `<workbook ${SPREADSHEET} xmlns:r="${RELATIONSHIPS}">
<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`;
}

export async function writeWorkbook(pages: readonly Page[]): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  const add = async (path: string, xml: Iterable<string> | AsyncIterable<string>): Promise<void> => {
    const file = new ZipDeflate(path, { level: 1 });
    zip.add(file);
    file.push(Buffer.from('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for await (const text of xml) file.push(Buffer.from(text));
    file.push(new Uint8Array(), true);
  };

  const sheets = pages.map((page, at) => ({ page, kind: 'worksheet', path: `worksheets/sheet${at + 1}.xml` }));
  const parts = [...sheets, { kind: 'styles', path: 'styles.xml' }];
  await add('[Content_Types].xml', [contentTypes(parts)]);
  await add('_rels/.rels', [relationships([{ kind: 'officeDocument', path: 'xl/workbook.xml' }])]);
  await add('xl/workbook.xml', [workbookXml(pages)]);
  await add('xl/_rels/workbook.xml.rels', [relationships(parts)]);
  await add('xl/styles.xml', [STYLES]);
  for (const { page, path } of sheets) await add(`xl/${path}`, sheetXml(page));
  zip.end();
  return Buffer.concat(pieces);
}
