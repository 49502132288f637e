import { fuelOf } from '../../../core/energy.js';
import type { Month } from '../../../core/month.js';
import type { CalendarFact } from '../../answer/calendar-facts.js';
import type { Status } from '../../answer/in-view.js';
import type { MonthRates } from '../../answer/months.js';
import type { Outlook } from '../../answer/outlook.js';
import { readingMonthFor } from '../../question.js';
import { monthsOf, spansIn } from '../months.js';
import { outlookText } from '../outlook.js';
import type { Said, Sentence } from '../sentence.js';
import type { Wording } from '../wording.js';

export type FactOf<Name extends CalendarFact['name']> = Extract<CalendarFact, { name: Name }>;

export const TELLS_NOTHING_LATER = 'nothing later';

export const tellsRun = (first: Month): string => `run ${first}`;

export const tellsEnd = (last: Month): string => `end ${last}`;

export const isCovered = ({ status }: MonthRates): boolean => status === 'subsidised';

export function rateCell({ energy, subsidy }: MonthRates['rates'][number], { terms, figures }: Wording): string {
  return subsidy.status === 'subsidised' ? terms.rate(subsidy.rate, energy) : figures.status[subsidy.status];
}

/** Electricity needs no voltage where the home's is the only one. */
function ratesOf(rates: MonthRates['rates'], wording: Wording): string {
  const { terms, facts, customer } = wording;
  const isHome = rates.every(({ energy }) => energy !== 'high-voltage');
  const named = rates.map((rate) =>
    facts.is(isHome ? customer.fuel[fuelOf(rate.energy)] : terms.energy(rate.energy), rateCell(rate, wording)),
  );
  return terms.list(named);
}

export function rateSentence(
  { month, rates }: MonthRates,
  say: Wording['facts']['ratesAre'],
  wording: Wording,
): Sentence {
  return {
    text: say(wording.terms.fullMonth(month), ratesOf(rates, wording)),
    tells: [`rates ${readingMonthFor(month)}`],
  };
}

/** The months that have no discount. In a long stretch with some that do, those with none go without saying. */
function lacking(months: readonly MonthRates[], wording: Wording): Sentence[] {
  const { facts } = wording;
  const isStretch = months.length > 2 && months.some(isCovered);
  const none = isStretch ? [] : months.filter(({ status }) => status === 'no-subsidy');
  const unknown = months.filter(({ status }) => status === 'not-announced');
  const isUsage = none.some(({ month }) => month.basis === 'usage');
  const said = [
    none.length > 0 && { text: facts.noDiscount(isUsage ? spansIn(none, wording) : monthsOf(none, wording)) },
    unknown.length > 0 && {
      text: facts.notAnnounced(spansIn(unknown, wording)),
      tells: [TELLS_NOTHING_LATER, ...unknown.map(({ month }) => `unknown ${readingMonthFor(month)}`)],
    },
  ];
  return said.flatMap((sentence) => sentence || []);
}

function turning(outlook: Outlook | undefined, wording: Wording): Sentence[] {
  const text = outlookText(outlook, wording);
  const runs = [outlook?.ended, outlook?.next].flatMap((run) => run ?? []);
  return text ? [{ text, tells: runs.flatMap(({ first, last }) => [tellsRun(first), tellsEnd(last)]) }] : [];
}

/** `said` words the months that have a discount, if there are any. */
export function statusOf<Entry extends MonthRates>(
  { months, outlook }: Status<Entry>,
  wording: Wording,
  said: (covered: [Entry, ...Entry[]]) => Said[],
): Said[] {
  const [first, ...others] = months.filter(isCovered);
  return [...(first ? said([first, ...others]) : []), ...lacking(months, wording), ...turning(outlook, wording)];
}

export function whether(status: Status, wording: Wording): Said[] {
  const { facts } = wording;
  return statusOf(status, wording, (covered) => [
    covered.length === 1
      ? rateSentence(covered[0], facts.coveredAt, wording)
      : { text: facts.covered(spansIn(covered, wording)) },
  ]);
}

export function dated(sentence: Sentence, { isOver }: { isOver: boolean }, { facts }: Wording): Sentence {
  return isOver ? { ...sentence, text: facts.inRunGone(sentence.text) } : sentence;
}
