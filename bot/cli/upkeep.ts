import { createReadStream } from 'node:fs';
import { userInfo } from 'node:os';
import { buffer } from 'node:stream/consumers';
import { checkKnowledge } from '../../knowledge/check.js';
import { yamlPaths } from '../../knowledge/files/folder.js';
import { replaceFile } from '../../knowledge/files/replace.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { MAX_NOTICE_BYTES } from '../../knowledge/update/notice-text.js';
import type { Proposal } from '../../knowledge/update/proposal.js';
import type { Desk } from '../desk/desk.js';
import { confirmation, dryRun, orRefusal, reportedRounds, saveNow } from '../desk/upkeep.js';
import { proposalFrom } from '../desk/upload.js';
import { ANY_SUPPLIER } from '../sheet/prices/names.js';
import { priceTemplate, type TemplateOptions } from '../sheet/prices/template.js';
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

async function change(desk: Desk, flags: ChangeFlags, propose: () => Proposal | Promise<Proposal>): Promise<void> {
  const { lang } = flags;
  const { reply, isRefused } = await orRefusal(lang, async () => {
    const proposal = await propose();
    return flags.dryRun ? dryRun(desk, proposal, lang) : saveNow(desk, proposal, operator(), lang);
  });
  (isRefused ? console.error : console.log)(plainText(reply));
  if (isRefused) process.exitCode = 1;
}

export function importFile(desk: Desk, file: string, flags: ChangeFlags): Promise<void> {
  // One byte past the limit is enough to refuse the file.
  return change(desk, flags, async () =>
    proposalFrom(desk, await buffer(createReadStream(file, { end: MAX_NOTICE_BYTES }))),
  );
}

export interface PricesFlags extends TemplateOptions {
  out: string;
  lang: Lang;
}

export async function prices({ situation }: Desk, { out, lang, ...options }: PricesFlags): Promise<void> {
  const words = PRICE_WORDING[lang];
  const format = formatOf(out);
  if (!format) throw new Error(words.badFormat);
  if (situation.supplier === ANY_SUPPLIER) throw new Error(words.anySupplier);
  replaceFile(out, await priceTemplate(situation, format, options));
  console.log(words.written(out));
}

/** With no round named, it lists those that are only reported, and changes nothing. */
export async function confirm(desk: Desk, round: string | undefined, flags: ChangeFlags): Promise<void> {
  if (round !== undefined) return change(desk, flags, () => confirmation(round, desk.situation));
  const { upkeep } = WORDING[flags.lang];
  const listed = reportedRounds(desk.situation).map(
    ({ round, plan }) => `${wordConfirmation(plan, flags.lang).caution}\n$ nebiki confirm ${round}`,
  );
  console.log([...listed, listed.length > 0 ? upkeep.chooseRound : upkeep.noneReported].join('\n\n'));
}

export function check({ situation: { knowledge, today }, settings: { dataDir } }: Desk, lang: Lang): void {
  const { upkeep } = WORDING[lang];
  const findings = checkKnowledge(knowledge, today, lang);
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
