import { expect, test } from 'vitest';
import { type Month, monthRange } from '../../core/month.js';
import { checkKnowledge } from '../../knowledge/check.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';

const knowledge = loadKnowledge();

test('35 months up to March 2027 are subsidised', () => {
  expect(monthRange('2019-01', '2027-03').filter((month) => knowledge.calendar.isSubsidised(month))).toHaveLength(35);
});

test.each([
  ['2023-01', 'no-subsidy 0 published'],
  ['2023-02', 'subsidised 30 published'],
  ['2023-09', 'subsidised 30 published'],
  ['2023-10', 'subsidised 15 published'],
  ['2024-06', 'subsidised 7.5 published'],
  ['2024-07', 'no-subsidy 0 published'],
  ['2026-04', 'subsidised 6 published'],
  ['2026-05', 'no-subsidy 0 reported'],
  ['2026-12', 'no-subsidy 0 reported'],
  ['2027-01', 'subsidised 4 reported'],
  ['2027-03', 'subsidised 18 reported'],
  ['2027-04', 'not-announced  reported'],
])('gas read in %s is %s', (month, expected) => {
  const { status, rate, evidence } = knowledge.calendar.subsidy(month as Month, 'gas');
  expect([status, rate, evidence].join(' ')).toBe(expected);
});

test('it passes its own check, which lists the stale and the reported', () => {
  const findings = checkKnowledge(knowledge, '2027-01-15');
  expect(findings.filter(({ level }) => level === 'error')).toEqual([]);
  expect(findings).toEqual(
    expect.arrayContaining([
      { level: 'stale', message: 'osaka-gas has no gas adjustment for: 2026-05 to 2027-01' },
      { level: 'stale', message: 'nobody has looked for a new round since 2026-11-26' },
      { level: 'reported', message: 'rates of round 2027-winter: 2027-01 to 2027-03' },
    ]),
  );
});
