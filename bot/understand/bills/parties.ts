import type { Energy, Fuel } from '../../../core/energy.js';
import type { Named } from '../roles/contract.js';
import type { Roles } from '../roles/roles.js';
import { fuelOfWord } from '../roles/usages.js';
import { is } from '../scan/token.js';
import type { Statement } from './statement.js';

/** Names come all before their figures (低圧300kWh 高圧5000kWh), or all after. One in the figure's own clause comes first. */
function nameFor<Name extends Named>(
  { at }: Statement,
  peers: readonly Statement[],
  names: readonly Name[],
): Name | undefined {
  const inClause = names.filter((name) => name.at.node.clause === at.node.clause);
  const near = inClause.length > 0 ? inClause : names;
  const [before, after] = [
    near.findLast((name) => name.at.index < at.index),
    near.find((name) => name.at.index > at.index),
  ];
  return (names[0]?.at.index ?? 0) < (peers[0]?.at.index ?? 0) ? (before ?? after) : (after ?? before);
}

/** The one fuel that the message speaks of. */
export function onlyFuel({ contract, usages, money }: Roles): Fuel | undefined {
  const { unitPrice, levy, fuelAdjustment } = money.terms;
  const measured = new Set(usages.flatMap(({ fuel }) => fuel ?? []));
  const [fuel, another] = measured.size > 0 ? measured : new Set(contract.energies.map((named) => named.fuel));
  if (fuel) return another ? undefined : fuel;
  if (levy || fuelAdjustment || contract.terms.amperes) return 'electricity';
  return unitPrice ? 'gas' : undefined;
}

const FEW_KWH = 100;

/** A figure with no unit is of the fuel last named before it: ガスは1月30、2月40。電気は… */
export function fuelFor({ at, fuel, usage }: Statement, roles: Roles): Fuel | undefined {
  const named =
    usage &&
    roles.nodes
      .slice(0, at.index)
      .findLast((node) => node.clause.sentence === at.node.clause.sentence && fuelOfWord(node));
  const [{ at: { node } = at } = {}] = roles.contract.suppliers;
  // Gas companies sell electricity too, so their name decides only for a usage that few homes' kWh are as low as.
  const sold =
    node.kind === 'supplier' && (node.fuel !== 'gas' || Number(usage?.amount ?? 0) < FEW_KWH) ? node.fuel : undefined;
  return (
    fuel ??
    (named?.clause === at.node.clause ? fuelOfWord(named) : undefined) ??
    onlyFuel(roles) ??
    fuelOfWord(named) ??
    (roles.contract.energies.length === 0 ? sold : undefined)
  );
}

/** Undefined `energy` with `isInDoubt` when the message names two for one figure, or doubts the one that it names. */
export function energyFor(
  statement: Statement,
  statements: readonly Statement[],
  { contract }: Roles,
): { energy?: Energy; isInDoubt: boolean } {
  const peers = statements.filter(({ fuel }) => fuel === statement.fuel);
  const names = contract.energies.filter(({ energy, fuel }) => energy && fuel === statement.fuel);
  const inClause = names.filter(
    ({ at }) =>
      at.node.clause === statement.at.node.clause ||
      (is(at.labels[0], 'topic') && at.labels.some((label) => is(label, 'current'))),
  );
  const rivals = new Set((inClause.length > 0 ? inClause : names).map(({ energy }) => energy));
  const isInDoubt = names.some((name) => name.isInDoubt) || (rivals.size > peers.length && !contract.terms.bulkSupply);
  return {
    energy: isInDoubt ? undefined : nameFor(statement, peers, inClause.length > 0 ? inClause : names)?.energy,
    isInDoubt,
  };
}

export function supplierFor(
  statement: Statement,
  statements: readonly Statement[],
  { contract: { suppliers } }: Roles,
): string | undefined {
  const tied = suppliers.filter(({ fuel }) => fuel && (fuel === statement.fuel || !statement.fuel));
  return nameFor(statement, statements, tied.length > 0 ? tied : suppliers.filter(({ fuel }) => !fuel))?.id;
}
