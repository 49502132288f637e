import type { MonthSaving } from '../../answer/months.js';
import { monthsOf } from '../months.js';
import type { Said } from '../sentence.js';
import type { Wording } from '../wording.js';
import { type FactOf, statusOf } from './status.js';

/** Which of the months or rounds has the largest discount. */
function verdictOn(
  { sides, largest }: FactOf<'compared'>,
  named: (months: MonthSaving[]) => string,
  { facts }: Wording,
): string {
  return largest.length < sides.length ? facts.largest(named(largest.flat())) : facts.allAlike(named(sides.flat()));
}

export function compared(fact: FactOf<'compared'>, wording: Wording): Said[] {
  const named = (months: MonthSaving[]): string => monthsOf(months, wording);
  const isOneRound = fact.isByRound && fact.largest.length < fact.sides.length;
  const text = isOneRound ? wording.facts.largerRound(named(fact.largest.flat())) : verdictOn(fact, named, wording);
  return statusOf(fact, wording, () => [{ text }]);
}
