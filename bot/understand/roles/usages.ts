import { Decimal } from 'decimal.js';
import type { Fuel } from '../../../core/energy.js';
import { type Doubt, LIMITS } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { is, type Scan, says } from '../scan/token.js';
import { type Decisions, decide, either, not, row, type Test } from '../table.js';
import {
  beside,
  followedBy,
  inClause,
  isLabelled,
  justAfter,
  justBefore,
  labelled,
  labelledAfter,
  labelledFirst,
  openedBy,
  precededBy,
} from './conditions.js';
import { isMeasured, ownFuel } from './fuels.js';
import { type Dial, metered, withPartner } from './meters.js';
import type { Quantities } from './number-roles.js';
import { PRICE_LABELS } from './prices.js';
import { type Quantity, type Setting, settingOf } from './setting.js';
import { looksBack, type Node } from './when.js';

export interface Usage {
  at: Setting;
  /** Absent when one was meant, but cannot be told. */
  amount?: string;
  doubt?: Doubt['cause'];
  fuel?: Fuel;
  /** Of another time or home, or only the usual one. */
  aside?: 'usual' | 'standard-home' | 'receipt' | 'formula' | 'previous' | 'formerly' | 'elsewhere';
  /** What it was worked out from. */
  parts?: string[];
  readings?: { previous: string; current: string };
}

const beforeANumber: Test<Setting> = ({ nodes, index }) => nodes[index + 2]?.kind === 'number';

const beforeAnAmount: Test<Setting> = ({ nodes, index }) => {
  const other = nodes[index + 2];
  return other?.kind === 'number' && other.unit === 'yen';
};

/** Unless a 今は has brought its clause back to the present. */
const toldAsFormer: Test<Setting> = (at) =>
  precededBy('formerly')(at) &&
  is(
    at.nodes.slice(0, at.index).findLast((node) => is(node, 'formerly', 'current')),
    'formerly',
  );

const timesAPrice: Test<Setting> = ({ nodes, index }) =>
  [1, -1].some((step) => {
    const other = nodes[index + 2 * step];
    return (
      is(nodes[index + step], 'times') &&
      other?.kind === 'number' &&
      (other.unit === 'yen' || other.unit === 'yen-a-unit')
    );
  });

const ASIDES: Decisions<Quantity, Usage['aside']> = [
  row('30㎥なら 30㎥×18円', 'formula', timesAPrice),
  row('今回は30㎥', undefined, labelled('current')),
  row(
    '前の家の3月検針分は53㎥',
    'elsewhere',
    toldAsFormer,
    not(labelled('formerly')),
    ({ opener }) => opener?.kind === 'when' && opener.isNamed,
  ),
  row('前の家では50㎥', 'formerly', toldAsFormer),
  row(
    '去年まで住んでいた家は8㎥でした',
    'formerly',
    inClause('until'),
    inClause('content'),
    ({ nodes, index, node }) => {
      const date = nodes.slice(0, index).findLast((other) => other.kind === 'when');
      return date?.isEnd && looksBack(date) && date.clause === node.clause;
    },
  ),
  row('2月分 44㎥\n領収証 1月分 47㎥', 'receipt', precededBy('receipt')),
  row('前回ご使用量 28㎥', 'previous', labelled('previous'), not(labelledFirst('site', 'previous'))),
  row('41㎥→36㎥', 'previous', justBefore('arrow', 'from'), beforeANumber, not(beforeAnAmount)),
  row('いつもは20㎥', 'usual', precededBy('usual'), not(openedBy('when'))),
  row('標準家庭は30㎥', 'standard-home', either(precededBy('standard-home'), labelledAfter('standard-home'))),
  row('お隣は30㎥', 'elsewhere', precededBy('elsewhere'), ({ opener }) => opener?.kind !== 'when' || !opener.isNamed),
];

export function validUsage(amount: string): string {
  if (Number(amount) < 0) throw new InvalidInput('negative-usage');
  if (Number(amount) > LIMITS.usage) throw new InvalidInput('usage-too-large');
  return amount;
}

function stated(quantity: Quantity): Usage {
  const { amount, unit } = quantity.node;
  const scaled = validUsage(unit === 'mwh' ? Decimal.mul(amount, 1000).toFixed() : amount);
  return { at: quantity, amount: scaled, fuel: ownFuel(quantity), aside: decide(ASIDES, quantity) };
}

/** A time band with an unknown name is a part too, when it stands between two. */
function partsOf(quantities: Quantities): Quantity[] {
  const named = quantities('time-band');
  const [first, last] = [named[0]?.index ?? 0, named.at(-1)?.index ?? 0];
  const unnamed = quantities('usage').filter(
    ({ index, opener, node }) => first < index && index < last && node.unit === 'kwh' && opener?.kind === 'text',
  );
  return [...named, ...unnamed].sort((one, other) => one.index - other.index);
}

const MOST_PARTS = 10;

/** One contract's day and night kWh add up. A date or a site between two parts starts another sum. */
function summed(parts: readonly Quantity[], hasWhole: boolean): Usage[] {
  const groups: Quantity[][] = [];
  for (const part of parts) {
    const last = groups.at(-1)?.at(-1);
    const isApart =
      !last || part.nodes.slice(last.index, part.index).some((node) => node.kind === 'when' || is(node, 'site'));
    if (isApart) groups.push([]);
    groups.at(-1)?.push(part);
  }
  return groups.flatMap((group) => {
    const [at] = group;
    // うち夜間200kWh is no rival to the whole.
    if (!at || (group.length === 1 && hasWhole)) return [];
    const amounts = group.map((part) => stated(part).amount ?? '0');
    const isShown = group.length > 1 && group.length <= MOST_PARTS;
    return {
      at,
      amount: validUsage(Decimal.sum(...amounts).toFixed()),
      fuel: 'electricity',
      parts: isShown ? amounts : undefined,
    };
  });
}

