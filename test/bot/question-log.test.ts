import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Desk } from '../../bot/desk/desk.js';
import { daysIn } from '../../bot/desk/record-filter.js';
import { deskSettings } from '../../bot/desk/settings.js';
import { todayInTokyo } from '../../bot/situation.js';
import { Connection } from '../../bot/store/connection.js';
import { wordStoreFault } from '../../bot/word/record.js';
import { plainReply, text } from '../../bot/word/reply.js';
import { contentsOf, folderWith, writeFiles } from '../support/folders.js';
import { run } from '../support/program.js';

const DAY_MS = 86_400_000;
const FIGURE = '2025年9月検針分 30㎥';
const dayAgo = (days: number) => todayInTokyo(Date.now() - days * DAY_MS);

function openDesk(dataDir = folderWith(), env = {}) {
  const onFault = vi.fn();
  const desk = new Desk(deskSettings({ NEBIKI_DATA_DIR: dataDir, NEBIKI_TODAY: '2026-12-20', ...env }), onFault, 0);
  onTestFinished(() => desk.store.close());
  const answered = desk.ask(FIGURE);
  const unanswered = desk.respond({ kind: 'out-of-scope', lang: 'ja' });
  const add = (question: string, { source = unanswered, clerk = 'U1', reply = '', daysAgo = 0 } = {}) => {
    const now = Date.now();
    const clock = vi.spyOn(Date, 'now').mockReturnValue(now - daysAgo * DAY_MS);
    desk.questions.add({ clerk }, { question, reply: reply ? plainReply('ja', ...text(reply)) : source.reply, source });
    clock.mockRestore();
  };
  const found = async (filter = {}, most = 1000) =>
    (await desk.questions.search(filter, most)).entries.map(({ question }) => question);
  const onDisk = () => {
    desk.store.close();
    return Object.values(contentsOf(dataDir)).join();
  };
  return { desk, dataDir, onFault, answered, add, found, onDisk };
}

test('the report counts the most frequent first, groups what is alike, and stores nothing unmasked', () => {
  const { desk, add, onDisk } = openDesk();
  for (const question of ['天気は', '09012345678 の名義変更', '08011112222 の名義変更？', '電気料金を払いたい'])
    add(question);
  for (const question of ['水道料金を払いたい', '鬼頭様 水道料金の支払い方法']) add(question);
  desk.questions.addDislike({ clerk: 'U1' }, '07011112222 の名義変更');
  expect(desk.questions.report().tallies).toEqual([
    { question: '[number] の名義変更', unanswered: 2, disliked: 1 },
    { question: '水道料金を払いたい', unanswered: 2, disliked: 0, alike: ['[name]様 水道料金の支払い方法'] },
    { question: '天気は', unanswered: 1, disliked: 0 },
    { question: '電気料金を払いたい', unanswered: 1, disliked: 0 },
  ]);
  expect(onDisk()).toContain('名義変更');
  expect(onDisk()).not.toMatch(/12345678|11112222|鬼頭/);
  expect(statSync(desk.store.file).mode & 0o077).toBe(0);
});

test('the week counts questions, and not help or what is older', () => {
  const { desk, add, answered } = openDesk();
  const faq = desk.ask('申請は必要ですか');
  for (const source of [answered, answered, faq, desk.ask('help'), undefined]) add('質問', { source });
  add('質問', { daysAgo: 7 });
  const { commonest, ...figures } = desk.questions.week('ja', desk.situation);
  expect(figures).toMatchObject({ days: 7, answered: 3, unanswered: 1, disliked: 0 });
  expect(commonest).toEqual([
    { title: '値引き額の計算', count: 2 },
    { title: expect.stringMatching(/申請|手続/), count: 1 },
  ]);
});

