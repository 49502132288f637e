import { expect, test, vi } from 'vitest';
import { ledgerLines } from '../../../bot/understand/ledger/explain.js';
import { situation, talk } from '../../support/talk.js';

// Every row of the reader's tables, and every rule for a date, is named by a message that must reach it.
// "A ⇒ B" is a conversation, and "A, but not B" also gives a message that must not reach the row.

const { rows, reached, watched } = vi.hoisted(() => {
  const rows: { example: string; file: string }[] = [];
  const reached = new Set<object>();
  /** Lists a row, and returns what marks it as reached. */
  function watched(example: string) {
    const files = [
      ...(new Error().stack ?? '').matchAll(/understand\/((?:roles|bills|conversation|ledger)\/[\w/-]+|route)/g),
    ];
    const row = { example, file: files[0]?.[1] ?? '' };
    if (row.file) rows.push(row);
    return () => reached.add(row);
  }
  return { rows, reached, watched };
});

vi.mock('../../../bot/understand/table.js', async (original) => {
  const real = await original<typeof import('../../../bot/understand/table.js')>();
  const row = (example: string, outcome: unknown, ...tests: []) =>
    real.row(example, outcome, ...tests, watched(example));
  return { ...real, row, sign: (example: string, ...tests: []) => row(example, true, ...tests) };
});

vi.mock('../../../bot/understand/roles/dates/rule.js', async (original) => ({
  ...(await original<object>()),
  rule(rule: { example: string; make: (found: unknown) => unknown }) {
    const mark = watched(rule.example);
    const make = (found: unknown) => {
      const made = rule.make(found);
      if (made) mark();
      return made;
    };
    return { ...rule, make };
  },
}));

function reaches(text: string, row: object) {
  const messages = text.split(' ⇒ ');
  reached.clear();
  talk(...messages);
  ledgerLines(messages.at(-1) ?? '', situation);
  return reached.has(row);
}

test('the rows are found', () => expect(rows.length).toBeGreaterThan(200));

test.each(rows)('$file: $example', (row) => {
  const [example = '', counterexample] = row.example.split(', but not ');
  expect(reaches(example, row)).toBe(true);
  if (counterexample) expect(reaches(counterexample, row)).toBe(false);
});
