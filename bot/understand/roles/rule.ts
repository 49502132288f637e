import { is, type Tag } from '../scan/token.js';
import type { Node, When } from './when.js';

export type Pattern<Found extends Node = Node> = (node: Node) => node is Found;
type Matched<Patterns> = { [At in keyof Patterns]: Patterns[At] extends Pattern<infer Found> ? Found : never };

/** Puts one date in the place of the tokens that spell it. */
export interface Rule {
  name: string;
  match: readonly Pattern[];
  /** Words that may stand between the parts. */
  over?: readonly Tag[];
  /** Undefined leaves the tokens as they are. */
  make: (found: never) => Partial<When> | undefined;
}

export function rule<const Patterns extends readonly Pattern[]>(definition: {
  name: string;
  match: Patterns;
  over?: readonly Tag[];
  make: (found: NoInfer<Matched<Patterns>>) => Partial<When> | undefined;
}): Rule {
  return definition;
}

export const word =
  (...tags: Tag[]): Pattern =>
  (node): node is Node =>
    node.kind === 'word' && is(node, ...tags);

export type NodeOf<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;

export function kind<Kind extends Node['kind']>(
  wanted: Kind,
  test: (node: NodeOf<Kind>) => unknown = () => true,
): Pattern<NodeOf<NoInfer<Kind>>> {
  return (node): node is NodeOf<Kind> => node.kind === wanted && Boolean(test(node as NodeOf<Kind>));
}

function matchAt(
  { match, over = [] }: Rule,
  nodes: readonly Node[],
  start: number,
): { found: Node[]; end: number } | undefined {
  const found: Node[] = [];
  let at = start;
  for (const pattern of match) {
    let node = nodes[at++];
    while (node && found.length > 0 && node.kind !== 'when' && is(node, ...over) && !pattern(node)) node = nodes[at++];
    if (!node || !pattern(node)) return undefined;
    found.push(node);
  }
  return { found, end: at };
}

/** Applies each rule in turn, from left to right. What a rule has made, it may extend. */
export function rewritten(tokens: readonly Node[], rules: readonly Rule[]): Node[] {
  const nodes = [...tokens];
  for (const each of rules) {
    for (let at = 0; at < nodes.length; at++) {
      const first = nodes[at];
      const matched = first && each.match[0]?.(first) && matchAt(each, nodes, at);
      const made = matched && each.make(matched.found as never);
      if (!matched || !made) continue;
      const { found, end } = matched;
      const { start, isSpaced, isLatin } = first;
      const last = found.at(-1) ?? first;
      const base = found.find((node) => node.kind === 'when');
      const tags = nodes
        .slice(at, end)
        .flatMap((node) =>
          found.includes(node) ? node.tags : node.tags.filter((tag) => tag === 'gas' || tag === 'electricity'),
        );
      nodes.splice(at, end - at, {
        ...base,
        ...made,
        kind: 'when',
        start,
        end: last.end,
        isSpaced,
        isLatin,
        clause: last.clause,
        tags,
      } as When);
      if (found.length > 1) at--;
    }
  }
  return nodes;
}
