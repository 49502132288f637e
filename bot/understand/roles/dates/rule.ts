import { is, saysAny, type Tag } from '../../scan/token.js';
import type { Node, When } from '../when.js';

/** `tags` are the words that it looks for, so that a message with none of them costs nothing. */
export type Pattern<Found extends Node = Node> = ((node: Node) => node is Found) & { tags?: readonly Tag[] };
type Matched<Patterns> = { [At in keyof Patterns]: Patterns[At] extends Pattern<infer Found> ? Found : never };

/** Puts one date in the place of the tokens that spell it. */
export interface Rule<Patterns extends readonly Pattern[] = readonly Pattern[], Found = never> {
  example: string;
  match: Patterns;
  /** Words that may stand between the parts. */
  over?: readonly Tag[];
  /** What it adds to the first date among its parts. Undefined leaves the tokens as they are. */
  make: (found: Found) => Partial<When> | undefined;
}

export function rule<const Patterns extends readonly Pattern[]>(
  definition: Rule<Patterns, NoInfer<Matched<Patterns>>>,
): Rule {
  return definition;
}

function matchAt({ match, over = [] }: Rule, nodes: readonly Node[], start: number): Node[] | undefined {
  const found: Node[] = [];
  let at = start;
  for (const pattern of match) {
    let node = nodes[at++];
    while (node && found.length > 0 && node.kind !== 'when' && is(node, ...over) && !pattern(node)) node = nodes[at++];
    if (!node || !pattern(node)) return undefined;
    found.push(node);
  }
  return found;
}

/** One date made of these parts. It has every field, because objects of one shape are the quickest to read. */
export function whenOf(parts: readonly [Node, ...Node[]], made: Partial<When>): When {
  const [{ start, isSpaced, isLatin }, { end, clause }] = [parts[0], parts.at(-1) ?? parts[0]];
  const { point, to, isEnd, isOneBill, basis, isNamed, restated, listed, role } = Object.assign(
    {},
    parts.find((node) => node.kind === 'when'),
    made,
  );
  const tags = parts.length === 1 ? parts[0].tags : parts.reduce<Tag[]>((all, node) => all.concat(node.tags), []);
  return {
    kind: 'when',
    start,
    end,
    clause,
    isSpaced,
    isLatin,
    tags,
    point,
    to,
    isEnd,
    isOneBill,
    basis,
    isNamed,
    restated,
    listed,
    role,
  };
}

function hasItsWords({ match }: Rule, said: ReadonlySet<Tag>): boolean {
  for (const { tags } of match) if (tags && !saysAny(said, tags)) return false;
  return true;
}

/** Applies each rule in turn, from left to right. What a rule has made, it may extend. */
export function rewritten(nodes: Node[], rules: readonly Rule[], said: ReadonlySet<Tag>): Node[] {
  for (const each of rules) {
    if (!hasItsWords(each, said)) continue;
    for (let at = 0; at < nodes.length; at++) {
      const first = nodes[at] as Node;
      const found = each.match[0]?.(first) && matchAt(each, nodes, at);
      const made = found && each.make(found as never);
      if (!found || !made) continue;
      const spanned = nodes.slice(at + 1, nodes.indexOf(found.at(-1) ?? first) + 1);
      // The fuel of "March gas bill" goes with the date.
      const kept = spanned.filter((node) => found.includes(node) || is(node, 'gas', 'electricity'));
      nodes.splice(at, spanned.length + 1, whenOf([first, ...kept], made));
      if (found.length > 1) at--;
    }
  }
  return nodes;
}
