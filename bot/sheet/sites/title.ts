import { type CellReader, tidy } from '../cells.js';
import type { Row } from '../table/table.js';
import { type Caption, captionOf, namedRole } from './columns.js';
import { DATE_STAMP } from './words.js';
import { type Year, yearsIn } from './years.js';

/** What holds for the whole sheet, unless a column says otherwise. */
export interface Title extends Caption {
  text: string;
  years: Year[];
  /** Whether it speaks of yen, and not of usage. */
  isOfAmounts: boolean;
}

const MOST_CELLS = 40;

function agreed<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const stated = values.filter((value) => value !== undefined);
  return new Set(stated.map((value) => JSON.stringify(value))).size === 1 ? stated[0] : undefined;
}

/** From the rows above the header, and the sheet's name. Where they disagree they say nothing. */
export function titleOf(above: readonly Row[], name: string | undefined, read: CellReader): Title {
  const lines = above.map(({ cells }) => cells.map(tidy).filter(Boolean));
  const isStamp = (cell: string, at: number, cells: string[]): boolean =>
    DATE_STAMP.test(cell) || (/^\D+$/.test(cells[at - 1] ?? '') && DATE_STAMP.test(cells[at - 1] ?? ''));
  const texts = [...lines.flatMap((cells) => cells.filter((cell, at) => !isStamp(cell, at, cells))), tidy(name)]
    .filter((text) => /\D/.test(text) || text.length === 4)
    .slice(-MOST_CELLS);
  const captions = texts.map((text) => captionOf(text, read));
  const said = <Key extends keyof Caption>(key: Key): Caption[Key] => agreed(captions.map((caption) => caption[key]));
  const roles = texts.map((text) => namedRole(text)?.[0]);
  const month = said('month');
  return {
    text: texts.join(' '),
    years: texts.flatMap((text) => yearsIn(text, read)),
    isOfAmounts: roles.includes('billed') && !texts.some((text) => /使用量|m3|kWh|usage/i.test(text)),
    month,
    basis: said('basis'),
    fuel: said('fuel'),
    energy: said('fuel') && said('energy'),
    supplier: said('supplier'),
  };
}
