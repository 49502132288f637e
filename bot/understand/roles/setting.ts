import { is, type Tag, type TokenOf } from '../scan/token.js';
import type { Node } from './when.js';

/** A node with what stands on each side of it. */
export interface Setting<Subject extends Node = Node> {
  node: Subject;
  index: number;
  nodes: readonly Node[];
  /** The known words that lead up to it, the nearest first. */
  labels: Node[];
  /** The date, figure or unknown word at which its labels begin. */
  opener?: Node;
  /** The nearest on each side that is more than glue. */
  previous?: Node;
  next?: Node;
}

export type Quantity = Setting<TokenOf<'number'>>;

const GLUE: Tag[] = [
  'filler',
  'colon',
  'of',
  'topic',
  'in',
  'too',
  'hedge',
  'open',
  'close',
  'portion',
  'unit',
  'letter',
];
const SAYS_NOTHING = new Set<Tag>([...GLUE, 'gas', 'electricity', 'that']);

/** Whether a node joins others, whatever else it may do. */
export function isGlue(node: Node | undefined): boolean {
  return node?.kind !== 'when' && is(node, ...GLUE) && !is(node, 'content');
}

function neighbour(nodes: readonly Node[], index: number, step: 1 | -1): Node | undefined {
  let at = index + step;
  while (isGlue(nodes[at]) && nodes[at]?.tags.every((tag) => SAYS_NOTHING.has(tag))) at += step;
  return nodes[at];
}

/** A label may stand on the line above its figure, and a date that is alone there heads all the next line. */
function carriesOver(nodes: readonly Node[], breakAt: number, labels: readonly Node[]): boolean {
  const [beforeIt, above] = [nodes[breakAt - 2], nodes[breakAt - 1]];
  const isUnlabelled = labels.every(isGlue);
  if (above?.kind === 'when') return isUnlabelled || !beforeIt || is(beforeIt, 'comma', 'newline', 'stop');
  if (!isUnlabelled || above?.kind !== 'word' || is(above, 'ending', 'stop', 'past')) return false;
  return is(nodes[breakAt], 'newline') || isGlue(above) || is(above, 'correction');
}

const MOST_LABELS = 16;

export function settingOf<Subject extends Node>(
  nodes: readonly Node[],
  node: Subject,
  index: number = nodes.indexOf(node),
): Setting<Subject> {
  const labels: Node[] = [];
  let opener: Node | undefined;
  for (let at = index - 1; at >= 0 && !opener && labels.length < MOST_LABELS; at--) {
    const other = nodes[at] as Node;
    if (other.kind === 'when' || other.kind === 'number' || other.kind === 'code') opener = other;
    else if (is(other, 'comma', 'newline') && carriesOver(nodes, at, labels)) continue;
    else if (is(other, 'comma', 'newline', 'stop', 'ending')) break;
    else labels.push(other);
    if (is(other, 'content')) opener = other;
  }
  return {
    node,
    index,
    nodes,
    labels,
    opener,
    previous: neighbour(nodes, index, -1),
    next: neighbour(nodes, index, 1),
  };
}
