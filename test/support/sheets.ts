import { answerSheet, SLACK_SHEET } from '../../bot/desk/sheet.js';
import { isProblem } from '../../bot/sheet/sites/work.js';
import { readTables } from '../../bot/sheet/table/read.js';
import { plainText } from '../../bot/word/plain-text.js';
import { situation } from './talk.js';

/** A sheet's outcome, with each usage as `row site month energy usage` or `row problem column`. */
export async function workSheet(source: string | Uint8Array, job = {}) {
  const [usages, worked] = [[], []];
  const outcome = await answerSheet(await readTables(source, SLACK_SHEET.mostRows), situation, {
    ...SLACK_SHEET,
    onRow(row) {
      for (const { result } of row.usages) {
        if (!isProblem(result)) worked.push(result);
        const facts = isProblem(result)
          ? [result.code, result.column?.heading]
          : [result.line.site, result.line.account.readingMonth, result.line.energy, result.line.usage.toFixed()];
        usages.push([row.number, ...facts].filter(Boolean).join(' '));
      }
    },
    ...job,
  });
  const total = worked.reduce((sum, { line }) => sum + Number(line.discount ?? 0), 0);
  return { ...outcome, total, usages, worked, text: plainText(outcome.reply) };
}
