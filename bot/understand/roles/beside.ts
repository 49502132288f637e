import { is, type Tag } from '../scan/token.js';
import type { Node } from './when.js';

const GLUE: readonly Tag[] = [
  'filler',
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
const PARTICLES = new Set<Tag>(GLUE);

/** Whether a node only joins others. */
export function isGlue(node: Node | undefined): boolean {
  return (
    node !== undefined && node.kind !== 'when' && node.tags.some((tag) => PARTICLES.has(tag)) && !is(node, 'content')
  );
}

/** What leads up to a figure. */
export interface Lead {
  /** Its labels, the nearest first. */
  labels: Node[];
  /** The date, figure or unknown word at which they begin. */
  opener?: Node;
}

const opensClause = (nodes: readonly Node[], index: number): boolean =>
  !nodes[index - 1] || is(nodes[index - 1], 'comma', 'newline', 'stop');

/** A label may stand on the line above its figure, and a date that is alone there heads all the next line. */
function carriesOver(nodes: readonly Node[], breakAt: number, labels: readonly Node[]): boolean {
  const above = nodes[breakAt - 1];
  const isUnlabelled = labels.every(isGlue);
  if (above?.kind === 'when') return isUnlabelled || opensClause(nodes, breakAt - 1);
  if (!isUnlabelled || above?.kind === 'number' || is(above, 'ending', 'stop', 'past')) return false;
  return is(nodes[breakAt], 'newline')
    ? above?.kind === 'word'
    : above?.kind === 'word' && (isGlue(above) || is(above, 'correction'));
}

const MOST_LABELS = 16;

export function leadOf(nodes: readonly Node[], index: number): Lead {
  const labels: Node[] = [];
  for (let at = index - 1; at >= 0 && labels.length < MOST_LABELS; at--) {
    const node = nodes[at] as Node;
    if (node.kind === 'when' || node.kind === 'number' || node.kind === 'code') return { labels, opener: node };
    if (is(node, 'comma', 'newline')) {
      if (carriesOver(nodes, at, labels)) continue;
      break;
    }
    if (is(node, 'stop', 'ending')) break;
    labels.push(node);
    if (is(node, 'content')) return { labels, opener: node };
  }
  return { labels };
}

/** The first node on one side that is more than glue. */
export function neighbour(nodes: readonly Node[], index: number, step: 1 | -1): Node | undefined {
  let at = index + step;
  while (
    isGlue(nodes[at]) &&
    nodes[at]?.tags.every((tag) => PARTICLES.has(tag) || tag === 'gas' || tag === 'electricity')
  )
    at += step;
  return nodes[at];
}

/** A node with what stands on each side of it. */
export interface Setting<Subject extends Node = Node> extends Lead {
  node: Subject;
  index: number;
  nodes: readonly Node[];
  next?: Node;
}

export function settingOf<Subject extends Node>(
  nodes: readonly Node[],
  node: Subject,
  index: number,
): Setting<Subject> {
  return { node, index, nodes, next: neighbour(nodes, index, 1), ...leadOf(nodes, index) };
}

export function isLabelled({ labels }: Lead, ...tags: Tag[]): boolean {
  return labels.some((label) => is(label, ...tags));
}

/** Whether the word after a node speaks of it. In Japanese, one after a space opens the next phrase. */
export function isFollowedBy({ nodes, index, next }: Setting, ...tags: Tag[]): boolean {
  return (
    next !== undefined && next.kind !== 'when' && is(next, ...tags) && (next.isLatin || !nodes[index + 1]?.isSpaced)
  );
}

/** The same for a label, which in run-together text may open the next figure instead: 3,655円うち消費税332円. */
export function isLabelledAfter(setting: Setting, ...tags: Tag[]): boolean {
  const { nodes, node, next } = setting;
  if (!next || !isFollowedBy(setting, ...tags)) return false;
  const figure = nodes
    .slice(nodes.indexOf(next) + 1)
    .find(
      (other) =>
        other.kind !== 'word' || other.clause !== node.clause || is(other, 'content', 'close', 'included', 'and'),
    );
  return figure?.kind !== 'number' || figure.clause !== node.clause;
}

/** Whether one of these words comes earlier in the node's own clause. */
export function isPrecededBy({ nodes, index, node }: Setting, ...tags: Tag[]): boolean {
  for (let at = index - 1; nodes[at]?.clause === node.clause; at--) if (is(nodes[at], ...tags)) return true;
  return false;
}

/** "45㎥ではなく", "not 45", and "45㎥、いや54㎥". */
export function isDenied(setting: Setting, isRival: (other: Node) => boolean): boolean {
  const { nodes, index, node } = setting;
  if (isFollowedBy(setting, 'is-not') || is(neighbour(nodes, index, -1), 'not')) return true;
  let isCorrected = false;
  for (const other of nodes.slice(index + 1, index + 14)) {
    if (other.kind === node.kind) return isCorrected && isRival(other);
    if (is(other, 'content') || other.kind === 'number' || other.kind === 'when') return false;
    isCorrected ||= is(other, 'correction');
  }
  return false;
}
