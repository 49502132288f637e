import { Decimal } from 'decimal.js';
import { type AskedMonth, type Calculation, readingMonthFor, type Terms } from '../../question.js';
import type { Amount } from '../roles/money.js';
import { isAsking } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import { bareYearOf, leansOnTheBill, pointsAtAMonth, type When } from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { type Clock, dayOn } from '../time/clock.js';
import { distinctMonths } from '../time/time.js';
import { isPlausibleBill } from './amounts.js';
import { turnedToTheAsked } from './asked-date.js';
import { withoutBackground } from './background.js';
import { isCandidate } from './candidates.js';
import { withOtherMonth } from './comparison.js';
import { grouped } from './grouping.js';
import { daysBetweenEvents, periodIn } from './period.js';
import { quoted } from './quoted.js';
import { isSameBill, monthsOf, type StatedBill, type Statement, type Timed } from './statement.js';
import { statementsOf } from './statements.js';
import { Timing } from './timing.js';

/** What each step kept of the figures, for the ledger. */
export interface Trail {
  told: readonly Statement[];
  /** Those that are no background. */
  meant: readonly Statement[];
  /** Those of the date that is asked about. */
  asked: readonly Timed[];
  /** Amounts that could be checked, if it were known against what. */
  leftOver: readonly Amount[];
  /** The two days that gave the period's length. */
  periodEnds: readonly When[];
  timing: Timing;
}

/** All that one message says. */
export interface Parsed
  extends Pick<Calculation, 'doubt' | 'overruledMonth' | 'readings' | 'parts' | 'quotedDiscount'> {
  roles: Roles;
  clock: Clock;
  /** Those that have a usage or an amount. */
  bills: StatedBill[];
  /** The bills' months, or with no bills the months that are spoken of. */
  months: AskedMonth[];
  leftOut: AskedMonth[];
  days?: number;
  terms: Terms;
  /** Roughly what a month costs, where nothing exact is given. */
  roughAmount?: Amount;
  /** It changes the open case, and does not stand by itself. */
  isEdit?: boolean;
  trail: Trail;
}

/** With no figure to tie them to, the months that are named or asked about come before any others. */
function monthsSpokenOf(timing: Timing, roles: Roles): AskedMonth[] {
  // 10月より高い。補助が終わった？ is about October too.
  const compares = roles.request.compares || (says(roles.scan, 'rose') && says(roles.scan, 'gone'));
  const usable = timing.loose.filter((when) =>
    when.role ? compares && when.role === 'baseline' : when.point.kind !== 'round' || isCandidate(when, roles),
  );
  const own = usable.filter((when) => !leansOnTheBill(when));
  const ranks = [
    // 10月はあったのに、11月はない is about both.
    compares || own.slice(0, -1).some((when) => pointsAtAMonth(when) && says(when.clause, 'contrast')) ? usable : [],
    own.filter((when) => when.isNamed && isAsking(when.clause)),
    own.filter((when) => isCandidate(when, roles)),
    own,
    usable,
    timing.loose.filter(({ role }) => role === 'next-reading'),
  ];
  return distinctMonths((ranks.find(({ length }) => length > 0) ?? []).flatMap((when) => timing.timeFor(when).months));
}

/** Other charges are in a total, but in one fuel's own charge only if they are said to be. */
function termsOf(
  roles: Roles,
  statements: readonly Statement[],
  supplyChange: Terms['supplyChange'],
  clock: Clock,
): Terms {
  const terms: Terms = Object.assign({}, roles.contract.terms, roles.money.terms);
  if (supplyChange) terms.supplyChange = supplyChange;
  if (roles.dates.some((when) => !when.role && when.basis === 'reading' && !when.to && dayOn(when, clock) === 1))
    terms.readOnTheFirst = true;
  const checked = statements.flatMap(({ billed }) => billed ?? []);
  const isFuelAlone = checked.length > 0 && checked.every(({ label, fuel }) => label === 'charge' && fuel);
  if (isFuelAlone && !roles.quantities('money').some(({ node }) => says(node.clause, 'included')))
    delete terms.otherCharges;
  return terms;
}

/** ガス40㎥と電気 asks about both. */
function fuelsWithoutUsage(
  bills: readonly StatedBill[],
  months: readonly AskedMonth[],
  { contract, request }: Roles,
): StatedBill[] {
  const named = contract.energies.find(
    ({ fuel, at: { nodes, index } }) =>
      is(nodes[index - 1], 'and') &&
      nodes[index - 2]?.kind === 'number' &&
      bills.every((bill) => bill.fuel && bill.fuel !== fuel),
  );
  return named && request.isPlain && bills.length > 0
    ? months.map((month) => ({ month, fuel: named.fuel, energy: named.energy }))
    : [];
}

