import Excel from 'exceljs';
import { describe, expect, test } from 'vitest';
import { workSheet } from '../../support/sheets.js';
import { kept } from '../../support/workbooks.js';

/** Rows are parted by " / ". Most tests want no workbook of results. */
const work = (sheet: string | Uint8Array) =>
  workSheet(typeof sheet === 'string' ? sheet.replaceAll(' / ', '\n') : sheet, { format: undefined });
const cells = (sheet: string) =>
  sheet.split(' / ').map((row) => row.split(',').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell || null)));
const book = (sheets: Record<string, string>, finish?) =>
  kept(Object.fromEntries(Object.entries(sheets).map(([name, sheet]) => [name, cells(sheet)])), finish);

/** Each usage as `month energy usage`, or its problem. */
async function counted(sheet: string | Uint8Array) {
  const { usages, status, text } = await work(sheet);
  expect(status, text).toBe('answered');
  return usages.map((usage) => usage.replace(/^.*? (?=\d{4}-\d\d )/, '')).join('; ');
}

const GAS = '2026-02 gas 30';
const BOTH = `${GAS}; 2026-02 low-voltage 260`;

describe('what is no usage of gas or electricity is set aside, and the reply says why', () => {
  test.each([
    ['店舗,検針月,ガス使用量(m3),水道使用量(m3) / A,2026-02,30,50', '（電気・ガス以外）: D列'],
    ['2026年 光熱水費 / 施設名,項目,単位,2月 / A,ガス,m3,30 / A,水道,m3,50', '（電気・ガス以外）: 4行目'],
    ['2026年 / ,2月 / ガス(m3),30 / 上下水道(m3),50', '（電気・ガス以外）: 4行目'],
    ['店舗,検針月,ガス,水道 / ,,使用量,使用量 / A,2026-02,30,50', '（電気・ガス以外）: D列'],
    ['2026年 ガス / 店舗,区分,2月 / A,実績,30 / A,予算,31', '（予算・見込み・記入例）: 4行目'],
    ['2026年 ガス / 店舗,,2月 / A,今年,30 / ,前年実績,31', '（前年・前回など）: 4行目'],
    ['2026年 ガス / 区分,店舗,2月 / 実績,A,30 / 計画,A,31 / ,B,32', '（予算・見込み・記入例）: 4、5行目'],
    ['2026年 ガス / 店舗,2月,,3月, / ,予算,実績,予算,実績 / A,31,30,32,', '（予算・見込み・記入例）: B列'],
    ['店舗,検針月,m3 / (例)〇〇店,2026-02,999 / A,2026-02,30', '（予算・見込み・記入例）: 2行目'],
    ['No.,店舗,検針月,m3 / 例,〇〇店,2026-02,999 / 1,A,2026-02,30', '（予算・見込み・記入例）: 2行目'],
    ['店舗,検針月,m3,備考 / B,2026-02,999,←記入例 / A,2026-02,30,', '（予算・見込み・記入例）: 2行目'],
    ['2026年 ガス / 店舗,項目,2月 / A,使用量,30 / ,請求額,5657 / ,指針,1234', '（使用量以外の数値）: 4、5行目'],
    ['2026年 ガス / ,2月 / A,30 / 気温,5 / 営業日数,24', '（使用量以外の数値）: 4、5行目'],
    ['2026年 ガス / 店舗,2月,3月 / ,実績,見込 / A,30,31', '（予算・見込み・記入例）: C列'],
    ['Site,Utility,Month,m3 / A,Gas,Feb-26,30 / A,Water,Feb-26,20', '(not gas or electricity): row 3'],
    [
      '科目,補助科目,対象月,数量,単位,金額 / 水道光熱費,ガス代,2026-02,30,m3,5657 / 水道光熱費,水道代,2026-02,9,m3,900',
      '（電気・ガス以外）: 3行目',
    ],
    ['2026年 ガス / 店舗,2月 / A,30 / 全店,31', '（合計・平均）: 4行目'],
    ['2026年 / 店舗(ガス m3),2月,年間 / A,30,30', '（合計・平均）: C列'],
  ])('%s', async (sheet, reason) => {
    expect(await counted(sheet)).toBe(GAS);
    expect((await work(sheet)).text).toContain(reason);
  });

  test('but not for a word inside a name', async () => {
    expect(await counted('店舗,検針月,m3 / 水道橋店,2026-02,30 / 都市計画会館,2026-02,30')).toBe(`${GAS}; ${GAS}`);
  });
});

