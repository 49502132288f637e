import type { Decimal } from 'decimal.js';
import { type Energy, HOME_ENERGIES, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month, monthOfDay, type Span } from '../../core/month.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import { distinctBy } from '../../knowledge/distinct.js';
import type { Provenance } from '../../knowledge/provenance.js';
import { isStale } from '../../knowledge/staleness.js';
import { type AskedMonth, type Item, readingMonthFor, type Terms } from '../question.js';
import { type Situation, sold } from '../situation.js';
import { energyOf, type Line, subsidyFor } from './line.js';

export interface Run extends Span {
  /** As of today. */
  isOver: boolean;
}

/** The round that is on, else the next, else the last. */
export const presentRun = ({ knowledge, today }: Situation): Span | undefined =>
  knowledge.calendar.runAround(monthOfDay(today));

const asOf = (span: Span, today: string): Run => ({ isOver: span.last < monthOfDay(today), ...span });

/** When the discount ended and when it starts, seen from a month that has none. */
export interface Outlook {
  ended?: Run;
  next?: Run;
  facts: Provenance[];
}

/** The nearer round, and also the next one while a caller can still get it. */
function outlookFrom(month: AskedMonth, { knowledge: { calendar }, today }: Situation): Outlook {
  const reading = readingMonthFor(month);
  const dated = (span: Span | undefined): Run | undefined => span && asOf(span, today);
  const nearest = calendar.runNearest(reading);
  const justEnded = calendar.runs.find(({ last }) => last === addMonths(reading, -1));
  const ended = dated(nearest && nearest.last < reading ? nearest : justEnded);
  const following = dated(nearest && calendar.runAfter(reading));
  const next = ended && following?.isOver ? undefined : following;
  const edges = [ended?.last ?? [], next?.first ?? []].flat();
  return { ended, next, facts: edges.map((edge) => calendar.subsidy(edge, 'gas')) };
}

/** What the calendar says of a month, before any usage is known. */
export interface MonthStatus {
  month: AskedMonth;
  /** Subsidised when any of its energies is. */
  status: KnownSubsidy['status'];
  rates: { energy: Energy; subsidy: KnownSubsidy }[];
}

/** Of several statuses, the first of these answers "is there a discount?". */
export const TELLING = ['subsidised', 'not-announced', 'no-subsidy'] as const;

/** One for each month of the items. An item with no energy stands for those of a home's two that the desk sells. */
export function statusesOf(items: readonly Item[], terms: Terms, situation: Situation): MonthStatus[] {
  const energies = [...new Set(items.flatMap((item) => energyOf(item, terms) ?? sold(HOME_ENERGIES, situation)))];
  const months = items.flatMap(({ month }) => month ?? []);
  return distinctBy(months, readingMonthFor).map((month) => {
    const rates = energies.flatMap((energy) => {
      const subsidy = subsidyFor(energy, readingMonthFor(month), terms, situation);
      return subsidy ? { energy, subsidy } : [];
    });
    const status = TELLING.find((wanted) => rates.some(({ subsidy }) => subsidy.status === wanted));
    return { month, status: status ?? 'not-eligible', rates };
  });
}

/** From the last of some months, when none of them has a discount. */
export function outlookAfter(
  months: readonly { month?: AskedMonth; status: KnownSubsidy['status'] }[],
  situation: Situation,
): Outlook | undefined {
  const last = months.findLast(({ status }) => status !== 'not-eligible')?.month;
  return last && !months.some(({ status }) => status === 'subsidised') ? outlookFrom(last, situation) : undefined;
}

/** Whether the months on record have run out, and nobody has looked for an announcement lately. */
export function isOutOfDate({ knowledge: { calendar, programme }, today }: Situation): boolean {
  return calendar.subsidy(monthOfDay(today), 'gas').status === 'not-announced' && isStale(programme.checkedOn, today);
}

/** The next reading, where its rate is higher than this line's. */
export function rateRiseAfter(
  { account, energy, subsidy }: Line,
  { knowledge }: Situation,
): { month: Month; rate: Decimal } | undefined {
  if (!account.readingMonth || !isSubsidisedEnergy(energy)) return undefined;
  const month = addMonths(account.readingMonth, 1);
  const next = knowledge.calendar.subsidy(month, energy);
  return next.status === 'subsidised' && next.rate.gt(subsidy.rate ?? 0) ? { month, rate: next.rate } : undefined;
}
