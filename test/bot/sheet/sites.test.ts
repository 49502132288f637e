import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { discount } from '../../../bot/index.js';
import { monthIn } from '../../../bot/sheet/cells.js';
import { arePastedSites, isSitesSheet } from '../../../bot/sheet/sites/recognise.js';
import { readTables } from '../../../bot/sheet/table/read.js';
import { TableError } from '../../../bot/sheet/table/table.js';
import { SAVED_AS } from '../../support/encodings.js';
import { workSheet } from '../../support/sheets.js';
import { situation } from '../../support/talk.js';

const lines = (...rows: string[]) => rows.join('\n');
const usagesOf = async (...rows: string[]) => (await workSheet(lines(...rows))).usages;
const monthsOf = async (...rows: string[]) => (await usagesOf(...rows)).map((usage) => usage.split(' ')[2]).join(' ');

const DOWN = lines(
  '営業所,検針月,種別,使用量,請求額',
  '北,2026-02,ガス,30,5657',
  '北,2026-02,高圧,1000,',
  '南,2026-02,プロパン,8,',
  '南,2027-06,ガス,30,',
);
const ACROSS = lines(
  '2026年度 ガス使用量(m3)',
  '',
  '寮名称,9月検針,1月検針',
  '東寮,30,"1,000"',
  '西寮,-,35',
  '合計,30,1035',
);

describe('months in cells', () => {
  const february = ['2026-02', '2026/2/15', '2026年2月', '令和8年2月', 'R8.2', '２０２６／０２', '202602', '20260215'];
  const byExcel = [
    'Feb-26',
    'February 2026',
    '15-Feb-26',
    '46054',
    '2/2026',
    '2/15/2026',
    '15.02.2026',
    '2026/2/1 0:00',
  ];
  test.each([...february, ...byExcel])('%s', (cell) => expect(monthIn(cell, situation)?.month).toBe('2026-02'));

  test.each(['01/02/2026', '26/02/15', '26-Feb', '2026.1', '13月', '2月〜4月', '12345', '未定'])(
    '%s is no one month',
    (cell) => expect(monthIn(cell, situation)).toBeUndefined(),
  );
});

