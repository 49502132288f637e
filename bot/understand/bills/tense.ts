import { isAsking, willRise } from '../roles/request.js';
import type { Roles } from '../roles/roles.js';
import { isGlue } from '../roles/setting.js';
import type { Node, When } from '../roles/when.js';
import { type Clause, is, says } from '../scan/token.js';
import type { Tense } from '../time/clock.js';

const isOfTheBill = (node: Node | undefined): boolean =>
  node?.kind === 'number' || node?.kind === 'when' || is(node, 'discount', 'how-much', 'usage', 'billed', 'charge');

/** 50㎥でした is in the past, but the past of 電話がありました is the call's. */
export function isPast(clause: Clause, nodes: readonly Node[]): boolean {
  if (!says(clause, 'past') || says(clause, 'supposing', 'is-not', 'correction')) return false;
  const words = nodes.filter((node) => node.clause === clause && (!isGlue(node) || is(node, 'past')));
  return words.some(
    (node, at) => is(node, 'past') && (isOfTheBill(words[at - 1]) || (node.isLatin && isOfTheBill(words[at + 1]))),
  );
}

const LINES_OF_A_SLIP = 3;

function isInHand(when: When, { scan, nodes, money }: Roles): boolean {
  const isOfThisBill = ({ clause }: Node): boolean =>
    clause.sentence === when.clause.sentence || !says(clause, 'content') || says(clause, 'reading', 'billing', 'usage');
  if (says(scan, 'in-hand') || nodes.some((node) => is(node, 'seen') && isOfThisBill(node))) return true;
  const hasPrintedDials = says(scan, 'dial') && nodes.filter((node) => is(node, 'newline')).length >= LINES_OF_A_SLIP;
  return says(scan, 'usage') && (hasPrintedDials || says(scan, 'printed') || money.terms.basicCharge !== undefined);
}

/** A clause governs only itself: the date's own, its figure's, and one that asks and has no date of its own. */
export function tenseOf(when: When, figure: Node | undefined, isBilled: boolean, roles: Roles): Tense {
  if (isBilled) return 'past';
  const { scan, nodes, dates, usages, money } = roles;
  const own = [when.clause, figure?.clause ?? when.clause];
  // A list has one verb, at its end: 2月52㎥、3月47㎥でした.
  const listEnd = usages.findLast(({ at }) => at.node.clause.sentence === when.clause.sentence)?.at.node.clause;
  if (listEnd && !own.some((clause) => says(clause, 'past', 'supposing', 'ending'))) own.push(listEnd);

  if (usages.length === 0 && says(when.clause, 'ahead') && !isPast(when.clause, nodes)) return 'ahead';
  if (nodes.some((node, index) => node.clause === when.clause && willRise({ nodes, index }))) return 'ahead';
  if (own.some((clause) => says(clause, 'foreseen') && !says(clause, 'past'))) return 'foreseen';
  const isOpen = usages.length === 0 && money.amounts.length === 0 && !says(scan, 'past');
  if (own.some((clause) => says(clause, 'supposing'))) {
    // A supposition looks ahead if its verb does (いくらになりますか), or if it is set against this month.
    const looksAhead =
      own.some((clause) => says(clause, 'non-past')) || (roles.request.compares && says(scan, 'this-month'));
    return isOpen ? 'open' : looksAhead ? 'foreseen' : 'supposed';
  }
  if (isInHand(when, roles)) return 'past';
  if (!says(scan, 'past')) return isOpen ? 'open' : 'none';
  const asking = [...new Set(nodes.map(({ clause }) => clause))].filter(
    (clause) => isAsking(clause) && !dates.some((date) => date.clause === clause),
  );
  return [...own, ...asking].some((clause) => isPast(clause, nodes)) ? 'past' : 'none';
}
