import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { gasPrices } from '../../core/bill.js';
import { discountFor } from '../../core/discount.js';
import { electricityBill, subsidiseFuel } from '../../core/electricity-bill.js';
import { averagePrice, gasAdjustment } from '../../core/gas-adjustment.js';
import { gasBill } from '../../core/gas-bill.js';
import { taxInside, ZERO } from '../../core/money.js';
import { BASE_PLAN, OSAKA_FORMULA, OSAKA_TABLES } from './tariffs.js';

const d = (value: string | number) => new Decimal(value);
const subsidised = (rate: string | number) => ({ status: 'subsidised', rate: d(rate) }) as const;

describe.each([
  [
    'September 2025, with the subsidy',
    75060,
    85280,
    '75980',
    '10.51',
    '6015',
    '185.32 155.03 149.61 145.22 138.06 137.13 130.83 130.51',
  ],
  [
    'September 2025, without',
    86950,
    85280,
    '87250',
    '20.58',
    '6317',
    '195.39 165.10 159.68 155.29 148.13 147.20 140.90 140.58',
  ],
  [
    'April 2026, with the subsidy',
    78700,
    81040,
    '79190',
    '13.45',
    '6103',
    '188.26 157.97 152.55 148.16 141.00 140.07 133.77 133.45',
  ],
  [
    'April 2026, without',
    85940,
    81040,
    '86050',
    '19.51',
    '6285',
    '194.32 164.03 158.61 154.22 147.06 146.13 139.83 139.51',
  ],
])("Osaka Gas's notice for %s", (_, lng, lpg, average, adjustment, bill, unitPrices) => {
  const computed = gasAdjustment(OSAKA_FORMULA, averagePrice(OSAKA_FORMULA, { lng: d(lng), lpg: d(lpg) }));

  test('the average price and the adjustment follow from the import prices', () => {
    expect(averagePrice(OSAKA_FORMULA, { lng: d(lng), lpg: d(lpg) }).toFixed()).toBe(average);
    expect(computed.toFixed()).toBe(adjustment);
  });

  test.each([
    ['top', [20, 50, 100, 200, 350, 500, 1000, 99999]],
    ['bottom', [0, 20.1, 51, 101, 201, 351, 501, 1001]],
  ])('tables A to H, at the %s of each', (_, usages) => {
    expect(usages.map((usage) => gasBill(OSAKA_TABLES, computed, d(usage)).unitPrice.toFixed(2)).join(' ')).toBe(
      unitPrices,
    );
  });

  test('the standard bill', () => {
    expect(gasBill(OSAKA_TABLES, computed, d(30)).total.toFixed()).toBe(bill);
  });
});

test.each([
  ['the example of June 2025', 10, '14.94', '24.94', '6148 6448 300'],
  ['the example for early 2025', 10, '16.64', '26.64', '6199 6499 300'],
  ['August 2025', 8, '14.34', '22.36', '6130 6371 241'],
  ['September 2025', 10, '10.51', '20.58', '6015 6317 302'],
  ['February 2026', 18, '-1.43', '16.57', '5657 6197 540'],
  ['March 2026', 18, '-0.36', '17.73', '5689 6232 543'],
  ['April 2026', 6, '13.45', '19.51', '6103 6285 182'],
])('30 m³ in %s', (_, rate, billed, before, expected) => {
  const prices = gasPrices(OSAKA_TABLES, d(billed), { least: d(before).minus(billed) });
  const { bill, billWithout, discount } = discountFor(subsidised(rate), d(30), { prices });
  expect([bill?.total, billWithout?.total, discount].join(' ')).toBe(expected);
});

test.each([
  ['June 2025', '50.00', '3.33', '3.98', '2.4', '241.85', '7336 7960'],
  ['early 2025', '57.92', '3.86', '3.49', '2.5', '353.62', '7321 7971'],
])('260 kWh in the example of %s', (_, minimumBlock, perKwh, levy, rate, fuel, totals) => {
  const before = { minimumBlock: d(minimumBlock), perKwh: d(perKwh) };
  const bills = [subsidiseFuel(BASE_PLAN, before, d(rate)), before].map((adjustment) =>
    electricityBill(BASE_PLAN, adjustment, d(levy), d(260)),
  );
  expect(bills.map(({ total }) => total).join(' ')).toBe(totals);
  expect([bills[0]?.energyCharge, bills[0]?.fuelAdjustment].join(' ')).toBe(`5594.05 ${fuel}`);
});

describe("Toho Gas's notice", () => {
  test.each([
    [15, 31, '465'],
    ['3.5', 320, '1120'],
  ])('a rate of %s on %s is %s yen', (rate, usage, expected) => {
    expect(discountFor(subsidised(rate), d(usage)).discount?.toFixed()).toBe(expected);
  });

  test.each([
    ['1588.88', '131.04', 31, '5651 513'],
    ['1558.33', '199.56', 46, '10738 976'],
  ])('the sample bill of %s + %s × %s', (basic, unit, usage, expected) => {
    const { total } = gasBill([{ name: 'B', basicCharge: d(basic), baseUnitPrice: d(unit) }], ZERO, d(usage));
    expect([total, taxInside(total)].join(' ')).toBe(expected);
  });

  test("a plan's percentage shrinks the subsidy", () => {
    expect(discountFor(subsidised(15), d(31), { planPercent: d(5) }).discount?.toFixed()).toBe('441.75');
  });
});

describe('the adjustment formula', () => {
  test.each([
    [63690, '-0.36'],
    [63600, '-0.36'],
    [64000, '0'],
    [64189, '0'],
    [64190, '0.08'],
  ])('an average price of %s gives %s', (average, expected) => {
    expect(gasAdjustment(OSAKA_FORMULA, d(average)).toFixed()).toBe(expected);
  });

  test("Toho Gas's cap bound in March 2023", () => {
    const toho = {
      ...OSAKA_FORMULA,
      lngWeight: d('0.9576'),
      lpgWeight: d('0.0466'),
      basePrice: d(83350),
      cap: d(133360),
    };
    expect(gasAdjustment(toho, averagePrice(toho, { lng: d(141670), lpg: d(93300) })).toFixed()).toBe('44.55');
  });
});
