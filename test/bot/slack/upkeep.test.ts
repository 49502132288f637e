import { describe, expect, test } from 'vitest';
import { contentsOf, writeFiles } from '../../support/folders.js';
import { inMarkup, noticeText, pdfOf, SEPTEMBER_2026 } from '../../support/notices.js';
import { BOT_TOKEN, eventually } from '../../support/stand-in-slack.js';
import { ADMIN, CLERK, MODES, openWorkspace, shown } from '../../support/workspace.js';

const knowledgeFiles = (dir: string) => Object.keys(contentsOf(dir)).filter((name) => !name.startsWith('nebiki.db'));

const NOTICE = noticeText(SEPTEMBER_2026);
const QUESTION = '2026年9月検針分 30㎥';
const CONFIRM = 'この内容で登録';
const [CLOSE_GAP, LEAVE_GAP] = ['間の月は支援なしとして登録', '間の月は未確認のまま登録'];
const SOURCE = { title: '料金のお知らせ', date: '2026/7/30' };

async function withFile(mode: (typeof MODES)[number], body: Uint8Array, type = 'application/pdf') {
  const workspace = await openWorkspace(mode);
  workspace.slack.files.set('files/F1', { body, type });
  const file = { id: 'F1', mimetype: 'application/pdf', url_private_download: `${workspace.slack.origin}/files/F1` };
  const send = (more = {}, user = ADMIN) =>
    workspace.dm('', { user, subtype: 'file_share', files: [{ ...file, ...more }] });
  return { workspace, send };
}

describe.each(MODES)('over %s', (mode) => {
  test("an admin's PDF is previewed, and makes the month exact once an admin confirms", async () => {
    const { workspace, send } = await withFile(mode, pdfOf(NOTICE));
    const preview = await send();
    expect(preview.text).toMatch(/まだ保存していません[\s\S]*5,911/);
    expect(workspace.slack.attempts.find(({ method }) => method === 'files/F1')?.token).toBe(BOT_TOKEN);

    await workspace.click(preview, CONFIRM, CLERK);
    expect((await workspace.next('respond')).text).toContain('管理者だけ');
    expect(knowledgeFiles(workspace.dataDir)).toEqual([]);

    await workspace.click(preview, CONFIRM, ADMIN);
    expect((await workspace.next('chat.postMessage')).text).toMatch(/^登録しました/);
    expect((await workspace.command(QUESTION)).text).toMatch(/^値引き額 543円/);
    await workspace.click(preview, CONFIRM, ADMIN);
    expect((await workspace.next('chat.postMessage')).text).toContain('変更はありません');
    expect(JSON.parse(contentsOf(workspace.dataDir)['changes.jsonl'] ?? '').by).toBe(`slack:${ADMIN}`);
  });

  test('a pasted notice with a revised tariff fits its button', async () => {
    const workspace = await openWorkspace(mode);
    const pasted = inMarkup(noticeText({ ...SEPTEMBER_2026, revisedBy: 500 }))
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;');
    expect((await workspace.dm(pasted)).text).toContain('管理者だけ');
    await workspace.click(await workspace.mention(pasted, { user: ADMIN }), CONFIRM, ADMIN);
    await workspace.next('chat.postMessage');
    expect((await workspace.command(QUESTION)).text).toContain('6,066円');
  });

  test("the form adds any supplier's month, whose two figures check each other", async () => {
    const workspace = await openWorkspace(mode);
    await workspace.click(await workspace.command('admin', { user: ADMIN }), '月の単価を登録', ADMIN);
    const form = (await workspace.next('views.open')).view;
    const typed = { supplier: 'toho-gas', month: '2026-09', unitPrice: '160.00', bill: '6228', ...SOURCE };
    expect((await workspace.submit(form, { ...typed, bill: '6282' }, ADMIN)).errors).toEqual({
      bill: expect.stringContaining('6228'),
    });
    expect((await workspace.submit(form, { ...typed, usage: 'x', url: 'javascript:1' }, ADMIN)).errors).toEqual({
      usage: expect.any(String),
      url: expect.any(String),
    });
    expect(shown((await workspace.submit(form, typed, CLERK)).view)).toContain('管理者だけ');

    await workspace.click((await workspace.submit(form, typed, ADMIN)).view, CONFIRM, ADMIN);
    expect(shown((await workspace.next('views.update')).view)).toContain('登録しました');
    expect((await workspace.command('東邦ガス 2026年9月検針分 29㎥')).text).toMatch(/^値引き額 522円[\s\S]*6,228円/);
  });

  test('the form adds a round, and mends its own typing but no published rate', async () => {
    const workspace = await openWorkspace(mode);
    await workspace.event({ type: 'app_home_opened', tab: 'home', user: ADMIN });
    await workspace.click((await workspace.next('views.publish')).view, '支援を登録・訂正', ADMIN);
    const form = (await workspace.next('views.open')).view;
    const typed = {
      month: '2027-08',
      'low-voltage': '2、2.4',
      'high-voltage': '1 1.2',
      publisher: '<!channel>',
      ...SOURCE,
    };
    expect((await workspace.submit(form, { ...typed, gas: '8' }, ADMIN)).errors).toHaveProperty('low-voltage');
    expect(shown((await workspace.submit(form, { ...typed, gas: '9 9', month: '2025-08' }, ADMIN)).view)).toContain(
      '公表値と異なります',
    );

    expect((await workspace.submit(form, { ...typed, gas: '8 10', month: '2028-08' }, ADMIN)).errors).toHaveProperty(
      'month',
    );
    expect(shown((await workspace.submit(form, { ...typed, gas: '8 10' }, ADMIN)).view)).toContain(
      '2027年4月〜7月検針分に支援がないことも、確認できていますか？',
    );

    for (const [gas, button, discount] of [
      ['8 90', CLOSE_GAP, '2,700〜2,703円'],
      ['8 10', CONFIRM, '300〜303円'],
    ] as const) {
      await workspace.click((await workspace.submit(form, { ...typed, gas }, ADMIN)).view, button, ADMIN);
      await workspace.next('views.update');
      const ack = await workspace.command('2027年9月検針分 30㎥');
      expect(ack.text).toContain(`値引き額 ${discount}`);
      expect(shown(ack) + ack.text).not.toContain('<!channel>');
    }
  });

  test('a round entered a month late moves when it is entered again', async () => {
    const workspace = await openWorkspace(mode);
    await workspace.click(await workspace.dm('admin', { user: ADMIN }), '支援を登録・訂正', ADMIN);
    const form = (await workspace.next('views.open')).view;
    for (const month of ['2027-08', '2027-07']) {
      const typed = { month, gas: '8 10', 'low-voltage': '2 2.4', 'high-voltage': '1 1.2', publisher: '国', ...SOURCE };
      await workspace.click((await workspace.submit(form, typed, ADMIN)).view, LEAVE_GAP, ADMIN);
      await workspace.next('views.update');
    }
    expect((await workspace.command('2027年7月〜9月検針分 30㎥')).text).toMatch(
      /240〜241円[\s\S]*300〜303円[\s\S]*未発表/,
    );
  });

  test('the report is for admins', async () => {
    const workspace = await openWorkspace(mode);
    await workspace.command('090-1234-5678 水道料金を払いたい');
    expect((await workspace.command('report')).text).toContain('管理者だけ');
    expect(shown(await workspace.command('report', { user: ADMIN }))).toContain('[number] 水道料金を払いたい');
  });
});

