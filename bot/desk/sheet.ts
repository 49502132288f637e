import type { Lang } from '../../knowledge/schema/fields.js';
import { cellReader } from '../sheet/cells.js';
import { type Book, bookOf } from '../sheet/sites/book.js';
import { findColumns } from '../sheet/sites/header.js';
import type { Part, Place } from '../sheet/sites/part.js';
import { SheetRefusal } from '../sheet/sites/refusal.js';
import { Summary } from '../sheet/sites/summary.js';
import { type WorkedRow, workRows } from '../sheet/sites/work.js';
import { HEADER_DEPTH, type Row, type Table, TableError } from '../sheet/table/table.js';
import { type Format, writeTables } from '../sheet/table/write.js';
import type { Situation } from '../situation.js';
import { plainReply, type Reply, text } from '../word/reply.js';
import { resultsPages, summaryPages } from '../word/sheet/pages.js';
import { wordRefusal } from '../word/sheet/phrases.js';
import { questionsIn, wordSheet, wordUnused } from '../word/sheet/reply.js';
import { wordTableFault } from '../word/table.js';

interface RowProgress {
  part: Part;
  parts: readonly Part[];
  /** Only in a workbook of several. */
  sheet?: string;
  done: number;
  all: number;
  lang: Lang;
}

export interface SheetJob {
  mostRows: number;
  /** How many sites, months and bad rows the reply lists. */
  mostListed: number;
  /** The header's own, when absent. */
  lang?: Lang;
  /** Of the finished sheet, if one is wanted. */
  format?: Format;
  onRow?: (row: WorkedRow, progress: RowProgress) => void | Promise<void>;
}

export interface SheetOutcome {
  reply: Reply;
  file?: Buffer;
  /** The tables that are left out of the total until a question about them is settled. */
  askedAbout?: Place[];
  status: 'answered' | 'has-bad-rows' | 'refused';
}

export const SLACK_SHEET: SheetJob = { mostRows: 10_000, mostListed: 30, format: 'xlsx' };

const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

function langOf(rows: readonly Row[]): Lang {
  return rows.slice(0, HEADER_DEPTH).some(({ cells }) => cells.some((cell) => JAPANESE.test(cell))) ? 'ja' : 'en';
}

/** A file or a sheet that is turned down, in words. Any other error goes on its way. */
export function refusalOf(error: unknown, lang: Lang): SheetOutcome {
  if (!(error instanceof TableError || error instanceof SheetRefusal)) throw error;
  const cause = error instanceof TableError ? wordTableFault(error.fault, lang) : wordRefusal(error, lang);
  return { reply: plainReply(lang, ...text(cause)), status: 'refused' };
}

/** With no table to work out, one table's cause needs no name, and sheets of other things need no word. */
function refusalOfAll({ unused }: Book, lang: Lang, mostListed: number): SheetOutcome {
  const causes = unused.filter(({ refusal }) => refusal.code !== 'not-of-usage');
  if (unused.length === 1 || causes.length === 0)
    return refusalOf(causes[0]?.refusal ?? new SheetRefusal('no-header'), lang);
  return { reply: plainReply(lang, ...wordUnused(causes, lang, mostListed)), status: 'refused' };
}

/** Works out every table of sites in a file, and says why each of the others is left out. */
export async function answerSheet(
  tables: readonly Table[],
  situation: Situation,
  job: SheetJob,
): Promise<SheetOutcome> {
  const read = cellReader(situation);
  const book = bookOf(tables, read);
  const { parts } = book;
  const header = parts[0]?.layout.header ?? (tables[0] && findColumns(tables[0], read)?.header);
  const lang = job.lang ?? langOf(header ? [header] : (tables[0]?.rows ?? []));
  if (parts.length === 0) return refusalOfAll(book, lang, job.mostListed);
  const all = parts.reduce((rows, { layout }) => rows + layout.body.length, 0);
  if (all > job.mostRows) return refusalOf(new TableError({ code: 'too-many-rows', most: job.mostRows }), lang);

  const summary = new Summary(job.mostListed);
  const report = { ...book, summary, lang };
  let done = 0;
  async function* counted(part: Part): AsyncGenerator<WorkedRow> {
    for (const row of workRows(part, situation)) {
      summary.add(row, part);
      await job.onRow?.(row, {
        part,
        parts,
        sheet: tables.length > 1 ? part.place.sheet : undefined,
        done: ++done,
        all,
        lang,
      });
      yield row;
    }
  }
  let file: Buffer | undefined;
  if (job.format) {
    const totals = job.format === 'xlsx' ? summaryPages(report, situation) : [];
    file = await writeTables(job.format, ...resultsPages(report, counted), ...totals);
  } else for (const part of parts) for await (const _ of counted(part));

  const askedAbout = questionsIn(book).map(({ place }) => place);
  const isWhole = summary.total.unread === 0 && askedAbout.length === 0;
  return { reply: wordSheet(report, situation), file, askedAbout, status: isWhole ? 'answered' : 'has-bad-rows' };
}
