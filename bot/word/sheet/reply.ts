import { isExact } from '../../../core/bounds.js';
import type { Month } from '../../../core/month.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Layout } from '../../sheet/sites/layout.js';
import type { Summary, Total } from '../../sheet/sites/summary.js';
import type { Situation } from '../../situation.js';
import { causeText } from '../bill-check.js';
import { headline, lead, note, type Part, type Reply, table, text } from '../reply.js';
import { WORDING } from '../wording.js';
import { meaningsOf } from './meanings.js';
import { count, figureOf, SHEET_WORDING, shown, wordProblem } from './phrases.js';

export interface SheetReport {
  layout: Layout;
  summary: Summary;
  /** Of a workbook with several sheets of sites: the one that was read, then the others. */
  sheetNames: readonly string[];
  lang: Lang;
}

const MOST_SKIPPED = 10;

const andMore = (all: number, listed: number, lang: Lang): Part[] =>
  text(all > listed && SHEET_WORDING[lang].more(count(all - listed)));

function otherSheetsOf({ sheetNames, lang }: SheetReport): Part[] {
  const [read = '', ...others] = sheetNames.map(shown);
  return text(others.length > 0 && SHEET_WORDING[lang].otherSheets(read, WORDING[lang].terms.list(others)));
}

function problemsOf({ summary: { problems, total }, lang }: SheetReport): Part[] {
  if (problems.length === 0) return [];
  const { heading, row: rowName } = SHEET_WORDING[lang];
  const lines = problems.map(({ row, problem }) => `${rowName(row.number)}: ${wordProblem(problem, row, lang)}`);
  return [...lead(heading.problems), ...text(lines.join('\n')), ...andMore(total.unread, problems.length, lang)];
}

function checksOf({ summary: { verdicts, mismatches, mismatchCount }, lang }: SheetReport): Part[] {
  if (verdicts.size === 0) return [];
  const { terms, bills } = WORDING[lang];
  const { heading, label, role, counted } = SHEET_WORDING[lang];
  const rows = mismatches.map(({ row, check: { line, difference, verdict, cause } }) => [
    String(row),
    shown(line.site),
    line.month ? terms.shortMonth(line.month) : '',
    difference ? terms.signedYen(difference) : '',
    cause ? terms.qualified(bills.short[verdict], causeText(cause, lang)) : bills.short[verdict],
  ]);
  const header = [label.row, role.site, role.month, label.difference, label.verdict];
  return [
    ...lead(heading.checks),
    ...text(terms.list([...verdicts].map(([verdict, number]) => counted(bills.short[verdict], count(number))))),
    ...(rows.length > 0 ? [{ type: 'table' as const, rows: [header, ...rows], keys: 3 }] : []),
    ...andMore(mismatchCount, rows.length, lang),
  ];
}

export function* siteTotals({ bySite }: Summary, lang: Lang): Generator<[string, Total]> {
  for (const [site, total] of bySite) yield [site || SHEET_WORDING[lang].noSite, total];
}

export function monthTotals({ byMonth }: Summary, lang: Lang): [string, Total][] {
  const name = (month: Month): string => WORDING[lang].terms.fullMonth({ month, basis: 'reading' });
  return [...byMonth].sort(([one], [other]) => one.localeCompare(other)).map(([month, total]) => [name(month), total]);
}

function totalsOf({ layout, summary, lang }: SheetReport): Part[] {
  const { heading, label, role } = SHEET_WORDING[lang];
  const listed = (title: string, key: string, totals: Iterable<[string, Total]>, all: number): Part[] => {
    const rows: string[][] = [];
    for (const [name, total] of totals)
      if (rows.push([shown(name), figureOf(total, lang)]) === summary.mostListed) break;
    return all > 0 ? [...lead(title), table([key, label.discount], ...rows), ...andMore(all, rows.length, lang)] : [];
  };
  const sites = listed(
    heading.bySite,
    role.site,
    siteTotals(summary, lang),
    layout.single.site ? summary.bySite.size : 0,
  );
  return [...sites, ...listed(heading.byMonth, role.month, monthTotals(summary, lang), summary.byMonth.size)];
}

/** How the sheet was read, and the limits of its figures. */
export function readingOf({ layout, summary, lang }: SheetReport, situation: Situation): Part[] {
  const { terms } = WORDING[lang];
  const words = SHEET_WORDING[lang];
  const { skipped, total, caveats } = summary;
  const rows = [...skipped.slice(0, MOST_SKIPPED).map(String), ...(skipped.length > MOST_SKIPPED ? ['…'] : [])];
  return [
    ...lead(words.heading.columns),
    ...text(meaningsOf(layout, lang, situation).join('\n'), rows.length > 0 && words.skipped(terms.list(rows))),
    ...note(
      total.unannounced > 0 && words.notAnnounced,
      !isExact(total) && words.bounds,
      summary.verdicts.has('cannot-check') && words.cannotCheck,
      ...[...caveats].map((caveat) => words.caveat[caveat]),
    ),
  ];
}

export function wordSheet(report: SheetReport, situation: Situation): Reply {
  const { summary, lang } = report;
  const { total } = summary;
  const words = SHEET_WORDING[lang];
  const isAllBad = total.known + total.unannounced === 0;
  return {
    lang,
    parts: [
      ...headline(isAllBad ? words.nothingRead : words.total(figureOf(total, lang))),
      ...otherSheetsOf(report),
      ...problemsOf(report),
      ...(isAllBad ? [] : totalsOf(report)),
      ...checksOf(report),
      ...readingOf(report, situation),
    ],
    choices: [],
    sources: [...summary.sources],
  };
}
