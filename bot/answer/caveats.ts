import type { Bill } from '../../core/bill.js';
import { ANNUAL_VOLUME_LIMIT, type Energy, type Fuel, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month } from '../../core/month.js';
import { amountOff } from '../../core/percent-off.js';
import { COMMON_TRIGGERS } from '../../core/proration.js';
import { type Calculation, readingMonthFor, type SlipPrice } from '../question.js';
import type { Situation } from '../situation.js';
import { isCovered, type Line } from './line.js';
import { statusesOf } from './outlook.js';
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

/** Whether the month so many away has another rate or status. */
function differsFrom(month: Month, step: number, energy: Energy, { knowledge }: Situation): boolean {
  if (!isSubsidisedEnergy(energy)) return false;
  const [own, other] = [month, addMonths(month, step)].map((one) => {
    const subsidy = knowledge.calendar.subsidy(one, energy);
    return subsidy.status === 'subsidised' ? subsidy.rate.toFixed() : subsidy.status;
  });
  return own !== other;
}

/** No rule says which month a final bill counts as, and that matters where the next month's rate is another. */
export function mayCountAsNext({ account, energy, subsidy }: Line, situation: Situation): boolean {
  const { terms, readingMonth } = account;
  if (terms.supplyChange !== 'ended' || !readingMonth || subsidy.status === 'not-eligible') return false;
  return differsFrom(readingMonth, 1, energy, situation);
}

/** Some suppliers count a meter read on the 1st a month apart, which matters where a neighbouring month's rate is another. */
export function mayCountAMonthApart({ items, terms }: Calculation, situation: Situation): boolean {
  if (!terms.readOnTheFirst) return false;
  return statusesOf(items, terms, situation).some(({ month, rates }) =>
    rates.some(
      ({ energy, subsidy }) =>
        subsidy.status !== 'not-eligible' &&
        [-1, 1].some((step) => differsFrom(readingMonthFor(month), step, energy, situation)),
    ),
  );
}
