import type { Decimal } from 'decimal.js';
import { gasCut, shownCut } from '../gas-prices.js';
import { inForce } from '../in-force.js';
import { type Knowledge, knowsSupplier, supplierOf } from '../knowledge.js';
import { monthsOnRecord } from '../prices.js';
import type { Plan, PublishedGas } from '../schema/plan.js';
import type { Warning } from './change.js';
import { type Published, publishedMonth } from './price-rows.js';
import type { SheetMonth } from './proposal.js';

/** Tariffs are set so that two tables give one bill at their limit, as nearly as prices in whole sen allow. */
export function stepsAtLimits({ tables }: PublishedGas): { upTo: Decimal; tables: string[]; bills: Decimal[] }[] {
  return tables.flatMap((table, index) => {
    const [{ upTo }, next] = [table, tables[index + 1]];
    if (!upTo || !next) return [];
    const billBy = ({ basicCharge, unitPrice }: typeof table): Decimal => basicCharge.plus(unitPrice.times(upTo));
    const meets = billBy(table).minus(billBy(next)).abs().lte(upTo.dividedBy(100).plus(1));
    return meets ? [] : { upTo, tables: [table.name, next.name], bills: [billBy(table), billBy(next)] };
  });
}

/** What a supervisor should look at in a month that will be saved. None of it refuses the sheet. */
export function priceWarnings(sheet: SheetMonth, published: Published, knowledge: Knowledge): Warning[] {
  const { fuel, month, source } = sheet;
  const supplier = supplierOf(knowledge, sheet.supplier);
  const plan: Plan | undefined = supplier.plans[fuel].find(({ name }) => name.ja === sheet.plan);
  const { rate } = knowledge.calendar.subsidy(month, fuel === 'gas' ? 'gas' : 'low-voltage');
  const where = { plan: `${source.publisher} ${sheet.plan}`, month };
  const warnings: Warning[] = [];

  if (!knowsSupplier(knowledge, sheet.supplier)) warnings.push({ code: 'new-supplier', name: source.publisher });
  else if (!plan) warnings.push({ code: 'new-plan', name: where.plan });
  if (!rate) warnings.push({ code: 'no-rate', ...where });

  const previous = plan && monthsOnRecord(supplier, plan).findLast((earlier) => earlier < month);
  if (previous && publishedMonth(knowledge, supplier, plan, previous)?.percentOff && !published.percentOff) {
    warnings.push({ code: 'percent-gone', ...where });
  }
  if ('tables' in published) {
    warnings.push(...stepsAtLimits(published).map((step) => ({ code: 'limit' as const, ...where, ...step })));
    const isBounded = rate && gasCut(supplier, month, rate).most && !shownCut(published, rate);
    if (isBounded) warnings.push({ code: 'only-bounds', ...where });
  } else if (!inForce(knowledge.programme.levies, month)) warnings.push({ code: 'no-levy', ...where });
  return warnings;
}
