import { describe, expect, test } from 'vitest';
import { supplierOf } from '../../knowledge/knowledge.js';
import { desk, gas, power, work } from '../support/calculations.js';
import { kinds, told, yen } from '../support/points.js';

const WINTER = ['2027-01', '2027-02', '2027-03'];

describe('a figure put another way', () => {
  test.each([
    [gas('2027-02', 10000, { energy: 'high-voltage' }), undefined, { of: 'discount', amount: '20909' }],
    [gas('2027-02', 30), undefined, { of: 'discount', amount: '491', range: ['491', '494'] }],
    [gas('2025-09', 30), 'bill', { of: 'bill', amount: '5469' }],
  ] as const)('before tax %#', (item, asks, expected) => {
    const answered = work(item, {}, { wantsBeforeTax: true, asks });
    expect(answered.beforeTax).toEqual(expected);
    for (const reader of ['clerk', 'customer'] as const) expect(kinds(answered, reader)).toContain('beforeTax');
  });

  test.each([
    [[gas('2027-02', 30)], '18', 30],
    [[gas('2027-01', 35)], '4.7', 30],
    [[gas('2027-02', 30, { days: 15 })], '36', 15],
    [[gas('2027-02', 30), power('2027-02', 200)], '48', 30],
    [['2026-12', ...WINTER].map((month) => gas(month, 30)), '13', 90],
  ])('per day %#', (items, amount, days) =>
    expect(work(items, {}, { wantsPerDay: true }).perDay).toMatchObject({ amount, days }),
  );
});

describe('the usage for a discount', () => {
  test.each([
    [[gas('2027-02')], '1000', {}, ['56']],
    [[gas('2025-09')], '302', {}, ['30']],
    [[gas('2027-02')], '1000', { planPercent: '10' }, ['62']],
    [WINTER.map((month) => gas(month)), '2000', {}, ['50']],
    [[gas('2027-02', undefined, { energy: undefined })], '900', {}, ['50', '200']],
  ])('%#', (items, targetDiscount, terms, usages) => {
    const answered = work(items, terms, { targetDiscount });
    expect(answered.usageNeeded?.map(({ usage }) => usage)).toEqual(usages);
    expect([kinds(answered)[0], kinds(answered, 'customer')[0]]).toEqual(['usageNeeded', 'usageNeeded']);
    expect(kinds(answered, 'customer')).not.toContain('giveUsage');
  });
});

describe("on an earlier month's prices", () => {
  test("a bill has its own month's discount off, and stays out of the line", () => {
    // 30 m³ cost 6,285 yen before the subsidy in April 2026.
    const answered = work(gas('2027-02', 30), {}, { asks: 'bill' });
    expect([answered.roughBill, answered.line?.bill]).toEqual([{ amount: '5700', pricesOf: ['2026-04'] }, undefined]);
    expect(kinds(answered, 'customer')).toEqual(['roughBill', 'discount', 'basis']);
    expect(work(gas('2027-02', 30), {}, { asks: 'bill-without' }).roughBill?.amount).toBe('6300');
  });

  test.each([
    ['a check', gas('2027-02', 30, { billed: '5700' })],
    ['a month that is not announced', gas('2027-04', 30)],
    ['another supplier', gas('2027-02', 30, { supplier: 'other' })],
    ['a month with prices', gas('2025-09', 30)],
  ])('%s gets no rough bill', (_, item) => expect(work(item, {}, { asks: 'bill' }).roughBill).toBeUndefined());

  test('an amount gives a rough usage and its discount', () => {
    const rough = (month: string, roughAmount: string) => work(gas(month), {}, { roughAmount }).roughUsage;
    expect(rough('2027-02', '6200')).toEqual({ energy: 'gas', usage: '30', discount: '540', pricesOf: '2026-04' });
    expect(rough('2025-09', '6000')).toMatchObject({ usage: '30', discount: '300', pricesOf: '2025-09' });
  });
});

test.each([
  [[gas('2027-04', 30)], { wantsBeforeTax: true }, 'no-discount'],
  [[gas('2027-02')], { wantsPerDay: true }, 'incomplete'],
  [[gas('2027-02', 30, { days: 15 }), power('2027-02', 200)], { wantsPerDay: true }, 'no-single-figure'],
  [[gas('2026-02', 30), gas('2026-03', 30)], { compare: true, wantsBeforeTax: true }, 'no-single-figure'],
  [[gas('2026-11')], { targetDiscount: '500' }, 'no-discount'],
  [[gas('2027-02')], { targetDiscount: '999999999999' }, 'out-of-reach'],
  [[gas('2027-02', undefined, { supplier: 'other' })], { roughAmount: '8000' }, 'no-prices'],
  [[gas('2027-02')], { roughAmount: '500' }, 'no-prices'],
])('a request with no figure is named %#', (items, more, why) => {
  const answered = work(items, {}, more);
  expect(answered.unmet).toHaveLength(1);
  expect(told(answered)).toContainEqual(expect.objectContaining({ kind: 'unmet', why }));
});

test.each([
  [{ energy: 'gas' }, { targetDiscount: '500' }],
  [{ energy: 'gas' }, { roughAmount: '8000' }],
  [
    { energy: 'gas', usage: '30' },
    { wantsPerDay: true, unread: ['5軒'] },
  ],
  [gas('2025-09', 30, { month: { month: '2025-09', basis: 'unstated' } }), { wantsBeforeTax: true, unread: ['5軒'] }],
] as const)('every button keeps what was asked %#', (item, more) => {
  const { choices } = work(item, {}, more as object).reply;
  expect(choices.length).toBeGreaterThan(2);
  for (const { question } of choices) expect(question).toMatchObject(more);
});

test('one round against another gives both readers the total of each', () => {
  const items = ['2026-08', '2026-09', '2026-10', ...WINTER].map((month) => gas(month, 30));
  const answered = work(items, {}, { compare: true });
  for (const reader of ['clerk', 'customer'] as const)
    expect(told(answered, reader)).toContainEqual({
      kind: 'sideTotals',
      sides: [{ amount: yen(1380, 1389) }, { amount: yen(1200, 1207) }],
    });
});

test('the customer hears first that a figure with unread words is provisional', () => {
  expect(kinds(work(gas('2025-09', 30), {}, { unread: ['5軒'] }), 'customer')[0]).toBe('provisional');
  expect(kinds(work(gas('2025-09', 30)), 'customer')).not.toContain('provisional');
});

test.each([
  ['2026-05', true],
  ['2026-12', true],
  ['2027-03', true],
  ['2026-06', false],
  ['2023-05', false],
])('a meter read on the 1st, in %s, has a caveat: %s', (month, hasOne) => {
  const answered = work(gas(month, 30), { readOnTheFirst: true });
  for (const reader of ['clerk', 'customer'] as const)
    expect(kinds(answered, reader).includes('readOnTheFirst')).toBe(hasOne);
});

test('the working shows tax that is added last', () => {
  const toho = { ...supplierOf(desk.knowledge, 'toho-gas'), taxAddedLast: true };
  const situation = {
    ...desk,
    knowledge: { ...desk.knowledge, suppliers: new Map([['toho-gas', toho]]) },
    supplier: 'toho-gas',
  };
  const answered = work(gas('2025-02', 29), {}, { view: 'working' }, situation);
  expect(told(answered)).toContainEqual({ kind: 'taxLast', isWithout: false, net: '5855', tax: '585', total: '6440' });
  expect(kinds(answered)).not.toContain('formula');
});
