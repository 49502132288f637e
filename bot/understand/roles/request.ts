import type { Calculation } from '../../question.js';
import { type Clause, is, type Scan, says, type Tag } from '../scan/token.js';
import { type Decisions, decide, either, not, row, sign, type Test } from '../table.js';
import { beside, inClause } from './conditions.js';
import type { Money } from './money.js';
import type { Quantities } from './number-roles.js';
import { isBeforeTax } from './prices.js';
import { type Quantity, type Setting, settingOf } from './setting.js';
import type { Site } from './sites.js';
import type { Usage } from './usages.js';
import { type Node, pointsAtAMonth, type When } from './when.js';

/** What a message wants done, apart from its values. */
export interface Request {
  asks?: Calculation['asks'];
  compares: boolean;
  /** It wants several bills: each of them, or their total. */
  wantsAll: boolean;
  /** A year, a round or "since" is a stretch only where a sum over it is wanted. */
  wantsAStretch: boolean;
  /** It tells no story: nothing is in it but values, labels and cues. */
  isPlain: boolean;
  /** It holds a notice, an article or a bill that was written for others. */
  isPasted: boolean;
  /** It is pasted, and asks nothing. */
  isDocument: boolean;
  wantsBeforeTax: boolean;
  wantsPerDay: boolean;
  /** How many months to add up: 3か月の合計は？ */
  monthCount?: Quantity;
  /** The discount whose usage is wanted: 1,000円引いてもらうには何㎥？ */
  targetDiscount?: Quantity;
}

interface Values {
  scan: Scan;
  nodes: readonly Node[];
  dates: readonly When[];
  usages: readonly Usage[];
  money: Money;
  sites: readonly Site[];
  quantities: Quantities;
}

/** Whether a clause asks for a figure. */
export function isAsking(clause: Clause): boolean {
  return (
    says(clause, 'how-much') ||
    (says(clause, 'discount') && (says(clause, 'question') || !says(clause, 'content', 'included')))
  );
}

export const asksWhatIsLost = (scan: Scan): boolean =>
  says(scan, 'gone') && says(scan, 'discount') && says(scan, 'how-much') && says(scan, 'rose', 'more', 'effect');

/** Whether 2月から means every month since. In a document it only tells when something began. */
export const runsOn = ({ request }: { request: Request }): boolean => request.wantsAStretch && !request.isDocument;

/** A rise that is still to come: 高くなりますか, but not 上がってますか. */
export function willRise({ nodes, index }: Pick<Setting, 'nodes' | 'index'>): boolean {
  const [verb, next, afterNext] = nodes.slice(index, index + 3);
  return is(verb, 'rose') && [verb, next?.kind === 'text' ? afterNext : next].some((node) => is(node, 'non-past'));
}

const word =
  (...tags: Tag[]): Test<Setting> =>
  ({ node }) =>
    is(node, ...tags);
const labelsAFigure: Test<Setting> = ({ node, next }) => !node.isLatin && next?.kind === 'number';
const asksElsewhere = beside((other, { node }) => other.clause !== node.clause && isAsking(other.clause));
const hasBaseline = beside(
  (other, { node }) => other.kind === 'when' && other.role === 'baseline' && other.clause === node.clause,
);

const MOST_WORDS_APART = 6;
/** A story with no punctuation is one long clause. */
const besideHowMuch: Test<Setting> = ({ nodes, index, node }) =>
  nodes
    .slice(Math.max(0, index - MOST_WORDS_APART), index + MOST_WORDS_APART)
    .some((other) => is(other, 'how-much') && other.clause === node.clause);

/** 補助でどれだけ下がる？ asks for the discount itself. */
const lowersByTheDiscount: Test<Setting> = ({ nodes, index, node }) =>
  is(node, 'fewer') &&
  nodes
    .slice(0, index)
    .some(
      (other, at) =>
        other.clause === node.clause &&
        is(other, 'discount') &&
        is(nodes[at + 1], 'filler') &&
        is(nodes[at + 2], 'how-much'),
    ) &&
  !says(node.clause, 'than');

