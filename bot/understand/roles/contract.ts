import { Decimal } from 'decimal.js';
import { type Energy, type Fuel, fuelOf } from '../../../core/energy.js';
import { decimalText } from '../../../knowledge/schema/fields.js';
import type { Terms } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { is } from '../scan/token.js';
import { denied, isFollowedBy } from './conditions.js';
import { fuelOfNode } from './fuels.js';
import { energyOf, isNotPresent, namesAContract, tiedFuel } from './names.js';
import type { Quantities } from './number-roles.js';
import { type Quantity, type Setting, settingOf } from './setting.js';
import type { Node } from './when.js';

export interface Named {
  at: Setting;
  /** Absent for a supplier that is said of no one fuel. */
  fuel?: Fuel;
}

/** What is said of the customer's present contract. */
export interface Contract {
  /** ガス and 電気 give a fuel and no more. */
  energies: (Named & { fuel: Fuel; energy?: Energy; isInDoubt?: boolean })[];
  suppliers: (Named & { id: string })[];
  /** A key set to undefined was denied. */
  terms: Terms;
}

interface Mention {
  at: Setting;
  isDenied: boolean;
}

/** The energy that is left when this one is denied. */
const OPPOSITE: Partial<Record<Energy, Energy>> = {
  gas: 'lp-gas',
  'lp-gas': 'gas',
  'high-voltage': 'low-voltage',
  'low-voltage': 'high-voltage',
};

function energyAt({ node }: Quantity): Energy {
  const volts = Number(node.amount) * (node.unit === 'kilovolts' ? 1000 : 1);
  if (volts <= 600) return 'low-voltage';
  return volts <= 7000 ? 'high-voltage' : 'extra-high-voltage';
}

/** In kW. A smaller contract may be of either class, and so tells nothing. */
const LEAST_POWER = { highVoltage: 50, extraHighVoltage: 2000 };

function energyByPower(at: Quantity): Contract['energies'] {
  const power = Number(at.node.amount);
  if (power < LEAST_POWER.highVoltage) return [];
  const energy = power < LEAST_POWER.extraHighVoltage ? 'high-voltage' : 'extra-high-voltage';
  return [{ at, fuel: 'electricity', energy }];
}

/** 高圧か低圧か is a doubt, but 高圧か。 is only a question. */
const isInDoubt = (at: Setting): boolean => isFollowedBy(at, 'unsure', 'or') && !is(at.nodes[at.index + 2], 'stop');

/** A denial or a contract's size decides only where nothing is named. */
function energiesOf(mentions: readonly Mention[], quantities: Quantities): Contract['energies'] {
  const named: Contract['energies'] = quantities('voltage').map((at) => ({
    at,
    fuel: 'electricity',
    energy: energyAt(at),
  }));
  for (const { at } of mentions.filter(({ isDenied }) => !isDenied)) {
    const [fuel, energy] = [fuelOfNode(at.node), energyOf(at.node)];
    if (fuel) named.push({ at, fuel, energy, isInDoubt: energy && isInDoubt(at) });
  }
  for (const { at } of mentions.filter(({ isDenied }) => isDenied)) {
    const energy = energyOf(at.node);
    const isReplaced = !energy || named.some((other) => other.energy && other.fuel === fuelOf(energy));
    if (energy && !isReplaced) named.push({ at, fuel: fuelOf(energy), energy: OPPOSITE[energy] });
  }
  const hasAClass = named.some(({ fuel, energy }) => energy && fuel === 'electricity');
  return hasAClass ? named : [...named, ...quantities('contract-power').flatMap(energyByPower)];
}

function suppliersOf(mentions: readonly Mention[]): Contract['suppliers'] {
  const all = mentions.flatMap(({ at, isDenied }) =>
    at.node.kind === 'supplier' ? { at, id: isDenied ? 'other' : at.node.id, fuel: tiedFuel(at), isDenied } : [],
  );
  return all.some(({ isDenied }) => !isDenied) ? all.filter(({ isDenied }) => !isDenied) : all;
}

/** A plan's own name comes before equipment that only hints at one. */
function termsOfWords(mentions: readonly Mention[], text: string): Terms {
  const terms: Terms = {};
  for (const {
    at: { node },
    isDenied,
  } of mentions) {
    if (is(node, 'no-plan-discount')) terms.planPercent = undefined;
    if (is(node, 'bulk-supply')) terms.bulkSupply = !isDenied || undefined;
    if (is(node, 'power-generation')) terms.forPowerGeneration = !isDenied || undefined;
    if (node.kind === 'plan' && !isDenied) terms.plan = node.name;
    else if (node.kind === 'plan' || is(node, 'own-plan'))
      terms.plan ??= isDenied ? undefined : text.slice(node.start, node.end);
  }
  return terms;
}

const AMPERES = { least: 5, most: 1000 };

function termsOfFigures(quantities: Quantities): Terms {
  const terms: Terms = {};
  for (const { node } of quantities('plan-percent')) {
    const percent = Decimal.abs(node.amount).times(node.unit === 'tenths' ? 10 : 1);
    if (percent.gt(100)) throw new InvalidInput('bad-percent');
    terms.planPercent = percent.toFixed();
  }
  for (const { node } of quantities('annual-volume')) {
    // A running total for the year is less than the contract's.
    terms.annualVolume = Decimal.max(Decimal.abs(node.amount), terms.annualVolume ?? 0).toFixed();
    if (!decimalText.safeParse(terms.annualVolume).success) throw new InvalidInput('bad-amount');
  }
  for (const {
    node: { amount },
  } of quantities('amperes')) {
    if (Number(amount) >= AMPERES.least && Number(amount) <= AMPERES.most) terms.amperes = amount;
  }
  if (quantities('reading-day').length > 0) terms.readOnTheFirst = true;
  return terms;
}

const isOfTheContract = (node: Node): boolean =>
  node.kind !== 'number' &&
  (node.kind === 'supplier' ||
    node.kind === 'plan' ||
    fuelOfNode(node) !== undefined ||
    is(node, 'own-plan', 'no-plan-discount', 'bulk-supply', 'power-generation'));

const isDeniedName = denied(namesAContract);

export function contractOf(nodes: readonly Node[], quantities: Quantities, text: string): Contract {
  const mentions = nodes
    .filter(isOfTheContract)
    .map((node) => settingOf(nodes, node))
    .filter((at) => !isNotPresent(at))
    .map((at) => ({ at, isDenied: Boolean(isDeniedName(at)) }));
  return {
    energies: energiesOf(mentions, quantities),
    suppliers: suppliersOf(mentions),
    terms: Object.assign(termsOfFigures(quantities), termsOfWords(mentions, text)),
  };
}
