import type { Lang } from '../../knowledge/schema/fields.js';
import { answer } from '../answer/answer.js';
import type { Question } from '../question.js';
import {
  bySite,
  entriesOfRow,
  entryOfLine,
  MOST_STATEMENT_ENTRIES,
  type Statement,
  type StatementEntry,
  totalOfEntries,
  workedIn,
} from '../sheet/statement.js';
import { readTables } from '../sheet/table/read.js';
import { type Table, tableOfCells } from '../sheet/table/table.js';
import { writePrintout } from '../sheet/table/write.js';
import type { Situation } from '../situation.js';
import { headline, plainReply, text } from '../word/reply.js';
import { absenceOf, count, SHEET_WORDING } from '../word/sheet/phrases.js';
import { printoutOf, reservationsOn } from '../word/sheet/statement/printout.js';
import { STATEMENT_WORDING } from '../word/sheet/statement/wording.js';
import { WORDING } from '../word/wording.js';
import { answerSheet, refusalOf, type SheetJob, type SheetOutcome, SLACK_SHEET } from './sheet.js';
import type { Keeper } from './upkeep.js';

const refused = (lang: Lang, cause: string): SheetOutcome => ({
  reply: plainReply(lang, ...text(cause)),
  status: 'refused',
});

/** The workbook, and the few words that go with it. */
async function issue(statement: Statement, lang: Lang, situation: Situation): Promise<SheetOutcome> {
  const words = STATEMENT_WORDING[lang];
  const { addressee, entries } = statement;
  if (entries.length > MOST_STATEMENT_ENTRIES) return refused(lang, words.tooLong(count(MOST_STATEMENT_ENTRIES)));
  if (workedIn(entries).length === 0) return refused(lang, words.nothingToState);
  const total = totalOfEntries(entries);
  const figure = SHEET_WORDING[lang].total(absenceOf(total, lang) ?? WORDING[lang].terms.amount(total));
  return {
    reply: plainReply(
      lang,
      ...headline(figure),
      ...text(reservationsOn(statement, total, lang), words.made(words.to(addressee))),
    ),
    file: await writePrintout(printoutOf(statement, lang, situation)),
    status: 'answered',
  };
}

function statementOfQuestion(question: Question, addressee: string, situation: Situation): Promise<SheetOutcome> {
  const answered = answer(question, situation);
  const entries = bySite('lines' in answered ? answered.lines.map(entryOfLine) : []);
  const wordsLeftOut = question.kind === 'calculation' ? (question.unread ?? []) : [];
  return issue({ addressee, entries, tablesLeftOut: [], wordsLeftOut }, question.lang, situation);
}

interface SheetStatementJob extends SheetJob {
  addressee: string;
  /** Of the rows that name none, where that is not the desk's own. The desk is still the issuer. */
  supplier?: string;
}

/** The sheet's own outcome, which tells how it was read, and the statement unless the sheet is refused. */
async function statementOfSheet(
  tables: readonly Table[],
  situation: Situation,
  { addressee, supplier = situation.supplier, ...job }: SheetStatementJob,
): Promise<{ sheet: SheetOutcome; statement: SheetOutcome }> {
  const entries: StatementEntry[] = [];
  const onRow: SheetJob['onRow'] = (row, progress) => {
    // One past the limit is enough to refuse it.
    if (entries.length <= MOST_STATEMENT_ENTRIES) entries.push(...entriesOfRow(row, progress.part, progress.parts));
    return job.onRow?.(row, progress);
  };
  const sheet = await answerSheet(tables, { ...situation, supplier }, { ...job, format: undefined, onRow });
  if (sheet.status === 'refused') return { sheet, statement: sheet };
  const statement = { addressee, entries: bySite(entries), tablesLeftOut: sheet.askedAbout ?? [], wordsLeftOut: [] };
  return { sheet, statement: await issue(statement, sheet.reply.lang, situation) };
}

/** For the terminal, where nobody has yet been told how the sheet was read. */
export async function sheetWithStatement(
  tables: readonly Table[],
  situation: Situation,
  job: SheetStatementJob,
): Promise<SheetOutcome> {
  const { sheet, statement } = await statementOfSheet(tables, situation, job);
  if (statement.file || statement === sheet) return { ...sheet, file: statement.file };
  return { ...statement, reply: { ...sheet.reply, parts: [...sheet.reply.parts, ...statement.reply.parts] } };
}

/** A sum or a sheet that has been answered already. */
export type StatementOrder = { addressee: string; lang: Lang; supplier?: string } & (
  | { question: Question }
  | { cells: string[][][] }
  | { bytes: Uint8Array }
);

export async function answerStatement({ situation }: Keeper, order: StatementOrder): Promise<SheetOutcome> {
  const { addressee, lang, supplier } = order;
  if ('question' in order) return statementOfQuestion(order.question, addressee, situation);
  try {
    const tables =
      'cells' in order ? order.cells.map(tableOfCells) : await readTables(order.bytes, SLACK_SHEET.mostRows);
    return (await statementOfSheet(tables, situation, { ...SLACK_SHEET, addressee, lang, supplier })).statement;
  } catch (error) {
    return refusalOf(error, lang);
  }
}
