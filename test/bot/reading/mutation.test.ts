import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { InvalidInput } from '../../../bot/understand/invalid.js';
import { accountOf } from '../../../bot/understand/ledger/explain.js';
import type { Entry } from '../../../bot/understand/ledger/ledger.js';
import { READING_SETS, readCases } from '../../eval/reading.js';
import { situation, TODAY } from '../../support/talk.js';

// Needs no labels: change one number, month or company of a message. Either the question changes, or the ledger names
// the rule that set the thing aside.

const MONTH = /(?<!\d)\d\d?(?=月|\/\d\d?(?![\d/]))|\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*/;

function mutated(typed: string, { node, rule }: Entry): string {
  // A scene may give only its year.
  if (rule === 'scene') return typed.replace(/\d{4}|\d+(?=年|\/)/, (year) => String(Number(year) - 1));
  if (node.kind === 'supplier') return node.id === 'shizuoka-gas' ? '北陸ガス' : '静岡ガス';
  // Only its band counts.
  if (node.kind === 'number' && node.unit?.endsWith('volts')) return typed === '200V' ? '6600V' : '200V';
  if (node.kind === 'number') return typed.replace(/\d(?![\d,])/, (digit) => String((Number(digit) + 3) % 10));
  if (node.kind !== 'when') return typed;
  return typed.replace(MONTH, (month) =>
    Number(month) ? String(((Number(month) + 4) % 12) + 1) : month.startsWith('Ju') ? 'November' : 'June',
  );
}

/** The changes to a message that pass in silence. */
function silentChanges(message: string, today: string): string[] {
  const account = (text: string) => {
    try {
      return accountOf(text, { ...situation, today });
    } catch (error) {
      if (error instanceof InvalidInput) return undefined;
      throw error;
    }
  };
  const text = account(message)?.parsed.roles.scan.text ?? '';
  const before = account(text);
  // A message that is asked about gets no figure, whatever its numbers.
  if (!before || before.question.doubt) return [];
  return before.entries.flatMap((original) => {
    const { node, fate } = original;
    const typed = text.slice(node.start, node.end);
    const changed = text.slice(0, node.start) + mutated(typed, original) + text.slice(node.end);
    const after = changed === text ? undefined : account(changed);
    if (!after || JSON.stringify(after.question) !== JSON.stringify(before.question)) return [];
    const entry = after.entries.findLast((one) => one.node.start <= node.start);
    return fate === 'aside' || entry?.fate === 'aside' ? [] : `${typed} (${entry?.rule}) in ${changed}`;
  });
}

test.each([
  [READING_SETS.tuning, 500],
  [READING_SETS.documents, 150],
])('nothing in a sample of %s changes in silence', (name, size) => {
  const cases = readCases(new URL(`../../eval/${name}.jsonl`, import.meta.url)).filter(
    ({ ask, want }) => typeof ask === 'string' && want.lines,
  );
  const count = Math.min(size, cases.length);
  const [sample = []] = fc.sample(fc.shuffledSubarray(cases, { minLength: count, maxLength: count }), 1);
  expect(sample.flatMap(({ ask, today = TODAY }) => silentChanges(String(ask), today))).toEqual([]);
});
