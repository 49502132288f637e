import { readFile, stat } from 'node:fs/promises';
import { userInfo } from 'node:os';
import { checkKnowledge } from '../../knowledge/check.js';
import { yamlPaths } from '../../knowledge/files/folder.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { MAX_NOTICE_BYTES, noticeText } from '../../knowledge/update/notice-text.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import type { Desk } from '../desk/desk.js';
import { orRefusal, preview, proposalFromNotice, save } from '../desk/upkeep.js';
import { plainText } from '../word/plain-text.js';
import { wordReport } from '../word/upkeep.js';

/** A container's user often has an id and no name. */
function operator(): string {
  try {
    return `terminal:${userInfo().username}`;
  } catch {
    return `terminal:${process.getuid?.()}`;
  }
}

export async function importNotice(
  desk: Desk,
  file: string,
  { dryRun, lang }: { dryRun?: boolean; lang: Lang },
): Promise<void> {
  const { reply, isRefused } = await orRefusal(lang, async () => {
    if ((await stat(file)).size > MAX_NOTICE_BYTES) throw new Refusal({ code: 'too-large' });
    const proposal = proposalFromNotice(desk, await noticeText(await readFile(file)));
    return dryRun ? preview(desk, proposal, lang) : save(desk, proposal, operator(), lang);
  });
  (isRefused ? console.error : console.log)(plainText(reply));
  if (isRefused) process.exitCode = 1;
}

export function check({ situation: { knowledge, today }, settings: { dataDir } }: Desk): void {
  const findings = checkKnowledge(knowledge, today);
  for (const { level, message } of findings) console.log(`${level.padEnd(8)} ${message}`);
  const errors = findings.filter(({ level }) => level === 'error').length;
  const { rounds, suppliers, topics } = knowledge;
  console.log(`\nYour own files in ${dataDir}: ${yamlPaths(dataDir).length}.`);
  console.log(
    `Checked ${rounds.length} rounds, ${suppliers.size} suppliers and ${topics.size} topics. Errors: ${errors}.`,
  );
  if (errors > 0) process.exitCode = 1;
}

export function report({ questions }: Desk, lang: Lang): void {
  console.log(plainText(wordReport(questions.report(), lang)));
}
