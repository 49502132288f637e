import type { Energy, Fuel } from '../../../core/energy.js';
import { isLabelled } from '../roles/conditions.js';
import type { Named } from '../roles/contract.js';
import { fuelOfNode } from '../roles/fuels.js';
import type { Roles } from '../roles/roles.js';
import type { Setting } from '../roles/setting.js';
import type { Usage } from '../roles/usages.js';
import { mayShareAFuel, type Statement } from './statement.js';

// Which fuel, energy and supplier each figure is of.

/** The one fuel that the message speaks of. */
export function onlyFuel({ contract, usages, money }: Roles): Fuel | undefined {
  const measured = usages.flatMap(({ fuel }) => fuel ?? []);
  const [fuel, another] = new Set(measured.length > 0 ? measured : contract.energies.map((named) => named.fuel));
  if (fuel) return another ? undefined : fuel;
  const { unitPrice, levy, fuelAdjustment } = money.terms;
  if (levy || fuelAdjustment || contract.terms.amperes) return 'electricity';
  return unitPrice ? 'gas' : undefined;
}

const FEW_KWH = 100;

/** Gas companies sell electricity too, so their name decides only for a usage that few homes' kWh are as low as. */
function fuelSold(usage: Usage | undefined, { contract: { suppliers, energies } }: Roles): Fuel | undefined {
  const node = energies.length === 0 ? suppliers[0]?.at.node : undefined;
  return node?.kind === 'supplier' && (node.fuel !== 'gas' || Number(usage?.amount ?? 0) < FEW_KWH)
    ? node.fuel
    : undefined;
}

/** A figure with no unit is of the fuel last named before it: ガスは1月30、2月40. */
export function fuelFor({ node, nodes, index }: Setting, usage: Usage | undefined, roles: Roles): Fuel | undefined {
  const named =
    usage &&
    nodes.slice(0, index).findLast((other) => other.clause.sentence === node.clause.sentence && fuelOfNode(other));
  if (named?.clause === node.clause) return fuelOfNode(named);
  return onlyFuel(roles) ?? fuelOfNode(named) ?? fuelSold(usage, roles);
}

/** Those in the figure's own clause, or said to hold now, come before the rest. */
function nearest<Name extends Named>({ at }: Statement, names: readonly Name[]): readonly Name[] {
  const near = names.filter((name) => name.at.node.clause === at.node.clause || isLabelled(name.at, 'current'));
  return near.length > 0 ? near : names;
}

/** Names come all before their figures (低圧300kWh 高圧5000kWh), or all after. */
function nameFor<Name extends Named>(
  statement: Statement,
  peers: readonly Statement[],
  names: readonly Name[],
): Name | undefined {
  const [{ index }, near] = [statement.at, nearest(statement, names)];
  const [before, after] = [near.findLast(({ at }) => at.index < index), near.find(({ at }) => at.index > index)];
  return (names[0]?.at.index ?? 0) < (peers[0]?.at.index ?? 0) ? (before ?? after) : (after ?? before);
}

/** In doubt when the message names two energies for one figure, or doubts the one that it names. */
export function energyFor(
  statement: Statement,
  statements: readonly Statement[],
  { contract }: Roles,
): { energy?: Energy; isInDoubt: boolean } {
  const names = contract.energies.filter(({ energy, fuel }) => energy && fuel === statement.fuel);
  if (names.length === 0) return { isInDoubt: false };
  const peers = statements.filter(({ fuel }) => fuel === statement.fuel);
  const rivals = new Set(nearest(statement, names).map(({ energy }) => energy));
  const isInDoubt = names.some((name) => name.isInDoubt) || (rivals.size > peers.length && !contract.terms.bulkSupply);
  return { energy: isInDoubt ? undefined : nameFor(statement, peers, names)?.energy, isInDoubt };
}

export function supplierFor(
  statement: Statement,
  statements: readonly Statement[],
  { contract: { suppliers } }: Roles,
): string | undefined {
  if (suppliers.length === 0) return undefined;
  const [own, another] = suppliers.filter(
    (one) => one.at.node.clause === statement.at.node.clause && mayShareAFuel(one, statement),
  );
  if (own && !another && own.at.index < statement.at.index) return own.id;
  const tied = suppliers.filter((supplier) => supplier.fuel && mayShareAFuel(supplier, statement));
  return nameFor(statement, statements, tied.length > 0 ? tied : suppliers.filter(({ fuel }) => !fuel))?.id;
}
