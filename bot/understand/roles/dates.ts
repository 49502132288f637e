import type { Basis } from '../../question.js';
import { is, type Tag, type Token } from '../scan/token.js';
import { DATE_WORDS } from './date-words.js';
import { kind, type NodeOf, type Pattern, type Rule, rewritten, rule, word } from './rule.js';
import { type Direction, dayOf, isPeriod, type Node, type Point, type When, type Year } from './when.js';

const when = (test?: (node: When) => unknown): Pattern<When> => kind('when', test);
const wordThat = (test: (node: Node) => unknown): Pattern => kind('word', test);
const number = (test: (node: NodeOf<'number'>) => unknown): Pattern<NodeOf<'number'>> => kind('number', test);
const [writtenMonth, writtenYear, namedRound, anyWord] = [kind('month'), kind('year'), kind('round'), kind('word')];
const pointing = (...kinds: Point['kind'][]): Pattern<When> => when(({ point }) => kinds.includes(point.kind));
const lacksYear = when(
  ({ point }) => ['month', 'season', 'year', 'relative'].includes(point.kind) && !('year' in point && point.year),
);
const aYear = when(({ point }) => point.kind === 'year' && point.year && !point.part);
const unlabelled = when(({ basis }) => !basis);
const length = number(
  ({ unit, amount }) =>
    (unit === 'months' || unit === 'years') && Number.isInteger(Number(amount)) && Number(amount) > 0,
);
const fourDigits = (from: number, to: number): Pattern<NodeOf<'number'>> =>
  number(
    ({ unit, amount, isGrouped }) =>
      !unit && !isGrouped && Number.isInteger(Number(amount)) && Number(amount) >= from && Number(amount) <= to,
  );

const direction = word('last', 'this', 'next');
const directionOf = (node: Node): Direction => (['last', 'next'] as const).find((tag) => is(node, tag)) ?? 'this';
const monthsIn = ({ amount, unit }: { amount: string; unit?: string }): number =>
  Number(amount) * (unit === 'years' ? 12 : 1);
const yearOf = ({ point }: When): Year | undefined => ('year' in point ? point.year : undefined);
const inYear = ({ point }: When, year: Year | undefined): Partial<When> => ({ point: { ...point, year } as Point });

const label = word('reading', 'billing', 'usage-month');
function labelled(node: Node): Partial<When> {
  const basis: Basis = is(node, 'reading') ? 'reading' : is(node, 'billing') ? 'billing' : 'usage';
  return { basis, isNamed: true };
}

const FUELS: Tag[] = ['gas', 'electricity'];

