import { addMonths, monthOfDay, numberOf } from '../../../core/month.js';
import { type AskedMonth, reading, readingMonthFor, type Scope } from '../../question.js';
import type { Situation } from '../../situation.js';
import { type MonthStatus, outlookAfter } from '../outlook.js';
import type { Fact, Filler } from './fact.js';
import { behind, monthBefore, monthsInView, statusesIn } from './in-view.js';
import { dated } from './rounds.js';

// Whether a bill has the discount, and what that did to it.

const thisMonth = ({ today }: Situation): AskedMonth => reading(monthOfDay(today));

/** The bills asked about, or else this month's. */
export const billsInView = (scope: Scope, situation: Situation): MonthStatus[] =>
  statusesIn(scope.months.length > 0 ? monthsInView(scope, situation) : [thisMonth(situation)], scope, situation);

/** Months with no discount are followed by when it ended or starts. */
export function withOutlook(months: MonthStatus[], situation: Situation): ReturnType<Filler> {
  const { ended, next } = outlookAfter(months, situation) ?? {};
  return [
    { kind: 'statuses', months, restsOn: behind(months) },
    dated('ends', ended, situation),
    dated('starts', next, situation),
  ];
}

export const status: Filler = (scope, situation) => withOutlook(billsInView(scope, situation), situation);

/** A month of no stated kind has two readings, and so no yes or no where they differ. */
function verdictOn(scope: Scope, situation: Situation): Fact | false {
  const asked = scope.months.length > 0 ? scope.months : [{ ...thisMonth(situation), basis: 'unstated' } as const];
  const [only, another] = asked;
  const asUsage = only?.basis === 'unstated' && !another ? [{ ...only, basis: 'usage' } as const] : [];
  const [first, other] = new Set(statusesIn([...asked, ...asUsage], scope, situation).map((month) => month.status));
  return !other && first !== 'not-announced' && { kind: 'yesOrNo', isYes: first === 'subsidised' };
}

export const whether: Filler = (scope, situation) => {
  const { months, readingDay: day } = scope;
  // A meter read on the 1st may count a month apart from the rest.
  if (day === 1) return [...status(scope, situation), { kind: 'countsAsEither' }];
  const date: Fact | undefined = day && months[0] ? { kind: 'readingOn', month: months[0].month, day } : undefined;
  return [verdictOn(scope, situation), date, ...status(scope, situation)];
};

/** How long after a round its end is still what a caller notices. */
const MONTHS_AN_END_IS_FELT = 3;

/** The latest bill asked about. Someone who speaks of a whole round gone by means the bill after it. */
function billThatChanged(scope: Scope, situation: Situation): AskedMonth {
  const now = thisMonth(situation);
  const asked = scope.months.length > 0 ? monthsInView(scope, situation) : [];
  const latest = asked.findLast((month) => asked.length < 3 || readingMonthFor(month) <= now.month) ?? now;
  const after = addMonths(readingMonthFor(latest), 1);
  const endsARound = situation.knowledge.calendar.runs.some(({ last }) => last === readingMonthFor(latest));
  return asked.length > 2 && endsARound && after <= now.month ? reading(after) : latest;
}

/** The subsidy's part in a bill that rose. */
export const cause: Filler = (scope, situation) => {
  const bill = billThatChanged(scope, situation);
  const [before, own] = statusesIn([monthBefore(bill), bill], scope, situation);
  if (!before || !own) return [];
  const [told, ...outlook] = withOutlook([own], situation);
  if (own.status === 'subsidised') {
    const fell = own.rates.every(({ subsidy }, at) => subsidy.rate?.lt(before.rates[at]?.subsidy.rate ?? 0));
    return [told, fell && { kind: 'lowerRate' }];
  }
  const month = readingMonthFor(bill);
  const last = situation.knowledge.calendar.runBefore(month);
  if (!last || addMonths(last.last, MONTHS_AN_END_IS_FELT) < month) {
    return [told, own.status === 'no-subsidy' && { kind: 'noneBeforeEither' }, ...outlook];
  }
  // Someone who compares two months must hear that neither had it.
  const months = before.status === 'no-subsidy' ? [before, own] : [own];
  return [
    dated('ends', last, situation),
    { kind: 'statuses', months, restsOn: behind(months) },
    own.status === 'no-subsidy' && { kind: 'higherSinceTheEnd' },
    ...outlook,
  ];
};

const WINTER_READINGS = [11, 12, 1, 2, 3];

export const season: Filler = (scope, situation) => {
  const isOfGas = scope.energies.length === 0 || scope.energies.some((energy) => energy.endsWith('gas'));
  const isWinter = WINTER_READINGS.includes(numberOf(readingMonthFor(billThatChanged(scope, situation))));
  return [isWinter && { kind: isOfGas ? 'winterGas' : 'winterHeating' }];
};

/** A first or final bill may count as either of two readings. */
export const changeover: Filler = (scope, situation) => {
  const { eventMonth } = scope;
  if (!eventMonth) return [];
  const months = statusesIn([eventMonth, addMonths(eventMonth, 1)].map(reading), scope, situation);
  const differ = new Set(months.map((month) => month.status)).size > 1;
  const told = (some: MonthStatus[]): Fact => ({ kind: 'statuses', months: some, restsOn: behind(some) });
  return differ ? [...months.map((month) => told([month])), { kind: 'countsAsEither' }] : [told(months)];
};