describe('a search', () => {
  test('goes by day, clerk and words, the newest first', async () => {
    const { add, found } = openDesk();
    add('解約したい', { daysAgo: 2, reply: '値引き額 1,800円' });
    add('約款と解説', { daysAgo: 1, clerk: 'U2', reply: '18円' });
    add('Cancellation 解約金', { clerk: 'U2', reply: 'ｶﾞｽ' });
    for (const [filter, expected] of [
      [{ words: '解約' }, ['Cancellation 解約金', '解約したい']],
      [{ words: '金' }, ['Cancellation 解約金']],
      [{ words: '１８００円' }, ['解約したい']],
      [{ words: 'cancel ガス' }, ['Cancellation 解約金']],
      [{ words: '解約 約款' }, []],
      [{ words: '"約" OR * NEAR(' }, []],
      [{ words: '%' }, []],
      [{ clerk: 'U2' }, ['Cancellation 解約金', '約款と解説']],
      [{ clerk: 'U1', words: '解約' }, ['解約したい']],
      [{ from: dayAgo(1), to: dayAgo(1) }, ['約款と解説']],
      [{ from: dayAgo(2), to: dayAgo(1), words: '解約' }, ['解約したい']],
      [{ from: dayAgo(9), to: dayAgo(9) }, []],
    ] as const) {
      expect(await found(filter), JSON.stringify(filter)).toEqual(expected);
    }
  });

  test('reads past one page, and says when there is more', async () => {
    const { desk, add, found } = openDesk();
    const questions = Array.from({ length: 450 }, (_, index) => `質問${index}`);
    for (const question of questions) add(question, { reply: '回答' });
    for (const filter of [{}, { words: '質問' }]) expect(await found(filter)).toEqual(questions.toReversed());
    expect((await desk.questions.search({}, 449)).hasMore).toBe(true);
  });

  test.each([
    ['2026/12/1', '2026-12-01', '2026-12-01'],
    ['２０２６年１２月３日〜2026-12-01', '2026-12-01', '2026-12-03'],
    ['昨日..today', dayAgo(1), dayAgo(0)],
    [dayAgo(300).slice(5), dayAgo(300), dayAgo(300)],
    ['2026-02-30', undefined, undefined],
    ['9月', undefined, undefined],
  ])('takes the days in %s', (typed, from, to) => expect(daysIn(typed)).toEqual(from && { from, to }));
});

test('an entry expires after the set days, and its text leaves the file', async () => {
  const { desk, add, found, onDisk } = openDesk(folderWith(), { NEBIKI_RECORD_DAYS: '10' });
  add('ふるいしつもん', { daysAgo: 10 });
  add('のこるしつもん', { daysAgo: 9 });
  expect(await found()).toEqual(['のこるしつもん']);
  await desk.tidyStore();
  expect(await found({ words: 'しつもん' })).toEqual(['のこるしつもん']);
  expect(onDisk()).not.toContain('ふるいしつもん');
});

test("the first release's log is taken in whole, once, and masked afresh", async () => {
  const line = (reason: string, question: string) => `${JSON.stringify({ format: 1, reason, question })}\n`;
  const files = {
    [`questions/${dayAgo(0)}.jsonl`]: `${line('unanswered', '天気は').repeat(2)}{"format":1,"rea`,
    [`questions/${dayAgo(29)}.jsonl`]: line('disliked', '鬼頭様の解約'),
  };
  const { desk, dataDir, onFault } = openDesk(folderWith(files));
  await desk.tidyStore();
  writeFiles(dataDir, files);
  await desk.tidyStore();
  expect(desk.questions.report().tallies).toEqual([
    { question: '天気は', unanswered: 2, disliked: 0 },
    { question: '[name]様の解約', unanswered: 0, disliked: 1 },
  ]);
  expect(desk.questions.week('ja', desk.situation).unanswered).toBe(0);
  expect([contentsOf(join(dataDir, 'questions')), onFault.mock.calls]).toEqual([{}, []]);
});

const REQUEST = {
  clerk: 'U1',
  channel: 'C1',
  thread: '1.0',
  lang: 'ja',
  question: '鬼頭様の解約',
  reply: '',
  comment: '至急です',
} as const;

