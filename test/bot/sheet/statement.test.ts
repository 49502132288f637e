import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { answerStatement } from '../../../bot/desk/statement.js';
import { readTables } from '../../../bot/sheet/table/read.js';
import { understand } from '../../../bot/understand/understand.js';
import { plainText } from '../../../bot/word/plain-text.js';
import { folderWith } from '../../support/folders.js';
import { run } from '../../support/program.js';
import { situation } from '../../support/talk.js';
import { kept, partOf } from '../../support/workbooks.js';
import { buttonsOf, CLERK, openWorkspace, pastedCells, shown } from '../../support/workspace.js';

const HEADER = '店舗,検針月,種別,使用量';
const TWO = `${HEADER}\n北店,2026-02,ガス,30\n南店,2025-09,ガス,30`;
const SHEET_XML = 'xl/worksheets/sheet1.xml';

async function linesOf(file: Uint8Array) {
  const { rows } = (await readTables(file, 20_000))[0];
  return rows.map(({ cells, facts }) => cells.filter((cell, at) => cell && !facts?.[at]?.isCovered).join('|'));
}

async function state(given: string | object, { profile = {}, ...order }: Record<string, unknown> = {}) {
  const knowledge = { ...situation.knowledge, profile: { ...situation.knowledge.profile, ...profile } };
  const usages = typeof given === 'string' ? { bytes: Buffer.from(given) } : given;
  const outcome = await answerStatement(
    { situation: { ...situation, knowledge } },
    { addressee: 'さくら商事', lang: 'ja', ...usages, ...order },
  );
  const lines = outcome.file ? await linesOf(outcome.file) : [];
  return { ...outcome, lines, page: lines.join('\n'), said: plainText(outcome.reply) };
}

describe('a statement', () => {
  test('has its parties, a row for each usage, both totals and its sources', async () => {
    const { lines, page } = await state(TWO);
    expect(lines.slice(2, 4)).toEqual(['さくら商事 御中', '大阪ガス']);
    expect(lines).toContain('1|北店|2026年2月|ガス|30 m³|18円/m³|540円');
    expect(lines.filter((line) => line === '値引き額 合計（税込）|842円')).toHaveLength(2);
    expect(lines).toContain('値引き額 合計（税抜）|約765円');
    expect(page).toMatch(/証明書や請求書.*ではありません[\s\S]*出典\n• ./);
    expect(page).not.toMatch(/未発表|未確認|読取不可/);
  });

  test('keeps a range, and lists what it leaves out of the total', async () => {
    const { lines, page } = await state(
      `${HEADER}\nA,2026-02,低圧,261\nB,2028-02,ガス,30\nA,2026-03,ガス,確認中\nC,2026-02,プロパン,9`,
      { supplier: 'other' },
    );
    expect(lines.filter((line) => /^\d\|/.test(line))).toEqual([
      '1|A|2026年2月|電気（低圧）|261 kWh|4.5円/kWh|1,174〜1,175円|他社',
      '2|A|2026-03|確認中|読取不可|合計に含まず（4行目）',
      '3|B|2028年2月|ガス|30 m³|未発表|合計に含まず、他社',
      '4|C|2026年2月|プロパン・簡易ガス|9 m³|0円|対象外、他社',
    ]);
    expect(page).toContain('未発表1件、読取不可1件は合計に含みません');
    expect(lines[3]).toBe('大阪ガス');
  });

  test('names a table that is asked about, and a worksheet stands for its site', async () => {
    const sheet = (heading: string, usage: number) => [
      ['検針月', heading],
      ['2026-02', usage],
    ];
    const bytes = await kept({ 北店: sheet('ガス(m3)', 30), 南店: sheet('ガス(m3)', 40), 東店: sheet('使用量', 9) });
    const { page } = await state({ bytes });
    expect(page).toMatch(/合計に含めていません: シート「東店」[\s\S]*1\|北店.*\n2\|南店/);
  });

  test('hedges a reported rate beside its row, both totals and in the reply', async () => {
    const { page, said } = await state(`${HEADER}\nA,2026-09,ガス,30`);
    expect(page).toMatch(/^1\|A.*\|公式未確認$/m);
    expect(page.match(/公式未確認の単価を含みます/g)).toHaveLength(2);
    expect(said).toContain('公式未確認');
  });

  test("is in English, from typed months, over the desk's signature", async () => {
    const question = understand('gas: February 2026 30 m3, September 2025 30 m3', situation);
    const { lines } = await state({ question }, { addressee: 'Acme', profile: { signature: 'Naniwa Gas\nSupport' } });
    expect(lines.slice(2, 5)).toEqual(['To: Acme', 'Naniwa Gas', 'Support']);
    expect(lines).toContain('Total discount, with tax|842 yen');
  });

  test.each([
    ['=1+1&P', '=1+1&P 御中', '=1+1&amp;&amp;P'],
    ['さくら商事 御中', 'さくら商事 御中', 'さくら商事 御中&amp;R'],
    ['山田様', '山田様', '山田様&amp;R'],
  ])('keeps the addressee %s as text, with one honorific', async (addressee, printed, inFooter) => {
    const { lines, file } = await state(TWO, { addressee });
    expect(lines[2]).toBe(printed);
    expect(partOf(file, SHEET_XML)).toContain(inFooter);
    expect(partOf(file, SHEET_XML)).not.toContain('<f>');
  });

  test.each([3, 20, 24, 28, 32, 60, 300])('of %i rows is A4, and keeps rows with its totals', async (count) => {
    const rows = Array.from({ length: count }, (_, at) => `店${at},2026-02,ガス,30`);
    const { file } = await state([HEADER, ...rows].join('\n'));
    const [{ rows: printed }] = await readTables(file, 1000);
    const numberOf = (first: string) => printed.find(({ cells }) => cells[0] === first).number;
    const xml = partOf(file, SHEET_XML);
    const breaks = [...xml.matchAll(/<brk id="(\d+)"/g)].map(([, row]) => Number(row));
    expect(xml).toMatch(/<pageSetup paperSize="9"/);
    expect(partOf(file, 'xl/workbook.xml')).toContain(`!$${numberOf('No.')}:$${numberOf('No.')}<`);
    expect(Math.max(0, ...breaks)).toBeLessThan(numberOf(String(count - 1)));
    const heights = [...xml.matchAll(/<row [^>]*? ht="(\d+)"/g)].map(([, points]) => Number(points));
    const pages = [0, ...breaks].map((from, at) => heights.slice(from, breaks[at]).reduce((all, one) => all + one));
    expect(Math.max(...pages)).toBeLessThan(740);
  });

  test.each([
    [`${HEADER}\nA,いつか,ガス,30`, '計算できた行がない'],
    ['店舗,検針月,使用量\nA,2026-02,30', 'ガスか電気か'],
    [`2026年 ガス\n店舗,2月,3月\n${Array.from({ length: 5001 }, (_, at) => `店${at},7,7`).join('\n')}`, '10,000件まで'],
  ])('is refused with its cause: %#', { timeout: 30_000 }, async (sheet, cause) => {
    expect(await state(sheet)).toMatchObject({
      status: 'refused',
      lines: [],
      said: expect.stringContaining(cause),
    });
  });
});