describe('layouts', () => {
  test.each(Object.entries(SAVED_AS))('months down, in %s', async (_, save) => {
    expect((await workSheet(save(DOWN))).usages).toEqual([
      '2 北 2026-02 gas 30',
      '3 北 2026-02 high-voltage 1000',
      '4 南 2026-02 lp-gas 8',
      '5 南 2027-06 gas 30',
    ]);
  });

  test('months across, in a fiscal year, without the empty cells and the total', async () => {
    expect(await usagesOf(ACROSS)).toEqual([
      '4 東寮 2026-09 gas 30',
      '4 東寮 2027-01 gas 1000',
      '5 西寮 2027-01 gas 35',
    ]);
  });

  test.each([
    ['Site,Usage month,Usage (m3)', 'A,Jan-26,30'],
    ['site_name,reading_month,usage_m3', 'A,2026-02,30'],
    ['Site,Month,m3', 'A,2026-02,3.0E+01'],
    ['店舗,ご使用年月,m3', 'A,2026-01-01,30'],
    ['店舗,使用期間,m3', 'A,2026年1月,30'],
    ['店舗,利用月,m3', 'A,令和8年1月1日,30'],
    ['Site,Month of use,m3', 'A,"Jan 1, 2026",30'],
    ['店舗/使用月,種別,2026/1/1,2026/2/1', 'A,ガス,30,'],
    ['店舗,検針月,当月使用量(m3),前月使用量(m3)', 'A,2026-02,30,41'],
    ['SiteName,ReadingMonth,GasUsage', 'A,2026-02,30'],
    ['店舗コード,店舗名,ご使用月,ガス使用量', '001,A,2026年1月,３０'],
    ['お客様名,検針日,前回検針日,ご使用量,前年同月使用量', 'A,2026/2/13,2026/1/15,30 m3,44'],
    ['拠点,使用期間,使 用 量,単位', 'A,2026/1/15〜2026/2/13,30,m3'],
    ['拠点,使用月,検針月,請求月,m3', 'A,1月,2026-02,2026-03,30'],
    ['拠点,年度,月,区分,使用量(m3)', 'A,2025,2,直営,30'],
    [',2026年1月使用分(m3),合計', 'A,30,30'],
    ['拠点,種別,2026-02-01,年間使用量', 'A,都市ガス,30,400'],
  ])('%s', async (...rows) => expect(await usagesOf(...rows)).toEqual(['2 A 2026-02 gas 30']));

  test('one month, named in the title and not by the day of writing', async () => {
    expect(await usagesOf('2026年2月検針分 ガス使用量,作成日,2026/12/01', '店舗,使用量', 'A,30')).toEqual([
      '3 A 2026-02 gas 30',
    ]);
  });

  test('units in a row of their own', async () => {
    expect(await usagesOf('店舗,検針月,使用量,請求額', ',,(m3),(円)', 'A,2026-02,30,')).toEqual(['3 A 2026-02 gas 30']);
  });

  test('gas and electricity side by side, each with its bill', async () => {
    const { usages, worked } = await workSheet(
      lines('店舗,検針月,電圧,ガス使用量,ガス料金,電気使用量,電気料金', 'A,2026-02,高圧,30,5657,900,30000'),
    );
    expect(usages).toEqual(['2 A 2026-02 gas 30', '2 A 2026-02 high-voltage 900']);
    expect(worked.map(({ check }) => check.verdict)).toEqual(['matches', 'cannot-check']);
  });

  test('a header of two rows, with merged cells', async () => {
    const { usages, worked } = await workSheet(
      lines('店舗,2026年2月,,2026年3月,', ',請求額,使用量(m3),請求額,使用量(m3)', 'A,5657,30,,31'),
    );
    expect(usages).toEqual(['3 A 2026-02 gas 30', '3 A 2026-03 gas 31']);
    expect(worked[0].check.verdict).toBe('matches');
    expect(await monthsOf('2026年', ',使用量(m3),,請求額,', '店舗,2月,3月,2月,3月', 'A,1,2,3,4')).toBe(
      '2026-02 2026-03',
    );
    expect(await monthsOf('ガス', ',2024年,2025年,', '店舗,12月,1月,2月', 'A,1,2,3')).toBe('2024-12 2025-01 2025-02');
  });

  test('a site left empty is the one above, and subtotals, notes and repeated headers are no usages', async () => {
    const header = '店舗,検針月,使用量(m3)';
    const rows = [
      '山田時計,2026-02,1',
      ',2026-03,2',
      '山田時計 計,,3',
      header,
      'Total Gym,2026-02,4',
      '合 計,,7',
      '※速報値',
    ];
    expect(await usagesOf(header, ...rows)).toEqual([
      '2 山田時計 2026-02 gas 1',
      '3 山田時計 2026-03 gas 2',
      '6 Total Gym 2026-02 gas 4',
    ]);
  });

  test('a supplier, a plan, days and amperes price the row as they do a question', async () => {
    const { worked } = await workSheet(
      lines(
        '店舗,検針月,種別,使用量,事業者,プラン,日数,契約アンペア',
        'A,2026-02,ガス,15,,,20日,',
        'B,2026-02,電気,260,東京電力,従量電灯B,,30A',
      ),
    );
    const asked = [
      discount({ usage: '15', energy: 'gas', readingMonth: '2026-02', days: 20 }),
      discount({ usage: '260', energy: 'low-voltage', readingMonth: '2026-02', amperes: 30 }, { supplier: 'tepco' }),
    ];
    expect(worked.map(({ line }) => line.bill.total.toFixed())).toEqual(asked.map(({ bill }) => bill));
  });

  test('a contract for bulk supply or for power generation', async () => {
    const { worked } = await workSheet(
      lines('店舗,検針月,種別,使用量', 'A,2026-02,高圧一括受電,100', 'B,2026-02,発電用ガス,100'),
    );
    expect(worked.map(({ line }) => line.discount.toFixed())).toEqual(['450', '0']);
  });

  test.each([
    ['店舗別ガス使用量(m3)', 'osaka-gas'],
    ['東邦ガス ご使用量(m3)', 'toho-gas'],
  ])('the supplier under the title %s', async (title, id) => {
    expect((await workSheet(lines(title, '店舗,検針月,使用量', 'A,2026-02,30'))).worked[0].line.supplierId).toBe(id);
  });
});

describe('years', () => {
  test.each([
    ['2025年', '2月,3月,9月', '2025-02 2025-03 2025-09'],
    ['2025年度,Dump of 2024-02-14', '4月,5月,6月', '2025-04 2025-05 2025-06'],
    ['期間 2024/12/1〜2025/2/28', '12月,1月,2月', '2024-12 2025-01 2025-02'],
    ['FY2025', '4月,12月,3月', '2025-04 2025-12 2026-03'],
    ['令和7年度', '12月使用分,1月使用分,2月使用分', '2026-01 2026-02 2026-03'],
    ['2024年12月〜2025年2月', '12月,1月,2月', '2024-12 2025-01 2025-02'],
    ['Gas usage 2025', 'Feb,Mar,Apr', '2025-02 2025-03 2025-04'],
    ['2025年 使用月別', '2月,3月,4月', '2025-03 2025-04 2025-05'],
    ['一覧', '2024年12月,1月,2月', '2024-12 2025-01 2025-02'],
    ['一覧', '1月,6月,11月', '2026-01 2026-06 2026-11'],
  ])('%s over %s', async (title, months, expected) => {
    expect(await monthsOf(title, `店舗,種別,${months}`, 'A,ガス,1,2,3')).toBe(expected);
    const down = months.split(',').map((month) => `A,${month},1`);
    expect(await monthsOf(title, '店舗,月,使用量(m3)', ...down)).toBe(expected);
  });

  test('says when it had to assume the year, or the voltage', async () => {
    const { text } = await workSheet(lines('店舗,月,使用量(kWh)', 'A,8月,300'));
    expect(text).toContain('年の記載がないため');
    expect(text).toContain('低圧として計算しました');
  });
});

