import type { Decimal } from 'decimal.js';
import type { Fuel } from '../../core/energy.js';
import { tableFor } from '../../core/gas-bill.js';
import { ZERO } from '../../core/money.js';
import type { Month } from '../../core/month.js';
import { electricityMonthOf } from '../electricity-prices.js';
import { gasMonthOf } from '../gas-prices.js';
import { inForce } from '../in-force.js';
import type { Knowledge } from '../knowledge.js';
import type { Plan, PublishedElectricity, PublishedGas } from '../schema/plan.js';
import type { Supplier } from '../schema/supplier.js';

// One month of one plan has two forms: an entry in a supplier's file, and the rows of a price sheet.

const TABLE_FIGURES = ['upTo', 'basicCharge', 'unitPrice', 'unitPriceBefore'] as const;
export const STANDARD_FIGURES = ['standardUsage', 'standardAmperes', 'directDebit', 'standardBill'] as const;
/** These hold for the whole month, in whichever row they stand. */
export const MONTH_FIGURES = [
  'perTenAmperes',
  'minimumCharge',
  'minimumKwh',
  'monthlyMinimum',
  'fuelAdjustment',
  'fuelMinimumBlock',
  'fuelAdjustmentBefore',
  'percent',
  'cap',
  'rounding',
  'atZeroUsage',
] as const;
/** `tax` is `last` for a supplier that adds it last. It holds for all of that supplier's gas. */
export const PRICE_FIGURES = [...TABLE_FIGURES, ...MONTH_FIGURES, ...STANDARD_FIGURES, 'tax'] as const;

export type PriceFigure = (typeof PRICE_FIGURES)[number];

/** One gas table, or one tier of electricity. Amounts are plain decimals. */
export type PriceRow = Partial<Record<PriceFigure | 'table', string>>;

export type Published = PublishedGas | PublishedElectricity;

export function publishedMonth(
  { calendar }: Knowledge,
  supplier: Supplier,
  plan: Plan,
  month: Month,
): Published | undefined {
  return plan.fuel === 'gas'
    ? gasMonthOf(supplier, plan, month)
    : electricityMonthOf(supplier, plan, month, calendar.subsidy(month, 'low-voltage').rate);
}

type Values = Partial<Record<keyof PriceRow, Decimal | string>>;

function written(values: Values): PriceRow {
  const entries = Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, typeof value === 'string' ? value : value.toFixed()]],
  );
  return Object.fromEntries(entries);
}

function electricityTerms(published: PublishedElectricity): Values {
  const { minimumKwh, minimumCharge, perTenAmperes, monthlyMinimum, fuelAdjustment, fuelAdjustmentBefore } = published;
  const hasBlock = !minimumKwh.isZero();
  return {
    perTenAmperes,
    minimumCharge: minimumCharge.isZero() ? undefined : minimumCharge,
    minimumKwh: hasBlock ? minimumKwh : undefined,
    monthlyMinimum,
    fuelAdjustment: fuelAdjustment.perKwh,
    fuelMinimumBlock: hasBlock ? fuelAdjustment.minimumBlock : undefined,
    fuelAdjustmentBefore: fuelAdjustmentBefore?.perKwh,
  };
}

/** The month's own figures stand in the first row, and the standard bill in the row of its usage. */
export function rowsOf(published: Published): PriceRow[] {
  const isGas = 'tables' in published;
  const steps: (Values & { upTo?: Decimal })[] = isGas
    ? published.tables.map(({ name, ...table }) => ({ table: name, ...table }))
    : published.tiers;
  const terms = { ...(isGas ? {} : electricityTerms(published)), ...published.percentOff };
  const standard: PublishedElectricity['standard'] = published.standard;
  const { usage, amperes, directDebit, bill } = standard ?? {};
  const ofStandard = { standardUsage: usage, standardAmperes: amperes, directDebit, standardBill: bill };
  return steps.map((step, index) =>
    written({ ...step, ...(index === 0 && terms), ...(usage && tableFor(steps, usage) === step && ofStandard) }),
  );
}

/** What a tariff fixes for a month whose own prices are not on record. */
export function tariffRows(plan: Plan, month: Month): PriceRow[] | undefined {
  if (plan.fuel === 'electricity') {
    const tariff = inForce(plan.tariffs, month);
    const rows = tariff && rowsOf({ ...tariff, fuelAdjustment: { perKwh: ZERO } });
    return rows?.map((row) => ({ ...row, fuelAdjustment: undefined }));
  }
  const tariff = inForce(plan.tariffs, month);
  return tariff?.tables.map(({ name, upTo, basicCharge }, index) =>
    written({ table: name, upTo, basicCharge, ...(index === 0 && tariff.percentOff) }),
  );
}

/** The entry's fields as they are stored, with the standard bill of `standard`'s row. */
export function entryOf(fuel: Fuel, rows: readonly PriceRow[], standard: PriceRow = {}): object {
  const terms: PriceRow = Object.fromEntries(
    MONTH_FIGURES.map((name) => [name, rows.find((row) => row[name] !== undefined)?.[name]]),
  );
  const { percent, cap, rounding, atZeroUsage, minimumKwh, minimumCharge, perTenAmperes, monthlyMinimum } = terms;
  const { standardUsage: usage, standardAmperes: amperes, directDebit, standardBill: bill } = standard;
  const percentOff = percent && { percent, cap, rounding, atZeroUsage };
  if (fuel === 'gas') {
    const tables = rows.map(({ table, upTo, basicCharge, unitPrice, unitPriceBefore }) => {
      return { name: table, upTo, basicCharge, unitPrice, unitPriceBefore };
    });
    return { tables, percentOff, standard: bill && { usage, bill } };
  }
  return {
    minimumKwh,
    minimumCharge,
    perTenAmperes,
    monthlyMinimum,
    tiers: rows.map(({ upTo, unitPrice }) => ({ upTo, unitPrice })),
    fuelAdjustment: { perKwh: terms.fuelAdjustment, minimumBlock: terms.fuelMinimumBlock },
    fuelAdjustmentBefore: terms.fuelAdjustmentBefore && { perKwh: terms.fuelAdjustmentBefore },
    percentOff,
    standard: bill && { usage, amperes, directDebit, bill },
  };
}
