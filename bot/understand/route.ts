import { isHomeEnergy, isSubsidisedEnergy } from '../../core/energy.js';
import { numberOf } from '../../core/month.js';
import type { Matched } from '../../knowledge/search/questions.js';
import type { Calculation } from '../question.js';
import type { Context } from './context.js';
import { CUES } from './cues.js';
import { DATED_TOPICS } from './faq.js';
import { mendsOneMonth } from './follow-up.js';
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

function namesExcludedEnergy({ energies }: Values): boolean {
  return energies.some(({ energy }) => energy && !isSubsidisedEnergy(energy));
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
  if (usages.length > 0) {
    return usages.some(({ fuel }) => fuel) || (!months[0]?.yearAssumed && !CUES.continuation.test(scan.text));
  }
  return bills.length > 0 && (energies.length > 0 || !CUES.continuation.test(scan.text));
}

function isUnusual({ items, terms }: Calculation): boolean {
  return Object.values(terms).some(Boolean) || items.some(({ energy }) => energy && !isHomeEnergy(energy));
}

/** "じゃあ10月は25㎥" is complete, but plainly goes on. Only a plain bill is followed so: it has nothing to leak. */
function walksOn(previous: Calculation, { months: [asked], usages, scan, isTerse }: Values): boolean {
  const last = previous.items.at(-1);
  if (usages.length === 0 || !asked?.yearAssumed || !last?.month || last.supplier || isUnusual(previous) || !isTerse) {
    return false;
  }
  const isNextMonth = (numberOf(asked.month) - numberOf(last.month.month) + 12) % 12 === 1;
  return CUES.connective.test(scan.text) || (isNextMonth && /^\d+月分?は/.test(scan.text));
}

function continues(previous: Calculation, values: Values, match: () => Matched): boolean {
  const { scan, months, usages, isTerse } = values;
  const lacks = (slot: 'month' | 'usage'): boolean => previous.items.some((item) => !item[slot]);
  const isLinked = CUES.continuation.test(scan.text) || CUES.correction.test(scan.text);
  // "30㎥の値引きは？" may well be the next customer, who must not get the last one's propane.
  const standsAlone = usages.length > 0 && !isLinked && /値引|割引|補助|支援|いくら|discount|how much/i.test(scan.text);
  if (standsAlone && isUnusual(previous) && !lacks('usage')) return false;
  const givesAFigure =
    usages.length > 0 || values.hasUnclearUsage || values.terms.unitPrice || values.terms.basicCharge;
  if (isTerse || givesAFigure || asksAboutBill(values)) return true;

  const topic = topicOf(match());
  if (months.length > 0 && CUES.comparison.test(scan.text) && !lacks('usage')) return topic !== 'month-meaning';
  if (months.length > 0 && lacks('month')) return true;
  const isDated = months.length > 0 && topic !== undefined && topic !== 'rates' && DATED_TOPICS.includes(topic);
  const isShort = scan.rest.replace(/\P{L}/gu, '').length <= 14;
  const statesAFact = values.supplier !== undefined || values.bills.some(({ isRough }) => !isRough);
  return (
    (isLinked && isDated) || (isShort && !/[?か]$/.test(scan.text) && (statesAFact || match().outcome !== 'answer'))
  );
}

function isCalculation(values: Values, match: () => Matched): boolean {
  const { months, usages, bills, terms, isTerse, scan } = values;
  if (usages.length > 0) {
    return (
      months.length > 0 || isTerse || namesExcludedEnergy(values) || !QUOTES_A_USAGE.includes(topicOf(match()) ?? '')
    );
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
  if (context?.calculation && (mendsOneMonth(context.calculation, values) || walksOn(context.calculation, values))) {
    return 'follow-up';
  }
  if (context && namesAValue(values) && !isComplete(values)) {
    const hasFigure = values.usages.length + values.bills.length > 0;
    if (context.faq && values.isTerse && !hasFigure) return namesExcludedEnergy(values) ? 'faq' : 'rescope';
    if (context.calculation && continues(context.calculation, values, match)) return 'follow-up';
  }
  if (isCalculation(values, match)) return 'calculation';
  const isBareMonth = values.isTerse && values.months.length > 0 && values.bills.length === 0;
  return isBareMonth && !namesExcludedEnergy(values) ? 'month-figures' : 'faq';
}
