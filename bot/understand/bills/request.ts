import type { Calculation } from '../../question.js';
import { neighbour } from '../roles/beside.js';
import type { Roles } from '../roles/roles.js';
import { type Clause, is, says } from '../scan/token.js';

/** What a message wants done, apart from its values. */
export interface Request {
  asks?: Calculation['asks'];
  compares: boolean;
  /** It wants several bills: each of them, or their total. */
  wantsAll: boolean;
  /** It tells no story: nothing is in it but values, labels and cues. */
  isPlain: boolean;
}

/** Whether a clause asks for a figure. */
export function isAsking(clause: Clause): boolean {
  return (
    says(clause, 'how-much') ||
    (says(clause, 'discount') && (says(clause, 'question') || !says(clause, 'content', 'included')))
  );
}

function comparesIn({ scan, nodes, dates }: Roles): boolean {
  const asksElsewhere = (clause: Clause): boolean =>
    nodes.some((node) => node.clause !== clause && isAsking(node.clause));
  return nodes.some((node, index) => {
    const { clause } = node;
    if (node.kind === 'when') return is(node, 'compare');
    const isAsked = says(clause, 'how-much', 'question', 'why');
    // 前月差 +4 is a label, and 去年と比べて寒い a remark.
    if (is(node, 'compare')) {
      const isLabel = !node.isLatin && neighbour(nodes, index, 1)?.kind === 'number' && !says(clause, 'how-much');
      return !isLabel && (isAsked || (!says(scan, 'in-hand') && (!is(node, 'than') || !asksElsewhere(clause))));
    }
    if (!is(node, 'rose', 'changed')) return false;
    const hasBaseline = dates.some((date) => date.role === 'baseline' && date.clause === clause);
    return says(scan, 'why') || says(clause, 'how-much') || (hasBaseline && !asksElsewhere(clause));
  });
}

function asksOf({ scan }: Roles): Request['asks'] {
  if (says(scan, 'without') && says(scan, 'discount', 'how-much') && !says(scan, 'check')) return 'bill-without';
  if (says(scan, 'check')) return 'check';
  if (says(scan, 'why')) return 'why';
  if (says(scan, 'how-much')) return 'discount';
  if (says(scan, 'whether')) return 'whether';
  return says(scan, 'discount') ? 'discount' : undefined;
}

export function requestOf(roles: Roles): Request {
  const { scan, nodes, sites } = roles;
  return {
    asks: asksOf(roles),
    compares: comparesIn(roles),
    wantsAll: nodes.some(
      (node, index) =>
        is(node, 'each') ||
        (is(node, 'total') && (!is(node, 'billed') || neighbour(nodes, index, 1)?.kind !== 'number')),
    ),
    isPlain:
      !says(scan, 'content') ||
      nodes.every(
        (node) =>
          !is(node, 'content') ||
          node.kind === 'when' ||
          sites.some(({ start, end }) => start <= node.start && node.end <= end),
      ),
  };
}
