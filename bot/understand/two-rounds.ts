import { addMonths, type Month, type Span } from '../../core/month.js';
import { distinctBy } from '../../knowledge/distinct.js';
import { type AskedMonth, readingMonthFor, readingsIn } from '../question.js';
import type { Parsed } from './bills/bills.js';
import { bareYearOf, membersOf, type Node, pointsAtAMonth } from './roles/when.js';
import { is, says } from './scan/token.js';
import { monthsAt } from './time/points.js';

/** Of the discount's size, and not of a bill's or a usage's. */
function comparesDiscounts({ roles: { scan, nodes } }: Parsed): boolean {
  const isOfTheDiscount = says(scan, 'discount') || !says(scan, 'charge', 'billed');
  const aBillRose = nodes.some((node, at) => is(node, 'rose') && !is(nodes[at - 2], 'discount'));
  return isOfTheDiscount && says(scan, 'than', 'compare', 'differs', 'same') && !says(scan, 'usage') && !aBillRose;
}

/** A reading of the round that a node names: 夏, 去年の冬, 前の冬, 前回 or 去年. */
function readingNamed(node: Node, at: number, present: Span, { roles: { nodes }, clock }: Parsed): Month | undefined {
  if (node.kind === 'word')
    return is(node, 'last') && is(nodes[at + 1], 'than') ? addMonths(present.first, -1) : undefined;
  if (node.kind !== 'when') return undefined;
  const isAYearAgo = bareYearOf(node) ? is(node, 'last-year') : is(node, 'winter') && is(nodes[at - 2], 'previous');
  if (isAYearAgo) return addMonths(present.last, -12);
  const last = bareYearOf(node) ? undefined : monthsAt(node.point, 'reading', clock).at(-1);
  return last && readingMonthFor(last);
}

/** The months of two rounds whose discounts are set against each other. Where one is named, the other is the present one. */
export function twoRounds(parsed: Parsed): AskedMonth[] | undefined {
  const { calendar, thisMonth } = parsed.clock;
  const { nodes, dates } = parsed.roles;
  const present = calendar.runAround(thisMonth);
  if (!present || dates.some(pointsAtAMonth) || !comparesDiscounts(parsed)) return undefined;
  const named = nodes.flatMap((node, at) => {
    const months = (node.kind === 'when' ? membersOf(node) : [node]).map((one) =>
      readingNamed(one, at, present, parsed),
    );
    return months.flatMap((month) => (month && calendar.runs.findLast(({ first }) => first <= month)) || []);
  });
  const [one, other] = distinctBy([...named, present], ({ first }) => first);
  return one && other ? [one, other].sort((a, b) => a.first.localeCompare(b.first)).flatMap(readingsIn) : undefined;
}
