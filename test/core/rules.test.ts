import { Decimal } from 'decimal.js';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gasPrices } from '../../core/bill.js';
import { discountBounds, holds } from '../../core/bounds.js';
import { discountFor } from '../../core/discount.js';
import { electricityBill } from '../../core/electricity-bill.js';
import { mostLoweredCut } from '../../core/gas-adjustment.js';
import { gasBill } from '../../core/gas-bill.js';
import { sum, ZERO } from '../../core/money.js';
import { amountOff, ROUNDINGS } from '../../core/percent-off.js';
import { COMMON_TRIGGERS, isProrated } from '../../core/proration.js';
import { slipBill, slipWithout } from '../../core/slip-bill.js';
import { BASE_PLAN, OSAKA_TABLES } from './tariffs.js';

const d = (value: string | number) => new Decimal(value);
const sen = (min: number, max: number) => fc.integer({ min, max }).map((value) => d(value).dividedBy(100));
const usage = fc.oneof(fc.nat(1200).map(d), sen(0, 100_000));
const [adjustment, rate, days] = [sen(-3000, 7000), sen(0, 3000), fc.integer({ min: 1, max: 70 })];
const percentOff = fc.record({
  percent: sen(0, 3000),
  cap: fc.option(fc.nat(5000).map(d), { nil: undefined }),
  rounding: fc.constantFrom(...ROUNDINGS),
});
const subsidised = (rate: Decimal) => ({ status: 'subsidised', rate }) as const;

describe('proration', () => {
  test.each([
    [24, false, true],
    [25, false, false],
    [29, true, true],
    [30, true, false],
    [35, false, false],
    [36, false, true],
  ])('%s days, first or last %s: %s', (days, isFirstOrLast, expected) => {
    expect(isProrated(COMMON_TRIGGERS, days, isFirstOrLast)).toBe(expected);
  });

  test.each([
    [12, 15, 'B 682.4 2542'],
    [10, 15, 'A 379.5 2232'],
    [24, 36, 'A 910.8 5358'],
  ])('%s m³ in %s days', (usage, proratedDays, expected) => {
    const { table, basicCharge, total } = gasBill(OSAKA_TABLES, d('10.51'), d(usage), { proratedDays });
    expect([table.name, basicCharge, total].join(' ')).toBe(expected);
  });

  test('30 days changes nothing', () => {
    fc.assert(
      fc.property(adjustment, usage, (adjustment, usage) => {
        const [prorated, whole] = [30, undefined].map((proratedDays) =>
          gasBill(OSAKA_TABLES, adjustment, usage, { proratedDays }),
        );
        expect(prorated?.total.toFixed()).toBe(whole?.total.toFixed());
      }),
    );
  });

  test('the discount stays within its bounds, whatever the prices, the days and the cut', () => {
    fc.assert(
      fc.property(adjustment, rate, usage, days, fc.nat(9), (adjustment, rate, usage, proratedDays, over) => {
        const cut = Decimal.min(rate.plus(d(over).dividedBy(100)), mostLoweredCut(rate));
        const prices = gasPrices(OSAKA_TABLES, adjustment, { least: cut }, { proratedDays });
        const { discount = d(-1) } = discountFor(subsidised(rate), usage, { prices });
        expect(holds(discountBounds(rate.times(usage), mostLoweredCut(rate).times(usage)), discount)).toBe(true);
      }),
    );
  });
});

