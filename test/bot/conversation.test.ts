import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CONTEXT_MINUTES, Desk, MOST_CONVERSATIONS } from '../../bot/desk/desk.js';
import { folderWith } from '../support/folders.js';
import { gist, TODAY, talk } from '../support/talk.js';

const FIRST = '2025年9月検針分 30㎥';

test.each([
  [[FIRST, '8月だと？'], '2025-08 30'],
  [[FIRST, '2月は？'], '2025-02 30'],
  [[FIRST, '翌月は？'], '2025-10 30'],
  [[FIRST, '前の年は？'], '2024-09 30'],
  [[FIRST, 'すみません、31でした'], '2025-09 31'],
  [[FIRST, '30じゃなくて45'], '2025-09 45'],
  [[FIRST, '電気は？'], 'clarify usage'],
  [[FIRST, '電気は？', '260'], '2025-09 260 low-voltage'],
  [[FIRST, 'プロパンでした'], '2025-09 30 lp-gas'],
  [[FIRST, '申請は必要？', '45なら？'], '2025-09 45'],
  [[FIRST, 'what about the month after?'], '2025-10 30'],
  [['2025年12月使用分 30㎥', '1月は？'], '2026-02 30'],
  [[FIRST, 'あ、使用分でした'], '2025-10 30'],
  [[FIRST, 'あと5m3多かったら'], '2025-09 35'],
  [[FIRST, '次の方', '25m3'], 'clarify month'],
  [[FIRST, 'その前の月は？'], '2025-08 30'],
  [[FIRST, 'じゃあ10月、25㎥だと？'], '2025-10 25'],
  [[FIRST, '10月までの合計は？'], '2025-09 30, 2025-10 30'],
  [[FIRST, '電気260kWhも合わせると？'], '2025-09 30, 2025-09 260 low-voltage'],
  [["What's the gas discount for March 2026?", 'she used 45'], '2026-03 45'],
  [['Sep 2025 300 m3', 'oops, kWh'], '2025-09 300 low-voltage'],
  [['30m3', '9'], '2026-09 30'],
  [['2025年8月20m3 9月25m3', '9月は28でした'], '2025-08 20, 2025-09 28'],
  [['2025年8月と9月で合計60㎥', '25, 35'], '2025-08 25, 2025-09 35'],
  [['2025年9月 5000kWh', '高圧でした', '10月は6000'], '2025-10 6000 high-voltage'],
  [['2025年9月 30㎥と260kWh', '電気は関電です'], '2025-09 30, 2025-09 260 low-voltage'],
  [['2025年9月 30', '電気'], '2025-09 30 low-voltage'],
  [['30', '2025年9月', 'ガスです'], '2025-09 30'],
  [['2025年9月 高圧 1000kWh', '2000なら？'], '2025-09 2000 high-voltage'],
  [['2025年9月 30㎥と260kWh', '45㎥なら？'], '2025-09 45, 2025-09 260 low-voltage'],
  [['2025年9月検針分の値引きはいくら？', '45㎥'], '2025-09 45'],
  [['プロパン 2025年9月 12㎥', '都市ガスでした'], '2025-09 12'],
])('%j → %s', (messages, expected) => expect(gist(talk(...messages))).toBe(expected));

test('a supplier changes by itself, and every carried value is shown', () => {
  const { lines, text } = talk(`${FIRST} 5%割引`, '東邦ガスだと？');
  expect(lines).toMatchObject([{ supplier: 'toho-gas', discount: '285' }]);
  expect(text).toContain('前の質問から引き継ぎ: 2025年9月検針分、30m³、5%割引');
});

test.each([
  ['2025年3月と9月 30㎥と260kWh', '2025年3月検針分、2025年9月検針分、'],
  ['2025年2月と3月と9月と10月 30㎥', '2025年2月〜3月検針分、2025年9月〜10月検針分、'],
])('only the months of %s are named as carried', (first, months) => {
  expect(talk(first, '東邦ガスだと？').text).toContain(`前の質問から引き継ぎ: ${months}`);
});

test('a billed amount outlives a correction, but not a what-if', () => {
  const check = '2025年9月検針分 31㎥ 請求6,015円';
  expect(talk(check, 'すみません30㎥でした').verdict).toBe('matches');
  expect(talk(`${FIRST} 6317円`, '6015でした').verdict).toBe('matches');
  expect(talk(check, '45なら？').kind).toBe('discount');
  expect(talk(FIRST, '明細には6015円と書いてあります').verdict).toBe('matches');
  expect(talk(FIRST, '請求は6,317円です').verdict).toBe('matches-without-subsidy');
});

test("a slip's prices complete a check, and do not follow to another month", () => {
  const messages = ['2026年9月検針分 30㎥ 5,864円 合ってる？', '基本料金1364.81円 単位料金150円'];
  expect(talk(...messages).verdict).toBe('matches');
  expect(talk(...messages, '10月は？').lines?.[0]).not.toHaveProperty('bill');
});

test('a follow-up can compare', () => {
  expect(talk('2026年4月検針分 30㎥', '3月と比べると？').change?.total).toBe('414');
});

test('a question on rates follows on too', () => {
  expect(talk('2025年9月検針分の支援単価は？', 'じゃあ8月は？').text).toMatch(/2025年8月検針分.*ガス.8円/);
});

test('the last answer can be seen another way', () => {
  expect(talk(FIRST, '内訳を見せて').text).toMatch(/^計算の内訳/);
  expect(talk(FIRST, 'in English please').text).toMatch(/^Discount: 302 yen/);
});

test('figures alone keep the language', () => {
  expect(talk('30 m3, September 2025', '45').lang).toBe('en');
});

describe("the last customer's terms never reach the next", () => {
  test.each([
    'プロパン 2025年8月 12㎥',
    '東邦ガス 2025年8月 31㎥ 5%割引',
    '発電用 2025年8月 9万㎥',
    'もっと割 2025年8月 20㎥ 請求5,000円',
  ])('%s', (last) => {
    expect(talk(last, FIRST)).toEqual(talk(FIRST));
    expect(gist(talk(last, '30㎥の値引きは？'))).toBe('clarify month');
    expect(gist(talk(last, '次のお客様 30㎥'))).toBe('clarify month');
  });
});

describe('what a desk remembers', () => {
  const openDesk = () =>
    new Desk({ supplier: 'osaka-gas', dataDir: folderWith(), today: TODAY, logsQuestions: false }, () => {});

  test('expires', async () => {
    const desk = openDesk();
    desk.ask(FIRST, 'thread');
    const later = performance.now() + CONTEXT_MINUTES * 60_000 + 1;
    const clock = vi.spyOn(performance, 'now').mockReturnValue(later);
    onTestFinished(() => clock.mockRestore());
    await vi.waitFor(() => expect(desk.isInConversation('thread')).toBe(false));
  });

  test('is bounded', () => {
    const desk = openDesk();
    for (let user = 0; user <= MOST_CONVERSATIONS; user++) desk.ask('help', String(user));
    expect([desk.isInConversation('0'), desk.isInConversation('1')]).toEqual([false, true]);
  });
});
