import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answer } from '../../bot/answer/answer.js';
import type { Calculation, Item, Terms } from '../../bot/question.js';
import { encodeAction } from '../../bot/slack/button-value.js';
import { understand } from '../../bot/understand/understand.js';
import { plainText } from '../../bot/word/plain-text.js';
import { unconfirmedRounds } from '../../bot/word/reply.js';
import { word } from '../../bot/word/word.js';
import { monthRange } from '../../core/month.js';
import { desk, gas, power, work } from '../support/calculations.js';
import { say } from '../support/talk.js';

const billed = (month: string, amount: string): Item => gas(month, undefined, { energy: undefined, billed: amount });

test('a good answer is three lines and three buttons', () => {
  const { text, reply } = work({
    ...gas('2027-01', 35),
    month: { month: '2027-01', basis: 'reading', yearAssumed: true },
  });
  expect(text.split('\n')).toEqual([
    '値引き額 140〜141円（2027年1月検針分）',
    '大阪ガス・2026年12月使用分・35m³ × 4円',
    '※ 支援単価は公式未確認です（2026-11-26 時点）',
  ]);
  expect(reply.choices.map(({ label }) => label)).toEqual(['計算の内訳', '2026年1月で計算', 'お客さま向け文面']);
  expect(unconfirmedRounds(reply)).toEqual(['2027-winter']);
});

test('another reading with the same figure is only in the JSON', () => {
  const { text, reply, alternatives } = work({ ...gas('2027-02', 30), month: { month: '2027-02', basis: 'unstated' } });
  expect([text.includes('なら'), reply.choices.length, alternatives?.length]).toEqual([false, 2, 1]);
});

test.each<[Item | Item[], Partial<Calculation>, string]>([
  [
    power('2026-02', 400, { billed: '11000', supplier: 'other' }),
    { asks: 'bill-without' },
    '値引きがなければ 12,800円（2026年2月検針分）',
  ],
  [gas('2025-09', 30), { asks: 'bill-without' }, '値引きがなければ 6,317円（2025年9月検針分）'],
  [gas('2026-09', 30, { billed: '6200' }), { asks: 'discount' }, '値引き額 540〜543円（2026年9月検針分）'],
  [gas('2026-09', 30, { billed: '6200' }), { asks: 'check' }, '請求額は照合できません（2026年9月検針分）'],
  [gas('2025-09', 30, { billed: '6015' }), { asks: 'whether' }, '値引き額 302円（2025年9月検針分）'],
  [gas('2025-09', 30, { billed: '6317' }), { asks: 'whether' }, '請求額は値引き前の料金と同じです（2025年9月検針分）'],
  [gas('2026-12', 30), { asks: 'why' }, '2026年12月検針分には、値引きはありません'],
  [gas('2027-02'), {}, '2027年2月検針分は、値引きの対象です'],
  [
    [billed('2025-12', '9800'), billed('2026-12', '11200')],
    { compare: true },
    '料金は1,400円高くなっています（2025年12月検針分 → 2026年12月検針分）',
  ],
  [
    [gas('2026-11', 28), gas('2026-12', 42)],
    { compare: true },
    '使用量は14m³増えています（2026年11月検針分 → 2026年12月検針分）',
  ],
  [
    [gas('2025-09', 20), gas('2026-09', 20)],
    { compare: true },
    '値引きは159〜161円増えています（2025年9月検針分 → 2026年9月検針分）',
  ],
])('the first line answers what was asked %#', (items, more, first) => expect(work(items, {}, more).first).toBe(first));

test.each([
  ['2026-12-20', gas('2026-12', 30), '次の値引きは2027年1月検針分（12月使用分）から、3月検針分までです。'],
  ['2026-12-20', gas('2026-12'), '2027年1月検針分'],
  ['2026-12-20', gas('2026-11', 30), '2026年10月検針分で終了しました。次の値引きは2027年1月'],
  ['2027-02-10', gas('2027-04', 30), '今回の値引きは、2027年3月検針分までです。'],
  ['2027-06-01', gas('2027-05', 30), '2027年3月検針分で終了しました。'],
  ['2027-06-01', gas('2026-12', 30), 'その後の2027年1月〜3月検針分'],
])('on %s, a month with no discount says when there is one %#', (today, item, words) => {
  expect(work(item, {}, {}, { ...desk, today }).text).toContain(words);
});

describe('several bills', () => {
  test('sites of equal usage each have their line', () => {
    const { lines, total, totalRange, text } = work(['本店', '2'].map((site) => gas('2027-02', 400, { site })));
    expect([lines?.map(({ site }) => site), total, totalRange]).toEqual([['本店', '2'], '14400', ['14400', '14472']]);
    expect(text).toMatch(/本店 .*7,200〜7,236円\n2か所目 /);
  });

  test('a long stretch is summed by round, with every month in the JSON and the working', () => {
    const items = monthRange('2017-01', '2026-12').flatMap((month) => [gas(month, 30), power(month, 260)]);
    const { lines, text, reply } = work(items);
    expect(lines).toHaveLength(240);
    expect(text).toMatch(/2026年2月〜4月検針分 +ガス +90m³ +1,265円/);
    expect(text.split('\n').length).toBeLessThan(25);
    expect(work(items, {}, { view: 'working' }).text.match(/^\d+年\d+月検針分/gm)).toHaveLength(240);
    for (const { question } of reply.choices) expect(encodeAction({ do: 'ask', question }).length).toBeLessThan(2000);
  });

  test('two stretches are compared whole', () => {
    const items = [...monthRange('2026-02', '2026-04'), ...monthRange('2027-01', '2027-03')].map((month) =>
      power(month, 200),
    );
    expect(work(items, {}, { compare: true }).change).toEqual({ subsidy: '100' });
  });

  test('a comparison of amounts alone tells of both months, and of the next round', () => {
    const compared = (first: string) =>
      work([billed(first, '9800'), billed('2026-12', '11200')], {}, { compare: true });
    expect(compared('2025-12').text).toMatch(/どちらの月も値引きはありません[\s\S]*2027年1月/);
    expect(compared('2026-10').text).toMatch(/2026年10月検針分: ガス 14円[\s\S]*2026年12月検針分: 支援なし/);
  });
});