/** One for each bill adds up. With no label, an amount too small for a bill is taken for it. */
function quotedDiscountOf(roles: Roles, bills: readonly StatedBill[]): string | undefined {
  const { quoted, amounts } = roles.money;
  const each = quoted.map(({ node }) => Decimal.abs(node.amount));
  if (each.length > 0)
    return (
      each.length === bills.length
        ? Decimal.sum(...each)
        : bills.length === 1 || each.length === 1
          ? each[0]
          : undefined
    )?.toFixed();
  return amounts.find(
    (amount) => !amount.isRough && !isPlausibleBill(amount, roles) && !says(amount.at.node.clause, 'content'),
  )?.amount;
}

/** The caller is unsure of the month: 1月か2月かわからない. */
function monthInDoubt(roles: Roles, months: readonly AskedMonth[]): Calculation['doubt'] {
  const isSure = months.length > 0 && months.every(({ yearAssumed }) => !yearAssumed);
  const unsure = roles.dates
    .filter((when) => when.role === 'unsure' && (months.length === 0 || (!isSure && bareYearOf(when))))
    .slice(0, 2);
  return unsure.length > 0 ? { cause: 'month-unclear', words: unsure.map((when) => quoted(when, roles)) } : undefined;
}

/** Groups a message's figures into bills, and says what is left over. */
export function parse(roles: Roles, base: Clock): Parsed {
  const clock = roles.basis ? { ...base, basis: roles.basis } : base;
  const { statements: all, leftOver } = statementsOf(roles);
  const meant = withoutBackground(all, roles);
  const timing = new Timing(
    meant,
    all.map(({ when }) => when),
    roles,
    clock,
  );
  const timed = meant.map(
    ({ at, fuel, usage, billed, when }): Timed => ({
      at,
      fuel,
      usage,
      billed,
      when,
      time: when ? timing.timeFor(when) : { months: [] },
    }),
  );
  const statements = timed.length > 0 ? turnedToTheAsked(timed, timing, roles) : [];

  const leftOut = timing.loose.flatMap((when) => (when.role === 'left-out' ? timing.timeFor(when).months : []));
  const isKept = (month: AskedMonth | undefined): boolean =>
    !leftOut.some((out) => out.month === month?.month || isSameBill(out, month));
  const { bills: stated, doubt } = grouped(statements, roles);
  const bills = (roles.request.compares ? withOtherMonth(stated, timing, roles) : stated).filter(({ month }) =>
    isKept(month),
  );
  const months = bills.length > 0 ? monthsOf(bills) : monthsSpokenOf(timing, roles).filter(isKept);

  const period = periodIn(roles);
  const [only, another] = months;
  const between = only && !another && !period.days ? daysBetweenEvents(roles, readingMonthFor(only)) : undefined;
  const days = period.days ?? between?.days;
  if (months.length <= 1) for (const bill of bills) bill.days ??= days;
  // As many amounts as bills pair off in order: 2月と3月 30㎥ 5,657円と5,689円.
  const areInOrder = bills.length > 1 && leftOver.length === bills.length && bills.every(({ billed }) => !billed);
  if (areInOrder) for (const [index, bill] of bills.entries()) bill.billed = leftOver[index]?.amount;
  const derived =
    bills.length === 1 ? statements.find(({ usage }) => usage?.readings ?? usage?.parts)?.usage : undefined;
  return {
    roles,
    clock,
    bills: [...bills, ...fuelsWithoutUsage(bills, months, roles)],
    months,
    leftOut,
    days,
    doubt: doubt ?? (bills.length > 0 ? monthInDoubt(roles, months) : undefined),
    terms: termsOf(roles, statements, period.supplyChange, clock),
    overruledMonth: statements.find(({ time }) => time.overruled)?.time.overruled,
    readings: derived?.readings,
    parts: derived?.parts,
    quotedDiscount: quotedDiscountOf(roles, bills),
    roughAmount: bills.length === 0 ? roles.money.amounts.find((amount) => isPlausibleBill(amount, roles)) : undefined,
    trail: {
      told: all,
      meant,
      asked: statements,
      leftOver: areInOrder ? [] : leftOver,
      periodEnds: between?.ends ?? [],
      timing,
    },
  };
}
