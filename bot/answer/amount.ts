import { Decimal } from 'decimal.js';
import { type Bounds, exactly, holds, isExact } from '../../core/bounds.js';
import { sum, ZERO } from '../../core/money.js';
import { boundsOf, type Line, totalOf } from './line.js';

/** Whole yen: exact, between bounds, or else approximate. */
export interface Amount extends Bounds {
  isApproximate?: boolean;
}

/** A discount, or the reason that there is none. */
export type Outcome = Amount | Exclude<Line['subsidy']['status'], 'subsidised'>;

/** The discount of one line or the total of several. */
export function discountIn(lines: readonly Line[]): Amount {
  return boundsOf(lines) ?? { ...exactly((totalOf(lines) ?? ZERO).round()), isApproximate: true };
}

export function outcomeOf(lines: readonly Line[]): Outcome {
  const status = lines[0]?.subsidy.status;
  if (status && status !== 'subsidised' && lines.every(({ subsidy }) => subsidy.status === status)) return status;
  return lines.some(({ discount }) => discount) ? discountIn(lines) : 'not-announced';
}

export function addedTo(paid: Decimal, { least, most, isApproximate }: Amount): Amount {
  return { least: least.plus(paid), most: most.plus(paid), isApproximate };
}

/** What was or would be paid, when every line has an amount and a known discount. */
export function paidFor(lines: readonly Line[]): Decimal | undefined {
  const amounts = lines.map(
    ({ billed, bill, discount, otherCharges }) => discount && (billed ?? bill?.total.plus(otherCharges ?? 0)),
  );
  return amounts.every((amount) => amount !== undefined) ? sum(amounts) : undefined;
}

export interface Quoted {
  amount: Decimal;
  fit: 'right' | 'possible' | 'wrong';
  /** It is rate × usage: no mistake, even where rounding makes the discount differ. */
  isProduct: boolean;
}

/** How the discount that the asker named stands to the one worked out. */
export function judgeQuoted(text: string | undefined, lines: readonly Line[]): Quoted | undefined {
  const total = text && totalOf(lines);
  if (!text || !total) return undefined;
  const [amount, bounds] = [new Decimal(text), boundsOf(lines)];
  const isWithin = bounds ? holds(bounds, amount) : total.minus(amount).abs().lte(1);
  const isProduct = lines.length === 1 && lines[0]?.nominal?.eq(amount) === true;
  return { amount, fit: isWithin ? (bounds && isExact(bounds) ? 'right' : 'possible') : 'wrong', isProduct };
}
