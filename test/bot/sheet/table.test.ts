import { CFB, utils, write } from '@e965/xlsx';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findHeader, overflows } from '../../../bot/sheet/table/header.js';
import { readTables } from '../../../bot/sheet/table/read.js';
import { columnLetter, MAX_TABLE_BYTES, TableError } from '../../../bot/sheet/table/table.js';
import { writeTables } from '../../../bot/sheet/table/write.js';
import { SAVED_AS } from '../../support/encodings.js';
import { kept, partOf, workbook, workbookOfXml } from '../../support/workbooks.js';

const rowsOf = async (source) => (await readTables(source, 100))[0].rows.map(({ number, cells }) => [number, ...cells]);
const faultOf = (source) => readTables(source, 100).catch(({ fault }) => fault);

function lockedWorkbook() {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, '/EncryptedPackage', Buffer.alloc(64));
  return CFB.write(file, { type: 'buffer' });
}

describe('text', () => {
  test.each(Object.entries(SAVED_AS).filter(([name]) => name !== 'full-width digits'))('in %s', async (_, save) => {
    expect(await rowsOf(save('店舗,使用量\n本店,"1,020"\n'))).toEqual([
      [1, '店舗', '使用量'],
      [2, '本店', '1,020'],
    ]);
  });

  test.each(['a, b\nx\ty\n1,020\t2\n3,000\t4', 'sep=;\nt\nx;y\n1,020;2', 't\r\nx, y\r"1,020", "2"'])(
    'finds the delimiter of %j',
    async (text) => expect((await rowsOf(text))[2]).toEqual([3, '1,020', '2']),
  );

  test('numbers rows as a spreadsheet does, past empty rows and line breaks in a cell', async () => {
    expect(await rowsOf('title\n\n,,\n"a\nb",5" pipe\nc,d')).toEqual([
      [1, 'title'],
      [4, 'a\nb', '5" pipe'],
      [5, 'c', 'd'],
    ]);
  });

  test('finds the header under a title, and sees a number that its comma split', async () => {
    const [table] = await readTables('title\nsite,usage,billed\nA,1,020,\nB,1,20,\nC,1,2,3', 100);
    const { above, header, body } = findHeader(table, ({ cells }) => cells.includes('usage') || undefined);
    expect([above.length, header.number]).toEqual([1, 2]);
    expect(body.map((row) => overflows(row, header))).toEqual([true, false, true]);
  });
});

describe('a workbook', () => {
  test('gives dates, errors, formulas and numbers as Excel shows them', async () => {
    const cells = `<c r="B3" s="1"><v>46054</v></c><c r="C3" t="e"><v>#N/A</v></c>
      <c r="D3"><f>0.1+0.2</f><v>0.30000000000000004</v></c>
      <c r="E3" s="2"><v>46082</v></c><c r="F3"><f>D3*2</f><v/></c><c r="G3" s="3"><v>46068</v></c>`;
    expect(await rowsOf(await workbookOfXml(`<row r="3">${cells}</row>`))).toEqual([
      [3, '', '2026-02-01', '#N/A', '0.3', '2026-03', '=D3*2', '2026-02-15'],
    ]);
  });

  test.each([
    [46023, 'm"月使用分"', '2026年1月使用分'],
    [46068, 'm/d/yy', '2026-02-15'],
    [46068.5, 'yyyy/m/d h:mm', '2026-02-15 12:00'],
    [46068, 'yyyy"年度"', '2026年度'],
    [2, '0"月"', '2月'],
    [2026.1, '0.00', '2026.10'],
    [1020.4, '#,##0"kWh"', '1020.4kWh'],
    [12500, '#,##0,"千円"', '12500'],
    [-30, '#,##0;(#,##0)', '-30'],
    [0.055, '0%', '5.5%'],
    [12, '0000', '0012'],
  ])('reads %d in the format %s', async (value, numFmt, text) => {
    const bytes = await kept({ a: [[value]] }, (sheet) => Object.assign(sheet.getCell('A1'), { numFmt }));
    expect(await rowsOf(bytes)).toEqual([[1, text]]);
  });

  test.each(['xls', 'xlsb', 'ods', 'html', 'xlml'])('may be saved as %s', async (bookType) => {
    const book = utils.book_new(utils.aoa_to_sheet([['店舗', '2026-02', 30]]));
    expect(await rowsOf(write(book, { bookType, type: 'buffer' }))).toEqual([[1, '店舗', '2026-02', '30']]);
  });

  test('gives the sheets that hold something, and says which are hidden', async () => {
    const bytes = await kept({ old: [['a']], blank: [], gas: [['b']] }, (old) =>
      Object.assign(old, { state: 'hidden' }),
    );
    expect(await readTables(bytes, 100)).toMatchObject([
      { name: 'old', isHidden: true },
      { name: 'gas', isHidden: false },
    ]);
  });

  test('is not too large for a stray cell, a long sheet or empty cells', async () => {
    const stray = await workbookOfXml('<row r="1048576"><c r="C1048576"><v>1</v></c></row>');
    expect(await rowsOf(stray)).toEqual([[1048576, '', '', '1']]);
    expect(await rowsOf(await workbook({ long: Array(200).fill(['a']) }))).toHaveLength(200);
    expect(await rowsOf(`a${','.repeat(6000)}`)).toHaveLength(1);
  });
});

