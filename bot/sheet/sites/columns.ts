import type { Energy, Fuel } from '../../../core/energy.js';
import type { AskedMonth, Basis } from '../../question.js';
import { readNumber } from '../../understand/field.js';
import { type CellReader, tidy } from '../cells.js';
import type { Headed } from '../table/header.js';
import { HEADER_DEPTH, isBlank, type Row, type Table } from '../table/table.js';
import { ALTERNATIVES, HEADINGS, type Role, TOTAL } from './words.js';
import { hasYear, inYear, type Year, yearsIn } from './years.js';

/** What a heading or a title says of the cells under it. */
export interface Caption {
  month?: AskedMonth;
  basis?: Basis;
  fuel?: Fuel;
  energy?: Energy;
  supplier?: string;
}

export interface Column extends Caption {
  index: number;
  heading: string;
  /** Absent when the column plays no part. */
  role?: Role;
}

const MOST_COLUMNS = 400;

/** usage_month and UsageMonth are two words, and 使 用 量 is one. */
export function wordsOf(text: string): string {
  return text.replace(/_|(?<=[a-z]{2})(?=[A-Z][a-z])/g, ' ').replace(/(?<=[^ -~]) (?=[^ -~])/g, '');
}

export function captionOf(words: string, read: CellReader): Caption {
  const text = wordsOf(words);
  const { month, basis, fuel, energy, supplier } = read.field(text);
  const fuels = new Set(text.split(ALTERNATIVES).flatMap((part) => read.field(part).fuel ?? []));
  return { month, basis, supplier, ...(fuels.size < 2 && { fuel, energy }) };
}

export function namedRole(heading: string): (typeof HEADINGS)[number] | undefined {
  return HEADINGS.find(([, pattern]) => pattern.test(wordsOf(heading)));
}

/** A heading that is only a month or a unit, such as 8月検針 or kWh, stands over usages. */
function columnOf(heading: string, index: number, read: CellReader): Column {
  const named = namedRole(heading);
  if (!heading || (named && !named[0]) || (!named && TOTAL.test(heading))) return { index, heading };
  const caption = captionOf(heading, read);
  const isBare = (caption.month || caption.fuel) && !read.field(heading).hasMore;
  const role = named?.[0] ?? (isBare ? 'usage' : undefined);
  return { ...caption, index, heading, role: role === 'month' && caption.month ? 'usage' : role };
}

interface Group extends Caption {
  heading: string;
  year?: Year;
}

/** For each column, the merged cell over it: only a row of several years, months or energies is such a tier. */
function groupsOver({ cells }: Row, width: number, read: CellReader): (Group | undefined)[] | undefined {
  const groups = cells.map(tidy).map((heading): Group | undefined => {
    if (!heading) return undefined;
    return read.field(heading).hasMore
      ? { heading }
      : { heading, ...captionOf(heading, read), year: yearsIn(heading, read)[0] };
  });
  const isTier = (['year', 'month', 'fuel'] as const).some(
    (kind) => groups.filter((group) => group?.[kind]).length > 1,
  );
  return isTier ? Array.from({ length: width }, (_, at) => groups.slice(0, at + 1).findLast(Boolean)) : undefined;
}

function under(group: Group, own: Column, over: string, read: CellReader): Column {
  if (!own.heading) return columnOf(over, own.index, read);
  if (own.role !== 'usage' && own.role !== 'billed') return own;
  const heading = `${group.heading} ${own.heading}`;
  const [groupRole = group.month || group.year || group.fuel ? own.role : undefined] = namedRole(group.heading) ?? [];
  return {
    ...own,
    heading,
    role: groupRole === 'billed' || !groupRole ? groupRole : own.role,
    month: own.month?.yearAssumed && group.year ? inYear(own.month, group.year) : (own.month ?? group.month),
    fuel: own.fuel ?? group.fuel,
    energy: own.energy ?? group.energy,
  };
}

interface Candidate {
  columns: Column[];
  hasTier: boolean;
}

function candidateOf({ cells }: Row, above: Row | undefined, read: CellReader): Candidate | undefined {
  const isFigure = (cell: string): boolean => readNumber(cell) !== undefined && !hasYear(read.month(cell));
  if (cells.findLastIndex((cell) => !isBlank(cell)) >= MOST_COLUMNS || cells.some(isFigure)) return undefined;
  const own = cells.slice(0, MOST_COLUMNS).map((cell, index) => columnOf(tidy(cell), index, read));
  const groups = above && own.some(({ role }) => role === 'usage') ? groupsOver(above, own.length, read) : undefined;
  const columns = own.map((column, at) => {
    const group = groups?.[at];
    return group ? under(group, column, tidy(above?.cells[at]), read) : column;
  });
  const kinds = new Set(columns.map(({ role, month }) => (role === 'usage' && month ? month.month : role)));
  const essentials = [...kinds].filter((kind) => kind && /^(?:site|month|usage|\d)/.test(kind));
  return essentials.length > 1 ? { columns, hasTier: groups !== undefined } : undefined;
}

/** The header is the row near the top that names the most columns. */
export function findColumns({ rows }: Table, read: CellReader): Headed<Column[]> | undefined {
  let best: (Headed<Column[]> & { score: number }) | undefined;
  for (const [at, header] of rows.slice(0, HEADER_DEPTH).entries()) {
    const candidate = candidateOf(header, rows[at - 1], read);
    if (!candidate) continue;
    const { columns, hasTier } = candidate;
    const score = columns.filter(({ role }) => role).length + Number(hasTier);
    if (score <= (best?.score ?? 0)) continue;
    best = { score, columns, header, above: rows.slice(0, at - Number(hasTier)), body: rows.slice(at + 1) };
  }
  return best;
}
