import type { Fuel } from '../../../core/energy.js';
import { is, type Unit } from '../scan/token.js';
import type { Setting } from './setting.js';
import type { Node } from './when.js';

const FUEL_OF_UNIT: Partial<Record<Unit, Fuel>> = {
  m3: 'gas',
  m2: 'gas',
  'some-m3': 'gas',
  kwh: 'electricity',
  kw: 'electricity',
  mwh: 'electricity',
  'some-kwh': 'electricity',
};

/** The fuel that a word or a unit names. */
export function fuelOfNode(node: Node | undefined): Fuel | undefined {
  if (node?.kind === 'number') return node.unit && FUEL_OF_UNIT[node.unit];
  if (is(node, 'gas', 'city-gas', 'lp-gas')) return 'gas';
  return is(node, 'electricity', 'low-voltage', 'high-voltage', 'extra-high-voltage') ? 'electricity' : undefined;
}

export const isMeasured = (node: Node | undefined): boolean =>
  node?.kind === 'number' && fuelOfNode(node) !== undefined;

/** From a figure's unit, its label or its date, or a word that follows: "30 of gas". */
export function ownFuel({ node, labels, opener, next }: Setting): Fuel | undefined {
  return (
    fuelOfNode(node) ??
    labels.map(fuelOfNode).find(Boolean) ??
    (opener?.kind === 'when' ? fuelOfNode(opener) : undefined) ??
    (next?.isLatin ? fuelOfNode(next) : undefined)
  );
}
