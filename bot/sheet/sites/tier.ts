import { type CellReader, tidy } from '../cells.js';
import type { Row } from '../table/table.js';
import { type Column, columnOf, isFigure, meaningOf } from './columns.js';
import { inYear, type Year, yearsIn } from './years.js';

/** A merged cell over several columns. */
interface Group extends Column {
  year?: Year;
}

const KINDS: readonly ((group: Group) => unknown)[] = [
  ({ year }) => year?.year,
  ({ month }) => month?.month,
  ({ fuel, energy }) => energy ?? fuel,
  (group) => group.aside ?? (isFigure(group) ? group.role : undefined),
];

function under(group: Group, own: Column): Column {
  const isOfThisBill =
    isFigure(group) || (group.year && (meaningOf(group.heading)?.role ?? 'usage') === 'usage' && !group.aside);
  return {
    ...own,
    heading: `${group.heading} ${own.heading}`,
    role: isOfThisBill ? (group.role === 'billed' ? 'billed' : own.role) : undefined,
    aside: group.aside,
    month: own.month?.yearAssumed && group.year ? inYear(own.month, group.year) : (own.month ?? group.month),
    fuel: own.fuel ?? group.fuel,
    energy: own.energy ?? group.energy,
  };
}

/**
 * The columns as a header of two rows gives them. The upper row is part of the header, and no title, when it sets
 * different years, months, energies or kinds of figure over the figures.
 */
export function withTier(columns: readonly Column[], upper: Row, read: CellReader): Column[] | undefined {
  const groups = columns.map(({ index }): Group => {
    const group = columnOf(tidy(upper.cells[index]), index, read);
    return { ...group, year: group.month ? undefined : yearsIn(group.heading, read)[0] };
  });
  // A group starts at its first column, which need not be one of figures: 予算, then 実績.
  const first = columns.findIndex((column) => isFigure(column) || (column.aside && !/detail|note/.test(column.aside)));
  const overFigures = groups.filter(({ index }) => index >= first && columns[index]?.heading);
  if (!KINDS.some((kind) => new Set(overFigures.flatMap((group) => kind(group) ?? [])).size > 1)) return undefined;
  return columns.map((own, at) => {
    if (!own.heading) return groups[at] ?? own;
    const group = overFigures.findLast(({ index, heading }) => heading && index <= at);
    return group && isFigure(own) && group.heading !== own.heading ? under(group, own) : own;
  });
}
