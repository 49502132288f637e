import { isGlue } from '../roles/beside.js';
import type { Roles } from '../roles/roles.js';
import type { Node, When } from '../roles/when.js';
import { type Clause, is, says } from '../scan/token.js';
import type { Tense } from '../time/clock.js';
import { isAsking } from './request.js';

const isOfTheBill = (node: Node | undefined): boolean =>
  node?.kind === 'number' || node?.kind === 'when' || is(node, 'discount', 'how-much', 'usage', 'billed', 'charge');

/** 50㎥でした is in the past, but the past of 電話がありました is the call's. */
export function isPast(clause: Clause, nodes: readonly Node[]): boolean {
  if (!says(clause, 'past') || says(clause, 'supposing', 'is-not', 'correction')) return false;
  const beside = (index: number, step: 1 | -1): Node | undefined => {
    let at = index + step;
    while (isGlue(nodes[at])) at += step;
    return nodes[at];
  };
  return nodes.some(
    (node, index) =>
      node.clause === clause &&
      is(node, 'past') &&
      (node.kind === 'when' || isOfTheBill(beside(index, -1)) || (node.isLatin && isOfTheBill(beside(index, 1)))),
  );
}

/** A clause governs only itself: the date's own, its figure's, and one that asks and has no date of its own. */
export function tenseOf(
  when: When,
  figure: Node | undefined,
  isBilled: boolean,
  { scan, nodes, dates, usages, money }: Roles,
): Tense {
  const asking = nodes
    .map(({ clause }) => clause)
    .filter((clause) => isAsking(clause) && !dates.some((date) => date.clause === clause));
  const own = [when.clause, ...(figure ? [figure.clause] : [])];
  // A list has one verb, at its end: 2月52㎥、3月47㎥でした.
  const listEnd = usages.findLast(({ at }) => at.node.clause.sentence === when.clause.sentence)?.at.node.clause;
  if (listEnd && !own.some((clause) => says(clause, 'past', 'supposing', 'ending'))) own.push(listEnd);
  if (isBilled) return 'past';
  if (usages.length === 0 && own.some((clause) => says(clause, 'ahead')) && !isPast(when.clause, nodes)) return 'ahead';
  if (own.some((clause) => says(clause, 'supposing'))) return 'supposed';
  const isPrinted =
    says(scan, 'usage') && says(scan, 'dial') && nodes.filter((node) => is(node, 'newline')).length >= 3;
  const isInHand = says(scan, 'in-hand') || isPrinted || (money.terms.basicCharge && says(scan, 'usage'));
  return isInHand || [...new Set([...own, ...asking])].some((clause) => isPast(clause, nodes)) ? 'past' : 'none';
}
