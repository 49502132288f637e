import { describe, expect, test, vi } from 'vitest';
import { plainText } from '../../../bot/word/plain-text.js';
import { wordRefusal } from '../../../bot/word/upkeep.js';
import { eventually, type Fault } from '../../support/stand-in-slack.js';
import { ADMIN, buttonsOf, CLERK, openWorkspace, pastedCells, shown } from '../../support/workspace.js';

const QUESTION = '2025年9月検針分 30㎥';
const SMELL = 'ガスのにおいがします';
const times = (count: number, fault: Fault) => Array.from({ length: count }, () => fault);

async function atHome(user = CLERK) {
  const workspace = await openWorkspace('http');
  await workspace.event({ type: 'app_home_opened', tab: 'home', user });
  return { workspace, home: (await workspace.next('views.publish')).view };
}

describe('a click that fails', () => {
  test.each([
    ['home', 'views.open'],
    ['modal', 'views.push'],
  ])('in a %s is apologised for there', async (type, method) => {
    const { workspace, home } = await atHome();
    vi.spyOn(workspace.desk, 'respond').mockImplementation(() => {
      throw new Error('ENOSPC: no space left on device, write');
    });
    await workspace.click({ ...home, type }, buttonsOf(home)[0].text.text);
    expect(shown((await workspace.next(method)).view)).toMatch(/申し訳ありません.*ディスクに空き.*disk is full/);
  });

  test('with a dead trigger is told in a direct message, with the cause', async () => {
    const { workspace, home } = await atHome();
    workspace.slack.fail('views.open', ...times(2, { error: 'expired_trigger_id' }));
    await workspace.click(home, 'フォームで入力');
    expect(await workspace.next('chat.postMessage')).toMatchObject({
      channel: CLERK,
      text: expect.stringMatching(/申し訳ありません[\s\S]*expired_trigger_id/),
    });
  });

  test('after it has saved still says that it saved', async () => {
    const { workspace, home } = await atHome(ADMIN);
    const preview = await workspace.open(home, '公式で確認済み: 2027年1月〜3月検針分');
    workspace.slack.fail('views.update', { error: 'not_found' });
    await workspace.click(preview, 'この内容で登録', ADMIN);
    expect((await workspace.next('chat.postMessage')).text).toMatch(/^登録しました/);
  });
});

test('a Home that cannot be shown says so', async () => {
  const workspace = await openWorkspace('http');
  workspace.slack.fail('views.publish', { error: 'view_too_large' });
  await workspace.event({ type: 'app_home_opened', tab: 'home' });
  expect(shown((await workspace.next('views.publish')).view)).toContain('view_too_large');
});

test('where threads are forbidden, the answer and its file go to the channel', async () => {
  const workspace = await openWorkspace('http');
  workspace.slack.refusesThreads = 'restricted_action_thread_locked';
  expect(await workspace.mention(SMELL)).not.toHaveProperty('thread_ts');
  workspace.slack.refusesThreads = 'restricted_action_non_threadable_channel';
  const sites = [
    ['店舗', '検針月', '使用量(m3)'],
    ['本店', '2025-09', '30'],
    ['支店', '2025-08', '30'],
  ];
  expect(await workspace.mention('', pastedCells(sites))).toMatchObject({ channel: 'C1' });
  expect(await workspace.next('files.completeUploadExternal')).not.toHaveProperty('thread_ts');
});

test('where the bot may not post, the answer comes in a direct message, with the cause', async () => {
  const workspace = await openWorkspace('http');
  workspace.slack.fail('chat.postMessage', { error: 'restricted_action_read_only_channel' });
  expect(await workspace.mention(SMELL)).toMatchObject({
    channel: CLERK,
    text: expect.stringMatching(/119[\s\S]*restricted_action_read_only_channel/),
  });
});

