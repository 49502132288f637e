import { is } from '../scan/token.js';
import { isDenied, isFollowedBy, isLabelled, neighbour, type Setting, settingOf } from './beside.js';
import { dayOf, isPeriod, type Node, type When } from './when.js';

interface DateRole {
  name: string;
  holds: (date: Setting<When>) => unknown;
  role: When['role'];
}

const opensAUsage = ({ next }: Setting<When>): boolean => next?.kind === 'number' && !next.unit?.startsWith('yen');
const before = ({ nodes, index }: Setting<When>): Node | undefined => neighbour(nodes, index, -1);

/** The first that holds gives the role. */
const DATE_ROLES: readonly DateRole[] = [
  {
    name: '9月を除く',
    holds: (date) =>
      (isFollowedBy(date, 'drop') && !date.next?.isLatin) || (is(before(date), 'drop') && before(date)?.isLatin),
    role: 'left-out',
  },
  { name: '8月ではなく', holds: (date) => isDenied(date, () => true), role: 'denied' },
  {
    name: '去年より',
    holds: (date) =>
      (isFollowedBy(date, 'than') && !date.next?.isLatin) ||
      (is(before(date), 'than') && !is(before(date), 'compare') && before(date)?.isLatin),
    role: 'baseline',
  },
  {
    name: '1988年から',
    holds: ({ node: { point } }) =>
      point.kind === 'year' && point.year && 'year' in point.year && point.year.year < 2000,
    role: 'event',
  },
  {
    name: "a bill's own month is no event",
    holds: ({ node }) => (node.isNamed && !dayOf(node)) || isPeriod(node) || node.basis,
    role: undefined,
  },
  {
    name: '支払期限 1月15日',
    holds: (date) =>
      (isLabelled(date, 'event') || is(before(date), 'today')) && (dayOf(date.node) || !opensAUsage(date)),
    role: 'event',
  },
  {
    name: '春日井',
    holds: ({ node, next }) =>
      node.point.kind === 'season' &&
      node.end - node.start === 1 &&
      next?.kind === 'text' &&
      next.start === node.end &&
      is(next, 'content'),
    role: 'event',
  },
  {
    name: '3月に入居',
    holds: (date) => isFollowedBy(date, 'event', 'began', 'ended') && !is(date.nodes[date.index + 1], 'topic'),
    role: 'event',
  },
];

/** 1月に30㎥使った and "used in January" give a usage month, but 1月は30㎥使った may name the slip. */
function isOfUse(date: Setting<When>): boolean {
  const { nodes, index, node, next } = date;
  if (node.basis || node.isNamed || dayOf(node)) return false;
  if (is(next, 'use') && !next?.isSpaced === !next?.isLatin && is(next, 'usage') === Boolean(next?.isLatin))
    return true;
  if (is(nodes[index + 1], 'in') && !nodes[index + 1]?.isLatin) return node.clause.tags.has('use');
  const preposition = nodes[index - 1];
  const isOfTheUsage = is(before(date), 'use') && preposition !== before(date);
  return Boolean(preposition?.isLatin) && (isOfTheUsage || (is(preposition, 'in') && node.clause.tags.has('use')));
}

/** Tells the dates that may be a bill's from those of a move, a due date, a comparison or a slip of the tongue. */
export function withDateRoles(nodes: readonly Node[]): Node[] {
  return nodes.map((node, index) => {
    if (node.kind !== 'when' || node.role) return node;
    const date = settingOf(nodes, node, index);
    const role = DATE_ROLES.find(({ holds }) => holds(date))?.role;
    return !role && isOfUse(date) ? { ...node, basis: 'usage', isNamed: true } : { ...node, role };
  });
}
