import type { Decimal } from 'decimal.js';
import { type Fuel, fuelOf } from '../../../core/energy.js';
import type { WorkedAnswer } from '../../answer/calculate.js';
import { boundsOf, isCovered, type Line } from '../../answer/line.js';
import type { Outlook } from '../../answer/outlook.js';
import { doubtsIt } from '../../question.js';
import { askedBill, fitOfQuoted, paidFor } from '../discount.js';
import type { Mood } from '../ja/customer.js';
import { discountIn } from '../line.js';
import { breakdownOf, MOST_READ_OUT } from './breakdown.js';
import { readingSaid, withoutDiscount } from './calendar.js';
import { ifRoom, monthsSaid, moodOf, type Speech, type Voice, yenSaid } from './voice.js';

export const discountSaid = (lines: readonly Line[], voice: Voice, addedTo?: Decimal): string =>
  yenSaid(discountIn(lines, addedTo), voice);

/** A total with a bill yet to come is a forecast. A bill with an amount has been issued, whatever its month. */
export function moodOfBills(lines: readonly Line[], voice: Voice): Mood {
  const mood = moodOf(
    lines,
    lines.flatMap(({ subsidy, prices }) => [subsidy, prices ?? []].flat()),
    voice,
  );
  const isToCome = lines.some(({ account, billed }) => !billed && (account.readingMonth ?? '') > voice.thisMonth);
  return { ...mood, tense: isToCome ? 'future' : mood.tense === 'past' ? 'past' : 'present' };
}

const fuelsIn = (lines: readonly Line[]): Fuel[] => [...new Set(lines.map(({ energy }) => fuelOf(energy)))];
const linesOn = (fuel: Fuel, lines: readonly Line[]): Line[] => lines.filter(({ energy }) => fuelOf(energy) === fuel);

export function billSaid(lines: readonly Line[], voice: Voice): string {
  const { customer, facts } = voice;
  const [fuel, another] = fuelsIn(lines);
  const monthsOn = (one: Fuel): string => monthsSaid(linesOn(one, lines), voice);
  if (!fuel || !another || monthsOn(fuel) === monthsOn(another))
    return customer.bill(monthsSaid(lines, voice), another ? undefined : fuel);
  return facts.and(customer.bill(monthsOn(fuel), fuel), customer.bill(monthsOn(another), another));
}

/** The usage is said back where one figure for each fuel tells it, so that the caller can catch a mishearing. */
function basisSaid(lines: readonly Line[], voice: Voice): string {
  const { terms, facts, customer } = voice;
  const months = new Set(lines.map(({ account }) => account.readingMonth)).size;
  const usages = fuelsIn(lines).map((fuel) => {
    const own = linesOn(fuel, lines);
    const [first] = own;
    const isOneFigure = own.length === months && own.every(({ usage, site }) => !site && first?.usage.eq(usage));
    return first && isOneFigure && facts.usageOf(customer.fuel[fuel], terms.usage(first.usage, first.energy));
  });
  const said = usages.filter((usage) => typeof usage === 'string');
  return said.length === usages.length
    ? customer.used(monthsSaid(lines, voice), facts.fuels(said), months > 1)
    : billSaid(lines, voice);
}

/** Two months' discounts, each with its usage. */
function eachSaid(lines: readonly Line[], voice: Voice): string[] | false {
  return (
    lines.length === 2 &&
    lines[0]?.account.readingMonth !== lines[1]?.account.readingMonth &&
    lines.map((line) => voice.customer.onUsage(basisSaid([line], voice), discountSaid([line], voice)))
  );
}

/** Why a discount is the size that it is: its rounding where that shows, and else its rate. */
function reasonFor(
  { subsidy, energy, nominal, discount, isApproximate }: Line,
  { terms, customer }: Voice,
): string | false {
  if (subsidy.status !== 'subsidised') return false;
  return !isApproximate && nominal?.isInteger() && discount?.gt(nominal)
    ? customer.roundsTo(terms.yen(nominal))
    : customer.rateIs(terms.rate(subsidy.rate, energy));
}

