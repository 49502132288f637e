import type { Decimal } from 'decimal.js';
import {
  type Fuel,
  fuelOf,
  isSubsidisedEnergy,
  SUBSIDISED_ENERGIES,
  type SubsidisedEnergy,
} from '../../core/energy.js';
import { addMonths, type Month, monthOfDay, monthRange, type Span } from '../../core/month.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import { inForce } from '../../knowledge/in-force.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { Bilingual } from '../../knowledge/schema/fields.js';
import type { FactName } from '../../knowledge/schema/topic.js';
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

/** `areReadings`: the months are the two readings of one unclear month, and make no period. */
type Content =
  | { name: 'period'; standing: Standing; asked: MonthRates[]; areReadings: boolean; askedRun?: Span }
  | { name: 'history'; runs: readonly Span[] }
  | { name: 'rates'; months: MonthRates[]; areReadings: boolean }
  | { name: 'saving'; months: MonthSaving[]; areReadings: boolean }
  | { name: 'ending'; standing: Standing; last?: MonthSaving }
  | { name: 'levy'; month: Month; rate?: Decimal }
  | { name: 'supplier-text'; text?: Bilingual };

/** The part of an FAQ answer that comes from the data and today's date. */
export type Fact = Content & Provenance;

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

function savingIn(month: AskedMonth, homeMonth: Month, scope: Scope, situation: Situation): MonthSaving {
  const home = standardHome(scope.supplier, homeMonth, situation);
  const items = (['gas', 'low-voltage'] as const)
    .filter((energy) => energiesIn(scope).some((named) => fuelOf(named) === fuelOf(energy)))
    .map((energy) => ({ month, energy, supplier: scope.supplier, usage: home[fuelOf(energy)].toFixed() }));
  return { ...ratesIn(month, scope, situation), lines: linesFor(items, {}, situation) };
}

function standingOf(scope: Scope, situation: Situation): Standing {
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

const monthsOf = (run: Span | undefined): AskedMonth[] =>
  run ? monthRange(run.first, run.last).map((month) => ({ month, basis: 'reading' })) : [];

/** The months asked about, with both readings of a lone unclear one; else the round nearest today. */
function monthsIn({ months }: Scope, { knowledge, today }: Situation): { months: AskedMonth[]; areReadings: boolean } {
  const [only, second] = months;
  if (!only) return { months: monthsOf(knowledge.calendar.runAround(monthOfDay(today))), areReadings: false };
  if (!second)
    return { months: only.basis === 'unstated' ? [only, { ...only, basis: 'usage' }] : months, areReadings: true };
  return { months, areReadings: false };
}

/** What is not announced rests on no figure, and so weakens none. */
function provenanceOf(months: readonly MonthRates[]): Provenance {
  const subsidies = new Set(months.flatMap(({ rates }) => rates.map(({ subsidy }) => subsidy)));
  return combine([...subsidies].filter(({ status }) => status !== 'not-announced'));
}

const savingProvenance = (months: readonly MonthSaving[]): Provenance =>
  combine(months.flatMap(({ lines }) => lines.filter(({ discount }) => discount)));

export function factFor(name: FactName, scope: Scope, situation: Situation): Fact {
  const { knowledge, today } = situation;
  const rated = (months: readonly AskedMonth[]): MonthRates[] =>
    months.map((month) => ratesIn(month, scope, situation));
  switch (name) {
    case 'period': {
      const standing = standingOf(scope, situation);
      const { months, areReadings } = monthsIn(scope, situation);
      const shown = rated(months);
      const asked = scope.months.length > 0 ? shown : [];
      const covered = asked.findLast(({ status }) => status === 'subsidised');
      const askedRun = covered && knowledge.calendar.runAround(readingMonthFor(covered.month));
      const facts = provenanceOf(askedRun ? shown : [...shown, ...rated(monthsOf(standing.run))]);
      return { name, standing, asked, areReadings, askedRun, ...facts };
    }
    case 'history':
      return { name, runs: knowledge.calendar.runs, ...combine([]) };
    case 'rates': {
      const { months, areReadings } = monthsIn(scope, situation);
      const shown = rated(months);
      return { name, months: shown, areReadings, ...provenanceOf(shown) };
    }
    case 'saving': {
      const { months, areReadings } = monthsIn(scope, situation);
      const homeMonth = months[0]?.month ?? monthOfDay(today);
      const shown = months.map((month) => savingIn(month, homeMonth, scope, situation));
      return { name, months: shown, areReadings, ...savingProvenance(shown) };
    }
    case 'ending': {
      // A month in the question picks the round that ended then, or the one still running.
      const askedMonth = scope.months.at(-1)?.month;
      const standing = standingOf(scope, situation);
      const run = (askedMonth && knowledge.calendar.runAround(addMonths(askedMonth, -1))) ?? standing.run;
      const last = run && savingIn({ month: run.last, basis: 'reading' }, run.last, scope, situation);
      const isLastKnown = run === knowledge.calendar.runs.at(-1);
      return { name, standing: { ...standing, run, isLastKnown }, last, ...savingProvenance(last ? [last] : []) };
    }
    case 'levy': {
      const asked = scope.months.at(-1);
      const month = asked && scope.months.length < 12 ? readingMonthFor(asked) : (asked?.month ?? monthOfDay(today));
      const levy = inForce(knowledge.programme.levies, month);
      return { name, month, rate: levy?.rate, ...combine(levy ? [levy] : []) };
    }
    case 'contact':
    case 'slip': {
      const supplier = supplierOf(knowledge, scope.supplier ?? situation.supplier);
      const text = name === 'contact' ? supplier.contact : supplier.howToCheck;
      return { name: 'supplier-text', text, evidence: 'published', sources: text?.sources ?? [] };
    }
  }
}
