import { createReadStream } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { replaceFile } from '../../knowledge/files/replace.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Desk } from '../desk/desk.js';
import { LIMITS } from '../desk/workers/limits.js';
import type { Progress } from '../desk/workers/order.js';
import { inWorker, JobRefusal, stopWorkers } from '../desk/workers/pool.js';
import { addresseeIn, LONGEST_ADDRESSEE } from '../sheet/statement.js';
import { MAX_TABLE_BYTES } from '../sheet/table/table.js';
import { type Format, formatOf } from '../sheet/table/write.js';
import { plainText } from '../word/plain-text.js';
import { SHEET_WORDING } from '../word/sheet/phrases.js';
import { STATEMENT_WORDING } from '../word/sheet/statement/wording.js';

export interface SheetOptions {
  out?: string;
  /** The addressee. */
  statement?: string;
  json?: boolean;
  lang?: Lang;
}

const CLEAR_LINE = '\r\x1b[K';

/** Before the work, so that none is lost. A link to the input is the input. */
async function checkedFormat(out: string, file: string, lang: Lang): Promise<Format> {
  const format = formatOf(out);
  if (!format) throw new Error(SHEET_WORDING[lang].badFormat);
  const [input, output] = await Promise.all([
    stat(file, { bigint: true }),
    stat(out, { bigint: true }).catch(() => undefined),
  ]);
  if (input.dev === output?.dev && input.ino === output.ino) throw new Error(SHEET_WORDING[lang].sameFile);
  await access(dirname(out), constants.W_OK);
  return format;
}

function checkedAddressee(typed: string, out: string | undefined, lang: Lang): string {
  const { needsWorkbook, badAddressee } = STATEMENT_WORDING[lang];
  if (formatOf(out ?? '') !== 'xlsx') throw new Error(needsWorkbook);
  const addressee = addresseeIn(typed);
  if (!addressee) throw new Error(badAddressee(LONGEST_ADDRESSEE));
  return addressee;
}

export async function sheet(desk: Desk, file: string, { out, statement, json, lang }: SheetOptions): Promise<void> {
  const { stdout, stderr } = process;
  const addressee = statement === undefined ? undefined : checkedAddressee(statement, out, lang ?? 'en');
  const format = out === undefined ? undefined : await checkedFormat(out, file, lang ?? 'en');
  const showsProgress = stderr.isTTY && !(json && stdout.isTTY);
  const onProgress = ({ lines, status }: Progress): void => {
    stdout.write(lines);
    if (showsProgress) stderr.write(CLEAR_LINE + status);
  };

  // One byte past the limit is enough to refuse the file.
  const bytes = await buffer(createReadStream(file, { end: MAX_TABLE_BYTES }));
  const {
    reply,
    status,
    file: finished,
  } = await inWorker(desk, 'sheet', { bytes, json, lang, format, addressee }, { limits: LIMITS.terminal, onProgress })
    .catch((error: unknown) => {
      throw error instanceof JobRefusal ? new Error(error.detail[lang ?? 'en']) : error;
    })
    .finally(stopWorkers);
  if (showsProgress) stderr.write(CLEAR_LINE);
  // Beside JSON, what was assumed still has to be told.
  (json || status === 'refused' ? console.error : console.log)(plainText(reply));
  if (status !== 'answered') process.exitCode = 1;
  if (out === undefined || !finished) return;
  replaceFile(out, finished);
  console.error(SHEET_WORDING[reply.lang].written(out));
}