/** Someone who asks of a month of use has yet to hear which bill that is. */
export function readingToCome([first, ...others]: readonly Line[], voice: Voice): string | false {
  const month = first?.month?.basis === 'usage' && first.account.readingMonth;
  if (!month || month < voice.thisMonth || others.some(({ account }) => account.readingMonth !== month)) return false;
  return voice.customer.showsOn(readingSaid(month, voice));
}

/** What is to be said of the bills that get no discount. */
export function uncoveredSpeech(lines: readonly Line[], outlook: Outlook | undefined, voice: Voice): Speech {
  const months = lines.map(({ month, subsidy }) => ({ month, status: subsidy.status }));
  const [point, ...rest] = [
    ...lines.map(({ subsidy }) => subsidy.status === 'not-eligible' && voice.customer.excluded(subsidy.exclusion)),
    ...withoutDiscount(months, outlook, voice),
  ].filter(Boolean);
  return [point, ...ifRoom(...rest)];
}

export function discountSpeech(answer: WorkedAnswer, voice: Voice): Speech {
  const { terms, customer } = voice;
  const { lines, outlook, question } = answer;
  const covered = lines.filter(isCovered);
  const due = askedBill(lines, question.asks);
  if (due) {
    const comesTo = customer.comesTo(billSaid(lines, voice), terms.yen(due), lines[0]?.prices?.plan?.[question.lang]);
    return [comesTo, covered.length > 0 ? customer.alreadyOff(discountSaid(lines, voice)) : customer.hasNone];
  }
  if (covered.length === 0) return uncoveredSpeech(lines, outlook, voice);
  const amount = discountSaid(lines, voice);
  const bounds = boundsOf(lines);
  if (bounds?.least.isZero() && lines.every(({ usage }) => usage.isZero()))
    return bounds.most.isZero() ? [customer.nothingUsed(billSaid(covered, voice))] : [customer.onlyOnAMinimum(amount)];
  const paid = question.asks === 'bill-without' ? paidFor(lines) : undefined;
  if (paid) return [customer.billWithout(billSaid(covered, voice), discountSaid(lines, voice, paid), amount)];

  const { asks } = question;
  const mood = moodOfBills(covered, voice);
  const [only] = lines.length === 1 ? lines : [];
  // Someone who multiplied the rate by the usage has made no mistake, and is told of the rounding.
  const isProduct = question.quotedDiscount !== undefined && only?.nominal?.eq(question.quotedDiscount);
  const quoted = fitOfQuoted(answer);
  const fit = asks === 'why' || (quoted === 'wrong' && isProduct) ? undefined : quoted;
  const isOneMonth = new Set(lines.map(({ account }) => account.readingMonth)).size === 1;
  const isLongStretch = lines.length > MOST_READ_OUT;
  const others = lines.filter((line) => !isCovered(line) && !(isLongStretch && line.subsidy.status === 'no-subsidy'));
  const each = question.wantsEach && eachSaid(covered, voice);
  const breakdown = !each && breakdownOf(covered, voice);
  const basis = basisSaid(covered, voice);
  const figure =
    (asks === 'bill-without' && isOneMonth && customer.costsMoreWithout(amount, basis)) ||
    (each
      ? customer.discountOfEach(customer.list(each), mood)
      : customer.discount(amount, basis, covered.length > 1, mood));
  const wantsTheReason = asks === 'why' || (asks === 'check' ? quoted === 'wrong' : quoted && !doubtsIt(asks));
  return [
    fit && asks === 'check' && customer.asQuoted[fit],
    ...ifRoom(
      !fit && asks === 'whether' && others.length === 0 && answer.also.length === 0 && customer.qualifies(mood),
    ),
    figure,
    ...ifRoom(asks === 'unseen' && customer.hasNoLine, others.length > 0 && breakdown),
    ...uncoveredSpeech(others, undefined, voice),
    ...ifRoom(
      only && wantsTheReason && reasonFor(only, voice),
      !bounds && customer.mayDiffer,
      lines.some(({ usageIsInferred }) => usageIsInferred) && customer.inferredUsage,
      others.length === 0 && breakdown,
      asks !== 'unseen' && readingToCome(covered, voice),
      asks === 'bill' && customer.billUnknown,
    ),
  ];
}
