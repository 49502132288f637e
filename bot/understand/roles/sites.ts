import { is, type Place } from '../scan/token.js';
import type { Node } from './when.js';

export interface Site extends Pick<Place, 'start' | 'end'> {
  name: string;
}

const marksASite = (node: Node | undefined): boolean =>
  node?.kind === 'number' ? node.unit === 'site-number' : node?.kind === 'word' && is(node, 'site');

const isParticle = (node: Node): boolean =>
  !is(node, 'letter') &&
  is(
    node,
    'of',
    'topic',
    'and',
    'too',
    'comma',
    'stop',
    'newline',
    'open',
    'close',
    'ending',
    'link',
    'each',
    'portion',
  );

/** Whether `node` is part of the name that `right` is in. */
function extendsLeft(node: Node | undefined, right: Node): boolean {
  if (!node || node.kind === 'when' || node.kind === 'supplier' || isParticle(node)) return false;
  if (right.isSpaced) return right.isLatin && node.isLatin && is(node, 'content') && marksASite(right);
  if (node.kind === 'number') return !node.unit || node.unit === 'site-number';
  return node.kind !== 'word' || !is(node, 'filler') || is(node, 'letter');
}

/** 店舗A and "Site 2". A number that is all there is to read is the usage. */
function extendsRight(nodes: readonly Node[], index: number): boolean {
  const node = nodes[index + 1];
  if (!node || (node.isSpaced && !nodes[index]?.isLatin)) return false;
  if (node.kind === 'number') return !node.unit && node.wholeDigits === 1;
  return is(node, 'letter') || (marksASite(node) && !node.isSpaced);
}

const LEAST_KANA = 3;

/** The あおば of ホームあおば, which would otherwise pass for grammar. */
function withKana(site: Site, nodes: readonly Node[], text: string): Site {
  const after = nodes.filter(({ start }) => start >= site.end);
  const run = after.slice(
    0,
    Math.max(
      0,
      after.findIndex(({ isSpaced }) => isSpaced),
    ),
  );
  const end = run.at(-1)?.end ?? site.end;
  const isKana = run.every(
    (node) => (node.kind === 'text' && is(node, 'filler')) || (node.kind === 'word' && node.end - node.start === 1),
  );
  return isKana && end - site.end >= LEAST_KANA && run[0]?.kind === 'text'
    ? { start: site.start, end, name: text.slice(site.start, end).slice(0, 40) }
    : site;
}

/** Names such as 本店, 第1工場, A棟 and "Store B". */
export function sitesIn(nodes: readonly Node[], text: string): Site[] {
  const sites: Site[] = [];
  for (let at = 0; at < nodes.length; at++) {
    const isNumbered = is(nodes[at - 1], 'ordinal') && nodes[at]?.kind === 'number';
    if ((!marksASite(nodes[at]) && !isNumbered) || is(nodes[at - 1], 'same')) continue;
    let first = at;
    while (
      extendsLeft(nodes[first - 1], nodes[first] as Node) &&
      (nodes[first - 1]?.start ?? 0) >= (sites.at(-1)?.end ?? 0)
    )
      first--;
    while (extendsRight(nodes, at) || (isNumbered && is(nodes[at + 1], 'content') && !nodes[at + 1]?.isSpaced)) at++;
    const [start = 0, end = 0] = [nodes[first]?.start, nodes[at]?.end];
    sites.push({ start, end, name: text.slice(start, end).slice(0, 40) });
  }
  return sites.map((site) =>
    sites.some((other) => other !== site && other.name === site.name) ? withKana(site, nodes, text) : site,
  );
}
