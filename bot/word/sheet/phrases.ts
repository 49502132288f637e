import { Decimal } from 'decimal.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Column } from '../../sheet/sites/columns.js';
import type { Problem } from '../../sheet/sites/entry.js';
import type { Place } from '../../sheet/sites/part.js';
import type { SheetRefusal } from '../../sheet/sites/refusal.js';
import type { Total } from '../../sheet/sites/summary.js';
import { columnLetter, type Row } from '../../sheet/table/table.js';
import { sheet as en } from '../en/sheet.js';
import { sheet as ja } from '../ja/sheet.js';
import { grouped } from '../number.js';
import { WORDING } from '../wording.js';

export const SHEET_WORDING: Record<Lang, typeof ja> = { ja, en };

const MOST_LETTERS = 50;

export const count = (number: number): string => grouped(new Decimal(number));

/** A user's text, fit for one line of a reply. */
export function shown(cell: string | undefined): string {
  const letters = [
    ...(cell ?? '')
      .slice(0, 4 * MOST_LETTERS)
      .replace(/[\s\p{Cc}\p{Cf}]+/gu, ' ')
      .trim(),
  ];
  return letters.length > MOST_LETTERS ? `${letters.slice(0, MOST_LETTERS).join('')}…` : letters.join('');
}

export function columnName({ index, heading }: Column, lang: Lang): string {
  return SHEET_WORDING[lang].column(columnLetter(index), shown(heading));
}

/** Empty for the one table of a text file. */
export function placeName({ sheet, row, label }: Place, lang: Lang): string {
  const words = SHEET_WORDING[lang];
  return [sheet && words.sheet(shown(sheet)), row && words.tableFrom(row, shown(label))].filter(Boolean).join(' ');
}

export function wordRefusal({ code, columns }: SheetRefusal, lang: Lang): string {
  return SHEET_WORDING[lang].refusal[code](WORDING[lang].terms.list(columns.map((column) => columnName(column, lang))));
}

export function wordProblem({ code, column, text }: Problem, { cells }: Row, lang: Lang): string {
  const cause = SHEET_WORDING[lang].problem[code](shown(text ?? (column && cells[column.index])));
  return column ? `${columnName(column, lang)}: ${cause}` : cause;
}

/** What a sum leaves out. */
export function omissionsOf({ unannounced, unread }: Total, lang: Lang, tablesUnread = 0): string[] {
  const { without } = SHEET_WORDING[lang];
  return [
    ...(unannounced > 0 ? [without.unannounced(count(unannounced))] : []),
    ...(unread > 0 ? [without.unread(count(unread))] : []),
    ...(tablesUnread > 0 ? [without.tables(count(tablesUnread))] : []),
  ];
}

/** What stands in place of a sum of nothing. */
export function absenceOf({ known, unannounced }: Total, lang: Lang): string | undefined {
  if (known > 0) return undefined;
  return unannounced > 0 ? WORDING[lang].figures.status['not-announced'] : SHEET_WORDING[lang].unread;
}

export function figureOf(total: Total, lang: Lang, tablesUnread = 0): string {
  const { terms } = WORDING[lang];
  const figure = terms.amount(total);
  const omissions = omissionsOf(total, lang, tablesUnread);
  return absenceOf(total, lang) ?? (omissions.length > 0 ? terms.qualified(figure, terms.list(omissions)) : figure);
}
