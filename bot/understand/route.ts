import { isSubsidisedEnergy } from '../../core/energy.js';
import type { Calculation } from '../question.js';
import type { Context } from './context.js';
import { CUES } from './cues.js';
import { DATED_TOPICS } from './faq.js';
import { mendsOneMonth } from './follow-up.js';
import type { Matched } from './topics.js';
import type { Values } from './values.js';

export type Route = 'calculation' | 'follow-up' | 'rescope' | 'month-figures' | 'faq';

/** Topics whose question may quote a usage without asking for a sum. */
const QUOTES_A_USAGE = [
  'amount-mismatch',
  'no-action-required',
  'scam',
  'tax',
  'contact',
  'renewable-levy',
  'fuel-adjustment',
];

function topicOf(matched: Matched): string | undefined {
  return matched.outcome === 'answer' ? matched.topics[0]?.id : undefined;
}

function namesAValue({ months, usages, hasUnclearUsage, bills, energies, supplier, terms, time }: Values): boolean {
  const counts = [months, usages, bills, energies, time.looseYears, Object.keys(terms)];
  return (
    counts.some(({ length }) => length > 0) ||
    hasUnclearUsage ||
    supplier !== undefined ||
    time.looseBasis !== undefined
  );
}

function asksAboutBill({ bills, isTerse, scan }: Values): boolean {
  return bills.length > 0 && (isTerse || CUES.howMuch.test(scan.text) || CUES.check.test(scan.text));
}

/** A question that stands by itself takes nothing from the one before. */
function isComplete(values: Values): boolean {
  const { months, usages, bills, energies, time, scan } = values;
  const leansOnEarlier = time.phrases.some(
    ({ head }) => head.kind === 'relative-month' && head.from === 'conversation',
  );
  if (months.length === 0 || (leansOnEarlier && time.phrases.length === 1)) return false;
  if (values.hasUnclearUsage) return true;
  if (usages.length > 0)
    return usages.some(({ fuel }) => fuel) || (!months[0]?.yearAssumed && !CUES.continuation.test(scan.text));
  return bills.length > 0 && (energies.length > 0 || !CUES.continuation.test(scan.text));
}

function isUnusual({ items, terms }: Calculation): boolean {
  return (
    Object.values(terms).some(Boolean) ||
    items.some(({ energy }) => energy && energy !== 'gas' && energy !== 'low-voltage')
  );
}

function continues(previous: Calculation, values: Values, match: () => Matched): boolean {
  const { scan, months, usages, isTerse } = values;
  const lacks = (slot: 'month' | 'usage'): boolean => previous.items.some((item) => !item[slot]);
  const isLinked = CUES.continuation.test(scan.text) || CUES.correction.test(scan.text);
  // "30㎥の値引きは？" may well be the next customer, who must not get the last one's propane.
  const standsAlone = usages.length > 0 && !isLinked && /値引|割引|補助|支援|いくら|discount|how much/i.test(scan.text);
  if (standsAlone && isUnusual(previous) && !lacks('usage')) return false;
  if (
    isTerse ||
    usages.length > 0 ||
    values.hasUnclearUsage ||
    asksAboutBill(values) ||
    values.terms.unitPrice ||
    values.terms.basicCharge
  )
    return true;

  const topic = topicOf(match());
  if (months.length > 0 && CUES.comparison.test(scan.text) && !lacks('usage')) return topic !== 'month-meaning';
  if (months.length > 0 && lacks('month')) return true;
  const isDated = months.length > 0 && topic !== undefined && topic !== 'rates' && DATED_TOPICS.includes(topic);
  const isShort = scan.rest.replace(/\P{L}/gu, '').length <= 12;
  return (isLinked && isDated) || (isShort && !/[?か]$/.test(scan.text) && match().outcome !== 'answer');
}

function isCalculation(values: Values, match: () => Matched): boolean {
  const { months, usages, bills, energies, terms, isTerse, scan } = values;
  if (usages.length > 0) {
    const isExcluded = energies.some(({ energy }) => energy && !isSubsidisedEnergy(energy));
    return months.length > 0 || isTerse || isExcluded || !QUOTES_A_USAGE.includes(topicOf(match()) ?? '');
  }
  if (values.hasUnclearUsage && (months.length > 0 || isTerse)) return true;
  if (terms.basicCharge && terms.unitPrice) return true;
  // A round sum is a figure of speech; only one read off a bill can lead back to a usage.
  const isOffABill = bills.some(({ amount, isRough }) => !isRough && !amount.endsWith('000'));
  if (months.length === 2 && CUES.comparison.test(scan.text)) return isTerse || isOffABill;
  if (!asksAboutBill(values)) return false;
  const isLabelled = bills.some((bill) => bill.isLabelled);
  if (months.length === 0) return isOffABill && isLabelled;
  return isOffABill || (isLabelled && (isTerse || CUES.howMuch.test(scan.text)));
}

/** `match` is called only when the words matter, so that a plain sum costs no search. */
export function routeOf(values: Values, context: Context | undefined, match: () => Matched): Route {
  if (context?.calculation && mendsOneMonth(context.calculation, values)) return 'follow-up';
  if (context && namesAValue(values) && !isComplete(values)) {
    const hasFigure = values.usages.length + values.bills.length > 0;
    const isExcluded = values.energies.some(({ energy }) => energy && !isSubsidisedEnergy(energy));
    if (context.faq && values.isTerse && !hasFigure) return isExcluded ? 'faq' : 'rescope';
    if (context.calculation && continues(context.calculation, values, match)) return 'follow-up';
  }
  if (isCalculation(values, match)) return 'calculation';
  const isBareMonth = values.isTerse && values.months.length > 0 && values.bills.length === 0;
  const isCovered = values.energies.every(({ energy }) => !energy || isSubsidisedEnergy(energy));
  return isBareMonth && isCovered ? 'month-figures' : 'faq';
}
