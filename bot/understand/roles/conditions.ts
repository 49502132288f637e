import { is, says, type Tag } from '../scan/token.js';
import type { Test } from '../table.js';
import { isMeasured } from './fuels.js';
import type { Setting } from './setting.js';
import type { Node } from './when.js';

// The tests that the tables of roles are built from.

type Condition = Test<Setting>;

export function isLabelled({ labels }: Setting, ...tags: Tag[]): boolean {
  return labels.some((label) => is(label, ...tags));
}

/** Whether the word after a node speaks of it. In Japanese, one after a space opens the next phrase. */
export function isFollowedBy({ nodes, index, next }: Setting, ...tags: Tag[]): boolean {
  return (
    next !== undefined && next.kind !== 'when' && is(next, ...tags) && (next.isLatin || !nodes[index + 1]?.isSpaced)
  );
}

/** Of these labels, the one nearest the figure. A date's own words count: 2月請求 5,657円. */
export function nearestLabel<Wanted extends Tag>(
  { labels, opener }: Setting,
  tags: readonly Wanted[],
): Wanted | undefined {
  for (const label of opener?.kind === 'when' ? [...labels, opener] : labels) {
    const found = tags.find((tag) => label.tags.includes(tag));
    if (found) return found;
  }
  return undefined;
}

export const labelled =
  (...tags: Tag[]): Condition =>
  (at) =>
    isLabelled(at, ...tags);

/** Its very nearest label. */
export const called =
  (...tags: Tag[]): Condition =>
  ({ labels }) =>
    is(labels[0], ...tags);

/** `tag` is nearer to it than any of `rivals`. */
export const labelledFirst =
  (tag: Tag, ...rivals: Tag[]): Condition =>
  (at) =>
    nearestLabel(at, [...rivals, tag]) === tag;

export const followedBy =
  (...tags: Tag[]): Condition =>
  (at) =>
    isFollowedBy(at, ...tags);

/** Followed by a label that does not open the next figure instead, as in 3,655円うち消費税332円. */
export const labelledAfter =
  (...tags: Tag[]): Condition =>
  (at) => {
    const { nodes, node, next } = at;
    if (!next || !isFollowedBy(at, ...tags)) return false;
    const ending = (other: Node): boolean =>
      other.kind !== 'word' || other.clause !== node.clause || is(other, 'content', 'close', 'included', 'and');
    const quantity = nodes.slice(nodes.indexOf(next) + 1).find(ending);
    return quantity?.kind !== 'number' || quantity.clause !== node.clause;
  };

/** A word that comes after in Japanese and before in English: 9月を除く, "except September". */
export const markedBy =
  (...tags: Tag[]): Condition =>
  (at) =>
    (isFollowedBy(at, ...tags) && !at.next?.isLatin) || (at.previous?.isLatin && is(at.previous, ...tags));

/** With nothing between, not even a particle. */
export const justAfter =
  (...tags: Tag[]): Condition =>
  ({ nodes, index }) =>
    is(nodes[index - 1], ...tags);
export const justBefore =
  (...tags: Tag[]): Condition =>
  ({ nodes, index }) =>
    is(nodes[index + 1], ...tags);

/** Earlier in its own clause, and not spent on another usage. */
export const precededBy =
  (...tags: Tag[]): Condition =>
  ({ nodes, index, node }) => {
    if (!says(node.clause, ...tags)) return false;
    for (let at = index - 1; nodes[at]?.clause === node.clause && !isMeasured(nodes[at] as Node); at--)
      if (is(nodes[at], ...tags)) return true;
    return false;
  };

export const inClause =
  (...tags: Tag[]): Condition =>
  ({ node }) =>
    says(node.clause, ...tags);

/** Some other node of the message passes `test`. */
export const beside =
  (test: (other: Node, at: Setting) => unknown): Condition =>
  (at) =>
    at.nodes.some((other) => other !== at.node && test(other, at));

export const openedBy =
  (...kinds: Node['kind'][]): Condition =>
  ({ opener }) =>
    opener && kinds.includes(opener.kind);

/** What a number would be the first digits of, if the space after it were a stray one: 3 1㎥, 8, 960kWh, 1 2月. */
export function runsInto({ nodes, index }: Setting): Node | undefined {
  const [next, afterNext] = [nodes[index + 1], nodes[index + 2]];
  if (is(next, 'comma', 'stop'))
    return afterNext?.kind === 'number' && afterNext.isSpaced && afterNext.wholeDigits === (is(next, 'comma') ? 3 : 1)
      ? afterNext
      : undefined;
  const opensWithADigit = next?.kind === 'when' && next.point.kind === 'month' && !next.point.year;
  return next?.kind === 'number' || (opensWithADigit && !next.isLatin) ? next : undefined;
}

export const beforeEnglish: Condition = ({ next }) => next?.isLatin;

const MOST_WORDS_OF_APOLOGY = 14;

/** 45㎥ではなく, "not 45", and 45㎥、いや54㎥, where a rival takes its place. */
export const denied =
  (isRival: (other: Node, at: Setting) => unknown = () => true): Condition =>
  (at) => {
    const { nodes, index, node, previous } = at;
    const isBetweenTwo = is(nodes[index + 1], 'is-not') && nodes[index + 2]?.kind === node.kind;
    if (isBetweenTwo || isFollowedBy(at, 'is-not') || is(previous, 'not')) return true;
    let isCorrected = false;
    for (let ahead = index + 1; ahead < Math.min(nodes.length, index + MOST_WORDS_OF_APOLOGY); ahead++) {
      const other = nodes[ahead] as Node;
      if (other.kind === node.kind) return isCorrected && isRival(other, at);
      if (is(other, 'content') || other.kind === 'number' || other.kind === 'when') return false;
      isCorrected ||= is(other, 'correction');
    }
    return false;
  };
