import { describe, expect, test } from 'vitest';
import { workSheet } from '../../support/sheets.js';
import { kept } from '../../support/workbooks.js';

/** Rows are parted by " / ". */
const cells = (sheet: string) => sheet.split(' / ').map((row) => row.split(',').map((cell) => cell || null));

async function work(sheets: string | Record<string, string>, finish?) {
  const named = Object.entries(typeof sheets === 'string' ? { Sheet1: sheets } : sheets);
  const book = await kept(Object.fromEntries(named.map(([name, sheet]) => [name, cells(sheet)])), finish);
  const outcome = await workSheet(book, { format: undefined });
  return { ...outcome, read: outcome.usages.map((usage) => usage.replace(/^\d+ /, '')).join('; ') };
}

describe('one worksheet a month', () => {
  const table = (usage: number) =>
    `教室,ガス使用量(m3),ガス料金 / 北,${usage},5657 / 南,7,2000 / 法人計,${usage + 7},7657`;
  const READ = '北 2026-02 gas 30; 南 2026-02 gas 7; 北 2026-03 gas 40; 南 2026-03 gas 7';

  test.each([
    [{ '2026年2月': table(30), '2026年3月': table(40) }],
    [{ '202602': table(30), '202603': table(40) }],
    [{ '2月': `2025年度 / ${table(30)}`, '3月': `2025年度 / ${table(40)}` }],
    [{ A: `2026年1月使用分 / ${table(30)}`, B: `2026年2月使用分 / ${table(40)}` }],
  ])('takes the month from its name or its title: %#', async (sheets) => {
    expect(await work(sheets)).toMatchObject({ status: 'answered', read: READ });
  });

  test.each([
    [{ '2026年2月': table(30), 追加: table(40) }],
    [{ '2026年2月': table(30), '2026年3月': `2026年2月検針分 / ${table(40)}` }],
  ])('asks about a worksheet with no month, or two: %#', async (sheets) => {
    expect(await work(sheets)).toMatchObject({ status: 'has-bad-rows', read: '北 2026-02 gas 30; 南 2026-02 gas 7' });
  });
});

describe('sites across the top', () => {
  const under = (names: string, third = '') =>
    `年月,${names} / ,kWh,ガス m3,kWh,ガス m3${third && ',kWh,ガス m3'} / 2026-02,260,30,100,40${third} / 上期計,260,30,100,40${third}`;
  const read = (one: string, other: string) =>
    `${one} 2026-02 low-voltage 260; ${one} 2026-02 gas 30; ${other} 2026-02 low-voltage 100; ${other} 2026-02 gas 40`;

  test('are read from merged headings, and totalled by site', async () => {
    const outcome = await work(`ホテル別実績 / ${under('京都,,神戸,')}`, (sheet) => {
      for (const range of ['A2:A3', 'B2:C2', 'D2:E2']) sheet.mergeCells(range);
    });
    expect(outcome).toMatchObject({ status: 'answered', read: read('京都', '神戸') });
    expect(outcome.text).toMatch(/拠点別[\s\S]*京都[\s\S]*神戸/);
  });

  test.each([
    ['合計', ',361,71'],
    ['グループ', ',360,70'],
    ['予算', ',300,30'],
  ])('leave out %s', async (name, figures) => {
    const outcome = await work(under(`本店,,北店,,${name},`, figures));
    expect(outcome).toMatchObject({ status: 'answered', read: read('本店', '北店') });
    expect(outcome.text).toContain(`F列「${name} kWh」`);
  });

  test('each have their own bill', async () => {
    const { worked } = await work('ガス / 検針月,本店,,北店, / ,使用量,請求額,使用量,請求額 / 2026-02,30,5657,30,6000');
    expect(worked.map(({ check }) => check.verdict)).toEqual(['matches', 'differs']);
  });

  test.each(['A案,,B案,', '本店,,うち厨房,', '本店,,離れ(プロパン),'])('are not taken from %s', async (names) => {
    expect((await work(under(names))).status).toBe('refused');
  });
});

describe('a column of the kind of gas', () => {
  test.each(['ガス種', 'ガス種別', '燃種'])('headed %s tells city gas from propane', async (heading) => {
    const sheet = `店舗,${heading},検針月,m3 / A,13A,2026-02,30 / B,ＬＰ,2026-02,9 / C,12A,2026-02,5`;
    expect(await work(sheet)).toMatchObject({
      status: 'answered',
      read: 'A 2026-02 gas 30; B 2026-02 lp-gas 9; C 2026-02 gas 5',
    });
  });

  test('makes a bad row of a kind that is not known', async () => {
    const { read } = await work('店舗,ガス種,検針月,m3 / A,13A,2026-02,30 / B,6B,2026-02,9');
    expect(read).toBe('A 2026-02 gas 30; not-an-energy ガス種');
  });
});

describe('an outlook for the year', () => {
  const outlook = (header: string) => ({
    着地見込: `2025年度 ガス 着地見込 / ${header} / A,30,40`,
    単価: '種別,円 / 電気,23 / 都市ガス,148',
  });

  test.each(['拠点,2月,3月 / ,実績,見込', ',実績,見込 / 拠点,2月,3月'])(
    'counts its actual months: %s',
    async (header) => {
      const outcome = await work(outlook(header));
      expect(outcome).toMatchObject({ status: 'answered', read: 'A 2026-02 gas 30' });
      expect(outcome.text).toContain('（予算・見込み・記入例）: C列');
    },
  );

  test.each(['拠点,2月,3月', '拠点,2月,3月 / ,,見込'])(
    'is refused where no month is called actual: %s',
    async (header) => {
      expect((await work(outlook(header))).status).toBe('refused');
    },
  );
});
