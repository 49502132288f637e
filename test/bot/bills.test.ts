import { describe, expect, test } from 'vitest';
import { discount } from '../../bot/index.js';
import { BUNDLED_DIR, readFolder } from '../../knowledge/files/folder.js';
import { buildKnowledge, supplierOf } from '../../knowledge/knowledge.js';
import { planNames } from '../../knowledge/plan-names.js';
import { priceFaults } from '../../knowledge/price-faults.js';
import { desk, gas, power, work } from '../support/calculations.js';
import { kinds, told } from '../support/points.js';

const FACTS = 'evidence: published, sources: [{ publisher: 大阪ガス, title: 料金表 }]';

/** Made-up plans, laid over the bundled supplier. */
const PLANS = `format: 1
plans:
  gas:
    一般料金:
      months:
        2027-01: { tables: [{ name: A, basicCharge: 1400, unitPrice: 166, unitPriceBefore: 170.01 }], standard: { usage: 30, bill: 6380 }, ${FACTS} }
    ぬくぬく料金:
      en: Warm Plan
      aliases: [床暖房]
      tariffs:
        2025-01: { tables: [{ name: A, basicCharge: 2000, baseUnitPrice: 110 }], ${FACTS} }
      months:
        2027-01: { tables: [{ name: 冬, basicCharge: 2200, unitPrice: 131.5, unitPriceBefore: 135.5 }], percentOff: { percent: 5, cap: 1000 }, ${FACTS} }
    もっと割料金:
      months:
        2027-02: { tables: [{ name: A, basicCharge: 1500, unitPrice: 130 }], ${FACTS} }
  electricity:
    よるとく:
      tariffs:
        2025-01: { perTenAmperes: 300, tiers: [{ unitPrice: 25 }], ${FACTS} }
      months:
        2027-02: { minimumCharge: 500, tiers: [{ unitPrice: 30 }], fuelAdjustment: { perKwh: -2 }, standard: { usage: 100, bill: 3718 }, ${FACTS} }
`;

const bundled = readFolder(BUNDLED_DIR);
const deskWith = (file: string) => ({
  ...desk,
  knowledge: buildKnowledge(bundled, { dir: '', texts: new Map([['suppliers/osaka-gas.yaml', file]]) }),
});
const own = deskWith(PLANS);

describe('plans', () => {
  test.each([
    [gas('2027-01', 30), {}, { plan: '一般料金', bill: '6380', discount: '120' }],
    [gas('2025-09', 30), { plan: '床暖房' }, { plan: 'ぬくぬく料金', bill: '5615', discount: '302' }],
    [gas('2027-01', 40), { plan: 'ぬくぬくプラン' }, { bill: '7087', billWithout: '7239', discount: '152' }],
    [gas('2027-01', 200), { plan: 'warm plan' }, { bill: '27500', discount: '800' }],
    [gas('2027-01', 40), { plan: 'ぬくぬく', planPercent: '5' }, { bill: '7087' }],
    [gas('2027-02', 30), { plan: 'もっと割' }, { bill: '5400', discount: '540', discountRange: ['540', '542'] }],
    [power('2025-09', 100), { plan: 'よるとく', amperes: '40' }, { bill: '4135', discount: '240' }],
    [power('2027-02', 100), { plan: 'よるとく' }, { bill: '3718', billWithout: '4168' }],
  ])('%# is priced by its own plan', (item, terms, line) => {
    expect(work(item, terms, {}, own).line).toMatchObject(line);
  });

  test.each([
    ['もっと割', [undefined, '7190']],
    ['エコジョーズ', [undefined, '7190']],
    ['オール電化', ['6015', undefined]],
    ['従量電灯B', ['6015', undefined]],
    ['一般料金', ['6015', '7190']],
    ['ベースプランA-G', ['6015', '7190']],
    ['ゆったりプラン', [undefined, undefined]],
  ])('%s leaves the other fuel alone', (plan, bills) => {
    expect(work([gas('2025-09', 30), power('2025-09', 260)], { plan }).lines?.map(({ bill }) => bill)).toEqual(bills);
  });

  test.each([
    ['5689', 'matches'],
    ['5400', 'cannot-check'],
    ['6232', 'cannot-check'],
  ])('on a plan with no prices, a bill of %s %s', (billed, verdict) => {
    expect(work(gas('2026-03', 30, { billed }), { plan: 'エコジョーズ' }).verdict).toBe(verdict);
  });

  test('every name is listed for the reader', () => {
    expect(planNames(supplierOf(own.knowledge, 'osaka-gas'))).toEqual(
      expect.arrayContaining(['一般料金', 'Warm Plan', '床暖房', 'ベースプランA-G', 'よるとく', 'あきない割']),
    );
  });

  test.each([
    ['', '', []],
    ['bill: 6380', 'bill: 6308', ['standard-bill']],
    ['bill: 3718', 'bill: 3781', ['standard-bill']],
    ['170.01', '184', ['rate']],
    ['minimumCharge: 500', 'minimumKwh: 15', ['no-minimum-block']],
  ])('%s mistyped as %s is found', (right, wrong, codes) => {
    const { knowledge } = deskWith(PLANS.replace(right, wrong));
    expect(priceFaults(supplierOf(knowledge, 'osaka-gas'), knowledge).map(({ code }) => code)).toEqual(codes);
  });

  test('prices that contradict the rate are not used', () => {
    expect(work(gas('2027-01', 30), {}, {}, deskWith(PLANS.replace('170.01', '184'))).line?.bill).toBeUndefined();
  });
});

