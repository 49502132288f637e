import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays';
import { SUBSIDISED_ENERGIES } from '../core/energy.js';
import { addMonths, type Month, monthOfDay, monthRange, spansOf } from '../core/month.js';
import { inForce } from './in-force.js';
import type { Knowledge } from './knowledge.js';
import { contradictsRate } from './prices.js';
import type { Evidence } from './schema/fields.js';
import type { Supplier } from './schema/supplier.js';

/** Only an error fails the check. The rest is what a supervisor should know. */
export interface Finding {
  level: 'error' | 'stale' | 'gap' | 'reported' | 'overlap';
  message: string;
}

const STALE_AFTER_DAYS = 31;

function listed(level: Finding['level'], subject: string, months: readonly Month[]): Finding[] {
  const spans = spansOf(months).map(({ first, last }) => (first === last ? first : `${first} to ${last}`));
  return spans.length > 0 ? [{ level, message: `${subject}: ${spans.join(', ')}` }] : [];
}

function holesIn(months: readonly Month[]): Month[] {
  const [first, last] = [months[0], months.at(-1)];
  return first && last ? monthRange(first, last).filter((month) => !months.includes(month)) : [];
}

function reportedIn(entries: ReadonlyMap<Month, { evidence: Evidence }>): Month[] {
  return [...entries].flatMap(([month, { evidence }]) => (evidence === 'reported' ? month : []));
}

/** Entries with a last month that runs into the next entry, or ends before it begins. */
function overlapsIn(entries: ReadonlyMap<Month, { lastMonth?: Month }>): Month[] {
  const firsts = [...entries.keys()];
  return firsts.filter((first, index) => {
    const [last, next] = [entries.get(first)?.lastMonth, firsts[index + 1]];
    return last !== undefined && (last < first || (next !== undefined && last >= next));
  });
}

function checkRounds({ rounds, calendar }: Knowledge): Finding[] {
  return rounds.flatMap((round) => {
    const months = [...round.value.rates.keys()];
    const prevails = (month: Month): boolean[] =>
      SUBSIDISED_ENERGIES.filter((energy) => round.value.rates.get(month)?.[energy]).map(
        (energy) => calendar.rateOn(month, energy)?.round === round,
      );
    const reported =
      round.value.evidence === 'reported' ? months.filter((month) => prevails(month).includes(true)) : [];
    return [
      ...listed('error', `${round.file} skips months (write 0 for a month with no subsidy)`, holesIn(months)),
      ...listed(
        'overlap',
        `round ${round.id} gives way to another round`,
        months.filter((month) => prevails(month).includes(false)),
      ),
      ...listed('reported', `rates of round ${round.id}`, reported),
    ];
  });
}

function checkSupplier(id: string, supplier: Supplier, { calendar }: Knowledge, thisMonth: Month): Finding[] {
  const contradicted = [...supplier.gasMonths.keys()].filter((month) =>
    contradictsRate(supplier, month, calendar.subsidy(month, 'gas').rate),
  );
  const planless = [...supplier.electricityMonths.keys()].filter((month) => !inForce(supplier.electricityPlans, month));
  const coverage = (what: string, entries: ReadonlyMap<Month, { evidence: Evidence }>): Finding[] => {
    const months = [...entries.keys()];
    const latest = months.at(-1);
    return [
      ...listed('stale', `${id} has no ${what} for`, latest ? monthRange(addMonths(latest, 1), thisMonth) : []),
      ...listed('gap', `${id} has no ${what} for`, holesIn(months)),
      ...listed('reported', `${id} ${what}`, reportedIn(entries)),
    ];
  };
  return [
    ...listed('error', `${id} gasMonths: billed and beforeSubsidy do not fit the month's subsidy rate`, contradicted),
    ...listed('error', `${id} electricityPlans overlap`, overlapsIn(supplier.electricityPlans)),
    ...listed('error', `${id} electricityMonths have no plan in force`, planless),
    ...coverage('gas adjustment', supplier.gasMonths),
    ...coverage('fuel adjustment', supplier.electricityMonths),
    ...listed('reported', `${id} gas tariff, wholly or in part, from`, reportedIn(supplier.gasTariffs)),
  ];
}

function checkProgramme({ programme: { levies, checkedOn } }: Knowledge, today: string): Finding[] {
  const [first = monthOfDay(today)] = levies.keys();
  const age = differenceInCalendarDays(new Date(today), new Date(checkedOn));
  return [
    ...listed('error', 'levies overlap', overlapsIn(levies)),
    ...listed(
      'gap',
      'no levy for',
      monthRange(first, monthOfDay(today)).filter((month) => !inForce(levies, month)),
    ),
    ...(age > STALE_AFTER_DAYS
      ? [{ level: 'stale', message: `nobody has looked for a new round since ${checkedOn}` } as const]
      : []),
  ];
}

/** What loading does not catch: contradictions across files, gaps, and facts that are old or second-hand. */
export function checkKnowledge(knowledge: Knowledge, today: string): Finding[] {
  const findings = [
    ...checkProgramme(knowledge, today),
    ...checkRounds(knowledge),
    ...[...knowledge.suppliers].flatMap(([id, supplier]) => checkSupplier(id, supplier, knowledge, monthOfDay(today))),
  ];
  const order = ['error', 'stale', 'reported', 'overlap', 'gap'];
  return findings.sort((one, other) => order.indexOf(one.level) - order.indexOf(other.level));
}
