import { Decimal } from 'decimal.js';
import type { Month } from '../../core/month.js';
import type { Bilingual, Lang } from '../../knowledge/schema/fields.js';
import type { Change, Warning } from '../../knowledge/update/change.js';
import { PRICE_FIGURES, type PriceFigure } from '../../knowledge/update/price-rows.js';
import type { PriceColumn, RowProblem, SheetProblem } from '../../knowledge/update/refusal.js';
import { prices as en } from './en/prices.js';
import { prices as ja } from './ja/prices.js';
import { grouped } from './number.js';
import { lead, note, type Part, plainReply, type Reply, text } from './reply.js';
import { WORDING } from './wording.js';

export const PRICE_WORDING: Record<Lang, typeof ja> = { ja, en };

const MOST_LISTED = 10;

export function firstOf(lines: readonly string[], lang: Lang): string[] {
  const more = lines.length - MOST_LISTED;
  return more > 0 ? [...lines.slice(0, MOST_LISTED), PRICE_WORDING[lang].more(more)] : [...lines];
}

/** The template's headings are Japanese, so English names that one too. */
const headingOf = (column: PriceColumn, lang: Lang): string =>
  lang === 'ja' ? ja.column[column] : `${en.column[column]} (${ja.column[column]})`;

function shown(value: string | undefined, lang: Lang): string {
  return value === undefined ? '—' : (PRICE_WORDING[lang].word[value] ?? grouped(new Decimal(value)));
}

function causeOf(problem: RowProblem, lang: Lang): string {
  const [words, { upkeep }] = [PRICE_WORDING[lang], WORDING[lang]];
  switch (problem.code) {
    case 'bad-cell':
      return words.badCell(problem.column, problem.text);
    case 'same-limit':
      return words.sameLimit(problem.other);
    case 'no-open-end':
      return words.noOpenEnd(problem.plan, problem.month);
    case 'differs':
      return words.differs(headingOf(problem.column, lang), problem.other);
    case 'rate':
      return words.rate(problem.rate);
    case 'standard-bill':
      return upkeep.disagrees(words.column.standardBill, problem.given, problem.computed);
    case 'conflict': {
      const { month, column, recorded, proposed } = problem;
      return upkeep.conflict(month, words.column[column], shown(recorded, lang), shown(proposed, lang));
    }
    default:
      return 'column' in problem
        ? words.problem[problem.code](headingOf(problem.column, lang))
        : words.problem[problem.code];
  }
}

export function wordProblems(problems: readonly SheetProblem[], lang: Lang): string {
  const lines = problems.map(
    (problem) => `${PRICE_WORDING[lang].at(problem.row, problem.page)}: ${causeOf(problem, lang)}`,
  );
  return firstOf(lines, lang).join('\n');
}

function wordWarning(warning: Warning, lang: Lang): string {
  const [words, { terms, teach, upkeep }] = [PRICE_WORDING[lang], WORDING[lang]];
  if (warning.code === 'nothing-new') return words.passedOver;
  if (warning.code === 'english-replaced') return teach.englishReplaced;
  if (warning.code === 'easy-withdrawn') return teach.easyWithdrawn;
  if (warning.code === 'braces-are-text') return teach.bracesAreText;
  if (warning.code === 'odd-rate') {
    const { energy, month, rate, least, most } = warning;
    return upkeep.oddRate(terms.qualified(upkeep.figure[energy], month), rate, least, most);
  }
  if (warning.code === 'ignored') return words.ignored(terms.list(warning.names.slice(0, MOST_LISTED)));
  if ('name' in warning) return words.warning[warning.code](warning.name);
  const where = `${warning.plan} ${warning.month}`;
  if (warning.code !== 'limit') return words.warning[warning.code](where);
  const bills = warning.bills.map((bill, index) => `${warning.tables[index]} ${terms.yen(bill)}`);
  return words.limit(where, terms.usage(warning.upTo, 'gas'), terms.list(bills));
}

/** A likely mistyping comes first. */
export function wordWarnings(warnings: readonly Warning[], lang: Lang): Part[] {
  const ranked = warnings.toSorted((one, other) => Number(other.code === 'limit') - Number(one.code === 'limit'));
  const worded = (some: readonly Warning[]): string[] =>
    firstOf([...new Set(some.map((warning) => wordWarning(warning, lang)))], lang);
  // Every caller would be told an odd rate, so it is not left to the small print.
  const isOdd = ({ code }: Warning): boolean => code === 'odd-rate';
  return [...lead(...worded(ranked.filter(isOdd))), ...note(...worded(ranked.filter((warning) => !isOdd(warning))))];
}

/** Laid out as the sheet is: a row for each table, and a column for each figure that changes. */
export function priceTable(changes: readonly Change[], lang: Lang, mostRows: number): Part[] {
  const words = PRICE_WORDING[lang];
  const figures = PRICE_FIGURES.filter((name) => changes.some(({ figure }) => figure.name === name));
  const rows = new Map<string, string[]>();
  for (const { plan = '', fuel, month, figure, before, after } of changes) {
    const keys = [plan, month, figure.table ?? ''];
    const row = rows.get([fuel, ...keys].join()) ?? [...keys, ...figures.map(() => '')];
    const column = keys.length + figures.indexOf(figure.name as PriceFigure);
    row[column] = before ? `${shown(before.value, lang)} → ${shown(after, lang)}` : shown(after, lang);
    rows.set([fuel, ...keys].join(), row);
  }
  const header = (['plan', 'month', 'table', ...figures] as const).map((column) => words.column[column]);
  return [
    { type: 'table', rows: [header, ...[...rows.values()].slice(0, mostRows)], keys: 3 },
    ...text(rows.size > mostRows && words.moreRows(rows.size - mostRows)),
  ];
}

export function wordReminder(supplier: Bilingual, month: Month, lang: Lang): Reply {
  const { reminder } = PRICE_WORDING[lang];
  const reading = WORDING[lang].terms.shortMonth({ month, basis: 'reading' });
  return plainReply(
    lang,
    ...lead(reminder.lead(supplier[lang], reading)),
    ...text(reminder.why, reminder.how),
    ...note(reminder.once),
  );
}