describe('a row that sums others is a total, whatever its label', () => {
  test.each([
    ['2026年 ガス / 店舗,2月,3月 / A,10,11 / B,20,21 / 関西,30,32 / C,1,2 / D,3,4 / 関東,4,6 / 本部,34,38', '5、8、9'],
    ['2026年 ガス / 店舗,2月 / A,10 / B,20 / 西地区,30 / C,5 / 東地区,5 / 社,35', '5、7、8'],
    ['2026年 ガス / 店舗,2月,3月 / 当社,30,32 / A,10,11 / B,20,21', '3'],
    ['2026年 ガス / 店舗,2月,3月 / A,10,11 / B,20,21 / ,30,32', '5'],
    [
      '店舗,検針月,m3 / A,2026-02,10 / A,2026-03,11 / B,2026-02,20 / B,2026-03,21 / 社,2026-02,30 / 社,2026-03,32',
      '6、7',
    ],
    ['2026年 / 店舗,種別,2月 / A,ガス,10 / A,低圧,7 / B,ガス,20 / B,高圧,8 / 社,ガス,30 / 社,電気,15', '7、8'],
  ])('%s', async (sheet, rows) => {
    expect(await work(sheet)).toMatchObject({
      status: 'answered',
      text: expect.stringContaining(`合計と一致）: ${rows}行目`),
    });
  });

  test('by its formula, where it sums only some', async () => {
    const bytes = await book({ ガス: '店舗,2026-02 / A,10 / B,20 / C,5 / 抜粋' }, (sheet) => {
      sheet.getCell('B5').value = { formula: 'B2+B4', result: 15 };
    });
    expect((await work(bytes)).usages).toHaveLength(3);
  });

  test.each([
    ['a month that equals two others', '店舗,検針月,m3 / A,2026-02,10 / A,2026-03,20 / A,2026-04,30', 3],
    ['one month of a site', '店舗,検針月,m3 / A,2026-02,1 / B,2026-02,2 / C,2026-02,3 / C,2026-03,9', 4],
  ])('but not %s', async (_, sheet, usages) => expect((await work(sheet)).usages).toHaveLength(usages));
});

describe('a label holds for the rows under it', () => {
  const HEADER = '店舗,検針月,種別,使用量(m3)';
  const PROPANE = '2026-02 lp-gas 30; 2026-03 lp-gas 30';

  test('when it is merged', async () => {
    const bytes = await book({ a: `${HEADER} / A,2026-02,プロパン,30 / B,2026-03,,30` }, (a) => a.mergeCells('C2:C3'));
    expect(await counted(bytes)).toBe(PROPANE);
  });

  test.each([
    `${HEADER} / A,2026-02,プロパン,30 / ,2026-03,,30`,
    `${HEADER} / A,2026-02,プロパン,30 / B,2026-03,〃,30`,
    '店舗,検針月,m3,契約 / A,2026-02,30,LPG / B,2026-03,30,LPG',
    '2026年 / 店舗,2月(m3),3月(m3) / 離れ(プロパン),30,30',
    '2026年 LPガス / 店舗,単位,2月,3月 / A,m3,30,30',
    '2026年 ガス / 店舗,2月,3月 / 【プロパン】 / A,30,30',
  ])('%s', async (sheet) => expect(await counted(sheet)).toBe(PROPANE));

  test('until the next', async () => {
    expect(await counted('2026年 電気 / 施設,2月,3月 / 高圧の施設 / A,900, / 低圧の施設 / B,260,')).toBe(
      '2026-02 high-voltage 900; 2026-02 low-voltage 260',
    );
  });

  test('a merged usage counts once', async () => {
    const bytes = await book({ ガス: '店舗,2026-02,2026-03 / A,30' }, (sheet) => sheet.mergeCells('B2:C2'));
    expect((await work(bytes)).usages).toEqual([`2 A ${GAS}`, '2 merged 2026-03']);
  });
});