const POINTS: readonly Rule[] = [
  rule({
    name: 'a written month',
    match: [writtenMonth],
    make: ([{ number, day, year }]) => ({
      point: { kind: 'month', number, day, year: year === undefined ? undefined : { year } },
    }),
  }),
  rule({
    name: 'a written year',
    match: [writtenYear],
    make: ([{ year, isFiscal }]) => ({ point: { kind: 'year', year: { year, isFiscal } } }),
  }),
  rule({
    name: 'a round by its name',
    match: [namedRound],
    make: ([{ months }]) => ({ point: { kind: 'named-round', months } }),
  }),
  rule({
    name: 'a date in a word',
    match: [anyWord],
    make: ([node]) => {
      const point = DATE_WORDS[node.tags.find((tag) => tag in DATE_WORDS) ?? 'content'];
      return point && { point, ...(is(node, 'next-reading') && { basis: 'reading', isNamed: true }) };
    },
  }),
  rule({
    name: '3か月前 and "two years ago"',
    match: [length, word('ago', 'later')],
    make: ([count, side]) => {
      const moved = { offset: Number(count.amount) * (is(side, 'ago') ? -1 : 1), from: 'today' } as const;
      return { point: count.unit === 'years' ? { kind: 'year', year: moved } : { kind: 'relative', ...moved } };
    },
  }),
  rule({
    name: '過去6か月 and "the next three months"',
    match: [direction, length],
    over: ['of'],
    make: ([side, count]) => ({ point: { kind: 'months', count: monthsIn(count) * (is(side, 'next') ? 1 : -1) } }),
  }),
  rule({
    name: 'ここ半年 and "the past year"',
    match: [direction, word('a-year', 'half-a-year')],
    make: ([side, span]) => ({
      point: { kind: 'months', count: (is(span, 'a-year') ? 12 : 6) * (is(side, 'next') ? 1 : -1) },
    }),
  }),
  rule({
    name: '今回の支援',
    match: [direction, word('discount', 'round')],
    over: ['of'],
    make: ([side]) => ({ point: { kind: 'round', direction: directionOf(side) } }),
  }),
  rule({
    name: 'この制度が始まってから',
    match: [pointing('round'), pointing('beginning')],
    over: ['filler', 'colon', 'of'],
    make: ([round, span]) => ({ point: (is(span, 'whole-period') ? round : span).point }),
  }),
  rule({
    name: '今度の2月 and "last winter"',
    match: [direction, when(({ point }) => point.kind === 'season' || (point.kind === 'month' && !point.day))],
    over: ['of'],
    make: ([side, { point }]) => ({ point: { ...point, direction: directionOf(side) } as Point }),
  }),
  rule({
    name: '"March 2016"',
    match: [pointing('month'), fourDigits(1990, 2018)],
    over: ['of'],
    make: ([month, { amount }]) =>
      yearOf(month) || dayOf(month) ? undefined : inYear(month, { year: Number(amount) }),
  }),
  rule({
    name: 'a year with no 年',
    match: [fourDigits(2019, 2035)],
    make: ([{ amount, clause }]) =>
      clause.tags.has('dial') && !clause.tags.has('reading')
        ? undefined
        : { point: { kind: 'year', year: { year: Number(amount) } } },
  }),
  rule({
    name: '去年の9月',
    match: [aYear, lacksYear],
    over: ['of', 'topic'],
    make: ([year, month]) => inYear(month, yearOf(year)),
  }),
  rule({
    name: '2023年の、9月',
    match: [aYear, word('of'), lacksYear],
    over: ['comma'],
    make: ([year, , month]) => inYear(month, yearOf(year)),
  }),
  rule({
    name: '"September last year"',
    match: [when((node) => lacksYear(node) && node.point.kind !== 'relative'), aYear],
    over: ['of', 'open', 'in'],
    make: ([month, year]) => inYear(month, yearOf(year)),
  }),
  rule({
    name: 'この冬の1月',
    match: [pointing('season'), when(({ point }) => point.kind === 'month' && !point.year)],
    over: ['of'],
    make: ([{ point }, month]) =>
      month.point.kind === 'month' && !month.isSpaced
        ? { point: { ...point, month: month.point.number } as Point }
        : undefined,
  }),
  rule({
    name: '年明けの2月',
    match: [when((node) => is(node, 'new-year')), pointing('month')],
    over: ['of'],
    make: ([, month]) => month,
  }),
];

/** A label that touches the date before it is that date's; any other goes with the date after it first. */
const LABELS: readonly Rule[] = [
  rule({
    name: '9月検針分ではなく使用分',
    match: [when(), label, word('is-not'), label],
    over: ['of', 'comma', 'filler', 'colon'],
    make: ([, , , meant]) => labelled(meant),
  }),
  rule({
    name: '今日の検針',
    match: [word('today'), word('reading')],
    over: ['of', 'filler', 'colon'],
    make: ([, node]) => ({ point: { kind: 'relative', offset: 0, from: 'today' }, ...labelled(node) }),
  }),
  rule({ name: '2月分', match: [when(), word('portion')], over: ['of'], make: () => ({ isNamed: true }) }),
  rule({
    name: '2月の検針',
    match: [unlabelled, wordThat((node) => label(node) && !node.isSpaced)],
    over: ['of', 'in'],
    make: ([, node]) => labelled(node),
  }),
  rule({
    name: '次回検針日 1/18',
    match: [when((node) => is(node, 'next-reading')), pointing('month')],
    over: ['filler', 'colon', 'topic', 'open', 'of', 'supposing', 'day-count'],
    make: ([, date]) => ({ ...date, basis: 'reading', role: 'next-reading' }),
  }),
  rule({
    name: '前回検針日 11/17',
    match: [word('previous'), word('reading'), when(dayOf)],
    over: ['filler', 'colon', 'topic', 'of'],
    make: () => ({ role: 'event' }),
  }),
  rule({
    name: '検針日 9/16 and "the bill for March"',
    match: [label, unlabelled],
    over: ['filler', 'colon', 'topic', 'in', 'of'],
    make: ([node]) => labelled(node),
  }),
  rule({
    name: '"March gas bill"',
    match: [unlabelled, label],
    over: ['of', 'open', 'filler', 'colon', ...FUELS],
    make: ([, node]) => labelled(node),
  }),
];

const dated = when(({ to }) => !to);