const COMPARISONS: Decisions<Setting> = [
  sign('March vs April', word('compare'), ({ node }) => node.kind === 'when'),
  sign('差はいくら？', word('compare'), inClause('how-much')),
  sign('比べてください, but not 前月差 +4', word('compare'), not(labelsAFigure), inClause('question', 'why')),
  sign(
    '比較, but not 去年と比べて寒い。値引きは？',
    word('compare'),
    not(labelsAFigure),
    not(inClause('elsewhere')),
    not(beside((other) => is(other, 'in-hand', 'seen'))),
    either(not(word('than')), not(asksElsewhere)),
  ),
  sign(
    'なぜ上がった？',
    word('rose', 'changed'),
    not(lowersByTheDiscount),
    either(
      besideHowMuch,
      beside((other) => is(other, 'why')),
    ),
  ),
  sign(
    '4月から上がる？',
    willRise,
    inClause('question'),
    beside((other, { node }) => other.kind === 'when' && other.clause === node.clause),
  ),
  sign('値引きは同じ額？', word('same', 'differs'), inClause('question'), ({ previous }) => is(previous, 'discount')),
  sign('値引きは減ってない？', word('changed'), inClause('question'), ({ previous }) => is(previous, 'discount')),
  sign('なぜ変わらない？', word('same'), inClause('why')),
  sign('4月は3月より高い', word('rose', 'changed'), hasBaseline, not(asksElsewhere)),
];

const COMPARING: Tag[] = ['compare', 'rose', 'changed', 'same', 'differs'];

function asksToCompare({ nodes, scan }: Values): boolean {
  return (
    says(scan, ...COMPARING) &&
    nodes.some((node, index) => is(node, ...COMPARING) && decide(COMPARISONS, settingOf(nodes, node, index)))
  );
}

/** 先月は6,100円、今月は8,500円 is said to be compared. */
function givesTwoAmounts({ scan, usages, money: { amounts }, dates }: Values): boolean {
  const isOfEachBill = says(scan, 'check', 'how-much', 'whether', 'without') || !says(scan, 'discount', 'rose');
  if ((usages.length > 0 && (usages.length !== 2 || isOfEachBill)) || amounts.length !== 2) return false;
  const [first, second] = amounts.map(({ at: { node } }) =>
    dates.findLast(({ start, clause, role }) => !role && start < node.start && clause === node.clause),
  );
  return first !== undefined && second !== undefined && first !== second;
}

/** 高くなった is of the bill, unless it comes right after the discount or the usage. */
function tellsOfARise({ nodes, scan }: Values): boolean {
  const isOfTheBill = (node: Node, at: number): boolean =>
    is(node, 'rose') && !nodes.slice(Math.max(0, at - 2), at).some((before) => is(before, 'discount', 'usage'));
  const asksWhyOfTheBill = says(scan, 'why') && says(scan, 'charge', 'billed') && !says(scan, 'discount');
  return (nodes.some(isOfTheBill) || asksWhyOfTheBill) && !says(scan, 'how-much');
}

/** 1月45㎥、2月62㎥で高くなった wants to know why. */
function complainsOfARise(values: Values): boolean {
  const { usages, dates, scan } = values;
  const monthsNamed = new Set(
    dates.flatMap(({ role, point }) => (role ? [] : point.kind === 'month' ? point.number : point)),
  );
  const isOfTwoMonths = usages.length === 2 ? monthsNamed.size === 2 : usages.length === 1 && says(scan, 'each');
  return isOfTwoMonths && tellsOfARise(values);
}

/** 4月が高いのは補助が終わったから？いくら分？ is about the last month that had it too. */
const missesItInAMonth = ({ scan, dates, usages }: Values): boolean =>
  (asksWhatIsLost(scan) || (usages.length > 0 && says(scan, 'gone') && says(scan, 'discount') && says(scan, 'rose'))) &&
  dates.some((when) => !when.role && pointsAtAMonth(when));

const saying =
  (...tags: Tag[]): Test<Values> =>
  ({ scan }) =>
    says(scan, ...tags);

const asksForTheBill: Test<Values> = ({ nodes }) =>
  nodes.some(
    (node) =>
      node.kind === 'word' &&
      is(node, 'charge', 'billed') &&
      !is(node, 'total') &&
      says(node.clause, 'how-much', 'before-tax', 'per-day'),
  );

/** With a figure after it, 値引き前 is only its label. */
const asksForTheGross: Test<Values> = ({ nodes }) =>
  nodes.some(
    (node, at) =>
      is(node, 'without') &&
      is(node, 'not-billed') &&
      !nodes.some(
        (other, index) => other.kind === 'number' && other.clause === node.clause && (index > at || node.isLatin),
      ),
  );

const missesTheDiscount: Test<Values> = ({ nodes }) =>
  nodes.some((node) => is(node, 'discount') && says(node.clause, 'negative'));

const discountIs =
  (tag: Tag): Test<Values> =>
  ({ nodes }) =>
    nodes.some((node) => is(node, 'discount') && is(settingOf(nodes, node).next, tag));

const asksApart: Test<Values> = ({ nodes }) =>
  nodes.every((node) => !is(node, 'how-much') || !says(node.clause, 'negative'));

