import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Calculation, Item, Terms } from '../../bot/question.js';
import { encodeAction } from '../../bot/slack/button-value.js';
import { unconfirmedRounds } from '../../bot/word/reply.js';
import { monthRange } from '../../core/month.js';
import { desk, gas, power, work } from '../support/calculations.js';
import { kinds, told, typed, yen } from '../support/points.js';

const billed = (month: string, amount: string): Item => gas(month, undefined, { energy: undefined, billed: amount });

test('a good answer is three lines and a row of buttons', () => {
  const { reply } = work({ ...gas('2027-01', 35), month: { month: '2027-01', basis: 'reading', yearAssumed: true } });
  expect(told({ reply })).toMatchObject([
    { kind: 'discount', amount: yen(140, 141) },
    { kind: 'subject' },
    { kind: 'unconfirmed' },
  ]);
  expect(reply.plan?.offers.map(({ label }) => label.kind)).toEqual([
    'showWorking',
    'takeAs',
    'customerWords',
    'asLetter',
    'inEasyJapanese',
  ]);
  expect(unconfirmedRounds(reply)).toEqual(['2027-winter']);
});

test('another reading with the same figure is only in the JSON', () => {
  const { reply, alternatives } = work({ ...gas('2027-02', 30), month: { month: '2027-02', basis: 'unstated' } });
  expect([kinds({ reply }).includes('ifMonth'), reply.choices.length, alternatives?.length]).toEqual([false, 4, 1]);
});

test('the note on unconfirmed rates stands only beside a rate', () =>
  expect([gas('2026-12', 30), gas('2027-02')].map((item) => kinds(work(item)).includes('unconfirmed'))).toEqual([
    false,
    true,
  ]));

test("the source line names no supplier but the desk's own or the named one, and the JSON keeps them all", () => {
  const publishers = (sources: readonly { publisher: string }[] = []) => sources.map(({ publisher }) => publisher);
  const [own, named] = [work(gas('2024-02', 30)), work(gas('2024-02', 30, { supplier: 'toho-gas' }))];
  expect(publishers(own.sources)).toContain('東邦ガス');
  expect(publishers([...own.reply.sources])).not.toContain('東邦ガス');
  expect(publishers([...named.reply.sources])).toContain('東邦ガス');
});

test('what was unread is named, in the text and in the JSON', () => {
  const answered = work(gas('2026-09', 21), {}, { unread: ['5軒'] });
  expect([answered.unread, told(answered)]).toEqual([
    ['5軒'],
    expect.arrayContaining([{ kind: 'unread', words: ['5軒'] }]),
  ]);
});

test.each<[Item | Item[], Partial<Calculation>, object]>([
  [
    power('2026-02', 400, { billed: '11000', supplier: 'other' }),
    { asks: 'bill-without' },
    { kind: 'billWithout', amount: yen(12800) },
  ],
  [gas('2025-09', 30), { asks: 'bill-without' }, { kind: 'billWithout', amount: yen(6317) }],
  [gas('2026-09', 30, { billed: '6200' }), { asks: 'discount' }, { kind: 'discount', amount: yen(540, 543) }],
  [gas('2026-09', 30, { billed: '6200' }), { asks: 'check' }, { kind: 'verdict' }],
  [gas('2025-09', 30, { billed: '6015' }), { asks: 'whether' }, { kind: 'discount', amount: yen(302) }],
  [gas('2025-09', 30, { billed: '6317' }), { asks: 'whether' }, { kind: 'verdict' }],
  [gas('2026-02', 30, { billed: '6199' }), { asks: 'unseen' }, { kind: 'verdict' }],
  [gas('2026-12', 30), { asks: 'why' }, { kind: 'noSubsidy' }],
  [gas('2027-02'), {}, { kind: 'covered' }],
  [[billed('2025-12', '9800'), billed('2026-12', '11200')], { compare: true }, { kind: 'billMoved', by: '1400' }],
  [[gas('2026-11', 28), gas('2026-12', 42)], { compare: true }, { kind: 'usageMoved', by: '14' }],
  [[gas('2025-09', 20), gas('2026-09', 20)], { compare: true }, { shift: { way: 'more', by: yen(159, 161) } }],
  [
    [gas('2026-02', 30), gas('2026-04', 30)],
    { compare: true, asks: 'discount' },
    { shift: { way: 'less', by: yen(358) } },
  ],
])('the first line answers what was asked %#', (items, more, first) =>
  expect(told(work(items, {}, more))[0]).toMatchObject(first),
);

