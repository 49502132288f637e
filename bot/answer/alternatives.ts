import { isSubsidisedEnergy } from '../../core/energy.js';
import { addMonths, monthOfDay } from '../../core/month.js';
import { type AskedMonth, type Calculation, MONTHS_AHEAD, readingMonthFor } from '../question.js';
import type { Situation } from '../situation.js';
import { isCovered, type Line, linesFor, totalOf } from './line.js';
import { requestsIn } from './requests.js';

/** Another way to read an unclear month. */
export interface Alternative {
  reading: 'usage-month' | 'year-before';
  question: Calculation;
  lines: Line[];
  /** Whether its discount differs from the answer's. Only then is it worth a reader's time. */
  differs: boolean;
}

export function alternativesFor(question: Calculation, lines: readonly Line[], situation: Situation): Alternative[] {
  // A usage found from the billed amount has already pinned the month down.
  if (lines.some(({ subsidy, usageIsInferred }) => subsidy.status === 'not-eligible' || usageIsInferred)) return [];
  const all = (test: (month: AskedMonth) => boolean | undefined): boolean =>
    question.items.every(({ month }) => month && test(month));
  const reread = (reading: Alternative['reading'], change: (month: AskedMonth) => AskedMonth): Alternative => {
    const items = question.items.map((item) => ({ ...item, month: item.month && change(item.month) }));
    const { lang, terms, compare, asks } = question;
    const others = linesFor(items, terms, situation);
    const differs = String(totalOf(others)) !== String(totalOf(lines));
    const asked: Calculation = { kind: 'calculation', lang, items, terms, compare, asks, ...requestsIn(question) };
    return { reading, question: asked, lines: others, differs };
  };

  const alternatives: Alternative[] = [];
  if (all(({ basis }) => basis === 'unstated')) {
    alternatives.push(reread('usage-month', ({ month }) => ({ month, basis: 'usage' })));
  }
  if (all(({ yearAssumed }) => yearAssumed)) {
    const before = reread('year-before', ({ month, basis }) => ({ month: addMonths(month, -12), basis }));
    // Beside a coming month, the latest one that has been is as likely, whether or not it had a subsidy.
    const isComing = all((month) => readingMonthFor(month) > monthOfDay(situation.today));
    if (isComing || before.lines.some(({ subsidy }) => subsidy.status === 'subsidised')) alternatives.push(before);
  }
  return alternatives;
}

/** The other reading of a bare month is said. Another year is only a button, since the first line names the year. */
export function isWorthSaying({ differs, reading, lines }: Alternative): boolean {
  // A total that left out an unannounced month would count it as 0 yen.
  const isWhole = lines.every(({ discount }) => discount) || lines.every(({ discount }) => !discount);
  return differs && reading === 'usage-month' && isWhole;
}

export interface ComingMonth {
  month: AskedMonth;
  status: 'subsidised' | 'not-announced';
}

/** 4月 in February is taken for last April. The coming April may be meant all the same, and its status may differ. */
export function comingMonth(line: Line, { knowledge, today }: Situation): ComingMonth | undefined {
  if (!line.month?.yearAssumed || line.billed || !isSubsidisedEnergy(line.energy)) return undefined;
  const month = { basis: line.month.basis, month: addMonths(line.month.month, 12) };
  if (month.month > addMonths(monthOfDay(today), MONTHS_AHEAD)) return undefined;
  const { status } = knowledge.calendar.subsidy(readingMonthFor(month), line.energy);
  return status === 'not-announced' || (status === 'subsidised' && !isCovered(line)) ? { month, status } : undefined;
}
