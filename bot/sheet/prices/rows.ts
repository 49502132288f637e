import { type Month, monthOfDay, monthsBetween } from '../../../core/month.js';
import { PRICE_FIGURES, type PriceRow } from '../../../knowledge/update/price-rows.js';
import type { PriceColumn, RowProblem, SheetProblem } from '../../../knowledge/update/refusal.js';
import { readingMonthFor } from '../../question.js';
import type { Situation } from '../../situation.js';
import { cellReader, tidy } from '../cells.js';
import { type Headed, overflows } from '../table/header.js';
import type { Row } from '../table/table.js';
import { type Columns, REQUIRED } from './columns.js';
import { figureIn, saysNothing } from './figures.js';
import { planKey, supplierNamed } from './names.js';

/** One row of a price sheet, read. */
export interface SheetRow {
  supplier: { id: string; name: string };
  plan: string;
  month: Month;
  source: string;
  figures: PriceRow & { row: number };
}

type Cells = (column: PriceColumn) => string;
type Keys = Record<'supplier' | 'plan' | 'month', string>;

const MOST_MONTHS_AHEAD = 12;
const TOTAL = /^(?:[合小総]?計|total)$/i;

function headerProblems({ header, columns: { fuel, named } }: Headed<Columns>): RowProblem[] {
  return [
    ...REQUIRED[fuel].flatMap((column): RowProblem[] =>
      named.includes(column) ? [] : [{ code: 'no-column', column }],
    ),
    ...named.flatMap((column, index): RowProblem[] => {
      if (column && named.indexOf(column) < index) return [{ code: 'column-twice', column }];
      return column && /税抜|税別|excl/i.test(header.cells[index] ?? '') ? [{ code: 'without-tax', column }] : [];
    }),
  ];
}

/** Merged cells arrive empty below their first row. A new supplier or plan carries nothing over. */
function carried(above: Keys, cell: Cells): Keys {
  const supplier = cell('supplier') || above.supplier;
  const plan = cell('plan') || (supplier === above.supplier ? above.plan : '');
  return { supplier, plan, month: cell('month') || above.month };
}

/** The rows that hold a figure, and what is wrong with the others. */
export function readRows(sheet: Headed<Columns>, situation: Situation): { rows: SheetRow[]; problems: SheetProblem[] } {
  const { header, body, columns } = sheet;
  const { fuel, named } = columns;
  const { knowledge, today } = situation;
  const problems: SheetProblem[] = headerProblems(sheet).map((problem) => ({ row: header.number, ...problem }));
  if (problems.length > 0) return { rows: [], problems };

  const reader = cellReader(situation);
  const suppliers = new Map<string, SheetRow['supplier'] | undefined>();

  function readingIn(text: string): Month | undefined {
    const asked = reader.month(text);
    const month = asked && !asked.yearAssumed ? readingMonthFor(asked) : undefined;
    return month && monthsBetween(monthOfDay(today), month) <= MOST_MONTHS_AHEAD ? month : undefined;
  }

  function read(row: Row, cell: Cells, keys: Keys): SheetRow | RowProblem | undefined {
    const filled = PRICE_FIGURES.filter((figure) => !saysNothing(cell(figure), figure));
    if (overflows(row, header)) return { code: 'shifted' };
    if (filled.length === 0) return undefined;
    const bad = (column: PriceColumn, text: string): RowProblem =>
      text ? { code: 'bad-cell', column, text } : { code: 'empty', column };

    const supplier = suppliers.get(keys.supplier) ?? supplierNamed(keys.supplier || situation.supplier, knowledge);
    suppliers.set(keys.supplier, supplier);
    if (!supplier) return bad('supplier', keys.supplier);
    const plan = planKey(keys.plan, supplier.id, fuel, knowledge);
    if (!plan) return bad('plan', keys.plan);
    const month = readingIn(keys.month);
    if (!month) return bad('month', keys.month);
    const figures: SheetRow['figures'] = {
      row: row.number,
      table:
        cell('table')
          .replace(/^料金表 ?(?=.)/, '')
          .slice(0, 20) || undefined,
    };
    for (const figure of filled) {
      figures[figure] = figureIn(cell(figure), figure, fuel);
      if (figures[figure] === undefined) return bad(figure, cell(figure));
    }
    return { supplier, plan, month, source: cell('source'), figures };
  }

  const rows: SheetRow[] = [];
  let keys: Keys = { supplier: '', plan: '', month: '' };
  for (const row of body) {
    const cell: Cells = (column) => tidy(row.cells[named.indexOf(column)]);
    const isHeaderAgain = cell('unitPrice') === tidy(header.cells[named.indexOf('unitPrice')]);
    if (isHeaderAgain || TOTAL.test(row.cells.map((text) => tidy(text)).find(Boolean) ?? '')) continue;
    keys = carried(keys, cell);
    const result = read(row, cell, keys);
    if (result && 'code' in result) problems.push({ row: row.number, ...result });
    else if (result) rows.push(result);
  }
  return { rows, problems };
}
