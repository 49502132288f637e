import { type Bounds, exactly } from '../../core/bounds.js';
import { beforeTax, perDay, USUAL_DAYS } from '../../core/estimate.js';
import { sum, taxInside } from '../../core/money.js';
import type { Calculation } from '../question.js';
import type { Situation } from '../situation.js';
import { discountIn, paidFor } from './amount.js';
import type { ClarifyAnswer, WorkedAnswer } from './calculate.js';
import { leavesDiscountStanding } from './check.js';
import {
  type RoughBill,
  type RoughUsage,
  roughBillFor,
  roughUsageFor,
  type UsageNeeded,
  usagesNeeded,
} from './estimates.js';
import { isCovered, type Line, rowsBy } from './line.js';

// What a question asks besides its discount or bill. Each request ends as a figure, or as unmet.

const REQUESTS = ['wantsBeforeTax', 'wantsPerDay', 'targetDiscount', 'roughAmount'] as const;
export type Request = (typeof REQUESTS)[number];

/** The answer's figure, put another way. */
export type Restated = { of: 'discount' | 'bill'; amount: Bounds; lines: readonly Line[] } & (
  | { kind: 'beforeTax' }
  | { kind: 'perDay'; days: number }
);

export type Extra = Restated | RoughBill | RoughUsage | UsageNeeded;

export interface Unmet {
  request: Request;
  why: 'incomplete' | 'no-discount' | 'no-single-figure' | 'no-prices' | 'out-of-reach';
}

export interface Requested {
  extras: Extra[];
  unmet: Unmet[];
}

export const MET_BY = {
  wantsBeforeTax: 'beforeTax',
  wantsPerDay: 'perDay',
  targetDiscount: 'usageNeeded',
  roughAmount: 'roughUsage',
} as const satisfies Record<Request, Extra['kind']>;

/** What a question that is rebuilt for a button must keep, so that no request and no doubt is lost on the way. */
export function requestsIn(question: Calculation): Pick<Calculation, Request | 'unread'> {
  const { wantsBeforeTax, wantsPerDay, targetDiscount, roughAmount, doubt } = question;
  // Pressing the button settles the words that were asked about.
  const unread = question.unread?.filter((words) => !doubt?.words.includes(words));
  return { wantsBeforeTax, wantsPerDay, targetDiscount, roughAmount, unread: unread?.length ? unread : undefined };
}

/** Undefined where the bills of one month differ in length. */
function daysIn(lines: readonly Line[]): number | undefined {
  const daysOf = ({ account }: Line): number => account.days ?? USUAL_DAYS;
  const months = rowsBy(lines, ({ account }) => account.readingMonth);
  const areAlike = months.every((row) => rowsBy(row, daysOf).length === 1);
  return areAlike ? months.reduce((days, [line]) => days + daysOf(line), 0) : undefined;
}

/** The bill where that was asked for and is known, and else the discount. */
function restated({ asks, wantsBeforeTax, wantsPerDay }: Calculation, all: readonly Line[]): Restated[] {
  // Other charges may carry no tax.
  const paid = asks === 'bill' && !all.some(({ otherCharges }) => otherCharges) ? paidFor(all) : undefined;
  const lines = paid ? all : all.filter(isCovered);
  if (lines.length === 0) return [];
  const [of, days] = [paid ? 'bill' : 'discount', daysIn(lines)] as const;
  const amount = paid ? exactly(paid) : discountIn(lines);
  const tax = sum(lines.flatMap((line) => paidFor([line]) ?? []).map(taxInside));
  const figures: Restated[] = [];
  if (wantsBeforeTax)
    figures.push({ kind: 'beforeTax', of, lines, amount: paid ? exactly(paid.minus(tax)) : beforeTax(amount) });
  if (wantsPerDay && days) figures.push({ kind: 'perDay', of, lines, amount: perDay(amount, days), days });
  return figures;
}

function extrasFor(answer: WorkedAnswer | ClarifyAnswer, situation: Situation): Extra[] {
  const { question } = answer;
  switch (answer.kind) {
    case 'clarify': {
      if (answer.likely) return extrasFor(answer.likely, situation);
      if (answer.statuses.length === 0) return [];
      const rough = roughUsageFor(question, situation);
      return rough ? [rough] : usagesNeeded(question, situation);
    }
    case 'discount': {
      const { lines } = answer;
      const wantsABill = (question.asks === 'bill' || question.asks === 'bill-without') && !paidFor(lines);
      const rough = wantsABill && roughBillFor(lines, question.asks === 'bill-without', situation);
      return [...(rough ? [rough] : []), ...restated(question, lines), ...usagesNeeded(question, situation)];
    }
    case 'bill-check':
      return answer.checks.every(leavesDiscountStanding) ? restated(question, answer.lines) : [];
    case 'comparison':
      return [];
  }
}

function whyUnmet(request: Request, answer: WorkedAnswer | ClarifyAnswer): Unmet['why'] {
  if (answer.kind !== 'clarify') return answer.lines.some(isCovered) ? 'no-single-figure' : 'no-discount';
  const { statuses, missing } = answer;
  if (statuses.length === 0) return 'incomplete';
  if (statuses.every(({ status }) => status !== 'subsidised')) return 'no-discount';
  if (request === 'targetDiscount') return 'out-of-reach';
  return request === 'roughAmount' && !missing.includes('energy') ? 'no-prices' : 'incomplete';
}

export function requestedOf(answer: WorkedAnswer | ClarifyAnswer, situation: Situation): Requested {
  const extras = extrasFor(answer, situation);
  const open = REQUESTS.filter(
    (request) => answer.question[request] && !extras.some(({ kind }) => kind === MET_BY[request]),
  );
  return { extras, unmet: open.map((request) => ({ request, why: whyUnmet(request, answer) })) };
}