interface Bare extends Quantity {
  measured: readonly Quantity[];
  quantities: Quantities;
  scan: Scan;
}

const ofASite = (quantity: Quantity): boolean =>
  isLabelled(quantity, 'site') || (quantity.opener?.kind === 'number' && quantity.opener.unit === 'site-number');
const besideMeasured: Test<Bare> = ({ measured }) => measured.length > 0;
const afterAYear: Test<Bare> = ({ opener }) =>
  opener?.kind === 'when' && opener.point.kind === 'year' && !says(opener.clause.sentence, 'compare');
const datedAlike: Test<Bare> = ({ measured, opener }) =>
  !is(opener, 'next-reading') && measured.some((other) => other.opener?.kind === 'when' || other.next?.kind === 'when');
const listEndsInAUnit: Test<Bare> = ({ nodes, index }) => {
  let at = index;
  while (is(nodes[at + 1], 'comma', 'and') && nodes[at + 2]?.kind === 'number') at += 2;
  return isMeasured(nodes[at] as Node);
};
const aloneOfItsFuel: Test<Bare> = (quantity) =>
  ownFuel(quantity) && !quantity.measured.some((other) => ownFuel(other) === ownFuel(quantity));

/** Whether a number with no unit is a usage. */
const BARE_USAGES: Decisions<Bare, boolean> = [
  row('3系統', false, followedBy('content', 'site', 'times'), not(justBefore('open'))),
  row('10円×30', false, justAfter('ordinal', 'times', 'letter')),
  row('店舗2', false, justAfter('site'), ({ node }) => node.wholeDigits === 1),
  row('1月は50を超えそう', false, followedBy('drop', 'limit')),
  row('使用量 30', true, labelled('usage')),
  row(
    '消費税(10%) 7,068',
    false,
    inClause('not-billed', ...PRICE_LABELS),
    openedBy('number'),
    not(labelled('gas', 'electricity')),
  ),
  row('ガス30', true, aloneOfItsFuel),
  row('28、25、31㎥', true, justBefore('comma', 'and'), beforeANumber, either(not(besideMeasured), listEndsInAUnit)),
  row('今年で85やて。ガスは40㎥', false, besideMeasured, either(inClause('content'), afterAYear), not(ofASite)),
  row('30㎥。10月 7', false, besideMeasured, not(ofASite), not(datedAlike)),
  row('9月 25', true, ({ opener }) => opener?.kind === 'when' && !opener.role, not(labelled('than'))),
  row('本店320㎥、北店410', true, ofASite, ({ measured }) => measured.some(ofASite)),
  row('2月 39㎥、102', false, besideMeasured),
  row('45なら？', true, not(inClause('content'))),
  row(
    '住吉 910（単位は㎥）',
    true,
    openedBy('text'),
    not(justAfter('of')),
    beside((other) => is(other, 'unit')),
  ),
  row(
    'すみません、老眼鏡で見たら56でした',
    true,
    followedBy('past'),
    ({ scan }) => says(scan, 'correction') && !says(scan, 'identifier'),
  ),
  row(
    '冬場は暖房で毎月40',
    true,
    labelled('site', 'monthly', 'each', 'correction'),
    ({ scan }) => !says(scan, 'identifier'),
  ),
];

/** 300,350,280 after three months is three usages, and not three hundred million. */
function asListed(quantity: Quantity, scan: Scan): Quantity[] {
  const { groups } = quantity.node;
  if (!groups || says(scan, 'high-voltage')) return [quantity];
  const dates = quantity.nodes.filter((node) => node.kind === 'when');
  const isOneEach =
    dates.some(({ to }) => to) || dates.flatMap((when) => [when, ...(when.listed ?? [])]).length === groups.length;
  return isOneEach ? groups.map((amount) => ({ ...quantity, node: { ...quantity.node, amount } })) : [quantity];
}

/** Every usage that the message gives, in its order. */
export function usagesOf(
  quantities: Quantities,
  nodes: readonly Node[],
  scan: Scan,
): { usages: Usage[]; loneDial?: Dial } {
  const parts = partsOf(quantities);
  const measured = quantities('usage').filter((quantity) => !parts.includes(quantity));
  const dials = withPartner(quantities('dial'), quantities('bare'));
  const bare = quantities('bare').filter(
    (quantity) =>
      !dials.includes(quantity) &&
      decide(BARE_USAGES, { measured: [...measured, ...parts], quantities, scan, ...quantity }),
  );
  const whole = [...measured, ...bare].flatMap((quantity) => asListed(quantity, scan)).map(stated);
  const { pairs, loneDial } = metered(dials, quantities('multiplier')[0]);
  const none = whole.length === 0 && says(scan, 'no-usage') ? nodes.filter((node) => is(node, 'no-usage')) : [];

  const usages: Usage[] = [
    ...whole,
    ...summed(
      parts,
      whole.some(({ fuel }) => fuel !== 'gas'),
    ),
    ...pairs.map(
      (pair): Usage => ({
        ...pair,
        amount: pair.amount && validUsage(pair.amount),
        fuel: ownFuel(pair.at),
        doubt: pair.amount ? undefined : 'readings-backward',
      }),
    ),
    ...quantities('unclear').map(
      (at): Usage => ({ at, doubt: 'usage-unclear', fuel: ownFuel(at), aside: decide(ASIDES, at) }),
    ),
    ...none.map((node) => ({ at: settingOf(nodes, node), amount: '0' })),
  ];
  if (usages.length > LIMITS.lines) throw new InvalidInput('too-many-lines');
  return { usages: usages.sort((one, other) => one.at.index - other.at.index), loneDial };
}
