import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { replaceFile } from '../../knowledge/files/replace.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Desk } from '../desk/desk.js';
import { answerSheet, refusalOf, type SheetJob } from '../desk/sheet.js';
import { lineJson } from '../json.js';
import { isProblem, type WorkedRow } from '../sheet/sites/work.js';
import { readTables } from '../sheet/table/read.js';
import { MAX_TABLE_BYTES } from '../sheet/table/table.js';
import { type Format, formatOf } from '../sheet/table/write.js';
import { plainText } from '../word/plain-text.js';
import { count, SHEET_WORDING, wordProblem } from '../word/sheet/phrases.js';

export interface SheetOptions {
  out?: string;
  json?: boolean;
  lang?: Lang;
}

const LIMITS = { mostRows: 100_000, mostListed: 1000 };
const ROWS_A_REPORT = 2000;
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

function jsonLines(row: WorkedRow, lang: Lang): string {
  const objects = row.usages.map(({ result }) => {
    if (isProblem(result)) return { row: row.number, error: wordProblem(result, row, lang) };
    const { line, check } = result;
    return { row: row.number, ...lineJson(line), verdict: check?.verdict, difference: check?.difference?.toFixed() };
  });
  return objects.map((object) => `${JSON.stringify(object)}\n`).join('');
}

export async function sheet({ situation }: Desk, file: string, { out, json, lang }: SheetOptions): Promise<void> {
  const { stdout, stderr } = process;
  const format = out === undefined ? undefined : await checkedFormat(out, file, lang ?? 'en');
  const showsProgress = stderr.isTTY && !(json && stdout.isTTY);
  const onRow: SheetJob['onRow'] = async (row, { done, all, lang }) => {
    if (json && !stdout.write(jsonLines(row, lang))) await once(stdout, 'drain');
    if (showsProgress && done % ROWS_A_REPORT === 0)
      stderr.write(CLEAR_LINE + SHEET_WORDING[lang].progress(count(done), count(all)));
  };

  // One byte past the limit is enough to refuse the file.
  const bytes = await buffer(createReadStream(file, { end: MAX_TABLE_BYTES }));
  const {
    reply,
    status,
    file: finished,
  } = await readTables(bytes, LIMITS.mostRows).then(
    (tables) => answerSheet(tables, situation, { ...LIMITS, lang, format, onRow }),
    (error: unknown) => refusalOf(error, lang ?? 'en'),
  );
  if (showsProgress) stderr.write(CLEAR_LINE);
  // Beside JSON, what was assumed still has to be told.
  (json || status === 'refused' ? console.error : console.log)(plainText(reply));
  if (status !== 'answered') process.exitCode = 1;
  if (out === undefined || !finished) return;
  replaceFile(out, finished);
  console.error(SHEET_WORDING[reply.lang].written(out));
}
