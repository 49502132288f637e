import { Decimal } from 'decimal.js';
import type { Cell } from './write.js';

export const FONT = 'Yu Gothic';
const MOST_LETTERS_IN_CELL = 32_767;

/** Excel reads _x0041_ as an escape of its own. */
export const literal = (text: string): string =>
  text.slice(0, MOST_LETTERS_IN_CELL).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');

export function contentOf(cell: NonNullable<Cell>): [value: string | number, format?: string] {
  if (typeof cell === 'string') return [literal(cell)];
  return Decimal.isDecimal(cell)
    ? [cell.toNumber(), cell.isInteger() ? '#,##0' : undefined]
    : [cell.value, cell.format];
}
