import { is, says, type Tag, type TokenOf, type Unit } from '../scan/token.js';
import {
  isDenied,
  isFollowedBy,
  isLabelled,
  isLabelledAfter,
  isPrecededBy,
  neighbour,
  type Setting,
} from './beside.js';
import type { Node } from './when.js';

export type Figure = Setting<TokenOf<'number'>>;

export type NumberRole =
  | 'usage'
  /** A usage only if nothing else is. */
  | 'bare'
  | 'part'
  | 'dial'
  | 'multiplier'
  | 'unclear'
  | 'change'
  | 'denied'
  | 'annual-volume'
  | 'money'
  | 'plan-percent'
  | 'days'
  | 'sites'
  | 'amperes'
  | 'voltage'
  | 'aside';

interface NumberRule {
  name: string;
  /** `undefined` is a number with no unit. */
  units: readonly (Unit | undefined)[];
  holds?: (figure: Figure) => unknown;
  role: NumberRole;
}

const MEASURED: readonly Unit[] = ['m3', 'm2', 'kwh', 'kw', 'mwh'];
const ANY_USAGE = [...MEASURED, undefined];
export const PRICE_LABELS = [
  'basic-charge',
  'unit-price',
  'usage-charge',
  'fuel-adjustment',
  'levy',
  'direct-debit',
  'late-interest',
  'lease',
  'fee',
] as const;

const isNumber = (node: Node | undefined): node is TokenOf<'number'> => node?.kind === 'number';
const looksLikeADial = (node: Node | undefined): boolean =>
  isNumber(node) && /^\d{3,7}(?:\.\d)?$/.test(node.digits.replace(',', '')) && ANY_USAGE.includes(node.unit);
const isWholeMessage = ({ nodes }: Figure, test: (node: Node) => unknown): boolean => nodes.some(test);

/** Of these labels, the one nearest the figure. A date's own words count: 2月請求 5,657円. */
export function nearestLabel<Wanted extends Tag>(
  { labels, opener }: Figure,
  tags: readonly Wanted[],
): Wanted | undefined {
  for (const label of opener?.kind === 'when' ? [...labels, opener] : labels) {
    const found = tags.find((tag) => label.tags.includes(tag));
    if (found) return found;
  }
  return undefined;
}

/** 5120→5183, 15230から15640 and 1279-1234. */
function isOneOfTwoDials({ nodes, index, node }: Figure): boolean {
  const isPair = (step: 1 | -1): boolean => {
    const other = nodes[index + 2 * step];
    if (!is(nodes[index + step], 'arrow', 'from', 'to') || !isNumber(other) || !looksLikeADial(other)) return false;
    const isLong =
      node.digits.length >= 4 &&
      other.digits.length >= 4 &&
      !(node.amount.endsWith('00') && other.amount.endsWith('00'));
    return says(node.clause.sentence, 'dial') || (isLong && !(node.unit && other.unit));
  };
  return looksLikeADial(node) && (isPair(1) || isPair(-1));
}

/** 前回1200 今回1245, and メーターが先月1502で今月1540. */
function isDialByItsTime(figure: Figure): boolean {
  const { node, opener } = figure;
  if (!looksLikeADial(node) || isLabelled(figure, 'usage')) return false;
  const hasDialWord = isWholeMessage(figure, (other) => is(other, 'dial') && (other.kind === 'word' || !node.unit));
  if (isLabelled(figure, 'previous', 'current'))
    return !node.unit || (hasDialWord && node.digits.length >= 4) || isCountedOff(figure);
  return (
    opener?.kind === 'when' &&
    !node.unit &&
    ((hasDialWord && isWholeMessage(figure, (other) => other !== node && looksLikeADial(other))) ||
      (is(opener, 'previous', 'current') && node.digits.length >= 4))
  );
}

/** 前回2851㎥ 今回2890㎥: no home burns so much, and so nearly the same, two months running. */
function isCountedOff({ nodes, node }: Figure): boolean {
  const least = node.unit === 'm3' ? 1000 : 3000;
  const isNear = (other: Node): boolean =>
    other !== node &&
    isNumber(other) &&
    other.unit === node.unit &&
    Math.abs(Number(other.amount) - Number(node.amount)) < least / 4;
  return (
    Number(node.amount) >= least && nodes.some(isNear) && !nodes.some((other) => is(other, 'high-voltage', 'site'))
  );
}

