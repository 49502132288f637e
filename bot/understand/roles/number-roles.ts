import { is, says, type Tag, type TokenOf, type Unit } from '../scan/token.js';
import { type Decisions, decide, either, not, row, type Test } from '../table.js';
import {
  beforeEnglish,
  beside,
  called,
  denied,
  followedBy,
  inClause,
  isFollowedBy,
  isLabelled,
  justAfter,
  justBefore,
  labelled,
  labelledAfter,
  labelledFirst,
  nearestLabel,
  openedBy,
  precededBy,
  runsInto,
} from './conditions.js';
import { isMeasured } from './fuels.js';
import { isDial } from './meters.js';
import { PRICE_LABELS } from './prices.js';
import { type Quantity, settingOf } from './setting.js';
import { type Node, numberIn } from './when.js';

/** Why a number is no figure of a bill. */
export const NUMBER_ASIDES = [
  'identifier',
  'count',
  'not-energy-bought',
  'capacity',
  'floor-area',
  'unit-of-a-rate',
  'limit',
  'yearly',
  'daily',
  'difference',
] as const;

export type NumberRole =
  | 'usage'
  /** It has no unit, and is a usage only if its place says so. */
  | 'bare'
  /** Day or night kWh. */
  | 'time-band'
  | 'dial'
  | 'multiplier'
  /** A usage was meant, but cannot be told. */
  | 'unclear'
  /** So much more or less. */
  | 'change'
  | 'denied'
  | 'annual-volume'
  | 'money'
  | 'plan-percent'
  | 'days'
  | 'sites'
  | 'amperes'
  | 'voltage'
  | 'contract-power'
  | 'months'
  | 'reading-day'
  | (typeof NUMBER_ASIDES)[number];

/** The figures of one role, in the message's order. */
export type Quantities = (role: NumberRole) => readonly Quantity[];

const isNumber = (node: Node | undefined): node is TokenOf<'number'> => node?.kind === 'number';
const unit =
  (...units: (Unit | undefined)[]): Test<Quantity> =>
  ({ node }) =>
    units.includes(node.unit);
const besideOneIn = (wanted: Unit): Test<Quantity> => beside((other) => isNumber(other) && other.unit === wanted);
const atLeast =
  (least: number): Test<Quantity> =>
  ({ node }) =>
    Number(node.amount) >= least;

const bare = unit(undefined);
const measured = unit('m3', 'm2', 'kwh', 'kw', 'mwh');
const mayBeUsage = either(measured, bare);
const share = unit('percent', 'tenths');
const hasPlus: Test<Quantity> = ({ node }) => node.hasPlus;
const one: Test<Quantity> = ({ node }) => node.amount === '1';
const oneDigit: Test<Quantity> = ({ node }) => node.wholeDigits === 1;

const MONEY_LABELS = [...PRICE_LABELS, 'not-billed', 'billed', 'charge'] as const;
const labelledAsMoney =
  (...tags: (typeof MONEY_LABELS)[number][]): Test<Quantity> =>
  (quantity) =>
    tags.some((tag) => tag === nearestLabel(quantity, [...MONEY_LABELS, 'usage', 'dial', 'previous']));

const ofItsUnit = (other: Node, { node }: Pick<Quantity, 'nodes'> & { node: Node }): boolean =>
  isNumber(other) && isNumber(node) && (!other.unit || !node.unit || other.unit === node.unit);
/** Also the second half of 8841-2209. */
const identified: Test<Quantity> = ({ labels, nodes, index, opener }) =>
  is(
    labels.find((label) => !is(label, 'filler', 'colon', 'topic')),
    'identifier',
  ) ||
  (isNumber(opener) && labels.length === 1 && is(labels[0], 'dash') && identified(settingOf(nodes, opener, index - 2)));
const yearly: Test<Quantity> = either(
  followedBy('a-year-of'),
  ({ opener, node }) =>
    isMeasured(node) &&
    !says(node.clause, 'monthly') &&
    isNumber(opener) &&
    opener.unit === 'years' &&
    opener.amount === '1',
  (quantity) => isLabelled(quantity, 'a-year-of') && !isLabelled(quantity, 'monthly'),
);
const beforeARate: Test<Quantity> = ({ next }) => isNumber(next) && next.unit === 'yen' && Number(next.amount) < 400;
const broken: Test<Quantity> = ({ node, opener, labels }) =>
  node.isBroken || (isNumber(opener) && opener.isBroken && labels.length <= 1);
