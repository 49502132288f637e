import type { Energy, Fuel } from '../../../core/energy.js';
import type { AskedMonth, Basis } from '../../question.js';
import type { CellReader } from '../cells.js';
import {
  ALTERNATIVES,
  type Aside,
  HEADINGS,
  IN_USAGE_UNITS,
  type Meaning,
  RELATIVE_MONTH,
  type Role,
  TOTAL,
  USAGE_MONTHS,
} from './words.js';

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
  /** Where the sites stand across the top. */
  site?: string;
  /** With neither of these, the heading is not understood. */
  role?: Role;
  aside?: Aside;
}

/** usage_month and UsageMonth are two words, and 使 用 量 is one. */
export function wordsOf(text: string): string {
  return text.replace(/_|(?<=[a-z]{2})(?=[A-Z][a-z])/g, ' ').replace(/(?<=[^ -~]) (?=[^ -~])/g, '');
}

export function captionOf(words: string, read: CellReader): Caption {
  const text = wordsOf(words).replace(RELATIVE_MONTH, '');
  const { month, basis, fuel, energy, supplier } = read.field(text);
  const alternatives = text.split(ALTERNATIVES).map((part) => read.field(part));
  const isOne = (key: 'fuel' | 'energy'): boolean =>
    new Set(alternatives.flatMap((field) => field[key] ?? [])).size < 2;
  return {
    month,
    basis: USAGE_MONTHS.test(text) ? 'usage' : basis,
    supplier,
    ...(isOne('fuel') && { fuel, energy: isOne('energy') ? energy : undefined }),
  };
}

export function meaningOf(heading: string): Meaning | undefined {
  const words = wordsOf(heading);
  const isInUsageUnits = IN_USAGE_UNITS.test(words);
  return HEADINGS.find(([{ aside }, pattern]) => pattern.test(words) && !(isInUsageUnits && aside === 'detail'))?.[0];
}

/** A heading that is a month or only a unit, such as 8月検針 or kWh, stands over usages. */
export function columnOf(heading: string, index: number, read: CellReader): Column {
  const named = meaningOf(heading);
  const aside = named ? named.aside : TOTAL.test(wordsOf(heading)) ? 'total' : undefined;
  if (!heading || aside) return { index, heading, aside };
  const caption = captionOf(heading, read);
  const isBare = caption.month || (caption.fuel && !read.field(heading).hasMore);
  const role = named?.role ?? (isBare ? 'usage' : undefined);
  return { ...caption, index, heading, role: role === 'month' && caption.month ? 'usage' : role };
}

export const isFigure = ({ role }: Pick<Column, 'role'>): boolean => role === 'usage' || role === 'billed';

export const withRole = (columns: readonly Column[], role: Role): Column[] =>
  columns.filter((column) => column.role === role);
