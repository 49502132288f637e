import { Decimal } from 'decimal.js';
import type { Fuel } from '../../../core/energy.js';
import { inForce } from '../../../knowledge/in-force.js';
import { type Knowledge, supplierOf } from '../../../knowledge/knowledge.js';
import { source as sourceSchema } from '../../../knowledge/schema/fields.js';
import { MONTH_FIGURES, type PriceFigure } from '../../../knowledge/update/price-rows.js';
import type { SheetMonth } from '../../../knowledge/update/proposal.js';
import type { SheetProblem } from '../../../knowledge/update/refusal.js';
import { columnLetter } from '../table/table.js';
import type { SheetRow } from './rows.js';

type Figures = SheetRow['figures'];
type Group = [SheetRow, ...SheetRow[]];

/** What is new in each month. The template leaves these empty, and a month without any of them is passed over. */
const MONTHLY: Record<Fuel, readonly PriceFigure[]> = {
  gas: ['unitPrice', 'unitPriceBefore', 'standardBill'],
  electricity: ['fuelAdjustment', 'fuelMinimumBlock', 'fuelAdjustmentBefore', 'standardBill'],
};

/** The second of each pair is needed once the first is given. */
const NEEDS: readonly [PriceFigure, PriceFigure][] = [
  ['cap', 'percent'],
  ['minimumKwh', 'minimumCharge'],
  ['fuelMinimumBlock', 'minimumKwh'],
];

const limitOf = ({ upTo }: Figures): Decimal => new Decimal(upTo ?? Number.POSITIVE_INFINITY);

function problemIn({ fuel, plan, month, rows }: Omit<SheetMonth, 'source'>): SheetProblem | undefined {
  const giving = (figure: PriceFigure): Figures[] => rows.filter((row) => row[figure] !== undefined);
  for (const [index, figures] of rows.entries()) {
    const [{ row }, above] = [figures, rows[index - 1]];
    const needed: PriceFigure[] = fuel === 'gas' ? ['basicCharge', 'unitPrice'] : ['unitPrice'];
    if (figures.standardBill) needed.push('standardUsage');
    const column = needed.find((figure) => figures[figure] === undefined);
    if (column) return { row, code: 'empty', column };
    if (above && above.upTo === figures.upTo) return { row, code: 'same-limit', other: above.row };
    if (figures.upTo && index === rows.length - 1) return { row, code: 'no-open-end', plan, month };
  }
  for (const column of MONTH_FIGURES) {
    const [first, ...others] = giving(column);
    const differing = others.find((row) => row[column] !== first?.[column]);
    if (first && differing) return { row: differing.row, code: 'differs', column, other: first.row };
  }
  const isGiven = (figure: PriceFigure): boolean => giving(figure).some((row) => row[figure] !== '0');
  const [, column] = NEEDS.find(([given, needed]) => isGiven(given) && giving(needed).length === 0) ?? [];
  if (column) return { row: rows[0].row, code: 'empty', column };
  const lacksAdjustment = fuel === 'electricity' && giving('fuelAdjustment').length === 0;
  return lacksAdjustment ? { row: rows[0].row, code: 'empty', column: 'fuelAdjustment' } : undefined;
}

function monthOf(group: Group, fuel: Fuel, title: string | undefined, knowledge: Knowledge): SheetMonth | SheetProblem {
  const [{ supplier, plan, month, figures: first }] = group;
  const usage = inForce(supplierOf(knowledge, supplier.id).standardHome, month)?.[fuel]?.toFixed();
  const rows = group
    .map(({ figures }) => figures)
    .sort((one, other) => limitOf(one).comparedTo(limitOf(other)))
    .map((figures, index) => ({
      ...figures,
      table: fuel === 'gas' ? (figures.table ?? columnLetter(index)) : undefined,
      standardUsage: figures.standardUsage ?? (figures.standardBill && usage),
    })) as SheetMonth['rows'];
  const read = { fuel, supplier: supplier.id, plan, month, rows };
  const problem = problemIn(read);
  if (problem || !title) return problem ?? { row: first.row, code: 'empty', column: 'source' };
  const url = sourceSchema.shape.url.safeParse(title).data;
  const source = { publisher: supplier.name, title: title.slice(0, 150), url };
  return { ...read, source };
}

/** Gathers the rows into one month of one plan each, wherever they stand. */
export function monthsIn(rows: readonly SheetRow[], fuel: Fuel, knowledge: Knowledge): (SheetMonth | SheetProblem)[] {
  const groups = new Map<string, Group>();
  // A source may be merged across all of a supplier's plans for the month.
  const sources = new Map<string, string>();
  const sourceKey = ({ supplier, month }: SheetRow): string => `${supplier.id} ${month}`;
  for (const row of rows) {
    const key = `${sourceKey(row)} ${row.plan}`;
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
    if (row.source && !sources.has(sourceKey(row))) sources.set(sourceKey(row), row.source);
  }
  return [...groups.values()]
    .filter((group) => group.some(({ figures }) => MONTHLY[fuel].some((figure) => figures[figure])))
    .map((group) => {
      const title = group.find(({ source }) => source)?.source ?? sources.get(sourceKey(group[0]));
      return monthOf(group, fuel, title, knowledge);
    });
}
