import { Decimal } from 'decimal.js';
import type { Amount } from '../roles/money.js';
import type { Roles } from '../roles/roles.js';
import { dayOf, isPeriod, type When } from '../roles/when.js';
import { says } from '../scan/token.js';
import { directDates, leansOnTheBill } from './dating.js';
import type { Request } from './request.js';
import type { Statement } from './statement.js';

/** More than any subsidy rate so far, and less than any price. */
const MOST_RATE = { gas: 40, electricity: 8 };
const LEAST_BILL = 400;

/** An amount as small as a subsidy on the same usage is somebody's idea of the discount. */
export function isPlausibleBill({ amount, label }: Amount, { usages }: Roles): boolean {
  const exceeds = usages.some((usage) => Decimal.mul(usage.amount ?? 0, MOST_RATE[usage.fuel ?? 'gas']).lt(amount));
  return label !== undefined || (Number(amount) > LEAST_BILL && (usages.length === 0 || exceeds));
}

/** The amounts that were read off a bill. A round or unlabelled one in a story is a figure of speech. */
export function billedAmounts(roles: Roles): Amount[] {
  return roles.money.amounts.filter((amount) => {
    const { clause } = amount.at.node;
    const isBesideAUsage = roles.usages.some(({ at }) => at.node.clause === clause);
    const isInAStory =
      !isBesideAUsage &&
      says(clause, 'content') &&
      (amount.amount.endsWith(amount.label ? '000' : '00') || (!amount.label && !amount.at.opener)) &&
      roles.usages.length > 0;
    const isFarOff =
      !amount.label &&
      !says(roles.scan, 'check') &&
      roles.usages.length > 0 &&
      roles.usages.every(({ at }) => at.node.clause.sentence !== clause.sentence) &&
      amount.amount.endsWith('00');
    return !amount.isRough && !isInAStory && !isFarOff && isPlausibleBill(amount, roles);
  });
}

/** The total, where the other charges in it are known; else the fuel's own charge. */
export function chosenAmount(amounts: readonly Amount[], hasOtherCharges: boolean): Amount | undefined {
  const order = hasOtherCharges ? ['billed', 'charge', undefined] : ['charge', 'billed', undefined];
  const ofFuel = amounts.filter(
    ({ label, fuel }) =>
      label !== 'charge' || fuel || amounts.length === 1 || !amounts.some((other) => other.label === 'billed'),
  );
  const [first, ...others] =
    order.map((label) => ofFuel.filter((amount) => amount.label === label)).find(({ length }) => length > 0) ?? [];
  return others.every(({ amount }) => amount === first?.amount) ? first : undefined;
}

/** The date in the amount's own clause. The day of a payment dates no bill. */
function ownDate(amount: Amount, direct: When | undefined, { dates }: Roles, compares: boolean): When | undefined {
  const { start, clause } = amount.at.node;
  const when = direct ?? dates.findLast((date) => date.clause === clause && date.start < start && !date.role);
  // On a slip, last year's usage may be all that stands between this bill's and its amount.
  if (when && leansOnTheBill(when) && amount.label && amount.at.opener !== when && !compares) return undefined;
  return when && (!dayOf(when) || when.isNamed || isPeriod(when)) ? when : undefined;
}

const numberOf = ({ point }: When): number | undefined => (point.kind === 'month' ? point.number : undefined);

/** Whether an amount's date may be another name of the statement's. */
function mayBeItsDate(when: When, { when: own }: Statement, statements: readonly Statement[]): boolean {
  if (when === own || !own) return true;
  if (statements.some((other) => other.when === when)) return false;
  const { point } = when;
  if (point.kind === 'relative') return point.offset === 0 && !point.year && !says(own.clause, 'supposing');
  const isSameYear = point.kind === 'month' && (!point.year || 'year' in point.year);
  return (
    isSameYear &&
    (numberOf(when) === numberOf(own) ||
      dayOf(own) !== undefined ||
      dayOf(when) !== undefined ||
      (when.basis === 'billing' && own.basis !== 'billing' && when.clause.sentence === own.clause.sentence))
  );
}

/** Puts each amount to its usage. One that has a date of its own and no usage becomes a statement by itself. */
export function withAmounts(
  statements: readonly Statement[],
  meant: readonly Statement[],
  roles: Roles,
  { compares }: Request,
): { statements: Statement[]; leftOver: Amount[]; used: Amount[] } {
  const amounts = billedAmounts(roles);
  const direct = directDates(amounts);
  const held = new Map<Statement, Amount[]>();
  const [alone, leftOver, used]: [Statement[], Amount[], Amount[]] = [[], [], []];
  amounts.forEach((amount, index) => {
    const when = ownDate(amount, direct[index], roles, compares);
    const fitting = (when ? statements : meant).filter(
      (one) =>
        (!amount.fuel || !one.fuel || one.fuel === amount.fuel) &&
        (!when || mayBeItsDate(when, one, statements)) &&
        !(one.usage?.aside === 'previous'),
    );
    const isSupposed = ({ at }: Statement): boolean =>
      says(at.node.clause, 'supposing') && at.node.clause !== amount.at.node.clause && !says(roles.scan, 'check');
    const isOneBill =
      fitting.every(({ usage, when }) => usage?.amount === fitting[0]?.usage?.amount && when === fitting[0]?.when) &&
      roles.sites.length < 2;
    const isShared =
      !isOneBill && amounts.length < fitting.length && (!when || fitting.every((one) => one.when === fitting[0]?.when));
    const isAmountFirst = (amounts[0]?.at.index ?? 0) < (fitting[0]?.at.index ?? 0);
    const before = fitting.findLast(({ at }) => at.index < amount.at.index);
    const owner =
      (isOneBill ? fitting[0] : isAmountFirst ? fitting.find(({ at }) => at.index > amount.at.index) : before) ??
      before ??
      fitting[0];
    const isOwn =
      owner &&
      owner.at.node.clause === amount.at.node.clause &&
      fitting.filter(({ at }) => at.node.clause === owner.at.node.clause).length === 1;
    if (owner && !isSupposed(owner) && (!isShared || isOwn)) held.set(owner, [...(held.get(owner) ?? []), amount]);
    else if (when && !owner) alone.push({ at: amount.at, fuel: amount.fuel, billed: amount.amount, when });
    else if (isShared) leftOver.push(amount);
  });
  for (const [statement, its] of held) {
    const chosen = chosenAmount(its, roles.money.terms.otherCharges !== undefined);
    statement.billed = chosen?.amount;
    if (chosen) used.push(chosen);
    else leftOver.push(...its);
  }
  return { statements: [...statements, ...alone].sort((one, other) => one.at.index - other.at.index), leftOver, used };
}
