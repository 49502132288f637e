import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Month, monthRange } from '../../../core/month.js';
import { READING_SETS, scoreReading } from '../../eval/reading.js';
import { gist, say, talk } from '../../support/talk.js';

const each = (first: Month, last: Month, usage: string) =>
  monthRange(first, last)
    .map((month) => `${month} ${usage}`)
    .join(', ');

const reads = (title: string, cases: [string | string[], string][]) =>
  describe(title, () =>
    test.each(cases)('%j → %s', (messages, expected) => expect(gist(talk(...[messages].flat()))).toBe(expected)),
  );

reads('periods and meters', [
  ['12/16から1/15まで 48㎥', '2027-01 48'],
  ['2025/12/14〜1/15 44㎥', '2026-01 44'],
  ['1/19〜2/16 ガス 前回9990 今回0035', '2027-02 45'],
  ['7/9の指針が784、8/7が799。ガスです', '2026-08 15'],
  ['9月検針 高圧 前回指針1200 今回指針1300 乗率40', '2026-09 4000 high-voltage'],
  ['9月検針 ガス 前回1200 今回1230 使用量35㎥', 'clarify usage'],
  ['2026年10月分 9/1〜9/30 300kWh', '2026-10 300 low-voltage'],
  ['2026/9/1〜9/30 300kWh', '2026-09 300 low-voltage'],
  ['ガスは2月検針で40㎥、電気は3月検針で300kWh', '2027-02 40, 2027-03 300 low-voltage'],
  ['2月 ガス40㎥と電気', 'clarify usage'],
  ['2026年9月分 19㎥（2025年9月 23㎥）', '2026-09 19'],
  ['今回検針日 次回検針日\n2026/04/15 2026/05/15\n47m3', '2026-04 47'],
  ['Fwd: 2026/12/18 転送します\n> 2025年9月18日\n> 9月分 25㎥', '2025-09 25'],
  ['I used 420 kWh last August. How much was taken off?', '2026-09 420 low-voltage'],
]);

reads('versions of one usage are never added up', [
  ['誤 35㎥ 正 53㎥ 1月検針', 'clarify usage'],
  ['2月検針 見込 35㎥ 実績 53㎥', 'clarify usage'],
  ['2月検針 最小 200kWh 最大 300kWh', 'clarify usage'],
  ['February reading, estimated 35 m3, actual 53 m3', 'clarify usage'],
  ['2月検針 去年55㎥で今年は1割減りそう', 'clarify usage'],
  ['2月検針 A店 見込320㎥ B店 実績410㎥', '2027-02 320, 2027-02 410'],
  ['1月 実績35㎥ 2月 見込53㎥', '2027-01 35, 2027-02 53'],
]);

test.each([
  ['2027-01-01', '昨日検針 35㎥', '2026-12 35'],
  ['2027-01-02', 'おとといの検針で35㎥', '2026-12 35'],
  ['2027-01-05', '検針は昨日で、35㎥でした', '2027-01 35'],
  ['2027-01-31', '明日の検針で35㎥なら', '2027-02 35'],
  ['2027-02-01', "yesterday's reading was 35 m3", '2027-01 35'],
  ['2027-01-01', '年末の検針 35㎥', '2026-12 35'],
  ['2027-01-01', '昨年末に使った分 35㎥', '2027-01 35'],
  ['2027-01-01', '年末は孫が来て、1月検針は50㎥', '2027-01 50'],
  ['2027-01-01', '12/28 入電：今年の8月分 20㎥', 'clarify month'],
  ['2027-01-01', '12/30受付 来年2月の検針で50㎥', 'clarify month'],
  ['2027-01-08', '1/6 入電：今月分 20㎥', '2027-01 20'],
  ['2027-01-08', '12/28 入電：2月検針 20㎥', '2027-02 20'],
  ['2027-01-01', '昨日電話した者です。2月検針 35㎥', '2027-02 35'],
])('on %s, %s is %s', (today, message, expected) => expect(gist(say(message, today))).toBe(expected));

