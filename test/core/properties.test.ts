import { Decimal } from 'decimal.js';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { billFor, gasPrices, usageForBill } from '../../core/bill.js';
import { changeBetween } from '../../core/change.js';
import { discountFor } from '../../core/discount.js';
import { subsidiseFuel } from '../../core/electricity-bill.js';
import { exclusionOf } from '../../core/energy.js';
import { addMonths, monthOf, monthsBetween } from '../../core/month.js';
import { BASE_PLAN, OSAKA_TABLES } from './tariffs.js';

const sen = (min: number, max: number) => fc.integer({ min, max }).map((value) => new Decimal(value).dividedBy(100));
const wholeUsage = fc.oneof(fc.nat(1200), fc.nat(1e9)).map((value) => new Decimal(value));
const usage = fc.oneof(wholeUsage, sen(0, 100_000));

const gasMonth = fc.record({ rate: sen(0, 3000), adjustment: sen(-3000, 7000) }).map(({ rate, adjustment }) => ({
  rate,
  prices: gasPrices(OSAKA_TABLES, adjustment, { least: rate }),
}));

const electricityMonth = fc
  .record({ rate: sen(0, 700), perKwh: sen(-500, 900), levyRate: sen(0, 500) })
  .map(({ rate, perKwh, levyRate }) => {
    const beforeSubsidy = {
      kind: 'electricity',
      tariff: BASE_PLAN,
      adjustment: { minimumBlock: perKwh.times(15), perKwh },
      levyRate,
    } as const;
    return {
      rate,
      prices: {
        beforeSubsidy,
        billed: { ...beforeSubsidy, adjustment: subsidiseFuel(BASE_PLAN, beforeSubsidy.adjustment, rate) },
      },
    };
  });

const worked = (month: typeof gasMonth) =>
  fc.tuple(month, usage).map(([{ rate, prices }, usage]) => ({
    rate,
    usage,
    prices,
    ...discountFor({ status: 'subsidised', rate }, usage, { prices }),
  }));

test.each([
  ['gas', gasMonth, 0],
  ['electricity', electricityMonth, 15],
])('a %s discount is whole, never negative, and within a yen of rate × usage', (_, month, least) => {
  fc.assert(
    fc.property(worked(month), ({ rate, usage, discount = new Decimal(-1) }) => {
      expect(discount.isInteger() && discount.gte(0)).toBe(true);
      expect(
        discount
          .minus(rate.times(Decimal.max(usage, least)))
          .abs()
          .lt(1),
      ).toBe(true);
    }),
  );
});

test.each([
  ['gas', gasMonth],
  ['electricity', electricityMonth],
])('the parts of a change in %s add up, and the same usage explains none of it', (_, month) => {
  fc.assert(
    fc.property(worked(month), worked(month), (first, second) => {
      const change = changeBetween(first, second);
      expect(
        change?.subsidy
          .plus(change.price ?? 0)
          .plus(change.usage ?? 0)
          .toFixed(),
      ).toBe(second.bill?.total.minus(first.bill?.total ?? 0).toFixed());
      const same = {
        ...second,
        usage: first.usage,
        ...discountFor({ status: 'subsidised', rate: second.rate }, first.usage, second),
      };
      expect(changeBetween(first, same)?.usage?.isZero()).toBe(true);
    }),
  );
});

test('a gas bill leads back to its usage, and a yen more to none', () => {
  fc.assert(
    fc.property(gasMonth, wholeUsage, ({ prices: { billed } }, usage) => {
      const { total } = billFor(billed, usage);
      expect(usageForBill(billed, total)?.toFixed()).toBe(usage.toFixed());
      expect(usageForBill(billed, total.plus(1))).toBeUndefined();
    }),
  );
});

test('a minimum-charge bill leads back to no one usage', () => {
  fc.assert(
    fc.property(electricityMonth, fc.nat(15), ({ prices: { billed } }, kwh) => {
      expect(usageForBill(billed, billFor(billed, new Decimal(kwh)).total)).toBeUndefined();
    }),
  );
});

test('a month that is not announced has no discount, not even 0', () => {
  fc.assert(
    fc.property(
      gasMonth,
      usage,
      ({ prices }, usage) => discountFor({ status: 'not-announced' }, usage, { prices }).discount === undefined,
    ),
  );
});

test('months add and subtract across years', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2000, max: 2090 }),
      fc.integer({ min: 1, max: 12 }),
      fc.integer({ min: -99, max: 99 }),
      (year, number, count) => {
        expect(monthsBetween(monthOf(year, number), addMonths(monthOf(year, number), count))).toBe(count);
      },
    ),
  );
});

test.each([
  [9_999_999, undefined],
  [10_000_000, 'annual-volume'],
])('a gas contract of %s m³ a year is excluded as %s', (volume, exclusion) => {
  expect(exclusionOf({ energy: 'gas', annualVolume: new Decimal(volume) })).toBe(exclusion);
});
