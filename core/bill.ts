import { Decimal } from 'decimal.js';
import {
  type ElectricityBill,
  type ElectricityTariff,
  electricityBill,
  type FuelAdjustment,
} from './electricity-bill.js';
import { type GasBill, type GasTable, type GasTerms, gasBill } from './gas-bill.js';
import { type Slip, type SlipBill, slipBill } from './slip-bill.js';

export interface GasPrices extends GasTerms {
  kind: 'gas';
  tables: readonly GasTable[];
  adjustment: Decimal;
}

export interface ElectricityPrices {
  kind: 'electricity';
  tariff: ElectricityTariff;
  adjustment: FuelAdjustment;
  levyRate: Decimal;
  amperes?: Decimal;
}

/** All that turns one period's usage into a bill. */
export type Prices = GasPrices | ElectricityPrices | { kind: 'slip'; slip: Slip };

export interface MonthPrices {
  billed: Prices;
  /** Absent while the month's subsidy is unknown. */
  beforeSubsidy?: Prices;
  /** Where the subsidy may have taken off more than is known: the highest that the prices before it can have been. */
  beforeSubsidyAtMost?: Prices;
}

export type Bill = GasBill | ElectricityBill | SlipBill;

export function billFor(prices: Prices, usage: Decimal): Bill {
  switch (prices.kind) {
    case 'gas':
      return gasBill(prices.tables, prices.adjustment, usage, prices);
    case 'electricity':
      return electricityBill(prices.tariff, prices.adjustment, prices.levyRate, usage, prices.amperes);
    case 'slip':
      return slipBill(prices.slip, usage);
  }
}

/** What the subsidy took off each m³ or kWh. `most` is absent when `least` is exact. */
export interface Cut {
  least: Decimal;
  most?: Decimal;
}

/** `putBack` gives the billed prices with a cut undone. */
export function monthPrices(billed: Prices, cut: Cut | undefined, putBack: (cut: Decimal) => Prices): MonthPrices {
  return { billed, beforeSubsidy: cut && putBack(cut.least), beforeSubsidyAtMost: cut?.most && putBack(cut.most) };
}

export function gasPrices(tables: readonly GasTable[], adjustment: Decimal, cut?: Cut, terms?: GasTerms): MonthPrices {
  const billed: GasPrices = { kind: 'gas', tables, adjustment, ...terms };
  return monthPrices(billed, cut, (amount) => ({ ...billed, adjustment: adjustment.plus(amount) }));
}

export const MAX_USAGE = 1_000_000_000;

/** The whole usage that gives exactly this bill, when there is one and only one. */
export function usageForBill(prices: Prices, total: Decimal): Decimal | undefined {
  const totalAt = (usage: number): Decimal => billFor(prices, new Decimal(usage)).total;
  let low = 0;
  let high = 64;
  while (high < MAX_USAGE && totalAt(high).lt(total)) [low, high] = [high, Math.min(high * 4, MAX_USAGE)];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (totalAt(middle).lt(total)) low = middle + 1;
    else high = middle;
  }
  return totalAt(low).eq(total) && !totalAt(low + 1).eq(total) ? new Decimal(low) : undefined;
}
