import { is, type Scan, type Token } from '../../scan/token.js';
import type { Node, Point } from '../when.js';
import { withDateRoles } from './date-roles.js';
import { LABELS } from './labels.js';
import { LISTS } from './lists.js';
import { POINTS } from './points.js';
import { STRETCHES } from './ranges.js';
import { rewritten, whenOf } from './rule.js';
import { DATE_WORDS } from './words.js';

const DATE_TAGS = new Set(Object.keys(DATE_WORDS));

function pointOf(token: Token): Point | undefined {
  switch (token.kind) {
    case 'month':
      return {
        kind: 'month',
        number: token.number,
        day: token.day,
        year: token.year === undefined ? undefined : { year: token.year },
      };
    case 'year':
      return { kind: 'year', year: { year: token.year, isFiscal: token.isFiscal } };
    case 'round':
      return { kind: 'named-round', months: token.months };
    default:
      return DATE_WORDS[token.tags.find((tag) => DATE_TAGS.has(tag)) ?? 'content'];
  }
}

function asDate(token: Token): Node {
  const point = pointOf(token);
  if (!point) return token;
  return whenOf([token], is(token, 'next-reading') ? { point, basis: 'reading', isNamed: true } : { point });
}

const PHRASES = [...POINTS, ...LABELS, ...STRETCHES];
/** Twice, for a list that has both commas and spaces. */
const ALL_LISTS = [...LISTS, ...LISTS];

/** The tokens, with each date phrase made one node. Lists come last, once the dates of other things are known. */
export function withDates({ tokens, tags }: Scan): Node[] {
  const nodes = withDateRoles(rewritten(tokens.map(asDate), PHRASES, tags));
  return nodes.filter(({ kind }) => kind === 'when').length > 1 ? rewritten(nodes, ALL_LISTS, tags) : nodes;
}
