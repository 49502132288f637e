import type { Decimal } from 'decimal.js';
import { type Energy, HOME_ENERGIES, isHomeEnergy, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month, monthOfDay, monthRange, type Span, spansOf } from '../../core/month.js';
import { distinctBy } from '../../knowledge/distinct.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { FactName } from '../../knowledge/schema/topic.js';
import { type AskedMonth, inOrderOfReading, reading, readingMonthFor, type Scope } from '../question.js';
import type { Situation } from '../situation.js';
import {
  type MonthRates,
  type MonthSaving,
  nominalOf,
  ratesIn,
  type Standing,
  savingIn,
  standingOf,
} from './months.js';
import { type Outlook, outlookAfter, type Run } from './outlook.js';

/** Some months and, if none has a discount, when it ended or starts. */
export interface Status<Entry extends MonthRates = MonthRates> {
  months: Entry[];
  outlook?: Outlook;
}

type Content =
  | ({ name: 'status' } & Status)
  | ({ name: 'cause'; followsAnEnd: boolean } & Status)
  /** Each side is a round's months if `isByRound`, and else one month. */
  | ({ name: 'compared'; sides: MonthSaving[][]; largest: MonthSaving[][]; isByRound: boolean } & Status<MonthSaving>)
  | { name: 'later'; run: Run; following?: Span; checkedOn: string }
  | { name: 'period'; standing: Standing; asked?: Status; askedRun?: Span }
  | { name: 'history'; runs: readonly Span[] }
  | ({ name: 'rates'; thisMonth: Month; isOver: boolean } & Status)
  | { name: 'rate-changes'; months: MonthRates[] }
  | ({ name: 'saving'; isPresentRun: boolean; isOver: boolean } & Status<MonthSaving>)
  | { name: 'ending'; run: Span; last: MonthSaving; isOver: boolean; isLastKnown: boolean; checkedOn: string }
  | { name: 'summary'; run: Run; home: MonthSaving[]; checkedOn: string };

export type CalendarFact = Content & Provenance;

const monthsOf = (run: Span | undefined): AskedMonth[] => (run ? monthRange(run.first, run.last).map(reading) : []);

const presentRun = ({ knowledge, today }: Situation): Span | undefined =>
  knowledge.calendar.runAround(monthOfDay(today));

/** The run that the last month asked about is in or comes before; else the present or next one. */
function runInView({ months }: Scope, situation: Situation): Span | undefined {
  const last = months.at(-1);
  return last ? situation.knowledge.calendar.runAround(readingMonthFor(last)) : presentRun(situation);
}

/** The months asked about, each bill once; else those of the present or next run. */
function monthsInView({ months }: Scope, situation: Situation): AskedMonth[] {
  return months.length > 0 ? distinctBy(months, readingMonthFor) : monthsOf(presentRun(situation));
}

/** With no month asked about and no round on or ahead, the figures are the last round's, and must say so. */
function showsRunGone({ months }: Scope, situation: Situation): boolean {
  const run = presentRun(situation);
  return months.length === 0 && run !== undefined && run.last < monthOfDay(situation.today);
}

/** Unless high voltage is all that was named, the question is a home's. */
function atHome(scope: Scope): Scope {
  const named = HOME_ENERGIES.filter((energy) => scope.energies.includes(energy));
  const energies: readonly Energy[] = scope.energies.length === 0 ? HOME_ENERGIES : named;
  return energies.length > 0 ? { ...scope, energies: [...energies] } : scope;
}

/** What is not announced rests on no figure, and so weakens none. */
function provenanceOf({ months, outlook }: Status): Provenance {
  const subsidies = months.flatMap(({ rates }) => rates.map(({ subsidy }) => subsidy));
  return combine([...subsidies.filter(({ status }) => status !== 'not-announced'), ...(outlook?.facts ?? [])]);
}

function savingProvenance(status: Status<MonthSaving>): Provenance {
  const lines = status.months.flatMap(({ lines }) => lines.filter(({ discount }) => discount?.gt(0)));
  // An example home's prices do not make the rates any less certain.
  return { ...combine([...lines, provenanceOf(status)]), evidence: provenanceOf(status).evidence };
}

function statusOf(asked: readonly AskedMonth[], scope: Scope, situation: Situation): Status {
  const months = asked.map((month) => ratesIn(month, scope, situation));
  return { months, outlook: outlookAfter(months, situation) };
}

function savingsOf(asked: readonly AskedMonth[], scope: Scope, situation: Situation): Status<MonthSaving> {
  const homeMonth = asked[0]?.month ?? monthOfDay(situation.today);
  const months = asked.map((month) => savingIn(month, homeMonth, scope, situation));
  return { months, outlook: outlookAfter(months, situation) };
}

type Maker = (scope: Scope, situation: Situation) => CalendarFact | undefined;

function statusFact(asked: readonly AskedMonth[], scope: Scope, situation: Situation): CalendarFact {
  const status = statusOf(asked, atHome(scope), situation);
  return { name: 'status', ...status, ...provenanceOf(status) };
}

const month: Maker = (scope, situation) =>
  scope.months.length > 0 ? statusFact(monthsInView(scope, situation), scope, situation) : undefined;

const today: Maker = (scope, situation) =>
  scope.months.length > 0 ? undefined : statusFact([reading(monthOfDay(situation.today))], scope, situation);

/** How long after a round its end is still what a caller notices. */
const MONTHS_AN_END_IS_FELT = 3;

