import { is, says } from '../../scan/token.js';
import { type Decisions, decide, either, holds, not, row, sign, type Test } from '../../table.js';
import {
  beforeEnglish,
  beside,
  called,
  denied,
  followedBy,
  inClause,
  justAfter,
  justBefore,
  labelled,
  markedBy,
} from '../conditions.js';
import { isMeasured } from '../fuels.js';
import { type Setting, settingOf } from '../setting.js';
import { dayOf, isPeriod, type Node, pointsAtAMonth, statesAYear, type When } from '../when.js';
import { whenOf } from './rule.js';

type DateTest = Test<Setting<When>>;

const hasDay: DateTest = ({ node }) => dayOf(node);
const isABills: DateTest = ({ node }) => node.basis ?? (isPeriod(node) || (node.isNamed && !dayOf(node)));
const opensAUsage: DateTest = ({ next }) =>
  next?.kind === 'number' && next.unit !== 'yen' && next.unit !== 'yen-a-unit';
const afterToday: DateTest = ({ previous }) => is(previous, 'today');
const afterCompare: DateTest = ({ previous }) => previous?.isLatin && is(previous, 'compare');
const longAgo: DateTest = ({ node: { point } }) =>
  point.kind === 'year' && point.year && 'year' in point.year && point.year.year < 2000;
const closesSupply: DateTest = (date) => followedBy('ended')(date) || (hasDay(date) && inClause('ended')(date));
/** No other figure or date stands between it and a usage in its clause. */
const leadsToAUsage: DateTest = ({ nodes, index, node }) => {
  const figure = nodes.slice(index + 1).find(({ kind }) => kind === 'number' || kind === 'when');
  return figure?.clause === node.clause && isMeasured(figure);
};
const onlyMonth: DateTest = not(beside((other) => other.kind === 'when' && !other.role && pointsAtAMonth(other)));
/** A question whether the month has none, as in 4月はもうなし？, does not take the month back. */
const asksIfNone: DateTest = ({ nodes, index, node }) =>
  nodes.some(
    (other, at) =>
      at > index &&
      other.clause === node.clause &&
      is(other, 'is-not') &&
      is(nodes[at + (is(nodes[at + 1], 'of') ? 2 : 1)], 'question'),
  );
const partOfAWord: DateTest = ({ node, next }) =>
  node.point.kind === 'season' &&
  node.end - node.start === 1 &&
  next?.kind === 'text' &&
  next.start === node.end &&
  is(next, 'content');

/** より also means "from", where nothing is said to differ. */
const opensAPeriod: DateTest = ({ node, next }) =>
  node.isNamed &&
  !node.isLatin &&
  !is(next, 'compare') &&
  says(node.clause, 'content') &&
  !says(node.clause, 'rose', 'changed', 'more', 'fewer', 'how-much');

/** A change by so many yen or units, just after it or, in English, just before. */
const besideADifference: DateTest = ({ nodes, index }) =>
  (nodes[index + 1]?.kind === 'number' && is(nodes[index + 2], 'more', 'fewer', 'rose', 'changed')) ||
  (nodes[index - 1]?.kind === 'number' && is(nodes[index - 2], 'by'));

/** 1月か2月, or 去年だったか一昨年だったか. */
function isAnAlternative({ nodes, node }: Setting): boolean {
  if (!says(node.clause, 'or')) return false;
  const words = nodes.filter((other) => other.kind !== 'word' || !is(other, 'past'));
  const at = words.indexOf(node);
  return [1, -1].some((step) => is(words[at + step], 'or') && words[at + 2 * step]?.kind === 'when');
}

