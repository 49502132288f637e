import type { Fuel } from '../../../core/energy.js';
import { addMonths, type Month, monthOfDay, monthRange } from '../../../core/month.js';
import { supplierOf } from '../../../knowledge/knowledge.js';
import { planNamed } from '../../../knowledge/plan-names.js';
import { monthsOnRecord } from '../../../knowledge/prices.js';
import type { Plan } from '../../../knowledge/schema/plan.js';
import {
  PRICE_FIGURES,
  type PriceRow,
  publishedMonth,
  rowsOf,
  tariffRows,
} from '../../../knowledge/update/price-rows.js';
import type { PriceColumn } from '../../../knowledge/update/refusal.js';
import type { Situation } from '../../situation.js';
import { type Cell, type Format, type Page, writeTables } from '../table/write.js';
import { columnsOf, HEADINGS } from './columns.js';
import { cellFor } from './figures.js';

type Line = Partial<Record<PriceColumn, string>> & { month: Month };

const PAGE_NAMES: Record<Fuel, string> = { gas: 'ガス', electricity: '電気' };
/** Few plans have these, so a page gets their columns only with a plan that has a percentage. */
const RARE: readonly PriceColumn[] = ['rounding', 'atZeroUsage'];

/** Suppliers publish a month ahead. */
const comingMonths = (first: Month | undefined, { today }: Situation): Month[] =>
  monthRange(first && first < monthOfDay(today) ? first : monthOfDay(today), addMonths(monthOfDay(today), 1));

/** A missing month has what its tariff fixes, or else only the last month's limits. No price is carried forward. */
function linesOf(plan: Plan, situation: Situation): Line[] {
  const { knowledge } = situation;
  const supplier = supplierOf(knowledge, situation.supplier);
  const onRecord = monthsOnRecord(supplier, plan);
  let limits: PriceRow[] = [{}];
  return [...new Set([...onRecord, ...comingMonths(onRecord[0], situation)])].sort().flatMap((month) => {
    const published = publishedMonth(knowledge, supplier, plan, month);
    const rows = published ? rowsOf(published) : (tariffRows(plan, month) ?? limits);
    limits = rows.map(({ table, upTo }) => ({ table, upTo }));
    return rows.map((row) => ({
      ...row,
      tax: supplier.taxAddedLast ? 'last' : undefined,
      plan: plan.name.ja,
      month,
      source: published?.sources[0]?.title,
    }));
  });
}

function pageOf(fuel: Fuel, situation: Situation, newPlan?: string): Page {
  const supplier = supplierOf(situation.knowledge, situation.supplier);
  const plans: readonly Plan[] = supplier.plans[fuel];
  const isNew = newPlan !== undefined && !planNamed(plans, newPlan);
  const blank: Line[] =
    isNew || plans.length === 0 ? comingMonths(undefined, situation).map((month) => ({ plan: newPlan, month })) : [];
  const lines = [...blank, ...plans.flatMap((plan) => linesOf(plan, situation))];
  const hasRare = isNew || lines.some(({ percent }) => percent);
  // How tax is added is asked of a supplier that has no gas on record yet.
  const hasTax = supplier.taxAddedLast || plans.every((plan) => monthsOnRecord(supplier, plan).length === 0);
  const columns = columnsOf(fuel).filter((column) => (column === 'tax' ? hasTax : hasRare || !RARE.includes(column)));
  const cellsOf = (line: Line): Cell[] =>
    columns.map((column) => {
      const [value, figure] = [line[column], PRICE_FIGURES.find((name) => name === column)];
      return column === 'supplier' ? supplier.name.ja : value && figure ? cellFor(value, figure) : value;
    });
  const header = columns.map((column) => HEADINGS[fuel][column]?.[0] ?? '');
  return {
    name: PAGE_NAMES[fuel],
    // The newest first, where the rows to fill in are.
    rows: [header, ...lines.sort((one, other) => other.month.localeCompare(one.month)).map(cellsOf)],
    header: 1,
    widths: header.map((heading, index) =>
      columns[index] === 'source' ? 40 : Math.max(heading.length * 2 + 2, index < 2 ? 20 : 10),
    ),
  };
}

/** Gas, unless the supplier has prices for electricity alone. */
export function mainFuel({ knowledge, supplier: id }: Situation): Fuel {
  const [only, another] = knowledge.profile.fuels;
  if (only && !another) return only;
  const supplier = supplierOf(knowledge, id);
  const hasGas = supplier.plans.gas.some((plan) => monthsOnRecord(supplier, plan).length > 0);
  return hasGas || supplier.plans.electricity.length === 0 ? 'gas' : 'electricity';
}

export interface TemplateOptions {
  /** Only this one. Otherwise a workbook has both, and CSV the supplier's main one. */
  fuel?: Fuel;
  /** A plan that is not on record, to have empty rows for. */
  plan?: string;
}

/** The supplier's prices on record as a price sheet, with empty rows for the missing months. */
export function priceTemplate(
  situation: Situation,
  format: Format,
  { fuel, plan }: TemplateOptions = {},
): Promise<Buffer> {
  const first = fuel ?? mainFuel(situation);
  const others = fuel || format === 'csv' ? [] : [pageOf(first === 'gas' ? 'electricity' : 'gas', situation)];
  return writeTables(format, pageOf(first, situation, plan), ...others);
}
