import { type Energy, HOME_ENERGIES } from '../../core/energy.js';
import { monthOfDay, type Span } from '../../core/month.js';
import { distinctBy } from '../../knowledge/distinct.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import { type AskedMonth, inOrderOfReading, readingMonthFor, readingsIn, type Scope } from '../question.js';
import type { Situation } from '../situation.js';
import { type MonthRates, type MonthSaving, ratesIn, savingIn } from './months.js';
import { type Outlook, outlookAfter } from './outlook.js';

// The months that a question in words is about, and what the calendar says of them.

/** Some months and, if none has a discount, when it ended or starts. */
export interface Status<Entry extends MonthRates = MonthRates> {
  months: Entry[];
  outlook?: Outlook;
}

export const presentRun = ({ knowledge, today }: Situation): Span | undefined =>
  knowledge.calendar.runAround(monthOfDay(today));

/** The run that the last month asked about is in or comes before; else the present or next one. */
export function runInView({ months }: Scope, situation: Situation): Span | undefined {
  const last = months.at(-1);
  return last ? situation.knowledge.calendar.runAround(readingMonthFor(last)) : presentRun(situation);
}

/** The months asked about, each bill once; else those of the present or next run. */
export function monthsInView({ months }: Scope, situation: Situation): AskedMonth[] {
  return months.length > 0
    ? distinctBy(months, readingMonthFor).sort(inOrderOfReading)
    : readingsIn(presentRun(situation));
}

/** With no month asked about and no round on or ahead, the figures are the last round's, and must say so. */
export function showsRunGone({ months }: Scope, situation: Situation): boolean {
  const run = presentRun(situation);
  return months.length === 0 && run !== undefined && run.last < monthOfDay(situation.today);
}

/** Unless high voltage is all that was named, the question is a home's. */
export function atHome(scope: Scope): Scope {
  const named = HOME_ENERGIES.filter((energy) => scope.energies.includes(energy));
  const energies: readonly Energy[] = scope.energies.length === 0 ? HOME_ENERGIES : named;
  return energies.length > 0 ? { ...scope, energies: [...energies] } : scope;
}

/** What is not announced rests on no figure, and so weakens none. */
export function provenanceOf({ months, outlook }: Status): Provenance {
  const subsidies = months.flatMap(({ rates }) => rates.map(({ subsidy }) => subsidy));
  return combine([...subsidies.filter(({ status }) => status !== 'not-announced'), ...(outlook?.facts ?? [])]);
}

export function savingProvenance(status: Status<MonthSaving>): Provenance {
  const lines = status.months.flatMap(({ lines }) => lines.filter(({ discount }) => discount?.gt(0)));
  const ofRates = provenanceOf(status);
  // An example home's prices do not make the rates any less certain.
  return { ...combine([...lines, ofRates]), evidence: ofRates.evidence };
}

export function statusOf(asked: readonly AskedMonth[], scope: Scope, situation: Situation): Status {
  const months = asked.map((month) => ratesIn(month, scope, situation));
  return { months, outlook: outlookAfter(months, situation) };
}

export function savingsOf(asked: readonly AskedMonth[], scope: Scope, situation: Situation): Status<MonthSaving> {
  const homeMonth = asked[0]?.month ?? monthOfDay(situation.today);
  const months = asked.map((month) => savingIn(month, homeMonth, scope, situation));
  return { months, outlook: outlookAfter(months, situation) };
}
