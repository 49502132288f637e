import { webApi } from '@slack/bolt';
import { describe, expect, test } from 'vitest';
import { slackSettings } from '../../../bot/desk/settings.js';
import { readTables } from '../../../bot/sheet/table/read.js';
import { download } from '../../../bot/slack/files.js';
import { networkFor } from '../../../bot/slack/network.js';
import { SAVED_AS } from '../../support/encodings.js';
import { noticeText, pdfOf, SEPTEMBER_2026 } from '../../support/notices.js';
import { BOT_TOKEN, type Json, SCOPES } from '../../support/stand-in-slack.js';
import {
  ADMIN,
  buttonsOf,
  environmentFor,
  forwarded,
  MODES,
  type Mode,
  openWorkspace,
  pastedCells,
  standInSlack,
} from '../../support/workspace.js';

const QUESTION = '2025年9月検針分 30㎥';
const NOTICE = noticeText(SEPTEMBER_2026);
const SITES = [
  ['店舗', '検針月', '使用量(m3)'],
  ['本店', '2025-09', '30'],
  ['<!channel>', '2025-08', '30'],
];
const csvOf = (rows: string[][]) => rows.map((row) => row.join()).join('\n');
const TYPES: Record<string, string> = { pdf: 'application/pdf', csv: 'text/csv', txt: 'text/plain', png: 'image/png' };

async function withFile(name: string, body: Uint8Array | string, mode: Mode = 'http') {
  const workspace = await openWorkspace(mode);
  const type = TYPES[name.slice(-3)] ?? '';
  workspace.slack.files.set('files/F1', { body: Buffer.from(body), type });
  const file = { id: 'F1', name, mimetype: type, url_private_download: `${workspace.slack.origin}/files/F1` };
  const send = (text = '', more: Json = {}) => workspace.dm(text, { subtype: 'file_share', files: [file], ...more });
  const wasFetched = () => workspace.slack.attempts.some(({ method }) => method === 'files/F1');
  return { workspace, file, send, wasFetched };
}

describe('a sheet of sites', () => {
  test.each(MODES)('from anyone over %s gets its totals and its workbook in the thread', async (mode) => {
    const { workspace, file } = await withFile('店舗.csv', SAVED_AS.Shift_JIS(csvOf(SITES)), mode);
    const totals = await workspace.mention('お願いします', { ts: '3.0', files: [file] });
    expect(totals).toMatchObject({ thread_ts: '3.0', text: expect.stringContaining('543円') });
    expect(totals.text).not.toContain('<!channel>');
    const [results] = await readTables((await workspace.next('upload')).bytes, 10);
    expect(results.rows[1]?.cells).toEqual(expect.arrayContaining(['本店', '302']));
    expect(await workspace.next('files.completeUploadExternal')).toMatchObject({
      channel_id: 'C1',
      thread_ts: '3.0',
      files: [{ title: '店舗_値引き.xlsx' }],
    });
  });

  test('may be pasted, forwarded, or behind a Slack Connect stub', async () => {
    const { workspace, file } = await withFile('sites.csv', csvOf(SITES));
    const tabs = SITES.map((row) => row.join('\t').replace('<!channel>', '支店')).join('\n');
    for (const [text, more] of [
      ['', pastedCells(SITES)],
      [`お願いします\n\`\`\`${tabs}\`\`\``, {}],
      ['', forwarded({ files: [file] })],
      ['', { files: [{ id: 'F1', file_access: 'check_file_info' }] }],
    ] as const) {
      expect((await workspace.dm(text, more)).text).toContain('543円');
      await workspace.next('files.completeUploadExternal');
    }
  });

  test('takes its supplier from the words beside it, and says when they hold more', async () => {
    const { send } = await withFile('sites.csv', csvOf(SITES));
    expect((await send('東京ガスのお客様です')).text).toContain('540円');
    expect((await send('2024年の分です')).text).toContain('表の内容で計算しました');
  });

  test('without files:write gets its totals and the reason', async () => {
    const { workspace, send } = await withFile('sites.csv', csvOf(SITES));
    workspace.slack.scopes = SCOPES.filter((scope) => scope !== 'files:write');
    expect((await send()).text).toContain('543円');
    expect((await workspace.next('chat.postMessage')).text).toContain('files:write');
  });

  test("by the shortcut is answered privately, with the workbook in the asker's direct messages", async () => {
    const workspace = await openWorkspace('http');
    expect((await workspace.shortcut(pastedCells(SITES))).text).toMatch(/543円[\s\S]*DM/);
    expect((await workspace.next('files.completeUploadExternal')).channel_id).toBe('DCLERK');
  });

  test.each([
    ['past 10,000 rows', `${csvOf(SITES)}${'\n本店,2025-09,30'.repeat(10_100)}`, '10,000'],
    ['with no headings', 'a,b\n1,2', /usage|使用量/i],
  ])('%s is refused with the cause', async (_, csv, cause) => {
    expect((await (await withFile('sites.csv', csv)).send()).text).toMatch(cause);
  });

  test('waits behind an emergency', async () => {
    const { send, wasFetched } = await withFile('sites.csv', csvOf(SITES));
    expect([(await send('本店でガスのにおいがします')).text, wasFetched()]).toEqual([
      expect.stringContaining('119'),
      false,
    ]);
  });
});

