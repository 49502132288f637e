import { isHomeEnergy, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month, monthOfDay, type Span } from '../../core/month.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { FactName } from '../../knowledge/schema/topic.js';
import { type AskedMonth, reading, readingMonthFor, readingsIn, type Scope } from '../question.js';
import type { Situation } from '../situation.js';
import { type Cause, type Compared, cause, compared } from './change-facts.js';
import {
  atHome,
  monthsInView,
  presentRun,
  provenanceOf,
  runInView,
  type Status,
  savingProvenance,
  savingsOf,
  showsRunGone,
  statusOf,
} from './in-view.js';
import { type MonthRates, type MonthSaving, type Standing, standingOf } from './months.js';
import { asOf, type Run } from './outlook.js';

type Content =
  | ({ name: 'status' } & Status)
  | ({ name: 'changeover'; run?: Span } & Status)
  | { name: 'later'; run: Run; before?: Span; following?: Span; checkedOn: string }
  | { name: 'over'; run: Run; checkedOn: string }
  | { name: 'period'; standing: Standing; asked?: Status; askedRun?: Span }
  | { name: 'history'; runs: readonly Span[] }
  | ({ name: 'rates'; thisMonth: Month; isPresentRun: boolean; isOver: boolean } & Status)
  | { name: 'rate-changes'; months: MonthRates[] }
  | ({ name: 'saving'; isPresentRun: boolean; isOver: boolean } & Status<MonthSaving>)
  | { name: 'ending'; run: Run; last: MonthSaving; following?: Span; checkedOn: string }
  | { name: 'summary'; run: Run; home: MonthSaving[]; checkedOn: string };

export type CalendarFact = (Content & Provenance) | Cause | Compared;

type Maker = (scope: Scope, situation: Situation) => CalendarFact | undefined;

function statusFact(asked: readonly AskedMonth[], scope: Scope, situation: Situation): CalendarFact {
  const status = statusOf(asked, atHome(scope), situation);
  return { name: 'status', ...status, ...provenanceOf(status) };
}

const month: Maker = (scope, situation) =>
  scope.months.length > 0 ? statusFact(monthsInView(scope, situation), scope, situation) : undefined;

const today: Maker = (scope, situation) =>
  scope.months.length > 0 ? undefined : statusFact([reading(monthOfDay(situation.today))], scope, situation);

const period: Maker = (scope, situation) => {
  const status = statusOf(monthsInView(scope, situation), atHome(scope), situation);
  const asked = scope.months.length > 0 ? status : undefined;
  const covered = asked?.months.findLast(({ status }) => status === 'subsidised');
  const askedRun = covered && situation.knowledge.calendar.runAround(readingMonthFor(covered.month));
  return { name: 'period', standing: standingOf(scope, situation), asked, askedRun, ...provenanceOf(status) };
};

/** What comes after the present or next round. */
const later: Maker = (scope, situation) => {
  const { calendar, programme } = situation.knowledge;
  const run = presentRun(situation);
  if (!run || scope.months.length > 0) return period(scope, situation);
  const following = calendar.runAfter(run.last);
  const status = statusOf([run, following ?? []].flat().flatMap(readingsIn), atHome(scope), situation);
  return {
    name: 'later',
    run: asOf(run, situation.today),
    following,
    checkedOn: programme.checkedOn,
    ...provenanceOf(status),
  };
};

/** The present round whatever month was named and, between two rounds, the end of the last. */
const rounds: Maker = (scope, situation) => {
  const fact = later({ ...scope, months: [] }, situation);
  const thisMonth = monthOfDay(situation.today);
  if (fact?.name !== 'later' || fact.run.first <= thisMonth) return fact;
  return { ...fact, before: situation.knowledge.calendar.runBefore(thisMonth) };
};

/** The present round by its readings and by its months of use, whatever month was named. */
const roundMonths: Maker = (scope, situation) =>
  period({ ...scope, months: readingsIn(presentRun(situation)) }, situation);

/** That there is no round now or to come, unless the question is about a month that had one. */
const over: Maker = (scope, situation) => {
  const { programme } = situation.knowledge;
  const present = presentRun(situation);
  const run = present && asOf(present, situation.today);
  const asked = scope.eventMonth ? [scope.eventMonth] : scope.months.map(readingMonthFor);
  if (!run?.isOver || asked.some((month) => month <= run.last)) return undefined;
  const status = statusOf([reading(run.last)], atHome(scope), situation);
  return { name: 'over', run, checkedOn: programme.checkedOn, ...provenanceOf(status) };
};

