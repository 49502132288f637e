import { readFileSync } from 'node:fs';
import timers from 'node:timers/promises';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { encodeAction } from '../../../bot/slack/button-value.js';
import {
  APP_TOKEN,
  BOT_TOKEN,
  eventually,
  type Json,
  SIGNING_SECRET,
  signedHeaders,
} from '../../support/stand-in-slack.js';
import { ADMIN, buttonsOf, FORM_TYPE, MODES, openWorkspace, shown } from '../../support/workspace.js';

const QUESTION = '2025年9月検針分 30㎥';
const DM = { type: 'message', channel_type: 'im', channel: 'D1', text: QUESTION };

type Workspace = Awaited<ReturnType<typeof openWorkspace>>;
const tried = ({ slack }: Workspace, method: string) => slack.attempts.filter((call) => call.method === method);

/** Stopping waits for the work in hand, so nothing more can come. */
async function finalPosts(workspace: Workspace) {
  await workspace.stop();
  return tried(workspace, 'chat.postMessage');
}

describe.each(MODES)('over %s', (mode) => {
  test('one reply a message, through double delivery and retries', async () => {
    const workspace = await openWorkspace(mode);
    const message = { text: `<@UBOT> ${QUESTION}`, ts: '9.9' };
    await Promise.all([
      workspace.event({ ...message, type: 'message', channel_type: 'channel' }),
      workspace.event({ ...message, type: 'app_mention' }),
    ]);
    await workspace.event({ ...message, type: 'app_mention' }, 1);
    expect(await finalPosts(workspace)).toHaveLength(1);
  });

  test('a retry whose first copy never came is answered', async () => {
    const workspace = await openWorkspace(mode);
    await workspace.event(DM, 2);
    expect(await finalPosts(workspace)).toHaveLength(1);
  });

  test('no reply to a bot, an edit, a link preview, or talk in a channel', async () => {
    const workspace = await openWorkspace(mode);
    for (const event of [
      { ...DM, bot_id: 'BOTHER' },
      { ...DM, user: 'UBOT' },
      { ...DM, subtype: 'bot_message' },
      { ...DM, subtype: 'message_changed', message: { text: QUESTION, bot_id: 'BBOT' } },
      { ...DM, channel_type: 'channel', channel: 'C1' },
    ]) {
      await workspace.event(event);
    }
    expect(await finalPosts(workspace)).toEqual([]);
  });

  test('a 429 and a 5xx are retried, for a post and for a response URL', async () => {
    const workspace = await openWorkspace(mode);
    for (const method of ['chat.postMessage', 'respond']) {
      workspace.slack.fail(method, { status: 429, headers: { 'retry-after': '0' } }, { status: 503 });
    }
    expect((await workspace.dm(QUESTION)).text).toContain('302円');
    await workspace.click(await workspace.command(QUESTION), 'お客さま向け文面');
    expect((await workspace.next('respond')).text).toContain('302円');
  });

  test('a handler that throws gives the user an apology, and the log the cause', async () => {
    const workspace = await openWorkspace(mode);
    const ack = await workspace.command(QUESTION);
    await workspace.command('calc');
    const form = (await workspace.next('views.open')).view;
    vi.spyOn(workspace.desk, 'respond').mockImplementation(() => {
      throw new Error(`broken ${BOT_TOKEN}`);
    });

    await workspace.command(QUESTION);
    await workspace.click(ack, '計算の内訳');
    const replies = [
      await workspace.dm(QUESTION),
      await workspace.next('respond'),
      await workspace.next('respond'),
      (await workspace.submit(form, { usage: '30' })).view,
    ];
    for (const reply of replies) expect(shown(reply)).toContain('申し訳ありません');
    expect(workspace.logs.filter(({ err }) => err?.message === 'broken [secret]')).toHaveLength(4);
    expect(JSON.stringify(workspace.logs)).not.toMatch(
      new RegExp([BOT_TOKEN, APP_TOKEN, SIGNING_SECRET, '検針分'].join('|')),
    );
  });

  test('an unknown or forged button is acknowledged, and called stale', async () => {
    const workspace = await openWorkspace(mode);
    const negative = encodeAction({
      do: 'ask',
      question: { kind: 'calculation', lang: 'ja', items: [{ usage: '-30' }], terms: {} },
    });
    for (const value of [undefined, 'nonsense', '1:{}', '1z:AAAA', negative]) {
      await workspace.click(
        { blocks: [{ type: 'actions', elements: [{ type: 'button', action_id: 'x', text: { text: 'x' }, value }] }] },
        'x',
      );
      expect((await workspace.next('respond')).text).toContain('このボタンは使えません');
    }
  });

  test('health tells of Slack and of the knowledge', async () => {
    const { port } = await openWorkspace(mode);
    expect(await (await fetch(`http://127.0.0.1:${port}/health`)).json()).toEqual({
      slack: 'connected',
      mode,
      knowledge: { checkedOn: '2026-11-26', latestPrices: '2026-04', isCurrent: true },
    });
  });

  test('each token goes to its own methods, and the bot token is tested at start-up only', async () => {
    const workspace = await openWorkspace(mode);
    await workspace.dm(QUESTION);
    const tests = tried(workspace, 'auth.test').length;
    await workspace.dm(QUESTION);
    expect(tried(workspace, 'auth.test')).toHaveLength(tests);
    for (const { method, token } of workspace.slack.attempts) {
      expect(token).toBe(method === 'apps.connections.open' ? APP_TOKEN : BOT_TOKEN);
    }
  });
});

