import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { masked } from '../../bot/desk/mask.js';
import { QuestionLog } from '../../bot/desk/question-log.js';
import { todayInTokyo } from '../../bot/situation.js';
import { contentsOf, folderWith } from '../support/folders.js';

test.each([
  ['お客さま番号 00-1234-5678 の件', 'お客さま番号 [number] の件'],
  ['０９０－１２３４－５６７８に折り返し', '[number]に折り返し'],
  ['電話は06(6202)1234です', '電話は[number]です'],
  ['call +81 90 1234 5678', 'call [number]'],
  ['会員番号A1234', '会員番号[number]'],
  ['連絡はtaro.y+gas＠example.co.jpまで', '連絡は[mail]まで'],
  ['2025-09 30㎥で6,015円', '2025-09 30m3で6,015円'],
])('%s is stored as %s', (question, stored) => expect(masked(question)).toBe(stored));

test('counts the most frequent first, and stores nothing unmasked', () => {
  const dataDir = folderWith();
  const log = new QuestionLog(dataDir, true, vi.fn());
  for (const question of ['天気は', '09012345678 の名義変更', '08011112222 の名義変更？']) {
    log.add('unanswered', question);
  }
  log.add('disliked', '07011112222 の名義変更');
  expect(log.report().tallies).toEqual([
    { question: '[number] の名義変更', unanswered: 2, disliked: 1 },
    { question: '天気は', unanswered: 1, disliked: 0 },
  ]);
  expect(Object.values(contentsOf(dataDir)).join()).not.toMatch(/\d{4}/);
});

test('reads format 1, skips a torn line, and deletes old days', () => {
  const line = '{"format":1,"reason":"unanswered","question":"天気は"}\n';
  const [today, old] = [`questions/${todayInTokyo()}.jsonl`, 'questions/2020-01-01.jsonl'];
  const dataDir = folderWith({ [today]: `${line}{"format":1,"rea`, [old]: line });
  expect(new QuestionLog(dataDir, true, vi.fn()).report().tallies).toEqual([
    { question: '天気は', unanswered: 1, disliked: 0 },
  ]);
  expect(Object.keys(contentsOf(dataDir))).toEqual([today]);
});

test("stops at a day's bound", () => {
  const dataDir = folderWith();
  const log = new QuestionLog(dataDir, true, vi.fn());
  for (let count = 0; count < 1000; count++) log.add('unanswered', 'あ'.repeat(500));
  expect(Buffer.byteLength(Object.values(contentsOf(dataDir)).join())).toBeLessThan(201_000);
});

test('writes nothing when off', () => {
  const dataDir = folderWith();
  new QuestionLog(dataDir, false, vi.fn()).add('unanswered', '天気は');
  expect(contentsOf(dataDir)).toEqual({});
});

test('a disk that cannot be written is reported, and not thrown', () => {
  const onError = vi.fn();
  new QuestionLog(join(folderWith({ file: '' }), 'file'), true, onError).add('unanswered', '天気は');
  expect(onError).toHaveBeenCalledOnce();
});
