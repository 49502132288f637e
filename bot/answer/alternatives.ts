import { addMonths } from '../../core/month.js';
import type { AskedMonth, Calculation } from '../question.js';
import type { Situation } from '../situation.js';
import { type Line, linesFor } from './line.js';

/** Another way to read an unclear month. */
export interface Alternative {
  reading: 'usage-month' | 'year-before';
  question: Calculation;
  lines: Line[];
}

export function alternativesFor(question: Calculation, lines: readonly Line[], situation: Situation): Alternative[] {
  // A usage found from the billed amount has already pinned the month down.
  if (lines.some(({ subsidy, usageIsInferred }) => subsidy.status === 'not-eligible' || usageIsInferred)) return [];
  const all = (test: (month: AskedMonth) => boolean | undefined): boolean =>
    question.items.every(({ month }) => month && test(month));
  const reread = (reading: Alternative['reading'], change: (month: AskedMonth) => AskedMonth): Alternative => {
    const items = question.items.map((item) => ({ ...item, month: item.month && change(item.month) }));
    const { lang, terms, compare } = question;
    return {
      reading,
      question: { kind: 'calculation', lang, items, terms, compare },
      lines: linesFor(items, terms, situation),
    };
  };

  const alternatives: Alternative[] = [];
  if (all(({ basis }) => basis === 'unstated')) {
    alternatives.push(reread('usage-month', ({ month }) => ({ month, basis: 'usage' })));
  }
  if (all(({ yearAssumed }) => yearAssumed)) {
    const before = reread('year-before', ({ month, basis }) => ({ month: addMonths(month, -12), basis }));
    if (before.lines.some(({ subsidy }) => subsidy.status === 'subsidised')) alternatives.push(before);
  }
  return alternatives;
}
