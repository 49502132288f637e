import type { Fuel } from '../../../core/energy.js';
import { decimalText } from '../../../knowledge/schema/fields.js';
import type { Terms } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { is, says } from '../scan/token.js';
import { type Decisions, decide, either, not, sign } from '../table.js';
import {
  followedBy,
  isLabelled,
  justAfter,
  justBefore,
  labelled,
  labelledAfter,
  nearestLabel,
  precededBy,
} from './conditions.js';
import { ownFuel } from './fuels.js';
import { isBeforeTax, OTHER_CHARGES, PRICE_LABELS, pricesOf } from './prices.js';
import type { Quantity } from './setting.js';

/** What may be a bill's amount. */
export interface Amount {
  at: Quantity;
  amount: string;
  fuel?: Fuel;
  /** `charge` is one fuel's, which a `billed` total may go beyond. */
  label?: 'billed' | 'charge';
  isRough: boolean;
}

export interface Money {
  amounts: Amount[];
  /** What the asker takes the discount to be, for each bill. */
  quoted: Quantity[];
  terms: Terms;
}

const LABELS = ['not-billed', ...PRICE_LABELS, 'billed', 'charge', 'discount'] as const;
type Label = (typeof LABELS)[number];

const isOfTheBill = (label: Label | undefined): label is 'billed' | 'charge' =>
  label === 'billed' || label === 'charge';

/** The nearest label, unless a word before it makes it another: 警報器リース料金, 値引き金額, 値引き前の単価. */
function labelBefore(quantity: Quantity): Label | undefined {
  const nearest = nearestLabel(quantity, LABELS);
  const isNotBilled =
    nearest !== 'billed' &&
    nearest !== 'basic-charge' &&
    nearest !== 'usage-charge' &&
    isLabelled(quantity, 'not-billed', 'without');
  if (isNotBilled) return 'not-billed';
  if (!isOfTheBill(nearest)) return nearest;
  const compound = quantity.labels.slice(0, 3);
  const isOfAnything = nearest === 'charge' || (is(compound[0], 'total') && is(compound[1], 'discount'));
  const qualifiers: readonly Label[] = isOfAnything ? [...OTHER_CHARGES, 'discount'] : OTHER_CHARGES;
  return qualifiers.find((tag) => compound.some((label) => is(label, tag))) ?? nearest;
}

const TRAILING = ['not-billed', ...OTHER_CHARGES, 'billed', 'discount'] as const;
const hasTrailingLabel = labelledAfter(...TRAILING);

/** A label after the amount, as in 330円のリース料. In 6,317円 値引き入ってる？ the word opens a question instead. */
function labelAfter(quantity: Quantity, hasOneBefore: boolean): Label | undefined {
  const label = hasTrailingLabel(quantity) ? TRAILING.find((tag) => is(quantity.next, tag)) : undefined;
  const isAskedAbout = label === 'discount' && (hasOneBefore || says(quantity.node.clause, 'whether', 'how-much'));
  return isAskedAbout ? undefined : label;
}

/** The amount is the subject, and the rest of its clause names the charge: 330円は警報器のリースです. */
function chargeNamedAfter({ nodes, index, node }: Quantity): Label | undefined {
  if (!is(nodes[index + 1], 'topic', 'filler')) return undefined;
  const rest = nodes.slice(index + 1).filter(({ clause }) => clause === node.clause);
  return rest.some(({ kind }) => kind === 'number')
    ? undefined
    : OTHER_CHARGES.find((tag) => rest.some((other) => is(other, tag)));
}

/** What an amount is said to be, by the words on either side of it. */
export function labelOf(quantity: Quantity): Label | undefined {
  const before = labelBefore(quantity);
  if (quantity.node.unit === 'yen-a-unit')
    return !before || before === 'unit-price' || before === 'usage-charge' ? 'unit-price' : 'not-billed';
  if (before && !isOfTheBill(before)) return before;
  const after = labelAfter(quantity, before !== undefined) ?? (before ? undefined : chargeNamedAfter(quantity));
  // A label that only its date gives, as in 2月請求, gives way to one after it.
  return before && after !== 'not-billed' && isLabelled(quantity, before) ? before : (after ?? before);
}

const NO_BILL: Decisions<Quantity> = [
  sign('▲540円', ({ node }) => Number(node.amount) < 0),
  sign(
    '2,000円高い',
    followedBy('more', 'fewer', 'rose', 'changed', 'times'),
    not(justBefore('filler', 'topic', 'in')),
  ),
  sign('1,000円引いてくれる', justBefore('fewer')),
  sign('fell by ¥1,100', justAfter('by')),
  sign('水道代4,000円', labelled('not-usage')),
  sign('先月より500円', labelled('than')),
  sign('税抜5,469円', isBeforeTax),
  sign('前の家では9,800円', precededBy('formerly', 'elsewhere', 'usual')),
];

const isRough = either(labelled('hedge', 'monthly', 'limit'), justBefore('hedge', 'limit'));

/** An amount off that the asker wants confirmed: 540円引きで合ってる？ */
const isOffToCheck = ({ nodes, next }: Quantity): boolean =>
  is(next, 'percent-off') && nodes.some((node) => is(node, 'check'));

/** 200円もない, 200円以下 and 200円くらい name no figure to be right or wrong. */
const isVague = (at: Quantity): boolean =>
  Boolean(isRough(at)) || (is(at.next, 'too') && is(at.nodes[at.index + 2], 'negative'));

const NONE: Money = { amounts: [], quoted: [], terms: {} };

/** Gives each amount its role by its label: the bill, a price on the slip, another charge, or the discount. */
export function moneyOf(quantities: readonly Quantity[]): Money {
  if (quantities.length === 0) return NONE;
  const all = quantities.map((at) => ({
    at,
    label: labelOf(at),
    isValid: decimalText.safeParse(at.node.amount).success,
  }));
  if (all.some(({ label, isValid }) => label && !isValid)) throw new InvalidInput('bad-amount');
  const amounts = all.flatMap(({ at, label, isValid }): Amount[] => {
    // With no label, one that follows an unknown word is the price of that: エアコン12万円.
    const mayBeTheBill = label ? isOfTheBill(label) : isValid && !is(at.opener, 'content');
    if (!mayBeTheBill || decide(NO_BILL, at)) return [];
    return [
      {
        at,
        amount: at.node.amount,
        fuel: ownFuel(at),
        label: isOfTheBill(label) ? label : undefined,
        isRough: Boolean(isRough(at)),
      },
    ];
  });
  const quoted = all
    .filter(
      ({ at, label }) => at.node.unit === 'yen' && !isVague(at) && (label ? label === 'discount' : isOffToCheck(at)),
    )
    .map(({ at }) => at);
  return { amounts, quoted, terms: pricesOf(all) };
}