test("a private reply to a thread's parent stands in the channel", async () => {
  const workspace = await openWorkspace('http');
  expect(await workspace.shortcut({ text: QUESTION, ts: '8.0', thread_ts: '8.0' })).not.toHaveProperty('thread_ts');
});

test('a share takes the place of the private answer, or is posted, or is said to have failed', async () => {
  const workspace = await openWorkspace('http');
  const answer = await workspace.command(QUESTION);
  await workspace.click(answer, 'チャンネルに共有');
  expect(await workspace.next('respond')).toMatchObject({ response_type: 'in_channel', delete_original: true });

  workspace.slack.fail('respond', { error: 'restricted_action' });
  await workspace.click(answer, 'チャンネルに共有');
  expect(await workspace.next('chat.postMessage')).toMatchObject({ channel: 'C1' });

  workspace.slack.fail('respond', { error: 'restricted_action' });
  workspace.slack.fail('chat.postMessage', { error: 'not_in_channel' });
  await workspace.click(answer, 'チャンネルに共有');
  const apology = await workspace.next('respond');
  expect(apology).toMatchObject({ response_type: 'ephemeral', text: expect.stringContaining('not_in_channel') });
  expect(apology).not.toHaveProperty('delete_original');
});

test.each([
  ['ENOSPC: no space left on device, write', 'ディスクに空きがありません', 'disk is full'],
  ["EROFS: read-only file system, mkdir '/data'", '読み取り専用', 'is read-only'],
  ["EACCES: permission denied, open '/data/.lock'", '権限がありません', 'no permission'],
])("%s is told in the user's language", (detail, ja, en) => {
  expect(plainText(wordRefusal({ code: 'not-saved', detail }, 'ja'))).toContain(ja);
  expect(plainText(wordRefusal({ code: 'not-saved', detail }, 'en'))).toContain(en);
});

describe('a reply is sent late, and not lost', () => {
  test.each([
    ['dropped connections', times(3, { drops: true })],
    ['an outage', times(7, { status: 503 })],
    ['a Retry-After past the deadline', [{ status: 429, headers: { 'retry-after': '0.5' } }]],
  ])('after %s', async (_, faults) => {
    const workspace = await openWorkspace('http', { deadlineMs: 500 });
    workspace.slack.fail('chat.postMessage', ...faults);
    expect(await workspace.dm(QUESTION)).toMatchObject({ channel: 'D1', text: expect.stringContaining('302円') });
  });

  test('through a response URL, and when its uses are spent, in a direct message', async () => {
    const workspace = await openWorkspace('http');
    workspace.slack.fail('respond', { drops: true });
    expect((await workspace.shortcut({ text: SMELL })).text).toContain('119');
    workspace.slack.fail('respond', ...times(4, { drops: true }));
    await workspace.click(await workspace.command(QUESTION), '計算の内訳');
    expect(await workspace.next('chat.postMessage')).toMatchObject({ text: expect.stringContaining('6,015円') });
  });

  test('while it waits it holds up no other call, and it goes out before the bot stops', async () => {
    const workspace = await openWorkspace('http');
    workspace.slack.fail('chat.postMessage', { status: 429, headers: { 'retry-after': '600' } });
    await workspace.event({ type: 'app_mention', text: SMELL });
    await eventually(() => workspace.slack.attempts.find(({ method }) => method === 'chat.postMessage'));
    await workspace.command('calc');
    expect((await workspace.next('views.open')).view.callback_id).toBe('calc');
    expect((await workspace.dm(QUESTION)).text).toContain('302円');
    await workspace.stop();
    expect((await workspace.next('chat.postMessage')).text).toContain('119');
  });

  test('an emergency is repeated even where the first may have arrived', async () => {
    const workspace = await openWorkspace('http', { deadlineMs: 500 });
    workspace.slack.fail('chat.postMessage', { until: new Promise(() => {}) });
    expect((await workspace.mention(SMELL)).text).toContain('119');
  });
});
