import { addMonths, type Month, numberOf, type Span, usageMonthOf } from '../../../core/month.js';
import type { KnownSubsidy } from '../../../knowledge/calendar.js';
import type { Outlook, Run } from '../../answer/outlook.js';
import { type AskedMonth, reading, readingMonthFor } from '../../question.js';
import { ifRoom, monthsSaid, type Speech, type Voice } from './voice.js';

interface MonthHeard {
  month?: AskedMonth;
  status: KnownSubsidy['status'];
}

/** By the first reading of a season that has had rounds. */
const SEASON_OF_A_READING = new Map<number, 'summer' | 'winter'>([
  [7, 'summer'],
  [8, 'summer'],
  [1, 'winter'],
  [2, 'winter'],
]);

export const readingSaid = (month: Month, { terms }: Voice): string => terms.shortMonth(reading(month));

/** For a caller who has heard the months of use, which are one earlier than those on the bills. */
function bothNames(month: Month, voice: Voice): string {
  const used = usageMonthOf(month);
  return voice.customer.bothNames(voice.terms.month(used, used), readingSaid(month, voice));
}

/** One month of use is told with the reading that bills it. */
export function billsNamed(months: readonly MonthHeard[], voice: Voice): string {
  const [only, ...others] = months.flatMap(({ month }) => month ?? []);
  const isOneMonthOfUse = only?.basis === 'usage' && others.every(({ month }) => month === only.month);
  return isOneMonthOfUse ? bothNames(readingMonthFor(only), voice) : monthsSaid(months, voice);
}

/** When a round runs, told from today. */
export function roundSaid({ first, last }: Span, voice: Voice): string {
  const { customer, thisMonth } = voice;
  const end = readingSaid(last, voice);
  if (last < thisMonth) return customer.ended(end);
  return first > thisMonth
    ? customer.starts(bothNames(first, voice), end)
    : customer.running(readingSaid(first, voice), end);
}

function nextSaid(next: Run, voice: Voice): string {
  return next.isOver ? voice.customer.cameLater(voice.terms.readings(next)) : roundSaid(next, voice);
}

/** Of a bill that is out already, "not announced yet" would sound as if we did not know our own bills. */
function notAnnounced(
  months: readonly MonthHeard[],
  ended: Run | undefined,
  end: string | undefined,
  voice: Voice,
): Speech {
  const { customer, thisMonth } = voice;
  const [first] = months;
  if (!first?.month) return [];
  const reading = readingMonthFor(first.month);
  if (end && reading <= thisMonth)
    return [customer.noneFoundSince(end, monthsSaid(months, voice)), ...ifRoom(customer.seeTheSite)];
  if (end && ended && reading === addMonths(ended.last, 1))
    return [customer.unknownAfter(end, monthsSaid([first], voice))];
  // A season's months are our guess, and are not put in the caller's mouth.
  const isASeason = new Set(months.map(({ month }) => month?.month)).size > 2;
  return [
    isASeason
      ? customer.notAnnouncedThen(SEASON_OF_A_READING.get(numberOf(reading)))
      : customer.notAnnounced(monthsSaid(months, voice)),
    ended && customer.lastRound(readingSaid(ended.last, voice), ended.isOver),
    ...ifRoom(ended?.isOver && customer.seeTheSite),
  ];
}

/** What the end of a round does to a bill, said no more firmly than that bill's status is known. */
export function higherSaid(months: readonly MonthHeard[], ended: Run, { customer }: Voice): string {
  if (months.every(({ status }) => status !== 'not-announced')) return customer.higherSince;
  return ended.isOver ? customer.mayBeHigher : customer.higherIfNone;
}

/** Why some months have no discount, or no figure yet, and when there was or will be one. */
export function withoutDiscount(all: readonly MonthHeard[], outlook: Outlook | undefined, voice: Voice): Speech {
  const { customer, thisMonth } = voice;
  const { ended, next } = outlook ?? {};
  const having = (wanted: MonthHeard['status']): MonthHeard[] => all.filter(({ status }) => status === wanted);
  const [none, unknown] = [having('no-subsidy'), having('not-announced')];
  const isPast = none.every(({ month }) => month && month.month < thisMonth);
  const nameOf = all.some(({ month }) => month?.basis === 'usage') ? bothNames : readingSaid;
  const end = ended && customer.endsWith(nameOf(ended.last, voice), ended.isOver);
  return [
    none.length > 0 &&
      (end && unknown.length === 0
        ? customer.noneAfter(end, monthsSaid(none, voice))
        : customer.noSubsidy(billsNamed(none, voice), isPast)),
    ...notAnnounced(unknown, ended, end, voice),
    next && nextSaid(next, voice),
  ];
}
