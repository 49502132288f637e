import { addMonths, type Month, type Span, usageMonthOf } from '../../../core/month.js';
import type { KnownSubsidy } from '../../../knowledge/calendar.js';
import type { Outlook, Run } from '../../answer/outlook.js';
import { type AskedMonth, reading, readingMonthFor } from '../../question.js';
import { monthsSaid, type Speech, type Voice } from './voice.js';

interface MonthHeard {
  month?: AskedMonth;
  status: KnownSubsidy['status'];
}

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

/** A season's months are our guess, and are not put in the caller's mouth. */
function notAnnounced(months: readonly MonthHeard[], voice: Voice): string {
  const { customer } = voice;
  return new Set(months.map(({ month }) => month?.month)).size > 2
    ? customer.notAnnouncedThen
    : customer.notAnnounced(monthsSaid(months, voice));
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
  const [firstUnknown] = unknown;
  const isRightAfter = firstUnknown?.month && ended && readingMonthFor(firstUnknown.month) === addMonths(ended.last, 1);
  return [
    none.length > 0 &&
      (end && !firstUnknown
        ? customer.noneAfter(end, monthsSaid(none, voice))
        : customer.noSubsidy(billsNamed(none, voice), isPast)),
    firstUnknown &&
      (end && isRightAfter
        ? customer.unknownAfter(end, monthsSaid([firstUnknown], voice))
        : notAnnounced(unknown, voice)),
    firstUnknown && ended && !isRightAfter && customer.lastRound(readingSaid(ended.last, voice), ended.isOver),
    next && nextSaid(next, voice),
  ];
}