describe('dates are read as Excel shows them', () => {
  const dated = (title: string, numFmt: string, date1904 = false) =>
    kept({ a: [[title], ['店舗', new Date('2025-02-01'), new Date('2025-03-01')], ['A', 30]] }, (sheet, book) => {
      book.properties.date1904 = date1904;
      sheet.getRow(2).numFmt = numFmt;
    });

  test.each([
    ['ガス', 'yyyy-mm-dd', true, '2025-02'],
    ['ガス', 'm"月使用分"', false, '2025-03'],
    ['2026年 ガス', 'm"月"', false, '2026-02'],
  ])('under %s, as %s', async (title, format, from1904, month) => {
    expect(await counted(await dated(title, format, from1904))).toBe(`${month} gas 30`);
  });

  test('and are written back as dates, with numbers as numbers', async () => {
    const rows = [
      ['No.', '店舗', '検針月', 'm3'],
      [7, '007', new Date('2026-02-15'), 30],
    ];
    const { file } = await workSheet(
      await kept({ a: rows }, (_, book) => Object.assign(book.properties, { date1904: true })),
    );
    const [results] = (await new Excel.Workbook().xlsx.load(file)).worksheets;
    expect(results.getRow(2).values.slice(1, 5)).toEqual(rows[1]);
  });
});

describe('what cannot be told is asked', () => {
  test.each([
    ['店舗,検針月,m3,別館 / A,2026-02,30,12', 'D列「別館」が何の列か'],
    ['店舗,検針月,区分,m3 / A,2026-02,甲,30 / A,2026-02,乙,31', 'C列「区分」が何の列か'],
    ['店舗,検針月,電気使用料 / A,2026-02,9000', '使用量の列がありません'],
    ['店舗,検針月,ガス使用量(kg) / A,2026-02,30', '単位は読めません'],
    ['2026年 ガス / 店舗,2月,3月 / A,1,2 / ※単位:千m3', '単位は読めません'],
    ['2026年 電気メーター指針 / 店舗,2月,3月 / A,1200,1500', '指針などの表'],
    ['2026年 ガス検針簿,,単位:m3 / 店舗,2月,3月 / A,1200,1500', '指針などの表'],
    ['2026年 ガス使用量(累計) / 店舗,2月,3月 / A,30,60', '指針などの表'],
    ['店舗,検針月,m3,補助対象 / A,2026-02,30,○ / B,2026-02,20,×', 'D列「補助対象」が何の列か'],
    ['2026年 水道使用量(m3) / 店舗,2月,3月 / A,50,50', '電気・ガス以外'],
    ['年月日,kWh / 2026/07/24,11 / 2026/07/25,12 / 2026/07/26,13', '日ごと'],
    ['2026年8月 / 店舗,日,kWh / A,1,11 / A,2,12', '日ごと'],
  ])('%s', async (sheet, cause) => {
    expect(await work(sheet)).toMatchObject({ status: 'refused', text: expect.stringContaining(cause) });
  });

  test.each([
    ['店舗,検針月,m3,備考 / A,2026-02,30, / B,2026-02,30,二重計上のため取消', '3 in-doubt 備考'],
    ['店舗,検針月,m3 / A,2026-02,30 / うち厨房,2026-02,20', '3 in-doubt 店舗'],
    ['店舗,検針月,m3 / A,2026-02,30 / 離れ,2026-02,20 / ※離れはプロパンです', '3 energy-remark'],
    ['店舗,検針月,m3,摘要 / A,2026-02,30, / B,2026-02,20,2月分水道代', '3 no-energy m3'],
    ['店舗,検針月,使用量,プラン / A,2026-02,30m3, / B,2026-02,900kWh,業務用電力', '3 energy-remark'],
    ['店舗,検針月,m3,ガス会社 / A,2026-02,30,大阪ガス / B,2026-02,20,山田プロパン商会', '3 energy-remark'],
    ['店舗,検針月,使用量,単位 / A,2026-02,30,m3 / B,2026-02,2,千m3', '3 wrong-unit 単位'],
  ])('%s', async (sheet, problem) => expect((await work(sheet)).usages).toEqual([`2 A ${GAS}`, problem]));

  test('a title of two voltages settles neither, and a footnote is quoted', async () => {
    expect((await work('2026年 電気(高圧・低圧) / 店舗,2月 / A,260')).usages).toEqual(['3 energy-remark']);
    expect((await work('店舗,検針月,m3 / A,2026-02,30 / ※Aは本館の内数')).text).toMatch(/^.*\n.*※Aは本館の内数/);
  });

  test('hidden and repeated rows count, and are named', async () => {
    const bytes = await book({ a: '店舗,検針月,m3 / A,2026-02,30 / A,2026-02,30' }, (sheet) => {
      sheet.getRow(2).hidden = true;
    });
    expect((await work(bytes)).text).toMatch(/^値引き額 合計 1,080円\n非表示の行.*2行目\n.*重複.*3行目/);
  });
});

