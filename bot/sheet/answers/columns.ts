import { findHeader, type Headed } from '../table/header.js';
import type { Table } from '../table/table.js';

/** In the order of the sheet. Each is written under its first heading. */
export const HEADINGS = {
  question: ['質問', 'question'],
  say: ['回答', 'answer'],
  phrasings: ['別の聞き方', 'other wordings'],
  memo: ['内部メモ', 'memo'],
  until: ['終了日', 'last day'],
  hidden: ['非表示', 'hidden'],
  id: ['ID'],
} as const;

export type Column = keyof typeof HEADINGS;
export const COLUMNS = Object.keys(HEADINGS) as Column[];

const keyOf = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s|\(.*\)/g, '');

const COLUMN_NAMED = new Map(COLUMNS.flatMap((column) => HEADINGS[column].map((name) => [keyOf(name), column])));

/** An export of the record has a 質問 and a 回答 too, and must never be learnt as answers. */
const OF_THE_RECORD = /^(?:日時|time)$/;

/** Its `columns` are what each cell of the header names. */
export function answersHeader(table: Table): Headed<(Column | undefined)[]> | undefined {
  if (table.isHidden) return undefined;
  return findHeader(table, ({ cells }) => {
    const keys = cells.map(keyOf);
    const named = keys.map((key) => COLUMN_NAMED.get(key));
    const isOfAnswers = named.includes('question') && named.includes('say');
    return isOfAnswers && !keys.some((key) => OF_THE_RECORD.test(key)) ? named : undefined;
  });
}

export function isAnswersSheet(tables: readonly Table[]): boolean {
  return tables.some(answersHeader);
}
