import type { AskedMonth, Calculation, Terms } from '../../question.js';
import { isFollowedBy } from '../roles/beside.js';
import type { Amount } from '../roles/money.js';
import type { Roles } from '../roles/roles.js';
import { says } from '../scan/token.js';
import type { Clock } from '../time/clock.js';
import { distinctMonths } from '../time/time.js';
import { billedAmounts, chosenAmount, isPlausibleBill, withAmounts } from './amounts.js';
import { withOtherMonth } from './comparison.js';
import { datesFor, isCandidate, leansOnTheBill } from './dating.js';
import { turnedToTheAsked, usagesMeant, withoutBackground } from './focus.js';
import { grouped } from './grouping.js';
import { fuelFor } from './parties.js';
import { periodIn } from './period.js';
import { quoted } from './quoted.js';
import { isAsking, type Request, requestOf } from './request.js';
import type { Bill, Statement } from './statement.js';
import { isSameBill, type Timing, timed } from './timing.js';

/** All that one message says. */
export interface Reading
  extends Request,
    Pick<Calculation, 'doubt' | 'overruledMonth' | 'readings' | 'parts' | 'quotedDiscount' | 'unused'> {
  roles: Roles;
  clock: Clock;
  /** Those that have a usage or an amount. */
  bills: Bill[];
  /** The bills' months, or with no bills the months that are spoken of. */
  months: AskedMonth[];
  leftOut: AskedMonth[];
  days?: number;
  terms: Terms;
}

/** With no usage, the amounts are the bills: one for each date and fuel. */
function statementsOfAmounts(roles: Roles): { statements: Statement[]; leftOver: Amount[]; used: Amount[] } {
  const amounts = billedAmounts(roles);
  const dates = datesFor(amounts, roles);
  const used = amounts.filter((amount, index) => {
    const peers = amounts.filter(
      (other, at) => dates[at] === dates[index] && (!other.fuel || !amount.fuel || other.fuel === amount.fuel),
    );
    return (chosenAmount(peers, roles.money.terms.otherCharges !== undefined) ?? peers[0]) === amount;
  });
  const statements = used.map((amount) => ({
    at: amount.at,
    fuel: amount.fuel,
    billed: amount.amount,
    when: dates[amounts.indexOf(amount)],
  }));
  return { statements, leftOver: [], used };
}

function statementsOfUsages(roles: Roles, request: Request): Statement[] {
  const statements = usagesMeant(roles, request).map((usage): Statement => ({ at: usage.at, fuel: usage.fuel, usage }));
  for (const statement of statements) statement.fuel = fuelFor(statement, roles);
  const dates = datesFor(statements, roles);
  return statements.map((statement, index) => {
    const { at, usage } = statement;
    // 前回30㎥, with no date, is the month before.
    const isMonthBefore =
      usage?.aside === 'previous' && request.compares && at.opener?.kind !== 'when' && at.node.kind === 'number';
    return {
      ...statement,
      when: isMonthBefore
        ? { ...at.node, kind: 'when', point: { kind: 'relative', offset: -1, from: 'bill' } }
        : dates[index],
    };
  });
}

/** With no figure to tie them to, the months that are named or asked about come before any others. */
function monthsSpokenOf({ loose, timeFor }: Timing, roles: Roles, { compares }: Request): AskedMonth[] {
  const usable = loose.filter(
    (when) =>
      (!when.role || (compares && when.role === 'baseline')) &&
      (when.point.kind !== 'round' || isCandidate(when, roles)),
  );
  const own = usable.filter((when) => !leansOnTheBill(when));
  const tiers = [
    compares ? usable : [],
    own.filter((when) => when.isNamed && isAsking(when.clause)),
    own.filter((when) => isCandidate(when, roles)),
    own,
    usable,
    loose.filter(({ role }) => role === 'next-reading'),
  ];
  return distinctMonths((tiers.find(({ length }) => length > 0) ?? []).flatMap((when) => timeFor(when).months));
}

/** Other charges count only where the amount that is checked holds them. */
function termsOf(roles: Roles, used: readonly Amount[], supplyChange: Terms['supplyChange']): Terms {
  const terms = { ...roles.contract.terms, ...roles.money.terms, ...(supplyChange && { supplyChange }) };
  const isIncluded =
    roles.figures('money').some((figure) => isFollowedBy(figure, 'included')) ||
    (says(roles.scan, 'included') && !says(roles.scan, 'in-hand'));
  if (used.length > 0 && used.every(({ label, fuel }) => label === 'charge' && fuel) && !isIncluded)
    delete terms.otherCharges;
  return terms;
}

/** Groups a message's figures into bills, and says what is left over. */
export function readingOf(roles: Roles, base: Clock): Reading {
  const request = requestOf(roles);
  const clock = { ...base, basis: roles.basis ?? base.basis };
  const ofUsages = statementsOfUsages(roles, request);
  const {
    statements: all,
    leftOver,
    used,
  } = ofUsages.length > 0
    ? withAmounts(ofUsages, withoutBackground(ofUsages, roles, request), roles, request)
    : statementsOfAmounts(roles);
  for (const statement of all) statement.fuel ??= fuelFor(statement, roles);
  // Two amounts of two dates are given to be compared.
  if (ofUsages.length === 0 && all.length === 2 && all[0]?.when !== all[1]?.when && !request.wantsAll)
    request.compares = true;

  const meant = withoutBackground(all, roles, request);
  const timing = timed(meant, all, roles, request, clock);
  const statements = meant.length > 0 ? turnedToTheAsked(meant, timing, roles, request) : [];
  const leftOut = timing.loose.filter(({ role }) => role === 'left-out').flatMap((when) => timing.timeFor(when).months);
  const isKept = (month: AskedMonth | undefined): boolean =>
    !month || !leftOut.some((out) => out.month === month.month || isSameBill(out, month));
  const { bills: stated, doubt } = grouped(statements, roles);
  const bills = (request.compares ? withOtherMonth(stated, timing, roles) : stated).filter(({ month }) =>
    isKept(month),
  );
  const months =
    bills.length > 0
      ? distinctMonths(bills.flatMap(({ month }) => month ?? []))
      : monthsSpokenOf(timing, roles, request).filter(isKept);

  const { days, supplyChange } = periodIn(roles);
  if (months.length <= 1) for (const bill of bills) bill.days ??= days;
  const [metered, another] = statements.flatMap(({ usage }) => usage?.readings ?? []);
  const small = roles.money.amounts.find(
    (amount) => !isPlausibleBill(amount, roles) && !says(amount.at.node.clause, 'content'),
  );
  return {
    ...request,
    roles,
    clock,
    bills,
    months,
    leftOut,
    days,
    doubt,
    terms: termsOf(roles, used, supplyChange),
    overruledMonth: statements.find(({ time }) => time?.overruled)?.time?.overruled,
    readings: another || bills.length > 1 ? undefined : metered,
    parts: bills.length === 1 ? statements.find(({ usage }) => usage?.parts)?.usage?.parts : undefined,
    quotedDiscount: roles.money.quoted ?? small?.amount,
    unused: leftOver.length > 0 ? leftOver.slice(0, 10).map(({ at }) => quoted(at.node, roles)) : undefined,
  };
}
