import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ask } from '../../bot/index.js';
import { SAVED_AS } from '../support/encodings.js';
import { contentsOf, folderWith, writeFiles } from '../support/folders.js';
import { noticeText, pdfOf, SEPTEMBER_2026 } from '../support/notices.js';
import { launch, run } from '../support/program.js';
import { eventually } from '../support/stand-in-slack.js';
import { environmentFor, MODES, type Mode, standInSlack, Workspace } from '../support/workspace.js';

const answersIn = (stdout: string) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** What a command left in its folder answers so. Asked here, because each process costs half a second. */
const answerIn = (cwd: string, text: string) => ask(text, { dataDir: join(cwd, 'data'), today: '2026-12-20' });

test('ask answers its arguments, by its flags', async () => {
  const { stdout } = await run([
    'ask',
    '--today',
    '2025-03-01',
    '--supplier',
    'toho-gas',
    '--lang',
    'en',
    '先月',
    '29㎥',
  ]);
  expect(stdout).toMatch(/^Discount: 290 yen.*\nToho Gas/);
});

test('ask answers each line by itself', async () => {
  const { stdout } = await run(['ask', '--json'], { input: '\ufeff2025年9月 30㎥\r\n45㎥なら？\n' });
  expect(answersIn(stdout).map(({ kind }) => kind)).toEqual(['discount', 'clarify']);
});

test('ask --explain tells what was read, the candidates and why one won, apart from any JSON', async () => {
  const { stdout, stderr } = await run(['ask', '--explain', '--json', '1月検針分の単価は？']);
  expect(answersIn(stdout)).toMatchObject([{ answers: ['rates'] }]);
  expect(stderr).toMatch(/^read: 1月[\s\S]*months: 2027-01[\s\S]*\d\.\d\d {2}rates [\s\S]*→ rates, because /);
  expect((await run(['ask', '--explain', 'ガス臭い'])).stdout).toMatch(/^route: emergency/);
});

test('chat is one conversation, with numbered choices', async () => {
  const { stdout } = await run(['chat', '--json'], { input: '2025年9月 30㎥\n2\n電気は？\n2\n' });
  expect(answersIn(stdout).map(({ lines }) => lines?.[0].discount)).toEqual(['302', '241', undefined, '30']);
});

test('with no command and no Slack it chats, by the settings in .env', async () => {
  const cwd = folderWith({
    '.env': SAVED_AS['UTF-8 with a BOM and CRLF']('NEBIKI_SUPPLIER=tokyo-gas\nSLACK_BOT_TOKEN=\n'),
  });
  expect((await run([], { input: '2025年9月 30㎥\n', cwd })).stdout).toMatch(
    /^値引き額 300円.*\n東京ガス[\s\S]*\[2\] 9月使用分で計算/,
  );
});

test.each([
  [
    [],
    { SLACK_BOT_TOKEN: 'xoxb-1' },
    'SLACK_APP_TOKEN (for Socket Mode) or SLACK_SIGNING_SECRET (for HTTP) is missing',
  ],
  [[], { SLACK_APP_TOKEN: 'xapp-1' }, 'SLACK_BOT_TOKEN is missing'],
  [['serve'], { SLACK_BOT_TOKEN: 'xoxb-1', SLACK_SIGNING_SECRET: 's', PORT: 'eighty' }, 'PORT must be a number'],
  [['serve'], { SLACK_BOT_TOKEN: 'xoxb-1', SLACK_SIGNING_SECRET: 's' }, 'cannot reach Slack'],
  [['ask', 'x'], { NEBIKI_SUPPLIER: 'nobody' }, 'unknown supplier "nobody"'],
  [['ask', '--today', '2026-02-30', 'x'], {}, 'must be a date'],
  [['import', 'absent.pdf'], {}, 'no such file'],
])('%j with %j fails in one line', async (args, env, cause) => {
  const { code, stderr } = await run(args, { env });
  expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(cause)]]);
});

test('bad data stops start-up, and fails the check', async () => {
  const cwd = folderWith({ 'data/rounds/mine.yaml': 'format: 1\nname: x\nevidence: sure' });
  for (const args of [['ask', 'help'], ['check']]) {
    expect(await run(args, { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/mine\.yaml: evidence: /),
    });
  }
});