describe("Slack's API", () => {
  test.each(['chat.postMessage', 'respond'])('a %s that times out is not sent again', async (method) => {
    const workspace = await openWorkspace('http', { deadlineMs: 500 });
    workspace.slack.fail(method, { until: new Promise(() => {}) });
    await (method === 'respond'
      ? workspace.click(await workspace.command(QUESTION), '計算の内訳')
      : workspace.event(DM));
    await workspace.next(method);
    expect(tried(workspace, method).filter(({ body }) => body.text.includes('302円'))).toHaveLength(1);
  });

  test('an expired trigger gets an apology', async () => {
    const workspace = await openWorkspace('http');
    workspace.slack.fail('views.open', { error: 'expired_trigger_id' });
    await workspace.command('calc');
    expect((await workspace.next('respond')).text).toContain('もう一度');
  });

  test('a button where the bot is no member is answered through its response URL', async () => {
    const workspace = await openWorkspace('http');
    workspace.slack.fail('chat.postMessage', { error: 'channel_not_found' }, { error: 'channel_not_found' });
    await workspace.click({ ...(await workspace.command(QUESTION, { channel: 'D9' })), channel: 'D9' }, '計算の内訳');
    expect((await workspace.next('respond')).text).toContain('6,317円 − 6,015円');
  });
});

describe('the socket', () => {
  // The SDK waits 5 s before it reconnects.
  beforeEach(() => {
    const { setTimeout: sleep } = timers;
    const hurried = vi
      .spyOn(timers, 'setTimeout')
      .mockImplementation((ms, ...rest) => sleep(ms === 5000 ? 1 : ms, ...rest));
    return () => hurried.mockRestore();
  });

  const statusOf = async ({ port }: Workspace) => (await fetch(`http://127.0.0.1:${port}/health`)).status;

  test('comes back after a cut and a 503, and health follows it', async () => {
    const workspace = await openWorkspace('socket');
    const seenDown = eventually(async () => (await statusOf(workspace)) === 503);
    workspace.slack.fail('apps.connections.open', { status: 503, until: seenDown });
    workspace.slack.sockets[0]?.terminate();
    await seenDown;
    await eventually(async () => (await statusOf(workspace)) === 200);
    expect((await workspace.dm(QUESTION)).text).toContain('302円');
  });

  test('outlasts too_many_websockets, and answers once what two links both bring', async () => {
    const workspace = await openWorkspace('socket');
    await workspace.dm(QUESTION, { ts: '9.9' });
    workspace.slack.sockets[0]?.send(JSON.stringify({ type: 'disconnect', reason: 'too_many_websockets' }));
    await eventually(() => workspace.slack.sockets.length === 2);
    await workspace.event({ ...DM, ts: '9.9' }, 1);
    expect(await finalPosts(workspace)).toHaveLength(1);
  });

  test('opens no port unless it is given one', async () => {
    expect((await openWorkspace('socket', { env: { PORT: undefined } })).port).toBeUndefined();
  });
});