describe('short and long periods', () => {
  test.each([
    [gas('2025-09', 12, { days: 15 }), {}, '2542', true],
    [gas('2025-09', 12, { days: 28 }), {}, '2982', undefined],
    [gas('2025-09', 12, { days: 28 }), { supplyChange: 'ended' }, '2932', true],
    [gas('2026-03', 55, { days: 37 }), {}, '9612', true],
    [gas('2025-09', 30, { days: 37, supplier: 'tokyo-gas' }), {}, '5466', undefined],
    [power('2025-09', 260, { days: 31 }), {}, '7190', undefined],
    [power('2025-09', 260, { days: 15 }), {}, undefined, undefined],
  ] as const)('%#', (item, terms, bill, prorated) => {
    const answered = work(item, terms);
    const { line } = answered;
    expect([line?.bill, line?.prorated, line?.days]).toEqual([bill, prorated, item.days]);
    expect(kinds(answered).includes('commonProration')).toBe(prorated === true);
  });
});

describe('bounds', () => {
  test.each([
    [gas('2027-01', 35), {}, '140', ['140', '141'], true],
    [gas('2026-09', 29, { supplier: 'toho-gas' }), {}, '522', undefined, undefined],
    [power('2027-02', 289), {}, '1300.5', ['1300', '1301'], true],
    [power('2027-02', 10), {}, '45', ['45', '68'], true],
    [power('2027-02', 10, { supplier: 'tepco' }), {}, '45', undefined, undefined],
    [gas('2027-02', 0), { plan: 'もっと割' }, '0', undefined, undefined],
    [gas('2027-02', 30), { plan: 'もっと割' }, '540', undefined, true],
    [gas('2026-09', 30), { basicCharge: '1364.81', unitPrice: '150' }, '540', ['540', '543'], true],
  ])('%#', (item, terms, ...expected) => {
    const { line } = work(item, terms);
    expect([line?.discount, line?.discountRange, line?.approximate]).toEqual(expected);
  });
});

describe("a slip's own items", () => {
  const KYUSHU = { basicCharge: '948.72', usageCharge: '6519', fuelAdjustment: '-1020', levy: '1194' };
  test.each([
    [gas('2026-02', 24, { billed: '4771' }), { basicCharge: '1171.5', usageCharge: '3600' }, 'matches'],
    [gas('2026-02', 31, { billed: '5650' }), { basicCharge: '1588', usageCharge: '4062' }, 'matches'],
    [
      gas('2026-02', 10, { billed: '3300' }),
      { basicCharge: '1000', unitPrice: '200', beforeTax: ['basicCharge' as const, 'unitPrice' as const] },
      'matches',
    ],
    [power('2026-02', 300, { billed: '7641' }), KYUSHU, 'matches'],
    [power('2026-02', 300, { billed: '7641' }), { ...KYUSHU, usageCharge: '5499' }, 'matches'],
    [power('2026-02', 300, { billed: '7700' }), KYUSHU, 'differs'],
    [power('2026-02', 300, { billed: '7641' }), { ...KYUSHU, levy: undefined }, 'cannot-check'],
  ])('%#', (item, terms, verdict) => expect(work({ ...item, supplier: 'other' }, terms).verdict).toBe(verdict));

  test('adding up does not prove that the subsidy is off', () => {
    const answered = work(power('2026-02', 300, { billed: '7641', supplier: 'other' }), KYUSHU);
    expect(told(answered)).toContainEqual({ kind: 'fuelAdjustment', stated: '-1020', without: '330' });
    expect(kinds(answered)).toContain('slipDoesNotShow');
    expect(kinds(answered, 'customer')).toEqual(['verdict', 'wouldBe']);
  });

  test('a unit price from before the subsidy is caught where the month is on record', () => {
    const slip = { basicCharge: '1364.81', unitPrice: '165.10' };
    expect(work(gas('2025-09', 30, { billed: '6317' }), slip).verdict).toBe('matches-without-subsidy');
  });

  test("a gas slip's prices stay off the electricity line", () => {
    const { lines } = work([gas('2026-09', 30), power('2025-09', 260)], { basicCharge: '1000', unitPrice: '150' });
    expect(lines?.map(({ bill }) => bill)).toEqual(['5500', '7190']);
  });
});

