import { LIMITS } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import type { Roles } from '../roles/roles.js';
import type { Site } from '../roles/sites.js';
import type { Node } from '../roles/when.js';
import { is, says } from '../scan/token.js';
import { quoted } from './quoted.js';
import type { Statement } from './statement.js';

const isOfAName = (node: Node | undefined): boolean => is(node, 'content', 'letter');

/** The unknown name that opens a figure's phrase: 梅田320㎥. With a particle it may as well be who said the figure. */
function headingOf({ at: { nodes, index, node } }: Statement, roles: Roles): string | undefined {
  const isBoundary = (other: Node): boolean =>
    other.clause !== node.clause || (other.kind === 'number' && other.unit !== 'yen');
  const phrase = nodes.slice(nodes.slice(0, index).findLastIndex(isBoundary) + 1, index);
  const last = phrase.findLastIndex(isOfAName);
  let first = last;
  while (isOfAName(phrase[first - 1]) && !phrase[first]?.isSpaced) first--;
  const [head, tail] = [phrase[first], phrase[last]];
  const hasParticle = phrase
    .slice(last + 1)
    .some((other) => other.kind !== 'when' && !other.isLatin && is(other, 'topic', 'filler'));
  return head && tail && (!hasParticle || says(roles.scan, 'total', 'each'))
    ? quoted({ start: head.start, end: tail.end }, roles)
    : undefined;
}

/** Only where every figure has a name of its own. */
export function headingsOf(statements: readonly Statement[], roles: Roles): string[] | undefined {
  const headings = statements.flatMap((statement) => headingOf(statement, roles) ?? []);
  return new Set(headings).size === statements.length ? headings : undefined;
}

/** 電灯650kWh 動力1400kWh: one site's contracts go by their names. */
export function contractsOf(statements: readonly Statement[], roles: Roles): string[] | undefined {
  const names = statements.flatMap(
    ({
      at: {
        labels: [label],
      },
    }) => (label && (label.kind === 'plan' || is(label, 'electricity')) ? quoted(label, roles) : []),
  );
  return new Set(names).size === statements.length ? names : undefined;
}

/** Each figure's site. Names come all before their figures, or all after. */
export function sitesFor(statements: readonly Statement[], roles: Roles): (string | undefined)[] {
  const { sites } = roles;
  if (sites.length === 0) return [];
  const starts = statements.map(({ at }) => at.node.start);
  const between = (from = 0, to = Number.POSITIVE_INFINITY): string | undefined =>
    sites.findLast(({ start }) => from <= start && start < to)?.name;
  const following = starts.map((start, index) => between(start, starts[index + 1]));
  if (!between(0, starts[0]) && following.every(Boolean)) return following;
  let current: string | undefined;
  return statements.map((statement, index) => {
    current = between(starts[index - 1], starts[index]) ?? headingOf(statement, roles) ?? current;
    return current;
  });
}

/** The same bills at each of so many sites. */
export function repeatedAt<Sited extends { site?: string }>(count: number, bills: readonly Sited[]): Sited[] {
  if (count * bills.length > LIMITS.lines) throw new InvalidInput('too-many-lines');
  return bills.flatMap((bill) => Array.from({ length: count }, (_, index) => ({ ...bill, site: String(index + 1) })));
}

/** The names of A店とB店, which have only a joining word between them. */
export function listedSites({ sites, nodes }: Roles): string[] {
  const adjoins = (left?: Site, right?: Site): boolean => {
    const between = left && right ? nodes.filter(({ start }) => left.end <= start && start < right.start) : [];
    return between.length > 0 && between.every((node) => is(node, 'and', 'comma', 'too', 'of'));
  };
  const listed = sites.filter((site, at) => adjoins(site, sites[at + 1]) || adjoins(sites[at - 1], site));
  return [...new Set(listed.map(({ name }) => name))];
}

/** How many sites there are said to be, as in 3店舗. */
export function siteCount({ quantities }: Roles): number | undefined {
  return quantities('sites')
    .map(({ node }) => Number(node.amount))
    .findLast((count) => Number.isInteger(count) && count > 1);
}
