import type { Bill } from '../../core/bill.js';
import { ANNUAL_VOLUME_LIMIT, type Fuel, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths } from '../../core/month.js';
import { amountOff } from '../../core/percent-off.js';
import { COMMON_TRIGGERS } from '../../core/proration.js';
import type { SlipPrice } from '../question.js';
import type { Situation } from '../situation.js';
import { isCovered, type Line } from './line.js';
import { isIrregular, mayHavePercent, percentOffIn } from './pricing.js';
import { lackingIn, slipOf } from './slip.js';

/** A limit on a line's figures. */
export type Caveat =
  | { kind: 'largeVolume' | 'swappedSlip' | 'bulkSupply' | 'mustTakePart' }
  | { kind: 'electricityDays' | 'commonProration' | 'longPeriod' }
  | { kind: 'roundingAssumed' | 'planPercent' | 'mayHavePercent' }
  | { kind: 'partOfASlip'; lacking: SlipPrice[]; fuel: Fuel }
  | { kind: 'giveDays'; proratedUpTo: number };

type Rule = (line: Line, situation: Situation) => Caveat | false | undefined;

const MONTHLY_SHARE_OF_LIMIT = ANNUAL_VOLUME_LIMIT.dividedToIntegerBy(12);

const largeVolume: Rule = (line) =>
  isCovered(line) &&
  line.energy === 'gas' &&
  !line.account.terms.annualVolume &&
  line.usage.gte(MONTHLY_SHARE_OF_LIMIT) && { kind: 'largeVolume' };

const slip: Rule = ({ energy, account, bill }) => {
  const fuel = fuelOf(energy);
  const stated = slipOf(account.terms, fuel);
  if (!stated) return undefined;
  if (stated.basicCharge?.gt(0) && stated.unitPrice?.gt(stated.basicCharge)) return { kind: 'swappedSlip' };
  const lacking = bill?.kind === 'slip' ? [] : lackingIn(stated, fuel);
  return lacking.length > 0 && { kind: 'partOfASlip', lacking, fuel };
};

const period: Rule = ({ account, prices, bill, energy }) => {
  if (energy !== 'gas') return energy === 'low-voltage' && !bill && isIrregular(account) && { kind: 'electricityDays' };
  if (prices?.billed.kind !== 'gas') return undefined;
  if (prices.billed.proratedDays) return { kind: 'commonProration' };
  if (account.days) return account.days >= COMMON_TRIGGERS.longFrom && { kind: 'longPeriod' };
  return account.terms.supplyChange && { kind: 'giveDays', proratedUpTo: account.supplier.proration.firstOrLastUpTo };
};

const percentage: Rule = (line) => {
  const { account, prices } = line;
  if (prices) {
    const off = percentOffIn(prices.billed);
    const isRounded = (bill: Bill | undefined): boolean =>
      bill !== undefined &&
      bill.kind !== 'slip' &&
      !amountOff(off && { ...off, rounding: 'down' }, bill.charge, line.usage).eq(bill.planDiscount);
    return off && !off.rounding && [line.bill, line.billWithout].some(isRounded) && { kind: 'roundingAssumed' };
  }
  return (
    isCovered(line) && mayHavePercent(account) && { kind: account.terms.planPercent ? 'planPercent' : 'mayHavePercent' }
  );
};

const bulkSupply: Rule = ({ account, energy }) =>
  account.terms.bulkSupply && energy === 'low-voltage' && { kind: 'bulkSupply' };

const mustTakePart: Rule = (line, { knowledge, supplier }) =>
  isCovered(line) &&
  line.supplierId !== supplier &&
  !knowledge.suppliers.has(line.supplierId) && { kind: 'mustTakePart' };

const RULES = [largeVolume, slip, period, percentage, bulkSupply, mustTakePart];

/** The weightiest first. */
export function caveatsOn(lines: readonly Line[], situation: Situation): Caveat[] {
  const caveats: Caveat[] = [];
  for (const rule of RULES) {
    for (const line of lines) {
      const caveat = rule(line, situation);
      if (caveat) caveats.push(caveat);
    }
  }
  return caveats;
}

/** No rule says which month a final bill counts as, and that matters where the next month's rate is another. */
export function mayCountAsNext({ account, energy, subsidy }: Line, { knowledge }: Situation): boolean {
  const { terms, readingMonth } = account;
  if (terms.supplyChange !== 'ended' || !readingMonth) return false;
  if (subsidy.status === 'not-eligible' || !isSubsidisedEnergy(energy)) return false;
  const next = knowledge.calendar.subsidy(addMonths(readingMonth, 1), energy);
  const rateOf = (one: Line['subsidy']): string => (one.status === 'subsidised' ? one.rate.toFixed() : one.status);
  return rateOf(next) !== rateOf(subsidy);
}