describe('a check', () => {
  test('sets the other charges aside, and shows them', () => {
    const otherCharges = [
      { kind: 'lease', amount: '330' },
      { kind: 'direct-debit', amount: '-55' },
    ] as const;
    expect(work(gas('2026-02', 30, { billed: '5932' }), { otherCharges: [...otherCharges] })).toMatchObject({
      verdict: 'matches',
      difference: '0',
      line: { otherCharges: '275', bill: '5657' },
      text: expect.stringContaining('請求額 5,932円 − リース料 330円 + 口座振替割引 55円 = 5,657円'),
    });
  });

  test("gives the discount of the plan that explains the bill, not the ordinary plan's", () => {
    const { text, customerReply } = work(gas('2027-01', 40, { billed: '7087' }), {}, { asks: 'discount' }, own);
    expect([text, customerReply]).toEqual([expect.stringContaining('152円'), expect.stringContaining('152円')]);
    expect(text + customerReply).not.toContain('160円');
  });

  test.each([
    [40, false],
    [41, true],
  ])('says that a rounding is assumed only where it counts: %s m³', (usage, isSaid) => {
    expect(kinds(work(gas('2027-01', usage), { plan: 'ぬくぬく' }, {}, own)).includes('roundingAssumed')).toBe(isSaid);
  });

  test("names another month only when this month's prices are known", () => {
    expect(work(gas('2026-05', 30, { billed: '6103' })).verdict).toBe('cannot-check');
    expect(work(gas('2026-03', 30, { billed: '6103' })).verdict).toBe('matches-other-month');
  });

  test.each([
    [gas('2025-09', 30, { billed: '5615' }), {}, 'plan', 'ぬくぬく料金'],
    [gas('2025-09', 12, { billed: '2542' }), {}, 'prorated', '15日間'],
    [gas('2025-09', 12, { billed: '2982', days: 15 }), {}, 'not-prorated', '日割りをしない'],
    [gas('2025-09', 30, { billed: '6318' }), {}, 'table', '料金表A'],
    [gas('2025-09', 30, { billed: '5960' }), {}, 'direct-debit', '55円'],
    [gas('2027-01', 41, { billed: '7212' }), { plan: 'ぬくぬく' }, 'rounding', '切り捨て'],
    [power('2026-02', 260, { billed: '7464', supplier: 'tepco' }), {}, 'amperes', '30アンペア'],
    [
      gas('2026-02', 10, { billed: '2820', supplier: 'other' }),
      { basicCharge: '1000', unitPrice: '200' },
      'subsidy-apart',
      '値引きを引いた',
    ],
    [gas('2025-09', 30, { billed: '7000' }), {}, undefined, '985円高く'],
  ])('names the cause that gives exactly the amount %#', (item, terms, cause, words) => {
    const answer = work(item, terms, {}, own);
    expect([answer.cause, answer.first]).toEqual([cause, expect.stringContaining(words)]);
  });
});

test.each([
  [gas('2025-09', 12, { days: 15 }), {}, ['12m³ × 30 ÷ 15日 = 24m³ → 料金表B', '1,364.81円 × 15日 ÷ 30 = 682.40円']],
  [gas('2027-01', 40), { plan: 'ぬくぬく' }, ['7,460円', '5%、切り上げ、上限1,000円', '-373円']],
  [
    power('2026-02', 260, { supplier: 'tepco' }),
    { amperes: '30' },
    ['935.25円', '140kWh × 36.40円', '-12.22円', 'github.com'],
  ],
  [
    gas('2026-02', 10),
    { basicCharge: '1000', unitPrice: '200', beforeTax: ['unitPrice' as const] },
    ['税抜 200円 × 1.1 = 220円'],
  ],
  [gas('2027-02', 30), {}, ['最大18.09円', 'github.com', 'denkigas-gekihenkanwa.go.jp']],
])('the working shows each step %#', (item, terms, steps) => {
  const { text } = work(item, terms, { view: 'working' }, own);
  for (const step of steps) expect(text).toContain(step);
});

test('the library takes a plan, days and amperes', () => {
  const request = { energy: 'gas', usage: 12, readingMonth: '2025-09' } as const;
  expect(discount({ ...request, days: 28, supplyChange: 'began' })).toMatchObject({ bill: '2932', prorated: true });
  expect(discount({ ...request, plan: 'もっと割' }).bill).toBeUndefined();
  expect(
    discount({ energy: 'low-voltage', usage: 260, readingMonth: '2026-02', amperes: 30 }, { supplier: 'tepco' }),
  ).toMatchObject({ plan: '従量電灯B', bill: '7464' });
  expect(() => discount({ ...request, days: 0 })).toThrow('days');
});
