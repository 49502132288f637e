import { ENERGIES, type Energy, type Fuel, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month, readingMonthOf, spansOf, yearOf } from '../../core/month.js';
import { type AskedMonth, LIMITS, reading, type Scope } from '../question.js';
import type { Parsed } from './bills/bills.js';
import { presentSide } from './bills/comparison.js';
import { bareYearOf, type Node, pointsAtAMonth, type When } from './roles/when.js';
import { is, says, type Tag, type Token } from './scan/token.js';
import { dayOn } from './time/clock.js';
import { monthsAt } from './time/points.js';
import { distinctMonths } from './time/time.js';
import { twoRounds } from './two-rounds.js';

/** 電気 alone means both voltages that qualify. */
function energiesOf({ roles: { contract, nodes } }: Parsed): Energy[] {
  // 1㎥あたり names its fuel by the unit.
  const units = nodes.flatMap(
    (node, at) => (node.kind === 'number' && is(nodes[at + 1], 'per-unit') && node.unit) || [],
  );
  const stated = contract.energies.flatMap(({ energy }) => energy ?? []);
  const isOpen = (fuel: Fuel): boolean =>
    (contract.energies.some((named) => named.fuel === fuel) || units.includes(fuel === 'gas' ? 'm3' : 'kwh')) &&
    !stated.some((energy) => fuelOf(energy) === fuel);
  return ENERGIES.filter((energy) => stated.includes(energy) || (isSubsidisedEnergy(energy) && isOpen(fuelOf(energy))));
}

/** 去年は4月も引かれていたのに、今年はない is about this April too. */
function withThisYears({ months, roles, clock }: Parsed): AskedMonth[] | undefined {
  const [only, another] = months;
  const saysThisYear = roles.dates.some((when) => is(when, 'this-year') && bareYearOf(when));
  if (!only || another || !saysThisYear || yearOf(only.month) !== yearOf(clock.thisMonth) - 1) return undefined;
  return [only, { ...only, month: addMonths(only.month, 12) }];
}

/** 夏は引かれたのに今回は is about now. The earlier time is only its story. */
function isOnlyAStory({ roles: { dates, nodes } }: Parsed): boolean {
  const told = dates.filter(({ point }) => point.kind !== 'round');
  const end = told.at(-1)?.end;
  const turnsToNow = (node: Node, at: number): boolean =>
    end !== undefined &&
    node.start >= end &&
    is(node, 'this') &&
    is(node, 'current') &&
    is(nodes[at + 1], 'topic', 'too');
  return told.every(({ clause, role }) => !role && says(clause, 'contrast')) && nodes.some(turnsToNow);
}

/** 春から一人暮らしです and 去年まで東京にいました tell of the caller, and of no bill. */
const datesOnlyTheCaller = ({ roles: { dates, nodes } }: Parsed): boolean =>
  dates.every(
    ({ to, isEnd, clause }) =>
      (to === 'open' || isEnd) &&
      clause.sentence !== nodes.at(-1)?.clause.sentence &&
      says(clause, 'content') &&
      !says(clause, 'discount', 'charge', 'billed', 'billing', 'reading', 'rose', 'gone', 'question', 'use', 'fewer'),
  );

/** "Why did it go up after March?" is about April. */
function monthAfter({ months: [only, another], roles: { nodes } }: Parsed): AskedMonth[] | undefined {
  const isAfter = nodes.some((node, at) => is(node, 'after') && nodes[at + 1]?.kind === 'when');
  return only && !another && isAfter ? [{ ...only, month: addMonths(only.month, 1) }] : undefined;
}

/** The government names a round, a gap between two and a year by its months of use: 2025年1〜3月の支援. */
function asTheGovernmentNamesThem({ months, clock: { calendar } }: Parsed): AskedMonth[] | undefined {
  const [span, another] = spansOf(months.map(({ month }) => readingMonthOf(month)));
  if (!span || another || months.length < 2 || months.some(({ basis }) => basis !== 'unstated')) return undefined;
  const changesAfter = (month: Month): boolean =>
    calendar.isSubsidised(month) !== calendar.isSubsidised(addMonths(month, 1));
  const isWhole = months.length === 12 || (changesAfter(addMonths(span.first, -1)) && changesAfter(span.last));
  return isWhole ? months.map((month) => ({ ...month, basis: 'usage' })) : undefined;
}

function monthsOf(parsed: Parsed): AskedMonth[] {
  const { months, roles, clock } = parsed;
  if (isOnlyAStory(parsed) || datesOnlyTheCaller(parsed)) return [];
  const year = roles.dates.find((when) => !when.role && bareYearOf(when));
  if (months.length === 0 && year) return monthsAt(year.point, 'usage', clock);
  return (
    asTheGovernmentNamesThem(parsed) ??
    withThisYears(parsed) ??
    monthAfter(parsed) ?? [...months, ...presentSide(months, roles, clock)]
  );
}