test('a button for admins, on Home or beside the note, shows a reported round and then confirms it', async () => {
  const workspace = await openWorkspace('http');
  const [summer, winter] = ['公式で確認済み: 2026年8月〜10月検針分', '公式で確認済み: 2027年1月〜3月検針分'];
  expect(shown(await workspace.dm(QUESTION))).not.toContain(summer);
  const preview = await workspace.open(await workspace.dm(QUESTION, { user: ADMIN }), summer);
  expect(shown(preview)).toMatch(/go\.jp.*公式未確認 → 公表値.*2026年9月検針分: ガスの支援単価 18円、低圧/);
  expect(shown(await workspace.open(preview, CONFIRM))).toContain('登録しました');
  expect((await workspace.command(QUESTION)).text).not.toContain('未確認');

  await workspace.open(await workspace.open(await workspace.home(), winter), CONFIRM);
  expect((await workspace.command('2026年12月検針分 30㎥')).text).not.toContain('未確認');
});

test('a confirm button of the first release previews again, and saves nothing', async () => {
  const workspace = await openWorkspace('http');
  const value =
    '1:{"do":"confirm","lang":"ja","proposal":{"kind":"round","name":"支援","evidence":"published","rates":[{"month":"2027-08","gas":"8","low-voltage":"2","high-voltage":"1"}],"source":{"publisher":"国","title":"案内","date":"2026-07-30"}}}';
  const button = { type: 'button', action_id: 'old', text: { text: CONFIRM }, value };
  await workspace.click({ channel: 'D1', blocks: [{ type: 'actions', elements: [button] }] }, CONFIRM, ADMIN);
  expect(shown(await workspace.next('chat.postMessage'))).toMatch(
    new RegExp(`まだ保存していません[\\s\\S]*${LEAVE_GAP}`),
  );
  expect(knowledgeFiles(workspace.dataDir)).toEqual([]);
});

test('a running bot takes up a changed file, and outlasts a bad one', async () => {
  const workspace = await openWorkspace('http');
  writeFiles(workspace.dataDir, { 'suppliers/osaka-gas.yaml': 'format: 1\nname: { ja: なにわガス }' });
  await eventually(async () => (await workspace.command(QUESTION)).text.includes('なにわガス'));

  writeFiles(workspace.dataDir, { 'suppliers/osaka-gas.yaml': 'format: 1\ngasMonths: none' });
  expect((await eventually(() => workspace.logs.find(({ problem }) => problem))).problem).toContain('gasMonths');
  expect((await workspace.command(QUESTION)).text).toContain('なにわガス');
  await workspace.event({ type: 'app_home_opened', tab: 'home', user: ADMIN });
  expect(shown((await workspace.next('views.publish')).view)).toContain('osaka-gas.yaml: gasMonths');
});
