import { Decimal } from 'decimal.js';
import type { Amount } from '../roles/money.js';
import type { Roles } from '../roles/roles.js';
import { says } from '../scan/token.js';
import { type Decisions, decide, either, not, sign, type Test } from '../table.js';

/** More than any subsidy rate so far, and less than any price. */
const MOST_RATE = { gas: 40, electricity: 8 };
const LEAST_BILL = 400;

/** An amount as small as a subsidy on the same usage is somebody's idea of the discount. */
export function isPlausibleBill({ amount, label }: Amount, { usages }: Roles): boolean {
  if (label) return true;
  const exceeds = usages.some((usage) => Decimal.mul(usage.amount ?? 0, MOST_RATE[usage.fuel ?? 'gas']).lt(amount));
  return Number(amount) > LEAST_BILL && (usages.length === 0 || exceeds);
}

export const isRound = (amount: string, step: number): boolean => Decimal.mod(amount, step).isZero();

interface Told {
  amount: Amount;
  roles: Roles;
}

const unlabelled: Test<Told> = ({ amount }) => !amount.label;
const round =
  (step: number): Test<Told> =>
  ({ amount }) =>
    isRound(amount.amount, step);
const story: Test<Told> = ({ amount }) => says(amount.at.node.clause, 'content');
const inAnotherClause: Test<Told> = ({ amount, roles: { usages } }) =>
  usages.length > 0 && usages.every(({ at }) => at.node.clause !== amount.at.node.clause);
const inAnotherSentence: Test<Told> = ({ amount, roles: { usages } }) =>
  usages.every(({ at }) => at.node.clause.sentence !== amount.at.node.clause.sentence);

const FIGURES_OF_SPEECH: Decisions<Told> = [
  sign('6,000円くらい', ({ amount }) => amount.isRough),
  sign('ガス代が1万円で驚いたそうです。45㎥', inAnotherClause, story, round(1000)),
  sign(
    '4,500円で買ったそうです。45㎥',
    inAnotherClause,
    story,
    unlabelled,
    either(round(100), ({ amount }) => !amount.at.opener),
  ),
  sign(
    '45,000円もらえるの？ 7㎥',
    inAnotherClause,
    inAnotherSentence,
    unlabelled,
    round(100),
    not(({ roles }) => says(roles.scan, 'check') || roles.request.compares),
  ),
];

/** The amounts that were read off a bill. */
export function billedAmounts(roles: Roles): Amount[] {
  return roles.money.amounts.filter(
    (amount) => !decide(FIGURES_OF_SPEECH, { amount, roles }) && isPlausibleBill(amount, roles),
  );
}

/** Of one bill's amounts, the total where the other charges in it are known, else the fuel's own charge. Undefined if they disagree. */
export function chosenAmount(amounts: readonly Amount[], { money }: Roles): Amount | undefined {
  const labelledAs = (label: Amount['label']): Amount[] => amounts.filter((amount) => amount.label === label);
  const [totals, charges] = [labelledAs('billed'), labelledAs('charge')];
  const ofTheFuel = money.terms.otherCharges ? [] : charges.filter(({ fuel }) => fuel);
  const [first, ...others] = [ofTheFuel, totals, charges, amounts].find(({ length }) => length > 0) ?? [];
  return others.every(({ amount }) => amount === first?.amount) ? first : undefined;
}
