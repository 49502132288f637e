import { Decimal } from 'decimal.js';
import { is, says, type TokenOf } from '../scan/token.js';
import { type Decisions, decide, either, not, sign, type Test } from '../table.js';
import { beside, followedBy, isLabelled, labelled, labelledFirst, nearestLabel, openedBy } from './conditions.js';
import { isMeasured } from './fuels.js';
import type { Quantity } from './setting.js';
import type { Node } from './when.js';

export interface Dial {
  at: Quantity;
  side?: 'previous' | 'current';
}

export interface Metered {
  at: Quantity;
  /** Absent when the meter ran backward. */
  amount?: string;
  readings: { previous: string; current: string };
}

function looksLikeADial(node: Node | undefined): node is TokenOf<'number'> {
  if (node?.kind !== 'number' || (node.unit && !isMeasured(node))) return false;
  return node.wholeDigits >= 3 && node.wholeDigits <= 7 && new Decimal(node.amount).decimalPlaces() <= 1;
}

const dialLike: Test<Quantity> = ({ node }) => looksLikeADial(node);
const bare: Test<Quantity> = ({ node }) => !node.unit;
const long: Test<Quantity> = ({ node }) => node.wholeDigits >= 4;
const SIDES = ['previous', 'current'] as const;
const sided = labelled(...SIDES);
/** In "the February reading, 300 kWh" the word belongs to the date. */
const meterIsNamed: Test<Quantity> = beside(
  (other, { node }) => is(other, 'dial') && (other.kind === 'word' || !isMeasured(node)),
);

/** The number on the other side of an arrow or a dash. */
function joined({ nodes, index }: Quantity): TokenOf<'number'> | undefined {
  return [1, -1]
    .flatMap((step) => (is(nodes[index + step], 'arrow', 'from', 'to') ? nodes[index + 2 * step] : []))
    .find(looksLikeADial);
}

/** 5120→5183 is, where 3000〜4000 and 3120kWh→3180kWh are usages. */
function isTypicalPair(quantity: Quantity): boolean {
  const pair = [quantity.node, joined(quantity) ?? quantity.node];
  return (
    pair.every(({ wholeDigits }) => wholeDigits >= 4) &&
    pair.some(({ unit }) => !unit) &&
    pair.some(({ amount }) => Number(amount) % 100 !== 0)
  );
}

/** No home burns so much, and so nearly the same, two months running. */
function isCountedOff({ nodes, node }: Quantity): boolean {
  const least = node.unit === 'kwh' ? 3000 : 1000;
  const isNear = (other: Node): boolean =>
    other !== node &&
    other.kind === 'number' &&
    other.unit === node.unit &&
    Math.abs(Number(other.amount) - Number(node.amount)) < least / 4;
  const mayBeLarge = (other: Node): boolean => is(other, 'high-voltage') || (is(other, 'site') && node.wholeDigits < 5);
  return Number(node.amount) >= least && nodes.some(isNear) && !nodes.some(mayBeLarge);
}

function differenceIsGiven({ nodes, node }: Quantity): boolean {
  const others = nodes
    .filter((other) => other.kind === 'number')
    .filter((other) => other !== node && isMeasured(other));
  const gaps = others.filter(looksLikeADial).map(({ amount }) => Decimal.sub(amount, node.amount).abs().toFixed());
  return others.some(({ amount }) => gaps.includes(amount) && Number(amount) < Number(node.amount) / 4);
}

const DIALS: Decisions<Quantity> = [
  sign('今回指示値 31', labelled('dial'), labelledFirst('dial', 'usage'), either(dialLike, sided)),
  sign(
    '5120→5183',
    dialLike,
    joined,
    either(isTypicalPair, ({ node }) => says(node.clause.sentence, 'dial')),
  ),
  sign('前回1200 今回1245', dialLike, sided, not(labelled('usage')), either(bare, isCountedOff)),
  sign('前回654㎥ 今回687㎥ 差し引き33㎥', dialLike, sided, not(labelled('usage')), differenceIsGiven),
  sign('メーターは、前回2851㎥', dialLike, long, sided, not(labelled('usage')), meterIsNamed),
  sign(
    '8/18の指針が2210、9/16が2231',
    dialLike,
    bare,
    openedBy('when'),
    not(labelled('usage')),
    meterIsNamed,
    beside(looksLikeADial),
  ),
  sign(
    'ガスの12月の検針は3,640、1月は3,705',
    dialLike,
    bare,
    openedBy('when'),
    not(labelled('usage')),
    isCountedOff,
    ({ node }) => Number(node.amount) % 100 !== 0,
    beside((other) => is(other, 'gas')),
  ),
  sign(
    '先月1502で今月1540',
    dialLike,
    bare,
    long,
    not(labelled('usage')),
    ({ opener }) => opener?.kind === 'when' && is(opener, 'previous', 'current'),
  ),
];