test.each([
  ['a wrong secret', 'another-secret', 0],
  ['an old timestamp', SIGNING_SECRET, 400],
  ['a timestamp from the future', SIGNING_SECRET, -400],
])('%s is refused', async (_, secret, age) => {
  const { port } = await openWorkspace('http');
  const body = 'command=%2Fnebiki&text=help';
  const response = await fetch(`http://127.0.0.1:${port}/slack/events`, {
    method: 'POST',
    body,
    headers: signedHeaders(body, FORM_TYPE, secret, age),
  });
  expect(response.status).toBe(401);
});

describe('text', () => {
  test("Slack's markup does not change an answer", async () => {
    const workspace = await openWorkspace('http');
    const expected = (await workspace.command('2025-09 30㎥')).text;
    for (const text of [
      '<tel:2025-09|2025-09> 30㎥',
      '*2025-09* _30_㎥',
      '`2025-09` ~35㎥~ 30㎥',
      '&gt; 2025-09 30㎥ :pray:',
      '<@U123456> <#C99|100> <!here> 2025-09 30㎥',
    ]) {
      expect((await workspace.command(text)).text).toBe(expected);
    }
  });

  test('nothing typed pings or becomes a link, and no bold hangs on asterisks', async () => {
    const workspace = await openWorkspace('http');
    await workspace.command('水道料金 &lt;!channel&gt; @here https://example.com/x *a');
    for (const { text, blocks } of [
      await workspace.command('report', { user: ADMIN }),
      await workspace.command('申請は必要？'),
    ]) {
      expect(text).not.toMatch(/<!|@here|:\/\/|example\.com/);
      const markup = blocks
        .flatMap((block: Json) => [block.text, ...(block.fields ?? []), ...(block.elements ?? [])])
        .filter((one: Json) => one?.type === 'mrkdwn');
      for (const one of markup) {
        expect(one).toMatchObject({ verbatim: true, text: expect.stringMatching(/^出典: [^*]*$/) });
      }
    }
  });

  test("the largest answers stay within Slack's limits, buttons and all", async () => {
    const months = Array.from(
      { length: 36 },
      (_, index) =>
        `${2023 + Math.floor(index / 12)}年${(index % 12) + 1}月 ${1000 + index * 37}㎥ ${90_000 + index * 911}kWh`,
    );
    for (const question of [
      months.join('、'),
      'January 2024 to December 2026, 30 m3 and 260 kWh a month',
      '2025年8月〜10月 30㎥と260kWh',
    ]) {
      const asked = await openWorkspace('http');
      const answers = [await asked.command(question), await asked.dm(question)];
      for (const { text } of answers) expect(text).toMatch(/合計|Total/);
      await asked.stop();

      const clicked = await openWorkspace('http');
      for (const page of [answers[0], ...asked.slack.calls.map(({ body }) => body).filter(({ blocks }) => blocks)]) {
        for (const { text } of buttonsOf(page)) await clicked.click(page, text.text);
      }
      await clicked.stop();
      expect(tried(clicked, 'respond').length).toBeGreaterThan(3);
      expect([...asked.logs, ...clicked.logs].filter(({ err }) => err)).toEqual([]);
    }
  });
});

test('the manifest opens the Messages tab, and asks for no scope that the bot does not use', () => {
  const { features, oauth_config } = parse(readFileSync('slack-manifest.yaml', 'utf8'));
  expect(features.app_home).toEqual({
    home_tab_enabled: true,
    messages_tab_enabled: true,
    messages_tab_read_only_enabled: false,
  });
  expect(oauth_config.scopes.bot.sort()).toEqual([
    'app_mentions:read',
    'chat:write',
    'commands',
    'files:read',
    'files:write',
    'im:history',
  ]);
});