describe('a price sheet', () => {
  const PRICES = [
    ['事業者', 'プラン', '検針月', '料金表', '上限使用量', '基本料金', '単位料金', '出典'],
    ['みなとガス', '一般料金', '2027-01', 'A', '20', '800', '196', '"1月"のガス料金'],
    ['みなとガス', '一般料金', '2027-01', 'B', '', '1400', '166', '"1月"のガス料金'],
  ];

  test.each(['sent', 'pasted'])('%s by an admin is previewed and saved, and by a clerk is not', async (how) => {
    const { workspace, send } = await withFile('prices.csv', csvOf(PRICES).replaceAll('"', ''));
    const more = how === 'pasted' ? { files: [], ...pastedCells(PRICES) } : {};
    expect((await send('', more)).text).toContain('管理者だけ');
    const preview = await send('1月の単価です', { ...more, user: ADMIN });
    await workspace.click(preview, buttonsOf(preview)[0].text.text, ADMIN);
    await workspace.next('chat.postMessage');
    expect((await workspace.command('みなとガス 2027年1月検針分 30㎥')).text).toContain('6,380円');
  });

  test('is not what a slip with its prices is taken for', async () => {
    const workspace = await openWorkspace('http');
    const slip = [
      ['検針月', '料金表', 'ご使用量', '基本料金', '単位料金'],
      ['2026年9月', 'B', '30m³', '1,400円', '150円'],
    ];
    expect((await workspace.dm('', pastedCells(slip))).text).toMatch(/^値引き額 540.*2026年9月検針分[\s\S]*30m³/);
  });
});

describe('a bill', () => {
  test.each(['bill.pdf', 'bill.png'])("as a clerk's %s is not fetched, and stops no answer", async (name) => {
    const { send, wasFetched } = await withFile(name, pdfOf('請求書'));
    expect((await send(QUESTION)).text).toMatch(/302円[\s\S]*添付ファイルは読んでいません/);
    expect((await send('申請は必要ですか')).text).toMatch(/申請[\s\S]*添付ファイルは読んでいません/);
    expect((await send()).text).toContain('のように入力するか');
    expect(wasFetched()).toBe(false);
  });

  test("beside an admin's question stops no answer either", async () => {
    const { send } = await withFile('bill.pdf', pdfOf('請求書'));
    expect((await send(QUESTION, { user: ADMIN })).text).toContain('302円');
  });
});

describe('a notice', () => {
  test('is previewed for an admin, in Shift_JIS and whatever is said beside it', async () => {
    const { send } = await withFile('notice.txt', SAVED_AS.Shift_JIS(NOTICE));
    for (const words of ['', '2026年9月分の原料費調整です']) {
      expect(buttonsOf(await send(words, { user: ADMIN }))).toMatchObject([{ action_id: 'confirm0' }]);
    }
    expect((await send()).text).toContain('管理者だけ');
  });

  test.each([6_000_000, 10])('over 5 MB is refused, though it claims %d bytes', async (size) => {
    const { send, file } = await withFile('notice.pdf', Buffer.alloc(6_000_000));
    expect((await send('', { user: ADMIN, files: [{ ...file, size }] })).text).toContain('5MB');
  });
});

