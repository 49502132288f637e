import { expect, test } from 'vitest';
import { discount } from '../../bot/index.js';
import { mostLoweredCut } from '../../core/gas-adjustment.js';
import { type Month, monthRange } from '../../core/month.js';
import { checkKnowledge } from '../../knowledge/check.js';
import { loadKnowledge, supplierOf } from '../../knowledge/knowledge.js';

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

test("TEPCO's and Kansai Electric's 34 standard bills are reproduced", () => {
  const standards = ['tepco', 'kansai-electric'].flatMap((supplier) =>
    supplierOf(knowledge, supplier)
      .plans.electricity.flatMap(({ adjustments }) => [...adjustments])
      .flatMap(([readingMonth, { standard }]) => (standard ? { supplier, readingMonth, ...standard } : [])),
  );
  expect(standards).toHaveLength(34);
  for (const { supplier, readingMonth, usage, amperes, directDebit, bill } of standards) {
    const request = {
      energy: 'low-voltage',
      readingMonth,
      usage: usage.toFixed(),
      amperes: amperes?.toFixed(),
    } as const;
    expect(discount(request, { supplier }).bill).toBe(bill.plus(directDebit ?? 0).toFixed());
  }
});

test.each([
  ['2025-10', '7261'],
  ['2025-11', '7775'],
  ['2026-11', undefined],
  ['2026-02', '6598'],
  ['2026-03', '6629'],
])("260 kWh at Osaka Gas in %s has that month's own fuel adjustment", (readingMonth, bill) => {
  expect(discount({ energy: 'low-voltage', usage: 260, readingMonth }).bill).toBe(bill);
});

test('every Osaka Gas discount on record lies within the bounds given for a month that is not', () => {
  const osaka = supplierOf(knowledge, 'osaka-gas');
  for (const [month, { billed, beforeSubsidy }] of osaka.gasMonths) {
    const { rate } = knowledge.calendar.subsidy(month, 'gas');
    const cut = beforeSubsidy?.minus(billed);
    expect(rate && cut?.gte(rate) && cut.lte(mostLoweredCut(rate)), month).toBe(true);
  }
});
