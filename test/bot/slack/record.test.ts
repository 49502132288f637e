import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { decodeAction, encodeAction } from '../../../bot/slack/button-value.js';
import { contentsOf, folderWith } from '../../support/folders.js';
import { eventually } from '../../support/stand-in-slack.js';
import { ADMIN, CLERK, openWorkspace, shown } from '../../support/workspace.js';

const QUESTION = '2025年9月検針分 30㎥';
const UNANSWERED = '水道料金を払いたい';

type Workspace = Awaited<ReturnType<typeof openWorkspace>>;

async function restarted({ stop, dataDir }: Workspace, env = {}) {
  await stop();
  return openWorkspace('http', { dataDir, env });
}

async function homeOf(workspace: Workspace, user: string) {
  await workspace.event({ type: 'app_home_opened', tab: 'home', user });
  return (await workspace.next('views.publish')).view;
}

describe('after a restart', () => {
  test.each(['on', 'off'])('a case goes on, for a colleague too, with the log %s', async (NEBIKI_QUESTION_LOG) => {
    const before = await openWorkspace('http', { env: { NEBIKI_QUESTION_LOG } });
    await before.mention(QUESTION, { ts: '100.0' });
    const workspace = await restarted(before, { NEBIKI_QUESTION_LOG });
    const say = async (text: string, user: string) =>
      (await workspace.mention(text, { thread_ts: '100.0', user })).text;
    expect(await say('じゃあ8月は？', 'UOTHER')).toContain('241円');
    expect(await say('45㎥なら？', CLERK)).toContain('453円');
  });

  test('a case that no longer parses is closed', async () => {
    const before = await openWorkspace('http');
    await before.dm(QUESTION);
    before.desk.store.flush();
    before.desk.store.writeNow((db) => db.run(`UPDATE conversations SET value = replace(value, '"items"', '"bills"')`));
    const workspace = await restarted(before);
    expect(workspace.desk.isInConversation(`${CLERK} D1 `)).toBe(false);
    expect((await workspace.dm(QUESTION, { ts: '9.0' })).text).toContain('302円');
  });

  test('a message that was answered is not answered again', async () => {
    const before = await openWorkspace('http');
    await before.mention(QUESTION, { ts: '100.0' });
    const workspace = await restarted(before);
    await workspace.event({ type: 'app_mention', text: QUESTION, ts: '100.0', edited: { ts: '101.0' } });
    await workspace.stop();
    expect(workspace.slack.attempts.map(({ method }) => method)).not.toContain('chat.postMessage');
  });

  test('a button too large to carry its question works', async () => {
    const before = await openWorkspace('http');
    const siteAt = (index: number) =>
      `Shop ${createHash('sha1')
        .update(String(index))
        .digest('hex')
        .replace(/\d/g, (digit) => 'ghijklmnop'[Number(digit)] ?? '')}`;
    const items = Array.from({ length: 120 }, (_, index) => ({ site: siteAt(index), usage: '30' }));
    const action = { do: 'ask', question: { kind: 'calculation', lang: 'ja', items, terms: {} } } as const;
    const value = encodeAction(action);
    await restarted(before);
    expect([value.slice(0, 3), decodeAction(value)]).toEqual(['3m:', action]);
  });
});

test('every way of asking is recorded, with its clerk, reply and answer ids', async () => {
  const workspace = await openWorkspace('http');
  await workspace.click(await workspace.command(QUESTION, { user: 'UONE' }), '計算の内訳', 'UONE');
  await workspace.next('respond');
  await workspace.dm('申請は必要ですか', { user: 'UTWO' });
  await workspace.shortcut({ text: UNANSWERED }, 'UTHREE');
  const figure = expect.stringContaining('302円');
  expect((await workspace.desk.questions.search({}, 10)).entries.toReversed()).toMatchObject([
    { clerk: 'UONE', channel: 'C1', outcome: 'answered', question: '2025年9月検針分 30m3', reply: figure },
    { clerk: 'UONE', outcome: 'other', question: '計算の内訳', reply: figure },
    { clerk: 'UTWO', channel: 'D1', outcome: 'answered', answers: expect.stringMatching(/^[a-z]/) },
    { clerk: 'UTHREE', outcome: 'unanswered', question: UNANSWERED },
  ]);
});