describe("a plan's percentage", () => {
  test.each([
    [{ rounding: 'up' }, 30, '301'],
    [{ rounding: 'down' }, 30, '300'],
    [{ rounding: 'nearest' }, 30, '301'],
    [{ cap: d(250) }, 30, '250'],
    [{ atZeroUsage: 'none' }, 0, '0'],
  ] as const)('5%% of 6,015 yen with %o', (terms, usage, expected) => {
    expect(amountOff({ percent: d(5), ...terms }, d(6015), d(usage)).toFixed()).toBe(expected);
  });

  test('leaves rate × usage × (1 − percentage) of the subsidy, and more of it under a cap', () => {
    fc.assert(
      fc.property(adjustment, rate, usage, percentOff, (adjustment, rate, usage, percentOff) => {
        const prices = gasPrices(OSAKA_TABLES, adjustment, { least: rate }, { percentOff });
        const { discount = d(-9), nominal = ZERO } = discountFor(subsidised(rate), usage, { prices });
        const left = nominal.times(d(100).minus(percentOff.percent)).dividedBy(100);
        expect(discount.gt(left.minus(2)) && discount.lt((percentOff.cap ? nominal : left).plus(2))).toBe(true);
      }),
    );
  });
});

describe('electricity by amperes', () => {
  const tariff = {
    ...BASE_PLAN,
    minimumKwh: ZERO,
    minimumCharge: ZERO,
    perTenAmperes: d('311.75'),
    monthlyMinimum: d('328.08'),
  };
  const billOf = (kwh: Decimal, amperes: number, more = {}, perKwh = ZERO) =>
    electricityBill({ ...tariff, ...more }, { minimumBlock: ZERO, perKwh }, d('3.98'), kwh, d(amperes));

  test.each([
    [30, '467'],
    [10, '328'],
  ])('no usage at %s A is half the basic charge, or the monthly minimum', (amperes, total) => {
    expect(billOf(ZERO, amperes).total.toFixed()).toBe(total);
  });

  test('the parts add up', () => {
    fc.assert(
      fc.property(usage, sen(-1300, 900), percentOff, (kwh, perKwh, percentOff) => {
        const bill = billOf(kwh, 30, { percentOff }, perKwh);
        expect(sum(bill.tiers.map((tier) => tier.kwh)).eq(kwh)).toBe(true);
        const charge = sum([bill.basicCharge, ...bill.tiers.map(({ amount }) => amount), bill.fuelAdjustment]).floor();
        expect(charge.minus(bill.planDiscount).plus(bill.levy).toFixed()).toBe(bill.total.toFixed());
      }),
    );
  });
});

test("a slip of a tariff's own items gives its bill, with the subsidy and without", () => {
  fc.assert(
    fc.property(adjustment, rate, usage, fc.boolean(), (adjustment, rate, usage, isPriced) => {
      const { basicCharge, unitPrice, usageCharge, total } = gasBill(OSAKA_TABLES, adjustment, usage);
      const slip = isPriced ? { basicCharge, unitPrice } : { basicCharge, usageCharge };
      expect(slipBill(slip, usage).total.toFixed()).toBe(total.toFixed());
      expect(slipBill(slipWithout(slip, rate, usage), usage).total.toFixed()).toBe(
        gasBill(OSAKA_TABLES, adjustment.plus(rate), usage).total.toFixed(),
      );
    }),
  );
});

describe('tax added last', () => {
  test('1,200 + 4,291 is 5,491, plus 549', () => {
    const tables = [{ name: 'A', basicCharge: d(1320), baseUnitPrice: d('214.59').times('1.1') }];
    const totals = [true, false].map((taxAddedLast) => gasBill(tables, ZERO, d(20), { taxAddedLast }).total.toFixed());
    expect(totals).toEqual(['6040', '6040']);
    expect([true, false].map((taxAddedLast) => gasBill(tables, ZERO, d(10), { taxAddedLast }).total.toFixed())).toEqual(
      ['3679', '3680'],
    );
  });

  test('the discount stays within its wider bounds', () => {
    fc.assert(
      fc.property(adjustment, rate, usage, (adjustment, rate, usage) => {
        const prices = gasPrices(OSAKA_TABLES, adjustment, { least: rate }, { taxAddedLast: true });
        const { discount = ZERO } = discountFor(subsidised(rate), usage, { prices });
        expect(holds(discountBounds(rate.times(usage), rate.times(usage), true), discount)).toBe(true);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
