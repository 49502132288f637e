import type { Decimal } from 'decimal.js';
import { addMonths, monthOfDay, monthRange, type Span, spansOf } from '../../core/month.js';
import { inForce } from '../../knowledge/in-force.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { Bilingual } from '../../knowledge/schema/fields.js';
import type { FactName } from '../../knowledge/schema/topic.js';
import { type AskedMonth, readingMonthFor, type Scope } from '../question.js';
import type { Situation } from '../situation.js';
import { type MonthRates, type MonthSaving, ratesIn, type Standing, savingIn, standingOf } from './months.js';

/** `areReadings`: the months are the two readings of one unclear month, and make no period. */
type Content =
  | { name: 'period'; standing: Standing; asked: MonthRates[]; areReadings: boolean; askedRun?: Span }
  | { name: 'history'; runs: readonly Span[] }
  | { name: 'rates'; months: MonthRates[]; areReadings: boolean }
  | { name: 'saving'; months: MonthSaving[]; areReadings: boolean }
  | { name: 'ending'; last?: MonthSaving; isLastKnown: boolean; checkedOn: string }
  | { name: 'adjustment'; known?: { month: AskedMonth; supplier: Bilingual; billed: Decimal; beforeSubsidy?: Decimal } }
  | { name: 'levy'; spans: (Span & { rate?: Decimal })[] }
  | { name: 'supplier-text'; text?: Bilingual };

/** The part of an FAQ answer that comes from the data and today's date. */
export type Fact = Content & Provenance;

const monthsOf = (run: Span | undefined): AskedMonth[] =>
  run ? monthRange(run.first, run.last).map((month) => ({ month, basis: 'reading' })) : [];

/** The months asked about, with both readings of a lone unclear one; else the round nearest today. */
function monthsIn({ months }: Scope, { knowledge, today }: Situation): { months: AskedMonth[]; areReadings: boolean } {
  const [only, second] = months;
  if (!only) return { months: monthsOf(knowledge.calendar.runAround(monthOfDay(today))), areReadings: false };
  if (!second) {
    return { months: only.basis === 'unstated' ? [only, { ...only, basis: 'usage' }] : months, areReadings: true };
  }
  return { months, areReadings: false };
}

/** What is not announced rests on no figure, and so weakens none. */
function provenanceOf(months: readonly MonthRates[]): Provenance {
  const subsidies = months.flatMap(({ rates }) => rates.map(({ subsidy }) => subsidy));
  return combine(subsidies.filter(({ status }) => status !== 'not-announced'));
}

const savingProvenance = (months: readonly MonthSaving[]): Provenance =>
  combine(months.flatMap(({ lines }) => lines.filter(({ discount }) => discount)));

/** Only for one month of gas, and only if it is on record. */
function adjustmentFact({ months: [month, another], energies, supplier: id }: Scope, situation: Situation): Fact {
  const supplier = supplierOf(situation.knowledge, id ?? situation.supplier);
  const isGas = energies.length === 0 || energies.includes('gas');
  const recorded = month && !another && isGas ? supplier.gasMonths.get(readingMonthFor(month)) : undefined;
  const known = month &&
    recorded && { month, supplier: supplier.name, billed: recorded.billed, beforeSubsidy: recorded.beforeSubsidy };
  return { name: 'adjustment', known, ...combine(recorded ? [recorded] : []) };
}

function levyFact({ months }: Scope, { knowledge, today }: Situation): Fact {
  const asked = months.length > 0 ? months.map(readingMonthFor) : [monthOfDay(today)];
  const levies = [...knowledge.programme.levies].filter(([first, { lastMonth }]) =>
    asked.some((month) => first <= month && month <= lastMonth),
  );
  const known = levies.map(([first, { lastMonth, rate }]) => ({ first, last: lastMonth, rate }));
  const unknown = spansOf(asked.filter((month) => !inForce(knowledge.programme.levies, month)));
  return { name: 'levy', spans: [...known, ...unknown], ...combine(levies.map(([, levy]) => levy)) };
}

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
      const facts = provenanceOf(askedRun || asked.length === 0 ? shown : [...shown, ...rated(monthsOf(standing.run))]);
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
      const run = knowledge.calendar.runAround(askedMonth ? addMonths(askedMonth, -1) : monthOfDay(today));
      const last = run && savingIn({ month: run.last, basis: 'reading' }, run.last, scope, situation);
      const isLastKnown = run === knowledge.calendar.runs.at(-1);
      const { checkedOn } = knowledge.programme;
      return { name, last, isLastKnown, checkedOn, ...savingProvenance(last ? [last] : []) };
    }
    case 'adjustment':
      return adjustmentFact(scope, situation);
    case 'levy':
      return levyFact(scope, situation);
    case 'contact':
    case 'slip': {
      const supplier = supplierOf(knowledge, scope.supplier ?? situation.supplier);
      const text = name === 'contact' ? supplier.contact : supplier.howToCheck;
      return { name: 'supplier-text', text, evidence: 'published', sources: text?.sources ?? [] };
    }
  }
}