test('a reading of today or yesterday has its day', () => {
  expect(say('今日の検針で40㎥', '2027-01-01').text).toContain('毎月1日の検針');
  expect(say('昨日の検針で40㎥', '2027-01-02').text).toContain('毎月1日の検針');
  expect(say('今日の検針で40㎥', '2027-01-02').text).not.toContain('毎月1日の検針');
});

reads('stretches', [
  ['前回の支援で合計いくら 毎月20㎥', each('2026-08', '2026-10', '20')],
  ['直近半年 毎月25㎥', each('2026-07', '2026-12', '25')],
  ['昨年度 毎月30㎥ 合計', each('2025-04', '2026-03', '30')],
  ['今年度の第2四半期 月30㎥', each('2026-07', '2026-09', '30')],
  ['total since it began, 30 m3 a month', each('2023-02', '2026-12', '30')],
  ['この冬 毎月40㎥、2月は60㎥', '2027-01 40, 2027-02 60, 2027-03 40'],
  ['12月検針は38㎥でした。1月検針の値引きは？', 'clarify usage'],
  ['1〜3月の合計は90㎥', 'clarify usage'],
  ['2025年4月からの累計は4,820kWh', 'clarify usage'],
]);

reads('edits', [
  [['2月検針 45㎥', '3月は40', '1月は50', '全部でいくら'], '2027-01 50, 2027-02 45, 2027-03 40'],
  [['2月検針 45㎥', '1月の間違いでした', '合計は'], '2027-01 45'],
  [['2月検針 45㎥', '電気も300kWh', 'ガスは50やった'], '2027-02 50, 2027-02 300 low-voltage'],
  [['2月検針 45㎥', '2割増しだと'], '2027-02 54'],
  [['2月検針 45㎥', '同じ店が2店舗なら'], '2027-02 45, 2027-02 45'],
  [['1月〜3月 毎月40㎥', '1月は抜いて'], '2027-02 40, 2027-03 40'],
  [
    ['A店300㎥ B店400㎥ 2月検針', 'C店250㎥追加', 'B店は450でした', 'A店は除いて', '3月なら'],
    '2027-03 450, 2027-03 250',
  ],
  [['2月検針 ガス 前回1200', '今回1245'], '2027-02 45'],
  [['9月検針 27㎥', '「誰が9月言うた、8月や」とのことです。8月でお願いします'], '2026-08 27'],
  [['高圧 2月 2万kWh', '続いて350kWh'], '2027-02 350 low-voltage'],
  [['高圧 2月 2万kWh', '続いてのお客様、350kWh'], 'clarify month'],
]);

test.each([
  [['2月検針 45㎥', '去年と比べて'], '2026-02 45, 2027-02 45'],
  [['10月分 18㎥', '11月分は26㎥。10月と比べてください'], '2026-10 18, 2026-11 26'],
  [['2月検針 今年55㎥ 去年60㎥ 比較'], '2025-02 60, 2026-02 55'],
  [['この冬と去年の冬 毎月30㎥ 比べて'], `${each('2026-02', '2026-04', '30')}, ${each('2027-01', '2027-03', '30')}`],
])('%j is a comparison, not a sum', (messages, expected) => {
  const answer = talk(...messages);
  expect([answer.kind, gist(answer)]).toEqual(['comparison', expected]);
});

test("the end of a period wins over the month's name, and the reply says so", () => {
  const { lines, text } = say('2026年4月分 ご使用期間 2/10〜3/11 18㎥');
  expect(lines).toMatchObject([{ readingMonth: '2026-03' }]);
  expect(text).toContain('4月');
});

test('an amount that could be checked, but not against one bill, is named', () => {
  expect(say('2026年2月 30㎥と260kWh 合計12,345円 合ってる？').text).toContain('12,345円');
});

reads('one usage for several months', [
  ['1月と2月で70㎥', 'clarify usage'],
  ['1月〜3月で120㎥使いました', 'clarify usage'],
  ['1月と2月で35㎥なら', '2027-01 35, 2027-02 35'],
  ['1月と2月で各35㎥', '2027-01 35, 2027-02 35'],
]);