describe('nebiki sheet --statement', { timeout: 30_000 }, () => {
  test('prints the totals and writes the statement', async () => {
    const cwd = folderWith({ 'sites.csv': TWO });
    const { code, stdout } = await run(['sheet', 'sites.csv', '--statement', 'さくら商事', '--out', 's.xlsx'], { cwd });
    expect([code, stdout.split('\n')[0]]).toEqual([0, '値引き額 合計 842円']);
    expect(await linesOf(readFileSync(join(cwd, 's.xlsx')))).toContain('さくら商事 御中');
  });

  test.each([
    [['--statement', 'A', '--out', 's.csv'], '.xlsx'],
    [['--statement', ' ', '--out', 's.xlsx'], 'addressee'],
  ])('refuses %j', async (flags, cause) => {
    const cwd = folderWith({ 'sites.csv': TWO });
    const { code, stderr } = await run(['sheet', 'sites.csv', ...flags], { cwd });
    expect([code, existsSync(join(cwd, flags[3]))]).toEqual([1, false]);
    expect(stderr).toContain(cause);
  });
});

describe('the button in Slack', { timeout: 30_000 }, () => {
  const BUTTON = '計算書を作る';
  const SUM = '2026年2月検針分 30㎥、2025年9月検針分 30㎥';
  const FILE = { id: 'F1', name: 'sites.csv', mimetype: 'text/csv' };

  async function withSheet() {
    const workspace = await openWorkspace('http');
    workspace.slack.files.set('files/F1', { body: Buffer.from(TWO), type: 'text/csv' });
    const files = [{ ...FILE, url_private_download: `${workspace.slack.origin}/files/F1` }];
    return { workspace, files };
  }

  test.each(['sum', 'file', 'cells'])('on a %s asks the addressee, and sends the workbook there', async (kind) => {
    const { workspace, files } = await withSheet();
    const more = { sum: {}, file: { files }, cells: pastedCells(TWO.split('\n').map((row) => row.split(','))) }[kind];
    const answer = await workspace.mention(kind === 'sum' ? SUM : '', { ts: '3.0', ...more });
    if (kind !== 'sum') await workspace.next('files.completeUploadExternal');
    const form = await workspace.open(answer, BUTTON, CLERK);
    expect(await workspace.submit(form, { addressee: ' ' })).toMatchObject({ response_action: 'errors' });
    await workspace.submit(form, { addressee: 'さくら商事' });
    expect(shown(await workspace.next('chat.postMessage'))).toMatch(/842円.*さくら商事 御中/);
    expect(await workspace.next('files.completeUploadExternal')).toMatchObject({ channel_id: 'C1', thread_ts: '3.0' });
  });

  test('on a private answer sends a direct message, and one bill has no button', async () => {
    const { workspace } = await withSheet();
    await workspace.submit(await workspace.open(await workspace.command(SUM), BUTTON, CLERK), { addressee: 'A' });
    expect(await workspace.next('chat.postMessage')).toMatchObject({ channel: CLERK });
    await workspace.next('files.completeUploadExternal');
    expect(buttonsOf(await workspace.command('2026年2月検針分 30㎥')).map(({ text }) => text.text)).not.toContain(
      BUTTON,
    );
  });
});
