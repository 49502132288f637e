import { decimalText } from '../../knowledge/schema/fields.js';
import type { AskedMonth, Terms } from '../question.js';
import { CUES, isOnlyValues } from './cues.js';
import { InvalidInput } from './invalid.js';
import { type MentionOf, ofKind, type Scan } from './mention.js';
import { distinctMonths, monthsOfYear, type Period, periodsOf } from './periods.js';
import type { Clock } from './resolve-month.js';
import { type TimePhrases, timePhrases } from './time-phrases.js';
import { isPlausibleBill, type Usage, usagesOf } from './usages.js';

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
