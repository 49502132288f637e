import type { Basis } from '../../../question.js';
import { is, type Tag } from '../../scan/token.js';
import { dayOf, type Node, type When } from '../when.js';
import { PARTICLES, pointing, touching, when, word } from './patterns.js';
import { type Pattern, type Rule, rule } from './rule.js';
import { DAYS_FROM_TODAY } from './words.js';

const KINDS: Tag[] = ['reading', 'billing', 'usage-month'];
export const label: Pattern = word(...KINDS);
const unlabelled = when(({ basis }) => !basis);

export function basisOf(node: Node): Basis {
  if (is(node, 'reading')) return 'reading';
  return is(node, 'billing') ? 'billing' : 'usage';
}

export const labelled = (node: Node): Partial<When> => ({ basis: basisOf(node), isNamed: true });

const nearDay = word(...DAYS_FROM_TODAY.keys());

function readOn({ tags }: Node): Partial<When> {
  const [days] = tags.flatMap((tag) => DAYS_FROM_TODAY.get(tag) ?? []);
  return { point: { kind: 'relative', offset: 0, from: 'today', days }, basis: 'reading', isNamed: true };
}

/** A label that touches the date before it is that date's; any other goes with the date after it first. */
export const LABELS: readonly Rule[] = [
  rule({
    example: '9月検針分ではなく使用分',
    match: [when(), label, word('is-not'), label],
    over: [...PARTICLES, 'comma'],
    make: ([, , , meant]) => labelled(meant),
  }),
  rule({ example: '今日の検針', match: [nearDay, word('reading')], over: PARTICLES, make: ([day]) => readOn(day) }),
  rule({ example: '2月分', match: [when(), word('portion')], over: ['of'], make: () => ({ isNamed: true }) }),
  rule({
    example: '2月の検針',
    match: [unlabelled, touching(...KINDS)],
    over: ['of', 'in'],
    make: ([, node]) => labelled(node),
  }),
  rule({
    example: '次回検針日 1/18',
    match: [when((node) => is(node, 'next-reading')), pointing('month')],
    over: [...PARTICLES, 'open', 'supposing', 'newline'],
    make: ([, date]) => ({ ...date, basis: 'reading', role: 'next-reading' }),
  }),
  rule({
    example: '前回検針日 11/17',
    match: [word('previous'), word('reading'), when(dayOf)],
    over: PARTICLES,
    make: () => ({ role: 'event' }),
  }),
  rule({
    example: '検針日 9/16',
    match: [label, unlabelled],
    over: [...PARTICLES, 'in', 'newline'],
    make: ([node]) => labelled(node),
  }),
  rule({
    example: '検針は昨日',
    match: [word('reading'), nearDay],
    over: PARTICLES,
    // "Got my slip today" tells when it came.
    make: ([, day]) => (day.isLatin ? undefined : readOn(day)),
  }),
  rule({
    example: 'March gas bill',
    match: [unlabelled, label],
    over: ['of', 'open', 'filler', 'colon', 'gas', 'electricity'],
    make: ([, node]) => labelled(node),
  }),
];
