import { monthOfDay, type Span } from '../../../core/month.js';
import { distinctSources } from '../../../knowledge/provenance.js';
import type { Round } from '../../../knowledge/schema/round.js';
import { readingMonthFor, readingsIn, type Scope } from '../../question.js';
import type { Situation } from '../../situation.js';
import { presentRun } from '../outlook.js';
import { type Fact, type Filler, isOver } from './fact.js';
import { behind, energiesInView, monthsInView, runInView, runsNamed, stateOf, statusesIn } from './in-view.js';

// When the rounds run, and what is on record of each.

export function dated(
  kind: 'period' | 'starts' | 'ends',
  run: Span | undefined,
  situation: Situation,
): Fact | undefined {
  const restsOn = run && [situation.knowledge.calendar.subsidy(run.first, 'gas')];
  return run && { kind, run, state: stateOf(run, situation), restsOn };
}

/** The round after this one, or that none is known. */
function whatFollows(run: Span | undefined, situation: Situation): Fact {
  const { calendar, programme } = situation.knowledge;
  const following = run && calendar.runAfter(run.last);
  return dated('starts', following, situation) ?? { kind: 'nothingLater', checkedOn: programme.checkedOn };
}

const isTheLastAndOver = (run: Span | undefined, situation: Situation): boolean =>
  run !== undefined && run === situation.knowledge.calendar.runs.at(-1) && isOver(stateOf(run, situation));

/** Someone who asks of a time with no discount must not take a round for the answer. */
function uncovered(scope: Scope, situation: Situation): Fact | false {
  const months = statusesIn(scope.months, scope, situation);
  return months.length > 0 && months.every(({ status }) => status !== 'subsidised') && { kind: 'statuses', months };
}

export const period: Filler = (scope, situation) => {
  const [named, run] = [runsNamed(scope, situation), runInView(scope, situation)];
  return [
    uncovered(scope, situation),
    ...(named.length > 0 ? named : [run]).map((one) => dated('period', one, situation)),
    isTheLastAndOver(run, situation) && whatFollows(run, situation),
  ];
};

/** An earlier round is often only the story of a question on the coming one, so that is told too. */
export const start: Filler = (scope, situation) => {
  const [run, present] = [runInView(scope, situation), presentRun(situation)];
  if (isTheLastAndOver(run, situation) && runsNamed(scope, situation).length === 0) return later(scope, situation);
  const isComing = present && stateOf(present, situation) === 'coming';
  return [
    uncovered(scope, situation),
    dated('starts', run, situation),
    isComing && dated('starts', present, situation),
  ];
};

export const end: Filler = (scope, situation) => {
  const run = runInView(scope, situation);
  return [dated('ends', run, situation), isTheLastAndOver(run, situation) && whatFollows(run, situation)];
};

/** What comes after the present or next round, whatever earlier one was named. */
export const later: Filler = (scope, situation) => {
  const run = presentRun(situation);
  const isAhead = run && stateOf(run, situation) === 'coming';
  return [uncovered(scope, situation), dated(isAhead ? 'period' : 'ends', run, situation), whatFollows(run, situation)];
};

/** Between two rounds, a caller who saw the last one end is told of that first. */
export const rounds: Filler = (scope, situation) => {
  const run = presentRun(situation);
  const before =
    run && stateOf(run, situation) === 'coming' ? situation.knowledge.calendar.runBefore(run.first) : undefined;
  return [dated('ends', before, situation), ...later(scope, situation)];
};

/** That there is no round now or to come, unless the question is about a month that had one. */
export const over: Filler = (scope, situation) => {
  const run = presentRun(situation);
  const asked = scope.eventMonth ? [scope.eventMonth] : scope.months.map(readingMonthFor);
  return run && isTheLastAndOver(run, situation) && asked.every((month) => month > run.last)
    ? end(scope, situation)
    : [];
};

export const history: Filler = (_, { knowledge }) => [{ kind: 'history', runs: knowledge.calendar.runs }];

const MOST_STEPS = 4;

export function ratesOfRound(run: Span, scope: Scope, situation: Situation): Fact {
  const months = statusesIn(readingsIn(run), scope, situation);
  const rates = energiesInView(scope, situation).flatMap((energy) => {
    const all = months.flatMap(({ rates }) => rates.find((one) => one.energy === energy)?.subsidy.rate ?? []);
    const steps = all.length > MOST_STEPS ? all.filter((rate, at) => !all[at - 1]?.eq(rate)) : all;
    return steps.length > 0 ? { energy, steps } : [];
  });
  return { kind: 'roundRates', run, state: stateOf(run, situation), rates, restsOn: behind(months) };
}

const MOST_ROUNDS_TOLD = 3;

/** The earlier rounds named, or else the last one that has ended. */
export const lastRound: Filler = (scope, situation) => {
  const named = runsNamed(scope, situation).filter((run) => isOver(stateOf(run, situation)));
  const runs = named.length > 0 ? named : [situation.knowledge.calendar.runBefore(monthOfDay(situation.today))];
  return runs.slice(-MOST_ROUNDS_TOLD).map((run) => run && ratesOfRound(run, scope, situation));
};

/** The files of the round in view. A desk's own may give only its rates. */
function filesOf(scope: Scope, situation: Situation): Round[] {
  const run = runInView(scope, situation);
  const month =
    monthsInView(scope, situation)
      .map(readingMonthFor)
      .find((one) => run && one >= run.first) ?? run?.first;
  const inUse = month && situation.knowledge.calendar.roundBehind(month, 'low-voltage');
  const all = situation.knowledge.rounds.filter(({ value }) => month && value.rates.has(month));
  return [inUse ?? [], all].flat().map(({ value }) => value);
}

export const onRecord =
  (field: 'decided' | 'budget'): Filler =>
  (scope, situation) => {
    const text = filesOf(scope, situation).find((round) => round[field])?.[field];
    return [
      text
        ? { kind: 'written', text, restsOn: [{ evidence: 'published', sources: text.sources }] }
        : { kind: 'notOnRecord' },
    ];
  };

export const roundName: Filler = (scope, situation) => {
  const [run, [round]] = [runInView(scope, situation), filesOf(scope, situation)];
  return [run && round ? { kind: 'roundName', run, name: round.name } : { kind: 'notOnRecord' }];
};

export const checked: Filler = (scope, situation) => {
  const isConfirmed = filesOf(scope, situation)[0]?.evidence !== 'reported';
  return [{ kind: 'checkedOn', checkedOn: situation.knowledge.programme.checkedOn, isConfirmed }];
};

export const links: Filler = (scope, situation) => {
  const rounds = filesOf(scope, situation).slice(0, 1);
  const sources = distinctSources([
    situation.knowledge.programme.officialSite,
    ...rounds.flatMap((one) => one.sources),
  ]);
  return [{ kind: 'links', sources, restsOn: rounds }];
};
