import type { Lang } from '../../knowledge/schema/fields.js';
import { readNotice } from '../../knowledge/update/notice.js';
import { MAX_NOTICE_BYTES, noticeText } from '../../knowledge/update/notice-text.js';
import type { Proposal } from '../../knowledge/update/proposal.js';
import { proveNotice } from '../../knowledge/update/prove.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import { isAnswersSheet } from '../sheet/answers/columns.js';
import { proposalFromAnswers } from '../sheet/answers/read.js';
import { isPriceSheet } from '../sheet/prices/columns.js';
import { MOST_PRICE_ROWS, proposalFromSheet } from '../sheet/prices/read.js';
import { readTables } from '../sheet/table/read.js';
import { TableError } from '../sheet/table/table.js';
import { wordTableFault } from '../word/table.js';
import { type Keeper, type Outcome, orRefusal, preview } from './upkeep.js';

const NO_NOTICE: readonly string[] = ['not-a-notice', 'unreadable'];

/** A file or a pasted text is told by its content: a sheet of answers or of prices, or else a notice. */
export async function proposalFrom(desk: Keeper, upload: Uint8Array | string): Promise<Proposal> {
  if (upload.length > MAX_NOTICE_BYTES) throw new Refusal({ code: 'too-large' });
  desk.knowledge.refresh();
  const tables = await readTables(upload, MOST_PRICE_ROWS).catch((error: unknown) => {
    if (error instanceof TableError) return error;
    throw error;
  });
  if (Array.isArray(tables) && isAnswersSheet(tables)) return proposalFromAnswers(tables, desk.knowledge.current);
  if (Array.isArray(tables) && isPriceSheet(tables)) return proposalFromSheet(tables, desk.situation);
  try {
    const text = typeof upload === 'string' ? upload : await noticeText(upload);
    return proveNotice(readNotice(text), desk.knowledge.current);
  } catch (error) {
    if (!(error instanceof Refusal && NO_NOTICE.includes(error.reason.code))) throw error;
    if (Array.isArray(tables)) throw new Refusal({ code: 'not-a-notice' });
    if (tables.fault.code === 'not-a-table') throw error;
    const detail = { ja: wordTableFault(tables.fault, 'ja'), en: wordTableFault(tables.fault, 'en') };
    throw new Refusal({ code: 'not-saved', detail });
  }
}

export function previewUpload(desk: Keeper, upload: Uint8Array | string, lang: Lang): Promise<Outcome> {
  return orRefusal(lang, async () => preview(desk, await proposalFrom(desk, upload), lang));
}
