import { join } from 'node:path';
import { expect, test } from 'vitest';
import { discount } from '../../bot/index.js';
import { checkKnowledge } from '../../knowledge/check.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';

// The folder was written by commit 0bd9aad: two imports, over files typed by hand. The figures are what it answered.
const dataDir = join(import.meta.dirname, 'format-1');

test.each([
  ['osaka-gas', 'gas', '2026-09', 30, undefined, '5911 6454 543 published'],
  ['osaka-gas', 'gas', '2026-12', 60, undefined, '11783 11783 0 published'],
  ['osaka-gas', 'low-voltage', '2027-02', 260, undefined, '7141 8311 1170 reported'],
  ['osaka-gas', 'low-voltage', '2025-09', 260, undefined, '7190 7814 624 derived'],
  ['tepco', 'low-voltage', '2026-12', 260, undefined, '8795 8795 0 reported'],
  ['minato-gas', 'gas', '2026-09', 30, undefined, '6267 6807 540 published'],
  ['osaka-gas', 'gas', '2026-09', 30, 'ぬくぬく割', '  540 published'],
] as const)('%s %s in %s means what it did', (supplier, energy, readingMonth, usage, plan, expected) => {
  const line = discount({ energy, usage, readingMonth, plan }, { supplier, dataDir });
  expect([line.bill, line.billWithout, line.discount, line.evidence].join(' ')).toBe(expected);
});

test('it passes the check', () => {
  expect(checkKnowledge(loadKnowledge(dataDir), '2026-12-20').filter(({ level }) => level === 'error')).toEqual([]);
});
