import { Decimal } from 'decimal.js';
import { decimalText } from '../../knowledge/schema/fields.js';
import type { AskedMonth, Terms } from '../question.js';
import { CUES, isOnlyValues } from './cues.js';
import { InvalidInput } from './invalid.js';
import { type MentionOf, ofKind, type Scan } from './mention.js';
import { distinctMonths, monthsOfYear, periodsOf } from './periods.js';
import type { Period } from './ranges.js';
import type { Clock } from './resolve-month.js';
import { type TimePhrases, timePhrases } from './time-phrases.js';
import { type Usage, usagesOf } from './usages.js';

/** Everything that one message states. */
export interface Values {
  scan: Scan;
  clock: Clock;
  /** Whether the message is values and nothing more. */
  isTerse: boolean;
  time: TimePhrases;
  periods: Period[];
  months: AskedMonth[];
  usages: Usage[];
  /** A usage was meant, but cannot be told. */
  hasUnclearUsage: boolean;
  bills: MentionOf<'bill'>[];
  quotedDiscount?: string;
  energies: MentionOf<'energy'>[];
  supplier?: string;
  /** A key set to undefined was denied. */
  terms: Terms;
}

/** More than any subsidy rate so far, and less than any price. */
const MOST_RATE = { gas: 40, electricity: 8 };
const LEAST_BILL = 400;

/** An amount as small as a subsidy on the same usage is somebody's idea of the discount. */
function isPlausibleBill({ amount, isLabelled }: MentionOf<'bill'>, usages: readonly Usage[]): boolean {
  const yen = new Decimal(amount);
  const exceeds = (usage: Usage): boolean => yen.gt(Decimal.mul(usage.amount, MOST_RATE[usage.fuel ?? 'gas']));
  return isLabelled || (yen.gt(LEAST_BILL) && (usages.length === 0 || usages.some(exceeds)));
}

function termsOf(scan: Scan): Terms {
  const terms: Terms = Object.assign({}, ...ofKind(scan, 'terms').map((mention) => mention.terms));
  if (Number(terms.planPercent) > 100) throw new InvalidInput('bad-percent');
  return terms;
}

export function valuesOf(scan: Scan, clock: Clock): Values {
  const isTerse = isOnlyValues(scan);
  const time = timePhrases(scan);
  const periods = periodsOf(scan, time, clock);
  const usages = usagesOf(scan, periods, isTerse);
  const bills = ofKind(scan, 'bill').filter((bill) => isPlausibleBill(bill, usages));
  const terms = termsOf(scan);
  const quotedDiscount = ofKind(scan, 'discount', 'bill').find(
    (money) => money.kind === 'discount' || !bills.includes(money),
  )?.amount;

  const amounts = [
    quotedDiscount,
    terms.annualVolume,
    terms.basicCharge,
    terms.unitPrice,
    ...bills.map(({ amount }) => amount),
  ];
  if (amounts.some((amount) => amount && !decimalText.safeParse(amount).success)) throw new InvalidInput('bad-amount');

  // "2025年、毎月30㎥" means all twelve months; "2025年 30㎥" still lacks one.
  const [year] = time.looseYears;
  if (year && periods.length === 0 && usages.length > 0 && CUES.total.test(scan.text)) {
    periods.push({
      start: year.start,
      end: year.end,
      months: monthsOfYear(year, time.looseBasis ?? 'unstated', clock),
    });
    time.looseYears.shift();
  }

  const months = distinctMonths(periods.flatMap((period) => period.months));
  const [energies, supplier] = [ofKind(scan, 'energy'), ofKind(scan, 'supplier')[0]?.id];
  const hasUnclearUsage =
    usages.length === 0 && ofKind(scan, 'quantity', 'unclear-usage').some((one) => one.kind !== 'quantity' || one.fuel);
  return {
    scan,
    clock,
    isTerse,
    time,
    periods,
    months,
    usages,
    hasUnclearUsage,
    bills,
    quotedDiscount,
    energies,
    supplier,
    terms,
  };
}
