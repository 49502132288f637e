import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Desk } from '../../../bot/desk/desk.js';
import { saveNow } from '../../../bot/desk/upkeep.js';
import { previewUpload, proposalFrom } from '../../../bot/desk/upload.js';
import { answersSheet } from '../../../bot/sheet/answers/write.js';
import { plainText } from '../../../bot/word/plain-text.js';
import { folderWith } from '../../support/folders.js';
import { run } from '../../support/program.js';

function openDesk() {
  const desk = new Desk({ dataDir: folderWith(), today: '2026-12-20', logsQuestions: false }, () => {});
  onTestFinished(() => desk.store.close());
  return {
    desk,
    preview: async (sheet: Uint8Array | string) => plainText((await previewUpload(desk, sheet, 'ja')).reply),
    take: async (sheet: string) => saveNow(desk, await proposalFrom(desk, sheet), 'terminal:test', 'ja'),
    ask: (question: string) => plainText(desk.ask(question).reply),
  };
}

const TYPED = `質問,回答,別の聞き方,内部メモ,終了日
みなとポイントの期限は,"=1+1
{period}
ＴＥＬ：０６－１２３４","@ポイント失効
- いつ消える",# メモ: yes,2027/3/31
`;

test.each(['xlsx', 'csv'] as const)(
  'what was typed stays text, and an unchanged %s changes nothing',
  async (format) => {
    const { desk, preview, take, ask } = openDesk();
    await take(TYPED);
    expect(ask('みなとポイントの期限は？')).toMatch(/=1\+1\s*｛period｝[\s\S]*# メモ: yes/);
    expect(await preview(TYPED)).toContain('変更はありません');
    const exported = await answersSheet(desk.situation.knowledge, format);
    if (format === 'csv') expect(String(exported)).toContain(`"'=1+1`);
    expect(await preview(exported)).toBe('登録済みです。変更はありません');
  },
);

test('a row with a bundled question rewords that answer, and an empty cell withdraws its memo', async () => {
  const { desk, take, ask } = openDesk();
  const { question, id } = desk.situation.knowledge.faq.answers.find(({ memo }) => memo) ?? expect.unreachable();
  await take(`質問,回答,内部メモ\n${question.ja},当社の言葉です。,`);
  expect(desk.situation.knowledge.faq.get(id)).toMatchObject({ memo: undefined, say: { en: ['当社の言葉です。'] } });
  expect(ask(question.ja)).toContain('当社の言葉です。');
});

test('a wording that is given to one answer leaves the other, and one that cannot win is told', async () => {
  const { take, ask, preview } = openDesk();
  await take('質問,回答,別の聞き方\nみなとポイントの期限は,二年です。,かもめ便の申込');
  await take('質問,回答,別の聞き方\n宅配の頼み方,窓口へどうぞ。,かもめ便の申込');
  expect(ask('かもめ便の申込')).toContain('窓口へどうぞ。');
  expect(await preview('質問,回答\nガス臭いです,様子を見てください。')).toContain('この回答になりません（緊急の案内）');
});

test('every faulty row is named, and nothing is saved', async () => {
  const { preview } = openDesk();
  const rows = [
    '質問,回答,終了日,非表示,ID',
    'あ,,,,',
    'い,答,来年,,',
    'う,答,,たぶん,',
    'え,答,,,nope',
    'お,答,,,',
    'お？,答,,,',
    'か,1,000円,,,,x',
  ];
  expect((await preview(rows.join('\n'))).split('\n')).toEqual(
    [
      '登録できません',
      '2行目 回答',
      '3行目 終了日',
      '4行目 非表示',
      '5行目 ID',
      '7行目: 6行目と同じ',
      '8行目 終了日',
      '8行目: 見出しのない列',
    ].map((start) => expect.stringContaining(start)),
  );
});

test('an export of the record is not taken for answers', async () => {
  expect(await openDesk().preview('日時,担当者,質問,回答\n2026-12-20,U1,あ,い')).toContain('登録できません');
});

test('the commands export, import and undo', async () => {
  const cwd = folderWith({ 'new.csv': TYPED });
  expect((await run(['import', 'new.csv'], { cwd })).stdout).toMatch(/^Saved\s+New answer: みなとポイント/);
  await run(['answers', '--out', 'all.csv'], { cwd });
  expect(readFileSync(join(cwd, 'all.csv'), 'utf8').split('\n')[1]).toMatch(/^みなとポイントの期限は/);
  expect((await run(['undo'], { cwd })).stdout).toMatch(/^Undone/);
  expect(await run(['undo'], { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining('no such change') });
});
