import type { Decimal } from 'decimal.js';
import { type BillCheck, checkBill } from '../../core/bill-check.js';
import { addMonths } from '../../core/month.js';
import type { Situation } from '../situation.js';
import { type Cause, causeOf } from './causes.js';
import { type Line, linesFor } from './line.js';

export interface LineCheck extends BillCheck<Line> {
  line: Line;
  /** The billed amount, less the other charges. */
  charged: Decimal;
}

export interface ExplainedCheck extends LineCheck {
  cause?: Cause;
}

/** The month after comes first: taking a usage month for a reading month is the usual mix-up. */
function neighboursOf({ account, energy, supplierId, usage, bill }: Line, situation: Situation): Line[] {
  const { readingMonth, days, terms } = account;
  if (!readingMonth || bill?.kind === 'slip') return [];
  return [1, -1].flatMap((step) => {
    const month = { month: addMonths(readingMonth, step), basis: 'reading' } as const;
    const lines = linesFor([{ month, energy, supplier: supplierId, usage: usage.toFixed(), days }], terms, situation);
    return lines.filter((line) => line.bill?.kind !== 'slip');
  });
}

/** Undefined when there is no billed amount, or it is what gave the usage. */
export function checkLine(line: Line, situation: Situation): LineCheck | undefined {
  const { charged } = line.account;
  if (!charged || line.usageIsInferred) return undefined;
  return { line, charged, ...checkBill(charged, line, () => neighboursOf(line, situation)) };
}

/** The search for a cause works out dozens of bills, so it is a step of its own. */
export function explained(check: LineCheck): ExplainedCheck {
  const isOpen = check.verdict === 'differs' || check.verdict === 'cannot-check';
  return isOpen ? { ...check, cause: causeOf(check.line, check.charged) } : check;
}

export const isUnchecked = ({ verdict, cause }: ExplainedCheck): boolean => verdict === 'cannot-check' && !cause;

/** Whether the line's discount still holds, given what the check found. */
export function leavesDiscountStanding({ verdict, cause, line }: ExplainedCheck): boolean {
  if (verdict === 'matches-without-subsidy' || verdict === 'matches-other-month') return false;
  return !cause?.line || String(cause.line.discount) === String(line.discount);
}
