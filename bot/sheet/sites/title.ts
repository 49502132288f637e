import { type CellReader, tidy } from '../cells.js';
import type { Row } from '../table/table.js';
import { type Caption, captionOf, namedRole } from './columns.js';
import { DATE_STAMP, OF_USAGE, USAGE_MONTHS } from './words.js';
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

function isStamp(cell: string, label = ''): boolean {
  return DATE_STAMP.test(cell) || (DATE_STAMP.test(label) && !/\d/.test(label));
}

/** From the rows above the header, and the sheet's name. Where they disagree they say nothing. */
export function titleOf(above: readonly Row[], name: string | undefined, read: CellReader): Title {
  const lines = above.map(({ cells }) => cells.map(tidy).filter(Boolean));
  const texts = [...lines.flatMap((cells) => cells.filter((cell, at) => !isStamp(cell, cells[at - 1]))), tidy(name)]
    .filter((text) => /\D|^\d{4}$/.test(text))
    .slice(-MOST_CELLS);
  const captions = texts.map((text) => captionOf(text, read));
  const said = <Key extends keyof Caption>(key: Key): Caption[Key] => agreed(captions.map((caption) => caption[key]));
  const roles = texts.map((text) => namedRole(text)?.[0]);
  return {
    text: texts.join(' '),
    years: texts.flatMap((text) => yearsIn(text, read)),
    isOfAmounts: roles.includes('billed') && !texts.some((text) => OF_USAGE.test(text)),
    month: said('month'),
    basis: texts.some((text) => USAGE_MONTHS.test(text)) ? said('basis') : undefined,
    fuel: said('fuel'),
    energy: said('fuel') && said('energy'),
    supplier: said('supplier'),
  };
}
