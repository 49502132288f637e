import { readFileSync } from 'node:fs';
import { ask } from '../../bot/index.js';

export const JUDGED_SETS = ['replies-held-out', 'mails-held-out'];

/** One line of JSON for each message, with what it needs and what it got. No script can tell whether that settles it. */
export function printForAJudge(name: string) {
  const lines = readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  lines.forEach((line, at) => {
    const { ask: message, needs, points } = JSON.parse(line);
    const { text, letter } = ask(message, { today: '2026-12-25' });
    console.log(
      JSON.stringify({
        n: at + 1,
        ask: message,
        needs: needs ?? points,
        reply: points ? (letter ?? 'no letter') : text,
      }),
    );
  });
}
