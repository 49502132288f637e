import { sum } from '../../core/money.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { isCovered, type Line, totalOf } from '../answer/line.js';
import type { Situation } from '../situation.js';
import { cellOf, siteOf } from './line.js';
import { monthsOf } from './months.js';
import type { Part } from './reply.js';
import { WORDING } from './wording.js';

/** Lines that share a row. */
type Row = readonly [Line, ...Line[]];
export type Column = [title: string, cell: (row: Row) => string | undefined];

/** A longer stretch is summed by round. */
const MOST_MONTHS = 6;
const MOST_BARS = 12;

const countOf = (lines: readonly Line[], keyOf: (line: Line) => unknown): number => new Set(lines.map(keyOf)).size;
const monthOf = ({ account }: Line): string | undefined => account.readingMonth;
const siteNameOf = ({ site }: Line): string | undefined => site;

function rowsBy(lines: readonly Line[], keyOf: (line: Line) => string): Row[] {
  const rows = new Map<string, [Line, ...Line[]]>();
  for (const line of lines) {
    const key = keyOf(line);
    if (!rows.get(key)?.push(line)) rows.set(key, [line]);
  }
  return [...rows.values()];
}

/** A column that would say the same on every row, or nothing, is left out. */
function gridOf(rows: readonly Row[], lang: Lang, extra: readonly Column[] = []): Part {
  const wording = WORDING[lang];
  const { terms, figures } = wording;
  const { label } = figures;
  const hasSums = rows.some(({ length }) => length > 1);
  const cellsOf = ([title, cell]: Column): (string | undefined)[] => [title, ...rows.map(cell)];
  const naming: Column[] = [
    [label.site, ([line]) => siteOf(line, wording)],
    [label.month, (row) => monthsOf(row, wording) || undefined],
    [label.supplier, ([{ supplier }]) => supplier.name[lang]],
    [label.energy, ([{ energy }]) => terms.energy(energy)],
  ];
  const figuring: Column[] = [
    [label.usage, (row) => terms.usage(sum(row.map(({ usage }) => usage)), row[0].energy)],
    [
      label.rate,
      ([{ subsidy }]) => (subsidy.status === 'subsidised' && !hasSums ? terms.yen(subsidy.rate) : undefined),
    ],
    [label.discount, (row) => cellOf(row, lang)],
    [label.bill, ([{ bill }]) => (bill && !hasSums ? terms.yen(bill.total) : undefined)],
    ...extra,
  ];
  const keys = naming.map(cellsOf).filter(([, ...cells]) => new Set(cells).size > 1);
  const columns = [...keys, ...figuring.map(cellsOf).filter(([, ...cells]) => cells.some(Boolean))];
  const cells = Array.from({ length: rows.length + 1 }, (_, row) => columns.map((column) => column[row] ?? '—'));
  return { type: 'table', rows: cells, keys: Math.max(keys.length, 1) };
}

/** A row for each line. */
export function tableOf(lines: readonly Line[], lang: Lang, extra?: readonly Column[]): Part {
  return gridOf(
    lines.map((line) => [line]),
    lang,
    extra,
  );
}

/** Whether the reply sums its lines, and leaves them one by one to the working. */
export function isSummed(lines: readonly Line[]): boolean {
  return countOf(lines, monthOf) > (countOf(lines, siteNameOf) > 1 ? 1 : MOST_MONTHS);
}

function chartOf(lines: readonly Line[], lang: Lang): Part[] {
  const { terms, figures } = WORDING[lang];
  const bars = rowsBy(lines, ({ month }) => month?.month ?? '').flatMap((row) => {
    const [value, { month }] = [totalOf(row), row[0]];
    return value && month ? { label: terms.month(month.month), value } : [];
  });
  const isWorthIt = bars.length > 1 && bars.length <= MOST_BARS && bars.some(({ value }) => !value.isZero());
  return isWorthIt ? [{ type: 'chart', title: figures.chartTitle, bars }] : [];
}

/** Several sites over several months are summed by site, and a long stretch by round. */
export function summaryOf(lines: readonly Line[], lang: Lang, { knowledge }: Situation): Part[] {
  if (!isSummed(lines)) return [tableOf(lines, lang), ...chartOf(lines, lang)];
  if (countOf(lines, siteNameOf) > 1) {
    return [
      gridOf(
        rowsBy(lines, ({ site, energy }) => `${site} ${energy}`),
        lang,
      ),
    ];
  }
  const covered = lines.filter(isCovered);
  const roundOf = ({ account: { readingMonth }, energy }: Line): string =>
    `${readingMonth && knowledge.calendar.runAround(readingMonth)?.first} ${energy}`;
  const rows = rowsBy(covered, roundOf);
  return rows.length > 0 ? [rows.length > 1 ? gridOf(rows, lang) : tableOf(covered, lang)] : [];
}
