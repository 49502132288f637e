import type { Decimal } from 'decimal.js';
import { withTaxAddedLast } from './money.js';
import { amountOff, type PercentOff } from './percent-off.js';
import { monthlyUsage, proratedCharge } from './proration.js';

export interface GasTable {
  name: string;
  /** The most m³ that this table prices; the last table has no limit. */
  upTo?: Decimal;
  basicCharge: Decimal;
  baseUnitPrice: Decimal;
}

export interface GasTerms {
  /** The period's length, only when it is prorated. */
  proratedDays?: number;
  percentOff?: PercentOff;
  /** The charge is cut to the yen before tax. The prices still hold tax: exactly 1.1 times those before it. */
  taxAddedLast?: boolean;
}

export interface GasBill {
  kind: 'gas';
  table: GasTable;
  basicCharge: Decimal;
  adjustment: Decimal;
  unitPrice: Decimal;
  usageCharge: Decimal;
  /** In whole yen, before the plan's percentage. */
  charge: Decimal;
  planDiscount: Decimal;
  total: Decimal;
}

export function tableFor<Table extends { upTo?: Decimal }>(
  tables: readonly Table[],
  usage: Decimal,
  proratedDays?: number,
): Table {
  const monthly = proratedDays ? monthlyUsage(usage, proratedDays) : usage;
  const table = tables.find(({ upTo }) => upTo === undefined || monthly.lte(upTo));
  if (!table) throw new RangeError('A gas tariff must end with a table that has no upper limit');
  return table;
}

/** One table prices the whole period's usage; fractions of a yen are dropped. */
export function gasBill(
  tables: readonly GasTable[],
  adjustment: Decimal,
  usage: Decimal,
  { proratedDays, percentOff, taxAddedLast }: GasTerms = {},
): GasBill {
  const table = tableFor(tables, usage, proratedDays);
  const basicCharge = proratedDays ? proratedCharge(table.basicCharge, proratedDays) : table.basicCharge;
  const unitPrice = table.baseUnitPrice.plus(adjustment);
  const usageCharge = unitPrice.times(usage);
  const uncut = basicCharge.plus(usageCharge);
  const charge = taxAddedLast ? withTaxAddedLast(uncut) : uncut.floor();
  const planDiscount = amountOff(percentOff, charge, usage);
  const total = charge.minus(planDiscount);
  return { kind: 'gas', table, basicCharge, adjustment, unitPrice, usageCharge, charge, planDiscount, total };
}