describe('refuses', () => {
  test.each([
    ['too-large', () => Buffer.alloc(MAX_TABLE_BYTES + 1)],
    ['too-many-rows', () => 'a,b\n'.repeat(200)],
    ['too-many-cells', () => 'a,'.repeat(6000)],
    ['too-many-cells', () => workbook({ one: [Array(3000).fill('a')], other: [Array(3000).fill('a')] })],
    ['empty', () => ' \n,,\n'],
    ['not-a-table', () => Buffer.from('%PDF-1.7')],
    ['not-a-table', () => Buffer.from('89504e47ffff', 'hex')],
    ['locked', () => lockedWorkbook()],
    ['damaged', async () => (await workbook({ cut: [['a']] })).subarray(0, 900)],
  ])('%s', async (code, make) => expect(await faultOf(await make())).toMatchObject({ code }));

  test('a quotation mark that is never closed, by its row', async () => {
    expect(await faultOf('a,b\n\n"c,d\ne,f')).toEqual({ code: 'open-quote', row: 3 });
  });

  test('any bytes with a named fault, if at all', async () => {
    const bytes = fc.tuple(fc.constantFrom('', 'PK\x03\x04'), fc.uint8Array({ maxLength: 200 }));
    const property = fc.asyncProperty(bytes, ([start, rest]) =>
      readTables(Buffer.concat([Buffer.from(start), rest]), 100).then(
        (tables) => tables.length > 0,
        (error) => error instanceof TableError,
      ),
    );
    await fc.assert(property, { seed: 12 });
  });
});

describe('writing', () => {
  const texts = ['=1+1', ' @SUM(A1)', '-2+3', '＝A1', 'a;=1', '<f>&"', '_x0041_', 'constructor', '𠮷野家', '007'];

  test('CSV has a mark for Excel, and no cell that starts a formula', async () => {
    const rows = [texts.slice(0, 5), [new Decimal(-5), '-5', undefined, 'a\nb']];
    expect(String(await writeTables('csv', { name: '', rows }))).toBe(
      `\ufeff'=1+1,' @SUM(A1),'-2+3,'＝A1,"a;=1"\r\n-5,-5,,"a\nb"\r\n`,
    );
  });

  test('a workbook keeps text as it was, as text', async () => {
    const rows = [texts, [], [new Decimal('1234.5'), 'a\0b']];
    const bytes = await writeTables('xlsx', { name: '結果', rows, header: 1, widths: [20] });
    expect(await rowsOf(bytes)).toEqual([
      [1, ...texts],
      [3, '1234.5', 'ab'],
    ]);
    expect(partOf(bytes, 'xl/worksheets/sheet1.xml')).not.toContain('<f>');
  });

  test('letters columns', () => {
    expect([0, 25, 26, 701, 702].map(columnLetter)).toEqual(['A', 'Z', 'AA', 'ZZ', 'AAA']);
  });
});
