import { isLabelled } from '../roles/conditions.js';
import type { Amount } from '../roles/money.js';
import type { Roles } from '../roles/roles.js';
import { dayOf, leansOnTheBill, namesABill, numberIn, statesAYear, type When, yearIn } from '../roles/when.js';
import { says } from '../scan/token.js';
import { type Decisions, decide, row } from '../table.js';
import { billedAmounts, chosenAmount } from './amounts.js';
import { usagesMeant, withoutBackground } from './background.js';
import { datesFor, directDates } from './dating.js';
import { impliedDate } from './implied-date.js';
import { fuelFor } from './parties.js';
import { mayShareAFuel, type Statement } from './statement.js';

export interface Statements {
  statements: Statement[];
  /** Amounts that are of these bills, but of no one of them. */
  leftOver: Amount[];
}

/** 320kWhなら1月と2月は8,900円、3月は9,860円: a usage that heads the message serves each month that has an amount. */
function monthsHeaded(subjects: readonly Pick<Statement, 'at' | 'fuel'>[], { dates, quantities }: Roles): When[] {
  const [last, money] = [subjects.at(-1), quantities('money')];
  if (!last || money.length < 2 || new Set(subjects.map(({ fuel }) => fuel)).size < subjects.length) return [];
  const months = dates.filter((when) => !when.role && when.point.kind === 'month');
  const isHeaded = (when: When): boolean =>
    when.start > last.at.node.start && !dayOf(when) && money.some(({ opener }) => opener === when);
  return months.length > 1 && months.every(isHeaded) ? months : [];
}

function ofUsages(roles: Roles): Statement[] {
  const subjects = usagesMeant(roles).map((usage) => ({
    at: usage.at,
    fuel: usage.fuel ?? fuelFor(usage.at, usage, roles),
    usage,
  }));
  const headed = monthsHeaded(subjects, roles);
  if (headed.length > 0) return headed.flatMap((when) => subjects.map((subject) => ({ ...subject, when })));
  const dates = datesFor(subjects, roles);
  return subjects.map(({ at, fuel, usage }, index) => {
    // 前回30㎥, with no date, is the month before.
    const isMonthBefore = usage.aside === 'previous' && roles.request.compares && at.opener?.kind !== 'when';
    const when: When | undefined = isMonthBefore
      ? { ...at.node, kind: 'when', point: { kind: 'relative', offset: -1, from: 'bill' } }
      : (impliedDate(at.node, roles) ?? dates[index]);
    return { at, fuel, usage, when };
  });
}

const ofAmount = (amount: Amount, when: When | undefined, roles: Roles): Statement => ({
  at: amount.at,
  fuel: amount.fuel ?? fuelFor(amount.at, undefined, roles),
  billed: amount,
  when,
});

/** With no usage, the amounts are the bills: one for each date and fuel. */
function ofAmounts(amounts: readonly Amount[], roles: Roles): Statement[] {
  const dates = datesFor(amounts, roles);
  return amounts.flatMap((amount, index) => {
    const peers = amounts.filter((other, at) => dates[at] === dates[index] && mayShareAFuel(amount, other));
    return (chosenAmount(peers, roles) ?? peers[0]) === amount ? ofAmount(amount, dates[index], roles) : [];
  });
}

/** The date in the amount's own clause. The day of a payment dates no bill. */
function ownDate({ at, label }: Amount, direct: When | undefined, { dates, request }: Roles): When | undefined {
  const when =
    direct ?? dates.findLast((date) => date.clause === at.node.clause && date.start < at.node.start && !date.role);
  // On a slip, last year's usage may be all that stands between this bill's and its amount.
  if (!when || (leansOnTheBill(when) && label && at.opener !== when && !request.compares)) return undefined;
  return !dayOf(when) || namesABill(when) ? when : undefined;
}

/** Whether the date of an amount is another name for that of a usage. */
const OTHER_NAMES: Decisions<{ its: When; own: When }, boolean> = [
  row(
    '2月 30㎥ 今月の請求5,657円',
    true,
    ({ its, own }) =>
      its.point.kind === 'relative' && its.point.offset === 0 && !yearIn(its) && !says(own.clause, 'supposing'),
  ),
  row('2月は45㎥。先月の請求は6,120円', false, ({ its }) => !numberIn(its) || (yearIn(its) && !statesAYear(its))),
  row('2月検針30㎥、2月の請求5,657円', true, ({ its, own }) => numberIn(its) === numberIn(own)),
  row('1/15〜2/13 30㎥、3月請求5,657円', true, ({ its, own }) => dayOf(own) ?? dayOf(its)),
  row(
    '2月検針30㎥、3月請求5,657円',
    true,
    ({ its, own }) => its.basis === 'billing' && own.basis !== 'billing' && its.clause.sentence === own.clause.sentence,
  ),
];

