import type { Decimal } from 'decimal.js';

export interface GasTable {
  name: string;
  /** The most m³ that this table prices; the last table has no limit. */
  upTo?: Decimal;
  basicCharge: Decimal;
  baseUnitPrice: Decimal;
}

export interface GasBill {
  fuel: 'gas';
  table: GasTable;
  adjustment: Decimal;
  unitPrice: Decimal;
  total: Decimal;
}

export function tableFor<Table extends GasTable>(tables: readonly Table[], usage: Decimal): Table {
  const table = tables.find(({ upTo }) => upTo === undefined || usage.lte(upTo));
  if (!table) throw new RangeError('A gas tariff must end with a table that has no upper limit');
  return table;
}

/** One table prices the whole month's usage; fractions of a yen are dropped. */
export function gasBill(tables: readonly GasTable[], adjustment: Decimal, usage: Decimal): GasBill {
  const table = tableFor(tables, usage);
  const unitPrice = table.baseUnitPrice.plus(adjustment);
  return { fuel: 'gas', table, adjustment, unitPrice, total: table.basicCharge.plus(unitPrice.times(usage)).floor() };
}