const RANGES: readonly Rule[] = [
  rule({
    name: '"between August and October"',
    match: [word('from'), dated, word('and', 'to'), dated],
    over: ['of'],
    make: ([, first, , to]) => (to.isSpaced ? { ...first, to } : undefined),
  }),
  rule({
    name: '8月〜10月',
    match: [dated, word('to', 'from'), dated],
    over: ['of', 'close'],
    make: ([first, , to]) => ({ to, basis: first.basis ?? to.basis, isNamed: first.isNamed || to.isNamed }),
  }),
  rule({
    name: '12月1日〜31日',
    match: [
      when((node) => dayOf(node) && !node.to),
      word('to', 'from'),
      number(({ unit, amount }) => (unit === 'day' || !unit) && Number(amount) <= 31),
    ],
    make: ([first, joint, { amount }]) =>
      is(joint, 'to') && Number(amount) > (dayOf(first) ?? 0)
        ? { to: { ...first, point: { ...first.point, day: Number(amount) } as Point } }
        : undefined,
  }),
];

const RESTATED = rule({
  name: '2月分(1月使用分)',
  match: [when(), word('open'), when(), word('close')],
  over: ['filler', 'colon', 'period'],
  make: ([first, , second]) => ({
    restated: [...(first.restated ?? []), second],
    isNamed: first.isNamed || second.isNamed,
  }),
});

const STRETCHES: readonly Rule[] = [
  rule({
    name: '2月から3か月',
    match: [dated, word('from', 'since', 'filler'), length],
    over: ['of', 'comma'],
    make: ([, , count]) => ({ to: monthsIn(count) }),
  }),
  rule({
    name: '2023年から今まで',
    match: [dated, word('from', 'since', 'to'), word('now', 'today', 'current')],
    over: ['until'],
    make: () => ({ to: 'now' }),
  }),
  rule({
    name: '8月から',
    match: [dated, wordThat((node) => is(node, 'from', 'since') && !node.isSpaced)],
    make: () => ({ to: 'open' }),
  }),
  rule({
    name: '"since 2023"',
    match: [word('since', 'from'), when(({ to, isSpaced }) => !to && isSpaced)],
    over: ['of'],
    make: () => ({ to: 'open' }),
  }),
  rule({
    name: '4月まで',
    match: [when(), wordThat((node) => is(node, 'until') && !node.isSpaced)],
    make: ([{ to }]) => ({ isEnd: !to }),
  }),
  rule({
    name: '"up to April"',
    match: [word('until'), when(({ to, isSpaced }) => !to && isSpaced)],
    make: () => ({ isEnd: true }),
  }),
  rule({
    name: '1月から3月までの検針',
    match: [when(({ to, basis }) => to && !basis), label],
    over: ['of'],
    make: ([, node]) => labelled(node),
  }),
  rule({
    name: 'ご使用期間 11/18〜12/17',
    match: [word('period'), when()],
    over: ['filler', 'colon', 'topic'],
    make: () => ({ isNamed: true }),
  }),
];

/** Single months are listed with single months, and periods with periods. 9月検針 10月請求 is one bill. */
function areAlike(one: When, other: When, isJoined: boolean): boolean {
  if (one.role || other.role || isPeriod(one) !== isPeriod(other) || !dayOf(one) !== !dayOf(other)) return false;
  if (isJoined) return true;
  const isOneBill = one.basis && other.basis && one.basis !== other.basis;
  return one.point.kind === 'month' && other.point.kind === 'month' && !isOneBill && !dayOf(one);
}

const listed = (first: When, next: When, isJoined: boolean): Partial<When> | undefined =>
  areAlike(first.listed?.at(-1) ?? first, next, isJoined)
    ? { listed: [...(first.listed ?? []), next], isNamed: first.isNamed || next.isNamed }
    : undefined;

const LISTS: readonly Rule[] = [
  rule({
    name: '8月と9月',
    match: [when(), word('and', 'comma', 'compare', 'arrow'), when()],
    over: ['of', 'and'],
    make: ([first, joint, next]) => listed(first, next, !is(joint, 'comma')),
  }),
  rule({ name: '8月 9月', match: [when(), when()], make: ([first, next]) => listed(first, next, false) }),
];

const PHRASES = [...POINTS, ...LABELS, ...RANGES, RESTATED, ...RANGES.slice(1, 2), ...STRETCHES];

/** The tokens, with each date phrase made one node. */
export const withDates = (tokens: readonly Token[]): Node[] => rewritten(tokens, PHRASES);

/** Lists are made last, once the dates of other things are known. */
export const withLists = (nodes: readonly Node[]): Node[] => rewritten(nodes, [...LISTS, ...LISTS]);