const winter = (tense: string) => ({ kind: 'round', run: { first: '2027-01', last: '2027-03' }, tense });

test.each([
  ['2026-12-20', gas('2026-12', 30), [winter('future')]],
  ['2026-12-20', gas('2026-12'), [winter('future')]],
  ['2026-12-20', gas('2026-11', 30), [{ kind: 'roundEnd', last: '2026-10', isOver: true }, winter('future')]],
  ['2027-02-10', gas('2026-12', 30), [winter('present')]],
  ['2027-02-10', gas('2027-04', 30), [{ kind: 'roundEnd', last: '2027-03', isOver: false }]],
  ['2027-06-01', gas('2027-05', 30), [{ kind: 'roundEnd', last: '2027-03', isOver: true }]],
  ['2027-06-01', gas('2026-12', 30), [winter('past')]],
])('on %s, a month with no discount says when there is one %#', (today, item, points) => {
  expect(told(work(item, {}, {}, { ...desk, today })).filter(({ kind }) => kind.startsWith('round'))).toEqual(points);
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
    expect(kinds(compared('2025-12'))).toEqual(['billMoved', 'neitherHasOne', 'round', 'giveUsages']);
    expect(kinds(compared('2026-10')).slice(0, 4)).toEqual(['billMoved', 'rates', 'noSubsidy', 'round']);
  });
});

test.each<[Item, Partial<Calculation>, object]>([
  [gas('2026-09', 21), { readings: { previous: '2210', current: '2231' } }, { kind: 'usageFromReadings', usage: '21' }],
  [gas('2026-09', 21), { readings: { previous: '9990', current: '11' } }, { turn: '10000' }],
  [power('2027-02', 500), { parts: ['120', '380'] }, { kind: 'usageFromParts', parts: ['120', '380'] }],
  [gas('2026-09', 21), { overruledMonth: '2026-08' }, { kind: 'overruled', named: '2026-08' }],
  [gas('2026-09', 21), { mentionsLeak: true }, { kind: 'ifGasSmells' }],
  [gas('2026-09'), { doubt: { cause: 'usages-disagree', words: ['30㎥', '35㎥'] } }, { words: ['30㎥', '35㎥'] }],
  [gas('2026-09', 30), { quotedDiscount: '542' }, { kind: 'quoted', fit: 'possible' }],
])('what the reader found is said %#', (item, more, point) =>
  expect(told(work(item, {}, more))).toContainEqual(expect.objectContaining(point)),
);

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
      expect(customerReply.length, customerReply).toBeLessThanOrEqual(more.lang === 'ja' ? 200 : 360);
      expect(work(items, terms, { ...more, view: 'working' }).text).not.toMatch(/undefined|false|NaN/);
    }),
    { numRuns: 300, seed: 1 },
  );
});

describe('what was asked', () => {
  test.each([
    ['2026年3月検針 30㎥だとガス代はいくら？', { kind: 'bill', paid: '5689' }],
    ['東京ガス 12月検針 30㎥ 料金はいくら？', { kind: 'bill', paid: '6718' }],
    ['2026年3月検針 30㎥ ガス代はいくら安くなる？', { kind: 'discount', amount: yen(543) }],
    ['大阪ガスでもっと割です。2026年3月検針 85㎥', { kind: 'discount', amount: { ...yen(1530), isApproximate: true } }],
  ])('%s leads with its figure for both readers', (question, first) =>
    expect([told(typed(question))[0], told(typed(question), 'customer')[0]]).toMatchObject([first, first]),
  );

  test('a bill with no prices is said to be unknown', () =>
    expect(kinds(typed('京葉ガス 2027年2月検針 40㎥ 請求はいくら？'))).toContain('billUnknown'));

  test('a month that comes round again soon, unannounced, is said to', () =>
    expect(
      ['4月検針 30㎥', '2026年4月検針 30㎥'].map((question) =>
        kinds(typed(question, '2027-02-10')).includes('ifComing'),
      ),
    ).toEqual([true, false]));

  test("the customer's view holds their words and nothing else", () => {
    const { reply, customerReply } = work(gas('2026-03', 30), {}, { view: 'customer' });
    expect([reply.parts.slice(1), reply.choices]).toEqual([[{ type: 'text', text: customerReply }], []]);
  });
});