test.each<[Item, Partial<Calculation>, string]>([
  [gas('2026-09', 21), { readings: { previous: '2210', current: '2231' } }, '今回指針 2,231 − 前回指針 2,210 = 21m³'],
  [gas('2026-09', 21), { readings: { previous: '9990', current: '11' } }, '11 + 10,000'],
  [power('2027-02', 500), { parts: ['120', '380'] }, '120 + 380 = 500kWh'],
  [gas('2026-09', 21), { overruledMonth: '2026-08' }, '「2026年8月分」とありますが'],
  [gas('2026-09', 21), { mentionsLeak: true }, 'ガスのにおいがしたら'],
  [
    gas('2026-09'),
    { doubt: { cause: 'usages-disagree', words: ['30㎥', '35㎥'] } },
    '使用量が食い違っています。「30㎥」「35㎥」',
  ],
  [gas('2026-09', 30), { quotedDiscount: '542' }, '範囲内'],
])('what the reader found is said %#', (item, more, words) => expect(work(item, {}, more).text).toContain(words));

test("any one month's reply is short, clean, and in whole yen for the customer", () => {
  const maybe = <Value>(...values: Value[]) => fc.constantFrom<Value | undefined>(undefined, undefined, ...values);
  const fuels = fc.constantFrom<Item['energy'][]>(
    ['gas'],
    ['low-voltage'],
    ['high-voltage'],
    ['gas', 'low-voltage'],
    ['lp-gas', 'low-voltage'],
  );
  const asked = fc.record({
    month: fc.constantFrom(...monthRange('2025-07', '2027-05')),
    usage: fc.nat(900),
    billed: maybe('6015', '2542', '7464'),
    supplier: maybe('toho-gas', 'tokyo-gas', 'tepco', 'other'),
    days: maybe(15, 30, 40),
  });
  const terms: fc.Arbitrary<Terms> = fc.record({
    plan: maybe('もっと割', 'オール電化'),
    planPercent: maybe('3'),
    amperes: maybe('30'),
    basicCharge: maybe('1364.81'),
    unitPrice: maybe('155.03'),
    otherCharges: maybe([{ kind: 'fee' as const, amount: '220' }]),
  });
  const more = fc.record({
    lang: fc.constantFrom('ja', 'en'),
    asks: maybe<Calculation['asks']>('discount', 'bill-without', 'check', 'whether', 'why'),
  });
  fc.assert(
    fc.property(fuels, asked, terms, more, (energies, { month, usage, ...rest }, terms, more) => {
      const items = energies.map((energy) => gas(month, usage, { ...rest, energy }));
      const { text, customerReply = '', reply } = work(items, terms, more);
      expect(reply.parts.filter(({ type }) => type === 'note').length).toBeLessThanOrEqual(2);
      expect(text).not.toMatch(/GitHub|undefined|false|NaN/);
      expect(customerReply).not.toMatch(/(?<!あたり)\d\.\d+(?:円| yen(?! per))|undefined|false|[〜（]/);
      expect(customerReply.length, customerReply).toBeLessThanOrEqual(180);
      expect(work(items, terms, { ...more, view: 'working' }).text).not.toMatch(/undefined|false|NaN/);
    }),
    { numRuns: 300 },
  );
});

describe('what was asked', () => {
  const spoken = (text: string) => plainText(word(answer({ ...understand(text, desk), view: 'customer' }, desk), desk));
  const firstLine = (text: string) => say(text).text.split('\n')[0];

  test('the bill leads when it is the question, with or without a subsidy', () => {
    expect(firstLine('2026年3月検針 30㎥だとガス代はいくら？')).toBe('料金 5,689円（2026年3月検針分）');
    expect(spoken('東京ガス 12月検針 30㎥ 料金はいくら？')).toContain('6,718円');
    expect(firstLine('2026年3月検針 30㎥ ガス代はいくら安くなる？')).toBe('値引き額 543円（2026年3月検針分）');
  });

  test('a bill with no prices is said to be unknown', () =>
    expect(say('2027年2月検針 40㎥ 請求はいくら？').text).toContain('計算できません'));

  test('a doubted discount on a bill that differs gets the difference first', () =>
    expect(firstLine('2026年2月検針 30㎥ 請求6,199円 値引きされてないのでは')).toContain('542円高く'));

  test("a total names each fuel's own months", () =>
    expect(spoken('ガスは2月検針と3月検針で各40㎥、電気は3月検針で320kWh')).toContain(
      '2027年2月と3月の検針分のガス料金と3月検針分の電気料金',
    ));

  test('a month that comes round again soon, unannounced, is said to', () => {
    expect(say('4月検針 30㎥', '2027-02-10').text).toContain(
      'これからの2027年4月検針分のことであれば、支援は未発表です。',
    );
    expect(say('2026年4月検針 30㎥', '2027-02-10').text).not.toContain('未発表');
  });

  test('a customer who asks for cash hears that there is none', () =>
    expect(spoken('値引き分を現金でもらえませんか')).toContain(
      '現金やポイントでのお受け取りや、お振り込みはございません',
    ));

  test('a plan is found after で', () =>
    expect(firstLine('大阪ガスでもっと割です。2026年3月検針 85㎥')).toContain('概算 1,530円'));
});
