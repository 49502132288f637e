import { createReadStream } from 'node:fs';
import { userInfo } from 'node:os';
import { buffer } from 'node:stream/consumers';
import { checkKnowledge } from '../../knowledge/check.js';
import { yamlPaths } from '../../knowledge/files/folder.js';
import { replaceFile } from '../../knowledge/files/replace.js';
import { knowsSupplier } from '../../knowledge/knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { canUndo, historyOf } from '../../knowledge/update/history.js';
import { MAX_NOTICE_BYTES } from '../../knowledge/update/notice-text.js';
import type { Proposal } from '../../knowledge/update/proposal.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import type { Desk } from '../desk/desk.js';
import { confirmation, dryRun, type Outcome, orRefusal, reportedRounds, saveNow } from '../desk/upkeep.js';
import { limitsFor } from '../desk/workers/limits.js';
import { inWorker, stopWorkers } from '../desk/workers/pool.js';
import { ANY_SUPPLIER, supplierNamed } from '../sheet/prices/names.js';
import type { TemplateOptions } from '../sheet/prices/template.js';
import { formatOf } from '../sheet/table/write.js';
import { plainText } from '../word/plain-text.js';
import { PRICE_WORDING } from '../word/prices.js';
import { wordConfirmation, wordReport } from '../word/upkeep.js';
import { WORDING } from '../word/wording.js';

/** A container's user often has an id and no name. */
function operator(): string {
  try {
    return `terminal:${userInfo().username}`;
  } catch {
    return `terminal:${process.getuid?.()}`;
  }
}

export interface ChangeFlags {
  dryRun?: boolean;
  lang: Lang;
}

async function change(lang: Lang, work: () => Outcome | Promise<Outcome>): Promise<void> {
  const { reply, isRefused } = await orRefusal(lang, work).finally(stopWorkers);
  (isRefused ? console.error : console.log)(plainText(reply));
  if (isRefused) process.exitCode = 1;
}

function apply(desk: Desk, proposal: Proposal, { dryRun: isDry, lang }: ChangeFlags): Outcome {
  return isDry ? dryRun(desk, proposal, lang) : saveNow(desk, proposal, operator(), lang);
}

export async function importFile(desk: Desk, file: string, { dryRun: isDry, lang }: ChangeFlags): Promise<void> {
  // One byte past the limit is enough to refuse the file.
  const bytes = await buffer(createReadStream(file, { end: MAX_NOTICE_BYTES }));
  const by = isDry ? undefined : operator();
  return change(lang, () => inWorker(desk, 'importFile', { bytes, by, lang }, { limits: limitsFor(bytes) }));
}

export interface PricesFlags extends TemplateOptions {
  out: string;
  lang: Lang;
}

/** `typed` is the supplier's id or its name. One that is not on record gets empty rows. */
export async function prices(desk: Desk, typed: string, { out, lang, fuel, plan }: PricesFlags): Promise<void> {
  const { settings, situation } = desk;
  const words = PRICE_WORDING[lang];
  const format = formatOf(out);
  if (!format) throw new Error(words.badFormat);
  const named = typed === ANY_SUPPLIER ? undefined : supplierNamed(typed, situation.knowledge);
  if (!named) throw new Error(words.anySupplier);
  const isKnown = knowsSupplier(situation.knowledge, named.id);
  const forSupplier = { settings, situation: { ...situation, supplier: isKnown ? named.id : named.name } };
  replaceFile(out, await inWorker(forSupplier, 'template', { format, fuel, plan }).finally(stopWorkers));
  console.log([...(isKnown ? [] : [words.warning['new-supplier'](named.name)]), words.written(out)].join('\n'));
}

/** With no round named, it lists those that are only reported, and changes nothing. */
export async function confirm(desk: Desk, round: string | undefined, flags: ChangeFlags): Promise<void> {
  if (round !== undefined) return change(flags.lang, () => apply(desk, confirmation(round, desk.situation), flags));
  const { upkeep } = WORDING[flags.lang];
  const listed = reportedRounds(desk.situation).map(
    ({ round, plan }) => `${wordConfirmation(plan, flags.lang).caution}\n$ nebiki confirm ${round}`,
  );
  console.log([...listed, listed.length > 0 ? upkeep.chooseRound : upkeep.noneReported].join('\n\n'));
}

export async function answers(desk: Desk, { out, lang }: { out: string; lang: Lang }): Promise<void> {
  const words = PRICE_WORDING[lang];
  const format = formatOf(out);
  if (!format) throw new Error(words.badFormat);
  replaceFile(out, await inWorker(desk, 'answersSheet', format).finally(stopWorkers));
  console.log(`${out}: ${WORDING[lang].teach.sheet.written(desk.situation.knowledge.faq.answers.length)}`);
}

/** Takes back the last change that stands, so that each use goes one further back. */
export function undo(desk: Desk, flags: ChangeFlags): Promise<void> {
  return change(flags.lang, () => {
    const last = historyOf(desk.settings.dataDir).find(canUndo);
    if (!last) throw new Refusal({ code: 'nothing-to-undo' });
    return apply(desk, { kind: 'undo', at: last.at }, flags);
  });
}

export function check({ situation: { knowledge, today, supplier }, settings: { dataDir } }: Desk, lang: Lang): void {
  const { upkeep } = WORDING[lang];
  const findings = checkKnowledge(knowledge, today, lang, knowledge.profile.supplier && supplier);
  for (const { level, message } of findings) console.log(`${upkeep.level[level]} ${message}`);
  const errors = findings.filter(({ level }) => level === 'error').length;
  const { rounds, suppliers, faq } = knowledge;
  console.log(`\n${upkeep.ownFiles(dataDir, yamlPaths(dataDir).length)}`);
  console.log(upkeep.checked(rounds.length, suppliers.size, faq.topics.size, errors));
  if (errors > 0) process.exitCode = 1;
}

export function report({ questions }: Desk, lang: Lang): void {
  console.log(plainText(wordReport(questions.report(), lang)));
}