function isYearly(figure: Figure): boolean {
  return (isLabelled(figure, 'a-year-of') && !isLabelled(figure, 'monthly')) || isFollowedBy(figure, 'a-year-of');
}

/** The first that holds gives the role. A number that none fits is an aside. */
const NUMBER_RULES: readonly NumberRule[] = [
  {
    name: 'お客さま番号 1234',
    units: [undefined],
    holds: (figure) =>
      is(
        figure.labels.find((label) => !is(label, 'filler', 'topic')),
        'identifier',
      ),
    role: 'aside',
  },
  {
    name: '45ではなく',
    units: [...ANY_USAGE, 'yen'],
    holds: (figure) =>
      isDenied(
        figure,
        (other) => isNumber(other) && (!other.unit || !figure.node.unit || other.unit === figure.node.unit),
      ),
    role: 'denied',
  },
  { name: 'an amount in yen', units: ['yen', 'yen-a-unit'], role: 'money' },
  {
    name: '基本料金 1364.81',
    units: [undefined],
    holds: (figure) => {
      const label = nearestLabel(figure, [
        ...PRICE_LABELS,
        'not-billed',
        'usage',
        'dial',
        'previous',
        'billed',
        'charge',
      ]);
      // "2月請求 30" is a month and a usage.
      if (label === 'billed' || label === 'charge')
        return Number(figure.node.amount) >= (isLabelled(figure, label) ? 400 : 2000);
      return label && label !== 'usage' && label !== 'dial' && label !== 'previous';
    },
    role: 'money',
  },

  {
    name: '5%割引',
    units: ['percent', 'tenths'],
    holds: (figure) => isFollowedBy(figure, 'percent-off', 'plan') || isLabelled(figure, 'percent-off'),
    role: 'plan-percent',
  },
  {
    name: '2割増し',
    units: ['percent', 'tenths'],
    holds: (figure) =>
      isFollowedBy(figure, 'more', 'fewer') || isLabelled(figure, 'more', 'fewer') || figure.node.hasPlus,
    role: 'change',
  },
  { name: '1.5倍', units: ['fold'], role: 'change' },
  { name: '30A', units: ['amperes'], role: 'amperes' },
  { name: '6,600V', units: ['volts', 'kilovolts'], role: 'voltage' },
  { name: '33日間', units: ['days'], role: 'days' },
  {
    name: 'ご使用日数 33',
    units: [undefined, 'day'],
    holds: (figure) =>
      isLabelled(figure, 'began', 'ended')
        ? figure.node.unit && isLabelled(figure, 'from')
        : nearestLabel(figure, ['day-count', 'usage']) === 'day-count',
    role: 'days',
  },
  { name: '3店舗', units: ['sites'], role: 'sites' },
  {
    name: '"three guesthouses, 120 m³ each"',
    units: [undefined],
    holds: (figure) =>
      figure.node.digits.length === 1 &&
      figure.next?.isLatin &&
      isFollowedBy(figure, 'content', 'site') &&
      !is(figure.nodes[figure.index - 1], 'site'),
    role: 'sites',
  },
  {
    name: '乗率 20',
    units: [undefined, 'fold'],
    holds: (figure) => isLabelled(figure, 'multiplier'),
    role: 'multiplier',
  },
  { name: '30数㎥ and 1000 cubic feet', units: ['some-m3', 'some-kwh', 'foreign'], role: 'unclear' },

  {
    name: 'water, sold power and a contract’s size are not the usage',
    units: ANY_USAGE,
    holds: (figure) =>
      (isLabelled(figure, 'not-usage') && !is(figure.labels[0], 'gas', 'electricity')) ||
      (isLabelledAfter(figure, 'not-usage') && !isLabelled(figure, 'usage')) ||
      (isPrecededBy(figure, 'not-usage') &&
        !isLabelled(figure, 'gas', 'electricity', 'usage') &&
        figure.opener?.kind !== 'when' &&
        figure.opener?.kind !== 'number'),
    role: 'aside',
  },
  {
    name: 'kW is a capacity, unless it is said for kWh',
    units: ['kw'],
    holds: (figure) =>
      isLabelled(figure, 'solar') ||
      isFollowedBy(figure, 'solar') ||
      (isFollowedBy(figure, 'content') && !isLabelled(figure, 'electricity') && figure.opener?.kind !== 'when') ||
      (is(figure.opener, 'content') &&
        !isLabelled(figure, 'electricity', 'usage') &&
        isWholeMessage(figure, (other) => isNumber(other) && other.unit === 'm3')) ||
      isWholeMessage(figure, (other) => isNumber(other) && other.unit === 'kwh'),
    role: 'aside',
  },
  {
    name: '㎡ is a floor area, unless it is typed for ㎥',
    units: ['m2'],
    holds: (figure) =>
      isFollowedBy(figure, 'content', 'site', 'not-a-company') ||
      isWholeMessage(figure, (other) => isNumber(other) && other.unit === 'm3'),
    role: 'aside',
  },
  {
    name: '1㎥あたり',
    units: MEASURED,
    holds: (figure) =>
      figure.node.amount === '1' &&
      (isFollowedBy(figure, 'per-unit', 'how-much') ||
        (isNumber(figure.next) && Number(figure.next.amount) < 400 && figure.next.unit === 'yen') ||
        isLabelled(figure, 'per-unit', 'each')),
    role: 'aside',
  },
  {
    name: '20㎥まで, a table’s limit',
    units: MEASURED,
    holds: (figure) =>
      isFollowedBy(figure, 'limit') ||
      (isFollowedBy(figure, 'until') && figure.opener?.kind !== 'when') ||
      isLabelled(figure, 'tier'),
    role: 'aside',
  },
  { name: '年間契約量1,000万㎥', units: ['m3'], holds: isYearly, role: 'annual-volume' },
  { name: '年間4,000kWh', units: ANY_USAGE, holds: isYearly, role: 'aside' },

  {
    name: '今回指示値 1031',
    units: ANY_USAGE,
    holds: (figure) =>
      nearestLabel(figure, ['usage', 'dial']) === 'dial' &&
      isLabelled(figure, 'dial') &&
      (looksLikeADial(figure.node) || isLabelled(figure, 'previous', 'current')),
    role: 'dial',
  },
  { name: '5120→5183', units: ANY_USAGE, holds: isOneOfTwoDials, role: 'dial' },
  { name: '前回1200 今回1245', units: ANY_USAGE, holds: isDialByItsTime, role: 'dial' },
  {
    name: '5㎥多い',
    units: ANY_USAGE,
    holds: (figure) =>
      figure.node.hasPlus ||
      (isFollowedBy(figure, 'more', 'fewer') &&
        !is(figure.nodes[figure.index + 1], 'in', 'filler', 'until') &&
        !is(figure.next, 'rose', 'discount', 'filler')) ||
      (is(neighbour(figure.nodes, figure.index, -1), 'than') &&
        figure.opener?.kind === 'when' &&
        !is(neighbour(figure.nodes, figure.index, -1), 'compare')) ||
      (figure.node.amount.startsWith('-') && isLabelled(figure, 'than', 'compare')),
    role: 'change',
  },
  {
    name: '20〜30㎥',
    units: ANY_USAGE,
    holds: ({ node, opener, labels }) => node.isBroken || (isNumber(opener) && opener.isBroken && labels.length <= 1),
    role: 'unclear',
  },
  {
    name: '夜間380kWh',
    units: ['kwh', 'kw', undefined],
    holds: (figure) =>
      nearestLabel(figure, ['part', 'total']) === 'part' || (isFollowedBy(figure, 'part') && figure.next?.isLatin),
    role: 'part',
  },
  { name: '30㎥', units: MEASURED, role: 'usage' },
  { name: '30', units: [undefined], role: 'bare' },
];

export function roleOf(figure: Figure): NumberRole {
  return (
    NUMBER_RULES.find(({ units, holds }) => units.includes(figure.node.unit) && (!holds || holds(figure)))?.role ??
    'aside'
  );
}
