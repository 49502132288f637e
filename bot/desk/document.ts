import { isTitledAsNotice } from '../../knowledge/update/notice.js';
import { noticeText } from '../../knowledge/update/notice-text.js';
import { isAnswersSheet } from '../sheet/answers/columns.js';
import { isPriceSheet } from '../sheet/prices/columns.js';
import { isSitesSheet } from '../sheet/sites/recognise.js';
import { readTables } from '../sheet/table/read.js';
import { type Table, TableError } from '../sheet/table/table.js';
import { readField } from '../understand/field.js';
import { note, type Reply } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { answerSheet, refusalOf, SLACK_SHEET } from './sheet.js';
import type { Keeper, Outcome } from './upkeep.js';
import { previewUpload } from './upload.js';

/** A file that someone sent, with what is known of it and of them. */
export interface SentFile {
  bytes: Uint8Array;
  /** The message beside it. */
  words: string;
  isNamedAsSheet: boolean;
  isAdmin: boolean;
  /** Whether the message is a question by itself. */
  asks: boolean;
}

export type DocumentAnswer =
  | { kind: 'sheet'; reply: Reply; file?: Uint8Array; supplier?: string }
  | { kind: 'change'; outcome: Outcome }
  | { kind: 'admins-only' };

/** The words beside a sheet may name its supplier. Any other value in them is said to have played no part. */
export async function answerSites(
  { situation }: Keeper,
  { tables, words }: { tables: readonly Table[]; words: string },
): Promise<DocumentAnswer> {
  const { supplier = situation.supplier, energy } = readField(words, situation);
  const { reply, file } = await answerSheet(tables, { ...situation, supplier }, SLACK_SHEET);
  const { wordsUnused } = WORDING[reply.lang].slack.file;
  reply.parts.push(...note(file && (energy || /[\d０-９]/.test(words)) && wordsUnused));
  return { kind: 'sheet', reply, file, supplier };
}

/** None for a file that was never meant as a table. */
function tablesIn({ bytes, isNamedAsSheet }: SentFile): Promise<Table[] | TableError> {
  return readTables(bytes, SLACK_SHEET.mostRows).catch((error: unknown) => {
    if (!(error instanceof TableError)) throw error;
    return !isNamedAsSheet && ['not-a-table', 'empty', 'open-quote'].includes(error.fault.code) ? [] : error;
  });
}

/** Tells a file by its content, and answers it. Undefined when it is no sheet and no notice. */
export async function answerDocument(keeper: Keeper, file: SentFile): Promise<DocumentAnswer | undefined> {
  const { bytes, words, isNamedAsSheet, isAdmin, asks } = file;
  const change = async (upload: Uint8Array | string): Promise<DocumentAnswer> =>
    isAdmin ? { kind: 'change', outcome: await previewUpload(keeper, upload, 'ja') } : { kind: 'admins-only' };

  const tables = await tablesIn(file);
  if (tables instanceof TableError) return { kind: 'sheet', reply: refusalOf(tables, 'ja').reply };
  if (isAnswersSheet(tables) || isPriceSheet(tables)) return change(bytes);
  // A notice saved as text can pass for a table, so its title is looked for first.
  const text = isNamedAsSheet ? '' : await noticeText(bytes).catch(() => '');
  if (isTitledAsNotice(text)) return change(text);
  if (isSitesSheet(tables, keeper.situation)) return answerSites(keeper, { tables, words });
  if (asks) return undefined;
  // With no question beside it, the file was the point, and its sender is told what is wrong with it.
  if (isNamedAsSheet) return answerSites(keeper, { tables, words });
  return isAdmin ? change(text || bytes) : undefined;
}