const SUPPLY_CHANGES: Tag[] = ['began', 'ended', 'moved', 'final'];

function eventMonthOf({ roles, clock }: Parsed): Month | undefined {
  const dates = says(roles.scan, ...SUPPLY_CHANGES)
    ? roles.dates.filter((when) => pointsAtAMonth(when) && !when.basis)
    : [];
  const event = dates.find(({ clause }) => says(clause, ...SUPPLY_CHANGES)) ?? dates[0];
  if (!event) return undefined;
  return monthsAt(event.point, 'reading', { ...clock, tense: says(event.clause, 'past') ? 'past' : 'foreseen' })[0]
    ?.month;
}

/** The 5 of 毎月5日に検針. */
function usualReadingDayOf({ roles: { nodes } }: Parsed): number | undefined {
  const day = nodes.find((node) => node.kind === 'number' && node.unit === 'day' && says(node.clause, 'reading'));
  const number = day?.kind === 'number' ? Number(day.amount) : 0;
  return Number.isInteger(number) && number >= 1 && number <= 31 ? number : undefined;
}

/** 検針のあとに使った分, or "what I use after the reading". An あと that opens a clause only means "also". */
function isUsedAfterAReading({ roles: { scan } }: Parsed): boolean {
  return scan.tokens.some((token, at, tokens) => {
    const isAfter = is(token, 'after') || (is(token, 'afterwards') && tokens[at - 1]?.clause === token.clause);
    const sideOfTheReading = token.isLatin ? tokens.slice(at) : tokens.slice(0, at);
    return isAfter && says(token.clause, 'use', 'usage-month') && sideOfTheReading.some((one) => is(one, 'reading'));
  });
}

/** The day of a reading settles which bill is meant, whatever the caller takes that bill to be called. */
function readingDateOf(parsed: Parsed): Pick<Scope, 'months' | 'readingDay'> | undefined {
  const dayOf = (when: When): number | undefined => dayOn(when, parsed.clock);
  const dates = parsed.roles.dates.filter(dayOf);
  const monthOf = ({ point, clause }: When): Month | undefined =>
    monthsAt(point, 'reading', {
      ...parsed.clock,
      tense: says(clause, 'past') && !says(clause, 'use') ? 'past' : 'foreseen',
    })[0]?.month;
  const before = isUsedAfterAReading(parsed) && parsed.roles.dates.find(({ basis }) => basis === 'reading');
  const monthBefore = before && pointsAtAMonth(before) && monthOf(before);
  if (monthBefore) return { months: [reading(addMonths(monthBefore, 1))] };
  const [read, another] = dates.filter((when) => !when.to && says(when.clause, 'reading') && !says(when.clause, 'use'));
  const [date = dates[0], readingDay = usualReadingDayOf(parsed)] = [read, read && dayOf(read)];
  const month = date && monthOf(date);
  if (!month || !readingDay || another) return undefined;
  // What is used after a reading is on the next one.
  return { months: [reading(addMonths(month, (dayOf(date) ?? 0) > readingDay ? 1 : 0))], readingDay };
}

/** The months that these tokens name, if any. A reading's date or a comparison holds for the whole message. */
export function monthsWithin(tokens: readonly Token[], parsed: Parsed): AskedMonth[] | undefined {
  if (readingDateOf(parsed) ?? twoRounds(parsed)) return undefined;
  const { roles, trail } = parsed;
  const own = roles.dates.filter(({ start }) => tokens.some((token) => token.start === start));
  if (own.some(({ role }) => role === 'baseline')) return undefined;
  const dates = own.filter(({ role }) => !role);
  const months = distinctMonths(
    dates.filter((when) => !bareYearOf(when)).flatMap((when) => trail.timing.timeFor(when).months),
  );
  return months.length > 0 ? months.slice(0, LIMITS.months) : undefined;
}

export function scopeOf(parsed: Parsed): Scope {
  const [supplier, otherSupplier] = parsed.roles.contract.suppliers;
  const energies = energiesOf(parsed);
  // ガスは大阪ガス、電気はよそ names one supplier, and vouches for no other.
  const hasAnUnnamedOne = supplier?.fuel && energies.some((energy) => fuelOf(energy) !== supplier.fuel);
  return {
    ...(readingDateOf(parsed) ?? { months: twoRounds(parsed) ?? monthsOf(parsed) }),
    energies,
    supplier: supplier?.id,
    otherSupplier: otherSupplier?.id ?? (hasAnUnnamedOne ? 'other' : undefined),
    eventMonth: eventMonthOf(parsed),
  };
}
