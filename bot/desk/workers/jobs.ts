import { setImmediate } from 'node:timers/promises';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Proposal } from '../../../knowledge/update/proposal.js';
import type { Ticket } from '../../../knowledge/update/ticket.js';
import { lineJson } from '../../json.js';
import { answersSheet as writeAnswers } from '../../sheet/answers/write.js';
import { priceTemplate, type TemplateOptions } from '../../sheet/prices/template.js';
import { isProblem, type WorkedRow } from '../../sheet/sites/work.js';
import { readTables } from '../../sheet/table/read.js';
import type { Format } from '../../sheet/table/write.js';
import { count, SHEET_WORDING, wordProblem } from '../../word/sheet/phrases.js';
import { answerDocument, answerSites } from '../document.js';
import { answerSheet, refusalOf, type SheetJob, type SheetOutcome } from '../sheet.js';
import { answerStatement, sheetWithStatement } from '../statement.js';
import { dryRun, type Keeper, type Outcome, orRefusal, preview, saveNow, saveTicket } from '../upkeep.js';
import { previewUpload, proposalFrom } from '../upload.js';
import type { Progress } from './order.js';

// All that a worker does. What goes in and comes out is copied between processes, so it is plain data.

const TERMINAL_SHEET = { mostRows: 100_000, mostListed: 1000 };
const ROWS_A_REPORT = 2000;

function jsonLines(row: WorkedRow, sheet: string | undefined, lang: Lang): string {
  const where = { sheet, row: row.number };
  const objects = row.usages.map(({ result }) => {
    if (isProblem(result)) return { ...where, error: wordProblem(result, row, lang) };
    const { line, check } = result;
    return { ...where, ...lineJson(line), verdict: check?.verdict, difference: check?.difference?.toFixed() };
  });
  return objects.map((object) => `${JSON.stringify(object)}\n`).join('');
}

interface TerminalSheet {
  bytes: Uint8Array;
  json?: boolean;
  lang?: Lang;
  format?: Format;
  /** With one, the file is a statement. */
  addressee?: string;
}

function sheet(
  { situation }: Keeper,
  { bytes, json, lang, format, addressee }: TerminalSheet,
  tell: (progress: Progress) => void,
): Promise<SheetOutcome> {
  let lines = '';
  const onRow: SheetJob['onRow'] = async (row, { sheet, done, all, lang }) => {
    if (json) lines += jsonLines(row, sheet, lang);
    if (done % ROWS_A_REPORT !== 0 && done !== all) return;
    tell({ lines, status: SHEET_WORDING[lang].progress(count(done), count(all)) });
    lines = '';
    await setImmediate();
  };
  const job = { ...TERMINAL_SHEET, lang, onRow };
  return readTables(bytes, TERMINAL_SHEET.mostRows).then(
    (tables) =>
      addressee === undefined
        ? answerSheet(tables, situation, { ...job, format })
        : sheetWithStatement(tables, situation, { ...job, addressee }),
    (error: unknown) => refusalOf(error, lang ?? 'en'),
  );
}

/** With nobody to save it `by`, it only shows what would change. */
function importFile(
  keeper: Keeper,
  { bytes, by, lang }: { bytes: Uint8Array; by?: string; lang: Lang },
): Promise<Outcome> {
  return orRefusal(lang, async () => {
    const proposal = await proposalFrom(keeper, bytes);
    return by === undefined ? dryRun(keeper, proposal, lang) : saveNow(keeper, proposal, by, lang);
  });
}

function previewText(keeper: Keeper, text: string): Promise<Outcome> {
  return previewUpload(keeper, text, 'ja');
}

function previewProposal(keeper: Keeper, { proposal, lang }: { proposal: Proposal; lang: Lang }): Promise<Outcome> {
  return orRefusal(lang, () => preview(keeper, proposal, lang));
}

function save(keeper: Keeper, { ticket, by, lang }: { ticket: Ticket; by: string; lang: Lang }): Promise<Outcome> {
  return orRefusal(lang, () => saveTicket(keeper, ticket, by, lang));
}

function template(
  { situation }: Keeper,
  { format, ...options }: TemplateOptions & { format: Format },
): Promise<Buffer> {
  return priceTemplate(situation, format, options);
}

function answersSheet({ situation }: Keeper, format: Format): Promise<Buffer> {
  return writeAnswers(situation.knowledge, format);
}

export const JOBS = {
  sheet,
  answersSheet,
  importFile,
  save,
  template,
  previewText,
  previewProposal,
  answerDocument,
  answerSites,
  answerStatement,
};
