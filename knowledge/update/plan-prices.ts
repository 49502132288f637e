import type { Month } from '../../core/month.js';
import { type Knowledge, supplierOf } from '../knowledge.js';
import { electricityFault, gasFault, type PriceFault } from '../price-faults.js';
import type { Source } from '../schema/fields.js';
import { publishedElectricity, publishedGas } from '../schema/plan.js';
import { type Change, type Edit, FROM_SHEET, isMendable, type Plan, type Warning } from './change.js';
import {
  entryOf,
  PRICE_FIGURES,
  type PriceFigure,
  type PriceRow,
  type Published,
  publishedMonth,
  rowsOf,
  STANDARD_FIGURES,
} from './price-rows.js';
import { priceWarnings } from './price-warnings.js';
import type { PricesProposal, SheetMonth } from './proposal.js';
import { Refusal, type RowProblem, type SheetProblem } from './refusal.js';

const isStandard = (name: string): boolean => STANDARD_FIGURES.some((figure) => figure === name);

/** These only bear the prices out, so a sheet that leaves them empty says nothing against the record. */
const isOptional = (name: string): boolean => isStandard(name) || name.endsWith('Before');

type PriceChange = Change & { figure: { name: PriceFigure } };

/** Every figure in which two forms of one month differ. */
export function rowChanges(month: Month, held: Published | undefined, rows: readonly PriceRow[]): PriceChange[] {
  const heldRows = held ? rowsOf(held) : [];
  return (rows.length < heldRows.length ? heldRows : rows).flatMap((row, index) =>
    PRICE_FIGURES.flatMap((name): PriceChange[] => {
      const [value, after] = [heldRows[index]?.[name], rows[index]?.[name]];
      const before = held && value !== undefined ? { value, evidence: held.evidence } : undefined;
      const table = rows[index]?.table ?? row.table ?? String(index + 1);
      return value === after ? [] : [{ figure: { name, table }, month, before, after }];
    }),
  );
}

export const isClaim = ({ figure, after }: Change): boolean => after !== undefined || !isOptional(figure.name);

export function contradictionIn(changes: readonly PriceChange[]): PriceChange | undefined {
  return changes.find(
    (change) =>
      isClaim(change) && !isStandard(change.figure.name) && (change.before || !isOptional(change.figure.name)),
  );
}

function problemOf(fault: PriceFault, { fuel, month }: SheetMonth, { calendar }: Knowledge): RowProblem {
  switch (fault.code) {
    case 'standard-bill':
      return { code: 'standard-bill', given: fault.given.toFixed(), computed: fault.computed.toFixed() };
    case 'rate':
      return { code: 'rate', rate: calendar.subsidy(month, fuel === 'gas' ? 'gas' : 'low-voltage').rate?.toFixed() };
    default:
      return { code: 'empty', column: fault.code === 'no-amperes' ? 'standardAmperes' : 'fuelMinimumBlock' };
  }
}

interface Proved {
  entry: object;
  published: Published;
  fault?: PriceFault;
}

function proved(
  sheet: SheetMonth,
  standard: PriceRow | undefined,
  knowledge: Knowledge,
  taxAddedLast: boolean,
): Proved {
  const { fuel, month, rows, source } = sheet;
  const entry = { ...entryOf(fuel, rows, standard), method: FROM_SHEET, evidence: 'published', sources: [source] };
  if (fuel === 'gas') {
    const published = publishedGas.parse(entry);
    return { entry, published, fault: gasFault(published, month, knowledge, taxAddedLast) };
  }
  const published = publishedElectricity.parse(entry);
  return { entry, published, fault: electricityFault(published, month, knowledge) };
}

interface MonthPlan {
  problems?: SheetProblem[];
  changes?: Change[];
  edits?: Edit[];
  warnings?: Warning[];
  source?: Source;
}

const saysTaxLast = ({ rows }: SheetMonth): boolean => rows.some(({ tax }) => tax);