/** Two numbers with a space between may as well be one of four digits. */
const LEAST_IN_A_SPACED_LIST = 3;
const oneForEachMonth: Test<Quantity> = ({ nodes }) => {
  const numbers = nodes.filter(isNumber);
  const [range] = nodes.filter((node) => node.kind === 'when');
  const [first, last] = [range && numberIn(range), typeof range?.to === 'object' && numberIn(range.to)];
  const isSpacedList =
    numbers.length >= LEAST_IN_A_SPACED_LIST &&
    numbers.slice(1).every((number, at) => nodes[nodes.indexOf(number) - 1] === numbers[at]);
  return first && last && isSpacedList && ((last - first + 12) % 12) + 1 === numbers.length;
};
const againstADate: Test<Quantity> = ({ previous, opener }) =>
  opener?.kind === 'when' && is(previous, 'than') && !is(previous, 'compare');

const afterOneDay: Test<Quantity> = ({ nodes, index }) => {
  const before = nodes[index - 1];
  return isNumber(before) && before.unit === 'day' && before.amount === '1';
};

/** The last thing that its sentence took for a subject is water or power sold, and has had no figure yet. */
function underAnotherSubject({ nodes, index, node }: Quantity): boolean {
  if (!says(node.clause.sentence, 'not-usage')) return false;
  const at = nodes
    .slice(0, index)
    .findLastIndex(
      (other) => isMeasured(other) || is(other, 'not-usage', 'gas', 'electricity', 'usage', 'stop', 'newline'),
    );
  const between = nodes.slice(at + 1, index);
  return (
    is(nodes[at], 'not-usage') &&
    between.some((other) => is(other, 'topic')) &&
    !between.some((other) => is(other, 'content', 'charge', 'ending'))
  );
}

/** One end of a range, which may be open: 0〜20㎥, 〜120kWh, 301kWh〜, 0㎥から20㎥まで. */
function endsARange(quantity: Quantity): boolean {
  const { nodes, index, node } = quantity;
  const isTilde = (other?: Node): boolean =>
    other?.kind === 'word' && is(other, 'to') && !is(other, 'dash') && !other.isLatin;
  const [before, after] = [nodes[index - 1], nodes[index + 1]];
  const opensOne = is(after, 'from') && nodes.slice(index + 3, index + 6).some((other) => is(other, 'until'));
  return Boolean(broken(quantity)) || isTilde(before) || (isMeasured(node) && (isTilde(after) || opensOne));
}

const besideTheUsage = beside(
  (other, { nodes }) =>
    isMeasured(other) && isNumber(other) && !other.isBroken && isLabelled(settingOf(nodes, other), 'usage'),
);

/** A tariff's row goes on to its prices, where a guess at a usage does not. */
const beforeAPrice: Test<Quantity> = ({ nodes, index, node }) =>
  nodes
    .slice(index + 1)
    .some(
      (other) =>
        other.clause === node.clause &&
        isNumber(other) &&
        (other.unit === 'yen' || other.unit === 'yen-a-unit' || (!other.unit && other.amount.includes('.'))),
    );

/** The size of a change (6㎥増えた, "up 45 kWh"), and not the usage that it led to (50㎥に増えた). */
function toldAsADifference(quantity: Quantity): boolean {
  const { nodes, index } = quantity;
  const after = nodes[index + 1];
  const isReached =
    is(after, 'in', 'until', 'and') || (after?.kind === 'word' && is(after, 'filler') && after !== quantity.next);
  return is(nodes[index - 1], 'by') || (!isReached && isFollowedBy(quantity, 'more', 'fewer', 'rose', 'changed'));
}

const besideALarger = beside(
  (other, { node }) =>
    isMeasured(other) &&
    isNumber(other) &&
    isNumber(node) &&
    other.unit === node.unit &&
    Number(other.amount) > Number(node.amount),
);

/** Next to a usage of about its own size, kW is only kWh typed short. */
const FEWEST_HOURS_AT_FULL_POWER = 24;
const besideItsUsage: Test<Quantity> = ({ nodes, node }) =>
  nodes.some(
    (other) =>
      isNumber(other) &&
      other.unit === 'kwh' &&
      Number(other.amount) >= Number(node.amount) * FEWEST_HOURS_AT_FULL_POWER,
  );

const endsAPlansName: Test<Quantity> = ({ node, nodes }) =>
  node.wholeDigits <= 2 && !node.isSpaced && nodes.filter(isMeasured).length > 1;

const ONLY_ITS_FUEL: Tag[] = ['gas', 'electricity', 'usage', 'of', 'topic'];