export const isDial: Test<Quantity> = (quantity) => decide(DIALS, quantity);

/** How far a meter has run, over its rollover too: from 9985 to 0042 is 57. Undefined if it ran backward. */
export function advance(previous: string, current: string): Decimal | undefined {
  const run = Decimal.sub(current, previous);
  if (run.gte(0)) return run;
  const turn = Decimal.pow(10, new Decimal(previous).e + 1);
  const over = run.plus(turn);
  return turn.gte(1000) && over.lt(turn.times('0.2')) ? over : undefined;
}

/** An arrow or the labels give the order. With neither it is the text's, but for a subtraction: 1279-1234. */
function isCurrentFirst({ at, side }: Dial, second: Dial): boolean {
  if (is(at.nodes[at.index + 1], 'from', 'arrow')) return false;
  if (side || second.side) return side === 'current' || second.side === 'previous';
  return is(at.nodes[at.index + 1], 'dash') && !advance(at.node.amount, second.at.node.amount);
}

function pairUp(first: Dial, second: Dial, multiplier: Quantity | undefined): Metered {
  const [{ at: earlier }, { at: later }] = isCurrentFirst(first, second) ? [second, first] : [first, second];
  const readings = { previous: earlier.node.amount, current: later.node.amount };
  const run = advance(readings.previous, readings.current);
  // The bill is dated by its later reading, or else by what opens the pair.
  const hasOwnDate =
    (later.opener?.kind === 'when' && !isLabelled(later, 'and')) || (later.next?.kind === 'when' && later.next.isLatin);
  const labels = [...later.labels, ...earlier.labels].filter((label) => hasOwnDate || !is(label, 'and'));
  const datesTrail =
    [earlier, later].every(({ next }) => next?.kind === 'when' && next.isLatin) && earlier.opener?.kind !== 'when';
  const at = { ...later, labels, opener: datesTrail ? undefined : hasOwnDate ? later.opener : first.at.opener };
  return {
    at,
    amount: run
      ?.times(multiplier?.node.amount ?? 1)
      .toDecimalPlaces(6)
      .toFixed(),
    readings,
  };
}

/** A number with no label, of as many digits as the one reading that has one, is the other reading. */
export function withPartner(dials: readonly Quantity[], bareNumbers: readonly Quantity[]): readonly Quantity[] {
  const [only, another] = dials;
  const partner = only && !another && bareNumbers.find(({ node }) => node.wholeDigits === only.node.wholeDigits);
  return partner ? [...dials, partner].sort((one, other) => one.index - other.index) : dials;
}

/** Two readings of one meter give its usage. */
export function metered(quantities: readonly Quantity[], multiplier?: Quantity): { pairs: Metered[]; loneDial?: Dial } {
  const pairs: Metered[] = [];
  let loneDial: Dial | undefined;
  // English may put each label after its reading: "2,764 last time and 2,783 this time".
  const sidesTrail = quantities[0]?.next?.isLatin && !sided(quantities[0]) && quantities.every(followedBy(...SIDES));
  for (const at of quantities.filter(({ node }) => Number(node.amount) >= 0)) {
    const dial = { at, side: sidesTrail ? SIDES.find((side) => is(at.next, side)) : nearestLabel(at, SIDES) };
    const completes = loneDial && (!dial.side || dial.side !== loneDial.side);
    if (loneDial && completes) pairs.push(pairUp(loneDial, dial, multiplier));
    loneDial = completes ? undefined : dial;
  }
  return { pairs, loneDial };
}
