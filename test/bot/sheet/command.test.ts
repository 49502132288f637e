import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTables } from '../../../bot/sheet/table/read.js';
import { folderWith } from '../../support/folders.js';
import { run } from '../../support/program.js';
import { workbook } from '../../support/workbooks.js';

const ROWS = [
  ['Site', 'Reading month', 'Usage (m3)', 'Billed'],
  ['=North', '2026-02', '30', '5657'],
  ['South', '2027-01', '35', ''],
];
const CSV = ROWS.join('\n');

describe('nebiki sheet', { timeout: 30_000 }, () => {
  test('reads a workbook, prints the totals and writes the results', async () => {
    const cwd = folderWith({ 'sites.xlsx': await workbook({ Sites: ROWS }) });
    const { code, stdout } = await run(['sheet', 'sites.xlsx', '--out', 'done.xlsx'], { cwd });
    expect(code).toBe(0);
    expect(stdout).toMatch(/^Total discount: 680.+681 yen/);
    const [results] = await readTables(readFileSync(join(cwd, 'done.xlsx')), 100);
    expect(results.rows[1].cells.slice(0, 7)).toEqual([
      '=North',
      '2026-02',
      '30',
      '5,657',
      'February 2026',
      '18',
      '540',
    ]);
  });

  test('prints JSON for each usage, and fails for a bad row', async () => {
    const cwd = folderWith({ 'sites.csv': `${CSV}\n\nEast,soon,1,` });
    const flags = ['--json', '--supplier', 'toho-gas', '--lang', 'ja', '--out', 'done.csv'];
    const { code, stdout } = await run(['sheet', 'sites.csv', ...flags], { cwd });
    expect(code).toBe(1);
    expect(stdout.trim().split('\n').map(JSON.parse)).toMatchObject([
      { row: 2, site: '=North', supplier: 'toho-gas', discount: '540', verdict: 'differs' },
      { row: 3, readingMonth: '2027-01', discount: '140' },
      { row: 5, error: expect.stringContaining('B列「Reading month」: 「soon」') },
    ]);
    expect(readFileSync(join(cwd, 'done.csv'), 'utf8')).toContain("\r\n'=North,");
  });

  test('nebiki prices gives a template for a supplier that is not on record', async () => {
    const cwd = folderWith();
    expect((await run(['prices', '--supplier', 'みさきガス', '--out', 'new.csv'], { cwd })).code).toBe(0);
    expect(readFileSync(join(cwd, 'new.csv'), 'utf8')).toContain('消費税の計算\r\nみさきガス,一般料金,2027-01,');
  });

  test.each([
    [['sites.csv', '--out', './sites.csv'], 'is the input file'],
    [['sites.csv', '--out', 'link.csv'], 'is the input file'],
    [['sites.csv', '--out', 'done.pdf'], 'ends in .xlsx or .csv'],
    [['sites.csv', '--out', 'nowhere/done.csv'], 'nowhere'],
    [['absent.csv'], 'absent.csv'],
    [['unclear.csv', '--json', '--out', 'done.csv'], 'column C "Usage"'],
  ])('refuses %j, and writes nothing', async (args, cause) => {
    const cwd = folderWith({ 'sites.csv': CSV, 'unclear.csv': CSV.replace(' (m3)', '') });
    symlinkSync('sites.csv', join(cwd, 'link.csv'));
    expect(await run(['sheet', ...args], { cwd })).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
    expect(readdirSync(cwd)).toEqual(['link.csv', 'sites.csv', 'unclear.csv']);
    expect(readFileSync(join(cwd, 'sites.csv'), 'utf8')).toBe(CSV);
  });
});
