import { isExact } from '../../../core/bounds.js';
import type { Month } from '../../../core/month.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Book } from '../../sheet/sites/book.js';
import { namesSites } from '../../sheet/sites/layout.js';
import type { Part as Table, Unused } from '../../sheet/sites/part.js';
import type { Caveat, Flag, Summary, Total } from '../../sheet/sites/summary.js';
import { type Aside, FOOTNOTE } from '../../sheet/sites/words.js';
import type { Situation } from '../../situation.js';
import { elided } from '../names.js';
import { headline, lead, note, type Part, type Reply, table, text } from '../reply.js';
import { WORDING } from '../wording.js';
import { meaningsOf } from './meanings.js';
import { columnName, count, figureOf, placeName, SHEET_WORDING, shown, wordProblem, wordRefusal } from './phrases.js';

export interface SheetReport extends Book {
  summary: Summary;
  lang: Lang;
}

const MOST_ROWS_NAMED = 10;
/** The workbook of results has the reading of every table. */
const MOST_TABLES_EXPLAINED = 3;
/** These change the total, or may, so they are told right under it. */
const TOLD_FIRST: readonly (Aside | Flag)[] = [
  'sum',
  'not-actual',
  'other-period',
  'other-utility',
  'hidden',
  'repeated',
];

const ASSUMPTIONS: readonly Caveat[] = ['yearAssumed', 'lowVoltageAssumed'];

export const questionsIn = ({ unused }: Book): Unused[] => unused.filter(({ refusal }) => refusal.isQuestion);

const andMore = (all: number, listed: number, lang: Lang): Part[] =>
  text(all > listed && SHEET_WORDING[lang].more(count(all - listed)));

/** Each table that is not worked out, with its reason. The questions come first. */
export function wordUnused(unused: readonly Unused[], lang: Lang, mostListed: number): Part[] {
  const lines = unused
    .toSorted((one, other) => Number(other.refusal.isQuestion) - Number(one.refusal.isQuestion))
    .slice(0, mostListed)
    .map(({ place, refusal }) => [placeName(place, lang), wordRefusal(refusal, lang)].filter(Boolean).join(': '));
  return [...text(lines.join('\n')), ...andMore(unused.length, lines.length, lang)];
}

function unusedOf({ unused, lang }: SheetReport, mostListed: number): Part[] {
  return unused.length > 0
    ? [...lead(SHEET_WORDING[lang].heading.unused), ...wordUnused(unused, lang, mostListed)]
    : [];
}

/** A row's number needs its worksheet only where several are worked out. */
function inSheet({ place: { sheet } }: Table, { parts, lang }: SheetReport): string {
  return parts.some(({ place }) => place.sheet !== sheet) ? `${placeName({ sheet }, lang)} ` : '';
}

function listedRows(part: Table, report: SheetReport, isWanted: (kind: Aside | Flag) => boolean): string[] {
  const words = SHEET_WORDING[report.lang];
  const listed = [...(report.summary.listed.get(part) ?? [])].filter(([kind]) => isWanted(kind));
  return listed.map(([kind, numbers]) => {
    const named = elided(numbers.map(String), MOST_ROWS_NAMED);
    const rows = inSheet(part, report) + words.rows(WORDING[report.lang].terms.list(named));
    return kind === 'hidden' || kind === 'repeated' || kind === 'carried'
      ? words.flag[kind](rows)
      : words.skipped(words.aside[kind], rows);
  });
}

function warningsOf(report: SheetReport): Part[] {
  const lines = report.parts.flatMap((part) => listedRows(part, report, (kind) => TOLD_FIRST.includes(kind)));
  for (const part of report.parts) {
    const sums = part.layout.unused.filter(({ aside }) => aside === 'sum').map((one) => columnName(one, report.lang));
    const { unused, aside } = SHEET_WORDING[report.lang];
    if (sums.length > 0) lines.push(unused(aside.sum, inSheet(part, report) + WORDING[report.lang].terms.list(sums)));
  }
  const footnotes = report.parts.flatMap(({ layout }) => layout.title.texts.filter((one) => FOOTNOTE.test(one)));
  lines.push(...[...new Set(footnotes)].map((one) => SHEET_WORDING[report.lang].footnote(shown(one))));
  const listed = lines.slice(0, report.summary.mostListed);
  const assumed = ASSUMPTIONS.filter((caveat) => report.summary.caveats.has(caveat));
  return [
    ...text(...assumed.map((caveat) => SHEET_WORDING[report.lang].caveat[caveat]), listed.join('\n')),
    ...andMore(lines.length, listed.length, report.lang),
  ];
}

