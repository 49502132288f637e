import type { Decimal } from 'decimal.js';
import {
  type Fuel,
  fuelOf,
  HOME_ENERGIES,
  isSubsidisedEnergy,
  SUBSIDISED_ENERGIES,
  type SubsidisedEnergy,
} from '../../core/energy.js';
import { sum, ZERO } from '../../core/money.js';
import { addMonths, type Month, monthOfDay, type Span } from '../../core/month.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import { inForce } from '../../knowledge/in-force.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { type AskedMonth, readingMonthFor, type Scope } from '../question.js';
import type { Situation } from '../situation.js';
import { type Line, linesFor } from './line.js';

export interface MonthRates {
  month: AskedMonth;
  /** Subsidised when any of its energies is. */
  status: 'subsidised' | 'no-subsidy' | 'not-announced';
  rates: { energy: SubsidisedEnergy; subsidy: KnownSubsidy }[];
}

export interface MonthSaving extends MonthRates {
  lines: Line[];
}

/** Where today stands. */
export interface Standing {
  run?: Span;
  state: 'running' | 'coming' | 'over';
  /** This month's reading, and this month's usage. */
  reading: MonthRates;
  usage: MonthRates;
  isLastKnown: boolean;
  checkedOn: string;
}

export function standardHome(supplier: string | undefined, month: Month, situation: Situation): Record<Fuel, Decimal> {
  const { knowledge } = situation;
  const own = inForce(supplierOf(knowledge, supplier ?? situation.supplier).standardHome, month);
  const { gas, electricity } = knowledge.programme.exampleHome;
  return { gas: own?.gas ?? gas, electricity: own?.electricity ?? electricity };
}

function energiesIn(scope: Scope): readonly SubsidisedEnergy[] {
  const named = scope.energies.filter(isSubsidisedEnergy);
  return named.length > 0 ? named : SUBSIDISED_ENERGIES;
}

export function ratesIn(month: AskedMonth, scope: Scope, { knowledge }: Situation): MonthRates {
  const readingMonth = readingMonthFor(month);
  const rates = energiesIn(scope).map((energy) => ({
    energy,
    subsidy: knowledge.calendar.subsidy(readingMonth, energy),
  }));
  const has = (wanted: string): boolean => rates.some(({ subsidy }) => subsidy.status === wanted);
  return { month, rates, status: (['subsidised', 'not-announced'] as const).find(has) ?? 'no-subsidy' };
}

export function savingIn(month: AskedMonth, homeMonth: Month, scope: Scope, situation: Situation): MonthSaving {
  const home = standardHome(scope.supplier, homeMonth, situation);
  const items = HOME_ENERGIES.filter((energy) =>
    energiesIn(scope).some((named) => fuelOf(named) === fuelOf(energy)),
  ).map((energy) => ({ month, energy, supplier: scope.supplier, usage: home[fuelOf(energy)].toFixed() }));
  return { lines: linesFor(items, {}, situation), ...ratesIn(month, scope, situation) };
}

export const nominalOf = (lines: readonly Line[]): Decimal => sum(lines.map(({ nominal }) => nominal ?? ZERO));

export const savedIn = (months: readonly MonthSaving[]): Decimal => nominalOf(months.flatMap(({ lines }) => lines));

export function standingOf(scope: Scope, situation: Situation): Standing {
  const { calendar, programme } = situation.knowledge;
  const month = monthOfDay(situation.today);
  const run = calendar.runAround(month);
  const notOver = run && run.first > addMonths(month, 1) ? 'coming' : 'running';
  return {
    run,
    state: !run || run.last < month ? 'over' : notOver,
    reading: ratesIn({ month, basis: 'reading' }, scope, situation),
    usage: ratesIn({ month, basis: 'usage' }, scope, situation),
    isLastKnown: run === calendar.runs.at(-1),
    checkedOn: programme.checkedOn,
  };
}
