import { Decimal } from 'decimal.js';
import { type Energy, type Fuel, fuelOf } from '../../../core/energy.js';
import { decimalText } from '../../../knowledge/schema/fields.js';
import type { Terms } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { is, says, type Tag } from '../scan/token.js';
import { isDenied, isFollowedBy, isLabelled, isPrecededBy, type Setting, settingOf } from './beside.js';
import type { Figure } from './number-roles.js';
import { type Figures, fuelOfWord } from './usages.js';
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

const ENERGY_WORDS: Partial<Record<Tag, Energy>> = {
  'city-gas': 'gas',
  'lp-gas': 'lp-gas',
  'low-voltage': 'low-voltage',
  'high-voltage': 'high-voltage',
  'extra-high-voltage': 'extra-high-voltage',
};

/** What "not X" leaves. */
const OPPOSITE: Partial<Record<Energy, Energy>> = {
  gas: 'lp-gas',
  'lp-gas': 'gas',
  'high-voltage': 'low-voltage',
  'low-voltage': 'high-voltage',
};

const energyOf = (node: Node): Energy | undefined => node.tags.map((tag) => ENERGY_WORDS[tag]).find(Boolean);
const namesAContract = (node: Node): boolean =>
  node.kind === 'supplier' || node.kind === 'plan' || energyOf(node) !== undefined;

/** The rest of the node's clause, up to the next name or figure. */
function tailOf({ nodes, index, node }: Setting): Node[] {
  const end = nodes.findIndex(
    (other, at) => at > index && (other.clause !== node.clause || other.kind === 'number' || namesAContract(other)),
  );
  return nodes.slice(index + 1, end < 0 ? undefined : end);
}

/** Each tells of a supplier, a plan or an energy that is not the customer's now. */
const NOT_THE_PRESENT_ONE: readonly { name: string; holds: (name: Setting) => unknown }[] = [
  {
    name: '前は東京ガス',
    holds: (name) => isPrecededBy(name, 'formerly') && !isLabelled(name, 'current', 'now') && !isAfterAFrom(name),
  },
  {
    name: '"with Tokyo Gas before"',
    holds: (name) => tailOf(name).some((node) => node.isLatin && is(node, 'formerly')),
  },
  {
    name: 'プロパンの家から引っ越した',
    holds: (name) =>
      tailOf(name).some((node) => is(node, 'from') && !node.isLatin) &&
      (says(name.node.clause, 'switched') ||
        isLabelled(name, 'switched') ||
        name.nodes.slice(name.index + 1).some(namesAContract)),
  },
  {
    name: '"switched from Tokyo Gas"',
    holds: (name) =>
      name.labels.some((label) => label.isLatin && is(label, 'from')) &&
      says(name.node.clause, 'switched') &&
      !is(name.labels[0], 'to'),
  },
  { name: '東京ガスをやめて', holds: (name) => isFollowedBy(name, 'ended', 'drop') && name.node.kind === 'supplier' },
  {
    name: '去年まではプロパンでしたが',
    holds: (name) =>
      says(name.node.clause, 'past') &&
      name.opener?.kind === 'when' &&
      (name.opener.isEnd ||
        (name.opener.point.kind === 'year' &&
          !name.nodes.some((node) => node.kind === 'number' && node.clause === name.node.clause))),
  },
  {
    name: '2019年まで大阪ガス',
    holds: ({ node, nodes, index }) =>
      nodes.some((other, at) => at < index && other.clause === node.clause && other.kind === 'when' && other.isEnd) &&
      nodes.slice(index + 1).some(namesAContract),
  },
  {
    name: '東京ガスから当社へ',
    holds: (name) =>
      name.node.kind === 'supplier' &&
      !fuelOfSupplier(name) &&
      name.nodes.some(
        (other) =>
          is(other, 'ours') &&
          other.start > name.node.start &&
          !is(name.nodes[name.nodes.indexOf(other) + 1], 'is-not'),
      ) &&
      !name.nodes.some(
        (other) =>
          other.kind === 'number' &&
          fuelOfWord(other) &&
          other.clause.sentence === name.node.clause.sentence &&
          other.start < (name.nodes.find((one) => is(one, 'ours'))?.start ?? 0),
      ),
  },
  { name: '乗り換えを検討中', holds: ({ node }) => says(node.clause, 'considering') },
  {
    name: '実家はプロパン',
    holds: (name) => {
      const { node, nodes } = name;
      const isBesideAUsage = nodes.some(
        (other) =>
          other.kind === 'number' &&
          fuelOfWord(other) &&
          (other.clause === node.clause ||
            (other.clause.sentence === node.clause.sentence && !says(node.clause, 'contrast'))),
      );
      return (
        namesAContract(node) &&
        isPrecededBy(name, 'elsewhere') &&
        !isPrecededBy(name, 'current') &&
        !isTheSubject(name) &&
        (!isBesideAUsage ||
          nodes.filter(namesAContract).some((other) => other.kind === node.kind && other.clause !== node.clause))
      );
    },
  },
];