test('a hand-off is open until its one answer, through a restart', () => {
  const { desk, dataDir } = openDesk();
  const [first, second] = [desk.handOffs.open(REQUEST), desk.handOffs.open(REQUEST)];
  desk.store.close();
  const { handOffs } = openDesk(dataDir).desk;
  expect(handOffs.answer(first, 'U9', '承ります')).toMatchObject({ clerk: 'U1', answeredBy: 'U9', answer: '承ります' });
  expect(handOffs.answer(first, 'U8', '別の答え')).toBeUndefined();
  expect(handOffs.listOpen()).toMatchObject([{ ...REQUEST, id: second, question: '[name]様の解約' }]);
});

test('when off, it counts and stores no text', () => {
  const { desk, add, onDisk } = openDesk(folderWith(), { NEBIKI_QUESTION_LOG: 'off' });
  add('天気は', { reply: '晴れ' });
  desk.handOffs.open(REQUEST);
  expect([desk.questions.week('ja', desk.situation).unanswered, desk.questions.report().tallies]).toEqual([1, []]);
  expect(onDisk()).not.toMatch(/天気|晴れ|解約|至急/);
});

describe('a database that cannot be written', () => {
  test('is reported once, never thrown, and takes what waited when it is mended', async () => {
    const { desk, add, found, onFault } = openDesk(folderWith({ 'nebiki.db': 'not a database, '.repeat(100) }));
    for (const question of ['一つ目', '二つ目']) {
      add(question);
      desk.store.flush();
    }
    expect(onFault).toHaveBeenCalledOnce();
    rmSync(desk.store.file);
    desk.store.flush();
    expect([await found(), desk.store.fault]).toEqual([['二つ目', '一つ目'], undefined]);
  });

  test('because it is full says so', () => {
    const { desk, add, onFault } = openDesk();
    desk.store.writeNow((connection) => connection.all('PRAGMA max_page_count = 1'));
    add('あ'.repeat(2000));
    desk.store.flush();
    expect(wordStoreFault(onFault.mock.lastCall?.[0], 'ja')).toContain('ディスクに空きがありません');
  });

  test('for a moment, while another process writes, is no fault', async () => {
    const { desk, add, found, onFault } = openDesk();
    add('天気は');
    new Connection(desk.store.file, 0).transact(() => desk.store.flush());
    desk.store.flush();
    expect([await found(), onFault.mock.calls]).toEqual([['天気は'], []]);
  });

  test("because it is a later release's is left as it is", () => {
    const { desk, add, onFault } = openDesk();
    desk.store.writeNow((connection) => connection.run('PRAGMA user_version = 99'));
    desk.store.close();
    const before = readFileSync(desk.store.file);
    add('天気は');
    desk.store.close();
    expect(onFault.mock.lastCall?.[0].message).toContain('later release');
    expect(readFileSync(desk.store.file).equals(before)).toBe(true);
  });
});

test('reading makes no file', async () => {
  const { desk, found } = openDesk();
  await desk.tidyStore();
  expect([await found(), existsSync(desk.store.file)]).toEqual([[], false]);
});

test('the terminal records, searches and exports', async () => {
  const cwd = folderWith();
  await run(['ask'], { cwd, input: `${FIGURE}\n=1+1 水道料金を払いたい\n` });
  const [searched, exported, reported] = await Promise.all([
    run(['record', '--day', 'today', '--clerk', 'terminal', '302円'], { cwd }),
    run(['record', '--out', 'record.csv'], { cwd }),
    run(['report'], { cwd }),
  ]);
  expect(searched.stdout).toMatch(/first: 1\n[\s\S]*answered\nQ 2025年9月検針分 30m3\nA .*302円/);
  expect(exported).toMatchObject({ code: 0, stdout: 'Exchanges exported: 2.\n' });
  expect(contentsOf(cwd)['record.csv']).toContain("'=1+1 水道料金");
  expect(reported.stdout).toMatch(/^Unanswered.*\n1× =1\+1 水道料金[\s\S]*Questions: 2\. Answered: 50%/);
});
