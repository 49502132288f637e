import type { Lang } from '../../knowledge/schema/fields.js';
import { writeTables } from '../sheet/table/write.js';
import { recordRows } from '../word/record.js';
import type { QuestionLog } from './question-log.js';
import type { RecordFilter } from './record-filter.js';

/** The file is made in memory. */
export const MOST_EXPORTED = 50_000;

/** The entries as CSV. Undefined if they are too many, so that no file passes for whole when it is not. */
export async function exportRecord(
  questions: QuestionLog,
  filter: RecordFilter,
  lang: Lang,
): Promise<{ count: number; bytes: Uint8Array } | undefined> {
  const { entries, hasMore } = await questions.search(filter, MOST_EXPORTED);
  if (hasMore) return undefined;
  return {
    count: entries.length,
    bytes: await writeTables('csv', { name: 'record', rows: recordRows(entries, lang) }),
  };
}
