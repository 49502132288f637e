import { type CellReader, numberIn } from '../cells.js';
import type { Headed } from '../table/header.js';
import type { Row } from '../table/table.js';
import { type Column, meaningOf } from './columns.js';
import { asideOfKind, asideOfName, namesUsage, textAt } from './labels.js';
import { SheetRefusal } from './refusal.js';
import { type Aside, DITTO, FOOTNOTE, NAMES_FUEL, NEUTRAL, SECOND_BEST, TOTAL } from './words.js';
import { yearsIn } from './years.js';

// What a column's cells say of it, where its heading says little or nothing.

const MOST_SAMPLED = 200;

/** The different things that a column holds, leaving out totals and footnotes. */
export function sampleOf(column: Column, body: readonly Row[]): string[] {
  const texts = new Set<string>();
  for (const row of body) {
    const text = textAt(row, column);
    if (!text || texts.has(text) || text === column.heading) continue;
    if ([DITTO, FOOTNOTE, TOTAL].some((pattern) => pattern.test(text))) continue;
    if (texts.add(text).size === MOST_SAMPLED) break;
  }
  return [...texts];
}

const mostly = (sample: readonly string[], test: (text: string) => unknown): boolean =>
  sample.filter(test).length * 2 > sample.length;

/** Whether a column says what its rows' figures are, where it might have named their sites. */
function holdsKinds({ role }: Column, sample: readonly string[], read: CellReader): boolean {
  const counted = sample.filter((text) => NEUTRAL.test(text) || !asideOfKind(text) || NAMES_FUEL.test(text));
  if (mostly(counted, (text) => !numberIn(text) && (namesUsage(text, read) || NEUTRAL.test(text)))) return true;
  if (role && role !== 'energy') return false;
  if (counted.length === 0) return sample.some((text) => asideOfName(text) && !numberIn(text));
  return counted.some((text) => meaningOf(text)?.role === 'usage');
}

function roleOfCells(column: Column, sample: readonly string[], read: CellReader): Column['role'] {
  const { role, heading } = column;
  const words = sample.filter((text) => !numberIn(text));
  if (holdsKinds(column, sample, read)) return 'energy';
  if (role === 'site' || role === 'supplier') return role;
  // Under a heading such as 締め月, a month is of a kind that we do not know.
  if (!/[月日]|month|date/i.test(heading) && mostly(sample, (text) => !numberIn(text) && read.month(text)))
    return 'month';
  if (mostly(sample, (text) => /[年Y]/.test(text) && text.length < 9 && yearsIn(text, read).length === 1))
    return 'year';
  return role === 'energy' && words.some((text) => read.field(text).fuel || namesUsage(text, read)) ? role : undefined;
}

/** A column of energies, months or years is one whatever its heading, and 区分 is one only if its cells are. */
export function withRolesOfCells({ columns, body }: Headed<Column[]>, read: CellReader): Column[] {
  return columns.map((column) => {
    const isOpen = !column.aside && [undefined, 'energy', 'site', 'supplier'].includes(column.role);
    return isOpen ? { ...column, role: roleOfCells(column, sampleOf(column, body), read) } : column;
  });
}

function countsUp(column: Column, rows: readonly Row[]): boolean {
  const numbers = rows.flatMap((row) =>
    textAt(row, column) && !row.facts?.[column.index]?.isCovered ? Number(textAt(row, column)) : [],
  );
  return numbers.every((number, at) => number === 1 || number === (numbers[at - 1] ?? 0) + 1);
}

/**
 * Why a column that is not used can be left out. `rows` are those that hold a usage. A column that varies among them
 * and is not understood could hold usages too, or say what these are, so it stops the total.
 */
export function asideOfColumn(column: Column, rows: readonly Row[], figures: readonly Column[]): Aside {
  const { aside, role, heading, index } = column;
  if (aside) return aside;
  if (role === 'usage') return 'total';
  if (role && (role !== 'site' || SECOND_BEST.test(heading))) return 'spare';
  const sample = sampleOf(column, rows);
  if (sample.length === 0) return 'no-figures';
  if (sample.some((text) => numberIn(text))) {
    if (figures.every((figure) => index < figure.index) && countsUp(column, rows)) return 'detail';
  } else if (role) return 'spare';
  else if (!heading && figures.every((figure) => index > figure.index)) return 'note';
  else if (sample.length === 1 && rows.every((row) => textAt(row, column))) return 'constant';
  throw new SheetRefusal('unclear-column', [column]);
}
