import { describe, expect, test, vi } from 'vitest';
import { plainReply, text } from '../../../bot/word/reply.js';
import { looksLikeNotice } from '../../../knowledge/update/notice.js';
import type { Json } from '../../support/stand-in-slack.js';
import { ADMIN, CLERK, forwarded, MODES, openWorkspace, pastedCells, shown } from '../../support/workspace.js';

const QUESTION = '2025年9月検針分 30㎥';
const SMELL = '台所でガスのにおいがします';
const SLIP = [
  ['検針月', '2025年9月検針分'],
  ['ご使用量', '30m³'],
  ['備考', ''],
];

async function postsAfter(events: Json[], env = {}) {
  const workspace = await openWorkspace('http', { env });
  for (const event of events) await workspace.event(event);
  await workspace.stop();
  const posts = workspace.slack.calls.filter(({ method }) => method === 'chat.postMessage');
  return { texts: posts.map(({ body }) => body.text), logs: workspace.logs };
}

describe.each(MODES)('over %s', (mode) => {
  test('what is forwarded or pasted is read as the text', async () => {
    const workspace = await openWorkspace(mode);
    const inBlocks = { message_blocks: [{ message: { blocks: pastedCells(SLIP).attachments[0]?.blocks } }] };
    for (const [text, more, expected] of [
      ['これどうすれば？', forwarded({ text: SMELL }), '119'],
      [QUESTION, forwarded({ text: SMELL }), '119'],
      ['', forwarded({ text: `*${QUESTION}*` }), '302円'],
      ['2025年9月検針分', forwarded({ text: '30㎥' }), '302円'],
      ['', pastedCells(SLIP), '302円'],
      ['', forwarded(inBlocks), '302円'],
      ['', pastedCells([...SLIP, ['用件', SMELL]]), '119'],
      [QUESTION, { attachments: [{ from_url: 'https://news.example', text: '2026年1月 45㎥' }, null] }, '302円'],
    ] as const) {
      expect((await workspace.dm(text, more)).text).toContain(expected);
    }
  });

  test('the shortcut answers about any message, privately', async () => {
    const workspace = await openWorkspace(mode);
    const fromForm = { bot_id: 'BFORM', blocks: [{ type: 'section', fields: [{ type: 'mrkdwn', text: SMELL }] }] };
    for (const [message, expected] of [
      [{ text: QUESTION }, '302円'],
      [pastedCells(SLIP), '302円'],
      [fromForm, '119'],
      [{ attachments: [{ text: SMELL }] }, '119'],
    ] as const) {
      const answer = await workspace.shortcut(message);
      expect(answer).toMatchObject({ response_type: 'ephemeral', text: expect.stringContaining(expected) });
    }
    expect(workspace.slack.attempts.map(({ method }) => method)).not.toContain('chat.postMessage');
  });
});

test('a slip that prints the words of a notice is a question', async () => {
  const workspace = await openWorkspace('http');
  const slip = `${QUESTION}\n料金表B 原料費調整のお知らせは裏面です\n${'ポイントは100円ごとに付きます。'.repeat(12)}`;
  expect(looksLikeNotice(slip)).toBe(true);
  for (const user of [CLERK, ADMIN]) expect((await workspace.dm(slip, { user })).text).toContain('2025年9月検針分');
});

test('no step of the emergency reply can fold', async () => {
  const { blocks } = await (await openWorkspace('http')).dm(SMELL);
  expect(blocks.filter(({ type }: Json) => type === 'section')).toMatchObject([{ expand: true }]);
});

test('a mention added by an edit gets one answer, and a later edit none', async () => {
  const message = { text: `<@UBOT> ${QUESTION}`, ts: '5.0' };
  const { texts } = await postsAfter([
    { type: 'message', channel_type: 'channel', text: QUESTION, ts: '5.0' },
    { type: 'message', subtype: 'message_changed', channel_type: 'channel', message },
    { type: 'app_mention', ...message, edited: { ts: '6.0' } },
    { type: 'app_mention', ...message, edited: { ts: '7.0' } },
  ]);
  expect(texts).toEqual([expect.stringContaining('302円')]);
});