test("a month's routine: dry run, import, check, and an exact answer", async () => {
  const text = noticeText(SEPTEMBER_2026);
  const cwd = folderWith({ 'notice.pdf': pdfOf(text), 'cut.txt': text.slice(0, 900) });
  const before = contentsOf(cwd);
  expect(await run(['import', 'cut.txt'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cut off'),
  });
  expect((await run(['import', 'notice.pdf', '--dry-run'], { cwd })).stdout).toMatch(
    /nothing is written yet[\s\S]*5,911/,
  );
  expect(contentsOf(cwd)).toEqual(before);

  expect(await run(['import', 'notice.pdf'], { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Saved/),
  });
  expect(await run(['check'], { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('osaka-gas has no gas adjustment for: 2026-10 to 2026-12'),
  });
  expect(answerIn(cwd, '2026年9月検針分 30㎥').text).toMatch(/^値引き額 543円/);
});

test('check and data errors speak Japanese on request', async () => {
  expect((await run(['check', '--lang', 'ja'])).stdout).toMatch(/^要更新 [\s\S]*大阪ガスの[\s\S]*エラーは0件です。\n$/);
  const cwd = folderWith({ 'data/rounds/mine.yaml': 'format: 1\nname: x\nevidence: sure' });
  expect((await run(['check', '--lang', 'ja'], { cwd })).stderr).toContain(
    'evidence: published, derived, reported のどれかにしてください',
  );
});

test('confirm lists the reported rounds, and takes the note off the one that is named', async () => {
  const cwd = folderWith();
  const answer = () => answerIn(cwd, '2027年1月検針分 30㎥').text;
  expect((await run(['confirm'], { cwd })).stdout).toMatch(/4 \/ 18 \/ 18[\s\S]*nebiki confirm 2027-winter/);
  expect(await run(['confirm', '2031-winter'], { cwd })).toMatchObject({ code: 1 });
  await run(['confirm', '2027-winter', '--dry-run'], { cwd });
  expect(answer()).toContain('未確認');
  expect((await run(['confirm', '2027-winter'], { cwd })).stdout).toMatch(/^Saved/);
  expect(answer()).not.toContain('未確認');
});

test("from the template to an exact answer for this month, on a plan of the desk's own", async () => {
  const cwd = folderWith();
  await run(['prices', '--out', 'prices.csv', '--plan', 'ゆたんぽ料金'], { cwd });
  const template = contentsOf(cwd)['prices.csv'] ?? '';
  writeFiles(cwd, {
    'prices.csv': template.replace(/ゆたんぽ料金,2026-12.*/, 'ゆたんぽ料金,2026-12,A,,2000,150,,,,,,12月の料金'),
  });
  expect((await run(['import', 'prices.csv'], { cwd })).stdout).toMatch(/^Saved[\s\S]*is a new plan/);
  expect(answerIn(cwd, 'ゆたんぽ料金 今月 40㎥').lines).toMatchObject([{ plan: 'ゆたんぽ料金', bill: '8000' }]);
});

test('report lists what got no answer', async () => {
  const cwd = folderWith();
  await run(['ask'], { cwd, input: '今日の天気は\n水道料金を払いたい\n水道料金を払いたい\n申請は必要？\n' });
  expect((await run(['report'], { cwd })).stdout.split('\n').slice(1, 4)).toEqual([
    '2× 水道料金を払いたい',
    '1× 今日の天気は',
    '',
  ]);
});

async function serve(mode: Mode) {
  const slack = await standInSlack();
  const program = launch([], environmentFor(mode, slack, folderWith()));
  const started = await eventually(() =>
    program.output.stdout.split('\n').find((line) => line.includes('nebiki is running')),
  );
  return { slack, ...program, workspace: new Workspace(slack, mode, JSON.parse(started).port) };
}

describe.each(MODES)('serve over %s', (mode) => {
  test('SIGTERM finishes the work in hand', async () => {
    const { slack, child, output, ended, workspace } = await serve(mode);
    slack.fail('chat.postMessage', { status: 503, until: eventually(() => output.stdout.includes('stopping')) });
    await workspace.event({ type: 'app_mention', text: '2025年9月 30㎥' });
    await eventually(() => slack.attempts.find(({ method }) => method === 'chat.postMessage'));
    child.kill('SIGTERM');
    expect((await ended).code).toBe(0);
    expect((await workspace.next('chat.postMessage')).text).toContain('302円');
  });

  test('a bad token ends start-up with one line', async () => {
    const setting = mode === 'http' ? 'SLACK_BOT_TOKEN' : 'SLACK_APP_TOKEN';
    const env = {
      ...environmentFor(mode, await standInSlack(), folderWith()),
      [setting]: mode === 'http' ? 'xoxb-revoked' : 'xapp-revoked',
    };
    expect(await run(['serve'], { env })).toEqual({
      code: 1,
      stdout: '',
      stderr: `nebiki: Slack refused ${setting}: invalid_auth\n`,
    });
  });
});

test('a token revoked while running ends it, with the cause in the log', async () => {
  const { slack, ended } = await serve('socket');
  slack.fail('apps.connections.open', { error: 'token_revoked' });
  slack.sockets[0]?.send(JSON.stringify({ type: 'disconnect', reason: 'refresh_requested' }));
  expect(await ended).toMatchObject({
    code: 1,
    stderr: '',
    stdout: expect.stringMatching(/invalid_auth.*cannot go on/),
  });
});