function problemsOf(report: SheetReport): Part[] {
  const { summary, lang } = report;
  const { problems, total } = summary;
  if (problems.length === 0) return [];
  const { heading, row: rowName } = SHEET_WORDING[lang];
  const lines = problems.map(
    ({ part, row, problem }) => `${inSheet(part, report)}${rowName(row.number)}: ${wordProblem(problem, row, lang)}`,
  );
  return [...lead(heading.problems), ...text(lines.join('\n')), ...andMore(total.unread, problems.length, lang)];
}

function checksOf(report: SheetReport): Part[] {
  const { summary, lang } = report;
  const { verdicts, mismatches, mismatchCount } = summary;
  if (verdicts.size === 0) return [];
  const { terms, bills } = WORDING[lang];
  const { heading, label, role, counted } = SHEET_WORDING[lang];
  const rows = mismatches.map(({ part, row, check: { line, difference, verdict, cause } }) => [
    inSheet(part, report) + row,
    shown(line.site),
    line.month ? terms.shortMonth(line.month) : '',
    difference ? terms.signedYen(difference) : '',
    cause ? terms.qualified(bills.short[verdict], bills.cause(cause)) : bills.short[verdict],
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

function totalsOf({ parts, summary, lang }: SheetReport): Part[] {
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
    parts.some(({ layout }) => namesSites(layout)) ? summary.bySite.size : 0,
  );
  const tables = [...summary.byPart].map(([{ place }, total]): [string, Total] => [placeName(place, lang), total]);
  return [
    ...listed(heading.byTable, label.table, tables, parts.length > 1 ? parts.length : 0),
    ...sites,
    ...listed(heading.byMonth, role.month, monthTotals(summary, lang), summary.byMonth.size),
  ];
}

/** How each table was read, and the limits of the figures. `isWhole` leaves nothing to the rest of a reply. */
export function readingOf(report: SheetReport, situation: Situation, isWhole: boolean): Part[] {
  const { parts, summary, lang } = report;
  const words = SHEET_WORDING[lang];
  const { total, caveats } = summary;
  const explained = isWhole ? parts : parts.slice(0, MOST_TABLES_EXPLAINED);
  const readings = explained.map((part) => [
    ...(parts.length > 1 ? [placeName(part.place, lang)] : []),
    ...meaningsOf(part.layout, lang, situation),
    ...listedRows(part, report, (kind) => isWhole || !TOLD_FIRST.includes(kind)),
  ]);
  return [
    ...lead(words.heading.columns),
    ...text(...readings.map((lines) => lines.join('\n'))),
    ...andMore(parts.length, explained.length, lang),
    ...(isWhole ? unusedOf(report, Number.POSITIVE_INFINITY) : []),
    ...note(
      total.unannounced > 0 && words.notAnnounced,
      !isExact(total) && words.bounds,
      summary.verdicts.has('cannot-check') && words.cannotCheck,
      ...[...caveats]
        .filter((caveat) => isWhole || !ASSUMPTIONS.includes(caveat))
        .map((caveat) => words.caveat[caveat]),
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
      ...headline(isAllBad ? words.nothingRead : words.total(figureOf(total, lang, questionsIn(report).length))),
      ...unusedOf(report, summary.mostListed),
      ...warningsOf(report),
      ...problemsOf(report),
      ...(isAllBad ? [] : totalsOf(report)),
      ...checksOf(report),
      ...readingOf(report, situation, false),
    ],
    choices: [],
    sources: [...summary.sources],
  };
}
