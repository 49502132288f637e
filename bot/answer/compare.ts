import { Decimal } from 'decimal.js';
import { type Bounds, exactly, isExact, subtractBounds } from '../../core/bounds.js';
import { addChanges, type Change, changeBetween } from '../../core/change.js';
import type { Energy } from '../../core/energy.js';
import { sum } from '../../core/money.js';
import { spansOf } from '../../core/month.js';
import { type Item, readingMonthFor } from '../question.js';
import type { Amount } from './amount.js';
import { boundsOf, type Line, totalOf } from './line.js';

/** The earlier and the later. */
export type Sides<Of> = [Of[], Of[]];

export interface Comparison {
  sides: Sides<Item>;
  /** The lines of those items. */
  workedSides: Sides<Line>;
  /** Later minus earlier, where both were given. */
  billed?: Decimal;
  usages: { energy: Energy; change: Decimal }[];
  change?: Change;
  /** How much more the later discount is. */
  discountChange?: Bounds;
}

type Comparable = Pick<Item, 'month' | 'energy'>;

const readingOf = ({ month }: Comparable): string => (month ? readingMonthFor(month) : '');

/** Two stretches with a gap between them; else two halves; else the first and the last. */
function split<Of extends Comparable>(group: readonly Of[]): Sides<Of> {
  const sorted = group.toSorted((one, other) => readingOf(one).localeCompare(readingOf(other)));
  const spans = spansOf([...new Set(sorted.flatMap(({ month }) => (month ? readingMonthFor(month) : [])))]);
  const second = spans.length === 2 ? spans[1]?.first : undefined;
  const at = second ? sorted.findIndex((one) => readingOf(one) === second) : sorted.length / 2;
  return Number.isInteger(at)
    ? [sorted.slice(0, at), sorted.slice(at)]
    : [sorted.slice(0, 1), sorted.slice(1).slice(-1)];
}

function byEnergy<Of extends Comparable>(all: readonly Of[]): Sides<Of>[] {
  return [...new Set(all.map(({ energy }) => energy))].map((energy) =>
    split(all.filter((one) => one.energy === energy)),
  );
}

function joined<Of>(groups: readonly Sides<Of>[]): Sides<Of> {
  return [groups.flatMap(([earlier]) => earlier), groups.flatMap(([, later]) => later)];
}

/** Bills pair off in order. Stretches of unequal length have only their discounts to compare. */
function changeOf([earlier, later]: Sides<Line>): Change | undefined {
  const [before, after] = [totalOf(earlier), totalOf(later)];
  if (!before || !after || [...earlier, ...later].some(({ discount }) => !discount)) return undefined;
  if (earlier.length !== later.length) return { subsidy: before.minus(after) };
  return addChanges(earlier.flatMap((line, index) => changeBetween(line, later[index] ?? line) ?? []));
}

function billedChange(groups: readonly Sides<Item>[]): Decimal | undefined {
  const given = groups.filter((sides) => sides.flat().every(({ billed }) => billed));
  const [before, after] = joined(given).map((side) => sum(side.map(({ billed = 0 }) => new Decimal(billed))));
  return given.length > 0 && before ? after?.minus(before) : undefined;
}

/** Undefined when some energy has only one bill. `lines` is empty when only the billed amounts are known. */
export function compare(items: readonly Item[], lines: readonly Line[]): Comparison | undefined {
  const groups = byEnergy(items);
  if (groups.some(([, later]) => later.length === 0)) return undefined;
  const worked = byEnergy(lines);
  const changes = worked.map(changeOf);
  const change = changes.length > 0 && changes.every((one) => one !== undefined) ? addChanges(changes) : undefined;
  const [before, after] = joined(worked).map(boundsOf);
  const used = (side: readonly Line[]): Decimal => sum(side.map(({ usage }) => usage));
  return {
    sides: joined(groups),
    workedSides: joined(worked),
    billed: billedChange(groups),
    usages: worked.flatMap(([earlier, later]) =>
      earlier[0] ? { energy: earlier[0].energy, change: used(later).minus(used(earlier)) } : [],
    ),
    change,
    discountChange: change && before && after && subtractBounds(after, before),
  };
}

export type Shift = { way: 'same' | 'about-same' } | { way: 'more' | 'less'; by: Amount };

/** How the discount moved, as far as that is known. */
export function shiftOf({ change, discountChange }: Comparison): Shift | undefined {
  if (!change) return undefined;
  const { least, most } = discountChange ?? exactly(change.subsidy.negated().round());
  const isApproximate = !discountChange;
  if (least.gt(0)) return { way: 'more', by: { least, most, isApproximate } };
  if (most.lt(0)) return { way: 'less', by: { least: most.abs(), most: least.abs(), isApproximate } };
  return { way: discountChange && isExact(discountChange) ? 'same' : 'about-same' };
}

export type ExplainedChange = Extract<Change, { total: Decimal }>;

/** The tariffs explain a change only if they give the one that was billed. */
export function explainedChange({ change, billed }: Comparison): ExplainedChange | undefined {
  return change?.total && (!billed || billed.eq(change.total)) ? change : undefined;
}
