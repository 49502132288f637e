import { addMonths, monthOfDay } from '../../core/month.js';
import { type AskedMonth, type Calculation, readingMonthFor } from '../question.js';
import type { Situation } from '../situation.js';
import { type Line, linesFor, totalOf } from './line.js';

/** Another way to read an unclear month. */
export interface Alternative {
  reading: 'usage-month' | 'year-before';
  question: Calculation;
  lines: Line[];
  /** Whether its discount is another than the answer's. Only then is it worth a reader's time. */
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
    return { reading, question: { kind: 'calculation', lang, items, terms, compare, asks }, lines: others, differs };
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
