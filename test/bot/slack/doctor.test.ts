import { expect, onTestFinished, test, vi } from 'vitest';
import { doctor } from '../../../bot/cli/doctor.js';
import { contentsOf, folderWith } from '../../support/folders.js';
import { APP_TOKEN, BOT_TOKEN, SCOPES, type StandInSlack } from '../../support/stand-in-slack.js';
import { environmentFor, MODES, type Mode, standInSlack } from '../../support/workspace.js';

async function examine(slack: StandInSlack, { mode = 'socket' as Mode, env = {}, channel = '' } = {}) {
  const print = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => print.mockRestore());
  const dataDir = folderWith();
  await doctor({ ...environmentFor(mode, slack, dataDir), NEBIKI_TODAY: undefined, ...env }, { channel });
  const code = process.exitCode;
  process.exitCode = 0;
  const lines: string[] = print.mock.calls.flat();
  expect(lines.join()).not.toMatch(new RegExp(`${BOT_TOKEN}|${APP_TOKEN}`));
  expect(contentsOf(dataDir)).toEqual({});
  return { code, lines, troubles: lines.filter((line) => /^(FAIL|warn)/.test(line)) };
}

const callsOf = ({ calls }: StandInSlack, name: string) => calls.filter(({ method }) => method === name);

test.each(MODES)('a sound set-up over %s passes, and nothing is posted', async (mode) => {
  const slack = await standInSlack();
  expect(await examine(slack, { mode })).toMatchObject({ code: 0, troubles: [] });
  expect(callsOf(slack, 'blocks.validate')).toHaveLength(22);
  expect(callsOf(slack, 'chat.postMessage')).toEqual([]);
  expect(slack.sockets).toHaveLength(mode === 'socket' ? 1 : 0);
});

test.each([
  [{ SLACK_BOT_TOKEN: undefined }, 'SLACK_BOT_TOKEN is missing'],
  [{ SLACK_BOT_TOKEN: 'xoxb-revoked' }, 'Slack refused SLACK_BOT_TOKEN: invalid_auth'],
  [{ SLACK_APP_TOKEN: 'xapp-revoked' }, 'Slack refused SLACK_APP_TOKEN: invalid_auth'],
  [{ NEBIKI_SUPPLIER: 'nobody' }, 'nobody'],
])('%j fails with its cause', async (env, cause) => {
  expect(await examine(await standInSlack(), { env })).toMatchObject({
    code: 1,
    troubles: [expect.stringContaining(cause)],
  });
});

test('a Slack that is down is named', async () => {
  const slack = await standInSlack();
  slack.stop();
  expect((await examine(slack)).troubles).toEqual([expect.stringMatching(/cannot reach Slack.*ECONNREFUSED/)]);
});

test('bad data fails, and the tokens are still checked', async () => {
  const env = { NEBIKI_DATA_DIR: folderWith({ 'rounds/mine.yaml': 'format: 1\nevidence: sure' }) };
  const { lines } = await examine(await standInSlack(), { env });
  expect(lines.join('\n')).toMatch(/^FAIL.*mine\.yaml[\s\S]*^ok +SLACK_APP_TOKEN/m);
});

test.each([
  ['chat:write', 1, /^FAIL.*chat:write/],
  ['files:write', 0, /^warn.*files:write.*no workbook/],
])('without %s it says what is lost', async (scope, code, trouble) => {
  const slack = await standInSlack();
  slack.scopes = SCOPES.filter((one) => one !== scope);
  expect(await examine(slack)).toMatchObject({ code, troubles: [expect.stringMatching(trouble)] });
});

test('refused blocks fail, unless plain lines stand in for them or Slack could not check', async () => {
  const slack = await standInSlack();
  slack.refusesNewerBlocks = { error: 'invalid_blocks' };
  slack.fail('blocks.validate', { error: 'invalid_blocks' }, { error: 'unknown_method' });
  expect((await examine(slack)).troubles).toEqual([
    expect.stringMatching(/^FAIL.*a figure/),
    expect.stringMatching(/^warn.*not checked.*unknown_method/),
    expect.stringMatching(/^warn.*chart.*Plain lines/),
  ]);
});

test('--channel posts each kind in one thread, marked as a sample, and says what to look for', async () => {
  const slack = await standInSlack();
  const { code, lines } = await examine(slack, { channel: 'C1' });
  const [, ...samples] = callsOf(slack, 'chat.postMessage').map(({ body }) => body);
  expect([code, samples.length, lines.filter((line) => line.includes('Look for')).length]).toEqual([0, 9, 10]);
  for (const { thread_ts, blocks } of samples) {
    expect([thread_ts, blocks[0].elements[0].text]).toEqual([expect.any(String), expect.stringContaining('見本')]);
  }
  expect(callsOf(slack, 'files.completeUploadExternal')).toHaveLength(1);
});

test('--channel where the bot is no member says how to invite it', async () => {
  const slack = await standInSlack();
  slack.fail('chat.postMessage', { error: 'not_in_channel' });
  expect((await examine(slack, { channel: 'C1' })).troubles).toEqual([
    expect.stringMatching(/not_in_channel.*\/invite/),
  ]);
});