reads('dropping and scaling', [
  [['1月検針 35㎥', '2割減ると？'], '2027-01 28'],
  [['1月検針 35㎥', '5㎥増えると？'], '2027-01 40'],
  [['1月検針 35㎥ 300kWh', '電気はなしで'], '2027-01 35'],
  [['1月と2月 35㎥', '1月はなしで'], '2027-02 35'],
]);

test('a lone site keeps its name when another is added', () =>
  expect(talk('1月検針 A店35㎥', 'B店は410㎥').lines?.map(({ site }) => site)).toEqual(['A店', 'B店']));

describe('the length of a period', () => {
  test.each([
    ['引っ越しで27日間 12㎥', 27],
    ['12㎥ 日割りで18日分', 18],
    ['12㎥、引越したので18日しか使ってません', 18],
    ['使用期間18日 12㎥', 18],
    ['検針が遅れて40日間で45㎥', 40],
  ])('%s is %i days, and prorated', (words, days) =>
    expect(say(`2025年9月検針 ${words}`).lines).toMatchObject([{ days, prorated: true }]),
  );

  test('days away are not the period', () =>
    expect(say('2025年9月検針 旅行で10日間 12㎥').lines?.[0]).not.toHaveProperty('days'));

  test.each([
    ['2025年9月分 9/1に開栓、9/18検針 12㎥', 18],
    ['2025年9月分 前回検針日8/28 検針日9/18 12㎥', 21],
  ])('%s is %s days', (message, days) => expect(say(message).lines).toMatchObject([{ days, prorated: true }]));
});

describe('a leak', () => {
  test.each([
    'ガス漏れではないと思うが',
    'ガス漏れじゃないですか？',
    'ガス漏れじゃないよね',
    'ガス漏れじゃないですね？',
    'ガス漏れてないよね',
    'ガス漏れてないか心配',
    'ガス漏れなしと言われたが臭い',
    'ガス臭くはないし、でも警報器が鳴っている',
    '使用量が多すぎる、漏れてないか？',
    'ガス漏れではないです。でも警報器が鳴っています。',
    '先月の点検は異常なしでしたが、今朝からガス臭い。',
    'ガスくさいときはどうすればいいですか。',
    'No smell of gas?',
  ])('is reported or doubted in %s', (words) => expect(say(`${words} 2月検針 80㎥`).kind).toBe('emergency'));

  test.each([
    'ガスの臭いはしません。',
    'ガス漏れ点検は異常なしでした。',
    'ガス臭なし、警報器の鳴動なし。',
    'ガスくさいときは窓を開けてご連絡ください。',
  ])('is only mentioned in %s, which gets its answer and one line', (words) => {
    const { text, ...answer } = say(`${words} 2027年2月検針 80㎥`);
    expect(gist({ text, ...answer })).toBe('2027-02 80');
    expect(text.split('\n').length - say('2027年2月検針 80㎥').text.split('\n').length).toBe(1);
  });
});

test('the documents that the reader was tuned on stay read, and hardly any gets a wrong figure', () => {
  const grades = scoreReading(READING_SETS.documents).map(({ grade }) => grade);
  expect(grades.filter((grade) => grade === 'right').length / grades.length).toBeGreaterThanOrEqual(0.9);
  // Two suppliers whose names nothing gives away, and one appliance's usage told like a bill's.
  expect(grades.filter((grade) => grade === 'wrong').length).toBeLessThanOrEqual(3);
});

test('a sample of the messages that the reader was tuned on stay read', () => {
  const sample = <Case>(cases: Case[]) =>
    fc.sample(fc.shuffledSubarray(cases, { minLength: 800, maxLength: 800 }), 1).flat() as Case[];
  const grades = scoreReading(READING_SETS.tuning, sample).map(({ grade }) => grade);
  expect(grades.filter((grade) => grade === 'right').length / grades.length).toBeGreaterThanOrEqual(0.985);
  expect(grades.filter((grade) => grade === 'wrong').length).toBeLessThanOrEqual(1);
});