describe("a workflow's mention", () => {
  const mention = {
    type: 'app_mention',
    subtype: 'bot_message',
    user: undefined,
    bot_id: 'BFLOW',
    app_id: 'AFLOW',
    text: `<@UBOT> ${QUESTION}`,
  };

  test.each(['BFLOW', 'BOTHER, AFLOW'])('is answered once where %s is allowed', async (NEBIKI_ALLOWED_BOTS) => {
    const twice = [mention, { ...mention, type: 'message' }].map((event) => ({ ...event, ts: '5.0' }));
    const talk = { ...mention, type: 'message', thread_ts: '5.0', text: '45㎥なら？' };
    expect((await postsAfter([...twice, talk], { NEBIKI_ALLOWED_BOTS })).texts).toEqual([
      expect.stringContaining('302円'),
    ]);
  });

  test('is otherwise ignored, and the log gives its id once', async () => {
    const { texts, logs } = await postsAfter([mention, mention, { ...mention, bot_id: 'BBOT' }], {
      NEBIKI_ALLOWED_BOTS: 'BBOT',
    });
    expect([texts, logs.flatMap(({ bot }) => bot ?? [])]).toEqual([[], ['BFLOW']]);
  });

  test("in an admin's name has no admin's rights", async () => {
    const { texts } = await postsAfter([{ ...mention, user: ADMIN, text: '<@UBOT> admin' }], {
      NEBIKI_ALLOWED_BOTS: 'BFLOW',
    });
    expect(texts).toEqual([expect.stringContaining('管理者だけ')]);
  });
});

test.each([
  [120, 1],
  [240, 3],
  [1000, 5],
])('a reply of %d lines to a command comes in %d messages, or says that it was cut', async (count, messages) => {
  const workspace = await openWorkspace('http');
  const parts = text(...Array.from({ length: count }, (_, index) => `${index + 1}行目 ${'あ'.repeat(50)}`));
  vi.spyOn(workspace.desk, 'ask').mockReturnValue({ ...workspace.desk.ask('help'), reply: plainReply('ja', ...parts) });
  const ack = await workspace.command('help');
  await workspace.stop();
  const pages = [ack, ...workspace.slack.calls.filter(({ method }) => method === 'respond').map(({ body }) => body)];
  expect(pages).toHaveLength(messages);
  expect(pages.map(shown).join()).toContain(count < 1000 ? `${count}行目` : 'ここまでを表示しました');
});

describe('a table or a chart', () => {
  const PERIOD = '2025年8月〜10月検針分 毎月30㎥';

  test.each([
    { error: 'invalid_blocks' },
    { error: 'internal_error' },
    { error: 'invalid_attachments' },
    { status: 500 },
    { status: 404 },
  ])('refused with %j comes as plain lines', async (refusal) => {
    const workspace = await openWorkspace('http');
    workspace.slack.refusesNewerBlocks = refusal;
    await workspace.click(await workspace.command(PERIOD), '表とグラフ');
    for (const message of [await workspace.next('respond'), await workspace.dm(PERIOD)]) {
      expect(shown(message)).toMatch(/241円.*302円/);
    }
  });

  test("leaves one of a response URL's five uses for the apology", async () => {
    const workspace = await openWorkspace('http');
    workspace.slack.fail('chat.postMessage', { error: 'account_inactive' }, { error: 'account_inactive' });
    workspace.slack.fail('respond', ...Array.from({ length: 4 }, () => ({ status: 500 })));
    await workspace.click(await workspace.command(PERIOD), '表とグラフ');
    expect((await workspace.next('respond')).text).toContain('申し訳ありません');
    expect([...workspace.slack.uses.values()]).toEqual([5]);
  });
});
