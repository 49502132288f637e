import { Decimal } from 'decimal.js';
import type { Calculation } from '../question.js';
import type { Meaning, Scan } from './mention.js';

function meaningAfter({ items }: Calculation, amount: string): Meaning | undefined {
  const value = Number(amount);
  const [{ month, usage, billed } = {}] = items;
  if (!month && usage && Number.isInteger(value) && value >= 1 && value <= 12) return { kind: 'month', number: value };
  // Nearer to the billed amount than to the usage, by ratio.
  const correctsBill = billed && usage && Decimal.mul(amount, amount).gt(Decimal.max(1, usage).times(billed));
  return correctsBill ? { kind: 'bill', amount, isLabelled: true, isRough: false } : undefined;
}

/** A number by itself is a usage, unless it answers "which month?" or corrects the billed amount. */
export function withLoneNumberPlaced(scan: Scan, previous: Calculation | undefined): Scan {
  const [only, another] = scan.mentions;
  const meaning =
    previous && !another && only?.kind === 'quantity' && !only.fuel && meaningAfter(previous, only.amount);
  return only && meaning
    ? { ...scan, mentions: [{ ...meaning, start: only.start, end: only.end, text: only.text }] }
    : scan;
}
