import { is } from '../../scan/token.js';
import { dayOf, numberIn, type Point, type When } from '../when.js';
import { label, labelled } from './labels.js';
import { length, monthsIn, number, pointing, touching, when, word } from './patterns.js';
import { type Rule, rule } from './rule.js';

const dated = when(({ to }) => !to);

const RANGE = rule({
  example: '8月〜10月',
  match: [dated, word('to', 'from'), dated],
  over: ['of', 'close'],
  make: ([first, , to]) => ({ to, basis: first.basis ?? to.basis, isNamed: first.isNamed || to.isNamed }),
});

const aDay = when((node) => dayOf(node) && !node.to && !node.role);

/** Readings are about a month apart. */
function isAMonthBefore(first: When, second: When): boolean {
  const months = ((numberIn(second) ?? 0) - (numberIn(first) ?? 0) + 12) % 12;
  const days = months * 30 + (dayOf(second) ?? 0) - (dayOf(first) ?? 0);
  return days >= 24 && days <= 36;
}

const RANGES: readonly Rule[] = [
  rule({
    example: 'between August and October',
    match: [word('from'), dated, word('and', 'to'), dated],
    over: ['of'],
    make: ([, first, , to]) => (to.isSpaced ? { ...first, to } : undefined),
  }),
  RANGE,
  rule({
    example: '8月21日\n〜9月18日',
    match: [aDay, word('to', 'from'), aDay],
    over: ['newline'],
    make: ([first, joint, to]) =>
      isAMonthBefore(first, to) || (is(joint, 'to') && !is(joint, 'dash')) ? { to } : undefined,
  }),
  rule({
    example: 'ご使用期間\n2026/1/7\n2026/2/4',
    match: [word('period'), aDay, aDay],
    over: ['filler', 'colon', 'newline'],
    make: ([, first, to]) => (isAMonthBefore(first, to) ? { to, isNamed: true } : undefined),
  }),
  rule({
    example: '始まってから9月まで',
    match: [pointing('beginning'), dated, word('until')],
    over: ['comma'],
    make: ([, to]) => ({ to }),
  }),
  rule({
    example: '12/16→1/18',
    match: [dated, word('arrow'), dated],
    make: ([first, , to]) => (dayOf(first) && dayOf(to) ? { to } : undefined),
  }),
  rule({
    example: '2月20日より3月21日まで',
    match: [dated, word('than'), dated, word('until')],
    make: ([first, , to]) => ({ to, basis: first.basis ?? to.basis }),
  }),
  rule({
    example: '12月1日〜31日',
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
  example: '2月分(1月使用分)',
  match: [when(), word('open'), when(), word('close')],
  over: ['filler', 'colon', 'period'],
  make: ([first, , second]) => ({
    restated: [...(first.restated ?? []), second],
    isNamed: first.isNamed || second.isNamed,
  }),
});

const OPEN_ENDS: readonly Rule[] = [
  rule({
    example: '2月から3か月',
    match: [dated, word('from', 'since', 'filler'), length],
    over: ['of', 'comma'],
    make: ([, , count]) => ({ to: monthsIn(count) }),
  }),
  rule({
    example: '2023年から今まで',
    match: [dated, word('from', 'since', 'to'), word('now', 'today', 'current')],
    over: ['until'],
    make: () => ({ to: 'now' }),
  }),
  rule({
    example: '8月から',
    match: [dated, touching('from', 'since')],
    make: () => ({ to: 'open' }),
  }),
  rule({
    example: 'since 2023',
    match: [word('since', 'from'), when(({ to, isSpaced }) => !to && isSpaced)],
    over: ['of'],
    make: ([{ isLatin }]) => (isLatin ? { to: 'open' } : undefined),
  }),
  rule({
    example: '4月まで',
    match: [when(), touching('until')],
    make: ([{ to }]) => ({ isEnd: !to }),
  }),
  rule({
    example: 'up to April',
    match: [word('until'), when(({ to, isSpaced }) => !to && isSpaced)],
    make: ([{ isLatin }]) => (isLatin ? { isEnd: true } : undefined),
  }),
  rule({
    example: '1月から3月までの検針',
    match: [when(({ to, basis }) => to && !basis), label],
    over: ['of'],
    make: ([, node]) => labelled(node),
  }),
  rule({
    example: 'ご使用期間 11/18〜12/17',
    match: [word('period'), when()],
    over: ['filler', 'colon', 'topic', 'newline'],
    make: () => ({ isNamed: true }),
  }),
];

/** A range is tried again once its ends are whole: 1月使用分(2月請求)〜3月使用分(4月請求). */
export const STRETCHES: readonly Rule[] = [...RANGES, RESTATED, RANGE, ...OPEN_ENDS];