function isDatedAlike(its: When, { when: own }: Statement, statements: readonly Statement[]): boolean {
  if (its === own || !own) return true;
  return !statements.some(({ when }) => when === its) && decide(OTHER_NAMES, { its, own }) === true;
}

const namesOneMonth = (one?: When, other?: When): boolean =>
  one === other ||
  Boolean(one && other && numberIn(one) && numberIn(one) === numberIn(other) && (dayOf(one) ?? dayOf(other)));

/** Of the usages that an amount could be for, its own. Undefined for one amount that several share. */
function ownerOf(
  { at }: Amount,
  fitting: readonly Statement[],
  amounts: readonly Amount[],
  { sites }: Roles,
): Statement | undefined {
  const [first] = fitting;
  const isOneBill =
    sites.length < 2 &&
    fitting.every(({ usage, when }) => usage?.amount === first?.usage?.amount && namesOneMonth(when, first?.when));
  if (!first || isOneBill) return first;
  const inClause = fitting.filter((one) => one.at.node.clause === at.node.clause);
  if (inClause.length === 1) return inClause[0];
  const inSentence = fitting.filter((one) => one.at.node.clause.sentence === at.node.clause.sentence);
  if (inSentence.length === 1 && !isLabelled(at, 'total')) return inSentence[0];
  if (amounts.length < fitting.length || isLabelled(at, 'total')) return undefined;
  const amountsLead = (amounts[0]?.at.index ?? 0) < first.at.index;
  return (
    (amountsLead ? fitting.find((one) => one.at.index > at.index) : undefined) ??
    fitting.findLast((one) => one.at.index < at.index)
  );
}

/** Puts each amount to its usage. One that has a date of its own and no usage is a statement by itself. */
function withAmounts(usages: readonly Statement[], amounts: readonly Amount[], roles: Roles): Statements {
  const [direct, meant] = [directDates(amounts), withoutBackground(usages, roles)];
  const held = new Map<Statement, Amount[]>();
  const [alone, leftOver]: [Statement[], Amount[]] = [[], []];
  amounts.forEach((amount, index) => {
    const when = ownDate(amount, direct[index], roles);
    const dated = when ? usages.filter((one) => isDatedAlike(when, one, usages)) : meant;
    const fitting = dated.filter((one) => mayShareAFuel(one, amount) && one.usage?.aside !== 'previous');
    const owner = ownerOf(amount, fitting, amounts, roles);
    // What was billed is not the bill that another clause only supposes.
    const isSupposed =
      owner &&
      owner.at.node.clause !== amount.at.node.clause &&
      says(owner.at.node.clause, 'supposing') &&
      !says(roles.scan, 'check');
    if (owner && !isSupposed) held.set(owner, [...(held.get(owner) ?? []), amount]);
    else if (!owner && fitting.length > 0) leftOver.push(amount);
    else if (!owner && when) alone.push(ofAmount(amount, when, roles));
  });
  const billed = usages.map((one) => {
    const its = held.get(one) ?? [];
    const chosen = chosenAmount(its, roles);
    if (!chosen) leftOver.push(...its);
    return chosen ? { ...one, billed: chosen } : one;
  });
  return { statements: [...billed, ...alone].sort((one, other) => one.at.index - other.at.index), leftOver };
}

/** Several dated amounts share one usage that is said of each: 3月は6,900円、4月は7,150円、どちらも34㎥. */
function sharingAUsage([only, another]: readonly Statement[], bills: readonly Statement[]): Statement[] | undefined {
  const isShared = only && !another && says(only.at.node.clause, 'each', 'same');
  const dates = new Set(bills.flatMap(({ when }) => when ?? []));
  return isShared && dates.size > 1 && dates.size === bills.length
    ? bills.map((bill) => ({ ...bill, fuel: only.fuel, usage: only.usage }))
    : undefined;
}

/** Each usage of the message with its date and its amount. */
export function statementsOf(roles: Roles): Statements {
  const [usages, amounts] = [ofUsages(roles), billedAmounts(roles)];
  if (amounts.length === 0) return { statements: usages, leftOver: [] };
  const bills = ofAmounts(amounts, roles);
  const statements = usages.length > 0 ? sharingAUsage(usages, bills) : bills;
  return statements ? { statements, leftOver: [] } : withAmounts(usages, amounts, roles);
}
