import { Decimal } from 'decimal.js';
import type { Fuel } from '../../../core/energy.js';
import { type Doubt, LIMITS } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { is, type Scan, says, type Unit } from '../scan/token.js';
import { isFollowedBy, isLabelled, isPrecededBy, type Setting } from './beside.js';
import { type Dial, usagesFromDials, withPartner } from './meters.js';
import type { Figure, NumberRole } from './number-roles.js';
import type { Node } from './when.js';

export interface Usage {
  at: Setting;
  /** Absent when one was meant, but cannot be told. */
  amount?: string;
  doubt?: Doubt['cause'];
  fuel?: Fuel;
  /** Of another time or home, or only the usual one. */
  aside?: 'usual' | 'previous' | 'formerly' | 'elsewhere';
  /** Worked out from readings or parts, so that a stated usage must agree with it. */
  isDerived?: boolean;
  parts?: string[];
  readings?: { previous: string; current: string };
}

const FUEL_OF: Partial<Record<Unit, Fuel>> = {
  m3: 'gas',
  m2: 'gas',
  'some-m3': 'gas',
  'some-kwh': 'electricity',
  kwh: 'electricity',
  kw: 'electricity',
  mwh: 'electricity',
};
const GAS = ['gas', 'city-gas', 'lp-gas'] as const;
const ELECTRICITY = ['electricity', 'low-voltage', 'high-voltage', 'extra-high-voltage'] as const;

export function fuelOfWord(node: Node | undefined): Fuel | undefined {
  if (node?.kind === 'number') return node.unit && FUEL_OF[node.unit];
  if (is(node, ...GAS)) return 'gas';
  return is(node, ...ELECTRICITY) ? 'electricity' : undefined;
}

/** From its unit, its label, or a word that follows: "30 of gas". */
export function ownFuel(figure: Setting): Fuel | undefined {
  const { node, labels, opener, next } = figure;
  const sides = [node, ...labels, opener?.kind === 'when' ? opener : undefined, next?.isLatin ? next : undefined];
  return sides.map(fuelOfWord).find(Boolean);
}

function asideOf(figure: Figure): Usage['aside'] {
  const { nodes, index, opener } = figure;
  if (isPrecededBy(figure, 'formerly') && !isLabelled(figure, 'current') && !is(opener, 'current')) return 'formerly';
  if (isLabelled(figure, 'current')) return undefined;
  const givesWayToAnother = is(nodes[index + 1], 'arrow', 'from') && nodes[index + 2]?.kind === 'number';
  if (isLabelled(figure, 'previous') || givesWayToAnother) return 'previous';
  if (isPrecededBy(figure, 'usual') && opener?.kind !== 'when') return 'usual';
  return isPrecededBy(figure, 'elsewhere') && !(opener?.kind === 'when' && opener.isNamed) ? 'elsewhere' : undefined;
}

function stated(figure: Figure): Usage {
  const { amount, unit } = figure.node;
  if (amount.startsWith('-')) throw new InvalidInput('negative-usage');
  const scaled = unit === 'mwh' ? Decimal.mul(amount, 1000).toFixed() : amount;
  if (Number(scaled) > LIMITS.usage) throw new InvalidInput('usage-too-large');
  return { at: figure, amount: scaled, fuel: ownFuel(figure), aside: asideOf(figure) };
}

/** One contract's day and night kWh add up. A date or a site between two parts starts another sum. */
function summed(parts: readonly Figure[], hasWhole: boolean): Usage[] {
  const groups: Figure[][] = [];
  for (const part of parts) {
    const last = groups.at(-1)?.at(-1);
    const isApart =
      !last || part.nodes.slice(last.index, part.index).some((node) => node.kind === 'when' || is(node, 'site'));
    if (isApart) groups.push([part]);
    else groups.at(-1)?.push(part);
  }
  return groups.flatMap(([first, ...rest]) => {
    if (!first || (rest.length === 0 && hasWhole)) return [];
    const amounts = [first, ...rest].map((part) => stated(part).amount ?? '0');
    return {
      at: first,
      amount: Decimal.sum(...amounts).toFixed(),
      fuel: 'electricity',
      isDerived: true,
      parts: rest.length > 0 ? amounts.slice(0, 10) : undefined,
    };
  });
}

