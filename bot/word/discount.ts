import { Decimal } from 'decimal.js';
import { holds, isExact } from '../../core/bounds.js';
import { fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { sum } from '../../core/money.js';
import { addMonths, monthOfDay } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Alternative } from '../answer/alternatives.js';
import type { WorkedAnswer } from '../answer/calculate.js';
import { boundsOf, isCovered, type Line, totalOf } from '../answer/line.js';
import { mostUnits, wantsAmperes } from '../answer/pricing.js';
import { slipOf } from '../answer/slip.js';
import {
  type AskedMonth,
  type Calculation,
  doubtsIt,
  MONTHS_AHEAD,
  otherNameOf,
  readingMonthFor,
} from '../question.js';
import type { Situation } from '../situation.js';
import { cellOf, dated, figureOf, gapOf, originOf, subjectOf, subjectsOf } from './line.js';
import { monthsOf } from './months.js';
import { outlookText, reasonsOf } from './outlook.js';
import { type Choice, headline, type Part, type Sentences, text } from './reply.js';
import { boundsText } from './steps.js';
import { isSummed, summaryOf } from './summary.js';
import { WORDING } from './wording.js';

/** What was or would be paid, when every line has an amount and a known discount. */
export function paidFor(lines: readonly Line[]): Decimal | undefined {
  const amounts = lines.map(
    ({ billed, bill, discount, otherCharges }) => discount && (billed ?? bill?.total.plus(otherCharges ?? 0)),
  );
  return amounts.every((amount) => amount !== undefined) ? sum(amounts) : undefined;
}

/** What the bills come to, where that was the question and their prices are known. */
export function askedBill(lines: readonly Line[], asks: Calculation['asks']): Decimal | undefined {
  return asks === 'bill' ? paidFor(lines) : undefined;
}

/** The first line of an answer that leads with the discount, or with the bill, with or without it. */
export function discountHeadline(lines: readonly Line[], { lang, asks }: Calculation): string {
  const wording = WORDING[lang];
  const { terms, figures } = wording;
  const bill = askedBill(lines, asks);
  if (bill) return dated(figures.bill(terms.yen(bill)), lines, wording);
  if (!lines.some(isCovered)) {
    const unknown = lines.filter(({ discount }) => !discount);
    if (unknown.length > 0) return figures.statusIs['not-announced'](monthsOf(unknown, wording));
    if (lines.every(({ subsidy }) => subsidy.status === 'not-eligible')) return figures.notEligible;
    const isAskedInWords = asks === 'why' || doubtsIt(asks) || asks === 'bill-without';
    return isAskedInWords
      ? figures.statusIs['no-subsidy'](monthsOf(lines, wording))
      : dated(figures.discount(figureOf(lines, lang)), lines, wording);
  }
  const paid = asks === 'bill-without' ? paidFor(lines) : undefined;
  if (paid) return dated(figures.billWithout(figureOf(lines, lang, paid)), lines, wording);
  return dated((lines.length > 1 ? figures.total : figures.discount)(figureOf(lines, lang)), lines, wording);
}

function billText(line: Line, lang: Lang): string | undefined {
  const { terms, figures } = WORDING[lang];
  const { bill, billWithout, energy } = line;
  if (!bill) return undefined;
  const without = billWithout && isCovered(line) ? figureOf([line], lang, bill.total) : undefined;
  return figures.billIs(figures.label.billOf[fuelOf(energy)], terms.yen(bill.total), without);
}

/** The subsidy hides in the fuel adjustment, so this is where a caller can be shown it. */
export function fuelText(line: Line, lang: Lang): string | undefined {
  const { terms, figures } = WORDING[lang];
  const { fuelAdjustment, beforeTax } = line.account.terms;
  const { bill, billWithout, nominal } = line;
  if (!fuelAdjustment || !nominal || !isCovered(line) || fuelOf(line.energy) === 'gas') return undefined;
  const stated = slipOf({ fuelAdjustment, beforeTax }, 'electricity')?.fuelAdjustment;
  const isOnRecord = bill?.kind === 'electricity' && billWithout?.kind === 'electricity';
  if (!stated || (isOnRecord && !bill.fuelAdjustment.minus(stated).abs().lt(1))) return undefined;
  return figures.fuelWithout(
    terms.yen(stated),
    terms.yen(isOnRecord ? billWithout.fuelAdjustment : stated.plus(nominal)),
  );
}

/** How the discount that the asker named stands to the one worked out. */
export function fitOfQuoted({ question, lines }: WorkedAnswer): 'right' | 'possible' | 'wrong' | undefined {
  if (!question.quotedDiscount) return undefined;
  const [bounds, total] = [boundsOf(lines), totalOf(lines)];
  if (!total) return undefined;
  const quoted = new Decimal(question.quotedDiscount);
  if (!bounds) return total.minus(quoted).abs().lte(1) ? 'possible' : 'wrong';
  if (!holds(bounds, quoted)) return 'wrong';
  return isExact(bounds) ? 'right' : 'possible';
}