const history: Maker = (_, { knowledge }) => ({ name: 'history', runs: knowledge.calendar.runs, ...combine([]) });

const rates: Maker = (scope, situation) => {
  const status = statusOf(monthsInView(scope, situation), scope, situation);
  const thisMonth = monthOfDay(situation.today);
  const isOver = showsRunGone(scope, situation);
  const isPresentRun = scope.months.length === 0 && !isOver;
  return { name: 'rates', thisMonth, isPresentRun, isOver, ...status, ...provenanceOf(status) };
};

/** How the rate moves over the run of the one month asked about. */
const rateChanges: Maker = (scope, situation) => {
  const [only, another] = scope.months;
  if (!only || another || !situation.knowledge.calendar.isSubsidised(readingMonthFor(only))) return undefined;
  const status = statusOf(readingsIn(runInView(scope, situation)), atHome(scope), situation);
  return { name: 'rate-changes', months: status.months, ...provenanceOf(status) };
};

const saving: Maker = (scope, situation) => {
  const status = savingsOf(monthsInView(scope, situation), scope, situation);
  const isOver = showsRunGone(scope, situation);
  return {
    name: 'saving',
    isPresentRun: scope.months.length === 0 && !isOver,
    isOver,
    ...status,
    ...savingProvenance(status),
  };
};

const ending: Maker = (scope, situation) => {
  const { calendar, programme } = situation.knowledge;
  // A month in the question picks the round that it is in, or else the last one before it.
  const asked = scope.months.map(readingMonthFor).at(-1);
  const before = asked && !calendar.isSubsidised(asked) ? calendar.runBefore(asked) : undefined;
  const run = before ?? runInView(scope, situation);
  const status = savingsOf(run ? [reading(run.last)] : [], scope, situation);
  const [last] = status.months;
  if (!run || !last) return undefined;
  return {
    name: 'ending',
    run: asOf(run, situation.today),
    last,
    following: calendar.runAfter(run.last),
    checkedOn: programme.checkedOn,
    ...savingProvenance(status),
  };
};

/** The two readings that a first or final bill may count as. With no month, there is only the round to tell of. */
const changeover: Maker = (scope, situation) => {
  const { eventMonth } = scope;
  if (!eventMonth) return summary(scope, situation);
  const status = statusOf([eventMonth, addMonths(eventMonth, 1)].map(reading), atHome(scope), situation);
  return {
    name: 'changeover',
    run: situation.knowledge.calendar.runAround(eventMonth),
    ...status,
    ...provenanceOf(status),
  };
};

/** The present or next round in brief. A question about an earlier one has no use for it. */
const summary: Maker = (scope, situation) => {
  const run = presentRun(situation);
  if (!run || run !== runInView(scope, situation)) return undefined;
  const dated = asOf(run, situation.today);
  const status = savingsOf(readingsIn(run), scope, situation);
  const isForHomes = atHome(scope).energies.some(isHomeEnergy);
  const home = isForHomes && !dated.isOver ? status.months : [];
  const { checkedOn } = situation.knowledge.programme;
  return { name: 'summary', run: dated, home, checkedOn, ...provenanceOf(status) };
};

const toCome: Maker = (scope, situation) => {
  const run = presentRun(situation);
  return run && run.first > monthOfDay(situation.today) ? summary(scope, situation) : undefined;
};

/** For propane and the like, the calendar would promise a discount that never comes. */
const ifCovered =
  (make: Maker): Maker =>
  (scope, situation) =>
    scope.energies.length === 0 || scope.energies.some(isSubsidisedEnergy) ? make(scope, situation) : undefined;

export const CALENDAR_FACTS = {
  month: ifCovered(month),
  today: ifCovered(today),
  summary: ifCovered(summary),
  'to-come': ifCovered(toCome),
  'rate-changes': ifCovered(rateChanges),
  cause: ifCovered(cause),
  compared: ifCovered(compared),
  over: ifCovered(over),
  changeover: ifCovered(changeover),
  later,
  rounds,
  'round-months': roundMonths,
  period,
  history,
  rates,
  saving,
  ending,
} satisfies Partial<Record<FactName, Maker>>;