/** The first row that holds gives the role. A date with none may be the bill's. */
const DATE_ROLES: Decisions<Setting<When>, When['role']> = [
  row('9月を除く', 'left-out', markedBy('drop')),
  row('8月ではなく', 'denied', denied(), not(asksIfNone)),
  row('去年より, but not 10月検針分より改定', 'baseline', markedBy('than'), not(afterCompare), not(opensAPeriod)),
  row(
    '先月の倍になった',
    'baseline',
    ({ nodes, index }) => is(nodes[index + 1], 'of') && is(nodes[index + 2], 'double', 'half'),
  ),
  row('2月から32円上がる', 'baseline', ({ node }) => node.to === 'open', besideADifference),
  row('1月か2月', 'unsure', either(followedBy('unsure'), isAnAlternative)),
  row('お客さま番号 202509', 'event', justAfter('identifier')),
  row('1988年から', 'event', longAgo),
  row(
    '前年同月 ご請求年月 2025年8月',
    'event',
    ({ nodes, index }) => is(nodes[index - 1], 'year-before'),
    ({ node }) => statesAYear(node),
    not(opensAUsage),
  ),
  row(
    '12/29〜1/3休業 検針日12/11 30㎥',
    'event',
    ({ node }) => isPeriod(node) && !node.isNamed && !node.basis,
    either(followedBy('away'), called('away')),
    beside((other) => other.kind === 'when' && (other.isNamed || statesAYear(other))),
  ),
  row('2月分の支払い', undefined, isABills),
  row(
    '3/12閉栓で最終24㎥',
    undefined,
    closesSupply,
    beside((other) => is(other, 'final')),
    onlyMonth,
  ),
  row('1/28閉栓で19㎥', undefined, hasDay, closesSupply, leadsToAUsage),
  row('退院後の8月に使った', undefined, justBefore('in'), followedBy('use')),
  row('支払期限 1月15日', 'event', either(labelled('event', 'written'), afterToday), either(hasDay, not(opensAUsage))),
  row(
    '検針日 8/12(前回 7/12) 30㎥',
    'event',
    hasDay,
    called('previous'),
    either(
      justBefore('close'),
      not(({ next }) => next && isMeasured(next)),
    ),
    beside((other) => other.kind === 'when' && dayOf(other)),
  ),
  row('春日井', 'event', partOfAWord),
  row('3月に入居', 'event', followedBy('event', 'began', 'ended'), not(justBefore('topic'))),
];

const english: DateTest = ({ nodes, index }) => nodes[index - 1]?.isLatin;

/** In "Aug 2026 Usage 329 kWh Previous month 240 kWh" the word labels the figure. */
const headsASlip: DateTest = ({ node, nodes, index }) =>
  statesAYear(node) &&
  nodes[index + 2]?.kind === 'number' &&
  nodes.some((other) => is(other, 'in-hand', 'next-reading', 'month-before', 'year-before', 'printed'));

/** 1月は30㎥使った is not among them: it may well name the slip. */
const MONTHS_OF_USE: Decisions<Setting<When>> = [
  sign(
    '1月使用',
    followedBy('use'),
    not(followedBy('usage')),
    not(beforeEnglish),
    ({ node, next }) => next?.start === node.end,
  ),
  sign('January usage', followedBy('use'), beforeEnglish, not(justBefore('colon')), not(headsASlip)),
  sign(
    '1月に30㎥使った',
    justBefore('in'),
    not(({ nodes, index }) => nodes[index + 1]?.isLatin),
    inClause('use'),
  ),
  sign('used 30 m³ in January', english, justAfter('in'), inClause('use'), not(inClause('rose'))),
  sign(
    'used 30 m³ last January',
    ({ node }) => node.isLatin && node.point.kind === 'month' && is(node, 'last'),
    inClause('use'),
    not(inClause('rose')),
  ),
  sign('usage for January', english, not(justAfter('use')), ({ previous }) => is(previous, 'use')),
];

/** Under a heading that names the month, 今月のご使用量 is that bill's, whatever today is. */
const THIS_SLIP = sign<Setting<When>>(
  '8月分 今月のご使用量',
  ({ node }) => is(node, 'this-month'),
  followedBy('usage', 'billed'),
  beside(
    (other, { node }) =>
      other.kind === 'when' &&
      other.isNamed &&
      other.point.kind === 'month' &&
      other.clause.sentence === node.clause.sentence &&
      (other.start < node.start || other.clause === node.clause),
  ),
);

function withRole(date: Setting<When>): When {
  const { node } = date;
  const role = decide(DATE_ROLES, date);
  if (role) return whenOf([node], { role });
  if (holds(THIS_SLIP, date)) return { ...node, point: { kind: 'relative', offset: 0, from: 'bill' } };
  const isUnlabelled = !node.basis && !node.isNamed && !dayOf(node);
  return isUnlabelled && decide(MONTHS_OF_USE, date) ? { ...node, basis: 'usage', isNamed: true } : node;
}

/** Tells the dates that may be a bill's from those of a move, a due date, a comparison or a slip of the tongue. */
export function withDateRoles(nodes: readonly Node[]): Node[] {
  return nodes.map((node, index) =>
    node.kind === 'when' && !node.role ? withRole(settingOf(nodes, node, index)) : node,
  );
}
