import { is, type Tag } from '../../scan/token.js';
import type { Node, Point, When } from '../when.js';
import type { Pattern } from './rule.js';

type NumberNode = Extract<Node, { kind: 'number' }>;

export const word = (...tags: Tag[]): Pattern =>
  Object.assign((node: Node): node is Node => node.kind === 'word' && is(node, ...tags), { tags });

/** With no space before it, as a Japanese particle or suffix has none. */
export const touching = (...tags: Tag[]): Pattern =>
  Object.assign((node: Node): node is Node => node.kind === 'word' && !node.isSpaced && is(node, ...tags), { tags });

export const when =
  (test: (node: When) => unknown = () => true): Pattern<When> =>
  (node): node is When =>
    node.kind === 'when' && Boolean(test(node));

export const pointing = (...kinds: Point['kind'][]): Pattern<When> => when(({ point }) => kinds.includes(point.kind));

export const number =
  (test: (node: NumberNode) => unknown): Pattern<NumberNode> =>
  (node): node is NumberNode =>
    node.kind === 'number' && Boolean(test(node));

/** 3か月 or "two years". */
export const length: Pattern<NumberNode> = number(
  ({ unit, amount }) =>
    (unit === 'months' || unit === 'years') && Number.isInteger(Number(amount)) && Number(amount) > 0,
);

export const monthsIn = ({ amount, unit }: NumberNode): number => Number(amount) * (unit === 'years' ? 12 : 1);

export const PARTICLES: readonly Tag[] = ['filler', 'colon', 'topic', 'of'];
