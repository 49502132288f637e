import { sum } from '../../core/money.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { outcomeOf } from '../answer/amount.js';
import type { Row } from '../answer/line.js';
import type { Layout } from '../plan/content.js';
import { outcomeText, siteOf } from './names.js';
import type { Part } from './reply.js';
import { WORDING } from './wording.js';

type Column = [title: string, cell: (row: Row) => string | undefined];

/** A naming column that would say the same on every row is left out, and so is an empty one. */
export function gridOf({ rows, checks }: Extract<Layout, { kind: 'grid' }>, lang: Lang): Part {
  const { terms, figures, bills } = WORDING[lang];
  const { label } = figures;
  const hasSums = rows.some(({ length }) => length > 1);
  const verdicts = new Map(checks?.map(({ line, verdict }) => [line, bills.short[verdict]]));
  const cellsOf = ([title, cell]: Column): (string | undefined)[] => [title, ...rows.map(cell)];
  const naming: Column[] = [
    [label.site, ([line]) => siteOf(line, figures)],
    [label.month, (row) => terms.months(row) || undefined],
    [label.supplier, ([{ supplier }]) => supplier.name[lang]],
    [label.energy, ([{ energy }]) => terms.energy(energy)],
  ];
  const figuring: Column[] = [
    [label.usage, (row) => terms.usage(sum(row.map(({ usage }) => usage)), row[0].energy)],
    [
      label.rate,
      ([{ subsidy }]) => (subsidy.status === 'subsidised' && !hasSums ? terms.yen(subsidy.rate) : undefined),
    ],
    [label.discount, (row) => outcomeText(outcomeOf(row), terms, figures)],
    [label.bill, ([{ bill }]) => (bill && !hasSums ? terms.yen(bill.total) : undefined)],
    [label.billed, ([{ billed }]) => checks && billed && terms.yen(billed)],
    [label.verdict, ([line]) => verdicts.get(line)],
  ];
  const keys = naming.map(cellsOf).filter(([, ...cells]) => new Set(cells).size > 1);
  const columns = [...keys, ...figuring.map(cellsOf).filter(([, ...cells]) => cells.some(Boolean))];
  const cells = Array.from({ length: rows.length + 1 }, (_, row) => columns.map((column) => column[row] ?? '—'));
  return { type: 'table', rows: cells, keys: Math.max(keys.length, 1) };
}
