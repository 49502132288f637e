import { is } from '../../scan/token.js';
import { type Direction, dayOf, type Node, type Point, type When, type Year, yearIn } from '../when.js';
import { length, monthsIn, number, PARTICLES, pointing, when, word } from './patterns.js';
import { type Rule, rule } from './rule.js';

const lacksYear = when(
  ({ point }) => ['month', 'season', 'year', 'relative'].includes(point.kind) && !('year' in point && point.year),
);
const aYear = when(({ point }) => point.kind === 'year' && point.year && !point.part);
const fourDigits = (from: number, to: number): ReturnType<typeof number> =>
  number(
    ({ unit, amount, isGrouped }) =>
      !unit && !isGrouped && Number.isInteger(Number(amount)) && Number(amount) >= from && Number(amount) <= to,
  );

const direction = word('last', 'this', 'next');
const directionOf = (node: Node): Direction => (['last', 'next'] as const).find((tag) => is(node, tag)) ?? 'this';
const inYear = ({ point }: When, year: Year | undefined): Partial<When> => ({
  point: Object.assign({}, point, { year }) as Point,
});

/** Which month, season, year or round. */
export const POINTS: readonly Rule[] = [
  rule({
    example: '3か月前',
    match: [length, word('ago', 'later')],
    make: ([count, side]) => {
      const moved = { offset: Number(count.amount) * (is(side, 'ago') ? -1 : 1), from: 'today' } as const;
      return { point: count.unit === 'years' ? { kind: 'year', year: moved } : { kind: 'relative', ...moved } };
    },
  }),
  rule({
    example: '3か月前の検針',
    match: [length, when((node) => is(node, 'month-before') && !node.isSpaced)],
    make: ([count]) => ({ point: { kind: 'relative', offset: -monthsIn(count), from: 'today' } }),
  }),
  rule({
    example: '半年前',
    match: [word('half-a-year'), word('ago')],
    make: () => ({ point: { kind: 'relative', offset: -6, from: 'today' } }),
  }),
  rule({
    example: '今回の3か月',
    match: [word('this-round'), length],
    over: ['of'],
    make: () => ({ point: { kind: 'round', direction: 'this' } }),
  }),
  rule({
    example: '過去6か月',
    match: [direction, length],
    over: ['of'],
    make: ([side, count]) => ({ point: { kind: 'months', count: monthsIn(count) * (is(side, 'next') ? 1 : -1) } }),
  }),
  rule({
    example: 'ここ半年',
    match: [direction, word('a-year', 'half-a-year')],
    make: ([side, span]) => ({
      point: { kind: 'months', count: (is(span, 'a-year') ? 12 : 6) * (is(side, 'next') ? 1 : -1) },
    }),
  }),
  rule({
    example: '今回の支援',
    match: [direction, word('discount', 'round')],
    over: ['of'],
    make: ([side]) => ({ point: { kind: 'round', direction: directionOf(side) } }),
  }),
  rule({
    example: 'この制度が始まってから',
    match: [pointing('round'), pointing('beginning')],
    over: PARTICLES,
    make: ([round, span]) => ({ point: (is(span, 'whole-period') ? round : span).point }),
  }),
  rule({
    example: '今度の2月',
    match: [direction, when(({ point }) => point.kind === 'season' || (point.kind === 'month' && !point.day))],
    over: ['of'],
    make: ([side, { point }]) => ({ point: { ...point, direction: directionOf(side) } as Point }),
  }),
  rule({
    example: 'March 2016',
    match: [pointing('month'), fourDigits(1990, 2035)],
    over: ['of'],
    make: ([month, { amount }]) =>
      yearIn(month) || dayOf(month) || (!month.isLatin && Number(amount) > 2018)
        ? undefined
        : inYear(month, { year: Number(amount) }),
  }),
  rule({
    example: '補助金 2026',
    match: [fourDigits(2019, 2035)],
    make: ([{ amount, clause }]) =>
      (clause.tags.has('dial') && !clause.tags.has('reading')) ||
      (clause.tags.has('previous') && clause.tags.has('current'))
        ? undefined
        : { point: { kind: 'year', year: { year: Number(amount) } } },
  }),
  rule({
    example: '去年の9月',
    match: [aYear, lacksYear],
    over: ['of', 'topic'],
    make: ([year, month]) => inYear(month, yearIn(year)),
  }),
  rule({
    example: '2023年の、9月',
    match: [aYear, word('of'), lacksYear],
    over: ['comma'],
    make: ([year, , month]) => inYear(month, yearIn(year)),
  }),
  rule({
    example: 'September last year',
    match: [when((node) => lacksYear(node) && node.point.kind !== 'relative'), aYear],
    over: ['of', 'open', 'in'],
    make: ([month, year]) => inYear(month, yearIn(year)),
  }),
  rule({
    example: '12月のガス代(2025年)',
    match: [lacksYear, word('open'), aYear, word('close')],
    over: ['of', 'gas', 'electricity', 'charge', 'usage'],
    make: ([month, , year]) => inYear(month, yearIn(year)),
  }),
  rule({
    example: 'この冬の1月',
    match: [
      when(({ point }) => point.kind === 'season' && !point.month),
      when(({ point }) => point.kind === 'month' && !point.year),
    ],
    over: ['of'],
    make: ([{ point }, month]) =>
      month.point.kind === 'month' && !month.isSpaced
        ? { point: { ...point, month: month.point.number } as Point }
        : undefined,
  }),
  rule({
    example: '年明けの2月',
    match: [when((node) => is(node, 'new-year')), pointing('month')],
    over: ['of'],
    make: ([, month]) => month,
  }),
];
