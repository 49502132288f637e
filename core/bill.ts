import { Decimal } from 'decimal.js';
import {
  type ElectricityBill,
  type ElectricityPlan,
  electricityBill,
  type FuelAdjustment,
} from './electricity-bill.js';
import { type GasBill, type GasTable, gasBill } from './gas-bill.js';

/** All that turns one month's usage into a bill. */
export type Prices =
  | { fuel: 'gas'; tables: readonly GasTable[]; adjustment: Decimal }
  | { fuel: 'electricity'; plan: ElectricityPlan; adjustment: FuelAdjustment; levyRate: Decimal };

export interface MonthPrices {
  billed: Prices;
  /** Absent while the month's subsidy is unknown. */
  beforeSubsidy?: Prices;
}

export type Bill = GasBill | ElectricityBill;

export function billFor(prices: Prices, usage: Decimal): Bill {
  return prices.fuel === 'gas'
    ? gasBill(prices.tables, prices.adjustment, usage)
    : electricityBill(prices.plan, prices.adjustment, prices.levyRate, usage);
}

/** `cut` is what the subsidy took off each m³, where that is known. */
export function gasPrices(tables: readonly GasTable[], billedAdjustment: Decimal, cut?: Decimal): MonthPrices {
  return {
    billed: { fuel: 'gas', tables, adjustment: billedAdjustment },
    beforeSubsidy: cut && { fuel: 'gas', tables, adjustment: billedAdjustment.plus(cut) },
  };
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
