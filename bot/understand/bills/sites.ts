import type { Roles } from '../roles/roles.js';
import { is, says } from '../scan/token.js';
import type { Statement } from './statement.js';

/** The unknown name that opens a figure's phrase: 梅田320㎥. With は it may as well be who said the figure. */
export function headingOf({ at: { nodes, index, node } }: Statement, { scan }: Roles): string | undefined {
  const before = nodes.findLastIndex(
    (other, at) => at < index && (other.clause !== node.clause || (other.kind === 'number' && other.unit !== 'yen')),
  );
  const phrase = nodes.slice(before + 1, index);
  const first = phrase.findLastIndex(
    (other, at) => is(other, 'content', 'letter') && (other.isSpaced || !is(phrase[at - 1], 'content', 'letter')),
  );
  const name = phrase
    .slice(first)
    .filter((other, at, all) => all.slice(0, at + 1).every((part) => is(part, 'content', 'letter')) && other);
  const isSpoken = phrase
    .slice(first + name.length)
    .some(
      (other) =>
        other.kind !== 'when' &&
        is(other, 'topic', 'filler') &&
        !other.isLatin &&
        other.end - other.start < 3 &&
        scan.text[other.start] !== ':',
    );
  const [head, tail] = [name[0], name.at(-1)];
  return head && tail && first >= 0 && (!isSpoken || says(scan, 'total', 'each'))
    ? scan.text.slice(head.start, tail.end).slice(0, 40)
    : undefined;
}

/** Each figure's site. Names come all before their figures, or all after. */
export function sitesFor(statements: readonly Statement[], roles: Roles): (string | undefined)[] {
  const { sites } = roles;
  const starts = statements.map(({ at }) => at.node.start);
  const between = (from = 0, to = Number.POSITIVE_INFINITY): string | undefined =>
    sites.findLast(({ start }) => from <= start && start < to)?.name;
  const following = starts.map((start, index) => between(start, starts[index + 1]));
  if (!between(0, starts[0]) && following.every(Boolean)) return following;
  let current: string | undefined;
  return statements.map((statement, index) => {
    current =
      between(starts[index - 1], starts[index]) ??
      (sites.length > 0 ? headingOf(statement, roles) : undefined) ??
      current;
    return current;
  });
}
