import { Decimal } from 'decimal.js';
import { isExact } from '../../../core/bounds.js';
import { sum } from '../../../core/money.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { readingMonthFor } from '../../question.js';
import type { Problem } from '../../sheet/sites/entry.js';
import type { Layout } from '../../sheet/sites/layout.js';
import type { Meter } from '../../sheet/sites/meters.js';
import { type Total, totalOfRow } from '../../sheet/sites/summary.js';
import { isProblem, type Worked, type WorkedRow } from '../../sheet/sites/work.js';
import type { Row } from '../../sheet/table/table.js';
import type { Cell, Page } from '../../sheet/table/write.js';
import type { Situation } from '../../situation.js';
import { WORDING } from '../wording.js';
import { absenceOf, omissionsOf, SHEET_WORDING, wordProblem } from './phrases.js';
import { monthTotals, readingOf, type SheetReport, siteTotals } from './reply.js';

type ResultColumn = [heading: string, cell: (row: WorkedRow, total: Total) => Cell];

const WIDTH = { usual: 16, name: 40, words: 100 };
const PLAIN_NUMBER = /^(?:0|[1-9]\d{0,11}|[1-9]\d{0,2}(?:,\d{3}){1,3})(?:\.\d{1,3})?$/;

function remarksOn(result: Worked | Problem, row: Row, lang: Lang): string[] {
  if (isProblem(result)) return [wordProblem(result, row, lang)];
  const { unconfirmed } = SHEET_WORDING[lang];
  const { subsidy, evidence } = result.line;
  if (subsidy.status !== 'subsidised') return [WORDING[lang].figures.status[subsidy.status]];
  return evidence === 'reported' ? [unconfirmed] : [];
}

function remarksOf(row: WorkedRow, total: Total, lang: Lang): string {
  const { totalRow, approximate, inRange } = SHEET_WORDING[lang];
  if (row.isTotal) return totalRow;
  const remarks = new Set(row.usages.flatMap(({ result }) => remarksOn(result, row, lang)));
  if (total.isApproximate) remarks.add(approximate);
  else if (!isExact(total)) remarks.add(inRange);
  return WORDING[lang].terms.list([...remarks]);
}

/** A sheet of one usage a row gets its working. With several, each gets its discount and the row gets their total. */
function meterColumns(meter: Meter, isAlone: boolean, lang: Lang): ResultColumn[] {
  const { label } = SHEET_WORDING[lang];
  const { terms, figures, bills } = WORDING[lang];
  const column = (name: string, cell: (worked: Worked) => Cell): ResultColumn => [
    isAlone ? name : `${meter.usage.heading} ${name}`,
    ({ usages }) => {
      const result = usages.find((usage) => usage.meter === meter)?.result;
      return result && !isProblem(result) ? cell(result) : undefined;
    },
  ];
  const working = [
    column(label.month, ({ line }) => line.month && terms.month(readingMonthFor(line.month))),
    column(label.rate, ({ line }) => line.subsidy.rate),
  ];
  const checking = [
    column(label.bill, ({ line }) => line.bill?.total),
    column(label.difference, ({ check }) => check?.difference),
    column(label.verdict, ({ check }) => check && bills.short[check.verdict]),
  ];
  const discount = column(label.discount, ({ line }) => line.discount ?? figures.status['not-announced']);
  return [...(isAlone ? working : []), discount, ...(meter.billed ? checking : [])];
}

function resultColumns({ meters }: Layout, lang: Lang): ResultColumn[] {
  const { label } = SHEET_WORDING[lang];
  const discounts = ({ usages }: WorkedRow): Decimal[] =>
    usages.flatMap(({ result }) => (isProblem(result) ? [] : (result.line.discount ?? [])));
  const rowTotal: ResultColumn = [
    label.total,
    (row, total) => (row.usages.length > 0 ? (absenceOf(total, lang) ?? sum(discounts(row))) : undefined),
  ];
  const isBounded = ({ known, isApproximate }: Total): boolean => known > 0 && !isApproximate;
  return [
    ...meters.flatMap((meter) => meterColumns(meter, meters.length === 1, lang)),
    ...(meters.length > 1 ? [rowTotal] : []),
    [label.least, (_, total) => (isBounded(total) ? total.least : undefined)],
    [label.most, (_, total) => (isBounded(total) ? total.most : undefined)],
    [label.remarks, (row, total) => remarksOf(row, total, lang)],
  ];
}

/** The user's rows where they stood, so that a row's number is the same in both files. */
export function resultsPage(top: readonly Row[], rows: AsyncIterable<WorkedRow>, { layout, lang }: SheetReport): Page {
  const { header, body, meters } = layout;
  const columns = resultColumns(layout, lang);
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header.cells.length);
  // Only figures become numbers: a code such as 0012 must stay as it is.
  const figures = new Set(meters.flatMap(({ usage, billed }) => [usage.index, billed?.index]));
  const own = ({ cells }: Row): Cell[] =>
    Array.from({ length: Math.max(width, cells.length) }, (_, at) => {
      const cell = cells[at] ?? '';
      return figures.has(at) && PLAIN_NUMBER.test(cell) ? new Decimal(cell.replaceAll(',', '')) : cell;
    });

  async function* filled(): AsyncGenerator<[number, Cell[]]> {
    for (const { number, cells } of top) yield [number, cells];
    yield [header.number, [...own(header), ...columns.map(([heading]) => heading)]];
    for await (const row of rows) {
      const total = totalOfRow(row);
      yield [row.number, [...own(row), ...columns.map(([, cell]) => cell(row, total))]];
    }
  }
  async function* spaced(): AsyncGenerator<Cell[]> {
    let next = 1;
    for await (const [number, cells] of filled()) {
      for (; next++ < number; ) yield [];
      yield cells;
    }
  }
  const widths = [...Array<number>(width + columns.length - 1).fill(WIDTH.usual), WIDTH.name];
  return { name: SHEET_WORDING[lang].heading.results, rows: spaced(), header: header.number, widths };
}

/** The pages after the results. Each is laid out only when it is written, by when the summary is complete. */
export function summaryPages(report: SheetReport, situation: Situation): Page[] {
  const { summary, lang } = report;
  const { heading, label, role, approximate } = SHEET_WORDING[lang];
  function* totals(key: string, named: typeof siteTotals | typeof monthTotals): Generator<Cell[]> {
    const row = (name: string, total: Total): Cell[] => {
      const absence = absenceOf(total, lang);
      const remarks = [...(total.isApproximate ? [approximate] : []), ...omissionsOf(total, lang)];
      return [name, absence ?? total.least, absence ?? total.most, WORDING[lang].terms.list(remarks)];
    };
    yield [key, label.least, label.most, label.remarks];
    for (const [name, total] of named(summary, lang)) yield row(name, total);
    yield row(label.total, summary.total);
  }
  function* reading(): Generator<Cell[]> {
    for (const part of readingOf(report, situation))
      if ('text' in part) yield* part.text.split('\n').map((line) => [line]);
  }
  const widths = [WIDTH.name, WIDTH.usual, WIDTH.usual, WIDTH.name];
  return [
    { name: heading.bySite, rows: totals(role.site, siteTotals), header: 1, widths },
    { name: heading.byMonth, rows: totals(role.month, monthTotals), header: 1, widths },
    { name: heading.columns, rows: reading(), header: 1, widths: [WIDTH.words] },
  ];
}