/** What was asked about the figure, besides the figure. */
export function askedText(answer: WorkedAnswer): Sentences {
  const { question, lines } = answer;
  const { lang, asks, quotedDiscount } = question;
  const { terms, figures } = WORDING[lang];
  const [fit, paid] = [fitOfQuoted(answer), paidFor(lines)];
  const isWithout = asks === 'bill-without' && lines.some(isCovered);
  return [
    asks === 'bill' &&
      (paid ? figures.afterDiscount(lines.some(isCovered) ? figureOf(lines, lang) : undefined) : figures.billUnknown),
    fit && quotedDiscount && figures.asQuoted[fit](terms.yen(new Decimal(quotedDiscount))),
    asks === 'unseen' && lines.some(isCovered) && figures.hasNoLine,
    isWithout && (paid ? figures.paidPlus(terms.yen(paid), figureOf(lines, lang)) : figures.addToBill),
  ];
}

function oneLine(line: Line, question: Calculation): Part[] {
  const { lang, asks } = question;
  const { terms, figures } = WORDING[lang];
  const { otherCharges, bill, subsidy, account } = line;
  const reading = subsidy.status === 'no-subsidy' ? account.readingMonth : undefined;
  const usageMonth = reading && otherNameOf({ month: reading, basis: 'reading' });
  return text(
    subjectOf(line, lang),
    originOf(line, question),
    asks !== 'bill-without' && !askedBill([line], asks) && billText(line, lang),
    otherCharges && bill && asks !== 'bill' && figures.withOthers(terms.yen(bill.total.plus(otherCharges))),
    !askedBill([line], asks) && gapOf(line, lang),
    (asks === 'why' || mostUnits(account, line.usage).gt(line.usage)) && boundsText(line, lang),
    asks === 'why' && usageMonth && figures.whyNone(terms.shortMonth(usageMonth)),
    fuelText(line, lang),
    wantsAmperes(line.account) && !bill && figures.giveAmperes,
  );
}

function severalLines(lines: readonly Line[], question: Calculation, situation: Situation): Part[] {
  const { lang } = question;
  const { figures } = WORDING[lang];
  const hasGaps =
    isSummed(lines) && lines.some(isCovered) && lines.some(({ subsidy }) => subsidy.status === 'no-subsidy');
  return [
    ...text(subjectsOf(lines, lang)),
    ...summaryOf(lines, lang, situation),
    ...text(
      hasGaps && figures.gapsHadNone,
      lines.some(isCovered) && lines.some(({ discount }) => !discount) && figures.totalLeavesOut,
      ...new Set(lines.map((line) => originOf(line, question))),
    ),
  ];
}

/** The other reading of a bare month is said. Another year is only a button: the first line names the year. */
export function shownAlternatives({ kind, alternatives }: WorkedAnswer): Alternative[] {
  // A total that left out an unannounced month would count it as 0 yen.
  const isWhole = ({ lines }: Alternative): boolean =>
    new Set(lines.map(({ discount }) => discount === undefined)).size === 1;
  return alternatives.filter(
    (other) => kind === 'discount' && other.differs && other.reading === 'usage-month' && isWhole(other),
  );
}

/** 4月 in February is taken for last April. The coming one may be meant all the same, and its status may be another. */
export function comingMonth(
  [line, another]: readonly Line[],
  { knowledge, today }: Situation,
): { month: AskedMonth; status: 'subsidised' | 'not-announced' } | undefined {
  if (!line?.month?.yearAssumed || another || line.billed || !isSubsidisedEnergy(line.energy)) return undefined;
  const month = { basis: line.month.basis, month: addMonths(line.month.month, 12) };
  const isSoon = month.month <= addMonths(monthOfDay(today), MONTHS_AHEAD);
  const { status } = knowledge.calendar.subsidy(readingMonthFor(month), line.energy);
  const differs = status === 'not-announced' || (status === 'subsidised' && !isCovered(line));
  return isSoon && differs ? { month, status } : undefined;
}

export function wordDiscount(answer: WorkedAnswer, situation: Situation): Part[] {
  const { question, lines, outlook } = answer;
  const { lang } = question;
  const wording = WORDING[lang];
  const [only] = lines;
  const coming = comingMonth(lines, situation);
  return [
    ...headline(discountHeadline(lines, question)),
    ...(only && lines.length === 1 ? oneLine(only, question) : severalLines(lines, question, situation)),
    ...text(
      ...askedText(answer),
      ...reasonsOf(lines, lang, situation),
      coming && wording.figures.coming[coming.status](wording.terms.shortMonth(coming.month)),
      outlookText(outlook, wording),
      ...shownAlternatives(answer).map((other) =>
        wording.figures.alternative(monthsOf(other.lines, wording), cellOf(other.lines, lang)),
      ),
    ),
  ];
}

export function alternativeChoice({ reading, question }: Alternative): Choice {
  const { terms, figures } = WORDING[question.lang];
  const { button } = figures;
  const [{ month } = {}] = question.items;
  const isUsage = reading === 'usage-month';
  if (!month || question.items.some((item) => item.month?.month !== month.month)) {
    return { label: isUsage ? button.usageMonths : button.yearBefore, question };
  }
  return {
    label: button.calculateFor(isUsage ? terms.shortMonth(month, month.month) : terms.month(month.month)),
    question,
  };
}