/** A call that opens with 実家の件 is about that home. */
const isTheSubject = ({ nodes, node }: Setting): boolean =>
  nodes.some((other) => is(other, 'elsewhere') && other.clause !== node.clause && other.start !== node.start);

const isAfterAFrom = (name: Setting): boolean => isPrecededBy(name, 'from') && !name.node.isLatin;

/** 電気は関電 ties a supplier to a fuel, and so does 関電の電気. */
function fuelOfSupplier(name: Setting): Fuel | undefined {
  const isSubject = is(name.labels[0], 'topic', 'too', 'filler', 'from', 'open');
  const before = isSubject ? name.labels.map(fuelOfWord).find(Boolean) : undefined;
  return (
    before ??
    (is(name.nodes[name.index + 1], 'of') || name.next?.isLatin
      ? name.next?.kind === 'word'
        ? fuelOfWord(name.next)
        : undefined
      : undefined)
  );
}

function energyAt({ node }: Figure): Energy {
  const volts = Number(node.amount) * (node.unit === 'kilovolts' ? 1000 : 1);
  if (volts <= 600) return 'low-voltage';
  return volts <= 7000 ? 'high-voltage' : 'extra-high-voltage';
}

function termsIn(figures: Figures): Terms {
  const terms: Terms = {};
  for (const { node } of figures('plan-percent'))
    terms.planPercent = Decimal.mul(node.amount, node.unit === 'tenths' ? 10 : 1)
      .abs()
      .toFixed();
  for (const { node } of figures('annual-volume')) terms.annualVolume = node.amount.replace('-', '');
  for (const { node } of figures('amperes'))
    if (Number(node.amount) >= 5 && Number(node.amount) <= 1000) terms.amperes = node.amount;
  if (Number(terms.planPercent) > 100) throw new InvalidInput('bad-percent');
  if (terms.annualVolume && !decimalText.safeParse(terms.annualVolume).success) throw new InvalidInput('bad-amount');
  return terms;
}

export function contractOf(nodes: readonly Node[], figures: Figures, text: string): Contract {
  const contract: Contract = { energies: [], suppliers: [], terms: termsIn(figures) };
  const { energies, suppliers, terms } = contract;
  const denied: Contract = { energies: [], suppliers: [], terms: {} };
  for (const at of figures('voltage')) energies.push({ at, fuel: 'electricity', energy: energyAt(at) });

  nodes.forEach((node, index) => {
    const fuel = node.kind === 'number' ? undefined : fuelOfWord(node);
    if (is(node, 'no-plan-discount')) terms.planPercent = undefined;
    if (!fuel && !namesAContract(node) && !is(node, 'own-plan', 'bulk-supply', 'power-generation')) return;
    const at = settingOf(nodes, node, index);
    if (NOT_THE_PRESENT_ONE.some(({ holds }) => holds(at))) return;
    const isMeant = !isDenied(at, namesAContract);
    const energy = energyOf(node);
    if (fuel && isMeant)
      energies.push({
        at,
        fuel,
        energy,
        isInDoubt: energy && isFollowedBy(at, 'unsure', 'or') && !at.nodes[index + 2]?.tags.includes('stop'),
      });
    else if (energy) denied.energies.push({ at, fuel: fuelOf(energy), energy: OPPOSITE[energy] });

    if (node.kind === 'supplier')
      (isMeant ? suppliers : denied.suppliers).push({ at, id: isMeant ? node.id : 'other', fuel: fuelOfSupplier(at) });
    else if (is(node, 'bulk-supply')) terms.bulkSupply = isMeant || undefined;
    else if (is(node, 'power-generation')) terms.forPowerGeneration = isMeant || undefined;
    else if (
      (node.kind === 'plan' || is(node, 'own-plan')) &&
      (isMeant || !terms.plan) &&
      (node.kind === 'plan' || !terms.plan)
    ) {
      terms.plan = isMeant ? (node.kind === 'plan' ? node.name : text.slice(node.start, node.end)) : undefined;
    }
  });

  // A denial decides only where nothing is named in its place.
  energies.push(
    ...denied.energies.filter(({ fuel }) => !energies.some((named) => named.energy && named.fuel === fuel)),
  );
  if (suppliers.length === 0) suppliers.push(...denied.suppliers);
  return contract;
}
