import { isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month, monthOfDay, spansOf, usageMonthOf } from '../../core/month.js';
import type { Provenance } from '../../knowledge/provenance.js';
import { type AskedMonth, inOrderOfReading, reading, readingMonthFor, readingsIn, type Scope } from '../question.js';
import type { Situation } from '../situation.js';
import { atHome, monthsInView, provenanceOf, type Status, savingProvenance, savingsOf, statusOf } from './in-view.js';
import { type MonthSaving, savedIn } from './months.js';
import { asOf } from './outlook.js';

// How the discount changed, for a question that gives no figures.

export interface Cause extends Status, Provenance {
  name: 'cause';
  /** What the subsidy did to that bill, where it is more than its status says. */
  part?: 'ended' | 'none-before-either' | 'larger-than-before' | 'larger-next';
}

export interface Compared extends Status<MonthSaving>, Provenance {
  name: 'compared';
  /** Each is a round's months if `isByRound`, and else one month. */
  sides: MonthSaving[][];
  largest: MonthSaving[][];
  isByRound: boolean;
}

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

/** Where a round's rate steps up, for every energy asked about. */
function stepAt(month: Month, scope: Scope, { knowledge: { calendar } }: Situation): Cause['part'] {
  const risesAfter = (from: Month): boolean =>
    atHome(scope)
      .energies.filter(isSubsidisedEnergy)
      .every((energy) => {
        const [before, after] = [calendar.subsidy(from, energy), calendar.subsidy(addMonths(from, 1), energy)];
        return before.status === 'subsidised' && after.status === 'subsidised' && after.rate.gt(before.rate);
      });
  if (risesAfter(addMonths(month, -1))) return 'larger-than-before';
  return risesAfter(month) ? 'larger-next' : undefined;
}

/** The subsidy's part in a bill that rose or fell. */
export function cause(scope: Scope, situation: Situation): Cause {
  const latest = billInQuestion(scope, situation);
  const { months, outlook } = statusOf([latest], atHome(scope), situation);
  const month = readingMonthFor(latest);
  const { calendar } = situation.knowledge;
  const before = calendar.runBefore(month);
  const isFelt = outlook && before && addMonths(before.last, MONTHS_AN_END_IS_FELT) >= month;
  const isAgainstARound = scope.months.some((asked) => calendar.isSubsidised(readingMonthFor(asked)));
  if (isFelt && (outlook.ended || isAgainstARound)) {
    const status = {
      months,
      outlook: { ...outlook, ended: asOf(before, situation.today) },
    };
    return { name: 'cause', part: 'ended', ...status, ...provenanceOf(status) };
  }
  const hadNone = statusOf([reading(addMonths(month, -1))], atHome(scope), situation).months;
  const isAgain = !isAgainstARound && [...hadNone, ...months].every(({ status }) => status === 'no-subsidy');
  return {
    name: 'cause',
    part: isAgain ? 'none-before-either' : stepAt(month, scope, situation),
    months,
    outlook,
    ...provenanceOf({ months, outlook }),
  };
}

/** One month is compared with the month before, or as a round's first with the rest of the round. */
function monthsToCompare(scope: Scope, situation: Situation): AskedMonth[] {
  const all = monthsInView(scope, situation);
  // Against a whole round, one month would look far smaller than it is.
  const latest = spansOf(all.map(readingMonthFor)).at(-1);
  const inView = all.length > 2 && latest?.first === latest?.last ? all.slice(-1) : all;
  const [only, another] = inView;
  if (!only || another) return inView;
  const month = readingMonthFor(only);
  const run = situation.knowledge.calendar.runAround(month);
  if (!run || month < run.first || month > run.last) return [only];
  return month === run.first ? readingsIn(run) : [reading(addMonths(month, -1)), reading(month)];
}

export function compared(scope: Scope, situation: Situation): Compared {
  // A caller who counts by months of use hears them all so.
  const isByUse = scope.months.length > 0 && scope.months.every(({ basis }) => basis === 'usage');
  const asked = monthsToCompare(scope, situation)
    .map(readingMonthFor)
    .map((month): AskedMonth => (isByUse ? { month: usageMonthOf(month), basis: 'usage' } : reading(month)));
  const status = savingsOf(asked, atHome(scope), situation);
  const covered = status.months.filter((month) => month.status === 'subsidised');
  const rounds = spansOf(covered.map(({ month }) => month.month)).map(({ first, last }) =>
    covered.filter(({ month }) => first <= month.month && month.month <= last),
  );
  const isByRound = rounds.length > 1;
  const sides = isByRound ? rounds : status.months.map((month) => [month]);
  const largest = sides.filter((side) => sides.every((other) => savedIn(side).gte(savedIn(other))));
  return { name: 'compared', sides, largest, isByRound, ...status, ...savingProvenance(status) };
}