/** `taxedLast` are the suppliers of which any row of the sheet says so. */
function planMonth(sheet: SheetMonth, taxedLast: ReadonlySet<string>, knowledge: Knowledge): MonthPlan {
  const { fuel, month, rows, page, source } = sheet;
  const supplier = supplierOf(knowledge, sheet.supplier);
  const plan = supplier.plans[fuel].find(({ name }) => name.ja === sheet.plan);

  const taxAddedLast = supplier.taxAddedLast === true || taxedLast.has(sheet.supplier);
  const standards = rows.filter(({ standardBill }) => standardBill);
  const { entry, published } = proved(sheet, standards[0], knowledge, taxAddedLast);
  const held = plan && publishedMonth(knowledge, supplier, plan, month);
  const changes = rowChanges(month, held, rowsOf(published));
  const isNewlyTaxedLast = saysTaxLast(sheet) && !supplier.taxAddedLast;
  const isNews = isNewlyTaxedLast || changes.some(isClaim);

  // Every row's standard bill is proved, and the first is kept. A fault of the record itself is for `check`.
  for (const row of isNews ? [undefined, ...standards] : standards.slice(1)) {
    const { fault } = proved(sheet, row, knowledge, taxAddedLast);
    if (fault) return { problems: [{ page, row: (row ?? rows[0]).row, ...problemOf(fault, sheet, knowledge) }] };
  }
  if (!isNews) return {};

  const stored = plan?.months.get(month) ?? (fuel === 'gas' ? supplier.gasMonths.get(month) : undefined);
  const conflict = held?.evidence === 'published' && !isMendable(stored) && contradictionIn(changes);
  if (conflict) {
    const { figure, before, after } = conflict;
    const { row } = rows.find(({ table }, index) => (table ?? String(index + 1)) === figure.table) ?? rows[0];
    return {
      problems: [{ page, row, code: 'conflict', month, column: figure.name, recorded: before?.value, proposed: after }],
    };
  }

  const file = `suppliers/${sheet.supplier}`;
  const subject = { fuel, plan: `${source.publisher} ${sheet.plan}` };
  const isOnFile = knowledge.suppliers.has(sheet.supplier);
  const en = supplier.name.en === supplier.name.ja ? undefined : supplier.name.en;
  const ofTax: PriceChange[] = isNewlyTaxedLast
    ? [{ figure: { name: 'tax', table: rows[0].table }, month, after: 'last' }]
    : [];
  return {
    source,
    changes: [...changes, ...ofTax].map((change) => ({ ...change, ...subject })),
    edits: [
      ...(isOnFile ? [] : [{ file, path: ['name'], value: { ja: source.publisher, en } }]),
      ...(isNewlyTaxedLast ? [{ file, path: ['taxAddedLast'], value: 'true' }] : []),
      ...(changes.some(isClaim) ? [{ file, path: ['plans', fuel, sheet.plan, 'months', month], value: entry }] : []),
    ],
    warnings: priceWarnings(sheet, published, knowledge),
  };
}

/** A sheet is saved whole, so one bad month refuses all of it. */
export function planPrices({ months, ignored }: PricesProposal, knowledge: Knowledge): Plan {
  const taxedLast = new Set(months.filter(saysTaxLast).map(({ supplier }) => supplier));
  const plans = months.map((month) => planMonth(month, taxedLast, knowledge));
  const problems = plans.flatMap(({ problems = [] }) => problems);
  if (problems.length > 0) throw new Refusal({ code: 'sheet', problems });
  const warnings = plans.flatMap(({ warnings = [] }) => warnings);
  if (ignored.length > 0) warnings.unshift({ code: 'ignored', names: ignored });
  const changes = plans.flatMap(({ changes = [] }) => changes);
  if (changes.length === 0) warnings.push({ code: 'nothing-new' });
  return {
    changes,
    edits: plans.flatMap(({ edits = [] }) => edits),
    source: plans.find(({ source }) => source)?.source,
    warnings,
  };
}