/** The commonest case goes first: no word on either side could make it anything but a usage. */
const standsAlone: Test<Quantity> = ({ node, labels, opener, nodes, index }) =>
  !node.isBroken &&
  !node.hasPlus &&
  Number(node.amount) > 1 &&
  node.wholeDigits < 4 &&
  (!opener || (opener.kind === 'when' && !opener.role)) &&
  labels.every(({ tags }) => tags.every((tag) => ONLY_ITS_FUEL.includes(tag))) &&
  !says(node.clause.sentence, 'not-usage', 'correction', 'dial', 'previous', 'current', 'time-band', 'a-year-of') &&
  (index === nodes.length - 1 || (nodes[index + 1]?.isSpaced && is(nodes[index + 1], 'discount', 'billed')));

/** The first row that holds gives the role. */
const NUMBER_ROLES: Decisions<Quantity, NumberRole> = [
  row('2月 45㎥', 'usage', unit('m3', 'kwh'), standsAlone),
  row('お客さま番号 1234', 'identifier', bare, identified),
  row('45ではなく', 'denied', either(mayBeUsage, unit('yen')), denied(ofItsUnit)),
  row('誤:18㎥ 正:8㎥', 'denied', either(measured, unit('yen')), precededBy('mistaken'), beside(isMeasured)),

  row('5,657円', 'money', unit('yen', 'yen-a-unit')),
  row('基本料金 1364.81', 'money', bare, labelledAsMoney(...PRICE_LABELS, 'not-billed')),
  row('ガス代 5900', 'money', bare, labelledAsMoney('billed', 'charge'), labelled('billed', 'charge'), atLeast(400)),
  row('2月請求 5900, but not 2月請求 450', 'money', bare, labelledAsMoney('billed'), atLeast(2000)),

  row('5%割引', 'plan-percent', share, either(followedBy('percent-off', 'plan'), labelled('percent-off'))),
  row('2割増し', 'change', share, either(hasPlus, followedBy('more', 'fewer'), labelled('more', 'fewer'))),
  row('乗率 20', 'multiplier', unit(undefined, 'fold'), labelled('multiplier')),
  row('1.5倍', 'change', unit('fold')),
  row('3日少ない', 'difference', unit('day', 'days'), followedBy('more', 'fewer', 'changed')),
  row(
    '毎月1日検針',
    'reading-day',
    unit('day'),
    one,
    ({ next, previous }) => is(next, 'reading') || is(previous, 'reading', 'monthly'),
  ),
  row('3か月', 'months', unit('months')),
  row('30A', 'amperes', unit('amperes')),
  row('6,600V', 'voltage', unit('volts', 'kilovolts')),
  row('契約電力120kW', 'contract-power', unit('kw'), either(labelled('contract-power'), followedBy('contract-power'))),
  row('120kWの契約で10,000kWh', 'contract-power', unit('kw'), not(inClause('content')), besideItsUsage),
  row('33日間', 'days', unit('days')),
  row('入居から15日', 'days', unit('day'), labelled('began', 'ended'), labelled('from')),
  row('ご使用日数 33', 'days', unit(undefined, 'day'), labelledFirst('day-count', 'usage')),
  row('ご使用期間 18日', 'days', unit('day'), called('period'), not(followedBy('from', 'to', 'until', 'reading'))),
  row(
    '3店舗, but not 100世帯中37位',
    'sites',
    unit('sites'),
    not(({ nodes, index }) => is(nodes[index + 1], 'in') && isNumber(nodes[index + 2])),
  ),
  row(
    'three guesthouses',
    'sites',
    bare,
    oneDigit,
    followedBy('content', 'site'),
    either(beforeEnglish, inClause('each')),
    not(justAfter('site', 'ordinal')),
  ),
  row('30数㎥', 'unclear', unit('some-m3', 'some-kwh', 'foreign')),
  row(
    '1日あたり10kWh',
    'daily',
    either(unit('a-day'), (at) => measured(at) && (called('per-day')(at) || afterOneDay(at))),
  ),
  row('4人', 'count', not(mayBeUsage)),

  row('水道 20㎥', 'not-energy-bought', labelled('not-usage'), not(called('gas', 'electricity'))),
  row('200kWh売電', 'not-energy-bought', labelledAfter('not-usage'), not(labelled('usage'))),
  row(
    '水道は2か月で40㎥',
    'not-energy-bought',
    precededBy('not-usage'),
    not(labelled('gas', 'electricity', 'usage')),
    not(openedBy('when')),
  ),
  row(
    '買電410kWh。売電については、9月は520kWh',
    'not-energy-bought',
    measured,
    underAnotherSubject,
    beside(isMeasured),
  ),
  row('太陽光4.5kW', 'capacity', unit('kw'), either(labelled('solar'), followedBy('solar'), besideOneIn('kwh'))),
  row('ガス消費量 4.07kW', 'capacity', unit('kw'), ({ node }) => node.amount.includes('.') && node.wholeDigits < 3),
  row('ボンベ50キロ', 'count', unit('kw'), either(called('lp-gas'), followedBy('lp-gas'))),
  row('10キロ炊いた', 'count', unit('kw'), followedBy('content'), not(labelled('electricity')), not(openedBy('when'))),
  row(
    '体重60キロ、ガス30㎥',
    'count',
    unit('kw'),
    labelled('content'),
    not(labelled('electricity', 'usage')),
    besideOneIn('m3'),
  ),
  row(
    '80㎡のマンション',
    'floor-area',
    unit('m2'),
    either(followedBy('content', 'site', 'not-a-company'), besideOneIn('m3')),
  ),
  row(
    '1㎥あたり',
    'unit-of-a-rate',
    measured,
    one,
    either(followedBy('per-unit', 'how-much'), labelled('per-unit', 'each'), beforeARate, inClause('per-unit')),
  ),
  row('120kWhを超える分', 'limit', measured, followedBy('limit')),
  row(
    '最初の120kWh, but not 最初の請求 120kWh',
    'limit',
    measured,
    labelled('tier', 'limit'),
    not(labelled('billing', 'reading')),
  ),
  row('468kWhで、500kWhを下回った', 'limit', measured, followedBy('under'), beside(isMeasured)),
  row(
    '20㎥まで',
    'limit',
    measured,
    ({ nodes, index, next }) =>
      (next?.kind === 'word' && is(next, 'until')) ||
      (is(nodes[index + 1], 'monthly') && is(nodes[index + 2], 'until')),
    not(openedBy('when')),
    not(({ nodes, next }) => next && is(nodes[nodes.indexOf(next) + 1], 'rose', 'changed', 'more', 'fewer')),
  ),
  row('0〜20㎥ 759円', 'limit', endsARange, beforeAPrice),
  row('ご使用量 12㎥\n料金表A 0〜20㎥', 'limit', mayBeUsage, endsARange, not(labelled('usage')), besideTheUsage),
  row('年間契約量1,000万㎥', 'annual-volume', unit('m3'), yearly),
  row('年間4,000kWh', 'yearly', yearly),
  row(
    '年間の使用量は1世帯あたり4,000kWh',
    'yearly',
    measured,
    precededBy('a-year-of'),
    // 年 by itself may only open a word, as in 年末 and 年金.
    beside((other) => is(other, 'a-year-of') && other.end - other.start > 1),
    not(inClause('monthly')),
    not(openedBy('when')),
  ),

  row('今回指示値 1031', 'dial', isDial),
  row('+5', 'change', hasPlus),
  row('プラス10㎥', 'change', justAfter('more'), justAfter('add')),
  row(
    '5㎥多かったら, but not 50㎥に増えた',
    'change',
    followedBy('more', 'fewer'),
    not(followedBy('discount', 'filler')),
    either(not(followedBy('rose')), followedBy('non-past'), inClause('supposing', 'link')),
    not(justBefore('in', 'filler', 'until')),
  ),
  row('58㎥で、6㎥増えた', 'difference', measured, toldAsADifference, besideALarger),
  row('先月比2㎥', 'change', againstADate),
  row('前年差 -2', 'change', not(atLeast(0)), either(labelled('than', 'compare'), precededBy('than'))),
  row(
    '1〜3月 400 460 380kWh',
    'usage',
    ({ nodes, index }) => isNumber(nodes[index - 1]) || isNumber(nodes[index + 1]),
    oneForEachMonth,
  ),
  row('20〜30㎥', 'unclear', broken),
  row('使用量 3 1㎥', 'unclear', bare, labelled('usage'), (at) => isMeasured(runsInto(at))),
  row('ナイト12 昼120kWh 夜380kWh', 'identifier', bare, justAfter('time-band'), endsAPlansName),
  row('夜間380kWh', 'time-band', not(unit('m3', 'm2')), labelledFirst('time-band', 'total')),
  row('380 kWh at night', 'time-band', not(unit('m3', 'm2')), followedBy('time-band'), beforeEnglish),
  row('約30㎥です', 'usage', measured),
];

export const roleOf = (quantity: Quantity): NumberRole => decide(NUMBER_ROLES, quantity) ?? 'bare';