describe('a bad row is named, and the others are answered', () => {
  test.each([
    ['A,2026-02,ガス,三十ぐらい,', 'not-a-number 使用量'],
    ['A,2026-02,ガス,#N/A,', 'not-a-number 使用量'],
    ['A,2026-02,ガス,,5000', 'empty 使用量'],
    ['A,2026-02,ガス,-3,', 'negative 使用量'],
    ['A,2026-02,ガス,99999999999999,', 'out-of-range 使用量'],
    ['A,2026-02,ガス,5657円,', 'wrong-unit 使用量'],
    ['A,2026-02,ガス,30,30m3', 'wrong-unit 請求額'],
    ['A,2026-02,ガス,30,5.657', 'not-whole-yen 請求額'],
    ['A,2026-02,ガス,1.02E+03,', 'not-a-number 使用量'],
    ['A,2026-13,ガス,30,', 'not-a-month 検針月'],
    ['A,,ガス,30,', 'empty 検針月'],
    ['A,2026-02,その他,30,', 'not-an-energy 種別'],
    ['A,2026-02,,30,', 'no-energy 種別'],
    ['A,2026-02,ガス,30kWh,', 'energies-disagree 種別'],
    ['A,2026-02,ガス,1,020,', 'shifted'],
  ])('%s', async (row, problem) => {
    const { usages, status } = await workSheet(lines('店舗,検針月,種別,使用量,請求額', row, 'B,2026-02,ガス,30,'));
    expect(usages).toEqual([`2 ${problem}`, '3 B 2026-02 gas 30']);
    expect(status).toBe('has-bad-rows');
  });

  test('figures with no label', async () => {
    expect((await usagesOf('2026年 ガス', '店舗,2月,3月', 'A,30,', ',30,')).at(-1)).toBe('4 empty 店舗');
  });

  test('two names of a month that disagree', async () => {
    expect(await usagesOf('店舗,使用月,検針月,m3', 'A,2026-02,2026-02,30')).toEqual(['2 months-disagree 使用月']);
  });

  test('a point that may mark thousands', async () => {
    expect(await usagesOf('Site;Month;m3', 'A;2026-02;1.020')).toEqual(['2 unclear-point m3']);
  });

  test('the totals say what they leave out', async () => {
    const { text } = await workSheet(lines('Site,Month,Usage (m3)', 'A,2026-02,30', 'A,2026-03,?'));
    expect(text).toContain('Total discount: 540 yen (without 1 not read)');
    expect(text).toContain('Row 3: column C "Usage (m3)": "?" is not a number');
  });
});

describe('an ambiguous sheet is refused', () => {
  test.each([
    ['Site,Month,Usage\nA,2026-02,30', 'Is column C "Usage" gas or electricity?'],
    ['Site,Month,Usage (m3),Gas used\nA,2026-02,30,31', 'column C "Usage (m3)", column D "Gas used"'],
    ['Site,Month,Gas,Electricity,Amount\nA,2026-02,30,300,9000', 'Which usage is column E "Amount" the bill for?'],
    ['Site,Month,Usage (MWh)\nA,2026-02,30', 'The unit of column C "Usage (MWh)"'],
    ['Gas\nSite,2026-11,2026-13\nA,1,2', 'Which month is column C "2026-13"?'],
    ['Site,Month,Feb (m3)\nA,2026-03,30', 'column B "Month", column C "Feb (m3)"'],
    ['Gas 2026\nSite,Dec,Jan\nA,1,2', 'the year of column B "Dec"'],
    ['2026年 ガス料金(円)\n店舗,2月,3月\nA,5657,5700', '金額の表です'],
    ['電気・ガス使用量\n店舗,検針月,使用量\nA,2026-02,30', 'C列「使用量」がガスか電気か'],
    ['Site,Usage (m3)\nA,30', 'no column of months'],
    ['Site,Month,Amount\nA,2026-02,5657', 'no column of usage'],
    ['Site,Month,Usage (m3)', 'no rows'],
    ['A,2026-02,gas,30', 'No header row'],
  ])('%j', async (sheet, cause) => {
    expect(await workSheet(sheet)).toMatchObject({ status: 'refused', text: expect.stringContaining(cause) });
  });

  test('and so is one row too many', async () => {
    const sheet = (rows: number) => workSheet(`Site,Month,m3${'\nA,2026-02,30'.repeat(rows)}`, { mostRows: 3 });
    expect((await sheet(3)).status).toBe('answered');
    expect((await sheet(4)).text).toContain('more than 3 rows');
  });
});

