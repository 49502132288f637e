import type { Lang } from '../../knowledge/schema/fields.js';
import { cellReader } from '../sheet/cells.js';
import { findColumns } from '../sheet/sites/header.js';
import { layoutOf } from '../sheet/sites/layout.js';
import { SheetRefusal } from '../sheet/sites/refusal.js';
import { Summary } from '../sheet/sites/summary.js';
import { type WorkedRow, workRows } from '../sheet/sites/work.js';
import { HEADER_DEPTH, type Row, type Table, TableError } from '../sheet/table/table.js';
import { type Format, writeTables } from '../sheet/table/write.js';
import type { Situation } from '../situation.js';
import { plainReply, type Reply, text } from '../word/reply.js';
import { resultsPage, summaryPages } from '../word/sheet/pages.js';
import { wordRefusal } from '../word/sheet/phrases.js';
import { wordSheet } from '../word/sheet/reply.js';
import { wordTableFault } from '../word/table.js';

export interface SheetJob {
  mostRows: number;
  /** How many sites, months and bad rows the reply lists. */
  mostListed: number;
  /** The header's own, when absent. */
  lang?: Lang;
  /** Of the finished sheet, if one is wanted. */
  format?: Format;
  onRow?: (row: WorkedRow, progress: { done: number; all: number; lang: Lang }) => void | Promise<void>;
}

export interface SheetOutcome {
  reply: Reply;
  file?: Buffer;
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

/** Works out the first sheet of sites among the tables, in turns short enough to leave the bot free. */
export async function answerSheet(
  tables: readonly Table[],
  situation: Situation,
  job: SheetJob,
): Promise<SheetOutcome> {
  const read = cellReader(situation);
  const sheets = tables.flatMap((table) => {
    const headed = findColumns(table, read);
    return headed ? { table, headed } : [];
  });
  const [first] = sheets;
  const lang = job.lang ?? langOf(first ? [first.headed.header] : (tables[0]?.rows ?? []));
  try {
    if (!first) throw new SheetRefusal('no-header');
    const { table, headed } = first;
    const all = headed.body.length;
    if (all > job.mostRows) throw new TableError({ code: 'too-many-rows', most: job.mostRows });
    const layout = await layoutOf(headed, table, read);
    const summary = new Summary(job.mostListed);
    const report = { layout, summary, lang, sheetNames: sheets.map((sheet, at) => sheet.table.name ?? String(at + 1)) };

    async function* counted(): AsyncGenerator<WorkedRow> {
      let done = 0;
      for await (const row of workRows(layout, read, situation)) {
        summary.add(row);
        await job.onRow?.(row, { done: ++done, all, lang });
        yield row;
      }
    }
    const rows = counted();
    const top = table.rows.slice(0, table.rows.indexOf(layout.header));
    const file =
      job.format && (await writeTables(job.format, resultsPage(top, rows, report), ...summaryPages(report, situation)));
    // With no file to write, nothing has asked for the rows yet.
    while (!(await rows.next()).done);
    if (summary.skipped.length === all) throw new SheetRefusal('no-rows');
    return {
      reply: wordSheet(report, situation),
      file,
      status: summary.total.unread > 0 ? 'has-bad-rows' : 'answered',
    };
  } catch (error) {
    return refusalOf(error, lang);
  }
}