const ASKS: Decisions<Values, Request['asks']> = [
  row('合ってる？', 'check', saying('check')),
  row('値引きがなかったらいくら？', 'bill-without', saying('without'), saying('discount', 'how-much')),
  row('補助が終わるといくら増える？', 'bill-without', ({ scan }) => asksWhatIsLost(scan)),
  row('値引き前の額は？', 'bill-without', asksForTheGross, not(saying('net'))),
  row('値引き前？値引き後？', 'whether', asksForTheGross),
  row('値引きは同じ？違うならなぜ？', 'discount', discountIs('same')),
  row('なんで0円？', 'why', either(saying('why'), complainsOfARise)),
  row('値引きが少なすぎる', 'why', saying('too-little'), not(saying('how-much'))),
  row('値引きは減ってない？', 'discount', either(discountIs('changed'), discountIs('differs'))),
  row(
    '料金はいくら？',
    'bill',
    asksForTheBill,
    not(saying('discount', 'fewer', 'whether')),
    ({ money }) => money.amounts.length === 0,
  ),
  row('値引きが載っていない。いくらのはず？', 'unseen', missesTheDiscount, saying('how-much'), asksApart),
  row('いくら？', 'discount', saying('how-much', 'which-usage')),
  row('値引きが載っていない', 'unseen', missesTheDiscount),
  row('店を経営されている方の値引き額は？', 'discount', saying('its-size'), not(saying('qualifies'))),
  row('補助は入ってますか', 'whether', saying('whether')),
  row('値引きは？', 'discount', saying('discount')),
];

/** 合計 before an amount is a slip's label. */
const asksForATotal = (node: Node, { nodes }: Values): boolean =>
  is(node, 'total') && (!is(node, 'billed') || settingOf(nodes, node).next?.kind !== 'number');

function spreadsAUsage(node: Node, { usages }: Values): boolean {
  if (!is(node, 'monthly', 'each', 'usual', 'total')) return false;
  const { clause } = node;
  return (
    !says(clause, 'content') ||
    usages.some(({ at }) => at.node.clause === clause) ||
    (is(node, 'total') && isAsking(clause))
  );
}

const LINES_OF_A_DOCUMENT = 3;

const looksPasted = ({ scan, nodes }: Values): boolean =>
  nodes.filter((node) => is(node, 'newline')).length >= LINES_OF_A_DOCUMENT ||
  says(scan, 'published') ||
  nodes.some((node) => node.kind === 'supplier' && node.isGuessed);

const asksSomething = (node: Node): boolean =>
  is(node, 'how-much', 'why') ||
  (is(node, 'question') && is(node, 'stop', 'ending')) ||
  (is(node, 'compare') && !is(node, 'than', 'not-billed'));

/** In 3か月で90㎥ the months are those of a usage, and ask for nothing. */
function monthCountOf({ quantities, usages }: Values): Quantity | undefined {
  return quantities('months').find(
    ({ node }) =>
      /^(?:[2-9]|1[0-2])$/.test(node.amount) &&
      (says(node.clause, 'total', 'how-much') || (says(node.clause, 'question') && !says(node.clause, 'content'))) &&
      !usages.some(({ at }) => at.opener === node),
  );
}

function targetOf({ scan, usages, quantities, money }: Values): Quantity | undefined {
  if (!says(scan, 'which-usage') || usages.length > 0) return undefined;
  return quantities('money').find(
    (at) =>
      at.node.unit === 'yen' &&
      says(at.node.clause, 'discount', 'fewer', 'percent-off') &&
      !money.amounts.some((amount) => amount.at === at && amount.label),
  );
}

export function requestOf(values: Values): Request {
  const { nodes, sites, scan, quantities } = values;
  const isPasted = looksPasted(values);
  const isDocument = isPasted && !nodes.some(asksSomething);
  const wantsAll = nodes.some((node) => is(node, 'each') || asksForATotal(node, values));
  const isInAName = (node: Node): boolean =>
    node.kind === 'when' || sites.some(({ start, end }) => start <= node.start && node.end <= end);
  return {
    asks: decide(ASKS, values),
    compares:
      !isDocument &&
      (asksToCompare(values) ||
        missesItInAMonth(values) ||
        complainsOfARise(values) ||
        (!wantsAll && givesTwoAmounts(values))),
    wantsAll,
    wantsAStretch: nodes.some((node) => spreadsAUsage(node, values)),
    isPlain: nodes.every((node) => !is(node, 'content') || isInAName(node)),
    isPasted,
    isDocument,
    wantsBeforeTax: !isDocument && says(scan, 'before-tax') && !quantities('money').some(isBeforeTax),
    wantsPerDay: !isDocument && says(scan, 'per-day') && quantities('daily').length === 0,
    monthCount: isDocument ? undefined : monthCountOf(values),
    targetDiscount: targetOf(values),
  };
}