describe('results', () => {
  test('totals by site and by month, where a month that is not announced is never 0', async () => {
    const { reply, text } = await workSheet(DOWN);
    const [bySite, byMonth] = reply.parts.filter(({ type }) => type === 'table').map(({ rows }) => rows.slice(1));
    expect(bySite).toEqual([
      ['北', '2,840円'],
      ['南', '0円（未発表1件を除く）'],
    ]);
    expect(byMonth.map(([, figure]) => figure)).toEqual(['2,840円', '未発表']);
    expect(text).toContain('一致 1件');
  });

  test('says what it took each column to mean', async () => {
    const { text } = await workSheet(lines('店舗,使用期間,m3,担当', 'A,2026/1/15〜2026/2/13,30,林'));
    expect(text).toContain('A列「店舗」 → 拠点\nB列「使用期間」 → 検針月\nC列「m3」 → ガス・使用量');
    expect(text).toContain('使っていない列（管理用の項目）: D列「担当」');
  });

  test('a plan with no prices makes the total approximate', async () => {
    const { text } = await workSheet(lines('店舗,検針月,m3,プラン', 'A,2026-02,30,床暖料金'));
    expect(text).toMatch(/^値引き額 合計 概算 540円\n/);
  });

  test('bounds add up', async () => {
    expect((await workSheet(lines('店舗,検針月,m3', 'A,2026-09,30', 'B,2027-01,35'))).text).toContain(
      '合計 680〜684円',
    );
  });

  test('a bill that does not match is listed', async () => {
    const { text } = await workSheet(lines('店舗,検針月,m3,請求額', 'A,2026-02,30,6197'));
    expect(text).toMatch(/2 +A +2026年2月検針分 +\+540円 +値引き前と一致/);
  });

  test('the workbook keeps each row in its place, with the results beside it', async () => {
    const [results, bySite] = await readTables((await workSheet(ACROSS)).file, 100);
    expect(results.rows.map(({ number }) => number)).toEqual([1, 3, 4, 5, 6]);
    expect(results.rows[3].cells.slice(0, 8)).toEqual(['西寮', '-', '35', '', '140', '140', '140', '141']);
    expect(bySite.rows[2].cells.slice(0, 3)).toEqual(['西寮', '140', '141']);
  });

  test.each([DOWN, ACROSS].flatMap((sheet) => ['ja', 'en'].map((lang) => [lang, sheet])))(
    'the finished sheet reads as the first did, in %s',
    async (lang, sheet) => {
      const first = await workSheet(sheet, { lang, format: 'csv' });
      expect((await workSheet(first.file)).usages).toEqual(first.usages);
    },
  );

  test('any cells give an answer or a refusal', async () => {
    const cell = fc.oneof(fc.constantFrom(...`${DOWN},${ACROSS},年,プラン,日数,電気,Dec,`.split(/[,\n]/)), fc.string());
    const sheet = fc.array(fc.array(cell, { maxLength: 6 }), { maxLength: 5 });
    const property = fc.asyncProperty(fc.constantFrom('', DOWN, ACROSS), sheet, (start, rows) =>
      workSheet(lines(start, ...rows.map(String)), { format: 'csv' }).then(
        ({ text }) => !/undefined|NaN/.test(text),
        (error) => error instanceof TableError,
      ),
    );
    await fc.assert(property, { seed: 12 });
  });
});

describe('telling a sheet of sites from other things', () => {
  test.each([
    [DOWN, true, true],
    [ACROSS, true, true],
    ['検針月\t使用量\t請求額\n2026-02\t30m3\t5657', true, false],
    ['検針月\t2026年2月\nご使用量\t30m3\n請求額\t5,657円', false, false],
    ['事業者,検針月,上限使用量,基本料金,単位料金,標準使用量\nみなと,2027-01,20,800,196,30', false, false],
    ['2026年3月検針分のガス料金について\n標準家庭(使用量30m3)では、5,657円です。', false, false],
  ])('%j', async (text, asFile, asPasted) => {
    const tables = await readTables(text, 100);
    expect([isSitesSheet(tables, situation), arePastedSites(tables[0], situation)]).toEqual([asFile, asPasted]);
  });
});
