import type { Knowledge } from '../../../knowledge/knowledge.js';
import { bundledKnowledge } from '../../../knowledge/knowledge.js';
import { textsOf } from '../../../knowledge/update/plan-answers.js';
import { WORDING } from '../../word/wording.js';
import { type Format, writeTables } from '../table/write.js';
import { COLUMNS, HEADINGS } from './columns.js';

const WIDTHS = { question: 44, say: 80, phrasings: 36, memo: 44, until: 12, hidden: 8, id: 28 };

/** Every answer, hidden or not, the desk's own first. */
export function answersSheet(knowledge: Knowledge, format: Format): Promise<Buffer> {
  const { teach } = WORDING.ja;
  const isBundled = ({ id }: { id: string }): number => Number(bundledKnowledge().faq.get(id) !== undefined);
  const rows = knowledge.faq.answers
    .toSorted((one, other) => isBundled(one) - isBundled(other))
    .map((answer) => ({ ...textsOf(answer, knowledge), id: answer.id, hidden: answer.hidden ? teach.yes : '' }));
  return writeTables(format, {
    name: teach.sheet.name,
    header: 1,
    widths: COLUMNS.map((column) => WIDTHS[column]),
    rows: [COLUMNS.map((column) => HEADINGS[column][0]), ...rows.map((row) => COLUMNS.map((column) => row[column]))],
  });
}