describe('every table of a file', () => {
  const SITES = '店舗,検針月,m3 / A,2026-02,10 / B,2026-02,20';

  test.each([
    '2026年 ガス使用量 / 店舗,2月,3月 / A,30, /  / 電気使用量 / 店舗,2月,3月 / A,260,',
    '2026年 / 店舗,2月,3月 / ■ガス / A,30, / ■水道 / A,50, / ■電気 / A,260,',
    '店舗,検針月,m3 / A,2026-02,30 / 施設,2026年1月使用分(kWh),2026年2月使用分(kWh) / A,260,',
    '2026年 ガス / 店舗,2月,3月 / A,30, /  / 料金(円) / 店舗,2月,3月 / A,5657, /  / 電気 / 店舗,2月,3月 / A,260,',
  ])('is worked out, one under another: %s', async (sheet) => expect(await counted(sheet)).toBe(BOTH));

  test('is worked out, on sheets of their own', async () => {
    const sheet = (usage: number) => `店舗,検針月,使用量 / A,2026-02,${usage}`;
    const bytes = await book({ 表紙: 'ご案内', ガス: sheet(30), 電気: sheet(260), 水道: sheet(50) });
    expect(await counted(bytes)).toBe(BOTH);
    const { text, file } = await workSheet(bytes);
    expect(text).toMatch(/「表紙」: 使用量の表の見出しがありません[\s\S]*「水道」: .*電気・ガス以外/);
    const { worksheets } = await new Excel.Workbook().xlsx.load(file);
    expect(worksheets.slice(0, 2).map(({ name }) => name)).toEqual(['1 ガス', '2 電気']);
  });

  test.each([
    [
      { 年報: '検針月,m3 / 2026-02,30', A: '検針月,m3 / 2026-02,10', B: '検針月,m3 / 2026-02,20' },
      '「年報」: ほかの表の合計',
    ],
    [{ 明細: SITES, '明細 (2)': SITES }, '「明細 (2)」: 拠点・月・使用量が、ほかの表と同じ'],
    [{ 予算: SITES.replace('10', '15'), 実績: SITES }, '「予算」: 表題によると、実績ではなく'],
  ])('or is set aside: %j', async (sheets, reason) => {
    const outcome = await work(await book(sheets));
    expect(outcome).toMatchObject({ status: 'answered', total: 540, text: expect.stringContaining(reason) });
  });

  test.each([
    { 明細: SITES, 修正: SITES.replace('10', '15') },
    { 明細: SITES, 集計: '検針月,m3 / 2026-02,31' },
    { 明細: SITES, 電気: '時期,甲,乙 / 春,1,2 / 夏,3,4' },
  ])('or is asked about beside the total: %j', async (sheets) => {
    const { status, text } = await work(await book(sheets));
    expect([status, text.split('\n')[0]]).toEqual(['has-bad-rows', '値引き額 合計 540円（確認が必要な表1件を除く）']);
  });
});

test('months under no heading, and several amounts of one bill', async () => {
  expect(await counted(',使用量,料金 / 2026年2月,30m3,5657円')).toBe(GAS);
  const { worked } = await work('請求年月,ビル名,m3,基本料金,使用料金,請求金額 / 2026-02,北,30,1364,4293,5657');
  expect(worked[0].check.verdict).toBe('matches');
});

describe('a column of usage is never set aside as a label', () => {
  test.each(['City gas (m3)', 'City gas 都市ガス (m3)', 'City gas'])('%s is counted', async (heading) =>
    expect(await counted(`Site,Month,${heading},Electricity (kWh) / A,2026-02,30,260`)).toBe(BOTH),
  );

  test.each(['厨房エリア(m3)', '2階(m3)', '部門別(m3)'])('%s is counted or asked about', async (heading) => {
    const { status, usages } = await work(`店舗,検針月,電気(kWh),${heading} / A,2026-02,260,30 / B,2026-02,270,45`);
    expect(status === 'answered' ? usages.length : 4).toBe(4);
  });
});
