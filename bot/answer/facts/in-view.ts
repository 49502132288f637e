import { type Energy, HOME_ENERGIES, isSubsidisedEnergy } from '../../../core/energy.js';
import { addMonths, monthOfDay, type Span } from '../../../core/month.js';
import { distinctBy } from '../../../knowledge/distinct.js';
import type { Provenance } from '../../../knowledge/provenance.js';
import { type AskedMonth, inOrderOfReading, readingMonthFor, readingsIn, type Scope } from '../../question.js';
import { type Situation, sold } from '../../situation.js';
import { type MonthStatus, presentRun, statusesOf } from '../outlook.js';
import type { RoundState } from './fact.js';

// The months, rounds and energies that a question in words is about.

export function energiesInView({ energies }: Scope, situation: Situation): readonly Energy[] {
  const named = energies.filter(isSubsidisedEnergy);
  return named.length > 0 ? named : sold(HOME_ENERGIES, situation);
}

/** The months asked about, each bill once; else those of the present or next round. */
export function monthsInView({ months }: Scope, situation: Situation): AskedMonth[] {
  return months.length > 0
    ? distinctBy(months, readingMonthFor).sort(inOrderOfReading)
    : readingsIn(presentRun(situation));
}

/** The rounds that the months asked about fall in. */
export function runsNamed({ months }: Scope, { knowledge }: Situation): Span[] {
  const readings = months.map(readingMonthFor);
  return knowledge.calendar.runs.filter(({ first, last }) => readings.some((month) => first <= month && month <= last));
}

/** The last round named, or the one after the months named, or else the present or next one. */
export function runInView(scope: Scope, situation: Situation): Span | undefined {
  const last = monthsInView(scope, situation).at(-1);
  return runsNamed(scope, situation).at(-1) ?? (last && situation.knowledge.calendar.runAround(readingMonthFor(last)));
}

export function stateOf({ first, last }: Span, { knowledge, today }: Situation): RoundState {
  const thisMonth = monthOfDay(today);
  if (last < thisMonth) return knowledge.calendar.runBefore(thisMonth)?.last === last ? 'last' : 'earlier';
  return first > thisMonth ? 'coming' : 'running';
}

export function statusesIn(months: readonly AskedMonth[], scope: Scope, situation: Situation): MonthStatus[] {
  const items = months.flatMap((month) => energiesInView(scope, situation).map((energy) => ({ month, energy })));
  return statusesOf(items, {}, situation);
}

/** What is not announced rests on no figure, and so weakens none. */
export const behind = (months: readonly MonthStatus[]): Provenance[] =>
  months.flatMap(({ rates }) => rates.map(({ subsidy }) => subsidy)).filter(({ status }) => status !== 'not-announced');

export const monthBefore = ({ month, basis }: AskedMonth): AskedMonth => ({ month: addMonths(month, -1), basis });
