import { Decimal } from 'decimal.js';
import { isExact } from '../../../core/bounds.js';
import { sum } from '../../../core/money.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { readingMonthFor } from '../../question.js';
import type { Problem } from '../../sheet/sites/entry.js';
import type { Layout } from '../../sheet/sites/layout.js';
import type { Meter } from '../../sheet/sites/meters.js';
import type { Part } from '../../sheet/sites/part.js';
import { type Total, totalOfRow } from '../../sheet/sites/summary.js';
import { isProblem, type Worked, type WorkedRow } from '../../sheet/sites/work.js';
import { MOST_COLUMNS, type Row } from '../../sheet/table/table.js';
import type { Cell, Page } from '../../sheet/table/write.js';
import type { Situation } from '../../situation.js';
import { WORDING } from '../wording.js';
import { absenceOf, omissionsOf, SHEET_WORDING, wordProblem } from './phrases.js';
import { monthTotals, questionsIn, readingOf, type SheetReport, siteTotals } from './reply.js';

type ResultColumn = [heading: string, cell: (row: WorkedRow, total: Total) => Cell];

const WIDTH = { usual: 16, name: 40, words: 100 };
/** A row that is further than this below the last one moves up. */
const LONGEST_GAP = 1000;
const PLAIN_NUMBER = /^(?:0|[1-9]\d{0,11}|[1-9]\d{0,2}(?:,\d{3}){1,3})(?:\.\d{1,3})?$/;

function remarksOn(result: Worked | Problem, row: Row, lang: Lang): string[] {
  if (isProblem(result)) return [wordProblem(result, row, lang)];
  const { unconfirmed } = SHEET_WORDING[lang];
  const { subsidy, evidence } = result.line;
  if (subsidy.status !== 'subsidised') return [WORDING[lang].figures.status[subsidy.status]];
  return evidence === 'reported' ? [unconfirmed] : [];
}

function remarksOf(row: WorkedRow, total: Total, lang: Lang): string {
  const { leftOut, aside, approximate, inRange } = SHEET_WORDING[lang];
  if (row.aside) return row.aside === 'heading' || row.aside === 'no-figures' ? '' : leftOut(aside[row.aside]);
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

/** A workbook's numbers and dates stay so. Of a text file's, only figures become numbers: a code such as 0012 must not. */
function carriedOver({ cells, facts }: Row, width: number, figures: ReadonlySet<number | undefined>): Cell[] {
  return Array.from({ length: facts ? width : Math.max(width, cells.length) }, (_, at) => {
    const [text = '', { number, isCovered } = {}] = [cells[at], facts?.[at]];
    if (number) return { ...number, text };
    if (!figures.has(at)) return text;
    return isCovered ? '' : PLAIN_NUMBER.test(text) ? new Decimal(text.replaceAll(',', '')) : text;
  });
}

type RowsOf = (part: Part) => AsyncIterable<WorkedRow>;

/** A worksheet's rows where they stood, so that a row's number is the same in both files. */
function resultsPage(name: string, parts: readonly [Part, ...Part[]], rowsOf: RowsOf, lang: Lang): Page {
  const [{ table, layout: first }] = parts;
  const width = table.rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.length > MOST_COLUMNS ? 0 : cells.length),
    0,
  );

  async function* filled(): AsyncGenerator<[number, Cell[]]> {
    const headings = new Map(
      parts.map(({ layout }) => [layout.header.number, resultColumns(layout, lang).map(([heading]) => heading)]),
    );
    let next = 0;
    function* others(before: number): Generator<[number, Cell[]]> {
      for (let row = table.rows[next]; row && row.number < before; row = table.rows[++next])
        yield [row.number, [...carriedOver(row, width, new Set()), ...(headings.get(row.number) ?? [])]];
    }
    for (const part of parts) {
      const columns = resultColumns(part.layout, lang);
      const figures = new Set(part.layout.meters.flatMap(({ usage, billed }) => [usage.index, billed?.index]));
      for await (const row of rowsOf(part)) {
        yield* others(row.number);
        next++;
        const total = totalOfRow(row);
        yield [row.number, [...carriedOver(row, width, figures), ...columns.map(([, cell]) => cell(row, total))]];
      }
    }
    yield* others(Number.POSITIVE_INFINITY);
  }
  async function* spaced(): AsyncGenerator<Cell[]> {
    let last = 0;
    for await (const [number, cells] of filled()) {
      for (let gap = Math.min(number - last - 1, LONGEST_GAP); gap > 0; gap--) yield [];
      last = number;
      yield cells;
    }
  }
  const widths = [...Array<number>(width + resultColumns(first, lang).length - 1).fill(WIDTH.usual), WIDTH.name];
  return { name, rows: spaced(), header: first.header.number, widths };
}

/** One for each worksheet that is worked out. */
export function resultsPages({ parts, lang }: SheetReport, rowsOf: RowsOf): Page[] {
  const tables = [...new Set(parts.map(({ table }) => table))];
  return tables.flatMap((table, at) => {
    const [first, ...others] = parts.filter((part) => part.table === table);
    const own = `${at + 1} ${table.name ?? ''}`.replace(/[\\/?*[\]:']/g, ' ').slice(0, 31);
    const name = tables.length > 1 ? own : SHEET_WORDING[lang].heading.results;
    return first ? resultsPage(name, [first, ...others], rowsOf, lang) : [];
  });
}

/** The pages after the results. Each is laid out only when it is written, by when the summary is complete. */
export function summaryPages(report: SheetReport, situation: Situation): Page[] {
  const { summary, lang } = report;
  const { heading, label, role, approximate } = SHEET_WORDING[lang];
  function* totals(key: string, named: typeof siteTotals | typeof monthTotals): Generator<Cell[]> {
    const row = (name: string, total: Total, tablesUnread = 0): Cell[] => {
      const absence = absenceOf(total, lang);
      const remarks = [...(total.isApproximate ? [approximate] : []), ...omissionsOf(total, lang, tablesUnread)];
      return [name, absence ?? total.least, absence ?? total.most, WORDING[lang].terms.list(remarks)];
    };
    yield [key, label.least, label.most, label.remarks];
    for (const [name, total] of named(summary, lang)) yield row(name, total);
    yield row(label.total, summary.total, questionsIn(report).length);
  }
  function* reading(): Generator<Cell[]> {
    for (const part of readingOf(report, situation, true))
      if ('text' in part) yield* part.text.split('\n').map((line) => [line]);
  }
  const widths = [WIDTH.name, WIDTH.usual, WIDTH.usual, WIDTH.name];
  return [
    { name: heading.bySite, rows: totals(role.site, siteTotals), header: 1, widths },
    { name: heading.byMonth, rows: totals(role.month, monthTotals), header: 1, widths },
    { name: heading.columns, rows: reading(), header: 1, widths: [WIDTH.words] },
  ];
}
