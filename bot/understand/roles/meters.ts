import { Decimal } from 'decimal.js';
import type { Doubt } from '../../question.js';
import { is } from '../scan/token.js';
import { isLabelled } from './beside.js';
import { type Figure, nearestLabel } from './number-roles.js';

export interface Dial {
  at: Figure;
  side?: 'previous' | 'current';
}

interface Metered {
  at: Figure;
  amount?: string;
  doubt?: Doubt['cause'];
  isDerived: true;
  readings: { previous: string; current: string };
}

/** How far a meter has run, over its rollover too: from 9985 to 0042 is 57. Undefined if it ran backward. */
export function advance(previous: string, current: string): Decimal | undefined {
  const run = Decimal.sub(current, previous);
  if (run.gte(0)) return run;
  const turn = Decimal.pow(10, new Decimal(previous).trunc().toFixed().length);
  const over = run.plus(turn);
  return turn.gte(1000) && over.lt(turn.times('0.2')) ? over : undefined;
}

function pairUp(first: Dial, second: Dial, multiplier: Figure | undefined): Metered {
  const isSubtraction =
    is(first.at.nodes[first.at.index + 1], 'dash') && Decimal.sub(first.at.node.amount, second.at.node.amount).gt(0);
  const isCurrentFirst =
    first.side === 'current' ||
    second.side === 'previous' ||
    (!first.side && !second.side && isSubtraction && !advance(first.at.node.amount, second.at.node.amount));
  const [earlier, later] = isCurrentFirst ? [second, first] : [first, second];
  const readings = { previous: earlier.at.node.amount, current: later.at.node.amount };
  const amount = advance(readings.previous, readings.current)
    ?.times(multiplier?.node.amount ?? 1)
    .toFixed();
  // The bill is dated by its later reading, or else by what opens the pair.
  const hasOwnDate = later.at.opener?.kind === 'when' && !isLabelled(later.at, 'and');
  const opener =
    hasOwnDate || (later.at.next?.kind === 'when' && later.at.next.isLatin) ? later.at.opener : first.at.opener;
  const at = {
    ...later.at,
    opener,
    labels: [...later.at.labels, ...earlier.at.labels].filter(
      (label) => hasOwnDate || opener === later.at.opener || !is(label, 'and'),
    ),
  };
  return { at, amount, doubt: amount ? undefined : 'readings-backward', isDerived: true, readings };
}

/** A number with no label, of as many digits as the one reading that has one, is the other reading. */
export function withPartner(dials: readonly Figure[], bare: readonly Figure[]): Figure[] {
  const [only, another] = dials;
  const partner =
    only && !another ? bare.find(({ node }) => node.digits.length === only.node.digits.length) : undefined;
  return partner ? [...dials, partner].sort((one, other) => one.index - other.index) : [...dials];
}

/** Two readings of one meter give its usage. */
export function usagesFromDials(
  figures: readonly Figure[],
  multiplier?: Figure,
): { usages: Metered[]; loneDial?: Dial } {
  const dials = figures
    .filter(({ node }) => !node.amount.startsWith('-'))
    .map((at): Dial => ({ at, side: nearestLabel(at, ['previous', 'current']) }));
  const usages: Metered[] = [];
  let loneDial: Dial | undefined;
  for (const dial of dials) {
    if (loneDial && (!dial.side || dial.side !== loneDial.side)) {
      usages.push(pairUp(loneDial, dial, multiplier));
      loneDial = undefined;
    } else loneDial = dial;
  }
  return { usages, loneDial };
}