/** A number with no unit is a usage where its label, its month or its list says so, or the message says nothing else. */
function isBareUsage(figure: Figure, measured: readonly Figure[], mendsAnother: boolean, scan: Scan): boolean {
  const { node, opener, nodes, index } = figure;
  if (
    (isFollowedBy(figure, 'content', 'site', 'times') && !is(nodes[index + 1], 'open')) ||
    is(nodes[index - 1], 'ordinal', 'times', 'letter') ||
    (is(nodes[index - 1], 'site') && node.digits.length === 1)
  )
    return false;
  const fuel = ownFuel(figure);
  const isOnlyOfItsFuel = fuel !== undefined && !measured.some((other) => ownFuel(other) === fuel);
  if (isLabelled(figure, 'usage') || isOnlyOfItsFuel || mendsAnother) return true;
  const isListed = is(nodes[index + 1], 'comma', 'and') && nodes[index + 2]?.kind === 'number';
  if (isListed || (opener?.kind === 'when' && !opener.role && !isLabelled(figure, 'than'))) return true;
  const isOfASite = (other: Figure): boolean =>
    isLabelled(other, 'site') || (other.opener?.kind === 'number' && other.opener.unit === 'site-number');
  if (measured.length > 0) return isOfASite(figure) && measured.some(isOfASite);
  return (
    !says(node.clause, 'content') ||
    (says(scan, 'unit') && opener?.kind === 'text') ||
    (isLabelled(figure, 'site', 'monthly', 'each', 'correction') && !says(scan, 'identifier'))
  );
}

/** 300,350,280 after three months is three usages, and not three hundred million. */
function asListed(figure: Figure, scan: Scan): Figure[] {
  const parts = figure.node.digits.split(',');
  const dates = figure.nodes.filter((node) => node.kind === 'when');
  const months = dates.reduce(
    (count, { listed = [], to }) => count + 1 + listed.length + (to ? parts.length - 1 : 0),
    0,
  );
  const isList =
    parts.length > 1 &&
    parts.length === months &&
    parts.every((part) => /^[1-9]\d\d$/.test(part)) &&
    !says(scan, 'high-voltage');
  return isList ? parts.map((amount) => ({ ...figure, node: { ...figure.node, amount } })) : [figure];
}

export type Figures = (role: NumberRole) => Figure[];

/** Every usage that the message gives, in its order. */
export function usagesOf(figures: Figures, nodes: readonly Node[], scan: Scan): { usages: Usage[]; loneDial?: Dial } {
  const named = figures('part');
  // A time band with an unknown name is a part too, when it stands between two.
  const isBetweenParts = ({ index, opener, node }: Figure): boolean =>
    node.unit === 'kwh' &&
    opener?.kind === 'text' &&
    index > (named[0]?.index ?? index) &&
    index < (named.at(-1)?.index ?? 0);
  const parts = [...named, ...figures('usage').filter(isBetweenParts)].sort((one, other) => one.index - other.index);
  const measured = figures('usage').filter((figure) => !parts.includes(figure));
  const dials = withPartner(figures('dial'), figures('bare'));
  const whole = [
    ...measured,
    ...figures('bare').filter(
      (figure) =>
        !dials.includes(figure) &&
        isBareUsage(figure, measured, figures('denied').length > 0 && measured.length === 0, scan),
    ),
  ];
  const { usages: metered, loneDial } = usagesFromDials(dials, figures('multiplier')[0]);
  const unclear = figures('unclear').map(
    (at): Usage => ({ at, doubt: 'usage-unclear', fuel: ownFuel(at), aside: asideOf(at) }),
  );
  const none = nodes.flatMap((node, index): Usage[] =>
    is(node, 'no-usage') ? [{ at: { node, index, nodes, labels: [] }, amount: '0' }] : [],
  );
  const usages = [
    ...whole.flatMap((figure) => asListed(figure, scan)).map(stated),
    ...summed(
      parts,
      whole.some((figure) => ownFuel(figure) !== 'gas'),
    ),
    ...metered.map((usage) => ({ ...usage, fuel: ownFuel(usage.at) })),
    ...unclear,
    ...(whole.length === 0 ? none : []),
  ];
  if (usages.length > LIMITS.lines) throw new InvalidInput('too-many-lines');
  return { usages: usages.sort((one, other) => one.at.index - other.at.index), loneDial };
}