/** The latest bill asked about, or this month's. Someone who speaks of a whole round gone by means the bill after it. */
function billInQuestion({ months }: Scope, { knowledge, today }: Situation): AskedMonth {
  const latest = months.toSorted(inOrderOfReading).at(-1) ?? reading(monthOfDay(today));
  const after = addMonths(readingMonthFor(latest), 1);
  const isRoundGone =
    months.length > 2 &&
    after <= monthOfDay(today) &&
    knowledge.calendar.runs.some(({ last }) => last === readingMonthFor(latest));
  return isRoundGone ? reading(after) : latest;
}

/** The subsidy's part in a bill that rose or fell. */
const cause: Maker = (scope, situation) => {
  const latest = billInQuestion(scope, situation);
  const { months, outlook } = statusOf([latest], atHome(scope), situation);
  const month = readingMonthFor(latest);
  const before = situation.knowledge.calendar.runs.findLast(({ last }) => last < month);
  const isFelt = outlook && before && addMonths(before.last, MONTHS_AN_END_IS_FELT) >= month;
  const status = {
    months,
    outlook: isFelt ? { ...outlook, ended: { isOver: before.last < monthOfDay(situation.today), ...before } } : outlook,
  };
  return { name: 'cause', followsAnEnd: Boolean(isFelt && outlook.ended), ...status, ...provenanceOf(status) };
};

/** One month is compared with the month before, or as a round's first with the rest of the round. */
function monthsToCompare(scope: Scope, situation: Situation): AskedMonth[] {
  const [only, another] = monthsInView(scope, situation);
  if (!only || another) return monthsInView(scope, situation);
  const month = readingMonthFor(only);
  const run = situation.knowledge.calendar.runAround(month);
  if (!run || month < run.first || month > run.last) return [only];
  return month === run.first ? monthsOf(run) : [reading(addMonths(month, -1)), reading(month)];
}

const compared: Maker = (scope, situation) => {
  const asked = monthsToCompare(scope, situation).map(readingMonthFor).sort().map(reading);
  const status = savingsOf(asked, atHome(scope), situation);
  const covered = status.months.filter((month) => month.status === 'subsidised');
  const rounds = spansOf(covered.map(({ month }) => month.month)).map(({ first, last }) =>
    covered.filter(({ month }) => first <= month.month && month.month <= last),
  );
  const isByRound = rounds.length > 1;
  const sides = isByRound ? rounds : status.months.map((month) => [month]);
  const sizeOf = (side: readonly MonthSaving[]): Decimal => nominalOf(side.flatMap(({ lines }) => lines));
  const largest = sides.filter((side) => sides.every((other) => sizeOf(side).gte(sizeOf(other))));
  return { name: 'compared', sides, largest, isByRound, ...status, ...savingProvenance(status) };
};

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
  const following = calendar.runs.find(({ first }) => first > run.last);
  const status = statusOf([run, following ?? []].flat().flatMap(monthsOf), atHome(scope), situation);
  const isOver = run.last < monthOfDay(situation.today);
  return { name: 'later', run: { isOver, ...run }, following, checkedOn: programme.checkedOn, ...provenanceOf(status) };
};

const history: Maker = (_, { knowledge }) => ({ name: 'history', runs: knowledge.calendar.runs, ...combine([]) });

const rates: Maker = (scope, situation) => {
  const status = statusOf(monthsInView(scope, situation), scope, situation);
  const thisMonth = monthOfDay(situation.today);
  return { name: 'rates', thisMonth, isOver: showsRunGone(scope, situation), ...status, ...provenanceOf(status) };
};

/** How the rate moves over the run of the one month asked about. */
const rateChanges: Maker = (scope, situation) => {
  const [only, another] = scope.months;
  if (!only || another || !situation.knowledge.calendar.isSubsidised(readingMonthFor(only))) return undefined;
  const status = statusOf(monthsOf(runInView(scope, situation)), atHome(scope), situation);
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
  // A month in the question picks the round that ended then, or the one still running.
  const asked = scope.months.at(-1)?.month;
  const run = asked ? calendar.runAround(addMonths(asked, -1)) : presentRun(situation);
  const status = savingsOf(run ? [reading(run.last)] : [], scope, situation);
  const [last] = status.months;
  if (!run || !last) return undefined;
  const [isOver, isLastKnown] = [run.last < monthOfDay(situation.today), run === calendar.runs.at(-1)];
  return {
    name: 'ending',
    run,
    last,
    isOver,
    isLastKnown,
    checkedOn: programme.checkedOn,
    ...savingProvenance(status),
  };
};

/** The present or next round in brief. A question about an earlier one has no use for it. */
const summary: Maker = (scope, situation) => {
  const run = presentRun(situation);
  if (!run || run !== runInView(scope, situation)) return undefined;
  const isOver = run.last < monthOfDay(situation.today);
  const status = savingsOf(monthsOf(run), scope, situation);
  const isForHomes = atHome(scope).energies.some(isHomeEnergy);
  const home = isForHomes && !isOver ? status.months : [];
  const { checkedOn } = situation.knowledge.programme;
  return { name: 'summary', run: { isOver, ...run }, home, checkedOn, ...provenanceOf(status) };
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
  'rate-changes': ifCovered(rateChanges),
  cause: ifCovered(cause),
  compared: ifCovered(compared),
  later,
  period,
  history,
  rates,
  saving,
  ending,
} satisfies Partial<Record<FactName, Maker>>;