describe('a download that fails names its cause, and logs it', () => {
  test('without files:read', async () => {
    const { workspace, send } = await withFile('sites.csv', csvOf(SITES));
    workspace.slack.scopes = SCOPES.filter((scope) => scope !== 'files:read');
    expect((await send()).text).toContain('files:read');
    expect((await send(QUESTION, { files: [{ id: 'F1', file_access: 'check_file_info' }] })).text).toMatch(
      /302円[\s\S]*files:read/,
    );
  });

  test.each([
    [{ status: 403 }, 'file_not_found', '招待'],
    [{ status: 302, headers: { location: 'https://desk.slack.com/?redir=F1' } }, undefined, '招待'],
    [{ status: 403 }, 'file_deleted', '削除されています'],
  ])('turned away with %j and %s', async (fault, error, cause) => {
    const { workspace, file } = await withFile('sites.csv', csvOf(SITES));
    workspace.slack.fail('files/F1', fault);
    workspace.slack.fail('files.info', { error });
    const { text } = await workspace.shortcut({ files: [file] });
    expect(text).toContain(cause);
    expect(text).not.toContain('files:read');
  });

  test('but a file that is HTML itself is no sign-in page', async () => {
    const html = '<html><table><tr><td>cells</td></tr></table></html>';
    const { file, send } = await withFile('sites.xls', html);
    expect((await send('', { files: [{ ...file, size: html.length }] })).text).not.toContain('取得できません');
  });

  test('for a file that is gone', async () => {
    const { workspace, send } = await withFile('sites.csv', csvOf(SITES));
    workspace.slack.fail('files/F1', { status: 404 });
    expect((await send()).text).toMatch(/^(?!.*files:read).*HTTP 404/);
    expect(workspace.logs.at(-1).err.message).toContain('HTTP 404');
  });

  test('for another host, which is never asked', async () => {
    const [{ workspace, send }, elsewhere] = [await withFile('sites.csv', ''), await standInSlack()];
    workspace.slack.fail('files/F1', { status: 302, headers: { location: `${elsewhere.origin}/files/F1` } });
    expect((await send()).text).toContain(new URL(elsewhere.origin).host);
    expect(elsewhere.attempts).toEqual([]);
  });
});

describe("Slack's own redirects", () => {
  /** Every request goes to the stand-in, with the host that it was meant for as its path. */
  async function fetchedVia(...hosts: string[]) {
    const slack = await standInSlack();
    const settings = slackSettings(environmentFor('http', slack, ''));
    const fetch = (url: string | URL, init = {}) =>
      networkFor(settings).fetch(`${slack.origin}/${new URL(url).host}`, init);
    for (const [index, host] of hosts.entries()) {
      const next = hosts[index + 1];
      if (next) slack.fail(host, { status: 302, headers: { location: `https://${next}/F1` } });
      else slack.files.set(host, { body: Buffer.from('cells'), type: 'text/csv' });
    }
    const client = new webApi.WebClient(BOT_TOKEN, { slackApiUrl: slack.apiUrl });
    slack.fail('files.info', { error: 'missing_scope' });
    const result = await download({ id: 'F1', url_private: `https://${hosts[0]}/F1` }, 100, {
      settings,
      client,
      fetch,
    }).then(String, String);
    return { result, tokens: slack.attempts.filter(({ method }) => method !== 'files.info').map(({ token }) => token) };
  }

  test('are followed, with the token only where it is needed', async () => {
    expect(await fetchedVia('files.slack.com', 'files-origin.slack.com', 'slack-files.com')).toEqual({
      result: 'cells',
      tokens: [BOT_TOKEN, BOT_TOKEN, undefined],
    });
  });

  test.each([
    ['desk.slack.com', 'files:read'],
    ['files.slack.com.example', 'foreign-host'],
  ])('end before %s', async (host, cause) => {
    expect(await fetchedVia('files.slack.com', host)).toEqual({
      result: expect.stringContaining(cause),
      tokens: [BOT_TOKEN],
    });
  });
});
