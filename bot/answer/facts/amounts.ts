import type { Decimal } from 'decimal.js';
import { fuelOf, HOME_ENERGIES } from '../../../core/energy.js';
import { sum, ZERO } from '../../../core/money.js';
import { monthOfDay, type Span } from '../../../core/month.js';
import { type AskedMonth, reading, readingMonthFor, readingsIn, type Scope } from '../../question.js';
import type { Situation } from '../../situation.js';
import { linesFor } from '../line.js';
import { type MonthStatus, presentRun } from '../outlook.js';
import { standardHome } from '../standard-home.js';
import { type Filler, type Home, isOver } from './fact.js';
import { behind, energiesInView, monthsInView, runInView, runsNamed, stateOf, statusesIn } from './in-view.js';
import { dated, over, ratesOfRound } from './rounds.js';
import { withOutlook } from './status.js';

// How large the discount is, for a question that gives no usage.

const isCovered = ({ status }: MonthStatus): boolean => status === 'subsidised';

function homeOf(scope: Scope, situation: Situation): Home {
  const usages = standardHome(
    scope.supplier,
    monthsInView(scope, situation)[0]?.month ?? monthOfDay(situation.today),
    situation,
  );
  const fuels = energiesInView(scope, situation).map(fuelOf);
  return HOME_ENERGIES.filter((energy) => fuels.includes(fuelOf(energy))).map((energy) => ({
    energy,
    usage: usages[fuelOf(energy)],
  }));
}

function savedBy(home: Home, months: readonly AskedMonth[], { knowledge: { calendar } }: Situation): Decimal {
  const each = months.flatMap((month) =>
    home.map(({ energy, usage }) => usage.times(calendar.subsidy(readingMonthFor(month), energy).rate ?? ZERO)),
  );
  return sum(each).round();
}

/** Months with no discount, and then the round that a caller can still get. */
function instead(filler: Filler, months: MonthStatus[], scope: Scope, situation: Situation): ReturnType<Filler> {
  const [run, last] = [presentRun(situation), months.at(-1)];
  const isJustAhead = run && last && run === runInView(scope, situation) && readingMonthFor(last.month) < run.first;
  const ahead = isJustAhead && !isOver(stateOf(run, situation)) ? filler({ ...scope, months: [] }, situation) : [];
  return [...withOutlook(months, situation), ...ahead];
}

/** Past this many months or changes of rate, they are not told one by one. */
const MOST_TOLD = 4;

function changesOfRate(months: readonly MonthStatus[]): number {
  const rates = months.filter(isCovered).map(({ rates }) => rates.map(({ subsidy }) => subsidy.rate).join());
  return rates.filter((rate, at) => rate !== rates[at - 1]).length;
}

export const rates: Filler = (scope, situation) => {
  const months = statusesIn(monthsInView(scope, situation), scope, situation);
  if (!months.some(isCovered)) return instead(rates, months, scope, situation);
  if (changesOfRate(months) > MOST_TOLD)
    return runsNamed(scope, situation).map((run) => ratesOfRound(run, scope, situation));
  return [
    ...over(scope, situation),
    { kind: 'monthRates', months, restsOn: behind(months) },
    { kind: 'statuses', months: months.filter((month) => !isCovered(month)) },
  ];
};

/** The rates of the whole round that the one month asked about is in. */
export const rateChanges: Filler = (scope, situation) => {
  const [run] = scope.months.length === 1 ? runsNamed(scope, situation) : [];
  return run ? rates({ ...scope, months: readingsIn(run) }, situation) : [];
};

export const saving: Filler = (scope, situation) => {
  const all = statusesIn(monthsInView(scope, situation), scope, situation);
  const months = all.filter(isCovered);
  if (months.length === 0) return instead(saving, all, scope, situation);
  const home = homeOf(scope, situation);
  // Worked out as a sum is, so that the two never differ.
  const saved = (some: readonly MonthStatus[]): Decimal => {
    const items = some.flatMap(({ month }) =>
      home.map(({ energy, usage }) => ({ month, energy, usage: usage.toFixed(), supplier: scope.supplier })),
    );
    return sum(linesFor(items, {}, situation).map(({ discount }) => discount ?? ZERO)).round();
  };
  const savings: { months: MonthStatus[]; each: Decimal }[] = [];
  for (const month of months) {
    const [each, last] = [saved([month]), savings.at(-1)];
    if (last?.each.eq(each)) last.months.push(month);
    else savings.push({ months: [month], each });
  }
  const isPast = months.every(({ month }) => readingMonthFor(month) < monthOfDay(situation.today));
  return [
    ...over(scope, situation),
    { kind: 'homeSaving', home, months, total: saved(months), isPast, restsOn: behind(months) },
    months.length > 1 && months.length <= MOST_TOLD && { kind: 'monthlySavings', savings, isPast },
  ];
};

/** A month with no discount asks about the end of the round before it. */
export const ending: Filler = (scope, situation) => {
  const asked = scope.months.map(readingMonthFor).at(-1);
  const run =
    runsNamed(scope, situation).at(-1) ??
    (asked ? situation.knowledge.calendar.runBefore(asked) : presentRun(situation));
  if (!run) return [];
  const home = homeOf(scope, situation);
  const rise = savedBy(home, [reading(run.last)], situation);
  const isPast = isOver(stateOf(run, situation));
  return [{ kind: 'homeRise', home, last: run.last, rise, isPast }, dated('ends', run, situation)];
};

/** The rounds named against each other, or one against the present, or the present against the last. */
export const againstLast: Filler = (scope, situation) => {
  const present = presentRun(situation);
  const last = present && situation.knowledge.calendar.runBefore(present.first);
  const runs = [...new Set([...runsNamed(scope, situation).slice(-2), present, last])]
    .filter((run): run is Span => run !== undefined)
    .slice(0, 2)
    .sort((one, other) => other.first.localeCompare(one.first));
  const home = homeOf(scope, situation);
  const [later, earlier] = runs.map((run) => ({ run, total: savedBy(home, readingsIn(run), situation) }));
  return [
    later && earlier && { kind: 'roundTotals', home, later, earlier },
    ...runs.map((run) => ratesOfRound(run, scope, situation)),
  ];
};

/** One month is compared with the rest of its round. */
export const compared: Filler = (scope, situation) => {
  if (runsNamed(scope, situation).length > 1 && scope.months.length > 2) return againstLast(scope, situation);
  const asked = scope.months.length > 1 ? monthsInView(scope, situation) : readingsIn(runInView(scope, situation));
  const home = homeOf(scope, situation);
  const savedIn = (month: AskedMonth): Decimal => savedBy(home, [month], situation);
  const largest = asked.filter((month) => asked.every((other) => savedIn(month).gte(savedIn(other))));
  const told = rates({ ...scope, months: asked }, situation);
  if (asked.every((month) => savedIn(month).isZero())) return told;
  const months = largest.map((month) => ({ month }));
  return [largest.length === asked.length ? { kind: 'sameRates' } : { kind: 'largestMonths', months }, ...told];
};