test('a message counts as unanswered if one of its questions is', async () => {
  const workspace = await openWorkspace('http');
  await workspace.dm('申請は必要？あと、みなとポイントの有効期限はいつですか');
  expect((await workspace.desk.questions.search({}, 1)).entries).toMatchObject([
    { outcome: 'unanswered', answers: 'no-action-required' },
  ]);
});

test.each([
  ['on', /鬼頭|平野町|5678/],
  ['off', /鬼頭|平野町|5678|検針|値引/],
])('with the log %s, a pasted slip leaves no %s in the data folder', async (NEBIKI_QUESTION_LOG, kept) => {
  const workspace = await openWorkspace('http', { env: { NEBIKI_QUESTION_LOG } });
  const slip = `鬼頭 一郎 様\n大阪市中央区平野町4-1-2\nお客さま番号 00-1234-5678\n${QUESTION}`;
  await workspace.click(await workspace.dm(slip), '👎');
  await workspace.stop();
  expect(Object.values(contentsOf(workspace.dataDir)).join()).not.toMatch(kept);
});

test("an admin's Home shows the week, and a clerk's does not", async () => {
  const workspace = await openWorkspace('http');
  for (const question of [QUESTION, QUESTION, UNANSWERED]) await workspace.command(question);
  expect(shown(await homeOf(workspace, ADMIN))).toMatch(/質問 3件.*66%.*2件 値引き額の計算.*1件 水道料金/);
  expect(shown(await homeOf(workspace, CLERK))).not.toMatch(/水道料金|記録を検索/);
});

describe('the search', () => {
  async function withRecord() {
    const workspace = await openWorkspace('http');
    await workspace.command(QUESTION, { user: 'UONE' });
    await workspace.command(`=1+1 ${UNANSWERED} &lt;!channel&gt;`, { user: 'UTWO' });
    return workspace;
  }

  test('takes a day, a clerk and words, from admins and in private only', async () => {
    const workspace = await withRecord();
    const search = async (text: string) => (await workspace.command(text, { user: ADMIN })).text;
    expect(await search('record')).toContain('記録 2件');
    expect(await search('記録 今日 <@UONE|one> 302円')).toMatch(/記録 1件[\s\S]*UONE/);
    expect(await search('record 昨日')).toContain('記録はありません');
    expect(await search('record en 水道')).not.toContain('<!channel>');
    expect((await workspace.dm('record 水道', { user: ADMIN })).text).toContain('UTWO');
    expect((await workspace.mention('record 水道', { user: ADMIN })).text).not.toContain('UTWO');
    expect((await workspace.command('record 水道')).text).toContain('管理者だけ');
  });

  test('has a form on Home, and exports to a direct message, checking the admin each time', async () => {
    const workspace = await withRecord();
    await workspace.click(await homeOf(workspace, ADMIN), '記録を検索', ADMIN);
    const form = (await workspace.next('views.open')).view;
    expect(shown((await workspace.submit(form, {})).view)).toContain('管理者だけ');
    expect((await workspace.submit(form, { day: '先週' }, ADMIN)).errors).toHaveProperty('day');
    const { view } = await workspace.submit(form, { day: '今日', clerk: 'UTWO' }, ADMIN);

    await workspace.click(view, 'CSVに書き出す');
    expect(shown((await workspace.next('views.push')).view)).toContain('管理者だけ');
    await workspace.click(view, 'CSVに書き出す', ADMIN);
    const csv = String((await workspace.next('upload')).bytes);
    expect(csv).toMatch(/^\ufeff日時,担当者.*\r\n.*UTWO.*'=1\+1 水道料金/);
    expect(csv).not.toContain('UONE');
    expect((await workspace.next('files.completeUploadExternal')).channel_id).toBe('DADMIN');
  });
});

test('a database that cannot be written stops no answer and no conversation, and admins are told once', async () => {
  const workspace = await openWorkspace('http', { dataDir: folderWith({ 'nebiki.db/file': '' }) });
  expect(await workspace.next('chat.postMessage')).toMatchObject({
    channel: ADMIN,
    text: expect.stringContaining('記録を保存できません'),
  });
  await eventually(() => workspace.logs.find(({ err }) => err));
  expect((await workspace.dm(QUESTION)).text).toContain('302円');
  expect((await workspace.dm('じゃあ8月は？')).text).toContain('241円');
  expect(shown(await homeOf(workspace, ADMIN))).toContain('記録を保存できません');
  await workspace.stop();
  expect(workspace.slack.calls.filter(({ body }) => body.channel === ADMIN)).toHaveLength(1);
});
